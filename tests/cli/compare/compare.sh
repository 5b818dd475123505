#!/usr/bin/env bash
# compare.sh BURIN: burin compare against FreeType, and its options.
source "$(dirname "$0")/common.sh"
needs script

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

# Rounded points are laid to whoever rounds them, and excuse no other error.
compare 0 -f "$source_code" --variations wght=700 --text 'ag&' --sizes 64 --json
holds 'font["outline_source"] == "builtin" and verdicts["freetype_rounding"] == 3'
compare 0 -f "$source_code" --variations wght=700 --text 'ag&' --sizes 64 --loader freetype --json
holds 'font["outline_source"] == "freetype" and verdicts["freetype_rounding"] == 0'
compare 1 -f "$source_code" --variations wght=700 --text 'ag&' --sizes 64 --tolerance 0.2
compare 0 -f "$initials" --loader stb --text GO --sizes 48 --json
holds 'verdicts["rounding"] == 2'

# Hinted, 1-bit, LCD and colour renderings pass, and each can fail.
for options in --hinting={light,full} --mode={mono,lcd} '--hinting=full --mode=mono'; do
    compare 0 --text 'Og@' --sizes 11,40 $options --json
    holds 'sum(verdicts.values()) == 6 and max(size["error"] for size in sizes) <= 3'
    compare 1 --text 'Og@' --sizes 11,40 $options --tolerance 1
done
compare 0 -f "$amiri" --text ۝ --sizes 40 --json
holds 'verdicts["not_compared"] == 0 and 0 < worst[0]["error"] <= 3'
compare 1 -f "$amiri" --text ۝ --sizes 40 --tolerance 1 --json
holds 'verdicts["color_differs"] == 1'
compare 0 -f "$inter" --instances all --text a --sizes 12 --json
holds 'instances == 9 and sum(verdicts.values()) == 9'

# Burin's own errors fail.
compare 1 --text Og --tolerance 1
says 'beyond the bound'
says '^FAIL'
compare 0 --text Og --tolerance 1 --max-error 255
compare 1 --text Og --max-error 0

# The picture has three panels, and can go down a pipe.
compare 0 -f "$inter" --text '{' --sizes 12 --diff sheet.pgm
(($(LC_ALL=C tr -cd '\000' <sheet.pgm | wc -c) > 300)) || fail "the sheet has no ink"
[[ $(sed -n '2{s/ .*//p;q}' sheet.pgm) == $((3 * 260 + 4 * 16)) ]] || fail "the sheet's width"
compare 0 --text a --diff -
[[ $(head -c 4 report | tail -c 3) == PNG ]] && grep -q PASS error || fail "$last: mixed output"

script -qec "$(printf '%q ' "$burin" compare --text abc)" /dev/null </dev/null >report
says 'comparing shapes: 0 of 9'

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
refuses 2 'chooses the variations itself' --instances all --instance Bold
refuses 2 'named for two reports' --html - --junit /dev/stdout
refuses 2 'above the limit of 200 for --mode mono' --mode mono --sizes 201
refuses 1 'hint' --hinting light --loader stb
refuses 1 'no effect without --against' --shapes-only --strict
cp "$initials" old.otf
refuses 2 'also an input' "$initials" --against old.otf --html old.otf
cmp old.otf "$initials"
