#!/usr/bin/env python3
"""amalgamate.py FOLDER: writes the core and the font library there as burin.c and burin.h."""

import os
import re
import sys
from functools import cache
from pathlib import Path

sys.dont_write_bytecode = True
from file_scope import defined_names, with_suffix

# `meson dist` says where an archive is being put together, from the files that are committed.
DIST_ROOT = os.environ.get("MESON_PROJECT_DIST_ROOT")
ROOT = Path(DIST_ROOT or Path(__file__).resolve().parent.parent)

# The lists in the meson.build files that are taken, and the folder in them that needs FreeType.
SOURCE_LIST = re.compile(r"\b(?:core|kernel|font|cache)_sources \+?= files\(([^)]*)\)")
OPTIONAL_FOLDER = "freetype"

OWN_INCLUDE = re.compile(r'#include (?:"(?P<private>.*)"|<(?P<public>burin/.*)>)')

PROLOGUE = """\
#if defined(__unix__) && defined(__STRICT_ANSI__) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200809L
#endif

/* Every platform gives the same bytes only if each operation is rounded by itself. */
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "Compile burin.c without -ffast-math: it checks for infinities and NaN."
#elif defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__) && (defined(__FP_FAST_FMAF) || defined(__FP_FAST_FMA))
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#endif

/* Headers bring small functions, of which a given kernel or system leaves some unused. */
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wunused-function"
#endif

#include "burin.h"

#define BURIN_VERSION "{version}"
"""


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def sources() -> list[Path]:
    found = [
        build.parent / name
        for build in (ROOT / "src").rglob("meson.build")
        for names in SOURCE_LIST.findall(read(build))
        for name in re.findall(r"'([^']*\.c)'", names)
    ]
    wanted = [path for path in found if OPTIONAL_FOLDER not in path.relative_to(ROOT).parts]
    # <windows.h> goes last, where its macros can do no harm.
    return sorted(wanted, key=lambda path: ("<windows.h>" in read(path), path))


@cache
def seen_by(path: Path) -> frozenset[Path]:
    """The file itself, and the private headers that it leads to."""
    names = re.findall(r'^#include "(.*)"', read(path), re.MULTILINE)
    return frozenset({path}).union(*(seen_by(ROOT / "src" / name) for name in names))


def without_clashes(paths: list[Path]) -> dict[Path, str]:
    """The text of the sources and their headers. Where two files that never meet in a source define
    one name, the second's gets a suffix, in every file that sees it."""
    texts = {file: read(file) for path in paths for file in seen_by(path)}
    first_definer: dict[str, Path] = {}
    for file in sorted(texts, key=lambda file: (file.suffix != ".h", file)):
        met = frozenset().union(*(seen_by(path) for path in paths if file in seen_by(path)))
        names = defined_names(read(file))
        clashing = {name for name in names if first_definer.setdefault(name, file) not in met}
        for user in texts:
            if clashing and file in seen_by(user):
                texts[user] = with_suffix(texts[user], clashing, f"_{file.parent.name}_{file.stem}")
    return texts


class Joiner:
    """Puts each header in place of the first #include of it."""

    def __init__(self, texts: dict[Path, str]) -> None:
        self.texts = texts
        self.included: set[Path] = set()
        self.public_lines: list[str] = []

    def lines_of(self, path: Path, conditional: bool = False) -> list[str]:
        if path in self.included:
            return []
        if not conditional:  # or it may be wanted again
            self.included.add(path)
        lines = [f"/* ==== {path.relative_to(ROOT).as_posix()} ==== */"]
        depth = -1 if path.suffix == ".h" else 0  # an include guard is no condition
        for line in (self.texts.get(path) or read(path)).splitlines():
            depth += line.startswith("#if") - line.startswith("#endif")
            include = OWN_INCLUDE.match(line)
            if not include:
                lines += [] if line.startswith("#define _POSIX_C_SOURCE") else [line]
            elif include["private"]:
                lines += self.lines_of(ROOT / "src" / include["private"], conditional or depth > 0)
            elif not conditional and depth <= 0:
                header = self.lines_of(ROOT / "include" / include["public"])
                self.public_lines += header
        return lines + [""]


def banner(version: str, use: str) -> str:
    text = f"Burin {version}, made by `./dev amalgamate`. {use}\n\n{read(ROOT / 'LICENSE')}"
    return "/*" + "\n *".join(f" {line}".rstrip() for line in text.splitlines()) + " */\n"


def write(path: Path, lines: list[str]) -> None:
    """Leaves the file whole, whether old or new."""
    draft = path.with_name(path.name + ".new")
    try:
        draft.write_bytes(re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).encode("utf-8"))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def amalgamate(folder: Path) -> None:
    version = re.findall(r"\bversion: '(.*)'", read(ROOT / "meson.build"))[0]
    joiner = Joiner(without_clashes(sources()))
    code = [banner(version, "Compile it as C11."), PROLOGUE.format(version=version)]
    for source in sources():
        code += joiner.lines_of(source)
    folder.mkdir(parents=True, exist_ok=True)
    write(folder / "burin.h", [banner(version, "It goes with burin.c."), *joiner.public_lines])
    write(folder / "burin.c", code)


if __name__ == "__main__":
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        print("usage: ./dev amalgamate FOLDER", file=sys.stderr)
        sys.exit(2)
    try:
        amalgamate(Path(DIST_ROOT or "") / sys.argv[1])
    except OSError as error:
        sys.exit(f"dev: {error.filename}: {error.strerror}")
