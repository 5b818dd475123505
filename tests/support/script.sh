# Sourced by tests written in bash. Leaves them in a scratch folder that goes when they end.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "$*" >&2
    exit 1
}

# Meson counts status 77 as a skip.
needs() {
    for tool; do
        command -v "$tool" >/dev/null || { echo "needs $tool" && exit 77; }
    done
}

# As `ulimit -f`. A build that measures coverage could not save its counts whole, so they go aside.
limit_file_size() {
    ulimit -f "$1" && export GCOV_PREFIX=$scratch/.counts GCOV_ERROR_FILE=/dev/null
}
