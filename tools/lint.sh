# `./dev lint` and `./dev format`

c_files() {
    find "$root"/{include,src,tests,bench,examples} -name '*.[ch]' | sort
}

# Nothing is compiled here. The folder tells clang-tidy each file's flags, and with those it also
# gives clang's own warnings, as errors.
configure_for_clang() {
    CC=clang configure clang --buildtype=plain "${features[@]}" -Dbenchmarks=true \
        -Ddefault_library=static -Dwerror=true && compile clang tests/install/{embedding,text_guide}.h &&
        python3 "$root/tools/lint_commands.py" "$builds/clang"
}

# tidy OPTION...: reads the names of sources. Headers are checked with the sources that include them.
tidy() {
    # shellcheck disable=SC2016
    tr '\n' '\0' | xargs -0 -r -n 1 -P "$cores" bash -c '
        output=$(clang-tidy --quiet -p "$0" "$@" 2>&1) || { echo "$output" >&2 && exit 1; }
    ' "$builds/clang/lint" "$@"
}

dev_lint() {
    need_packages "${lint_packages[@]}"
    local options=() status=0
    if [[ ${1:-} == --deep ]]; then
        # The analyser's own default, in place of the tenth of it that .clang-tidy sets.
        options=(--extra-arg={-Xclang,-analyzer-config,-Xclang,max-nodes=225000})
        shift
    fi
    local files=("$@")
    (($# > 0)) || mapfile -t files < <(c_files)
    clang-format --dry-run --Werror "${files[@]}" || status=1
    configure_for_clang || return
    printf '%s\n' "${files[@]}" | sed -n '/\.c$/p' | tidy "${options[@]}" || status=1
    return $status
}

dev_format() {
    need_packages clang-format
    c_files | tr '\n' '\0' | xargs -0 clang-format -i
}
