#!/usr/bin/env bash
# burin.c compiles and links for macOS. Debian has no compiler for that, so this needs zig.
source "$(dirname "$0")/common.sh"
needs zig

export ZIG_GLOBAL_CACHE_DIR=$PWD/cache ZIG_LOCAL_CACHE_DIR=$PWD/cache
for processor in aarch64 x86_64; do
    build_two_files zig cc -target "$processor-macos" -O1 "${warnings[@]}"
done
