#!/usr/bin/env bash
# output.sh BURIN: when writing fails or is interrupted, earlier files stay and no other is left.
source "$(dirname "$0")/../commands.sh"
needs setpriv mkfifo

has() {
    [[ " ${commands[*]} " == *" $1 "* ]]
}

snapshot() {
    find out -print -type f -exec cksum {} + | sort
}

# Starts the folder `out` afresh with these files, which may be in its subfolder `far`.
earlier() {
    rm -rf out && mkdir -p out/far
    for name; do
        echo earlier >"out/$name"
    done
    before=$(snapshot)
}

unchanged() {
    [[ $(snapshot) == "$before" ]] || fail "$*: the folder has changed, to" "$(snapshot)"
}

fails_with() { # STATUS MESSAGE COMMAND...
    local status=0 error
    error=$("${@:3}" 2>&1 >/dev/null) || status=$?
    ((status == $1)) || fail "${*:3}: status $status, not $1"
    [[ $error != *$'\n'* && $error == *"$2"* ]] || fail "${*:3}: $error"
    unchanged "${@:3}"
}

refuses() { # CAUSE COMMAND...
    fails_with 1 "cannot write: $1" "${@:2}"
}

spares_input() { # ARGUMENT...
    before=$(snapshot)
    fails_with 2 'is also an input' "$burin" "$@"
}

# Each of these runs the command in some trouble. A limit on the size of files fails a write
# part-way just as a full disk does, and needs no file system of its own.
with_room() { # KIBIBYTES ARGUMENT...
    (limit_file_size "$1" && exec "$burin" "${@:2}")
}

to_full_device() {
    "$burin" "$@" >/dev/full
}

mkfifo pipe
to_closed_pipe() {
    # shellcheck disable=SC2094
    (exec 3<>pipe >pipe 3<&- && exec "$burin" "$@")
}

# Permissions bind root only once it gives up the right to override them.
bound=()
((EUID != 0)) || bound=(setpriv --inh-caps=-dac_override --bounding-set=-dac_override)
with_read_only() { # PATH ARGUMENT...
    local status=0
    chmod a-w "$1"
    "${bound[@]}" "$burin" "${@:2}" || status=$?
    chmod u+w "$1"
    return $status
}

# The arguments write over 1 KiB to the first of the earlier files.
keeps_files() { # FILE ARGUMENT...
    refuses 'File too large' with_room 1 "${@:2}"
    refuses 'Permission denied' with_read_only "out/$1" "${@:2}"

    # Without the trouble, they do replace it.
    "$burin" "${@:2}" >/dev/null
    (($(wc -c <"out/$1") > 1024)) || fail "${*:2}: did not write $1"
}

notices_stdout() {
    earlier
    refuses 'No space left on device' to_full_device "$@"
    refuses 'Broken pipe' to_closed_pipe "$@"
}

writes_safely() { # FORMAT ARGUMENT...
    notices_stdout "${@:2}" -O "$1"
    refuses 'its folder does not exist' "$burin" "${@:2}" -o "out/missing/a.$1"
    refuses 'File too large' with_room 1 "${@:2}" -o "out/new.$1"
    refuses 'Permission denied' with_read_only out "${@:2}" -o "out/new.$1"
    earlier "a.$1"
    keeps_files "a.$1" "${@:2}" -o "out/a.$1"
}

# The arguments take many seconds. The signal comes once a temporary file is there.
survives() { # SIGNAL ARGUMENT...
    env --default-signal "$burin" "${@:2}" >/dev/null &
    local job=$! status=0
    until compgen -G 'out/.burin-*' >/dev/null; do
        kill -0 $job || fail "${*:2}: ended before it could be interrupted"
        sleep 0.01
    done
    kill -s "$1" $job
    wait $job 2>/dev/null || status=$?
    ((status == 128 + $(kill -l "$1"))) || fail "${*:2}: status $status after SIG$1"
    unchanged "${*:2}, after SIG$1"
}

disc='M0 0a90 90 0 1 0 1 0z'
writes_safely png path "$disc"
writes_safely pgm path "$disc"
writes_safely png inspect g -s 8
notices_stdout info
notices_stdout --help

for signal in INT TERM HUP; do
    earlier a.png
    survives $signal path "$disc" --scale 150 --foreground red --mode lcd -o out/a.png
done

earlier
echo "$disc" >out/path
spares_input path --path-file out/path -o out/./path
font=$root/fonts/NotoSans-Regular.ttf
cp "$font" out/font
spares_input inspect g -f out/font -o out/font

# A link is followed, and the file behind it is kept like any other.
earlier far/a.png
ln -s far/a.png out/link.png
before=$(snapshot)
keeps_files far/a.png path "$disc" -o out/link.png
[[ -L out/link.png ]] || fail "the link is replaced"

# A named pipe is written directly; here its reader leaves early.
earlier
head -c 1 pipe >/dev/null &
refuses 'Broken pipe' "$burin" path "$disc" --scale 10 -O pgm -o pipe
[[ -p pipe ]] || fail "the pipe is replaced"

if has text; then
    for format in png svg json; do
        writes_safely $format text 'Sphinx of black quartz, judge my vow'
    done
    printf '{"text": "W", "output": "out/%s.png"}\n' a b >batch.jsonl
    earlier a.png b.png
    survives INT text --batch batch.jsonl -s 16000 --foreground red --mode lcd
fi

# An atlas and its JSON are replaced together or not at all.
if has atlas; then
    earlier a.png a.json
    refuses 'Permission denied' with_read_only out/a.json atlas -o out/a.png
    keeps_files a.png atlas -o out/a.png
    earlier strings.json
    spares_input atlas --text-file out/strings.json -o out/strings.png
fi

if has compare; then
    notices_stdout compare --text a --sizes 12
    earlier a.png
    keeps_files a.png compare --text abc --sizes 48 --diff out/a.png

    cp "$font" out/font
    spares_input compare -f out/font --text a --diff out/font

    earlier
    refuses 'File too large' with_room 1 compare --text abcdef --sizes 48 --save out/baseline
    "$burin" compare --text a --sizes 12 --save out >/dev/null
    spares_input compare --against out --diff out/baseline.jsonl
    survives INT compare --sizes 500,600,700 --save out
    keeps_files "$(find out -type f -printf %P)" compare --text abcdef --sizes 48 --save out
fi
