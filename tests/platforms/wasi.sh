#!/usr/bin/env bash
# Under node, WebAssembly gives the same bytes with SIMD128 and without.
source "$(dirname "$0")/common.sh"
needs clang wasm-ld node

run=(node --no-warnings --experimental-wasi-unstable-preview1 "$here/wasi.mjs")
build_two_files clang --target=wasm32-wasi -O2 -msimd128 "${warnings[@]}"
same_bytes simd128 1 "${run[@]}" digests
"${run[@]}" files
build_two_files clang --target=wasm32-wasi -O1 "${warnings[@]}"
same_bytes scalar 7 "${run[@]}" digests
