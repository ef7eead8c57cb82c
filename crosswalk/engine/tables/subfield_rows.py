"""Compiles the subfield rows that go with one field row."""

import re
import string
from itertools import pairwise

from crosswalk.engine.definitions import FieldDefinition
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.conditions import compile_conditions
from crosswalk.engine.tables.rows import ANY, codes, padded
from crosswalk.tables import Row

HOWS = ("", "join", "continue", "once", "first", "last", "split", "each", "used")
_EVERY_CODE = string.ascii_letters + string.digits
_OWN_FIELD = re.compile(r"(\w{1,4}) (\S\S) ?\$(\w)")
_PUNCTUATION = re.compile(r"([_,.;:=/+-]*)(\(\)|\[\])?")
_SPLIT = re.compile(r"(.+)>(\w)")
_PLACES = {"continue": "continue", "first": "front", "last": "back"}
_NOT_PLAIN = {"label", "finding", "head"}


def compile_subfields(
    rows: list[Row], target: FieldDefinition | None, vocabulary: Vocabulary, *, copies: bool, strips: bool
) -> dict[str, Compiled]:
    """Each source code's first row, which leads to the others. A field that `copies` keeps the rest."""
    by_code: dict[str, list[Row]] = {code: [] for code in _EVERY_CODE} if copies else {}
    for row in rows:
        for code in _EVERY_CODE if row["subfield"] == ANY else codes(row):
            by_code.setdefault(code, []).append(row)
    compiled = {}
    for code, candidates in by_code.items():
        reachable = []
        for row in candidates:
            cleaning = "verbatim" if copies else "strip" if strips and not code.isdigit() else "trim"
            reachable.append(_compile(row, code, target, vocabulary, cleaning))
            if not reachable[-1].keys() & {"when", "steps"}:
                break
        else:
            if copies:
                reachable.append(
                    {"to": f"\t{code}", "how": "", "clean": "verbatim", "plain": True, "appends": "verbatim"}
                )
        for earlier, later in pairwise(reachable):
            earlier["otherwise"] = later
        compiled[code] = reachable[0]
    return compiled


def _compile(
    row: Row, code: str, target: FieldDefinition | None, vocabulary: Vocabulary, cleaning: str
) -> Compiled:
    how = row.choice("how", HOWS)
    rules = row["rule"].split()
    cleaning = "verbatim" if "verbatim" in rules else cleaning
    rules = [rule for rule in rules if rule != "verbatim"]
    if any(word.startswith("label=") for word in row["when"].split()):
        rules.insert(0, "unlabel")
    compiled: Compiled = {
        "clean": cleaning,
        **compile_conditions(row, vocabulary),
        **cells.steps(row, vocabulary, rules),
        **cells.finding(row),
    }
    for column in ("ind1", "ind2"):
        if row[column]:
            raise row.fault(column, "indicators belong in the field's own row, whose subfield is empty")
    if not row["to"]:
        return compiled if how == "used" else {"finding": "subfield-dropped", **compiled}
    if own_field := _OWN_FIELD.fullmatch(row["to"]):
        tag, indicators, to = own_field.groups()
        compiled |= {"head": padded(tag).ljust(4) + indicators.replace("#", " "), "to": f"\t{to}"}
        compiled |= cells.added(row, vocabulary)
    else:
        to = code if row["to"] == ANY else row["to"].removeprefix("$")
        if len(to) != 1 or not to.isalnum():
            raise row.fault("to", f"'{row['to']}' is not a subfield code, or a field such as 500 ##$a")
        if row["add"]:
            raise row.fault(
                "add", "only a field row, or a subfield that makes a field of its own, adds subfields"
            )
        compiled |= _placement(row, to, how, row["punctuation"], target)
    if row["label"]:
        compiled["label"] = vocabulary.label(row, "label", row["label"])
        compiled.setdefault("finding", "kept-as-note")
    if row["split"]:
        splits = [_split(row, part, target) for part in row["split"].split()]
        for earlier, later in pairwise(splits):
            earlier["or"] = later
        compiled["split"] = splits[0]
    if not compiled.keys() & _NOT_PLAIN:
        compiled["plain"] = True
        if not (compiled["how"] or compiled.keys() & {"when", "steps", "brackets", "split"}):
            compiled["appends"] = cleaning
    return compiled


def _split(row: Row, part: str, target: FieldDefinition | None) -> Compiled:
    parts = _SPLIT.fullmatch(part)
    if not parts:
        raise row.fault("split", f"'{part}' is not a mark and a subfield code, such as _:_>e")
    return {"before": cells.spaced(parts[1]), **_placement(row, parts[2], "", parts[1], target)}


def _placement(row: Row, to: str, how: str, punctuation: str, target: FieldDefinition | None) -> Compiled:
    parts = _PUNCTUATION.fullmatch(punctuation)
    if not parts:
        raise row.fault("punctuation", f"'{punctuation}' is not a mark such as _:_ or ,_ or _;_()")
    before, brackets = cells.spaced(parts[1]), parts[2]
    definition = target.subfields.get(to) if target else None
    placement: Compiled = {"to": f"\t{to}", "how": _PLACES.get(how, "")}
    if before.strip():
        placement["mark"] = before.rstrip()
    if brackets:
        placement["brackets"] = brackets
    if how in ("join", "once") or (definition and not definition.repeatable):
        placement["single"] = True
    if how == "continue" or "single" in placement:
        joint = before or (" " if brackets or how in ("join", "continue") else " ; ")
        placement |= {"joint": joint.rstrip(), "gap": joint[len(joint.rstrip()) :]}
        if how == "once" or (to.isdigit() and not before and how not in ("join", "continue")):
            placement["once"] = True
        elif not punctuation and how not in ("join", "continue"):
            placement["unplanned-join"] = True
    return placement
