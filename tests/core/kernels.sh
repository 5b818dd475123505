#!/usr/bin/env bash
# kernels.sh RECORDER REPLAYER STEP KERNEL...: each kernel gives the bytes of the scalar one.
set -euo pipefail
recorder=$1 replayer=$2 step=$3

recording=$(mktemp)
trap 'rm -f "$recording"' EXIT
BURIN_SIMD=scalar "$recorder" "$recording" "$step"
for kernel in "${@:4}"; do
    [[ $kernel != scalar ]] || continue
    # 77: this processor lacks the kernel.
    BURIN_SIMD=$kernel "$replayer" "$recording" "$kernel" || [[ $? == 77 ]]
done

# A recording ends with a digest, so this one must be found to differ.
"$recorder" "$recording" 5000
printf 'spoiled!' | dd of="$recording" bs=1 seek=$(($(wc -c <"$recording") - 8)) conv=notrunc 2>/dev/null
report=$(BURIN_SIMD=scalar "$replayer" "$recording" scalar 2>&1) && exit 1
[[ $report == *' 1 differ'* ]]
