#!/usr/bin/env bash
# files.sh BURIN: what the atlas takes from a text, what its headers say, and how many pages it can have.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
inter=$root/fonts/Inter-roman.var.ttf

says() { # FILE WORDS ARGUMENT...
    "$burin" atlas --strict --bmfont -o a.png "${@:3}"
    grep -qF -- "$2" "$1" || fail "atlas ${*:3}: $(head -n 2 "$1")"
}

says a.fnt 'bold=0 italic=0' a -f "$inter"
grep -q padding=0,0,0,0 a.fnt || fail "a mask has no padding"
says a.fnt padding=8,8,8,8 a --mode sdf --spread 8
says a.fnt 'bold=1 italic=0' a -f "$inter" --variations wght=700
grep -q '"style": "Bold"' a.json || fail "the style is not the instance's"
says a.fnt 'bold=1 italic=1' a --embolden 1 --slant 10
says a.fnt xadvance=36 l -s 100 --font-bold 0.1
says a.fnt 'distanceField fieldType=msdf distanceRange=4' a --mode mtsdf --spread 2
says a.json '"advance": 3.0}' i -s 13 --hinting full --mode mono

# However few its colours, a multi-channel field is RGB or RGBA: colour type 2 or 6.
for mode in msdf:2 mtsdf:6; do
    "$burin" atlas . -s 8 --mode "${mode%:*}" --spread 1 -o a.png
    (($(od -An -j25 -N1 -tu1 a.png) == ${mode#*:})) || fail "the colour type of $mode"
done

"$burin" atlas -s 8 -u 20-FF --mode msdf --spread 1 -j 1 -o a.png
mv a.png alone.png && mv a.json alone.json
"$burin" atlas -s 8 -u 20-FF --mode msdf --spread 1 -j 7 -o a.png
cmp a.png alone.png && cmp a.json alone.json || fail "threads change the atlas"
grep -q '"first": 221, "second": 97' a.json || fail "the last slice of the kerning is missing"

for refused in '--mode lcd' '--page-size 64' "-u 64B-652 -f $root/fonts/AmiriQuranColored.ttf"; do
    ! "$burin" atlas -s 20 --msdf-json $refused -o c.png 2>error || fail "$refused passed"
    grep -q -e '--msdf-json: that layout' error && [[ ! -e c.png ]] || fail "$refused: $(<error)"
done

# Letters take their marks, but the ohm sign stays itself and q keeps its accent apart.
"$burin" atlas $'e\xcc\x81 e\xcc\xa3\xcc\x82 \xe2\x84\xa6 q\xcc\x81' -o a.png
"$burin" atlas -u 20,71,E9,301,1EC7,2126 -o b.png
cmp a.png b.png

mkdir many
(ulimit -n 16 && exec "$burin" atlas -u 41-5A -s 13 --page-size 16 -o many/a.png)
pages=$(grep -c '"file"' many/a.json)
((pages > 16 && pages == $(find many -name '*.png' | wc -l))) || fail "$pages pages"
