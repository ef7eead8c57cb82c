"""Compiles the position rows into the layouts that `xslt/marc-shared/positions.xsl` follows.

A layout is one target field, for one kind of material. Its `inputs` are the few runs of source characters
and the conditions on which it depends, so that the stylesheet can remember the result for them.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.conditions import compile_conditions
from crosswalk.engine.tables.position_rows import MATERIALS, OTHER, PositionRow, Span, blanks, code_pairs

# MARC 21 006/01-17 are 008/18-34.
_OFFSET_OF_006 = 17
_POSITIONS_OF_006 = range(18, 35)
# Runs this close are read as one.
_GAP = 4


def compile_positions(rows: list[PositionRow], vocabulary: Vocabulary, *, by_material: bool) -> Compiled:
    """`by_material` gives 008 a layout for each material."""
    layouts = {name: _layout(own, vocabulary) for name, own in _by_layout(rows, by_material).items()}
    made_by: dict[str, list[str]] = defaultdict(list)
    for name, layout in layouts.items():
        for key in layout.pop("made-by"):
            made_by[key].append(name)
    subfields: dict[str, set[str]] = defaultdict(set)
    for item in rows:
        if item.source:
            subfields[element_name(item.source.tag)].add(item.source.code)
    return {
        "layouts": layouts,
        "made-by": made_by,
        "subfields": {name: "".join(sorted(codes)) for name, codes in subfields.items()},
    }


def _by_layout(rows: list[PositionRow], by_material: bool) -> dict[str, list[PositionRow]]:
    layouts: dict[str, list[PositionRow]] = defaultdict(list)
    for item in rows:
        if item.to in ("006", "007"):
            for material in item.materials:
                layouts[item.to + material].append(item)
        elif item.to == "008" and by_material:
            for material in item.materials or MATERIALS:
                layouts["008" + material].append(item)
            for material in item.materials:
                if not item.target or item.target.start in _POSITIONS_OF_006:
                    target = item.target and Span(
                        "006", "", item.target.start - _OFFSET_OF_006, item.target.length
                    )
                    layouts["006" + material].append(item._replace(to="006", target=target))
        else:
            layouts[item.to].append(item)
    for name, own in layouts.items():
        is_required = name[:3] in ("LDR", "006", "008", "100")
        if not is_required and not any(item.how for item in own):
            raise own[0].row.fault("how", f"no row makes a {own[0].to}; write 'makes' in one of its rows")
    return layouts


def _keys(item: PositionRow) -> list[str]:
    """How the stylesheet labels the row's source fields: the tag, then two characters for the material."""
    if not item.source:
        return []
    if item.source.tag in ("006", "007", "008") and item.materials:
        tag = "007" if item.source.tag == "007" else "008"
        return [(tag + material[:2]).ljust(5) for material in item.materials]
    return [item.source.tag.ljust(5)]


def _layout(rows: list[PositionRow], vocabulary: Vocabulary) -> Compiled:
    slots = _slots(rows)
    live = [span for span, own in slots.items() if any(item.row["rule"] for item in own)]
    reports = _reports(rows)
    inputs = _Inputs([item for item in rows if item.target not in live], vocabulary)

    def chain(own: list[PositionRow]) -> Compiled:
        result: Compiled = {}
        for item, pairs in reversed(_with_pairs(own)):
            reading = _reading(item, vocabulary) if item.target in live else inputs.reading(item)
            result = _row(item, pairs, vocabulary) | reading | ({"otherwise": result} if result else {})
        return result

    parts: list[str | Compiled] = []
    code, position = "", 0
    for span, own in slots.items():
        if span.code != code:
            parts.append(("" if code else "  ") + "\t" + span.code)
            code, position = span.code, 0
        parts.append("|" * (span.start - position))
        parts.append({"length": span.length, **({} if span in live else {"row": chain(own)})})
        position = span.end
    makers = [item for item in rows if item.how]
    return {
        "head": rows[0].to + " ",
        "parts": [part for part in parts if part],
        "live": [{"length": span.length, "row": chain(slots[span])} for span in live],
        "reports": [chain([item]) for item in reports],
        "makers": [chain([item]) for item in makers],
        "each": "".join(key for item in makers if item.how == "each" for key in _keys(item)),
        "made-by": sorted({key for item in makers for key in _keys(item)}),
        "inputs": inputs.compiled,
    }


def _reports(rows: list[PositionRow]) -> list[PositionRow]:
    """The rows for positions with no equivalent, unless a row of an earlier table reads the same position."""
    first_table = {(item.source, *_keys(item)): item.row.path for item in reversed(rows)}
    return [
        item
        for item in rows
        if not item.target and not item.how and first_table[item.source, *_keys(item)] == item.row.path
    ]


def _slots(rows: list[PositionRow]) -> dict[Span, list[PositionRow]]:
    """The rows for each run of target positions, from left to right."""
    slots: dict[Span, list[PositionRow]] = {}
    for item in rows:
        if item.target:
            slots.setdefault(item.target, []).append(item)
    spans = sorted(slots)
    for left, right in pairwise(spans):
        if left.code == right.code and left.end > right.start:
            # The user's row is the earlier one.
            first, second = (span for span in slots if span in (left, right))
            other = slots[second][0].row
            cause = f"{first} overlaps {second} ({other.path.name}, line {other.line})"
            raise slots[first][0].row.fault("to_start", f"{cause}; give both the same to_start and to_length")
    return {span: slots[span] for span in spans}


def _with_pairs(rows: list[PositionRow]) -> list[tuple[PositionRow, dict[str, str]]]:
    """A row lies over a later one from another table with the same source, and keeps its other codes."""
    paired: list[tuple[PositionRow, dict[str, str]]] = []
    for item in rows:
        pairs = code_pairs(item)
        for earlier, own in paired:
            is_alike = earlier.source == item.source and earlier.row["when"] == item.row["when"]
            if is_alike and earlier.row.path != item.row.path and OTHER not in own:
                own.update(pairs | own)
        paired.append((item, pairs))
    return paired


def _row(item: PositionRow, pairs: dict[str, str], vocabulary: Vocabulary) -> Compiled:
    row, source, target = item.row, item.source, item.target
    compiled = {"source": str(source or ""), "target": str(target or ""), **cells.finding(row)}
    if row["rule"]:
        return compiled | cells.steps(row, vocabulary, row["rule"].split())
    if not source:
        value = blanks(row["value"])
        return compiled | {"value": value * (target.length if target and len(value) == 1 else 1)}
    if target and not pairs:
        raise row.fault("codes", "the cell is empty; write * to copy the positions as they are")
    # Codes of one length that is shorter than the positions stand side by side in them.
    widths = {len(code) for code in pairs if code != OTHER}
    width = widths.pop() if len(widths) == 1 and source.length % min(widths) == 0 else source.length
    if target and pairs.get(OTHER) == "=*" and width > target.length:
        raise row.fault("to_length", f"{source} cannot be copied into {target}")
    codes = {code if code == OTHER else code.ljust(width): result for code, result in pairs.items()}
    return compiled | {"codes": codes, "width": width, "room": target.length if target else 99}


def _start(item: PositionRow, source: Span) -> int:
    """Counted from 1. A source 006 is read as if it were an 008."""
    return source.start + 1 + (_OFFSET_OF_006 if source.tag == "006" else 0)


def _reading(item: PositionRow, vocabulary: Vocabulary) -> Compiled:
    """How a row that is followed anew for each record reads it."""
    reading = compile_conditions(item.row, vocabulary)
    if item.source:
        reading |= _input(
            "".join(_keys(item)), item.source.code, _start(item, item.source), item.source.length
        )
    return reading


def _input(keys: str, code: str, start: int, length: int) -> Compiled:
    return {"keys": keys, "start": start, "length": length, **({"code": code} if code else {})}


class _Inputs:
    """The runs of source characters and the conditions that some rows read, each once."""

    def __init__(self, rows: Iterable[PositionRow], vocabulary: Vocabulary) -> None:
        self.compiled: list[Compiled] = []
        self._conditions: dict[str, int] = {}
        wanted = set()
        for item in rows:
            if item.source:
                wanted.add(
                    ("".join(_keys(item)), item.source.code, _start(item, item.source), item.source.length)
                )
            if item.row["when"] and item.row["when"] not in self._conditions:
                self.compiled.append(compile_conditions(item.row, vocabulary))
                self._conditions[item.row["when"]] = len(self.compiled)
        for keys, code, start, length in sorted(wanted):
            last = self.compiled[-1] if self.compiled else {}
            if self._is_of(last, keys, code) and start <= last["start"] + last["length"] + _GAP:
                last["length"] = max(last["length"], start + length - last["start"])
            else:
                self.compiled.append(_input(keys, code, start, length))

    def reading(self, item: PositionRow) -> Compiled:
        reading = {"if": self._conditions[item.row["when"]]} if item.row["when"] else {}
        if item.source:
            start = _start(item, item.source)
            for index, run in enumerate(self.compiled, 1):
                if self._is_of(run, "".join(_keys(item)), item.source.code) and run["start"] <= start:
                    reading |= {
                        "input": index,
                        "start": start - run["start"] + 1,
                        "length": item.source.length,
                    }
        return reading

    @staticmethod
    def _is_of(run: Compiled, keys: str, code: str) -> bool:
        return (run.get("keys"), run.get("code", "")) == (keys, code)
