# Sourced by the scripts here.
source "$(dirname "${BASH_SOURCE[0]}")/../support/script.sh"

# These builds are about what links and installs, so they skip optimising and most kernels.
few_kernels=vector_kernels=sse2,neon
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
# examples/hello.c.
check_installed() {
    local prefix=$1 program
    shift
    "$prefix/bin/burin" text 'Hello, world' -o hello.pgm
    has_ink hello.pgm
    for program; do
        LD_LIBRARY_PATH=$prefix/lib "$program" "$root/fonts/Cantarell-Regular.otf" >hello.pgm
        has_ink hello.pgm
    done
}

# A PGM file of black text on white has hundreds of black pixels, and many more white ones.
has_ink() {
    local black white
    black=$(LC_ALL=C tr -cd '\000' <"$1" | wc -c)
    white=$(LC_ALL=C tr -cd '\377' <"$1" | wc -c)
    ((black > 300 && white > 2 * black)) || fail "$1 has $black black and $white white pixels"
}

# build_cmake_client FOLDER OPTION...: builds and runs a program on each of the three libraries.
build_cmake_client() {
    mkdir -p client
    cp "$root"/{examples/{arena,hello}.c,tests/core/program.c,tests/install/cmake/CMakeLists.txt} client
    cmake -S client -B "$1" -G Ninja "${@:2}"
    cmake --build "$1"
    "$1/arena" >drawing
    grep -q '@@@@' drawing || fail "the example drew nothing"
    (cd "$root" && "$OLDPWD/$1/program")
    "$1/hello" "$root/fonts/Cantarell-Regular.otf" >hello.pgm
    has_ink hello.pgm
}
