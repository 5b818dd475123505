#!/usr/bin/env bash
# Under qemu, 64-bit Arm gives the same bytes with NEON.
source "$(dirname "$0")/common.sh"
needs aarch64-linux-gnu-gcc qemu-aarch64

cross_build aarch64 -Ddefault_library=static
same_bytes neon 1 qemu-aarch64 -cpu cortex-a72 -L /usr/aarch64-linux-gnu build/tests/core/digests
