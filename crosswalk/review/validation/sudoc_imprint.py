"""Abes's quality rules on 210 and 214. The numbers in comments are those of its rules."""

import re

from crosswalk.records.record import Field
from crosswalk.review.validation.inspection import Inspection

_UNKNOWN_PLACE = re.compile(r"\binconnu|\bs\. ?l\b", re.IGNORECASE)
_UNKNOWN_COUNTRY = "XX"
_PRODUCTION, _COPYRIGHT, _EARLY_PRINTING = "1", "4", " "


def check_sudoc_imprint(inspection: Inspection) -> None:
    old, new = inspection.record.tagged("210"), inspection.record.tagged("214")
    _check_choice_of_field(inspection, old, new)
    for field in new:
        _check_statement(inspection, field)
    for fields in (old, new):
        if len(fields) == 1:
            _check_date_1(inspection, fields[0])
    _check_country(inspection, new)


def _check_choice_of_field(inspection: Inspection, old: list[Field], new: list[Field]) -> None:
    if inspection.is_component_part:
        for field in old + new:
            inspection.report("sudoc-imprint-in-part", field.tag, field.display())  # 9030
    elif inspection.is_continuing:
        return
    elif old:
        code = "sudoc-210-with-214" if new else "sudoc-210-to-replace"  # 7130, 5050
        inspection.report(code, "210", old[0].display())
    elif not new:
        inspection.report("sudoc-imprint-missing", "214")  # 9020


def _check_statement(inspection: Inspection, field: Field) -> None:
    function, shown = field.indicators[1:], field.display()
    is_transcribed = bool(field.first("r") or field.first("s"))
    if function in (_PRODUCTION, _COPYRIGHT) and not field.first("d") and not inspection.is_continuing:
        inspection.report("missing-subfield", "214$d", shown)  # 25000, 25010
    if function == _EARLY_PRINTING and not is_transcribed:
        inspection.report("sudoc-214-function-missing", "214 ind2", shown)  # 25480
    if is_transcribed and not inspection.record.first("620"):
        inspection.report("sudoc-620-missing", "214", shown)  # 9040
    if "[" in field.first("d") and not inspection.record.first("306"):
        inspection.report("sudoc-306-missing", "214$d", field.first("d"))  # 7560
    if field.first("6") and not field.first("7"):
        inspection.report("missing-subfield", "214$7", shown)  # 600


def _check_date_1(inspection: Inspection, field: Field) -> None:
    general = inspection.record.first("100")
    coded = general.first("a") if general else ""
    year = coded if inspection.format == "sudoc" else coded[9:13]
    dates = " ".join(field.values("d"))
    if dates and re.fullmatch("[0-9]{4}", year) and year not in dates:
        inspection.report("sudoc-date-mismatch", f"{field.tag}$d", dates, year)  # 9010, 9060


def _check_country(inspection: Inspection, statements: list[Field]) -> None:
    places = [place for field in statements for place in field.values("a")]
    known = [place for place in places if not _UNKNOWN_PLACE.search(place)]
    codes = [code for field in inspection.record.tagged("102") for code in field.values("a")]
    countries = [code for code in codes if code != _UNKNOWN_COUNTRY]
    if known and not countries:
        inspection.report("sudoc-country-missing", "102$a", known[0])  # 7820, 7830
    elif places and not known and countries:
        inspection.report("sudoc-place-unknown", "214$a", places[0], countries[0])  # 7300
