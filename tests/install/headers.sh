#!/usr/bin/env bash
# Each header named compiles alone and twice over, as C11 and as C++11, and so do its initializers.
# The example that it opens with compiles as C.
source "$(dirname "$0")/common.sh"
needs cc c++ pkg-config

for header; do
    flags=(-fsyntax-only -Wall -Wextra -Wpedantic -Wconversion -Werror -I"$root/include")
    if [[ $header == freetype.h ]]; then
        read -ra freetype < <(pkg-config --cflags freetype2)
        flags+=("${freetype[@]/#-I/-isystem}")
    fi
    {
        printf '#include <burin/%s>\n' "$header" "$header"
        sed -nE 's/^#define (BURIN_[A-Z_]+)_INIT.*/\1/p' "$root/include/burin/$header" |
            awk '{ printf "%s value%d = %s_INIT;\n", tolower($1), NR, $1 }'
    } >alone.c
    cc -std=c11 "${flags[@]}" alone.c
    c++ -std=c++11 -x c++ "${flags[@]}" alone.c

    example=$(sed -n 's|^ \*     ||p; \|\*/|q' "$root/include/burin/$header")
    [[ $example ]] || fail "$header does not open with an example"
    printf '#include <burin/%s>\n#include "given.h"\nvoid example(void)\n{\n%s\n}\n' \
        "$header" "$example" >"example-$header.c"
    cc -std=c11 "${flags[@]}" -Wno-unused-{,but-set-}variable -I"$root/tests/install" "example-$header.c"
done
