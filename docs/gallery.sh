#!/usr/bin/env bash
# Redraws the pictures of cli.md, by running the commands of its gallery, and the README's banner.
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
    done < <(sed -n '/^## Gallery/,/^## [^G]/p; /^## `burin inspect`/,/^## `burin info`/p' docs/cli.md)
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

banner
gallery
