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

# These suites need large packages, so each is a stage that must be asked for.
not_extra=(--no-suite browser --no-suite toolkits)

stage_optimised() {
    check build_optimised && run_tests optimised --timeout-multiplier 3 "${not_extra[@]}"
}

stage_browser() {
    check build_optimised && run_tests optimised --timeout-multiplier 3 --suite browser
}

stage_toolkits() {
    check build_optimised && run_tests optimised --timeout-multiplier 3 --suite toolkits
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
            --no-suite slow --no-suite install "${not_extra[@]}"
}

# The longest come first, so that the cores finish together.
platforms=(cmake windows aarch64 two-files wasi cortex-m s390x i686 macos)

stage_platforms() {
    check build_optimised tests/core/digests || return
    local logs=$builds/platforms name status=0
    rm -rf "$logs" && mkdir "$logs"
    # shellcheck disable=SC2016
    printf '%s\n' "${platforms[@]}" | xargs -P "$cores" -I NAME bash -c '
        timeout 900 "$0/$2.sh" "$3" >"$1/$2" 2>&1 </dev/null
        echo $? $SECONDS >"$1/$2.result"
    ' "$root/tests/platforms" "$logs" NAME "$builds/optimised/tests/core/digests"
    for name in "${platforms[@]}"; do
        local result seconds
        read -r result seconds <"$logs/$name.result"
        if ((result == 77)); then
            skipped=$((skipped + 1))
            echo "$name: skipped, as it $(tail -n 1 "$logs/$name")"
        elif check test "$result" = 0; then
            echo "$name: ok in $seconds s"
        else
            status=1
            echo "$name: failed" && tail -n 60 "$logs/$name"
        fi
    done
    return $status
}

# Linting runs behind the other stages, on whatever time they leave the cores.
start_lint() {
    mkdir -p "$builds"
    set -m # a process group of its own, to be ended with us
    nice -n 19 "$root/dev" lint >"$builds/lint.log" 2>&1 </dev/null &
    linter=$!
    set +m
    trap 'kill -- "-$linter"; exit 130' INT TERM HUP
}

stage_lint() {
    local status=0
    check wait "$linter" || status=1
    trap - INT TERM HUP
    cat "$builds/lint.log" >&2
    return $status
}

dev_test() {
    local stages=("$@") packages=("${test_packages[@]}") stage began broken=() wants_lint=
    (($# > 0)) || stages=(optimised sanitized lint)
    for stage in "${stages[@]}"; do
        case $stage in
        optimised | sanitized) ;;
        lint) packages+=("${lint_packages[@]}") wants_lint=yes ;;
        platforms) packages+=("${platforms_packages[@]}") ;;
        browser) packages+=("${browser_packages[@]}") ;;
        toolkits) packages+=("${toolkits_packages[@]}") ;;
        *) die "there is no stage '$stage'; choose from optimised, sanitized, platforms, browser, toolkits and lint" ;;
        esac
    done
    need_packages "${packages[@]}"

    [[ ! $wants_lint ]] || start_lint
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
