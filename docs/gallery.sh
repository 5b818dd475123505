#!/usr/bin/env bash
# Redraws the README's banner, and the pictures of cli.md, overlaps.md and paths.md. Most come
# from running the commands that those pages show.
#
#   docs/gallery.sh BURIN [FOLDER]
#
# Needs Debian's fonts-noto-cjk and fonts-noto-color-emoji.
set -euo pipefail

docs=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
program=$(readlink -f "${1:?usage: docs/gallery.sh BURIN [FOLDER]}")
folder=$(readlink -f "${2:-$docs/images}")
cd "$docs/.."

# Each command is followed by the picture that shows it.
gallery() {
    local command='' line
    while IFS= read -r line; do
        if [[ $line =~ ^!\[.*\]\(images/(.*)\)$ ]]; then
            eval "\"\$program\" ${command#burin } --strict -o \"\$folder/${BASH_REMATCH[1]}\""
            command=''
        elif [[ $line == '    '* ]]; then
            line=${line#    }
            command+=${line%\\}
        fi
    done < <(sed -n '/^## Gallery/,/^## [^G]/p; /^## `burin inspect`/,/^## `burin info`/p' docs/cli.md
        sed -n '/^    burin inspect/,/^!/p' docs/overlaps.md
        sed -n '/^    burin path .M0 90/,/^!/p' docs/paths.md)
}

# The path data of text whose ink starts at (X, Y).
lettering() {
    "$program" text -O svg --strict --no-fallback --crop --margin "$2,0,0,$1" "${@:3}" |
        sed -n 's/^<path.* d="//; /^M/p'
}

# An engraver's rosette about (X, Y): rings of waves, each a hairline between two contours.
rosette() {
    awk -v x="$1" -v y="$2" '
    function contour(radius, swing, lobes, phase, side,    i, a, r, slope) {
        for (i = 0; i < 720; i++) {
            a = side * i * 6.283185307 / 720
            r = radius + swing * cos(lobes * a + phase)
            slope = swing * lobes * sin(lobes * a + phase) / r
            r += side * 0.4 * sqrt(1 + slope * slope)
            printf "%s%.3f %.3f", i ? "L" : "M", x + r * cos(a), y + r * sin(a)
        }
        print "Z"
    }
    function ring(radius, swing, lobes, strands,    k) {
        for (k = 0; k < strands; k++) {
            contour(radius, swing, lobes, k * 6.283185307 / strands, 1)
            contour(radius, swing, lobes, k * 6.283185307 / strands, -1)
        }
    }
    BEGIN { ring(168, 22, 12, 7); ring(141, 0, 1, 1); ring(112, 24, 7, 9); ring(83, 0, 1, 1) }'
}

banner() {
    local charter=fonts/c0648bt_.pfb
    {
        rosette 270 240
        lettering 224 185 -f $charter -s 164 B
        lettering 550 78 -f $charter -s 250 Burin
        lettering 556 298 -f $charter -s 50 "An exact and fast rasterizer for glyphs"
        lettering 556 378 -s 32 -f fonts/NotoSans-Regular.ttf -f fonts/NotoNaskhArabic-Regular.ttf \
            -f fonts/NotoSansHebrew-Regular.ttf -f fonts/NotoSansDevanagari-Regular.ttf \
            -f fonts/NotoSansThai-Regular.ttf -f "Noto Sans CJK SC" \
            "Gravure · Χάραξη · Резец · نقش · उत्कीर्णन · חריטה · แกะสลัก · 雕刻"
    } | "$program" path --path-file - --canvas 1600x480 --foreground f0d9a8 --background 14202e \
        -o "$folder/banner.png"
}

# A ring with a bar across it: its contours, where they are cut, and its boundary under each rule.
overlaps() {
    local ring='M30 100a70 70 0 0 1 140 0a70 70 0 0 1-140 0zM58 100a42 42 0 0 0 84 0a42 42 0 0 0-84 0z'
    local bar='M5 88h190v24h-190z' cuts='' x y
    for x in 31.04 59.75 140.25 168.96; do
        for y in 88 112; do
            cuts+="M$x ${y}m-3 0a3 3 0 0 1 6 0a3 3 0 0 1-6 0m2 0a1 1 0 0 1 2 0a1 1 0 0 1-2 0"
        done
    done
    local draw=("$program" path --strict --canvas 200x200 --rotate -40 --stroke 2 --stroke-color 14202e)
    "${draw[@]}" "$ring$bar$cuts" --foreground none -o "$folder/overlaps-cuts.png"
    draw+=("$ring$bar" --foreground f0d9a8 --stroke-silhouette)
    "${draw[@]}" -o "$folder/overlaps-nonzero.png"
    "${draw[@]}" --fill-rule evenodd -o "$folder/overlaps-evenodd.png"
}

banner
overlaps
gallery
