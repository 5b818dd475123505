#!/usr/bin/env bash
# kernels.sh DIGESTS STEP KERNELS FONT...: each kernel gives the bytes of the portable one.
digests=$(realpath "$1") step=$2 kernels=$3
shift 3
source "$(dirname "$0")/../support/script.sh"

fonts=()
for font in "${@/#/$root/fonts/}"; do
    [[ $("$digests" 65536 "$font" 2>&1) == *'built without Brotli'* ]] || fonts+=("$font")
done

BURIN_SIMD=scalar "$digests" "$step" "${fonts[@]}" >scalar
[[ $(head -n 1 scalar) == scalar ]] || fail "the portable kernel was not used"
# Few glyphs look alike, so hashes that mostly repeat would be blind to the pixels.
distinct=$(awk '{ print $(NF - 1) }' <(tail -n +2 scalar) | sort -u | wc -l)
((distinct > 100 && 2 * distinct > $(wc -l <scalar))) || fail "only $distinct hashes differ"

for kernel in ${kernels/scalar/}; do
    [[ $(BURIN_SIMD=$kernel "$digests" 1) == "$kernel" ]] || continue # this processor lacks it
    BURIN_SIMD=$kernel "$digests" "$step" "${fonts[@]}" >"$kernel"
    diff <(tail -n +2 scalar) <(tail -n +2 "$kernel") | head || fail "$kernel gives other bytes"
    echo "$kernel gives the same bytes"
done
