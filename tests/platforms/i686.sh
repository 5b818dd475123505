#!/usr/bin/env bash
# Under qemu, 32-bit x86 gives the same bytes, given SSE2's arithmetic in place of x87's.
source "$(dirname "$0")/common.sh"
needs i686-linux-gnu-gcc qemu-i386

build_two_files i686-linux-gnu-gcc -O1 -msse2 -mfpmath=sse -static "${warnings[@]}"
same_bytes sse2 23 qemu-i386 digests
qemu-i386 files
