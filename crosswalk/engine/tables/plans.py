"""Compiles each field row, with its subfield rows, into the plan that `xslt/mapping` follows."""

from collections.abc import Mapping
from itertools import pairwise, product

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.definitions import FieldDefinition
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.conditions import applies_to, compile_conditions
from crosswalk.engine.tables.rows import ANY, TAG, MappingRows, codes
from crosswalk.engine.tables.subfield_rows import compile_subfields
from crosswalk.tables import Row

HOWS = ("", "copy", "also", "drop", "used", "first")
_PUNCTUATION = ("", "stop", "always-stop", "strip", "strip-stop")
_SHAPING_COLUMNS = ("ind1", "ind2", "add", "punctuation", "rule")

Definitions = Mapping[str, FieldDefinition]


class Plans:
    """`fields` holds the first plan for each element name; plans share the sets in `subfields`."""

    def __init__(
        self, rows: MappingRows, source: Definitions, target: Definitions, vocabulary: Vocabulary
    ) -> None:
        self._rows = rows
        self._source = source
        self._target = target
        self._vocabulary = vocabulary
        self._set_names: dict[tuple[object, ...], str] = {}
        self.subfields: dict[str, dict[str, Compiled]] = {}
        tags = sorted({*rows.tags(), *rows.subfield_tags()})
        self.fields = {(ANY if tag == ANY else element_name(tag)): self._chain(tag) for tag in tags}
        for tag, row in rows.subfield_tags().items():
            if not rows.field_rows(tag):
                raise row.fault("tag", f"{tag} also needs a row with an empty subfield, to say where it goes")

    def _chain(self, tag: str) -> Compiled:
        plans = []
        for row in self._rows.field_rows(tag):
            plan = self._plan(row, tag)
            passes = bool(plan.keys() & {"when", "also"})
            plans.append(_with_extras_apart(plan))
            if not passes:
                break
        else:
            plans.append({"action": "unmapped"})
        for earlier, later in pairwise(plans):
            earlier["otherwise"] = later
        return {**plans[0], "untouched": True} if plans[0] == {"action": "copy"} else plans[0]

    def _plan(self, row: Row, tag: str) -> Compiled:
        how = row.choice("how", HOWS)
        row.choice("basis", ("", "standard", "inferred"))
        for column in ("split", "label"):
            if row[column]:
                raise row.fault(column, "this column is for subfield rows")
        plan = compile_conditions(row, self._vocabulary) | cells.finding(row)
        if how == "also":
            plan["also"] = True
        if how in ("drop", "used"):
            return {"action": "none", **({"finding": "field-dropped"} if how == "drop" else {}), **plan}
        to = row.tag("to")
        if to and to != ANY:
            if not TAG.fullmatch(to):
                raise row.fault("to", f"'{to}' is not a tag")
            plan["to"] = to
        if row["rule"]:
            plan |= {"action": "rule", "rule": self._vocabulary.function(row, "rule", "rule", row["rule"])}
        elif not to and how != "copy":
            return {"action": "unmapped", **plan}
        own_rows = [item for item in self._rows.subfield_rows(tag, general=False) if applies_to(item, to)]
        copies = how == "copy" or not own_rows
        if copies and not own_rows and not any(row[column] for column in _SHAPING_COLUMNS):
            return {"action": "copy", **plan}
        return {"action": "map", **self._shape(row, tag, plan.get("to", tag), copies), **plan}

    def _shape(self, row: Row, tag: str, to: str, copies: bool) -> Compiled:
        rows = [item for item in self._rows.subfield_rows(tag, general=not copies) if applies_to(item, to)]
        target = self._target.get(to)
        punctuation = row.choice("punctuation", _PUNCTUATION)
        shape: Compiled = {
            "subfields": self._subfield_set(rows, target, copies, punctuation == "strip"),
            "punctuation": "" if punctuation == "strip" else punctuation,
            **cells.added(row, self._vocabulary),
        }
        if row["how"].lower() == "first":
            shape["add-first"] = True
        dividing = [item for item in rows if item["how"].lower() in ("split", "each")]
        if dividing:
            shape["divide-at"] = "".join(code for item in dividing for code in codes(item))
            if dividing[0]["how"].lower() == "each":
                shape["share"] = True
        if target and target.is_control:
            return {**shape, "control": True}
        source = self._source.get(tag)
        for position, column in enumerate(("ind1", "ind2")):
            if copies and not row[column]:
                shape[column] = {"from": position + 1}
            else:
                allowed = target.indicators[position] if target and not copies else ""
                shape[column] = cells.indicator(
                    row, column, source.indicators if source else ("", ""), allowed
                )
        indicators = (shape["ind1"], shape["ind2"])
        if to != ANY and all(isinstance(value, str) and len(value) == 1 for value in indicators):
            shape["head"] = to.ljust(4) + "".join(indicators)
        elif to != ANY and (heads := _heads(to, *indicators)):
            shape["heads"] = heads
        return shape

    def _subfield_set(
        self, rows: list[Row], target: FieldDefinition | None, copies: bool, strips: bool
    ) -> str:
        target = None if copies else target
        single = [code for code, item in target.subfields.items() if not item.repeatable] if target else []
        key = (copies, strips, "".join(single), *map(id, rows))
        if key not in self._set_names:
            name = self._set_names[key] = str(len(self._set_names))
            self.subfields[name] = compile_subfields(
                rows, target, self._vocabulary, copies=copies, strips=strips
            )
        return self._set_names[key]


def _with_extras_apart(plan: Compiled) -> Compiled:
    """Few plans have a finding or `also`. Wrapping those spares all the others two look-ups."""
    if not plan.keys() & {"finding", "also"}:
        return plan
    outer: Compiled = {key: plan.pop(key) for key in ("when", "finding") if key in plan}
    return {**outer, "action": "extras", "does": plan}


def _heads(to: str, first: str | Compiled, second: str | Compiled) -> dict[str, str]:
    """The start of the line for each pair of source indicators that needs no finding."""
    if "nonfiling" in (first, second):
        return {}
    results = [{} if isinstance(how, str) else how for how in (first, second)]
    given = [
        {" ", *(key for how in results if how.get("from") == n for key in how if len(key) == 1)}
        for n in (1, 2)
    ]
    heads = {}
    for pair in map("".join, product(*map(sorted, given))):
        made = [how if isinstance(how, str) else how.get(pair[how["from"] - 1]) for how in (first, second)]
        if made[0] and made[1]:
            heads[pair] = to.ljust(4) + made[0] + made[1]
    return heads
