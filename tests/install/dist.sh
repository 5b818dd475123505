#!/usr/bin/env bash
# Installs from a `meson dist` tarball, removes all source, and builds against what is left: with
# pkg-config, shared and static, and with CMake. Also compares the installed ABI with abi/.
source "$(dirname "$0")/common.sh"
needs git cmake pkg-config readelf gcc abidw abidiff

make_checkout
configure packing checkout -Dauto_features=disabled
meson dist -C packing --no-tests --formats gztar
mkdir unpacked
tar -C unpacked --strip-components=1 -xf packing/meson-dist/burin-*.tar.gz
CC=gcc configure build unpacked --prefix="$PWD/prefix" -Ddebug=true -Dtests=disabled -Dexamples=disabled
meson install -C build
rm -rf checkout packing unpacked build

for library in burin burin-font burin-text; do
    [[ -f prefix/lib/lib$library.a ]] || fail "no static $library"
    [[ $(readelf -d "prefix/lib/lib$library.so") == *"[lib$library.so.0]"* ]] ||
        fail "$library has no versioned name"
done
diff -r "$root/include/burin" prefix/include/burin
[[ -s prefix/share/man/man1/burin.1 ]] || fail "no man page"

if [[ $(uname -sm) == 'Linux x86_64' ]]; then
    "$root/abi/describe" prefix/lib .
    for described in *.abi; do
        abidiff --harmless --suppressions "$root/abi/opaque.ini" \
            "$root/abi/$described" "$described" ||
            fail "$described has changed; if only by additions, run abi/update"
    done
fi

export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig
cp "$root/examples/shortest.c" "$root/tests/install/cmake/CMakeLists.txt" .
read -ra flags < <(pkg-config --cflags --libs burin-text)
cc shortest.c "${flags[@]}" -o shared
cmake -S . -B cmake-build -G Ninja
cmake --build cmake-build
check_installed "$PWD/prefix" ./shared cmake-build/shortest

rm prefix/lib/*.so*
read -ra flags < <(pkg-config --static --cflags --libs burin-text)
cc shortest.c "${flags[@]}" -o static
check_installed "$PWD/prefix" ./static
