"""Tell a record's format from its fields. Leaders and namespaces are too often wrong to decide it."""

import re

from crosswalk.records.record import SUBFIELD, Format, Record

_UNIMARC_100 = re.compile(r"[\d ]{8}.{9}|\d{8}")
# Positive for UNIMARC, negative for MARC 21. A tag that the other format leaves undefined weighs most.
_WEIGHTS = {
    "200": 4, "101": 3, "102": 2, "801": 3, "105": 1, "106": 1, "120": 1, "152": 2, "215": 1, "214": 2,
    "606": 1, "676": 1, "701": 1, "702": 1,
    "245": -6, "040": -2, "260": -1, "264": -2, "650": -1, "020": -1, "041": -1, "852": -1, "336": -1,
    "004": -1,
}  # fmt: skip


def detect_format(record: Record) -> Format:
    fields = dict(record.fields)
    status = fields.get("008", "")
    if SUBFIELD in status and not record.leader.strip():
        return "sudoc"
    score = sum(weight for tag, weight in _WEIGHTS.items() if tag in fields)
    if len(status) >= 30:
        score -= 4
    if _UNIMARC_100.match(fields.get("100", "").partition(SUBFIELD + "a")[2]):
        score += 4
    if score:
        return "unimarc" if score > 0 else "marc21"
    return "marc21" if record.leader[23:24] == "0" else "unimarc"
