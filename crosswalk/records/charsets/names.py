"""One name for each encoding, however it was spelled."""

import codecs
import re

from crosswalk.errors import InputError

UTF8 = "utf-8"
ISO5426 = "iso5426"
MARC8 = "marc8"
# Windows text that a program took for DOS text and converted to Windows a second time.
CP1252_VIA_CP850 = "cp1252-via-cp850"
_ALIASES = {
    "iso5426": ISO5426,
    "marc8": MARC8,
    "ansel": MARC8,
    "utf8sig": UTF8,
    "ansi": "cp1252",
    "cp1252viacp850": CP1252_VIA_CP850,
}


def canonical_name(name: str) -> str:
    if alias := _ALIASES.get(re.sub("[^a-z0-9]", "", name.lower())):
        return alias
    try:
        # Refuses codecs such as base64 and idna, which are not character sets.
        b"\xff".decode(name.strip(), "replace")
        found = codecs.lookup(name.strip()).name
        if found.endswith("escape") or found == "punycode":
            raise LookupError(found)
        return found
    except (LookupError, ValueError):
        examples = "utf-8, iso5426, marc8, cp1252, cp1251 or koi8-r"
        raise InputError(f"unknown encoding '{name}'; give a name such as {examples}") from None
