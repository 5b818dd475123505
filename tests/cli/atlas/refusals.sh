#!/usr/bin/env bash
# refusals.sh BURIN: a request that cannot be met says why, and leaves an earlier atlas as it was.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"

# says STATUS WORDS ARGUMENT...
says() {
    local status=0
    "$burin" atlas "${@:3}" 2>../message || status=$?
    [[ $status == "$1" && $(<../message) == *"$2"* && $(wc -l <../message) == 1 ]] ||
        fail "atlas ${*:3}: status $status, $(<../message)"
}

mkdir files && cd files
printf '\xff\xfeA\0\x2d\x4e' | says 0 'lacks U+4E2D' --text-file - -o a.png
grep -q '"character": 65' a.json || fail "UTF-16 was not decoded"
says 0 'a.json: taken as text' a.json --output b.png
mkdir a.fnt
cp -r . ../before

says 2 'name the first'
says 2 'ends in .png' -o a.json
says 2 'not both' A --text-file a.json -o a.png
for list in zz 7E-20 110000 20- ''; do
    says 2 'expected hexadecimal' -u "$list" -o a.png
done
says 1 'none of the characters' -u 4E00-4EFF -o a.png
says 1 'U+007C: needs a page of at least 2004 pixels' -s 2000 -o a.png
says 1 'raise --page-size' -s 99000 -o a.png
says 1 'raise --page-size' --page-size 100 --gutter 64 -o a.png
says 1 'raise --page-size' --embolden 16000 -o a.png
says 1 'limit of 1024 MiB' -u '*' -s 3000 --page-size 16384 -o a.png
says 1 'a.fnt' --bmfont -o a.png
says 1 'has a quote' --bmfont -o 'a".png'
says 1 'not UTF-8' -o $'\xff.png'
diff -r . ../before
