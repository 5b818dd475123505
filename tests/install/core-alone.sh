#!/usr/bin/env bash
# With no package to be found, the default options give the core and the font library, which need
# only libc and libm. A program builds against them before they are installed, and after.
source "$(dirname "$0")/common.sh"
needs pkg-config readelf

mkdir nothing
PKG_CONFIG_LIBDIR=$PWD/nothing PKG_CONFIG_PATH='' CMAKE=false \
    configure build "$root" --prefix="$PWD/prefix" -Dvector_kernels=
meson install -C build
read -ra flags < <(PKG_CONFIG_PATH=build/meson-uninstalled pkg-config --cflags --libs burin-font)
cc "$root/tests/core/program.c" "${flags[@]}" -lm -o program
rm -r build

[[ $(echo prefix/lib/*.so) == *libburin-font.so* && ! -e prefix/lib/libburin-text.so ]] ||
    fail "the wrong libraries were built"
others=$(readelf -d prefix/lib/*.so | awk '/NEEDED/ && !/\[lib(c|m|burin)\.so/')
[[ -z $others ]] || fail "the libraries need $others"
(cd "$root" && LD_LIBRARY_PATH=$scratch/prefix/lib "$scratch/program")
read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs burin)
cc "$root/examples/arena.c" "${flags[@]}" -o arena
LD_LIBRARY_PATH=prefix/lib ./arena >drawing
grep -q '@@@@' drawing || fail "the example drew nothing"
