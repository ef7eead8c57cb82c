"""Between pymarc's records and ours."""

import re
from typing import TYPE_CHECKING

from crosswalk.records import iso2709
from crosswalk.records.charsets.names import UTF8
from crosswalk.records.declaration import declare
from crosswalk.records.draft import Draft
from crosswalk.records.piece import Piece, ReadOptions
from crosswalk.records.reading import finish
from crosswalk.records.record import SUBFIELD, Entry, Format, Record

if TYPE_CHECKING:
    import pymarc

# pymarc makes every 008 a control field, so the Sudoc's can only be typed as text.
_SUDOC_STATUS = re.compile(r"(?:  |##)?[$\x1f]a([A-Z][a-z].{0,3})")


def from_pymarc(record: "pymarc.Record | None", position: int, format: Format | None = None) -> Entry:
    """None, which pymarc's reader gives for a record that it could not read, becomes a rejected entry."""
    piece, options = Piece("pymarc", b"", position=position), ReadOptions(format)
    if record is None:
        return finish(Draft(), piece, options)
    draft = Draft(str(record.leader))
    is_raw = False

    def text(value: object) -> str:
        """A reader with to_unicode=False gives bytes, which pass through Latin-1 unchanged."""
        nonlocal is_raw
        if isinstance(value, bytes):
            is_raw = True
            return value.decode("latin-1")
        return "" if value is None else str(value)

    for field in record.fields:
        if field.subfields or not field.control_field:
            first, second = field.indicators or "  "
            subfields = [(text(code), text(value)) for code, value in field.subfields]
            draft.add_data(field.tag, text(first), text(second), subfields)
        elif field.tag == "008" and (status := _SUDOC_STATUS.fullmatch(text(field.data))):
            draft.add("008", f"  {SUBFIELD}a{status[1]}")
        else:
            draft.add_control(field.tag, text(field.data))
    if is_raw and all(max(value, default="") <= "\xff" and "\x1e" not in value for value in draft.values):
        iso2709.decode_fields([value.encode("latin-1") for value in draft.values], piece, options, draft)
    return finish(draft, piece, options)


def to_pymarc(record: Record, format: Format) -> "pymarc.Record":
    """A record whose `as_marc()` gives UTF-8, declares it, and leaves a UNIMARC leader alone."""
    import pymarc

    record = declare(record, format, UTF8, [])
    # With to_unicode, as_marc() overwrites leader/09; the constructor would turn `450 ` into `4500`.
    result = pymarc.Record(to_unicode=format == "marc21", force_utf8=True)
    result.leader = pymarc.Leader(record.leader)
    for field in record.fields:
        # pymarc tells a field's kind from its tag, so the true tag is set afterwards.
        if field.is_control:
            made = pymarc.Field("001", data=field.data)
        else:
            subfields = [pymarc.Subfield(code, value) for code, value in field.subfields]
            made = pymarc.Field("999", pymarc.Indicators(field.data[0], field.data[1]), subfields)
        made.tag = field.tag
        result.fields.append(made)
    return result
