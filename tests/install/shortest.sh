#!/usr/bin/env bash
# shortest.sh EXAMPLE: one of the short examples draws its picture, or says why not.
shortest=$(realpath "$1")
source "$(dirname "$0")/common.sh"

"$shortest" "$root/fonts/NotoSans-Regular.ttf" >hello.pgm
if [[ $shortest == */shortest ]]; then # it writes coverage, in which ink is white
    LC_ALL=C tr '\000\377' '\377\000' <hello.pgm >inverted.pgm && mv inverted.pgm hello.pgm
fi
has_ink hello.pgm
! "$shortest" absent.ttf 2>message || fail "a missing font was accepted"
grep 'no such file' message
