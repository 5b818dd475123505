#!/usr/bin/env bash
# limits.sh BURIN: the limits on options and files, but for those of ../text/limits.c. Every run
# has 1 GB of addresses, and a refusal one second of the processor.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"
ulimit -v 1000000

# limit BELOW ABOVE WORDS ARGUMENT...: an argument's @ stands for each value in turn.
limit() {
    local arguments=("${@:4}") status=0
    read -ra below <<<"${arguments[*]//@/$1}"
    read -ra above <<<"${arguments[*]//@/$2}"
    "$burin" "${below[@]}" >output || fail "burin ${below[*]} was refused"
    (ulimit -t 1 && exec "$burin" "${above[@]}") >output 2>message || status=$?
    [[ $status == [12] && $(<message) == *"$3"* && $(wc -l <message) == 1 ]] ||
        fail "burin ${above[*]}: status $status, $(<message)"
}

# repeated COUNT WORD SEPARATOR
repeated() {
    seq "$1" | sed "s|.*|$2|" | paste -sd "$3"
}

# padded FILE SIZE: standard input, then spaces.
padded() {
    local start
    start=$(cat)
    { printf %s "$start" && head -c $(($2 - ${#start})) /dev/zero | tr '\0' ' '; } >"$1"
}

ln -s "$root/fonts/Inter-roman.var.ttf" inter.ttf

limit "$(repeated 16 '-f inter.ttf' ' ')" "$(repeated 17 '-f inter.ttf' ' ')" 16 text a @
limit "$(repeated 64 wght=500 ,)" "$(repeated 65 wght=500 ,)" 64 text a -f inter.ttf --variations @
limit 256 257 256 text a --jobs @
limit 256 256.1 256 text a --mode sdf --spread @
limit 10000 10000.1 10000 path M0,0h9v9z --canvas 9x9 --stroke @
limit 10000 10000.1 10000 path M0,0h9v9z --canvas 9x9 --embolden @
limit 64 65 64 compare --text . --jobs @
limit 1000 1000.1 1000 compare --text . --sizes @
limit "$(seq -s , 32)" "$(seq -s , 33)" 32 compare --text . --sizes @
limit 16384 16385 16384 atlas a -o a.png --page-size @
limit 64 65 64 atlas a -o a.png --gutter @
limit 963 964 16384 inspect _ -s 30 --zoom @ -o a.png # a grid 17 pixels wide

echo M0,0h9v9z | padded path 67108864
limit path /dev/zero 67108864 path --path-file @
rm path

echo '{"text": "a", "output": "a.png"}' | padded batch 67108864
limit batch /dev/zero 67108864 text --batch @
