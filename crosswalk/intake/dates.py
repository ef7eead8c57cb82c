"""The dates of a continuing resource, as coded and as stated."""

import re
from typing import NamedTuple

from crosswalk.intake.fields import Revision, Subfields, with_added, with_positions
from crosswalk.intake.traits import coded
from crosswalk.records.record import Field, Format, Record

UNKNOWN, OPEN = "????", "9999"
_FIRST_YEAR_OF_214 = 2020
_STATED_YEAR = re.compile(r"(?<!\d)[12]\d(?:\d\d|\d[Xxu.?]|[Xxu.?]{2}|\d-(?=[\]?])|--)(?!\d)")
_STATUSES: dict[Format, dict[str, str]] = {
    "marc21": {"c": "current", "d": "ceased", "u": "unknown"},
    "unimarc": {"a": "current", "b": "ceased", "c": "unknown"},
}
_START: dict[Format, int] = {"marc21": 6, "unimarc": 8}
_UNKNOWN_DIGIT: dict[Format, str] = {"marc21": "u", "unimarc": " ", "sudoc": "X"}


class Run(NamedTuple):
    """An unknown digit is `?`. `status` is empty where the dates are not those of a continuing resource."""

    status: str
    first: str
    last: str


def coded_run(record: Record, format: Format) -> Run:
    if format == "sudoc":
        first, last, span = (coded(record, "100", code) for code in "abd")
        # As in Abes's exports, $d wins over $b, unless it has an end itself.
        is_current = bool(span) and stated_run(span).status != "ceased"
        status = "current" if is_current else "ceased" if last else "unknown"
        return Run(status, _year(first), OPEN if is_current else _year(last))
    codes = coded(record, "008" if format == "marc21" else "100")[_START[format] :]
    return Run(_STATUSES[format].get(codes[:1], ""), _year(codes[1:5]), _year(codes[5:9]))


def stated_run(text: str) -> Run:
    """The first and last years of a date such as `[1956]-2014` or `1994-....`."""
    years = list(_STATED_YEAR.finditer(text))
    if not years:
        return Run("", UNKNOWN, UNKNOWN)
    first = _year(years[0][0])
    if re.match(r"[\]?>) ]*[-\u2010-\u2015]", text[years[-1].end() :]):
        return Run("current", first, OPEN)
    is_range = re.search("[-\u2010-\u2015]", text[years[0].end() : years[-1].start()])
    return Run("ceased", first, _year(years[-1][0])) if is_range else Run("unknown", first, UNKNOWN)


def updated_run(own: Run, offered: Run) -> Run:
    """The incoming dates, except where they only know less than the record."""
    first = own.first if _allows(offered.first, own.first) else offered.first
    if offered.status == "current":
        return Run("current", first, OPEN)
    if offered.status == "ceased":
        last = UNKNOWN if offered.last == OPEN else offered.last
        return Run("ceased", first, own.last if own.last != OPEN and _allows(last, own.last) else last)
    return own._replace(first=first)


def set_coded_run(revision: Revision, run: Run, incoming: Record) -> None:
    format = revision.format
    tag = "008" if format == "marc21" else "100"
    field = revision.record.first(tag)
    if field is None:
        revision.insert(incoming.tagged(tag)[0])
        return
    first, last = (year.replace("?", _UNKNOWN_DIGIT[format]) for year in run[1:])
    if format == "sudoc":
        revision.swap(field, _sudoc_dates(field, run.status, first, last))
        return
    status = next((code for code, name in _STATUSES[format].items() if name == run.status), "")
    start = _START[format] + (not status)
    revised = with_positions(field, "" if field.is_control else "a", start, status + first + last)
    if field.values("A"):
        # Abes's XML repeats the dates in the Sudoc's form, under capital letters.
        dates = [
            (code.upper(), year.replace(" ", "X")) for code, year in _sudoc_years(run.status, first, last)
        ]
        others = [item for item in revised.subfields if item[0] not in "ABD"]
        revised = Field.of(tag, field.indicators, others + dates)
    revision.swap(field, revised)


def brings_year_of_214(before: Run, after: Run) -> bool:
    """Whether a date that changed is now 2020 or later."""
    changed = [new for old, new in zip(before[1:], after[1:], strict=True) if new != old]
    # Later years are of another calendar, or the 9999 of an open run.
    return any(_FIRST_YEAR_OF_214 <= int(year.replace("?", "0")) < 2100 for year in changed)


def _sudoc_years(status: str, first: str, last: str) -> Subfields:
    return [("a", first), *{"current": [("d", f"{first}-...")], "ceased": [("b", last)]}.get(status, [])]


def _sudoc_dates(field: Field, status: str, first: str, last: str) -> Field:
    others = [item for item in field.subfields if item[0] not in "abd"]
    indicators = field.indicators if status == "unknown" else "0" + field.indicators[1]
    return Field.of(field.tag, indicators, with_added(others, _sudoc_years(status, first, last)))


def _year(text: str) -> str:
    return re.sub("[^0-9]", "?", text[:4].ljust(4))


def _allows(vague: str, year: str) -> bool:
    return all(digit in ("?", other) for digit, other in zip(vague, year, strict=True))
