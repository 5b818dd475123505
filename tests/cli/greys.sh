# Sourced by scripts that judge the grey pictures of the command, which is their first argument.
burin=$(realpath "$1")
source "$(dirname "${BASH_SOURCE[0]}")/../support/script.sh"

fail() {
    echo "line ${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

draw() {
    "$burin" "$@" -o out.pgm || fail "burin $* failed"
}

levels() {
    tail -n +4 out.pgm | od -An -v -tu1 -w1
}

has_size() {
    local size
    size=$(head -n 2 out.pgm | tail -n 1)
    [[ $size == "$1 $2" ]] || fail "the picture is $size, not $1 $2"
}

# The darkness of the whole picture, in pixels, to within half of one.
has_ink() {
    local ink
    ink=$(levels | awk '{ sum += (255 - $1) / 255 } END { printf "%.0f", sum }')
    ((ink == $1)) || fail "the ink is $ink, not $1"
}

has_level() { # X Y LEVEL
    local width level
    width=$(head -n 2 out.pgm | awk 'END { print $1 }')
    level=$(levels | awk -v line=$(($2 * width + $1 + 1)) 'NR == line { print $1 }')
    ((level == $3)) || fail "pixel $1, $2 is $level, not $3"
}

refuses() { # STATUS MESSAGE ARGUMENT...
    local status=0
    echo earlier >out.pgm
    "$burin" "${@:3}" -o out.pgm 2>error || status=$?
    ((status == $1)) || fail "status $status, not $1"
    [[ $(wc -l <error) == 1 && $(<error) == *"$2"* ]] || fail "the message is: $(<error)"
    [[ $(<out.pgm) == earlier ]] || fail "the earlier file is lost"
}
