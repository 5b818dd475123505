#!/usr/bin/env bash
# manual.sh BURIN PAGE: the man page, as groff sets it, says what --help does.
page=$(realpath "$2")
source "$(dirname "$0")/../commands.sh"
needs groff

groff -k -man -ww -Tutf8 -P-cbou -rLL=400n "$page" >page.txt 2>warnings
[[ ! -s warnings ]] || fail "$(<warnings)"
! grep '@[A-Z_]*@' page.txt || fail "a marker is left"

for command in "${commands[@]}"; do
    grep -q "^ *burin $command \[OPTION\]" page.txt || fail "the synopsis lacks $command"
    sed -n "/^BURIN ${command^^}\$/,/^[A-Z]/p" page.txt >section.txt
    sed -n '/^   [A-Z]/,$p' section.txt | option_names 7 | names_the_options_of "$command"

    # Quotes, dashes and backslashes survive, so examples can be pasted.
    "$burin" "$command" --help | sed '1,/^Examples:/d' >examples.txt
    while read -r example; do
        grep -qF -- "$example" section.txt || fail "the page lacks: $example"
    done <examples.txt
done
