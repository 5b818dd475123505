# The build folders, `./dev run` and `./dev web`.

builds=$root/build-dev
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# Required, so that a missing library stops the build instead of shrinking it.
features=(-D{freetype,stb,text,fontconfig,cli}=enabled)

# Runs a command, and shows what it printed only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    echo "$output" >&2
    return 1
}

# configure NAME OPTION...: sets up a build folder, afresh if its options or its place changed.
configure() {
    local folder=$builds/$1 recipe="$root ${CC:-} ${*:2}"
    [[ -f $folder/recipe && $(<"$folder/recipe") == "$recipe" ]] && return
    say "setting up build-dev/$1"
    rm -rf "$folder"
    quietly meson setup "$folder" "$root" "${@:2}" && echo "$recipe" >"$folder/recipe"
}

# compile NAME [TARGET...]: shows progress on a terminal, and is silent if there is nothing to do.
compile() {
    local ninja=(ninja -C "$builds/$1" "${@:2}")
    [[ $("${ninja[@]}" -n 2>&1) == *'no work to do'* ]] && return
    if [[ -t 2 ]]; then
        "${ninja[@]}" </dev/null >&2
    else
        quietly "${ninja[@]}"
    fi
}

build_command() {
    mkdir -p "$builds"
    # Two of these may start together, as in a pipeline.
    (
        ! have flock || flock 9
        need_packages "${build_packages[@]}"
        configure run "${features[@]}" -Dtests=disabled -Dexamples=disabled
        compile run src/cli/burin
    ) 9>"$builds/run.lock"
}

dev_run() {
    build_command
    exec "$builds/run/src/cli/burin" "$@"
}

dev_web() {
    (($# == 1)) || die "usage: ./dev web FOLDER"
    need_packages "${wasm_packages[@]}"
    build_command
    "$root/examples/web/build.sh" "$1" "$builds/run/src/cli/burin"
    say "to see it, run: python3 -m http.server --bind 127.0.0.1 --directory $1"
}
