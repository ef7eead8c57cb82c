"""The rows that map fixed positions, and the notation of their cells. docs/coded-data.md describes them."""

import re
from pathlib import Path
from typing import NamedTuple

from crosswalk.engine.stages import Stage
from crosswalk.engine.tables.folders import layers, tables_in, unescaped
from crosswalk.tables import Row, read_table

_REQUIRED = ("tag", "to", "to_start")
_OPTIONAL = (
    *("subfield", "start", "length", "material", "when", "to_subfield", "to_length"),
    *("codes", "value", "rule", "how", "finding", "basis", "note"),
)
MATERIALS = ("books", "serials", "maps", "music", "visual", "computer", "mixed")
_LENGTHS = {"LDR": 24, "006": 18, "008": 40}
_LONGEST_FIELD = 100
_TAG = re.compile("LDR|[0-9]{3}")
_PAIR = re.compile(r"([^>~]+)(?:(>)([^>~]*)|(~)([^>~]+))?")
OTHER = "*"


class Span(NamedTuple):
    """Character positions, counted from 0. `code` is empty in a control field."""

    tag: str
    code: str
    start: int
    length: int

    @property
    def end(self) -> int:
        return self.start + self.length

    def __str__(self) -> str:
        last = f"-{self.end - 1:02}" if self.length > 1 else ""
        return f"{self.tag}{self.code and '$' + self.code}/{self.start:02}{last}"


class PositionRow(NamedTuple):
    """A row with no `source` gives a constant. One with no `target` only reports, or makes the field `to`."""

    row: Row
    source: Span | None
    to: str
    target: Span | None
    materials: tuple[str, ...]
    how: str


def position_rows(stage: Stage, kind: str, user_folder: Path | None, tag: str = "") -> list[PositionRow]:
    """The rows in their order of precedence: all of them, or those that read the source field `tag`."""
    paths = [
        path for layer in layers(user_folder) for path in tables_in(layer / stage.name / "positions" / kind)
    ]
    rows = [_parsed(row) for path in paths for row in read_table(path, _REQUIRED, _OPTIONAL)]
    # A 006 follows the rows for 008/18-34.
    return [
        item
        for item in rows
        if not tag
        or (item.source and item.source.tag == tag)
        or (item.source and (tag, item.source.tag) == ("006", "008") and item.materials)
    ]


def _parsed(row: Row) -> PositionRow:
    row.choice("basis", ("", "standard", "inferred"))
    if not row["to"]:
        raise row.fault(
            "to", "the cell is empty; to report a position with no equivalent, empty only to_start"
        )
    source = _span(row, "tag", "subfield", "start", "length", 1) if row["tag"] else None
    width = source.length if source else len(row["value"]) or 1
    target = _span(row, "to", "to_subfield", "to_start", "to_length", width) if row["to_start"] else None
    how = row.choice("how", ("", "makes", "each"))
    if not source and (how or row["codes"] or not target or not (row["value"] or row["rule"])):
        raise row.fault(
            "tag", "the cell is empty; only a row with to_start and a value or a rule needs no tag"
        )
    if row["value"] and (source or row["rule"]):
        raise row.fault("value", "a constant goes in a row with no tag and no rule")
    if row["rule"] and (row["codes"] or how or not target):
        raise row.fault("rule", "a row with a rule needs to_start, and takes neither codes nor how")
    if target and len(row["value"]) > target.length:
        raise row.fault("value", f"'{row['value']}' is longer than {target}")
    to = _tag(row, "to")
    return PositionRow(row, source, to, target, _materials(row, (source.tag if source else "", to)), how)


def _tag(row: Row, column: str) -> str:
    tag = row.tag(column).upper()
    if not _TAG.fullmatch(tag):
        raise row.fault(column, f"'{row[column]}' is not a tag")
    return tag


def _span(row: Row, tag: str, subfield: str, start: str, length: str, usual_length: int) -> Span:
    span = Span(
        _tag(row, tag),
        row[subfield].removeprefix("$"),
        row.number(start),
        row.number(length) if row[length] else usual_length,
    )
    is_control = span.tag == "LDR" or span.tag < "010"
    if not re.fullmatch("" if is_control else "[0-9A-Za-z]", span.code):
        raise row.fault(subfield, f"{span.tag} needs {'no' if is_control else 'one'} subfield code")
    limit = _LENGTHS.get(span.tag, _LONGEST_FIELD)
    if not span.length or span.end > limit:
        raise row.fault(length if span.start < limit else start, f"{span.tag} has no such positions")
    return span


def _materials(row: Row, tags: tuple[str, str]) -> tuple[str, ...]:
    materials = tuple(row["material"].lower().split())
    if "007" in tags:
        if not materials or not all(re.fullmatch("[a-z]", name) for name in materials):
            raise row.fault("material", "a row for 007 names its category by the letter in 007/00")
    elif unknown := [name for name in materials if name not in MATERIALS]:
        raise row.fault("material", f"'{unknown[0]}' is not one of: {', '.join(MATERIALS)}")
    elif materials and not {"006", "008"} & set(tags):
        raise row.fault("material", "only a row for 006, 007 or 008 names a material")
    elif "006" in tags and not materials:
        raise row.fault("material", "a row for 006 names its material")
    return materials


def blanks(text: str) -> str:
    return unescaped(text).replace("#", " ")


def code_pairs(item: PositionRow) -> dict[str, str]:
    """Each code's result, after `=` if exact or `~` if the nearest; empty if the code says nothing."""
    row, pairs = item.row, {}
    for word in row["codes"].split():
        parts = _PAIR.fullmatch(word)
        if not parts:
            raise row.fault("codes", f"'{word}' is not a pair of codes; write a, a>b, a~b or a>")
        given, exact, result, near, nearest = (blanks(part) for part in parts.groups(""))
        result = (result or nearest) if exact or near else given
        if item.source and given != OTHER and len(given) > item.source.length:
            raise row.fault("codes", f"'{word}' does not fit {item.source}")
        if item.target and len(result) > item.target.length:
            raise row.fault("codes", f"'{word}' does not fit {item.target}")
        if given in pairs:
            raise row.fault("codes", f"'{parts[1]}' stands twice")
        pairs[given] = result and ("~" if near else "=") + result
    return pairs
