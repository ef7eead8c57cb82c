"""Words that Abes does not allow in a subfield, from `mappings/validation/sudoc-wording.csv`."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crosswalk.review.validation.inspection import Inspection
from crosswalk.review.validation.rule_tables import rule_rows, tags

_COLUMNS = ("tag", "ind2", "subfield", "test", "text", "kind", "write")
_TESTS = {
    "is": r"^\W*{}\W*$",
    # Not within a word, nor within initials such as S.N.C.F.
    "contains": r"(?<![^\W\d])(?<![^\W\d]\.){}(?!\.?[^\W\d])",
    "prefix": r"^{}\.?\s*(?=\[?[0-9])",
}


class _Rule(NamedTuple):
    ind2: str
    pattern: re.Pattern[str]
    kind: str
    write: str


def check_sudoc_wording(inspection: Inspection) -> None:
    rules = _rules(inspection.user_folder)
    for index, field in inspection.fields():
        for code, value in field.subfields if field.tag in rules else ():
            for rule in rules[field.tag].get(code, ()):
                if rule.ind2 in ("", field.data[1]) and (match := rule.pattern.search(value)):
                    _report(inspection, index, code, match, rule)
                    break


def _report(inspection: Inspection, index: int, code: str, match: re.Match[str], rule: _Rule) -> None:
    place, value = f"{inspection.record.fields[index].tag}${code}", match.string
    if rule.kind == "template":
        inspection.report("sudoc-template-text", place, value)
    elif rule.kind == "forbidden":
        inspection.report("sudoc-wording", place, value, rule.write)
    else:
        parts = (value[: match.start()].rstrip(), rule.write, value[match.end() :].lstrip())
        corrected = " ".join(filter(None, parts))
        if inspection.report("sudoc-wording-to-correct", place, value, corrected):
            inspection.correct_subfield(index, code, value, corrected)


@cache
def _rules(user_folder: Path | None) -> dict[str, dict[str, list[_Rule]]]:
    rules: dict[str, dict[str, list[_Rule]]] = {}
    for row in rule_rows("sudoc-wording", _COLUMNS, user_folder):
        kind = row.choice("kind", ("correct", "forbidden", "template"))
        for column in ("text",) if kind == "template" else ("text", "write"):
            if not row[column]:
                raise row.fault(column, "the cell is empty")
        words = re.escape(row["text"]).replace(r"\.", r"\. ?").replace("'", "['’]")
        pattern = re.compile(_TESTS[row.choice("test", _TESTS)].format(words), re.IGNORECASE)
        rule = _Rule(row["ind2"].replace("#", " "), pattern, kind, row["write"])
        for tag in tags(row):
            rules.setdefault(tag, {}).setdefault(row["subfield"].removeprefix("$"), []).append(rule)
    return rules
