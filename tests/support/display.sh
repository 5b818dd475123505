# Sourced after script.sh. Starts an X server of 640 × 400 pixels, whose screen is the file
# Xvfb_screen0, with no pointer on it. It ends with the test, and so do the test's other jobs.
needs Xvfb xdotool

mkfifo display
Xvfb -displayfd 3 -nolisten tcp -noreset -nocursor -screen 0 640x400x24 -fbdir . 3>display &
server=$!
trap 'kill $(jobs -p) 2>/dev/null; wait "$server"; rm -rf "$scratch"' EXIT
read -r number <display
export DISPLAY=:$number XDG_SESSION_TYPE=x11
unset WAYLAND_DISPLAY
