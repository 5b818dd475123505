#!/usr/bin/env bash
# docs/cli.md names every option of burin text, inspect and info, and its gallery can be redrawn.
set -euo pipefail

docs=$(dirname "$(readlink -f "$0")")/../../../docs
options=$(for command in text inspect info; do "$1" $command --help; done | grep -E '^  -' | cut -c3- | sed 's/  .*//' | grep -oE -- '--[a-z-]+')
for option in $options; do
    grep -qE -- "^\| [^|]*\`$option[\` ]" "$docs/cli.md" || { echo "cli.md lacks $option"; exit 1; }
done

[[ $("$1" text 中😀 -O json 2>&1) != *'in none of the fonts'* ]] || exit 77
[[ $("$1" info "$docs/../fonts/Honk-Latin.woff2" 2>&1) != *'built without Brotli'* ]] || exit 77
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
"$docs/gallery.sh" "$1" "$folder"
for picture in banner.png overlaps-{cuts,nonzero,evenodd}.png $(sed -n 's|^!\[.*\](images/\(.*\))$|\1|p' "$docs/cli.md" "$docs/overlaps.md"); do
    [[ -s $folder/$picture && -s $docs/images/$picture ]] || { echo "$picture is missing"; exit 1; }
done
