#!/usr/bin/env bash
# shortest.sh SHORTEST: the shortest example draws its text, or says why not.
shortest=$(realpath "$1")
source "$(dirname "$0")/common.sh"

"$shortest" "$root/fonts/NotoSans-Regular.ttf" >hello.pgm
has_ink hello.pgm
! "$shortest" absent.ttf 2>message || fail "a missing font was accepted"
grep 'no such file' message
