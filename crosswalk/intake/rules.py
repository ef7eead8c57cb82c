"""The table of a source: which fields it replaces, adds to or leaves. docs/intake.md describes it."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from crosswalk.engine.tables.folders import layers, tables_in
from crosswalk.intake.traits import is_local_tag
from crosswalk.records.record import FORMATS, Field, Format
from crosswalk.tables import Row, read_table

_FOLDER = "intake"
_MERGING = ("replace", "add", "fill", "leave", "dates", "publisher")
_ADMITTING = ("omit", "keep")
_TRAITS = ("continuing", "not-series")
_PLACE = re.compile(r"(?P<tag>\*|\w{3,4})(?P<codes>(?:\$\w)*)(?:/(?P<first>\d\d?)(?:-(?P<last>\d\d?))?)?")
_SUBFIELD_TEST = re.compile(r"\$(\w)~(.+)")
_FIXED_TAGS = {"dates": ("008", "100"), "publisher": ("210", "214", "260", "264")}
RECORD_OWN_TAGS = ("001", "003", "005", "LDR")


class Rule(NamedTuple):
    """With neither `codes` nor `positions`, a rule is about whole fields."""

    formats: tuple[str, ...]
    tag: str
    codes: str
    positions: slice | None
    action: str
    traits: frozenset[str]
    tests: tuple[tuple[str, re.Pattern[str]], ...]

    def covers(self, tag: str) -> bool:
        return self.tag == "*" or bool(re.fullmatch(self.tag.replace("X", r"\d"), tag))

    def selects(self, field: Field) -> bool:
        return all(any(map(pattern.search, field.values(code))) for code, pattern in self.tests)

    @property
    def breadth(self) -> int:
        return 4 if self.tag == "*" else self.tag.count("X")


class SourceTable:
    """A library's rows for a tag take the place of the built-in ones, and a named tag that of a pattern."""

    def __init__(self, paths: list[Path]) -> None:
        self._layers = [_read(path) for path in paths]
        self._chosen: dict[tuple[Format, str, bool], list[Rule]] = {}

    def rules(self, format: Format, tag: str, traits: Collection[str]) -> list[Rule]:
        """What becomes of an incoming field that has been converted to the catalogue's format."""
        return [rule for rule in self._choose(format, tag, False) if rule.traits.issubset(traits)]

    def omits(self, format: Format, field: Field) -> bool:
        """Whether a field, as it came, is the sender's own business."""
        actions = {rule.action for rule in self._choose(format, field.tag, True) if rule.selects(field)}
        return actions == {"omit"}

    def _choose(self, format: Format, tag: str, admitting: bool) -> list[Rule]:
        key = (format, tag, admitting)
        if key not in self._chosen:
            self._chosen[key] = []
            for layer in self._layers:
                rules = [
                    rule
                    for rule in layer
                    if format in rule.formats
                    and rule.covers(tag)
                    and (rule.action in _ADMITTING) == admitting
                ]
                if rules:
                    narrowest = min(rule.breadth for rule in rules)
                    self._chosen[key] = [rule for rule in rules if rule.breadth == narrowest]
                    break
        return self._chosen[key]


def load_tables(user_folder: Path | None) -> dict[str, SourceTable]:
    """Every source by its name in lower case. All are read, so that a fault shows at once."""
    paths: dict[str, list[Path]] = {}
    for layer in layers(user_folder):
        for path in tables_in(layer / _FOLDER):
            paths.setdefault(path.stem.casefold(), []).append(path)
    return {name: SourceTable(found) for name, found in paths.items()}


def _read(path: Path) -> list[Rule]:
    rows = read_table(path, ("field", "action"), ("format", "when", "basis", "note"))
    return [_rule(row, place) for row in rows for place in _places(row["field"])]


def _places(cell: str) -> list[str]:
    """A spreadsheet takes `011 530` for a number, and drops its space and its leading zero."""
    digits = "".join(cell.split())
    if not digits.isdecimal():
        return cell.split() or [""]
    if len(cell.split()) > 1:
        return [tag.zfill(3) for tag in cell.split()]
    return re.findall("...", "0" * (-len(digits) % 3) + digits)


def _rule(row: Row, written: str) -> Rule:
    place = _PLACE.fullmatch(written)
    if place is None:
        raise row.fault("field", f"'{written}' is not a place such as 530, 4XX, 011$a$f or 110$a/01")
    tag, codes = place["tag"].replace("x", "X"), place["codes"].replace("$", "")
    positions = (
        slice(int(place["first"]), int(place["last"] or place["first"]) + 1) if place["first"] else None
    )
    formats = tuple(row["format"].lower().split()) or FORMATS
    if wrong := [name for name in formats if name not in FORMATS]:
        raise row.fault("format", f"'{wrong[0]}' is not one of: {', '.join(FORMATS)}")
    rule = Rule(
        formats, tag, codes, positions, row.choice("action", _MERGING + _ADMITTING), *_conditions(row)
    )
    if cause := _fault(rule):
        raise row.fault("field", cause)
    return rule


def _conditions(row: Row) -> tuple[frozenset[str], tuple[tuple[str, re.Pattern[str]], ...]]:
    terms, tests = row["when"].split(), []
    for term in terms:
        if test := _SUBFIELD_TEST.fullmatch(term):
            try:
                tests.append((test[1], re.compile(test[2], re.IGNORECASE)))
            except re.error as error:
                raise row.fault("when", f"'{test[2]}' is not a regular expression ({error})") from error
        elif term not in _TRAITS or row["action"].lower() in _ADMITTING:
            raise row.fault("when", f"write a test such as $u~gallica or, to merge, {' or '.join(_TRAITS)}")
    return frozenset(terms).intersection(_TRAITS), tuple(tests)


def _fault(rule: Rule) -> str:
    is_part = bool(rule.codes or rule.positions)
    if is_part and rule.action not in ("replace", "add", "fill"):
        return f"'{rule.action}' is about whole fields; name the subfields to take in a row of their own"
    if rule.action in ("leave", *_ADMITTING):
        return ""
    if rule.tag != "*" and is_local_tag(rule.tag.replace("X", "0")):
        return f"{rule.tag} is for items or local data, which an intake never touches"
    if rule.tag in RECORD_OWN_TAGS:
        return f"{rule.tag} is the catalogue's own, which an intake never takes from elsewhere"
    if rule.action in _FIXED_TAGS and rule.tag not in _FIXED_TAGS[rule.action]:
        return f"'{rule.action}' is for the fields {', '.join(_FIXED_TAGS[rule.action])}"
    if rule.positions and (len(rule.codes) > 1 or rule.action == "add" or not range(100)[rule.positions]):
        return "positions take 'replace' or 'fill', in one subfield and in rising order, as in 110$a/01-02"
    return ""
