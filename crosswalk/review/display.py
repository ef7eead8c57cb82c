"""Record text made fit to show: no mark meant for a machine, nothing that a terminal would obey."""

from crosswalk.records.record import NON_FILING_BEGIN, NON_FILING_END, SUBFIELD, Field, Record

LEADER = "LDR"

_CONTROL_PICTURES = 0x2400
_NON_FILING_MARKS = (NON_FILING_BEGIN, NON_FILING_END, "\x88", "\x89")
# Overrides and isolates would reverse the text around them, and the line separators would break it.
_LAYOUT_CONTROLS = (*range(0x2028, 0x202F), *range(0x2066, 0x206A))
_UNWRITABLE = (*range(0xD800, 0xE000), 0xFFFE, 0xFFFF)

_VISIBLE = {
    **{code: chr(_CONTROL_PICTURES + code) for code in range(0x20)},
    **{code: f"<U+{code:04X}>" for code in (*range(0x7F, 0xA0), *_LAYOUT_CONTROLS, *_UNWRITABLE)},
    **dict.fromkeys(map(ord, _NON_FILING_MARKS), ""),
    ord(SUBFIELD): "$",
}


def visible(text: str) -> str:
    """The text on one line, without non-filing marks, and with a sign in place of each control character."""
    return text if text.isprintable() else text.translate(_VISIBLE)


def with_leader(record: Record) -> list[Field]:
    """The fields, after the leader where the format has one."""
    return [Field(LEADER, record.leader), *record.fields] if record.leader.strip() else record.fields
