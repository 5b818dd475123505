#!/usr/bin/env bash
# Installs from a `meson dist` tarball, removes all source, and builds against what is left: with
# pkg-config, shared and static, and with CMake. The archive must hold the two files. The installed
# ABI must be compatible with the released one, and be what abi/ describes.
source "$(dirname "$0")/common.sh"
needs git cmake pkg-config readelf gcc abidw abidiff

make_checkout
configure packing checkout -Dauto_features=disabled
meson dist -C packing --no-tests --formats gztar
mkdir unpacked
tar -C unpacked --strip-components=1 -xf packing/meson-dist/burin-*.tar.gz
cc -fsyntax-only -Wall -Wextra -Werror unpacked/amalgamation/burin.c
CC=gcc configure build unpacked --prefix="$PWD/prefix" -Dc_args=-g "-D$few_kernels" \
    -D{tests,examples}=disabled
meson install -C build
rm -rf checkout packing unpacked build

for library in burin burin-font burin-text; do
    [[ -f prefix/lib/lib$library.a ]] || fail "no static $library"
    [[ $(readelf -d "prefix/lib/lib$library.so") == *"[lib$library.so.0]"* ]] ||
        fail "$library has no versioned name"
done
diff -r "$root/include/burin" prefix/include/burin
[[ $(uname -s) != Linux || -f prefix/lib/libburin-preload.so ]] || fail "no preload library"
[[ -s prefix/share/man/man1/burin.1 ]] || fail "no man page"

export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig
cp "$root/examples/hello.c" .
read -ra flags < <(pkg-config --cflags --libs burin-text)
cc hello.c "${flags[@]}" -o shared
check_installed "$PWD/prefix" ./shared
LD_LIBRARY_PATH=$PWD/prefix/lib build_cmake_client found -DCMAKE_PREFIX_PATH="$PWD/prefix"
[[ $(uname -sm) != 'Linux x86_64' ]] || "$root/abi/describe" prefix/lib .

rm prefix/lib/*.so*
read -ra flags < <(pkg-config --static --cflags --libs burin-text)
cc hello.c "${flags[@]}" -o static
check_installed "$PWD/prefix" ./static

[[ $(uname -sm) == 'Linux x86_64' ]] || exit 0
compatible=$root/tests/install/compatible.py released=$root/tests/install/abi-0.1
for described in *.abi; do
    "$compatible" "$released/$described" "$described" || fail "$described breaks the released ABI"
done
for damage in "s/'burin_fill'/'burin_gone'/" "s/'BURIN_OK' value='0'/'BURIN_OK' value='9'/" \
    "s/name='dx'/name='dy'/"; do
    sed "$damage" libburin.abi >damaged
    ! "$compatible" "$released/libburin.abi" damaged 2>/dev/null || fail "$damage goes unnoticed"
done
for described in *.abi; do
    abidiff --harmless --suppressions "$root/abi/opaque.ini" "$root/abi/$described" "$described" ||
        fail "$described is out of date; run abi/update"
done
