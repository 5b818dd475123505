#!/usr/bin/env bash
# Runs the test of shared fonts and outlines under ThreadSanitizer.
source "$(dirname "$0")/common.sh"

configure build "$root" -Db_sanitize=thread -Db_lundef=false -Ddebug=true -Dexamples=disabled
ninja -C build tests/font/test-font-threads

# Older sanitizers cannot cope with the widest address randomization, where it can be turned off.
fixed=(setarch "$(uname -m)" -R)
"${fixed[@]}" true 2>/dev/null || fixed=(env)
TSAN_OPTIONS=halt_on_error=1 "${fixed[@]}" build/tests/font/test-font-threads
