"""Abes's rules on the addresses of a record and on the relator codes of continuing resources."""

from functools import cache
from pathlib import Path

from crosswalk.review.validation.inspection import Inspection
from crosswalk.review.validation.rule_tables import code_rows

_COMMERCIAL_PUBLISHER = "650"


def check_sudoc_addresses(inspection: Inspection) -> None:
    record = inspection.record
    if not inspection.is_electronic:
        for field in record.tagged("856"):
            # With $5 the address belongs to one library's item.
            if not field.first("5"):
                inspection.report("sudoc-856-not-electronic", "856", field.display())
        return
    conditions = [field.first("a") for field in record.tagged("371")]
    if not conditions:
        inspection.report("sudoc-371-missing", "371")
    is_open = any("accès libre" in text.lower() or "libre accès" in text.lower() for text in conditions)
    if is_open and all(field.first("5") for field in record.tagged("856")):
        inspection.report("sudoc-856-missing", "856", conditions[0])


def check_sudoc_relators(inspection: Inspection) -> None:
    if not inspection.is_continuing:
        return
    for field in inspection.record.tagged("700", "701", "702", "710", "711", "712", "720", "721", "722"):
        for relator in field.values("4") if not field.first("5") else ():
            if current := _serial_relators(inspection.user_folder).get(relator):
                inspection.report("sudoc-serial-relator", f"{field.tag}$4", relator, current)
            elif relator == _COMMERCIAL_PUBLISHER and not field.tag.endswith("2"):
                inspection.report("sudoc-publisher-tag", field.tag, field.display(), field.tag[:2] + "2")


@cache
def _serial_relators(user_folder: Path | None) -> dict[str, str]:
    rows = code_rows("sudoc-serial-relators", ("former", "current"), user_folder)
    return {row.tag("former"): row.tag("current") for row in rows}
