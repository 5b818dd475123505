# Sourced by scripts that go through every subcommand. Their first argument is the command.
burin=$(realpath "$1")
source "$(dirname "${BASH_SOURCE[0]}")/../support/script.sh"

mapfile -t commands < <("$burin" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]\+\) .*/\1/p')
((${#commands[@]} >= 2)) || fail "burin --help lists no commands"

# Reads entries such as "-s, --size SIZE  the em", indented by $1 spaces, and prints each name.
option_names() {
    sed -nE "s/^ {$1}(-[^ ,]+(, -[^ ,]+)*).*/\1/p" | tr -s ', ' '\n' | sort
}

# Fails unless standard input has just the names that `burin $1 --help` has.
names_the_options_of() {
    "$burin" "$1" --help | option_names 2 >expected
    [[ -s expected ]] || fail "burin $1 --help lists no options"
    sort | diff expected - || fail "the options of $1 differ from those of --help"
}
