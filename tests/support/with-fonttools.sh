#!/usr/bin/env bash
# with-fonttools.sh SCRIPT BURIN [TOOL...]: runs a Python test in a scratch folder, and gives it the
# command and the folder of fonts. It is skipped without fontTools, or without one of the tools.
script=$(realpath "$1")
burin=$(realpath "$2")
source "$(dirname "$0")/script.sh"
needs "${@:3}"

# The first Python on the path may be one that does not see the system's packages.
for python in python3 /usr/bin/python3; do
    if "$python" -c 'import fontTools' 2>/dev/null; then
        PYTHONPATH=$root/tests/support "$python" -B "$script" "$burin" "$root/fonts"
        exit
    fi
done
echo 'needs fontTools'
exit 77
