#!/usr/bin/env bash
# Under qemu, a big-endian machine gives the same bytes.
source "$(dirname "$0")/common.sh"
needs s390x-linux-gnu-gcc qemu-s390x

build_two_files s390x-linux-gnu-gcc -O2 -static "${warnings[@]}"
same_bytes scalar 23 qemu-s390x digests
qemu-s390x files
