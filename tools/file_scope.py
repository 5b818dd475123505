"""Finds and changes the names that a C file keeps to itself, so that files can be joined.

It reads tokens, not C. That is enough for code in this project's style, and a name that it gets
wrong stops the compiler."""

import re
from typing import Iterator, NamedTuple

TOKEN = re.compile(
    r"""(?P<skipped>/\*.*?\*/|//[^\n]*|\#include[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')
      | (?P<directive>^\#) | \\\n | \n | -> | \w+ | \S""",
    re.DOTALL | re.MULTILINE | re.VERBOSE,
)


class Name(NamedTuple):
    text: str
    start: int
    role: str  # "definition" at file scope, "member" of a struct, or "use"


def role_of(name: str, before: list[str], after: str, inside: list[str]) -> str:
    """`inside` lists the open brackets, with "struct", "enum" or "=" for what those begin."""
    is_pointer_to_function = before[-2:] == ["(", "*"] and after == ")"
    place = inside[:-1] if is_pointer_to_function else inside
    declared = is_pointer_to_function or after in ("(", "[", "=", ";", ",", ":")
    if before[-1] in (".", "->") or (place[-1:] == ["struct"] and declared and after != "("):
        return "member"
    if inside == ["enum"] and before[-1] in ("{", ","):
        return "definition"
    is_macro_or_keyword = after == "(" and (name.isupper() or name.startswith("_"))
    return "definition" if not place and declared and not is_macro_or_keyword else "use"


def opened_by(bracket: str, before: list[str]) -> str:
    if bracket == "{" and "enum" in before[-2:]:
        return "enum"
    return "struct" if bracket == "{" and {"struct", "union"} & set(before[-2:]) else bracket


def names(code: str) -> Iterator[Name]:
    tokens = [token for token in TOKEN.finditer(code) if not token["skipped"]]
    before = ["", ""]
    inside: list[str] = []
    in_directive = False
    for token, following in zip(tokens, tokens[1:]):
        text = token[0]
        in_directive = bool(token["directive"]) or (in_directive and text != "\n")
        if text.isidentifier():
            if before[-2:] == ["#", "define"]:
                role = "definition"
            else:
                role = role_of(text, before, following[0], ["#"] if in_directive else inside)
            yield Name(text, token.start(), role)
        elif in_directive:
            pass
        elif text in ("{", "(", "[") or (text == "=" and not inside):
            inside.append(opened_by(text, before))
        elif text in ("}", ")", "]") or (text in (";", ",") and inside == ["="]):
            del inside[-1:]
        if not text.isspace():
            before = [before[-1], text]


def defined_names(code: str) -> set[str]:
    """Leaves out those that files share: the libraries' and the system's."""
    found = {name.text for name in names(code) if name.role == "definition"}
    return {name for name in found if not name.lower().startswith(("burin_", "_"))}


def with_suffix(code: str, wanted: set[str], suffix: str) -> str:
    ends = [
        name.start + len(name.text)
        for name in names(code)
        if name.text in wanted and name.role != "member"
    ]
    return suffix.join(code[start:end] for start, end in zip([0, *ends], [*ends, len(code)]))
