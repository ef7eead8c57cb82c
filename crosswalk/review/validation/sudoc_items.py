"""The values allowed in 910 (physical condition) and 912 (binding), from `sudoc-items.csv`."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crosswalk.review.validation.inspection import Inspection
from crosswalk.review.validation.rule_tables import rule_rows

# Sudoc-PS calls the same fields M01, M02... and N01, N02...
_SERIALS_NETWORK = {"M": "910", "N": "912"}
_FORMS = {
    "year": ("[0-9]{4}", "YYYY"),
    "number": ("(?!0+$)[0-9]{1,3}", "1–999"),
    "metres": ("(?![0,]+$)[0-9]{1,3}(?:,[0-9]+)?", "0,01–999"),
}


class _Allowed(NamedTuple):
    pattern: re.Pattern[str]
    shown: str


def check_sudoc_items(inspection: Inspection) -> None:
    rules = _rules(inspection.user_folder)
    for index, field in inspection.fields():
        tag = _SERIALS_NETWORK[field.tag[0]] if re.fullmatch("[MN][0-9]{2}", field.tag) else field.tag
        if tag not in rules:
            continue
        for code, value in field.subfields:
            allowed = rules[tag].get(code)
            if allowed is None or allowed.pattern.fullmatch(value):
                continue
            place = f"{field.tag}${code}"
            if corrected := next(filter(allowed.pattern.fullmatch, _spellings(value)), None):
                if inspection.report("code-to-correct", place, value, corrected):
                    inspection.correct_subfield(index, code, value, corrected)
            else:
                inspection.report("invalid-code", place, value, allowed.shown)


def _spellings(value: str) -> tuple[str, ...]:
    """The same value in the other case, without accents, or with a decimal comma."""
    letters = unicodedata.normalize("NFD", value.strip())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain.upper(), plain.lower(), plain.replace(".", ",")


@cache
def _rules(user_folder: Path | None) -> dict[str, dict[str, _Allowed]]:
    rules: dict[str, dict[str, _Allowed]] = {}
    for row in rule_rows("sudoc-items", ("tag", "subfield", "form", "codes"), user_folder):
        form = row.choice("form", ("code", *_FORMS))
        pattern, shown = _FORMS.get(form) or ("|".join(map(re.escape, row["codes"].split())), row["codes"])
        rules.setdefault(row.tag("tag"), {})[row["subfield"]] = _Allowed(re.compile(pattern), shown)
    return rules
