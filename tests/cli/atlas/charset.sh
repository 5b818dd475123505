#!/usr/bin/env bash
# charset.sh BURIN: lists of characters, as other tools keep them and as people mistake them.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"

bake() {
    "$burin" atlas -s 6 --no-kerning -o a.png "$@" 2>error
}

gives() { # LIST CHARACTERS
    printf '%s' "$1" >list.txt
    bake --strict --charset list.txt || fail "$1: $(<error)"
    local found
    found=$(sed -n 's/.*"character": \([0-9]*\),.*/\1/p' a.json | xargs)
    [[ $found == "$2" ]] || fail "$1 gives $found"
}

refuses() { # LIST MESSAGE
    printf '%s' "$1" >list.txt
    ! bake --charset list.txt || fail "$1 is taken"
    [[ $(<error) == *"$2"* ]] || fail "$1: $(<error)"
}

gives '[0x20, 0x22]' '32 33 34'
gives $'[\'A\',\'C\'] 66; 0XE9,\r\n\'é\' "z€"' '65 66 67 122 233 8364'
gives $'\'\\\'\' \'\\\\\' "\\"\\s\\n"' '32 34 39 92'
gives '48-50,97' '48 49 50 97'
gives $'\xef\xbb\xbf# AngelCode\r\nfontName=Arial\r\n\r\nchars=32-33,160\r\nchars=255\r\n' '32 33 160 255'

mkdir sets
echo '65 @include "more.txt"' >sets/base.txt
echo '66' >sets/more.txt
gives $'@include "sets/base.txt"\n67' '65 66 67'

refuses $'65\n20-7E' 'list.txt, line 2: expected an entry'
refuses $'\n"abc\n\n' 'line 2: expected a closing quote'
refuses '[90, 65]' 'does not run backwards'
refuses '[65, 66, 67]' 'a ] after two'
refuses "'ab'" 'one character'
refuses 0x110000 'up to 0x10FFFF'
refuses 99999999999999999999 'up to 0x10FFFF'
refuses $'"\xff"' 'UTF-8'
refuses '@include "absent.txt"' 'absent.txt'
refuses '@include "list.txt"' 'limit of 64 files'
refuses "$(head -c 4194305 /dev/zero | tr '\0' ' ')" 'limit'

echo 65 >a.json
refuses '@include "a.json"' 'a.json'
[[ $(<a.json) == 65 ]] || fail "an included file is replaced"

for list in '[0x20, 0x7e]' 'chars=32-126'; do
    echo "$list" >list.txt
    bake --text-file list.txt && grep -q -e --charset error || fail "no warning for $list"
done
for text in 2026 '"Yes"' '[1] or [2]'; do
    bake --strict "$text" || fail "$text: $(<error)"
done
for range in 32-126 160-255 48-57 '20-7E, 97-122'; do
    bake -u "$range" && grep -q 'looks decimal' error || fail "no warning for $range"
done
for range in 30-39 20-7E U+32-126 2010-2027 160; do
    bake -u "$range" && ! grep -q decimal error || fail "$range: $(<error)"
done
