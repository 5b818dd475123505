#!/usr/bin/env bash
# Runs the tests of shared fonts, outlines and surfaces under ThreadSanitizer.
source "$(dirname "$0")/common.sh"

configure build "$root" -Db_sanitize=thread -Db_lundef=false -Dc_args=-g1 \
    -D{text,cli,examples}=disabled -Ddefault_library=static "-D$few_kernels"
tests=(tests/font/test-font-threads tests/cache/test-threads)
ninja -C build "${tests[@]}"

# Older sanitizers cannot cope with the widest address randomization, where it can be turned off.
fixed=(setarch "$(uname -m)" -R)
"${fixed[@]}" true 2>/dev/null || fixed=(env)
for test in "${tests[@]}"; do
    TSAN_OPTIONS=halt_on_error=1 "${fixed[@]}" "build/$test"
done
