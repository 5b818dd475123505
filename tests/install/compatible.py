#!/usr/bin/env python3
"""compatible.py RELEASED.abi CURRENT.abi: a program linked against the first runs on the second.

abidiff cannot tell: it reports every struct that grows, and suppressing that hides its other
changes. Here functions keep their types, enumerators their values and members their places. A
struct may grow only if it starts with its size, or if callers only ever read it through a pointer.
"""

import re
import sys
from pathlib import Path
from xml.etree import ElementTree

HEADERS = (Path(__file__).resolve().parents[2] / "include" / "burin").glob("*.h")
OPEN_STRUCTS = re.findall(r"struct (\w+) \{", "".join(h.read_text("utf-8") for h in HEADERS))


class Description:
    def __init__(self, path):
        root = ElementTree.parse(path).getroot()
        self.types = {}
        for element in root.iter():
            if element.get("id") and (element.get("id") not in self.types or len(element)):
                self.types[element.get("id")] = element
        self.functions = {
            f.get("name"): f for f in root.iter("function-decl") if f.get("elf-symbol-id")
        }

    def type_of(self, element):
        """Looks through typedefs and qualifiers."""
        found = self.types[element.get("type-id")]
        return self.type_of(found) if found.tag in ("typedef-decl", "qualified-type-def") else found


def differences(released, current):
    seen = set()

    def compare_struct(old, new, where, is_only_read):
        old_members, new_members = old.findall("data-member"), new.findall("data-member")
        if not old_members or where not in OPEN_STRUCTS:
            return
        may_grow = is_only_read or old_members[0][0].get("name") == "size"
        old_size = int(old.get("size-in-bits"))
        added = new_members[len(old_members) :]
        if len(new_members) < len(old_members) or (added and not may_grow):
            yield f"{where} has other members"
        if added and not is_only_read and int(added[0].get("layout-offset-in-bits")) < old_size:
            yield f"{where} grew into its padding"
        for a, b in zip(old_members, new_members):
            name = a[0].get("name")
            if a.attrib != b.attrib or name != b[0].get("name"):
                yield f"{where}.{name} moved"
            yield from compare(a[0], b[0], f"{where}.{name}")

    def compare(old_user, new_user, where, is_only_read=False):
        old, new = released.type_of(old_user), current.type_of(new_user)
        if (old, new, is_only_read) in seen:
            return
        seen.add((old, new, is_only_read))
        if old.tag != new.tag:
            yield f"{where} is another kind of type"
        elif old.tag == "class-decl":
            yield from compare_struct(old, new, old.get("name"), is_only_read)
        elif old.tag == "enum-decl":
            values = [enumerator.attrib for enumerator in new.iter("enumerator")]
            yield from (f"{e.get('name')} changed" for e in old.iter("enumerator") if e.attrib not in values)
        elif old.tag == "function-type":
            yield from compare_function(old, new, where)
        elif old.get("size-in-bits") != new.get("size-in-bits") or old.get("name") != new.get("name"):
            yield f"{where} has another type"
        elif old.get("type-id"):
            yield from compare(old, new, where, old_user.tag == "return")

    def compare_function(old, new, where):
        if len(old) != len(new):
            yield f"{where} has other parameters"
        for a, b in zip(old, new):
            yield from compare(a, b, where)

    for name, function in released.functions.items():
        if name in current.functions:
            yield from compare_function(function, current.functions[name], name)
        else:
            yield f"{name} is gone"


old_description = Description(sys.argv[1])
assert old_description.functions
sys.exit("\n".join(differences(old_description, Description(sys.argv[2]))) or None)
