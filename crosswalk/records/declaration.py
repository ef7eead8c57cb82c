"""What a record says of its own encoding: MARC 21 leader/09, and UNIMARC 100 $a."""

import re

from crosswalk.records.charsets.names import ISO5426, MARC8, UTF8
from crosswalk.records.piece import Note
from crosswalk.records.record import SUBFIELD, Field, Format, Record

_UNIMARC_CODES = {UTF8: "50      ", ISO5426: "0103    ", MARC8: "        "}
_CODES = re.compile(r"[\dO |#-]*")
_BIBLIOGRAPHIC_START, _BIBLIOGRAPHIC_LENGTH = 26, 36
_AUTHORITY_START, _AUTHORITY_LENGTH = 13, 24


def declared_encoding(record: Record, format: Format) -> str:
    """A UNIMARC record that does not claim Unicode is taken to claim ISO 5426, that format's usual set."""
    if format != "unimarc":
        return UTF8 if record.leader[9:10] == "a" else MARC8
    coded = record.first("100")
    value = coded.first("a") if coded else ""
    return UTF8 if value.startswith("50", _layout(record, value)[0]) else ISO5426


def declare(record: Record, format: Format, encoding: str, notes: list[Note]) -> Record:
    """A copy of the record that declares this encoding."""
    if (format, encoding) in (("marc21", ISO5426), ("unimarc", MARC8)):
        notes.append(Note("encoding-has-no-code", detail=encoding))
    if format == "marc21":
        scheme = "a" if encoding == UTF8 else " "
        return Record(record.leader[:9] + scheme + record.leader[10:], record.fields)
    coded = record.first("100") if format == "unimarc" else None
    value = coded.first("a") if coded else ""
    start, length = _layout(record, value)
    codes, old = _UNIMARC_CODES[encoding], value[start : start + 8]
    if coded is None or not value or old == codes[: max(4, len(old))]:
        return record
    is_in_place = _CODES.fullmatch(old) and len(value) >= start and not value[start - 1].isdigit()
    if not is_in_place:
        if len(value) != length:
            notes.append(Note("encoding-not-declared", "100$a", value))
            return record
        if not _CODES.fullmatch(old):
            notes.append(Note("declaration-replaced", "100$a", value))
    mark = SUBFIELD + "a"
    data = coded.data.replace(mark + value, mark + value[:start] + codes + value[start + 8 :], 1)
    return Record(record.leader, [Field("100", data) if item is coded else item for item in record.fields])


def _layout(record: Record, value: str) -> tuple[int, int]:
    """Some systems give bibliographic records the leader of an authority; their 100 $a gives them away."""
    has_language = value[9:12].isalpha()
    if record.kind("unimarc") == "authority" and (has_language or len(value) < 34):
        return _AUTHORITY_START, _AUTHORITY_LENGTH
    return _BIBLIOGRAPHIC_START, _BIBLIOGRAPHIC_LENGTH
