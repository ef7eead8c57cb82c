"""Language, country and relator codes, against the converter's lists in `mappings/codes/`."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crosswalk.records.record import Field, Format
from crosswalk.review.validation.fixed_positions import position_place
from crosswalk.review.validation.inspection import Inspection, written
from crosswalk.review.validation.rule_tables import code_rows, placed_rows

_LISTS = ("language", "country", "relator")
# A code in a fixed position has three characters, in a field of one of these lengths.
_WIDTH, _FIELD_LENGTHS = 3, {"008": 40, "100": 36}
_LOCAL_LANGUAGE = re.compile("q[a-t][a-z]")


class _Place(NamedTuple):
    start: int | None
    list: str


def check_code_lists(inspection: Inspection) -> None:
    places = _places(inspection.format, inspection.kind, inspection.user_folder)
    for index, field in inspection.fields(*places):
        for code, value in [("", field.data)] if field.is_control else field.subfields:
            for place in places[field.tag].get(code, ()):
                if _applies(inspection, field, place):
                    value = _check(inspection, index, code, value, place)


def _applies(inspection: Inspection, field: Field, place: _Place) -> bool:
    if place.start is not None:
        # In a field of the wrong length, which is reported as such, the position holds something else.
        length = len(field.data if field.is_control else field.first("a"))
        return length == _FIELD_LENGTHS.get(field.tag, length) or inspection.kind == "authority"
    # $2 names another list of languages.
    return not (place.list == "language" and field.tag in ("041", "101") and field.first("2"))


def _check(inspection: Inspection, index: int, code: str, value: str, place: _Place) -> str:
    """The value, corrected where that is certain."""
    tag, start = inspection.record.fields[index].tag, place.start
    given = value if start is None else value[start : start + _WIDTH].rstrip(" #")
    spellings = _spellings(place.list, inspection.format == "marc21", inspection.user_folder)
    right = spellings.get(given.strip() if place.list == "country" else given.strip().lower())
    if right == given or not given.strip(" |#") or "://" in given:
        return value
    if place.list == "language" and _LOCAL_LANGUAGE.fullmatch(given):
        return value
    source = f"{tag}${code}" if start is None else position_place(tag, code, start, _WIDTH)
    if right is None:
        inspection.report(f"unknown-{place.list}-code", source, written(given))
    elif inspection.report("code-to-correct", source, written(given), right):
        corrected = right if start is None else value[:start] + right.ljust(_WIDTH) + value[start + _WIDTH :]
        inspection.correct_subfield(index, code, value, corrected)
        return corrected
    return value


@cache
def _spellings(name: str, is_marc21: bool, user_folder: Path | None) -> dict[str, str]:
    """Each code, and each other spelling that can only mean it."""
    if name == "language":
        rows = code_rows("languages", ("given", "code"), user_folder)
        # No other equivalent is certain: `esp` was Esperanto and `uk` is Ukrainian, whatever was meant.
        certain = {row["given"]: row["code"] for row in rows if "terminology" in row["note"]}
        return certain | {row["code"]: row["code"] for row in rows}
    column = "marc21" if is_marc21 else "unimarc"
    rows = code_rows("countries" if name == "country" else "relators", ("unimarc", "marc21"), user_folder)
    spellings = {row.tag(column): row.tag(column) for row in rows if row[column]}
    if name == "country":
        # The wrong case hints at the other format's list, where `sz` is Switzerland and not Eswatini.
        agreed = {row["marc21"] for row in rows if row["unimarc"].lower() == row["marc21"]}
        spellings |= {code.swapcase(): code for code in spellings if code.lower() in agreed}
    # UK is listed so that it can be converted, but the code is GB.
    return spellings | {"UK": "GB"} if "UK" in spellings else spellings


@cache
def _places(format: Format, kind: str, user_folder: Path | None) -> dict[str, dict[str, list[_Place]]]:
    places: dict[str, dict[str, list[_Place]]] = {}
    formats = ("marc21",) if format == "marc21" else ("unimarc", "sudoc")
    for tag, row in placed_rows("code-lists", ("start", "list"), formats, kind, user_folder):
        place = _Place(row.number("start") if row["start"] else None, row.choice("list", _LISTS))
        places.setdefault(tag, {}).setdefault(row["subfield"], []).append(place)
    return places
