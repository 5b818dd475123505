#!/usr/bin/env bash
# baseline.sh BURIN: saving baselines, and reading those of each version.
source "$(dirname "$0")/common.sh"
needs iconv

hebrew=$root/fonts/NotoSansHebrew-Regular.ttf
stored=$root/tests/cli/compare/baseline-1
stored_2=$root/tests/cli/compare/baseline-2

# Makes ./edited from the stored baseline, with a sed script.
edit() {
    mkdir -p edited
    sed -e "$1" "$stored/baseline.jsonl" >edited/baseline.jsonl
}

# A baseline holds the very pixels, and notices any other font.
compare 0 -f "$source_code" --text Quartz --sizes 11,20.5 --save saved
compare 0 -f "$source_code" --against saved --max-error 0 --json
holds 'against == "baseline" and verdicts["agrees"] == 12 and not_in_baseline > 1500'
compare 0 -f "$source_code" --against saved --text az --sizes 11
says '^PASS: 2 of 2'
compare 1 -f "$source_code" --against saved --variations wght=250 --diff changed.png
[[ -s changed.png ]] || fail "a failure draws no picture"
compare 1 -f "$hebrew" --against saved

# Version 1 opens in every release, also after a checkout has changed its line ends, and with
# members that it does not know.
compare 0 --against "$stored"
says '^PASS: 10 of 10'
says 'holds shapes only'
edit 's/}$/,"later":1}\r/'
compare 0 --against edited

# It was drawn from FreeType's outlines, without colour, and is checked in the same way.
compare 0 -f "$source_code" --variations wght=700 --against "$stored-cff2"
compare 1 -f "$source_code" --variations wght=700 --against "$stored-cff2" --loader builtin
compare 0 -f "$initials" --against "$stored-cff"
compare 0 -f "$amiri" --against "$stored-color" --json
holds 'verdicts["agrees"] == 2 and layout is None'

# A newer one records its outlines, hinting and mode, which a check then takes.
compare 0 -f "$cantarell" --text G --sizes 20 --loader freetype --hinting light --mode lcd --save lcd
compare 0 -f "$cantarell" --against lcd --max-error 0 --json
holds 'font["outline_source"] == "freetype" and verdicts["agrees"] == 1'
refuses 1 'was saved with --mode lcd' -f "$cantarell" --against lcd --mode gray
refuses 1 'was saved with --hinting none' --against "$stored" --hinting full
compare 0 -f "$hebrew" --against "$stored_2" --json
holds 'verdicts["agrees"] == 2 and layout["samples"] > 100'

# Either version opens as editors and shells save it, and by the name of its file.
reads_however_saved() { # FILE ARGUMENT...
    { printf '\xef\xbb\xbf' && cat "$1" && printf '\n\n\x1a'; } >marked.jsonl
    iconv -t UTF-16 "$1" >wide.jsonl
    iconv -t UTF-16BE "$1" >unmarked.jsonl
    sed 's/,"/,\n  "/g' "$1" >indented.jsonl
    for file in "$1" {marked,wide,unmarked,indented}.jsonl; do
        compare 0 --against "$file" "${@:2}"
    done
}
reads_however_saved "$stored/baseline.jsonl"
reads_however_saved "$stored_2/baseline.jsonl" -f "$hebrew"
compare 0 -f "$cantarell" --text G --sizes 9 --save lcd/baseline.jsonl
compare 0 -f "$cantarell" --against lcd --sizes 9
echo '{"text": "mine"}' >batch.jsonl
refuses 1 'Not a directory' -f "$hebrew" --sizes 9 --save batch.jsonl
refuses 1 'line 1: not a baseline' --against batch.jsonl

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
1s/"version":1/"version":3/|version 3, which needs a later Burin
1s/12.0,/0,/|line 1: bad sizes
4s/"size":12.0/"size":13/|line 4: a number is out of range
4s/,8,9]/,8,99999]/|line 4: a number is out of range
4s/,8,9]/,8,8]/|line 4: the pixels do not fit the box
4s/"pixels":"00/"pixels":"0x/|line 4: the pixels do not fit the box
4s/"box"/"frame"/|line 4:
END

while IFS='|' read -r change message; do
    sed -e "$change" "$stored_2/baseline.jsonl" >edited/baseline.jsonl
    refuses 1 "$message" -f "$hebrew" --against edited
done <<'END'
1s/"gray"/"sdf"/|line 1: bad hinting, mode
2s/"length":/&1/|line 2: a table is not of its length
2s/"characters":\[/&[65,9999],/|line 2: a character or its glyph is out of range
3s/"advances":\[/&0,/|line 3: the advances do not fit the glyphs
3s/"ascender"/"top"/|line 3: a metric is missing
4s/"glyph":/&999/|line 4: a number is out of range
5s/}$//|line 5: the file ends too soon
END

refuses 1 'nowhere.ttf: no such file' --against nowhere.ttf
refuses 1 '--save makes a baseline' --against nowhere
refuses 1 'holds no size 13' --against "$stored" --sizes 13
refuses 1 'holds none of the glyphs asked for' --against "$stored" --text z
refuses 1 'the font has no U+4E2D' --text 中
refuses 1 'no/folder: ' --text a --save no/folder

# A save that fails keeps the earlier baseline, and makes no folder.
cp saved/baseline.jsonl earlier
for folder in saved new; do
    (limit_file_size 1 && refuses 1 'cannot write' --text abcdefgh --save $folder)
done
cmp saved/baseline.jsonl earlier
[[ $(ls -A saved) == baseline.jsonl && ! -e new ]] || fail "a failed save leaves files behind"
