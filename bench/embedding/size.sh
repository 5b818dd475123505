#!/usr/bin/env bash
# Prints the size of a shared library once it is stripped.
set -euo pipefail

stripped=$(mktemp)
trap 'rm -f "$stripped"' EXIT
strip -o "$stripped" "$1"
printf '| library | stripped, bytes |\n| --- | ---: |\n| %s | %d |\n' "${1##*/}" "$(wc -c <"$stripped")"
