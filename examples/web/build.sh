#!/usr/bin/env bash
# build.sh FOLDER BURIN: fills a folder with the page, given the command that bakes its atlas.
set -euo pipefail

(($# == 2)) || { echo 'usage: build.sh FOLDER BURIN' >&2 && exit 2; }
folder=$1 burin=$2
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
page=$work/page
mkdir "$page"

python3 "$root/tools/amalgamate.py" "$work"
clang --target=wasm32-wasi -O2 -msimd128 -mexec-model=reactor -fvisibility=hidden -DBURIN_API= \
    -Wl,--export-dynamic,--strip-all -I"$root/include" \
    "$here/glue.c" "$work/burin.c" -o "$page/burin.wasm"

cp "$here"/{index.html,*.js,field.frag} "$page"
cp "$root/fonts/Inter-roman.var.ttf" "$page/font.ttf"
cp "$root/fonts/licenses/inter.txt" "$page/font-license.txt"
"$burin" atlas -f "$page/font.ttf" --mode msdf -s 32 --spread 2 -o "$page/atlas.png"

mkdir -p "$folder"
cp "$page"/* "$folder"
