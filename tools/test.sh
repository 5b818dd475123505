# `./dev test` and `./dev fuzz`. A stage that fails does not stop the later ones.

passed=0 failed=0 skipped=0

# check COMMAND...: counts as one test.
check() {
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        return 1
    fi
}

count_results() {
    grep -cE "\"result\": \"($2)\"" "$1" || true
}

# run_tests NAME OPTION...: runs a build's tests, and counts each.
run_tests() {
    local log=$builds/$1/meson-logs/testlog.json status=0 failures=0
    rm -f "$log"
    meson test -C "$builds/$1" --no-rebuild --print-errorlogs "${@:2}" </dev/null || status=$?
    if [[ -f $log ]]; then
        passed=$((passed + $(count_results "$log" 'OK|EXPECTEDFAIL')))
        skipped=$((skipped + $(count_results "$log" SKIP)))
        failures=$(count_results "$log" 'FAIL|TIMEOUT|ERROR|INTERRUPT|UNEXPECTEDPASS')
    fi
    [[ $status == 0 && -s $log ]] || ((failures > 0)) || failures=1
    failed=$((failed + failures))
    ((failures == 0))
}

build_optimised() {
    CC=gcc configure optimised "${features[@]}" -D{tests,examples}=enabled -Dwerror=true &&
        compile optimised "$@"
}

stage_optimised() {
    check build_optimised && run_tests optimised --timeout-multiplier 3
}

build_sanitized() {
    CC=gcc configure sanitized "${features[@]}" -Ddefault_library=static -Doptimization=1 \
        -Dtests=enabled -Db_sanitize=address,undefined \
        -Dc_args='-g1 -fsanitize=float-cast-overflow -fno-sanitize-recover=all' \
        -Dc_link_args=-fsanitize=float-cast-overflow &&
        compile sanitized
}

stage_sanitized() {
    check build_sanitized &&
        UBSAN_OPTIONS=print_stacktrace=1 run_tests sanitized --timeout-multiplier 6 \
            --no-suite slow --no-suite install
}

# The native build records glyphs and the bytes that they give, which NEON must give too.
neon_gives_same_bytes() {
    build_optimised tests/core/glyphs.bin &&
        configure neon --cross-file "$root/tools/aarch64.ini" -Dwerror=true \
            -D{freetype,stb,text,fontconfig,cli,examples}=disabled &&
        compile neon tests/core/test-kernels &&
        seq 0 $((cores - 1)) | xargs -P "$cores" -I PART \
            qemu-aarch64 -cpu cortex-a72 -L /usr/aarch64-linux-gnu \
            "$builds/neon/tests/core/test-kernels" "$builds/optimised/tests/core/glyphs.bin" \
            neon PART "$cores"
}

stage_neon() {
    check neon_gives_same_bytes
}

stage_lint() {
    check lint
}

dev_test() {
    local stages=("$@") packages=("${test_packages[@]}") stage began broken=()
    (($# > 0)) || stages=(optimised sanitized neon lint)
    for stage in "${stages[@]}"; do
        case $stage in
        optimised | sanitized) ;;
        neon) packages+=("${neon_packages[@]}") ;;
        lint) packages+=("${lint_packages[@]}") ;;
        *) die "there is no stage '$stage'; choose from optimised, sanitized, neon and lint" ;;
        esac
    done
    need_packages "${packages[@]}"

    for stage in "${stages[@]}"; do
        say "$stage"
        began=$SECONDS
        "stage_$stage" || broken+=("$stage")
        say "$stage took $((SECONDS - began)) s"
    done
    ((failed == 0)) || say "failed: ${broken[*]}"
    if ((skipped > 0)); then
        echo "$passed passed, $failed failed, $skipped skipped"
    else
        echo "$passed passed, $failed failed"
    fi
    ((failed == 0))
}

dev_fuzz() {
    need_packages "${fuzz_packages[@]}"
    "$root/tests/fuzz/run" "$@"
}
