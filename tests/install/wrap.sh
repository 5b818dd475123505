#!/usr/bin/env bash
# Builds and installs a project that fetches Burin from a git URL, then removes all source.
source "$(dirname "$0")/common.sh"
needs git

make_checkout
mkdir -p project/subprojects
cp "$root/examples/shortest.c" project
cat >project/subprojects/burin.wrap <<END
[wrap-git]
url = file://$PWD/checkout
revision = main

[provide]
dependency_names = burin, burin-font, burin-text
END
cat >project/meson.build <<END
project('shortest', 'c')
executable('shortest', 'shortest.c', dependencies: dependency('burin-text'), install: true)
END
configure build project --prefix="$PWD/prefix" --force-fallback-for=burin
meson install -C build
rm -rf checkout project build

check_installed "$PWD/prefix" prefix/bin/shortest
