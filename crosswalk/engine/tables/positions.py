"""Writes the position rows as the functions that `xslt/marc-shared/positions.xsl` calls.

A layout is one target field, for one kind of material.
"""

from collections import defaultdict
from itertools import pairwise

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.generated import literal
from crosswalk.engine.tables.position_chains import OFFSET_OF_006, Chains, source_key, source_names
from crosswalk.engine.tables.position_rows import MATERIALS, PositionRow, Span

_POSITIONS_OF_006 = range(18, 35)
_REQUIRED = ("LDR", "008", "100")
_BY_MATERIAL = ("006", "007", "008")


def compile_positions(rows: list[PositionRow], vocabulary: Vocabulary, *, by_material: bool) -> Compiled:
    """`by_material` gives 008 a layout for each material."""
    if "positions" not in vocabulary.functions["rule"]:
        return {}
    chains, declare = Chains(vocabulary), vocabulary.generated.variable
    layouts = _by_layout(rows, by_material)
    functions = {name: _layout(own, chains) for name, own in layouts.items()}
    required = [f"'{name}': {functions[name]}#2" for name in layouts if name[:3] in _REQUIRED]
    further = filter(None, (_call(name, functions[name], layouts[name]) for name in sorted(layouts)))
    declare("required-layouts", f"map {{ {', '.join(required)} }}")
    declare(
        "further-layouts",
        f"function($sources as map(*), $field, $record, $material) {{ {', '.join(further)} }}",
    )
    declare(
        "source-entries", f"function($record as element(), $skipped) {{ {', '.join(_source_entries(rows))} }}"
    )
    subfields: dict[str, str] = defaultdict(str)
    keys: dict[str, dict[str, None]] = defaultdict(dict)
    for item in rows:
        if item.source:
            subfields[element_name(item.source.tag)] += item.source.code
            for material in source_names(item):
                keys[material][source_key(item)] = None
    return {
        "rows": chains.details,
        "shortcuts": chains.shortcuts,
        "subfields": subfields,
        "keys": {name: [*keys[name]] for name in keys},
    }


def _source_entries(rows: list[PositionRow]) -> list[str]:
    """The stylesheet itself prepares 006, 007 and 008."""
    repeated = {item.source.tag for item in rows if item.source and item.how == "each"}
    entries = []
    for tag, code in sorted({item.source[:2] for item in rows if item.source}):
        name, start = element_name(tag), literal(code and "\t" + code)
        fields = f"$record/{name}" + ("[empty(. intersect $skipped)]" if tag in repeated else "")
        if tag not in _BY_MATERIAL:
            entries.append(f"{fields} ! cw:source-entry({literal(name + code)}, string(), {start})")
    return entries


def _call(name: str, function: str, rows: list[PositionRow]) -> str:
    """A layout is tried only if the record has a source that can make it."""
    keys = sorted({source_key(item) for item in rows if item.how})
    test = " or ".join(f"map:contains($sources, {literal(key)})" for key in keys)
    if not keys or name[:3] in _REQUIRED:
        return ""
    if name.startswith("006"):
        test = f"({test}) and $material ne '{name[3:]}'"
    call = f"{function}($sources, $field)"
    if each := sorted({name for item in rows if item.how == "each" for name in source_names(item)}):
        fields = " | ".join(sorted({f"$record/{name[:4]}" for name in each}))
        one_by_one = f"cw:coded-fields({function}#2, {literal(' '.join(each))}, $sources, $field)"
        call = f"(if (({fields})[2]) then {one_by_one} else {call})"
    return f"if ({test}) then {call} else ()"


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
        is_required = name[:3] in (*_REQUIRED, "006")
        if not is_required and not any(item.how for item in own):
            raise own[0].row.fault("how", f"no row makes a {own[0].to}; write 'makes' in one of its rows")
    return layouts


def _layout(rows: list[PositionRow], chains: Chains) -> str:
    """The name of a function that gives the line, if the field is made, then the findings."""
    parts = [literal(rows[0].to + " ")]
    code, position = "", 0
    for span, own in _slots(rows).items():
        if span.code != code:
            _append(parts, literal(("" if code else "  ") + "\t" + span.code))
            code, position = span.code, 0
        _append(parts, literal("|" * (span.start - position)))
        _append(parts, chains.characters(own, span.length))
        position = span.end
    parts += [chains.characters([item], 0) for item in _reports(rows)]
    body = f"cw:coded-lines(concat({', '.join(parts)}, ''))"
    if makers := [chains.gives_value(item) for item in rows if item.how]:
        body = f"if ({' or '.join(makers)}) then {body} else ()"
    return chains.function(body, "xs:string*")


def _append(parts: list[str], part: str) -> None:
    """Neighbouring literals become one."""
    if part[0] == parts[-1][0] == "'":
        parts[-1] = parts[-1][:-1] + part[1:]
    elif part != "''":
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
