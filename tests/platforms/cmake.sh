#!/usr/bin/env bash
# A CMake client fetches Burin, which is optimised though the client is not. Another finds what
# that build installs. tests/install/dist.sh finds what meson installs.
source "$(dirname "$0")/../install/common.sh"
needs cmake git

make_checkout
build_cmake_client fetched -DBURIN_URL="file://$PWD/checkout" -DBURIN_INSTALL=ON \
    -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
grep '"command".*accumulate\.c' fetched/compile_commands.json >kernels
! grep -v -e ' -O2 ' kernels || fail "Burin is not optimised"
! grep '"command".* -O2 .*arena\.c' fetched/compile_commands.json || fail "Burin's flags leak"

cmake --install fetched --prefix "$PWD/prefix"
[[ ! -e prefix/bin ]] || fail "the subproject brings a command"
rm -rf checkout fetched
mv prefix moved
build_cmake_client found -DCMAKE_PREFIX_PATH="$PWD/moved"
