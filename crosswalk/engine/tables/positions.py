"""Compiles the position rows into the layouts that `xslt/marc-shared/positions.xsl` follows.

A layout is one target field, for one kind of material.
"""

from collections import defaultdict
from itertools import pairwise

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.position_chains import OFFSET_OF_006, Chain, chain, source_key, source_names
from crosswalk.engine.tables.position_rows import MATERIALS, PositionRow, Span

_POSITIONS_OF_006 = range(18, 35)


def compile_positions(rows: list[PositionRow], vocabulary: Vocabulary, *, by_material: bool) -> Compiled:
    """`by_material` gives 008 a layout for each material."""
    subfields: dict[str, set[tuple[str, str]]] = defaultdict(set)
    keys: dict[str, set[str]] = defaultdict(set)
    for item in rows:
        if item.source:
            name = element_name(item.source.tag)
            subfields[name].add((item.source.code, name + item.source.code))
            for material in source_names(item):
                keys[material].add(source_key(item))
    layouts = _by_layout(rows, by_material)
    made_by: dict[str, set[str]] = defaultdict(set)
    for name, own in layouts.items():
        for item in own:
            if item.how:
                made_by[source_key(item)].add(name)
    return {
        "layouts": {name: _layout(own, vocabulary) for name, own in layouts.items()},
        "made-by": {key: sorted(names) for key, names in made_by.items()},
        "subfields": {name: sorted(codes) for name, codes in subfields.items()},
        "keys": {name: sorted(own) for name, own in keys.items()},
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
                        "006", "", item.target.start - OFFSET_OF_006, item.target.length
                    )
                    layouts["006" + material].append(item._replace(to="006", target=target))
        else:
            layouts[item.to].append(item)
    for name, own in layouts.items():
        is_required = name[:3] in ("LDR", "006", "008", "100")
        if not is_required and not any(item.how for item in own):
            raise own[0].row.fault("how", f"no row makes a {own[0].to}; write 'makes' in one of its rows")
    return layouts


def _layout(rows: list[PositionRow], vocabulary: Vocabulary) -> Compiled:
    parts: list[Chain] = [rows[0].to + " "]
    code, position = "", 0
    for span, own in _slots(rows).items():
        if span.code != code:
            _append(parts, ("" if code else "  ") + "\t" + span.code)
            code, position = span.code, 0
        _append(parts, "|" * (span.start - position))
        _append(parts, chain(own, vocabulary, span.length))
        position = span.end
    parts += [chain([item], vocabulary, 0) for item in _reports(rows)]
    makers = [item for item in rows if item.how]
    each = {name for item in makers if item.how == "each" for name in source_names(item)}
    return {
        "parts": parts,
        "makers": [chain([item], vocabulary, 1, is_trial=True) for item in makers],
        **({"each": " ".join(sorted(each))} if each else {}),
    }


def _append(parts: list[Chain], part: Chain) -> None:
    if isinstance(part, str) and isinstance(parts[-1], str):
        parts[-1] += part
    elif part:
        parts.append(part)


def _reports(rows: list[PositionRow]) -> list[PositionRow]:
    """The rows for positions with no equivalent, unless a row of an earlier table reads the same position."""
    first_table = {(item.source, source_key(item)): item.row.path for item in reversed(rows)}
    return [
        item
        for item in rows
        if not item.target and not item.how and first_table[item.source, source_key(item)] == item.row.path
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
