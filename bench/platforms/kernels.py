#!/usr/bin/env python3
"""kernels.py FREETYPE FOLDER: the speed of burin.c's kernels, WebAssembly's among them, beside that
of native FreeType. FREETYPE is draw.c built for it, and the other programs are built in FOLDER."""

import statistics
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FONTS = ["NotoSans-Regular.ttf", "Cantarell-Regular.otf", "Inter-roman.var.ttf"]
SIZES = ["8", "16", "64", "256", "1024"]
ROUNDS = 9

WASM = ["clang", "--target=wasm32-wasi"]
BUILDS = {
    "gcc": ["gcc"],
    "gcc, portable": ["gcc", "-DBURIN_PORTABLE"],
    "clang, portable": ["clang", "-DBURIN_PORTABLE"],
    "gcc, portable, never vectorized": ["gcc", "-DBURIN_PORTABLE", "-fno-tree-vectorize"],
    "WebAssembly, SIMD128": [*WASM, "-msimd128"],
    "WebAssembly, portable": WASM,
}

# Without its first, quick compiler, node runs from the start the code that it would settle on.
NODE = ["node", "--no-warnings", "--no-liftoff", "--experimental-wasi-unstable-preview1"]


def build(folder: Path, number: int, compiler: list[str]) -> list[str]:
    """Gives the command that runs the program."""
    program = str(folder / f"draw-{number}")
    sources = [folder / "burin.c", ROOT / "bench/platforms/draw.c", ROOT / "bench/common/timer.c"]
    flags = ["-O2", "-DTWO_FILES", f"-I{folder}", f"-I{ROOT}/bench", f"-I{ROOT}/include"]
    subprocess.run([*compiler, *flags, *sources, "-lm", "-o", program], check=True)
    is_wasm = compiler[:2] == WASM
    return [*NODE, str(ROOT / "tests/platforms/wasi.mjs"), program] if is_wasm else [program]


def microseconds(command: list[str], font: str) -> list[float]:
    printed = subprocess.check_output([*command, font, *SIZES], cwd=ROOT / "fonts")
    return [float(word) for word in printed.split()]


def print_speeds(freetype: list[str], commands: dict[str, list[str]]) -> None:
    """The programs take turns, and the best round counts: a machine's speed differs more
    between processes than within one, and only ever by slowing."""
    print("Finished outline to bitmap: times FreeType's speed, geometric mean of the fonts\n")
    print("| burin.c built by |", " | ".join(f"{size} px" for size in SIZES), "|")
    print("| --- |" + " ---: |" * len(SIZES))
    everyone = {"FreeType": freetype, **commands}
    rounds = [
        {(name, font): microseconds(everyone[name], font) for font in FONTS for name in everyone}
        for _ in range(ROUNDS)
    ]

    def best(name: str, column: int) -> float:
        times = [min(r[name, font][column] for r in rounds) for font in FONTS]
        return statistics.geometric_mean(times)

    for name in commands:
        speeds = [best("FreeType", i) / best(name, i) for i in range(len(SIZES))]
        print(f"| {name} |", " | ".join(f"{speed:.2f}×" for speed in speeds), "|")


if __name__ == "__main__":
    peer, place = (Path(argument).resolve() for argument in sys.argv[1:])
    subprocess.run([sys.executable, ROOT / "tools/amalgamate.py", place], check=True)
    built = {name: build(place, number, BUILDS[name]) for number, name in enumerate(BUILDS)}
    print_speeds([str(peer)], built)
