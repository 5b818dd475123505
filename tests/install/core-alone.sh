#!/usr/bin/env bash
# With no package to be found, the default options give the core, which needs only libc and libm.
source "$(dirname "$0")/common.sh"
needs pkg-config readelf

mkdir nothing
PKG_CONFIG_LIBDIR=$PWD/nothing PKG_CONFIG_PATH='' CMAKE=false \
    configure build "$root" --prefix="$PWD/prefix"
meson install -C build

[[ $(ls prefix/lib/pkgconfig) == burin.pc ]] || fail "more than the core was built"
others=$(readelf -d prefix/lib/libburin.so | awk '/NEEDED/ && !/\[lib[cm]\.so/')
[[ -z $others ]] || fail "the core needs $others"
read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs burin)
cc "$root/examples/arena.c" "${flags[@]}" -o arena
LD_LIBRARY_PATH=prefix/lib ./arena >drawing
grep -q '@@@@' drawing || fail "the example drew nothing"
