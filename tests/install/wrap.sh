#!/usr/bin/env bash
# Builds and installs a project that fetches Burin from a git URL, then removes all source.
# It leaves FreeType out, so this is also the test of a build with the stb loader alone.
source "$(dirname "$0")/common.sh"
needs git readelf

make_checkout
mkdir -p project/subprojects
cp "$root/examples/hello.c" project
cat >project/subprojects/burin.wrap <<END
[wrap-git]
url = file://$PWD/checkout
revision = main

[provide]
dependency_names = burin, burin-font, burin-text
END
cat >project/meson.build <<END
project('hello', 'c')
executable('hello', 'hello.c', dependencies: dependency('burin-text'), install: true)
END
meson setup defaults project --force-fallback-for=burin
grep '"command".*accumulate\.c' defaults/compile_commands.json >kernels
! grep -v -e ' -O2 ' kernels || fail "a parent with default options leaves Burin unoptimised"
! grep -q src/cli/ defaults/compile_commands.json || fail "the subproject brings the command"

configure build project --prefix="$PWD/prefix" --force-fallback-for=burin \
    -Dburin:freetype=disabled -Dburin:fontconfig=disabled -Dburin:cli=enabled "-Dburin:$few_kernels"
meson install -C build
rm -rf checkout project build defaults

check_installed "$PWD/prefix" prefix/bin/hello
[[ $(readelf -d prefix/bin/burin prefix/lib/libburin-font.so) != *freetype* ]] ||
    fail "FreeType is linked"
prefix/bin/burin text Hello --loader freetype -o hello.pgm 2>message && fail "FreeType was accepted"
grep 'leaves that feature out' message
