#!/usr/bin/env bash
# info.sh BURIN: what burin info says of fonts of each kind.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"

info() {
    "$burin" info "$@" | tr -s ' ' >said
}

says() {
    for line; do
        grep -qxE " ?$line" said || fail "no line '$line' in: $(<said)"
    done
}

refuses() {
    local status=0
    "$burin" info "${@:3}" >said 2>message || status=$?
    [[ $status == "$1" && $(<message) == *"$2"* && ! -s said ]] || fail "${*:3}: $(<message)"
}

info
says 'family Noto Sans' 'glyphs 3317' 'units per em 1000' 'cap height 714' 'scripts .*grek.*'
info "$root/fonts/Inter-roman.var.ttf" --instance Bold
says 'axes wght Weight: 100 to 900, default 400, now 700' 'Semi Bold: wght=600' '.* tnum zero'
info -f "$root/fonts/AmiriQuranColored.ttf"
says 'colour 614 glyphs in COLRv0 layers' 'palettes 1'
info "$root/fonts/c0648bt_.pfb"
says 'format Type 1' 'features none'

collection=/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc
if [[ -f $collection ]]; then
    info $collection --face-index 2
    says 'faces 0 Noto Sans CJK JP Regular' 'face 2' 'family Noto Sans CJK SC'
fi

: >empty.ttf
head -c 5000 "$root/fonts/NotoSans-Regular.ttf" >cut.ttf
refuses 1 'empty.ttf: the file is empty' empty.ttf
refuses 1 'truncated' cut.ttf
refuses 2 'not both' cut.ttf -f cut.ttf
