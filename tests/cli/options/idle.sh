#!/usr/bin/env bash
# idle.sh BURIN: a setting takes effect or the user is told that it did not, and --strict makes that
# an error.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
ln -s "$root/fonts" fonts

warns() { # WORDS COMMAND ARGUMENT...
    local status=0
    "$burin" "$2" -o out.png --strict "${@:3}" 2>message || status=$?
    [[ $status == 1 && $(<message) == *"$1"* && ! -e out.png ]] ||
        fail "${*:2} --strict: status $status, $(<message)"
    "$burin" "$2" -o out.png "${@:3}" 2>message
    [[ $(<message) == 'burin: warning: '*"$1"* && $(wc -l <message) == 1 ]] || fail "${*:2}: $(<message)"
    rm out.png
}

is_quiet() { # COMMAND ARGUMENT...
    "$burin" "$1" -o quiet.png --strict "${@:2}" || fail "$*"
}

square=M0,0h9v9h-9z
for command in text path; do
    warns '--spread: has no effect without --mode sdf' $command $square --spread 8
    for option in --stroke-color=black --stroke-outside --stroke-join=bevel; do
        warns 'without --stroke' $command $square $option
    done
    warns 'without --stroke-join miter' $command $square --stroke 1 --miter-limit 2
    warns 'with --tolerance' $command $square --quality fast --tolerance 1
    warns 'beyond 1/4096' $command $square --tolerance 0.0001
    warns 'on a distance field' $command $square --mode sdf --foreground red
    warns 'with --mode mono' $command $square --mode mono --gamma 2
    warns 'cannot be transparent' $command $square -O pgm --background none
    is_quiet $command $square --stroke 1 --stroke-join miter --miter-limit 2 --mode sdf --spread 3 \
        --foreground none
done

warns 'with --canvas' path $square --canvas 9x9 --margin 1
warns 'outside --canvas' path M20,0h9v9z --canvas 9x9
warns 'encloses nothing' path M0,0h9 --canvas 9x9
warns 'follows the edge' path $square --stroke 1 --stroke-outside --stroke-cap round
warns 'on a size in pixels' inspect . -s 4 --zoom 2 --dpi 300

warns 'without --batch' text a -j 2
warns 'without --along' text a --along-offset 3
warns 'with --rotate' text a --rotate 30 --subpixel-bits 1
warns 'without --width' text a --align justify
warns 'holds no pixels' text a -O svg --gamma 2
warns 'on a layout' text a -O json --foreground red
warns 'has a palette 1' text a --palette 1
warns 'not stroked' text بِسْمِ -f fonts/AmiriQuranColored.ttf --stroke 1
warns 'only the last' text a --features smcp --features onum
warns 'has "smpc"' text a --features smpc
warns 'did you mean smcp?' text a --features SMCP
warns 'has "lgia"' text a --features=-lgia
warns 'has "swsh"' text a --features swsh
is_quiet text aא -f fonts/NotoSansHebrew-Regular.ttf -f fonts/NotoSans-Regular.ttf --features 'smcp -swsh'
is_quiet text AV -f fonts/c0648bt_.pfb --features kern
warns 'did you mean sr?' text a --language Serbian
warns '"jp" is no language' text a --language jp
for language in sr zh-Hant sr_RS.UTF-8 SR yue deu iw und x-hbotSRB; do
    is_quiet text a --language $language
done
warns 7000 text a -f fonts/Inter-roman.var.ttf --variations wght=7000

echo words >page.txt
warns 'page.txt: taken as text' text page.txt
is_quiet text --text page.txt

warns 'page.txt: taken as text' atlas page.txt
warns 'lacks U+4E2D' atlas a中
warns 'without --mode sdf' atlas a --spread 4
warns 'without a text' atlas -u 41 --encoding latin1
warns 'on LCD masks' atlas a --mode lcd --foreground red
warns 'no effect on colour glyphs' atlas -u 64E,6DD -f fonts/AmiriQuranColored.ttf --stroke 1
