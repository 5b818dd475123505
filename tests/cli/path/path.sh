#!/usr/bin/env bash
# path.sh BURIN: what burin path draws, and what it refuses.
source "$(dirname "$0")/../greys.sh"

square='M10 10h20v20h-20z'

# The picture fits the ink, unless there is a canvas.
draw path "$square"
has_size 52 52
has_ink 400
draw path 'M.75.75h4v4h-4z' --margin 0
has_size 5 5
has_ink 16
draw path "$square" --canvas 20x15
has_size 20 15
has_ink 50
has_level 9 10 255
has_level 10 10 0
draw path "$square" --scale 2.5 --margin 1
has_size 52 52
has_ink 2500
draw path 'M0 0h9' 2>error
has_ink 0
grep -q -e '--stroke' error || fail "no word of --stroke for a path that fills nothing"

draw path "$square M20 20h20v20h-20z"
has_ink 700
draw path "$square M20 20h20v20h-20z" --fill-rule evenodd
has_ink 600

echo "$square" >square.txt
draw path --path-file square.txt
has_ink 400
draw path --path-file - <square.txt
has_ink 400
printf '\xef\xbb\xbf%s\r\n' "$square" >windows.txt
draw path --path-file windows.txt
has_ink 400
for encoding in UTF-16LE UTF-16BE; do
    iconv -f UTF-8 -t $encoding windows.txt | draw path --path-file -
    has_ink 400
done

# Strokes.
draw path 'M0 0h20' --stroke 10 --margin 0
has_size 20 10
draw path 'M0 0h20' --stroke 10 --stroke-cap square
has_ink 300
draw path "$square" --stroke 4 --stroke-join miter --foreground none
has_ink 320
draw path "$square" --stroke 4 --stroke-join miter --miter-limit 1 --foreground white
has_ink 312
draw path "$square M20 10h20v20h-20z" --stroke 2 --stroke-join miter --stroke-silhouette \
    --foreground white
has_ink 200
for fill in white none; do
    draw path "$square" --stroke 3 --stroke-join miter --stroke-outside --foreground $fill
    has_ink 276
done
draw path 'M10.5 10.5h20v20h-20z' --stroke 3 --stroke-outside --canvas 40x40
has_level 10 20 0 # where fill and band meet

# Styles.
draw path "$square" --embolden 2
has_ink 576
draw path "$square" --embolden -2 --stroke 2 --stroke-join miter
has_ink 324
draw path 'M0 0h30v10h-30z' --rotate 90 --margin 0
has_size 10 30
draw path 'M0 0h10v10h-10z' --rotate 90 --canvas 40x40
has_level 35 5 0
draw path "$square" --slant 45 --canvas 40x40
has_ink 400
has_level 35 10 0

# A distance field is measured to the fill and the stroke together.
draw path "$square" --stroke 4 --mode sdf --spread 8 --canvas 40x40
has_level 7 20 120
has_level 11 20 184
draw path "$square" --mode sdf --spread 8 --margin 0
has_size 36 36
"$burin" path "$square" --mode mtsdf --spread 8 --margin 0 -o field.png
[[ $(od -An -j16 -N10 -tu1 field.png | xargs) == '0 0 0 36 0 0 0 36 8 6' ]] || fail "not 36 x 36 RGBA"
refuses 2 'a PGM file has one channel' path "$square" --mode msdf

refuses 1 'at byte 9 ("x 3")' path 'M0 0L1 1x 3'
refuses 1 'at byte 5 (0xc3)' path 'M0 0é'
refuses 1 'it ends where a number should follow' path 'M0 0L1'
refuses 1 'starts with M' path '<svg/>'
refuses 1 'BURIN_MAX_COORDINATE' path 'M0 0L1e10 0'
refuses 1 'above the limit' path 'M0 0h1e6v1z'
refuses 1 'missing.txt: ' path --path-file missing.txt
refuses 1 '.: ' path --path-file .
printf '\xff\xfeM\0009\0 \0009\0z\x4e' | refuses 1 'at byte 5 (0xe4)' path --path-file -
refuses 2 'either DATA or --path-file' path
refuses 2 'either DATA or --path-file' path "$square" --path-file square.txt
for canvas in 10 0x10 10x 10x10x 1.5x2 500001x1; do
    refuses 2 'such as 640x480' path "$square" --canvas $canvas
done
