# What each job needs, by Debian's names, and installing it.

build_packages=(
    meson ninja-build pkg-config gcc libc6-dev
    libfreetype-dev libstb-dev libharfbuzz-dev libicu-dev libfontconfig-dev libpng-dev
    libjansson-dev libexpat1-dev
)
font_packages=(fonts-noto-cjk fonts-noto-color-emoji fonts-dejavu-core fonts-texgyre)
test_packages=(
    "${build_packages[@]}" "${font_packages[@]}"
    fontconfig libcmocka-dev libharfbuzz-bin libsdl2-dev xvfb xdotool cmake abigail-tools git
    g++ python3-fonttools groff-base fonts-noto-core fonts-liberation pango1.0-tools libcairo2-dev
)
wasm_packages=(clang lld wasi-libc libclang-rt-dev-wasm32 nodejs)
platforms_packages=(
    "${test_packages[@]}" "${wasm_packages[@]}" tcc qemu-user
    gcc-mingw-w64-x86-64-win32 wine wine64
    gcc-aarch64-linux-gnu libc6-dev-arm64-cross
    gcc-s390x-linux-gnu libc6-dev-s390x-cross
    gcc-i686-linux-gnu libc6-dev-i386-cross
    gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
)
# For the tests in the meson suites of these names.
browser_packages=("${wasm_packages[@]}" chromium)
toolkits_packages=(imagemagick love)
bench_packages=(
    "${build_packages[@]}" "${font_packages[@]}" libcmocka-dev libharfbuzz-bin libcairo2-dev
)
lint_packages=("${test_packages[@]}" "${bench_packages[@]}" clang clang-format clang-tidy)
fuzz_packages=("${build_packages[@]}" libcmocka-dev clang libclang-rt-dev)

say() {
    echo "dev: $*" >&2
}

die() {
    say "$@"
    exit 1
}

have() {
    command -v "$1" >/dev/null
}

# Prints those of the packages that are not installed, once each.
missing_packages() {
    local installed
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p')
    printf '%s\n' "$@" | sort -u | grep -vxF "$installed" || true
}

apt_get() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -o DPkg::Lock::Timeout=120 -o Acquire::Retries=3 "$@" </dev/null >/dev/null
}

# Where there is no telling what is installed, the packages are named if the job then fails.
name_packages_on_failure() {
    local names
    names=$(printf '%s\n' "$@" | sort -u | xargs)
    # shellcheck disable=SC2064
    trap "((\$? == 0)) || say 'this job needs what Debian calls: $names'" EXIT
}

need_packages() {
    if ! have dpkg-query || ! have apt-get; then
        name_packages_on_failure "$@"
        return
    fi
    local missing
    read -ra missing <<<"$(missing_packages "$@" | xargs)"
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || have sudo || die "there is no sudo; as root, run: apt-get install ${missing[*]}"

    say "installing ${missing[*]}"
    # One unreachable source fails the update, though the others may have all that is wanted.
    apt_get update || true
    apt_get install -y --no-install-recommends "${missing[@]}" ||
        die "installing failed; as root, run: apt-get install ${missing[*]}"
}
