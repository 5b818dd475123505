#!/usr/bin/env bash
# completion.sh BURIN SCRIPT: what the bash completion offers.
# shellcheck source=/dev/null
source "$(realpath "$2")"
source "$(dirname "$0")/../commands.sh"

# The builtin works only under readline, so its options are shown as offers.
compopt() {
    COMPREPLY+=("$*")
}

# Takes the words up to the cursor, split as bash splits them.
offers() {
    COMP_WORDS=(burin "$@") COMP_CWORD=$#
    local word=${COMP_WORDS[-1]}
    _burin burin "${word#=}" "${COMP_WORDS[-2]}"
    printf '%s\n' "${COMPREPLY[@]}"
}

expect() { # OFFERS WORD...
    local found
    found=$(offers "${@:2}" | paste -sd,)
    [[ $found == "$1" ]] || fail "burin ${*:2} offers \"$found\", not \"$1\""
}

for command in "${commands[@]}"; do
    expect "$command" "${command%?}"
    expect "$command" help "${command%?}"
    offers "$command" - | grep -vx -e --help | names_the_options_of "$command"
done
expect --version --v
expect '' nonsense -

expect --stroke-color,--stroke-cap path --stroke-c
expect --stroke-cap path --stroke-outside --stroke-ca
expect '' path -- --stroke-c
expect nonzero,evenodd path --fill-rule ''
expect nonzero,evenodd path --fill-rule =
expect evenodd path --fill-rule = e
expect pgm path -O pg
expect '' path --rotate -
expect '' path ''
expect '-o default' path -o ''
expect '-o default' path --output = a

touch 'Some File.ttf'
fc-list() {
    printf '%s\n' 'Some Family' Other 'Some Family'
}
fonts='-o filenames -o default,Some File.ttf,Some Family'
expect "$fonts" inspect -f So
expect "$fonts" inspect --font-file 'Some\ F'
expect "$fonts" info So
