"""Tell a record's format from its fields. Leaders and namespaces are too often wrong to decide it."""

import re

from crosswalk.records.draft import Draft
from crosswalk.records.record import SUBFIELD, Format

_UNIMARC_100 = re.compile(r"[^\x1f]*\x1fa(?:\d{6}|[\d ]{8}[a-u|][\d ]{4})")
# Positive for UNIMARC, negative for MARC 21. A tag that the other format leaves undefined weighs most.
_WEIGHTS = {
    "200": 4, "101": 3, "102": 2, "801": 3, "105": 1, "106": 1, "120": 1, "152": 2, "215": 1, "214": 2,
    "606": 1, "676": 1, "701": 1, "702": 1,
    "245": -7, "040": -2, "260": -1, "264": -2, "650": -1, "041": -1, "852": -1, "336": -1,
}  # fmt: skip
_BEYOND_DOUBT = 7
_SUDOC_TAG = re.compile(r"e\d\d|00[A-Z]|A9\d")


def choose_format(draft: Draft, given: Format | None, is_text: bool = False) -> Format:
    """`is_text`: the record came as lines of text, which without a leader means the Sudoc's."""
    fields = dict(zip(draft.tags, draft.values, strict=True))
    score = _score(fields)
    if not draft.leader[5:9].strip():
        is_certain = SUBFIELD in fields.get("008", "")
        if is_certain and given not in (None, "sudoc"):
            draft.note("format-overruled", value=given or "", detail="sudoc")
        is_likely = (is_text and score >= 0) or any(map(_SUDOC_TAG.fullmatch, fields))
        if is_certain or given == "sudoc" or (given is None and is_likely):
            return "sudoc"
    is_marc21 = score < 0 if score else draft.leader[23:24] == "0"
    detected: Format = "marc21" if is_marc21 else "unimarc"
    if given == "sudoc":
        # The Sudoc's exports are UNIMARC or MARC 21, and their users call them Sudoc files all the same.
        draft.note("format-overruled", value=given, detail=detected)
        return detected
    if given not in (None, detected) and abs(score) >= _BEYOND_DOUBT:
        draft.note("format-doubtful", value=given or "", detail=detected)
    return given or detected


def _score(fields: dict[str, str]) -> int:
    score = sum(map(_WEIGHTS.__getitem__, fields.keys() & _WEIGHTS.keys()))
    if len(fields.get("008", "")) >= 30:
        score -= 4
    if "100" in fields:
        score += 4 if _UNIMARC_100.match(fields["100"]) else -1
    return score
