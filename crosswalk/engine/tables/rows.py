"""The rows that map fields and subfields, found by tag in their order of precedence."""

import re
from collections import defaultdict
from itertools import product
from pathlib import Path

from crosswalk.engine.stages import Stage
from crosswalk.engine.tables.folders import layers, tables_in
from crosswalk.tables import Row, read_table

REQUIRED = ("tag", "to")
OPTIONAL = (
    *("subfield", "when", "ind1", "ind2", "how", "punctuation", "split"),
    *("rule", "label", "add", "finding", "basis", "note"),
)
ANY = "*"
TAG = re.compile("[0-9A-Za-z]{3,4}")
_WILDCARD = re.compile("(?=.*X)[0-9X]{3}")


class MappingRows:
    """Ranks rows: the user's first; then a named tag, before 4XX, before *; then those with a condition."""

    def __init__(self, stage: Stage, kind: str, user_folder: Path | None) -> None:
        self._fields: dict[str, list[tuple[tuple[int, ...], Row]]] = defaultdict(list)
        self._subfields: dict[str, list[tuple[tuple[int, ...], Row]]] = defaultdict(list)
        self.rows: list[Row] = []
        for depth, layer in enumerate(layers(user_folder)):
            for path in tables_in(layer / stage.name / kind) + tables_in(layer / stage.name):
                for row in read_table(path, REQUIRED, OPTIONAL):
                    self._add(row, depth)

    def _add(self, row: Row, depth: int) -> None:
        self.rows.append(row)
        if not row["tag"]:
            raise row.fault("tag", "the cell is empty")
        for tag in tags(row):
            if tag != ANY and not TAG.fullmatch(tag):
                raise row.fault("tag", f"'{tag}' is not a tag")
            breadth = 4 if tag == ANY else tag.count("X") if _WILDCARD.fullmatch(tag) else 0
            rank = (depth, breadth, row["subfield"] == ANY, not may_pass(row), len(self.rows))
            (self._subfields if row["subfield"] else self._fields)[tag].append((rank, row))

    def tags(self) -> list[str]:
        """Each tag that a field row names, and ANY."""
        return sorted({tag for pattern in self._fields for tag in _expanded(pattern)} | {ANY})

    def field_rows(self, tag: str) -> list[Row]:
        return _ranked(self._fields, [*_patterns(tag), ANY])

    def subfield_rows(self, tag: str, *, general: bool = True) -> list[Row]:
        """`general` includes the rows for every tag, such as the one for $9."""
        return _ranked(self._subfields, [*_patterns(tag), *([ANY] if general else [])])

    def subfield_tags(self) -> dict[str, Row]:
        named = self._subfields.items()
        return {tag: rows[0][1] for tag, rows in named if tag != ANY and not _WILDCARD.fullmatch(tag)}


def may_pass(row: Row) -> bool:
    """Whether the row may leave a field or a value to the next one, before which it must then be tried."""
    return bool(row["when"]) or row["how"].lower() == "also" or "list:" in row["rule"]


def tags(row: Row) -> list[str]:
    return [padded(tag) for tag in row["tag"].split()]


def padded(tag: str) -> str:
    """A spreadsheet saves 010 as 10."""
    return tag.zfill(3) if tag.isdigit() else tag


def codes(row: Row) -> list[str]:
    found = [code.removeprefix("$") or "$" for code in row["subfield"].split()]
    if any(len(code) != 1 for code in found):
        raise row.fault("subfield", f"'{row['subfield']}' is not a subfield code; put a space between codes")
    return found


def _patterns(tag: str) -> list[str]:
    if not (tag.isdigit() and len(tag) == 3):
        return [tag] if tag != ANY else []
    return ["".join(choice) for choice in product(*((digit, "X") for digit in tag))]


def _expanded(pattern: str) -> list[str]:
    if not _WILDCARD.fullmatch(pattern):
        return [pattern]
    return ["".join(digits) for digits in product(*("0123456789" if c == "X" else c for c in pattern))]


def _ranked(index: dict[str, list[tuple[tuple[int, ...], Row]]], patterns: list[str]) -> list[Row]:
    found = [item for pattern in patterns for item in index.get(pattern, ())]
    return [row for _, row in sorted(found, key=lambda item: item[0])]
