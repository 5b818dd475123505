#!/usr/bin/env bash
# update-docs.sh BENCH: runs the benchmark, and puts its tables and chart into docs/flattening.md.
set -euo pipefail

docs=$(dirname "$0")/../../docs
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

{
    sed '/^<!-- The benchmark writes the rest/q' "$docs/flattening.md"
    printf '\nProcessor: %s.\n' "$(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo)"
    "$1" "$scratch"
} >"$scratch/page.md"
cp "$scratch/page.md" "$docs/flattening.md"
cp "$scratch/flatten.png" "$docs/images/"
