"""The form and the check character of ISSN, ISBN, PPN, EPN, ARK and FRBNF numbers."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import cast, get_args

from crosswalk.records.identifiers import Occurrence, Scheme, as_written, is_valid, occurrences
from crosswalk.review.validation.inspection import Inspection
from crosswalk.review.validation.rule_tables import placed_rows

_ITEM_OWNER = re.compile("[0-9]{9}:")
# In the Sudoc, display text follows the PPN of a link directly, and may itself start with a digit.
_SUDOC_LINK = re.compile(r"[0-9]{8}[0-9X](?:[0-9]+\D|[0-9]{4})")
# An ISSN with nothing around it but its label.
_BARE_ISSN = re.compile(r"\s*(?:ISSN\W*)?[0-9]{4}\W{0,3}[0-9]{3}[0-9X]\s*", re.IGNORECASE)
_STANDARD_ISSN = re.compile("[0-9]{4}-[0-9]{3}[0-9X]")


def check_numbers(inspection: Inspection) -> None:
    own = list(occurrences(inspection.record, inspection.format))
    for occurrence in (*own, *_related(inspection)):
        scheme, index, code, text = occurrence
        place = inspection.record.fields[index].tag + (f"${code}" if code else "")
        number = as_written(scheme, text)
        if not number:
            inspection.report("malformed-identifier", place, text, scheme.upper())
        elif not is_valid(scheme, number):
            inspection.report("wrong-check-character", place, text, scheme.upper())
        elif _is_misspelt(occurrence, own) and inspection.report("issn-spelling", place, text, number):
            inspection.correct_subfield(index, code, text, number)


def _is_misspelt(occurrence: Occurrence, own: list[Occurrence]) -> bool:
    issn = occurrence.text if occurrence.scheme in ("issn", "issn-l") else ""
    # In a link or a series statement, some agencies key the label that is to be displayed.
    is_right = _STANDARD_ISSN.fullmatch(issn) if occurrence in own else _STANDARD_ISSN.search(issn)
    return not is_right and bool(_BARE_ISSN.fullmatch(issn))


def _related(inspection: Inspection) -> Iterator[Occurrence]:
    """The numbers of linked resources, linked records and items."""
    places = _places(inspection.format, inspection.kind, inspection.is_sudoc, inspection.user_folder)
    items = set()
    for index, field in inspection.fields():
        if schemes := places.get(field.tag):
            for code, text in [("", field.data)] if field.is_control else inspection.subfields(field):
                if code in schemes and text.strip():
                    is_link = (
                        inspection.format == "sudoc" and schemes[code] == "ppn" and _SUDOC_LINK.match(text)
                    )
                    yield Occurrence(schemes[code], index, code, text[:9] if is_link else text)
        owner = field.first("5") if inspection.format == "unimarc" else ""
        if owner not in items and _ITEM_OWNER.match(owner) and (inspection.is_sudoc or _is_epn(owner)):
            items.add(owner)
            yield Occurrence("epn", index, "5", owner)


def _is_epn(owner: str) -> bool:
    """Outside the Sudoc, a library's number may be followed by a shelfmark or a barcode."""
    return bool(re.fullmatch("[0-9]{9}:[0-9]{8}[0-9X]", owner))


@cache
def _places(format: str, kind: str, is_sudoc: bool, user_folder: Path | None) -> dict[str, dict[str, Scheme]]:
    formats = ("unimarc", "sudoc") if is_sudoc else (format,)
    places: dict[str, dict[str, Scheme]] = {}
    for tag, row in placed_rows("identifiers", ("scheme",), formats, kind, user_folder):
        places.setdefault(tag, {})[row["subfield"]] = cast(Scheme, row.choice("scheme", get_args(Scheme)))
    return places
