# Sourced by the scripts here, whose first argument is the judge.
judge=$(realpath "$1")
source "$(dirname "${BASH_SOURCE[0]}")/../support/script.sh"
needs convert

inter=$root/fonts/Inter-roman.var.ttf

# These overlap in Inter. They are spaced so that none reaches into another's box.
letters='AQRefk4&'
spaced='A Q R e f k 4 &'

# error_of PICTURE SIZE: prints how far the worst pixel of those letters is from the truth.
error_of() {
    convert "$1" -channel G -separate -strip -depth 8 judged.pgm
    "$judge" judged.pgm "$inter" "$2" "$letters"
}

# holds NUMBER RELATION
holds() {
    awk "BEGIN { exit !($1 $2) }"
}

is_exact() {
    local error
    error=$(error_of "$@")
    echo "$1 is off by up to $error levels"
    holds "$error" '<= 2'
}
