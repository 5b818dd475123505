#!/usr/bin/env bash
# inspect.sh BURIN: what burin inspect draws, and what it refuses.
source "$(dirname "$0")/../greys.sh"

# Every name of a glyph gives one picture, and each flattener its own.
inspection() {
    "$burin" inspect "$@" -s 12 --zoom 30 -O pgm | cksum
}
expected=$(inspection é)
for name in U+00e9 eacute gid171; do
    [[ $(inspection $name) == "$expected" ]] || fail "$name is not é"
done
for change in --flatten=horner --tolerance=0.5 --offset-x=0.5 --hinting=full \
    --font="$root/fonts/Cantarell-Regular.otf"; do
    [[ $(inspection é "$change") != "$expected" ]] || fail "$change changes nothing"
done

# At 100 px, Noto Sans's l spans x = 8.5 to 17.3 and is 76 tall. Behind a border of 20, the grid
# starts one pixel outside that; its rules are 215, and full coverage is 153.
draw inspect l -s 100 --zoom 20
has_level 30 830 255
has_level 40 830 215
has_level 43 830 204
has_level 110 830 153
draw inspect ' '

refuses 1 'has no glyph for U+4E2D' inspect 中
refuses 1 'has no glyph named "ab"' inspect ab
refuses 1 'has no glyph named ""' inspect ''
refuses 1 'the last is gid' inspect gid99999
refuses 1 'lower --size or --zoom' inspect g -s 1000 --zoom 100
refuses 2 'needs GLYPH' inspect
