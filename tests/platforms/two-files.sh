#!/usr/bin/env bash
# burin.c gives the same bytes under gcc, clang and tcc, with the best kernel that each allows.
source "$(dirname "$0")/common.sh"
needs gcc clang tcc

best=$("$native" 1)
case $best in
sse2 | avx*) baseline=sse2 ;;
*) baseline=$best ;;
esac

build_two_files gcc "${warnings[@]}"
same_bytes "$baseline" 23 ./digests
./files
build_two_files tcc -Wall -Werror
same_bytes scalar 23 ./digests
./files

# Left to themselves, these fuse multiplications with additions.
for compiler in gcc clang; do
    build_two_files "$compiler" -O2 -march=native "${warnings[@]}"
    same_bytes "$best" 7 ./digests
done

clang -std=c11 -pedantic "${warnings[@]}" -fsyntax-only burin.c
clang -x c++ -std=c++11 -pedantic "${warnings[@]}" -fsyntax-only burin.h
! gcc -ffast-math -fsyntax-only burin.c 2>message || fail "-ffast-math was accepted"
grep -q 'without -ffast-math' message
