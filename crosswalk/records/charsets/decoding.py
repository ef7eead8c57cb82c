"""Bytes to text in a known encoding."""

import codecs
from functools import cache

from crosswalk.records.charsets import iso2022
from crosswalk.records.charsets.names import CP1252_VIA_CP850, ISO5426, MARC8


def decode(data: bytes, encoding: str) -> str:
    """What the encoding does not define becomes U+FFFD."""
    if encoding in (MARC8, ISO5426):
        return iso2022.decode(data, encoding)
    if encoding == CP1252_VIA_CP850:
        return codecs.charmap_decode(data, "strict", _converted_twice())[0]
    return data.decode(encoding, "replace")


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def keeps_ascii(encoding: str) -> bool:
    """False for UTF-16 or EBCDIC, in which a file cannot be cut into records before it is decoded."""
    sample = b"<=LDR $a{09}\n\x1d\x1e\x1f"
    return encoding in (MARC8, ISO5426) or decode(sample, encoding) == sample.decode()


@cache
def _converted_twice() -> dict[int, str]:
    table = {}
    for code in range(256):
        original = chr(code).encode("cp850", "ignore")
        table[code] = original.decode("cp1252", "replace") or iso2022.UNKNOWN
    return table
