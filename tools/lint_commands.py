"""lint_commands.py BUILD: writes BUILD/lint/compile_commands.json, for clang-tidy.

clang-tidy reads a file once for each command that compiles it, so repeats are dropped. Kernels
differ only by having one lane or several, and one of them is enough to bring in the header of each
wide instruction set, whose intrinsics take a second to read."""

import json
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# What no meson target compiles.
OTHERS = {
    "examples/web/glue.c": ["-Iinclude"],
    "tests/platforms/cortex-m/board.c": ["--target=thumbv7em-none-eabi", "-ffreestanding"],
    "tests/platforms/cortex-m/glyph.c": ["-Iinclude", "-Iinclude/burin"],
}

build = Path(sys.argv[1])
kept: dict[tuple[str, str], dict[str, object]] = {}
for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
    isa = "".join(re.findall(r"-DBURIN_ISA=(\w+)", entry["command"]))
    if not isa.startswith("avx") or entry["file"].endswith("/accumulate.c"):
        kept.setdefault((entry["file"], isa), entry)
for file, flags in OTHERS.items():
    arguments = ["clang", "-Wall", "-Wextra", "-Werror", *flags, "-c", file]
    kept[file, ""] = {"directory": str(ROOT), "file": file, "arguments": arguments}
(build / "lint").mkdir(exist_ok=True)
(build / "lint" / "compile_commands.json").write_text(json.dumps(list(kept.values())))
