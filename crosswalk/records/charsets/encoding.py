"""Write text in MARC-8 or ISO 5426, for older systems."""

import re
import unicodedata
from functools import cache

from crosswalk.records.charsets.iso2022 import (
    ANSEL,
    ASCII,
    CONTROLS,
    EAST_ASIAN,
    EXTENDED_LATIN,
    graphic_set,
    is_mark,
)
from crosswalk.records.charsets.names import MARC8

# A character's bytes, and the set that an escape must select first (none for the upper half).
_Code = tuple[bytes, int | None]

# Cyrillic, Greek, Hebrew, Arabic, subscripts, superscripts and East Asian, in order of preference.
_OTHER_SCRIPTS = b"NQS234bp1"
_LOOK_ALIKES = {
    **dict.fromkeys("\u2010\u2011\u2012–—−", "-"),
    **dict.fromkeys("\u00ad\u200b\u200e\u200f\ufeff", ""),
    **{"\u2044": "/", "€": "EUR", "°": "o", "×": "x", "•": "·", "Ð": "Đ", "‹": "<", "›": ">"},
}
# One mark over two letters, and the halves that stand for it.
_DOUBLE_MARKS = {"\u0361": "\ufe20\ufe21", "\u0360": "\ufe22\ufe23"}
_DOUBLE_MARK = re.compile("([\u0360\u0361])([\u0300-\u035f]*[^\x1f\u0300-\u036f])")
_LITERAL_REFERENCE = re.compile("&(?=#[xX][0-9A-Fa-f]{2,6};)")


def encode(text: str, encoding: str) -> tuple[bytes, dict[str, str]]:
    """The bytes of one value, and each character that the set lacks with what stands in for it."""
    if encoding == MARC8:
        text = _LITERAL_REFERENCE.sub("&#x0026;", text)
    if text.isascii():
        return text.encode("ascii"), {}
    text = _DOUBLE_MARK.sub(lambda found: found[2].join(_DOUBLE_MARKS[found[1]]), text)
    lacking: dict[str, str] = {}
    output = bytearray()
    current = ASCII
    for cluster in _clusters(unicodedata.normalize("NFC", text)):
        for data, needed in _spell(cluster, encoding, lacking):
            if needed not in (None, current):
                output += _escape(current, needed or ASCII)
                current = needed or ASCII
            output += data
    return bytes(output + _escape(current, ASCII)), lacking


def _clusters(text: str) -> list[str]:
    """Each letter with its accents."""
    starts = [index for index, character in enumerate(text) if index == 0 or not is_mark(character)]
    return [text[start:end] for start, end in zip(starts, [*starts[1:], len(text)], strict=True)]


def _spell(cluster: str, encoding: str, lacking: dict[str, str]) -> list[_Code]:
    codes = _codes(encoding)
    base, marks = cluster[0], cluster[1:]
    while base not in codes and (parts := _split_last_accent(base)):
        base, marks = parts[0], parts[1] + marks
    if base not in codes or is_mark(base):
        # The accents of a stand-in cannot be put before it, so the whole cluster is replaced.
        return [code for character in cluster for code in _stand_in(character, encoding, lacking)]
    before = [codes[mark] for mark in marks if mark in codes]
    after = [code for mark in marks if mark not in codes for code in _stand_in(mark, encoding, lacking)]
    return [*before, codes[base], *after]


def _split_last_accent(character: str) -> tuple[str, str] | None:
    """One step only: MARC-8 has ơ, and writes ớ as ơ with an acute."""
    parts = unicodedata.decomposition(character).split()
    if len(parts) != 2 or parts[0].startswith("<") or not is_mark(chr(int(parts[1], 16))):
        return None
    return chr(int(parts[0], 16)), chr(int(parts[1], 16))


def _stand_in(character: str, encoding: str, lacking: dict[str, str]) -> list[_Code]:
    codes = _codes(encoding)
    if encoding == MARC8:
        text = f"&#x{ord(character):04X};"
    elif is_mark(character):
        text = ""
    else:
        text = "".join(_LOOK_ALIKES.get(part, part) for part in unicodedata.normalize("NFKC", character))
        if not all(part in codes and not is_mark(part) for part in text):
            text = "?"
    lacking[character] = text
    return [codes[part] for part in text]


@cache
def _codes(encoding: str) -> dict[str, _Code]:
    codes: dict[str, _Code] = {chr(code): (bytes([code]), ASCII) for code in range(0x80)}
    codes |= {character: (bytes([code]), None) for code, character in CONTROLS.items()}
    for code, character in graphic_set(ANSEL if encoding == MARC8 else EXTENDED_LATIN).items():
        codes.setdefault(character, (bytes([code | 0x80]), None))
    if encoding != MARC8:
        return codes | dict.fromkeys("\ufe20\ufe22", codes["\u0360"])
    for final in _OTHER_SCRIPTS:
        for code, character in sorted(graphic_set(final).items()):
            # Codes from 7F up are one vendor's additions to the East Asian set.
            if code < 0x7F0000:
                codes.setdefault(character, (code.to_bytes(3 if final == EAST_ASIAN else 1), final))
    return codes


def _escape(current: int, wanted: int) -> bytes:
    if current == wanted:
        return b""
    if wanted in b"bp":
        return bytes([0x1B, wanted])
    if wanted == ASCII and current in b"bp":
        return b"\x1bs"
    return b"\x1b$1" if wanted == EAST_ASIAN else b"\x1b(" + bytes([wanted])
