#!/usr/bin/env bash
# preload.sh JUDGE LIBRARY: unmodified programs draw with Burin when they are started with it.
library=$(realpath "$2")
source "$(dirname "$0")/common.sh"
needs pango-view nm readelf python3

[[ $(nm -D --defined-only "$library" | awk '{ print $3 }') == FT_Add_Default_Modules ]] ||
    fail "it exports more than the function that it wraps"
! readelf -d "$library" | grep -E 'NEEDED.*(freetype|burin)' || fail "it loads other libraries"

mkdir fonts && cp "$inter" fonts
echo "<fontconfig><dir>$PWD/fonts</dir><cachedir>$PWD/cache</cachedir></fontconfig>" >fonts.conf
export FONTCONFIG_FILE=$PWD/fonts.conf

# At 44 px a unit of Inter is 1/64 px, so FreeType's loader rounds nothing.
pango_view() {
    pango-view -q --pixels --font='Inter 44' --hinting=none --antialias=gray --text="$spaced" -o "$1"
}

# One letter at a time, to keep each on a whole pixel. ImageMagick 6 turns hinting off by -set, and 7
# by -define.
magick_annotate() {
    local words=() i
    for ((i = 0; i < ${#letters}; i++)); do
        words+=(-annotate "+$((8 + 48 * i))+48" "${letters:i:1}")
    done
    convert -size 400x64 xc:white -font "$inter" -pointsize 44 -set type:hinting off \
        -define type:hinting=off "${words[@]}" "$1"
}

magick_label() {
    convert -font "$inter" -pointsize 31 "label:Hamburgefonstiv $letters" "$1"
}

# draws_alike FUNCTION: the picture changes, but not its size.
draws_alike() {
    "$1" "$1-plain.png"
    LD_PRELOAD=$library "$1" "$1.png" 2>messages
    [[ ! -s messages ]] || fail "$1 said: $(<messages)"
    [[ $(identify -format '%wx%h\n' "$1.png" "$1-plain.png" | uniq | wc -l) == 1 ]] ||
        fail "$1 changed size"
    [[ $(identify -format '%#\n' "$1.png" "$1-plain.png" | uniq | wc -l) == 2 ]] ||
        fail "$1 is drawn as before"
}

draws_alike magick_label
for program in pango_view magick_annotate; do
    draws_alike $program
    is_exact $program.png 44 || fail "$program is not exact"
    ! is_exact $program-plain.png 44 || fail "the judge misses FreeType's overlaps"
done

# Python loads libraries as plug-ins, whose symbols are not global.
BURIN_PRELOAD_VERBOSE=1 LD_PRELOAD=$library python3 2>messages <<'END'
from ctypes import CDLL, byref, c_void_p
freetype, library = CDLL("libfreetype.so.6"), c_void_p()
freetype.FT_Get_Module.restype = c_void_p
assert freetype.FT_Init_FreeType(byref(library)) == 0
assert freetype.FT_Get_Module(library, b"truetype") and freetype.FT_Get_Module(library, b"burin")
assert freetype.FT_Done_FreeType(library) == 0
END
[[ $(<messages) == 'burin-preload: installed in a FreeType library' ]] || fail "$(<messages)"
