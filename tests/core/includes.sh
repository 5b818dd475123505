#!/usr/bin/env bash
# includes.sh ROOT: a folder of src/ includes only itself and the folders before it, and no public
# header of a later library. The command includes no folder but its own.
set -euo pipefail
cd "$1"

# Each library's public headers come before its folders.
order=(
    '<base>' '<brush>' '<burin>' '<composite>' '<curve>' '<flatten>' '<outline>' '<path>' '<render>'
    base simd curve overlap outline path flatten raster render image
    '<font>' '<freetype>' '<glyph>' '<paint>' '<style>' '<cache>'
    font font/freetype font/stb style cache preload
    '<opentype>' '<runs>' '<text>'
    text text/fontconfig
    cli/support cli/messages cli/options cli/files cli/picture cli/font
    cli/path cli/text/markup cli/text cli/atlas cli/inspect
    cli/compare/drawing cli/compare/baseline cli/compare/report cli/compare/layout cli/compare
    cli/info cli cli/manual
)
declare -A rank
for i in "${!order[@]}"; do
    rank[${order[i]}]=$i
done

# These are parts of their parent folder, which both calls them and lends them its types.
rank[font/decode]=${rank[font]}
rank[font/color]=${rank[font]}

status=0
complain() {
    echo "$*" >&2
    status=1
}

includes=$(grep -rE --include='*.[ch]' '^ *# *include +("|<burin/)' src)
while IFS=: read -r file line; do
    own=${file#src/}
    own=${own%/*}
    if [[ $line =~ \<burin/(.*)\.h\> ]]; then
        used="<${BASH_REMATCH[1]}>"
    elif [[ $line =~ \"(.*)/[^/]*\" ]]; then
        used=${BASH_REMATCH[1]}
    else
        used=$own
    fi

    if [[ ! ${rank[$own]:-} || ! ${rank[$used]:-} ]]; then
        complain "$file: $line: $own or $used has no place in the order in $0"
    elif ((${rank[$used]} > ${rank[$own]})); then
        complain "$file: $line: $used comes after $own"
    elif [[ $own == cli* && $used != cli* && $used != '<'* ]]; then
        complain "$file: $line: the command may use only the libraries' public headers"
    fi
done <<<"$includes"
exit $status
