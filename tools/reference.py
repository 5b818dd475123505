#!/usr/bin/env python3
"""reference.py [--check]: writes docs/api/ from the public headers, or checks that it is current.

A header's first comment introduces its page. After that, blank lines part its entries: a comment
with the declarations under it. A comment that stands alone opens a section, and its first sentence,
if it is short, is the section's title.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADERS = ROOT / "include" / "burin"
PAGES = ROOT / "docs" / "api"

NOTICE = "<!-- Made from include/burin by `./dev reference`. Edit the headers, not this page. -->"
INTRODUCTION = """\
# API reference

There is a page for each public header. Read [`base.h`](base.md) first: its conventions on
ownership, NULL and threads hold wherever a function's own comment is silent. What is marked
"Since: 0.2" is not in version 0.1. [Embedding Burin](../embedding.md) is the guide to start from.
"""
LONGEST_TITLE = 4  # words

COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
SCAFFOLDING = re.compile(
    r"^(#ifdef __cplusplus\n.*\n#endif|#(ifndef|define) BURIN_\w+_H|#include .*|/\* clang-format .*)\n",
    re.MULTILINE,
)
FUNCTION = re.compile(r"^BURIN_API\b[^(;]*?(\w+)\(", re.MULTILINE)
OTHER_NAME = re.compile(
    r"^(?:#define (\w+)|typedef (?:struct|enum) (\w+)|typedef [^(;]*\(\*(\w+)\))", re.MULTILINE
)
IN_PROSE = re.compile(
    r"`[^`]*`|<burin/(?P<header>\w+)\.h>"
    r"|(?P<name>\b(?:burin|BURIN|FT|hb)_\w+\*?|\b_[a-z]\w+|\b[A-Z]+(?:_[A-Z]+)+\b)|[*_<]"
)


@dataclass
class Entry:
    comment: str
    code: str

    def functions(self) -> list[str]:
        return FUNCTION.findall(self.code)

    def names(self) -> list[str]:
        others = ["".join(groups) for groups in OTHER_NAME.findall(self.code)]
        return list(dict.fromkeys(self.functions() + others))

    def anchor(self) -> str:
        return "-".join(self.names()).lower()


@dataclass
class Header:
    name: str
    opening: str
    entries: list[Entry]


def take_comment(text: str) -> Entry:
    match = COMMENT.match(text)
    if not match:
        return Entry("", text)
    comment = re.sub(r"^ \* ?", "", match[0][2:-2].strip(), flags=re.MULTILINE)
    return Entry(comment, text[match.end() :].strip("\n"))


def read_header(path: Path) -> Header:
    whole = take_comment(path.read_text(encoding="utf-8"))
    body = SCAFFOLDING.sub("", whole.code.removesuffix("#endif"))
    # A blank line within a struct or an enum is followed by an indented one.
    entries = [take_comment(part) for part in re.split(r"\n\n+(?=\S)", body.strip()) if part]
    if "\n    " not in whole.comment:
        sys.exit(f"{path.name} does not open with an example")
    for entry in entries:
        if entry.functions() and not entry.comment:
            sys.exit(f"{path.name}: {entry.functions()[0]} has no comment")
    return Header(path.stem, whole.comment, entries)


def as_markdown(comment: str, links: dict[str, str]) -> str:
    def marked_up(match: re.Match[str]) -> str:
        if match["header"]:
            return f"[`{match[0]}`]({match['header']}.md)"
        if match["name"] in links:
            return f"[`{match[0]}`]({links[match[0]]})"
        if match["name"]:
            return f"`{match[0]}`"
        return match[0] if match[0].startswith("`") else "\\" + match[0]

    def paragraph(text: str) -> str:
        if text.startswith("    "):
            return "```c\n" + re.sub(r"^    ", "", text, flags=re.MULTILINE) + "\n```"
        return IN_PROSE.sub(marked_up, text)

    return "\n\n".join(paragraph(text) for text in comment.split("\n\n") if text)


def section(comment: str, links: dict[str, str]) -> list[str]:
    title, *rest = re.split(r"[.:](?:\s+|$)", comment, maxsplit=1)
    if len(title.split()) > LONGEST_TITLE:
        return [as_markdown(comment, links)]
    return [f"## {title}", as_markdown("".join(rest), links)]


def joined(blocks: list[str]) -> str:
    return "\n\n".join(block.strip("\n") for block in [NOTICE, *blocks] if block) + "\n"


def header_page(header: Header, links: dict[str, str]) -> str:
    blocks = [f"# `<burin/{header.name}.h>`", as_markdown(header.opening, links)]
    for entry in header.entries:
        if not entry.code:
            blocks += section(entry.comment, links)
            continue
        code = re.sub(r"^BURIN_API ", "", entry.code, flags=re.MULTILINE)
        if entry.functions():  # their further lines were aligned after that word
            code = re.sub(r"^ {10}(?=\s*\w)", "", code, flags=re.MULTILINE)
        blocks += [
            "### " + ", ".join(f"`{name}`" for name in entry.names()),
            f"```c\n{code}\n```",
            as_markdown(entry.comment, links),
        ]
    return joined(blocks)


def index_page(headers: list[Header], links: dict[str, str]) -> str:
    blocks = [INTRODUCTION]
    for header in headers:
        functions = [name for entry in header.entries for name in entry.functions()]
        blocks += [
            f"## [`<burin/{header.name}.h>`]({header.name}.md)",
            as_markdown(header.opening.split("\n\n")[0], links),
            ",\n".join(f"[`{name}`]({links[name]})" for name in functions),
        ]
    return joined(blocks)


def make_pages() -> dict[str, str]:
    headers = [read_header(path) for path in sorted(HEADERS.glob("*.h"))]
    links = {
        name: f"{header.name}.md#{entry.anchor()}"
        for header in headers
        for entry in header.entries
        for name in entry.names()
    }
    pages = {f"{header.name}.md": header_page(header, links) for header in headers}
    return pages | {"README.md": index_page(headers, links)}


def main(arguments: list[str]) -> None:
    if arguments not in ([], ["--check"]):
        sys.exit("usage: ./dev reference [--check]")
    wanted = make_pages()
    present = {path.name: path.read_text(encoding="utf-8") for path in PAGES.glob("*.md")}
    stale = sorted(name for name in wanted | present if wanted.get(name) != present.get(name))
    if arguments and stale:
        sys.exit(f"docs/api is behind the headers ({', '.join(stale)}); run ./dev reference")
    PAGES.mkdir(exist_ok=True)
    for name in stale:
        if name in wanted:
            (PAGES / name).write_text(wanted[name], encoding="utf-8")
        else:
            (PAGES / name).unlink()


if __name__ == "__main__":
    main(sys.argv[1:])
