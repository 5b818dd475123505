#!/usr/bin/env bash
# symbols.sh SHARED STATIC HEADER...: the shared library exports just what the headers declare, and
# the static one, which cannot hide anything, keeps to the prefix. Neither prints, exits or aborts.
shared=$(realpath "$1") static=$(realpath "$2")
shift 2
source "$(dirname "$0")/common.sh"
needs nm

(cd "$root/include/burin" && cat "$@") | grep -v '^#' | tr '\n' ' ' |
    grep -oE 'BURIN_API [^(;]*\(' | grep -oE 'burin_[a-z0-9_]+\($' | tr -d '(' | sort >declared
nm -D --defined-only "$shared" | awk '{ print $3 }' | sort >exported
diff declared exported || fail "declared (<) and exported (>) functions differ"

strangers=$(nm -g --defined-only "$static" | awk 'NF == 3 && $3 !~ /^burin_/ { print $3 }')
[[ -z $strangers ]] || fail "without the prefix: $strangers"
rude=$(nm -u "$static" | awk '$2 ~ /^(abort|_?exit|__assert_fail|printf|puts|stdout|stderr)$/')
[[ -z $rude ]] || fail "the library uses: $rude"
