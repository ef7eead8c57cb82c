"""Compiles the rows for one run of target positions into a chain, in which each row leads to the next."""

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.conditions import compile_conditions
from crosswalk.engine.tables.position_rows import OTHER, PositionRow, Span, blanks, code_pairs

# A constant, or a row as `cw:position` takes it.
Chain = str | list[object]

# MARC 21 006/01-17 are 008/18-34.
OFFSET_OF_006 = 17
_ANY_LENGTH = 999


def source_names(item: PositionRow) -> list[str]:
    """The row's source fields; for 007 and 008, one for each material. A 006 counts as an 008."""
    if not item.source:
        return []
    if item.source.tag in ("006", "007", "008") and item.materials:
        name = element_name("007" if item.source.tag == "007" else "008")
        return [name + material for material in item.materials]
    return [element_name(item.source.tag)]


def source_key(item: PositionRow) -> str:
    return " ".join(source_names(item)) + (item.source.code if item.source else "")


def chain(rows: list[PositionRow], vocabulary: Vocabulary, length: int, *, is_trial: bool = False) -> Chain:
    """A trial only asks whether the rows give a value: it reports nothing, and ends in no fill characters."""
    result: Chain = "" if is_trial else "|" * length
    for item, pairs in reversed(_with_pairs(rows)):
        details = _details(item, pairs, vocabulary) | {"blanks": " " * length}
        if "value" in details and not details.keys() & {"when", "finding"}:
            result = details["value"].ljust(length)
            continue
        if is_trial:
            details["silent"] = True
        source = item.source or Span("", "", 0, 0)
        start = source.start + 1 + (OFFSET_OF_006 if source.tag == "006" else 0)
        result = [
            source_key(item),
            start,
            source.length,
            _shortcuts(details, source, length),
            result,
            details,
        ]
    return result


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


def _details(item: PositionRow, pairs: dict[str, str], vocabulary: Vocabulary) -> Compiled:
    row, source, target = item.row, item.source, item.target
    details = {"source": str(source or ""), "target": str(target or "")}
    details |= cells.finding(row) | compile_conditions(row, vocabulary)
    if row["rule"]:
        return details | cells.steps(row, vocabulary, row["rule"].split())
    if not source:
        value = blanks(row["value"])
        return details | {"value": value * (target.length if target and len(value) == 1 else 1)}
    if target and not pairs:
        raise row.fault("codes", "the cell is empty; write * to copy the positions as they are")
    # Codes of one length that is shorter than the positions stand side by side in them.
    widths = {len(code) for code in pairs if code != OTHER}
    width = min(widths) if len(widths) == 1 and source.length % min(widths) == 0 else source.length
    if target and pairs.get(OTHER) == "=*" and width > target.length:
        raise row.fault("to_length", f"{source} cannot be copied into {target}")
    codes = {code if code == OTHER else code.ljust(width): result for code, result in pairs.items()}
    return details | {"codes": codes, "width": width, "room": target.length if target else _ANY_LENGTH}


def _shortcuts(details: Compiled, source: Span, length: int) -> dict[str, str]:
    """The result for each text that needs no condition and no finding; '' where the text says nothing."""
    if "codes" not in details:
        return {}
    outcomes = {"": "", **{sign * source.length: "" for sign in " |-"}}
    outcomes |= {
        code.ljust(source.length): result for code, result in details["codes"].items() if code != OTHER
    }
    is_direct = not details.keys() & {"when", "finding"}
    known = {
        text: result for text, result in outcomes.items() if not result or (is_direct and result[0] == "=")
    }
    other = details["codes"].get(OTHER)
    is_one_code = details["width"] == source.length
    is_fixed = is_direct and source.length == 1 and other and other[0] == "=" and other != "=*"
    if is_one_code and len(known) == len(outcomes) and (other == "" or is_fixed):
        known[OTHER] = other
    return {text: result[1:].ljust(length)[:length] if result else "" for text, result in known.items()}
