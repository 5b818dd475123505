# Sourced by the scripts here. Leaves them in a scratch folder that goes when they end.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "$*" >&2
    exit 1
}

# Meson counts status 77 as a skip.
needs() {
    for tool; do
        command -v "$tool" >/dev/null || { echo "needs $tool" && exit 77; }
    done
}

# As `ulimit -f`. A build that measures coverage could not save its counts whole, so they go aside.
limit_file_size() {
    ulimit -f "$1" && export GCOV_PREFIX=$scratch/.counts GCOV_ERROR_FILE=/dev/null
}

# These builds are about what links and installs, so they skip optimising.
configure() {
    meson setup --buildtype=plain --libdir=lib "$@"
}

# Makes ./checkout, a git repository of the source tree as it stands, without its build folders.
make_checkout() {
    mkdir checkout
    tar -C "$root" -c --exclude=./.git --exclude='./build*' --exclude-tag-all=build.ninja . |
        tar -C checkout -x
    git -C checkout init -q -b main
    git -C checkout add -A
    git -C checkout -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false \
        commit -qm 'Take a snapshot'
}

# Checks the command under the prefix $1, and that each further argument is a working build of
# examples/shortest.c.
check_installed() {
    local prefix=$1 program
    shift
    "$prefix/bin/burin" text 'Hello, world' -o hello.pgm
    has_ink hello.pgm
    for program; do
        LD_LIBRARY_PATH=$prefix/lib "$program" "$root/fonts/Cantarell-Regular.otf" >shortest.pgm
        has_ink shortest.pgm
    done
}

# A PGM file of black text on white has hundreds of black pixels, and many more white ones.
has_ink() {
    local black white
    black=$(LC_ALL=C tr -cd '\000' <"$1" | wc -c)
    white=$(LC_ALL=C tr -cd '\377' <"$1" | wc -c)
    ((black > 300 && white > 2 * black)) || fail "$1 has $black black and $white white pixels"
}
