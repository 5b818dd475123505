#!/usr/bin/env bash
# target.sh BURIN: descriptors are written through, and a file that is replaced stays the same file
# to its owner, its other names and its folder.
burin=$(realpath "$1")
source "$(dirname "$0")/../../support/script.sh"

draw() {
    "${bound[@]}" "$burin" path 'M0 0a20 20 0 1 0 1 0z' -o "$1"
}

holds() { # FILE [PREFIX]
    cmp "$1" <(printf %s "${2:-}" && cat "$scratch/expected") || fail "line ${BASH_LINENO[0]}: $1 is wrong"
}

bound=()
draw expected
mkdir out && cd out

exec 5<>gone && rm gone
draw /dev/fd/5
holds /dev/fd/5
[[ -z $(ls -A) ]] || fail "left behind: $(ls -A)"

ln -s /dev/stdout link
ln -s /dev/fd folder
names=(/dev/fd/1 /dev/stdout /dev/stderr link folder/1 //dev/./fd/6)
[[ ! -d /proc/self ]] || names+=(/proc/self/fd/1 "/proc/$$/fd/6")
exec 6>>log
for name in "${names[@]}"; do
    printf earlier >log
    draw "$name" >>log 2>&1
    holds log earlier
done

for descriptor in 7 8; do
    ! draw /dev/fd/$descriptor 7<log 2>../message || fail "wrote to descriptor $descriptor"
    grep -q 'not open for writing' ../message || fail "$(<../message)"
done
holds log earlier

# The earlier file is shorter than the picture, and then longer.
for size in 5 5000; do
    head -c $size /dev/zero >first && ln -f first second
    draw first
    holds second
done
printf earlier >first
! (limit_file_size 0 && draw first) 2>/dev/null || fail "wrote past the limit"
[[ $(<second) == earlier ]] || fail "a failure has changed the linked file"

echo earlier >private && chmod 640 private
((EUID != 0)) || chown 12:34 private
before=$(stat -c '%u %g %a' private)
draw private
holds private
[[ $(stat -c '%u %g %a' private) == "$before" ]] || fail "the owner or the mode has changed"

# Root is bound as others are only once it gives up its rights.
if ((EUID == 0)); then
    needs setpriv
    bound=(setpriv '--inh-caps=-dac_override,-chown' '--bounding-set=-dac_override,-chown')
    echo earlier >private && chmod 666 private
    draw private
    holds private
    [[ $(stat -c '%u %g' private) == '12 34' ]] || fail "another's file has changed hands"
fi
mkdir locked spool && echo earlier >locked/file && chmod a-w locked
TMPDIR=spool draw locked/file
chmod u+w locked
holds locked/file
[[ -z $(find . -name '.burin-*') ]] || fail "a temporary file is left"
