#!/usr/bin/env bash
# cairo.sh JUDGE EXAMPLE: the cairo user font is exact, upright and turned.
example=$(realpath "$2")
source "$(dirname "$0")/common.sh"

"$example" "$inter" "$spaced" upright.png
is_exact upright.png 44 || fail "the text is not exact"

"$example" "$inter" "$spaced" inverted.png 180
! is_exact inverted.png 44 || fail "the text did not turn"
convert inverted.png -rotate 180 restored.png
is_exact restored.png 44 || fail "turned text is not exact"

# A glyph that was clipped to a wrong box would lose ink.
"$example" "$inter" "$spaced" slanting.png 20
ink() {
    convert "$1" -format '%[fx:1 - mean]' info:
}
holds "($(ink slanting.png) / $(ink upright.png) - 1) ^ 2" '< 0.002 ^ 2' || fail "turning loses ink"

! "$example" "$root/README.md" text none.png 2>message && grep -q 'not a font' message ||
    fail "a file that is no font got: $(<message)"
