# Sourced by the scripts here. Each takes the path of a native build of tests/core/digests.c, whose
# output the platform must match.
native=$(realpath "${1:?usage: $0 BUILD/tests/core/digests}")
source "$(dirname "${BASH_SOURCE[0]}")/../support/script.sh"

here=$root/tests/platforms
warnings=(-Wall -Wextra -Werror)

mkdir fonts
cp "$root"/fonts/*.[ot]tf fonts
cp fonts/NotoSansThai-Regular.ttf 'ünï-字-🔤.ttf'
touch empty.ttf

# build_two_files COMPILER FLAG...: makes `digests` and `files` from burin.c and burin.h.
build_two_files() {
    [[ -f burin.c ]] || "$root/dev" amalgamate .
    "$@" -c burin.c -o burin.o
    local client=("$@" -ffp-contract=off -DTWO_FILES -I. -I"$root/tests")
    "${client[@]}" "$root"/tests/core/digest{,s}.c burin.o -lm -o digests
    "${client[@]}" "$here/files.c" burin.o -lm -o files
}

# cross_build SYSTEM OPTION...: builds ./build by meson, with the cross file of that name.
cross_build() {
    meson setup build "$root" --cross-file "$here/cross/$1.ini" -Dwerror=true \
        -D{freetype,stb,text,fontconfig,cli,examples}=disabled "${@:2}"
    ninja -C build --quiet
}

# same_bytes KERNEL STEP COMMAND...: the command uses that kernel, and draws every STEPth glyph of
# each font as the native build does.
same_bytes() {
    local kernel=$1 step=$2
    [[ -f expected-$step ]] || "$native" "$step" fonts/* | tail -n +2 >"expected-$step"
    "${@:3}" "$step" fonts/* | tr -d '\r' >actual
    [[ $(head -n 1 actual) == "$kernel" ]] || fail "the kernel is $(head -n 1 actual), not $kernel"
    [[ -s expected-$step ]] && tail -n +2 actual | diff "expected-$step" - | head ||
        fail "${*:3} gives other bytes"
}
