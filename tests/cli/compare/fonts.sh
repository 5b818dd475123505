#!/usr/bin/env bash
# fonts.sh BURIN: no shipped font fails against FreeType with any loader that reads it. Each has
# some glyphs checked, at the default size where rounded points show most.
source "$(dirname "$0")/common.sh"

checked=0
for font in "$root"/fonts/*.{ttf,otf,woff,woff2,pfb}; do
    case $font in
    *Initials*) sample=(--text GO) ;;
    *Hebrew*) sample=(--text 'שָׁלוֹם') ;;
    *Thai*) sample=(--text 'ช๒ฉ') ;;
    *Arabic* | *Amiri*) sample=(--text 'صفحة ۝') ;;
    *Devanagari*) sample=(--text 'क्षत्रिय श्री') ;;
    *Emoji* | *Honk*) continue ;; # COLRv1, which FreeType cannot draw
    *) sample=(--text 'Sphinx & Å, 3/4 @ Ø?') ;;
    esac
    for loader in auto freetype stb builtin; do
        "$burin" info "$font" --loader $loader &>/dev/null || continue
        compare 0 "$font" --loader $loader --sizes 48 "${sample[@]}"
        checked=$((checked + 1))
    done
done
((checked >= 40)) || fail "only $checked fonts and loaders were checked"
