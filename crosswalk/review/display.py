"""Record text made fit to show: no mark meant for a machine, nothing that a terminal would obey."""

import re

from crosswalk.records.record import NON_FILING_BEGIN, NON_FILING_END, SUBFIELD, Field, Format, Record

LEADER = "LDR"
FORMAT_NAMES = {"marc21": "MARC 21", "unimarc": "UNIMARC", "sudoc": "Sudoc"}

_CONTROL_PICTURES = 0x2400
_STAND_INS = {SUBFIELD: "$", NON_FILING_BEGIN: "", NON_FILING_END: "", "\x88": "", "\x89": ""}
# Control characters; line separators; the overrides that reverse the text around them; what XML forbids.
_UNSHOWABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_TITLE_LENGTH = 120


def visible(text: str) -> str:
    """The text on one line, without non-filing marks, and with a sign in place of each control character."""
    return text if text.isprintable() else _UNSHOWABLE.sub(_stand_in, text)


def visible_pair(left: str, right: str) -> tuple[str, str]:
    """Two texts to compare by eye. Non-filing marks are named when nothing else tells them apart."""
    shown = visible(left), visible(right)
    if shown[0] != shown[1] or left == right:
        return shown
    names = {ord(NON_FILING_BEGIN): "{NSB}", ord(NON_FILING_END): "{NSE}"}
    return visible(left.translate(names)), visible(right.translate(names))


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def with_leader(record: Record) -> list[Field]:
    """The fields, after the leader where the format has one."""
    return [Field(LEADER, record.leader), *record.fields] if record.leader.strip() else record.fields


def record_title(record: Record, format: Format) -> str:
    """The title proper, or the heading of an authority record, to know the record by."""
    if record.kind(format) == "authority":
        block = "1" if format == "marc21" else "2"
        heading = next((field for field in record.fields if field.tag.startswith(block)), Field("", ""))
        title = ", ".join(value.rstrip(", ") for code, value in heading.subfields if code in "abt")
    else:
        title = (record.first("245" if format == "marc21" else "200") or Field("", "")).first("a")
    if format == "sudoc":
        title = title.replace("@", "", 1)
    return shortened(visible(title).rstrip(" /:;=,"), _TITLE_LENGTH)


def _stand_in(match: re.Match[str]) -> str:
    code = ord(match[0])
    return _STAND_INS.get(match[0], chr(_CONTROL_PICTURES + code) if code < 0x20 else f"<U+{code:04X}>")
