#!/usr/bin/env bash
# compare.sh BURIN: burin compare's verdicts, reports, pictures and baselines.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
needs python3 script

inter=$root/fonts/Inter-roman.var.ttf
cantarell=$root/fonts/Cantarell-Regular.otf
stored=$root/tests/cli/compare/baseline-1

compare() { # STATUS ARGUMENT...
    local status=0
    last="burin compare ${*:2}"
    "$burin" compare "${@:2}" >report 2>error || status=$?
    ((status == $1)) || fail "$last: status $status, not $1" "$(cat report error)"
}

says() {
    grep -q -e "$1" report || fail "$last: no \"$1\" in" "$(<report)"
}

# Checks a Python expression about the JSON report, whose members are its variables.
holds() {
    python3 -I -S -c 'import json, sys; sys.exit(not eval(sys.argv[1], json.load(sys.stdin.buffer)))' \
        "$1" <report || fail "$last: not $1 in" "$(<report)"
}

refuses() { # STATUS MESSAGE ARGUMENT...
    compare "$1" "${@:3}"
    [[ ! -s report && $(wc -l <error) == 1 && $(<error) == *"$2"* ]] || fail "$last: $(<error)"
}

# Makes ./edited from the stored baseline, with a sed script.
edit() {
    mkdir -p edited
    sed -e "$1" "$stored/baseline.jsonl" >edited/baseline.jsonl
}

# Healthy fonts pass, and FreeType's own errors are told apart.
compare 0 -f "$root/fonts/NotoSansHebrew-Regular.ttf" --worst 3 --json
holds '[size["size"] for size in sizes] == [12, 16, 48] and sizes[0]["glyphs"] == 149'
holds 'len({w["glyph"] for w in worst}) == 3 and worst[0]["difference"] >= worst[2]["difference"]'
[[ ! -s error ]] || fail "progress is shown without a terminal"
compare 0 -f "$inter" --variations wght=537 --text '{O' --sizes 13 --json
holds 'font["variations"] == {"wght": 537} and all(w["error"] <= 3 for w in worst)'
holds '[w["verdict"] for w in worst] == ["freetype_overlap", "freetype_flattening"]'
compare 0 -f "$inter" --text '{O' --sizes 13
says "uni007B.* FreeType's own: overlap"
says '^PASS: 2 of 2'
for font in "$cantarell" "$root/fonts/NotoSans-Regular.ttf"; do
    compare 0 -f "$font" --loader stb --text Sphinx --sizes 9,100 --json
    holds 'font["loader"] == "stb" and sum(verdicts.values()) == 12'
done
compare 0 --text O --sizes 1,1000

# Burin's own errors fail.
compare 1 --text Og --tolerance 1
says 'beyond the bound'
says '^FAIL'
compare 0 --text Og --tolerance 1 --max-error 255
compare 1 --text Og --max-error 0

# The picture has three panels, and can go down a pipe.
compare 0 -f "$inter" --text '{' --sizes 12 --diff sheet.pgm
has_ink sheet.pgm
[[ $(sed -n '2{s/ .*//p;q}' sheet.pgm) == $((3 * 260 + 4 * 16)) ]] || fail "the sheet's width"
compare 0 --text a --diff -
[[ $(head -c 4 report | tail -c 3) == PNG ]] && grep -q PASS error || fail "$last: mixed output"

script -qec "$(printf '%q ' "$burin" compare --text abc)" /dev/null </dev/null >report
says 'comparing glyphs: 0 of 3'

# A baseline holds the very pixels, and notices any other font.
compare 0 -f "$inter" --text Quartz --sizes 11,20.5 --save saved
compare 0 -f "$inter" --against saved --max-error 0 --json
holds 'against == "baseline" and verdicts["agrees"] == 12 and not_in_baseline > 2000'
compare 0 -f "$inter" --against saved --text az --sizes 11
says '^PASS: 2 of 2'
compare 1 -f "$inter" --against saved --variations wght=420 --diff changed.png
[[ -s changed.png ]] || fail "a failure draws no picture"
compare 1 -f "$cantarell" --against saved

# Version 1 opens in every release, also after a checkout has changed its line ends, and with
# members that it does not know.
compare 0 --against "$stored"
says '^PASS: 10 of 10'
edit 's/}$/,"later":1}\r/'
compare 0 --against edited

# Glyphs are found again by character, else by name.
edit 's/"glyph":36,"character":65,"name":"A"/"glyph":7,"character":65,"name":""/
      s/"glyph":74,"character":103/"glyph":8,"character":0/'
compare 0 --against edited
edit 's/"character":65,"name":"A"/"character":20013,"name":"\\u001b\\"<"/'
compare 1 --against edited --json
holds 'verdicts["missing"] == 2 and worst[0]["name"] == "?\"<" and not globals()["pass"]'
edit 's/"pixels":"00027643/"pixels":"00027b43/'
compare 1 --against edited --json
holds 'verdicts["differs"] == 1 and worst[0]["pixel"] == [3, -9] and worst[0]["name"] == "A"'

while IFS='|' read -r change message; do
    edit "$change"
    refuses 1 "$message" --against edited
done <<'END'
d|line 1: the file ends too soon
$d|line 11: the file ends too soon
$p|line 12: more records than the header counts
1s/burin-baseline/other/|line 1: not a baseline
1s/"version":1/"version":2/|version 2, which needs a later Burin
1s/12.0,/0,/|line 1: bad sizes
4s/"size":12.0/"size":13/|line 4: a number is out of range
4s/,8,9]/,8,99999]/|line 4: a number is out of range
4s/,8,9]/,8,8]/|line 4: the pixels do not fit the box
4s/"pixels":"00/"pixels":"0x/|line 4: the pixels do not fit the box
4s/"box"/"frame"/|line 4:
END

refuses 1 '--save makes a baseline' --against nowhere
refuses 1 'holds no size 13' --against "$stored" --sizes 13
refuses 1 'holds none of the glyphs asked for' --against "$stored" --text z
refuses 1 'the font has no U+4E2D' --text 中
refuses 1 'no/folder: ' --text a --save no/folder
compare 0 "$inter" --text a --sizes 12
says '^Inter Regular against FreeType'
refuses 2 'two fonts are named' "$inter" -f "$cantarell"
refuses 2 'only one at a time' --save a --against b
refuses 2 'sets no glyph' --text ''
for extension in jpg txt svg json; do
    refuses 2 "does not write .$extension" --diff sheet.$extension
done
for sizes in '' 0 1001 12, ,12 '12 16' nan "$(seq -s, 33)"; do
    refuses 2 'such as 12,16,48' --sizes "$sizes"
done

# A save that fails keeps the earlier baseline, and makes no folder.
cp saved/baseline.jsonl earlier
for folder in saved new; do
    (limit_file_size 1 && refuses 1 'cannot write' --text abcdefgh --save $folder)
done
cmp saved/baseline.jsonl earlier
[[ $(ls -A saved) == baseline.jsonl && ! -e new ]] || fail "a failed save leaves files behind"
