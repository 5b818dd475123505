#!/usr/bin/env bash
# Under wine, the DLLs export just the API and every kernel gives the same bytes.
source "$(dirname "$0")/common.sh"
needs x86_64-w64-mingw32-gcc wine

cross_build windows -Ddefault_library=shared
for dll in build/src/*.dll; do
    x86_64-w64-mingw32-objdump -p "$dll" | sed -nE 's/^\t\[ *[0-9]+\] (\w+)$/\1/p'
done | sort >exported
nm -D --defined-only "$(dirname "$native")"/../../src/libburin{,-font}.so |
    awk 'NF == 3 && $3 !~ /freetype/ { print $3 }' | sort | diff - exported ||
    fail "the shared libraries (<) and the DLLs (>) export different functions"

export WINEPREFIX=$PWD/wine WINEPATH=$PWD/build/src WINEDEBUG=-all LC_ALL=C.UTF-8 DISPLAY=
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' # no downloads, and no menu entries
# The server may have left by itself.
trap 'wineserver -k -w || true; rm -rf "$scratch"' EXIT
wineboot --init
wine build/tests/platforms/files.exe
for kernel in scalar sse2 avx2 avx512; do
    export BURIN_SIMD=$kernel
    [[ $("$native" 1) != "$kernel" ]] || same_bytes "$kernel" 7 wine build/tests/core/digests.exe
done

"$root/dev" amalgamate .
x86_64-w64-mingw32-gcc "${warnings[@]}" -fsyntax-only burin.c
