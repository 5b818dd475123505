# `./dev bench`

dev_bench() {
    need_packages "${bench_packages[@]}"
    [[ $# != 0 && " $* " != *' kernels '* ]] || need_packages "${wasm_packages[@]}"
    configure bench "${features[@]}" -Dtests=enabled -Dexamples=disabled -Dbenchmarks=true
    local meson_bench=(meson test -C "$builds/bench" --benchmark) known name
    compile bench build.ninja
    known=$("${meson_bench[@]}" --list --no-rebuild | awk '{ print $NF }' | xargs)
    for name; do
        [[ " $known " == *" $name "* ]] || die "there is no benchmark '$name'; choose from $known"
    done
    compile bench meson-benchmark-prereq
    "${meson_bench[@]}" --no-rebuild --verbose "$@"
}
