#!/usr/bin/env bash
# Without FreeType, the command draws through stb and says that the other loader is left out.
source "$(dirname "$0")/common.sh"
needs readelf

configure build "$root" -Dfreetype=disabled -Dstb=enabled -Dfontconfig=disabled \
    -Dtests=disabled -Dexamples=disabled
ninja -C build
burin=build/src/cli/burin
[[ $(readelf -d $burin build/src/libburin-font.so) != *freetype* ]] || fail "FreeType is linked"
for font in NotoSans-Regular.ttf Cantarell-Regular.otf; do
    $burin text 'Hello, world' -f "$root/fonts/$font" -o hello.pgm
    has_ink hello.pgm
done
$burin text Hello --loader freetype -o hello.pgm 2>message && fail "FreeType was accepted"
grep 'leaves that feature out' message
