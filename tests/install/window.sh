#!/usr/bin/env bash
# window.sh WINDOW SCREENSHOT: types into the window example on an X server of its own.
window=$(realpath "$1") screenshot=$(realpath "$2")
source "$(dirname "$0")/common.sh"
source "$root/tests/support/display.sh"
font=$root/fonts/NotoSans-Regular.ttf

SDL_VIDEODRIVER=x11 SDL_RENDER_DRIVER=software SDL_FRAMEBUFFER_ACCELERATION=0 \
    XMODIFIERS=@im=none DBUS_SESSION_BUS_ADDRESS=disabled: DBUS_SYSTEM_BUS_ADDRESS=disabled: \
    "$window" "$font" &
program=$!

# shows SIZE TEXT CARET
shows() {
    "$screenshot" Xvfb_screen0 "$font" "$@"
}

soon_shows() {
    for _ in $(seq 200); do
        shows "$@" >verdict && cat verdict && return
        sleep 0.1
    done
    fail "the window does not show '$2': $(<verdict)"
}

soon_shows 32 '' 0
xdotool search --name '^Burin$' windowfocus --sync

text='The quick brown fox jumps over the lazy dog, twice'
xdotool type "$text"
soon_shows 32 "$text" ${#text}
! shows 32 "${text/fox/fix}" ${#text} || fail "a wrong letter goes unnoticed"

xdotool key Left Left Left Left Left BackSpace BackSpace Delete
text=${text/, t/}
soon_shows 32 "$text" 43

xdotool key ctrl+equal ctrl+equal
soon_shows 50 "$text" 43

xdotool mousemove 17 40 click 1 mousemove 639 399 key Return
soon_shows 50 $'\n'"$text" 1

xdotool key Escape
wait "$program"
