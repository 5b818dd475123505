#!/usr/bin/env bash
# On an emulated Cortex-M4, the small configuration draws the same glyphs within its budgets.
source "$(dirname "$0")/common.sh"
needs gcc arm-none-eabi-gcc qemu-system-arm

arm=(arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
    -Os -ffunction-sections -fdata-sections -DBURIN_SMALL "${warnings[@]}")
"$root/dev" amalgamate .
"${arm[@]}" -c burin.c -o arm.o
gcc -DBURIN_SMALL -c burin.c -o native.o

# draw FONT-OR-NOTHING: sets `stack` and `flash`, which does not count the font.
draw() {
    local program=(-I. "$here/cortex-m/glyph.c" ${1:+"-DFONT_BYTES=\"fonts/$1\""}) heap
    gcc "${program[@]}" native.o -lm -o native
    "${arm[@]}" "${program[@]}" "$here/cortex-m/board.c" arm.o -T "$here/cortex-m/board.ld" \
        -nostartfiles --specs=nano.specs -Wl,--gc-sections -lm -o board
    timeout 60 qemu-system-arm -M mps2-an386 -display none -monitor none -serial none -nic none \
        -chardev file,id=out,path=printed -semihosting-config enable=on,chardev=out \
        -kernel board 2>complaints || fail "the board failed: $(<complaints)"
    grep -q fff printed || fail "the board drew nothing"
    ./native | diff - <(head -n -2 printed) | head -n 40 || fail "the board gives other bytes"
    stack=$(sed -n 's/^stack //p' printed) heap=$(sed -n 's/^heap //p' printed)
    flash=$(arm-none-eabi-size board | awk 'NR == 2 { print $1 + $2 }')
    [[ -z $1 ]] || flash=$((flash - $(wc -c <"fonts/$1")))
    echo "${1:-an outline}: $flash bytes of flash, $stack of stack, $heap of heap"
}

draw ''
((flash <= 40960 && stack <= 4096)) || fail "that is more than 40 KB of flash or 4 KB of stack"
for font in NotoSans-Regular.ttf Cantarell-Regular.otf Inter-roman.var.ttf; do
    draw "$font"
done
