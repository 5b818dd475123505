#!/usr/bin/env bash
# imgui.sh JUDGE EXAMPLE: types into the Dear ImGui example on an X server of its own.
example=$(realpath "$2")
source "$(dirname "$0")/common.sh"
source "$root/tests/support/display.sh"

"$example" "$inter" &
program=$!
xdotool search --sync --onlyvisible --name '^Burin$' windowfocus --sync

# ImGui's size of 48 is from ascender to descender, which in Inter is 3,408 units of an em's 2,816.
size=$(awk 'BEGIN { printf "%.9f", 48 * 2816 / 3408 }')
shows_letters() {
    cp Xvfb_screen0 screen.xwd
    is_exact screen.xwd "$size" >verdict
}

! shows_letters || fail "the letters are found before they are typed"
for _ in $(seq 20); do
    # Keys are lost until the first frames have given the field the focus.
    xdotool key ctrl+a && xdotool type "$spaced" && sleep 0.5
    ! shows_letters || break
done
shows_letters || fail "the window does not show the letters: $(<verdict)"
cat verdict

xdotool keydown Escape
wait "$program"

status=0
"$example" "$root/README.md" 2>message || status=$?
((status == 1)) && grep -q 'cannot be opened' message || fail "no font gave $status: $(<message)"
