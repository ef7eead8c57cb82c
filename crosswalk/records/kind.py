"""Put right a leader that gives the wrong kind of record, or none: the kind decides what every tag means."""

import re

from crosswalk.records.draft import Draft
from crosswalk.records.record import SUBFIELD, Format

# A date, a status, the language of cataloguing, and no more than the 24 characters of an authority's 100 $a.
_AUTHORITY_100 = re.compile(r"[^\x1f]*\x1fa.{8}[acx |][a-z]{3}[^\x1f]{0,12}(?:\x1f|$)")
_BIBLIOGRAPHIC_100_LENGTH = 34
# An authority record has one heading, so none of these stands beside its 200.
_DESCRIPTION = frozenset(("181", "182", "183", "205", "207", "210", "214", "215", "225"))
_UNIMARC_SERIAL = frozenset(("011", "110", "207", "326"))
_MARC21_SERIAL = frozenset(("022", "310", "362"))
_MARC21_HEADINGS = frozenset(("100", "110", "111", "130", "147", "148", "150", "151", "155"))


def correct_kind(draft: Draft, format: Format) -> None:
    given = draft.leader
    if format == "sudoc":
        return
    codes = _marc21_codes(draft) if format == "marc21" else _unimarc_codes(draft)
    if codes:
        draft.leader = given[:6] + codes + given[6 + len(codes) :]
        draft.note("record-kind-corrected", "LDR/06", given[6].replace(" ", "#"), codes[0])


def _unimarc_codes(draft: Draft) -> str:
    """What the leader should hold from position 06, or nothing if it can stand."""
    record_type = draft.leader[6]
    if record_type in "xyz":
        is_description = "152" not in draft.tags and _is_description(draft)
        return _bibliographic_codes(draft, _UNIMARC_SERIAL) if is_description else ""
    if "152" in draft.tags or _AUTHORITY_100.match(_first(draft, "100")):
        return "" if _is_description(draft) else "x  "
    return ""


def _marc21_codes(draft: Draft) -> str:
    record_type = draft.leader[6]
    if record_type == "z":
        return _bibliographic_codes(draft, _MARC21_SERIAL) if "245" in draft.tags else ""
    if record_type in "uvxy" or "245" in draft.tags or _MARC21_HEADINGS.isdisjoint(draft.tags):
        return ""
    # 008/09 is the kind of an authority record, and a digit of the date in any other.
    has_authority_008 = re.match(".{9}[a-g]", _first(draft, "008"))
    return "z  " if has_authority_008 else ""


def _is_description(draft: Draft) -> bool:
    """Whether two signs show that the 200 is a title, not the name of a person."""
    if "200" not in draft.tags:
        return False
    coded = _first(draft, "100").partition(SUBFIELD + "a")[2].partition(SUBFIELD)[0]
    signs = len(_DESCRIPTION.intersection(draft.tags))
    signs += _first(draft, "200").startswith(("0", "1")) + (len(coded) >= _BIBLIOGRAPHIC_100_LENGTH)
    return signs >= 2


def _bibliographic_codes(draft: Draft, serial_tags: frozenset[str]) -> str:
    if draft.leader[7] != " ":
        return "a"
    return "am" if serial_tags.isdisjoint(draft.tags) else "as"


def _first(draft: Draft, tag: str) -> str:
    return draft.values[draft.tags.index(tag)] if tag in draft.tags else ""
