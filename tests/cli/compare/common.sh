# Sourced by the scripts here, whose first argument is the command.
burin=$(realpath "$1")
source "$(dirname "${BASH_SOURCE[0]}")/../../support/script.sh"
needs python3

inter=$root/fonts/Inter-roman.var.ttf
source_code=$root/fonts/SourceCodeVF-Upright.otf
initials=$root/fonts/EBGaramond-Initials.otf
amiri=$root/fonts/AmiriQuranColored.ttf
cantarell=$root/fonts/Cantarell-Regular.otf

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
