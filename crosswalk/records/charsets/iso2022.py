"""MARC-8 and ISO 5426. Both put an accent before its letter, and reach other scripts by ISO 2022 escapes.

pymarc's MARC-8 tables are used but not its decoder, which turns what it cannot read into a space and
prints to standard error.
"""

import codecs
import re
import unicodedata
from collections.abc import Mapping
from functools import cache

from crosswalk.records.charsets.names import MARC8

UNKNOWN = "\ufffd"
# A set is known by the last byte of the escape that selects it.
ASCII, ANSEL, EXTENDED_LATIN, EAST_ASIAN = b"BEP1"

# ISO 5426 from A0 to FF, sixteen positions a line; ? is unassigned. The accents fill C0 to DF.
_ISO5426_ROWS = (
    "?¡„£$¥†§′‘“«♭©℗®"
    "ʻʼ‚???‡·″’”»♯ʹʺ¿"
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
    "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d?\u0360\ufe21\ufe23"
    "?ÆĐ???Ĳ?ŁØŒ?Þ???"
    "?æđð?ıĳ?łøœßþ???"
)
CONTROLS = {0x88: "\x98", 0x89: "\x9c", 0x8D: "\u200d", 0x8E: "\u200c"}

_ESCAPE = re.compile(rb"(\x1b(?:\$[,)-]?1|[(,)-]!?[1-4BENPQS]|[bgps]))")
_PART_START = re.compile(rb"(\x1e|\x1f[^\x1e\x1f]?)")
_REFERENCE = "&#[xX][0-9A-Fa-f]{2,6};"
_MARKS = "\u0300-\u036f\u05b0-\u05c2\u064b-\u0652\ufb1e\ufe20-\ufe23"
_MARKS_AND_BASE = re.compile(f"([{_MARKS}]+)({_REFERENCE}|[^\x1e\x1f]?)")
# ISO 5426 has one left half for the ligature and the double tilde; the right half tells which it is.
_HALVES = re.compile(f"\u0360([{_MARKS}]{{0,4}}[^\x1e\x1f][{_MARKS}]{{0,4}}?)([\ufe21\ufe23])")


def decode(data: bytes, encoding: str) -> str:
    """What the character set does not define becomes UNKNOWN."""
    latin = ANSEL if encoding == MARC8 else EXTENDED_LATIN
    if b"\x1b" in data:
        # Each subfield starts in the default sets, which also keeps subfield codes Latin.
        text = "".join(_decode_escaped(part, latin) for part in _PART_START.split(data))
    else:
        text = codecs.charmap_decode(data, "strict", _byte_table(ASCII, latin))[0]
    text = _MARKS_AND_BASE.sub(lambda found: (found[2] or " ") + found[1], text)
    if encoding == MARC8:
        return re.sub(_REFERENCE, _referenced, text) if "&#" in text else text
    return _HALVES.sub(lambda found: ("\u0361" if found[2] == "\ufe21" else "\u0360") + found[1], text)


def has_escapes(data: bytes) -> bool:
    return _ESCAPE.search(data) is not None


@cache
def graphic_set(final: int) -> Mapping[int, str]:
    """The characters of a set, by their position without the high bit."""
    if final == ASCII:
        return {code: chr(code) for code in range(0x21, 0x7F)}
    if final == EXTENDED_LATIN:
        return {code: character for code, character in enumerate(_ISO5426_ROWS, 0x20) if character != "?"}
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    table = {code & 0x7F7F7F: chr(point) for code, (point, _) in CODESETS[final].items()}
    if final == EAST_ASIAN:
        table |= {code: chr(point) for code, point in ODD_MAP.items()}
    return {code: character for code, character in table.items() if code > 0x20}


def is_mark(character: str) -> bool:
    return unicodedata.category(character) == "Mn"


@cache
def _byte_table(low: int, high: int) -> dict[int, str]:
    table = {code: chr(code) if code <= 0x20 or code == 0x7F else UNKNOWN for code in range(256)}
    table |= {code: character for code, character in graphic_set(low).items() if code < 0x7F}
    table |= {code | 0x80: character for code, character in graphic_set(high).items() if code < 0x7F}
    return table | CONTROLS


def _decode_escaped(data: bytes, latin: int) -> str:
    low, high = ASCII, latin
    parts = []
    for index, run in enumerate(_ESCAPE.split(data)):
        if index % 2 == 0:
            parts.append(_decode_run(run, low, high))
        elif b")" in run or b"-" in run:
            high = run[-1]
        else:
            low = ASCII if run == b"\x1bs" else run[-1]
    return "".join(parts)


def _decode_run(run: bytes, low: int, high: int) -> str:
    table = _byte_table(low, high)
    if EAST_ASIAN not in (low, high):
        return codecs.charmap_decode(run, "strict", table)[0]
    # Three bytes a character, but a space is still one.
    wide = rb"[!-\x7f][ -~]{2}|." if low == EAST_ASIAN else rb"[\xa1-\xfe][\xa0-\xfe]{2}|."
    characters = graphic_set(EAST_ASIAN)
    return "".join(
        table[unit[0]] if len(unit) == 1 else characters.get(int.from_bytes(unit) & 0x7F7F7F, UNKNOWN)
        for unit in re.findall(wide, run, re.DOTALL)
    )


def _referenced(found: re.Match[str]) -> str:
    point = int(found[0][3:-1], 16)
    # A reference must not be able to forge a delimiter.
    return found[0] if point > 0x10FFFF or 0x1D <= point <= 0x1F else chr(point)
