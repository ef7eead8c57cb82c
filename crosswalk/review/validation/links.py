"""Fields 856 and 857. No address is contacted."""

import re
from calendar import monthrange
from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

from crosswalk.records.record import Field
from crosswalk.review.validation.inspection import Inspection, written
from crosswalk.review.validation.rule_tables import rule_rows

_INDICATORS = {"mailto": "0", "ftp": "1", "ftps": "1", "telnet": "2", "http": "4", "https": "4"}
_SCHEMES_WITHOUT_HOST = ("mailto", "urn", "doi", "hdl", "info", "ark", "news", "tel", "file")
_HOST = re.compile(r"[\w-]+(?:\.[\w-]+)*\.?|[0-9a-f:.]+")
_NEVER_IN_ADDRESS = re.compile(r'[\s<>"\\]')
_ACCESS_STATUSES = ("0", "1", "u", "z")
_METHOD_NAMED = "7"
# A year, a month or a day in EDTF, where X is an unknown digit and ?, ~ and % are doubt.
_DATE = r"[0-9][0-9X]{3}(?:-[0-9X]{2}(?:-[0-9X]{2})?)?[?~%]?"
# The examples of both standards join two dates with a hyphen, where EDTF has a slash.
_RANGE = re.compile(rf"(?:({_DATE})|\.\.|(?=[/-][0-9]))(?:[/-](?:({_DATE})|\.\.)?)?")


def check_links(inspection: Inspection) -> None:
    is_marc21 = inspection.format == "marc21"
    for index, field in inspection.fields("856", "857", *(("859", "E856") if inspection.is_sudoc else ())):
        if field.is_control:
            continue
        is_archive = field.tag == "857"
        schemes = {_check_address(inspection, index, address) for address in field.values("u")}
        _check_method(inspection, index, schemes, "2" if is_marc21 else "p" if is_archive else "y")
        if is_marc21 or is_archive:
            _check_status(inspection, field, "7" if is_marc21 else "o")
        if is_archive:
            _check_archive(inspection, field)
        # The Sudoc has no 857, and neither have UNIMARC authority records.
        elif not inspection.is_sudoc and "857" in inspection.definitions:
            _check_for_archive(inspection, inspection.record.fields[index])


def _check_address(inspection: Inspection, index: int, address: str) -> str:
    """The address's scheme; empty if it is malformed."""
    place = f"{inspection.record.fields[index].tag}$u"
    scheme = _scheme(address.strip())
    if not scheme:
        inspection.report("malformed-address", place, address)
    elif address != address.strip() and inspection.report("space-around-address", place, address):
        inspection.correct_subfield(index, "u", address, address.strip())
    return scheme


def _scheme(address: str) -> str:
    if _NEVER_IN_ADDRESS.search(address):
        return ""
    try:
        parts = urlsplit(address)
        host, port = parts.hostname or "", parts.port
    except ValueError:
        return ""
    if parts.scheme in _SCHEMES_WITHOUT_HOST:
        return parts.scheme if parts.path else ""
    # A scheme keyed twice, as in http://http://example.org, reads as a host.
    is_doubled = host in _INDICATORS and port is None
    is_misspelt = parts.scheme not in _INDICATORS and re.fullmatch("h*t*p*s?", parts.scheme)
    return parts.scheme if _HOST.fullmatch(host) and not is_doubled and not is_misspelt else ""


def _check_method(inspection: Inspection, index: int, schemes: set[str], method_code: str) -> None:
    field = inspection.record.fields[index]
    place, indicator = f"{field.tag} ind1", field.data[0]
    # A URN or a malformed address beside a URL says nothing of the method.
    implied = {_INDICATORS[scheme] for scheme in schemes if scheme in _INDICATORS}
    definition = inspection.definitions.get(field.tag)
    is_certain = len(implied) == 1 and definition is not None and min(implied) in definition.indicators[0]
    if indicator == _METHOD_NAMED:
        if field.first(method_code).strip():
            return
        if not is_certain:
            inspection.report("access-method-missing", f"{field.tag}${method_code}", field.display())
            return
    elif not implied or indicator in implied or indicator not in "01234":
        return
    if is_certain:
        if inspection.report("access-method-to-correct", place, field.display(), min(implied)):
            inspection.correct_indicator(index, 1, min(implied))
    else:
        inspection.report("access-method-mismatch", place, field.display(), written(indicator))


def _check_status(inspection: Inspection, field: Field, code: str) -> None:
    for status in field.values(code):
        if status not in _ACCESS_STATUSES:
            inspection.report("invalid-code", f"{field.tag}${code}", status, " ".join(_ACCESS_STATUSES))


def _check_archive(inspection: Inspection, field: Field) -> None:
    if not any(field.first(code).strip() for code in "ghu"):
        inspection.report("archive-address-missing", "857", field.display())
    if inspection.format != "marc21" and field.first("r") and not field.first("2"):
        inspection.report("missing-subfield", "857$2", field.display())
    for ranges in field.values("d"):
        if not all(_is_range(part.strip()) for part in ranges.split(";")):
            inspection.report("invalid-date-range", "857$d", ranges)


def _is_range(text: str) -> bool:
    match = _RANGE.fullmatch(text)
    dates = [date.rstrip("?~%") for date in match.groups() if date] if match else []
    if not dates or not all(map(_is_in_calendar, dates)):
        return False
    return dates[0].replace("X", "0")[: len(dates[-1])] <= dates[-1].replace("X", "9")


def _is_in_calendar(date: str) -> bool:
    if "X" in date:
        return True
    year, month, day = (*map(int, date.split("-")), 1, 1)[:3]
    is_season = 21 <= month <= 24 and date.count("-") == 1
    return is_season or (1 <= month <= 12 and 1 <= day <= monthrange(year, month)[1])


def _check_for_archive(inspection: Inspection, field: Field) -> None:
    for address in field.values("u"):
        location = address.lower().partition("://")[2].removeprefix("www.")
        for start, name in _web_archives(inspection.user_folder).items():
            if location.startswith(start):
                inspection.report("archive-in-856", "856$u", address, name)
                break


@cache
def _web_archives(user_folder: Path | None) -> dict[str, str]:
    rows = rule_rows("web-archives", ("address", "name"), user_folder)
    starts = (row["address"].lower().rpartition("://")[2].removeprefix("www.") for row in rows)
    return {start: row["name"] for start, row in zip(starts, rows, strict=True) if start}
