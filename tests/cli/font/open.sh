#!/usr/bin/env bash
# Which fonts the subcommands take for a name, and what they say when it falls short.
burin=$(realpath "$1")
# shellcheck source=tests/support/script.sh
source "$(dirname "$0")/../../support/script.sh"

inter=$root/fonts/Inter-roman.var.ttf
code=$root/fonts/SourceCodeVF-Upright.otf
needs fc-list
for family in "DejaVu Serif" "Noto Serif CJK SC" "Noto Color Emoji" "TeX Gyre Heros"; do
    fc-list -q "$family" || { echo "needs $family" && exit 77; }
done

# uses FONTS TEXT OPTION...: the families and styles in the layout, and not a word of warning.
uses() {
    local found
    found=$("$burin" text --strict -O json "${@:2}" |
        sed -n 's/.*"family": "\([^"]*\)", "style": "\([^"]*\)".*/\1 \2/p' | paste -sd,)
    # shellcheck disable=SC2053
    [[ $found == $1 ]] || fail "${*:2}: used $found, not $1"
}

# alike TEXT OPTIONS OPTIONS, with the further options that both take.
alike() {
    # shellcheck disable=SC2086
    "$burin" text "$1" --strict --no-fallback "${@:4}" $2 -o a.png &&
        "$burin" text "$1" --strict --no-fallback "${@:4}" $3 -o b.png
    cmp -s a.png b.png || fail "$2 and $3 differ"
}

refuses() {
    ! "$burin" "${@:2}" >out 2>err || fail "${*:2}: succeeded"
    grep -qF -- "$1" err || fail "${*:2}: said $(cat err)"
}

warns() {
    "$burin" "${@:2}" >out 2>err || fail "${*:2}: failed with $(cat err)"
    grep -F -- "$1" err | grep -q warning: || fail "${*:2}: said $(cat err)"
    refuses "$@" --strict
}

for command in "text a -O json" info "atlas a -o atlas.png" "inspect a -o a.png"; do
    # shellcheck disable=SC2086
    warns '"wieght=200" has no effect' $command -f "DejaVu Sans:wieght=200"
done
warns --embolden text 😀 -O json -f "Noto Color Emoji:bold"
warns --slant text 中 -O json -f "Noto Serif CJK SC:italic"
warns "from 100 to 900" text a -O json -f "$inter" --variations wght=7000
refuses '"blod" is no style' info "DejaVu Sans:blod"
refuses "--variations" info "$inter:bold"
refuses '"TeX Gyre Pagella" is, and has the same metrics' info Palatino
"$burin" info "Noto Sans CJK KR" | grep "^family *Noto Sans CJK KR" >out

# A strict line does not get by on the fonts that a lenient one opened.
printf '{"text": "a", "output": "%s.png", "strict": %s}\n' a false b true >batch.jsonl
refuses "line 2" text --batch batch.jsonl --jobs 1 -f "DejaVu Sans:wieght=200"

alike a "--instance SemiBold" "--variations wght=600" -f "$inter"
alike a "--named-instance 6" "--variations wght=700" -f "$inter"
# Only the second font has the box-drawing character, and only the first an Extra Bold.
alike a┼ "--instance Bold" "--variations wght=700" -f "$inter" -f "$code"
alike a┼ "--instance ExtraBold" "--variations wght=800" -f "$inter" -f "$code"
uses "Inter *,DejaVu Sans Bold" aم -f "$inter" -f "DejaVu Sans" --instance Bold

uses "DejaVu Serif Book,DejaVu Sans Book" aم -f "DejaVu Serif, DejaVu Sans" --no-fallback
uses "DejaVu Serif Bold,DejaVu Sans Bold" aم -f "'DejaVu Serif' ,\"DejaVu Sans\":bold" --no-fallback
uses "DejaVu Serif Book,*Noto Sans CJK SC Regular" 中 -f "DejaVu Serif, sans-serif" --language zh
uses "*,Noto Serif CJK JP Regular" 中 -f serif
uses "*DejaVu Sans Mono Book" مرحبا -f monospace
warns '"Nonesuch", "Palatino" ("TeX Gyre Pagella"' text a -O json -f "Nonesuch, Palatino, serif"
warns "takes one font" info "DejaVu Serif, sans-serif"
refuses "names no installed font" info "Nonesuch, Nonsuch"
refuses "one font too many" text a -O json -f "$(printf "$inter,%.0s" {1..17})"

uses "Noto Sans Regular,DejaVu Sans Book" 😀 --no-color -f "$root/fonts/NotoSans-Regular.ttf" \
    -f "Noto Color Emoji" -f "DejaVu Sans"
uses "DejaVu Sans Book" 😀☕ -f "DejaVu Sans"
uses "DejaVu Sans Book,Noto Color Emoji Regular" ⌚ -f "DejaVu Sans"
warns "U+0061 U+FE01: no font has that form" text "$(printf 'a\xef\xb8\x81')" -O json --no-fallback
