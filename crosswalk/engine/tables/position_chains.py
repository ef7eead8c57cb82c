"""Writes the rows for one run of target positions as XPath, in which each row leads to the next.

A row gives its characters, or '' to try the next row. Any findings follow, each between two `_MARK`s.
"""

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.conditions import condition_xpath
from crosswalk.engine.tables.generated import literal
from crosswalk.engine.tables.position_rows import OTHER, PositionRow, Span, blanks, code_pairs

# MARC 21 006/01-17 are 008/18-34.
OFFSET_OF_006 = 17
_ANY_LENGTH = 999
_MARK = "'\ue000'"


def source_names(item: PositionRow) -> list[str]:
    """The row's source fields; for 007 and 008, one for each material. A 006 counts as an 008."""
    if not item.source:
        return []
    if item.source.tag in ("006", "007", "008") and item.materials:
        name = element_name("007" if item.source.tag == "007" else "008")
        return [name + material for material in item.materials]
    return [element_name(item.source.tag)]


def source_key(item: PositionRow) -> str:
    return "-".join(source_names(item)) + (item.source.code if item.source else "")


class Chains:
    """The expressions read `$sources` and the leader, `$field`. `details` is the stylesheet's `$position-rows`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._written: dict[tuple[object, ...], str] = {}
        self.details: list[Compiled] = []

    def characters(self, rows: list[PositionRow], length: int) -> str:
        key = (length, *(part for item in rows for part in (id(item.row), item.target)))
        if key not in self._written:
            result = literal("|" * length)
            for item, pairs in reversed(_with_pairs(rows)):
                result = self._before(item, pairs, length, result)
            # Compiling takes time, so the materials share all but the simplest chains.
            self._written[key] = f"{self.function(result)}($sources, $field)" if len(rows) > 2 else result
        return self._written[key]

    def gives_value(self, item: PositionRow) -> str:
        outcome = self._outcome(item, code_pairs(item), 1)
        when = condition_xpath(item.row, self._vocabulary)
        return f"not(contains({_MARK}, substring({outcome}, 1, 1)))" + (f" and ({when})" if when else "")

    def function(self, body: str, result: str = "xs:string") -> str:
        parameters = {"sources": "map(*)", "field": "element()"}
        body = f"let $subfields := () return {body}" if "$subfields" in body else body
        return self._vocabulary.generated.function("cw:positions", parameters, result, body)

    def _before(self, item: PositionRow, pairs: dict[str, str], length: int, rest: str) -> str:
        outcome = self._outcome(item, pairs, length)
        when = condition_xpath(item.row, self._vocabulary)
        if not item.source and not item.row["rule"]:
            return f"(if ({when}) then {outcome} else {rest})" if when else outcome
        if OTHER in pairs and length:
            return f"(let $v := {outcome} return if ($v{when and f' and ({when})'}) then $v else {rest})"
        outcome = f"(if ({when}) then {outcome} else '')" if when else outcome
        choice = f"if (contains({_MARK}, substring($v, 1, 1))) then concat({rest}, $v) else $v"
        return f"(let $v := {outcome} return {choice})" if length else outcome

    def _outcome(self, item: PositionRow, pairs: dict[str, str], length: int) -> str:
        row, source, target = item.row, item.source, item.target
        details = {"source": str(source or ""), "target": str(target or ""), "blanks": " " * length}
        details |= cells.finding(row)
        text = "''"
        if source:
            start = source.start + 1 + (OFFSET_OF_006 if source.tag == "006" else 0)
            text = f"substring($sources({literal(source_key(item))}), {start}, {source.length})"
        if row["rule"]:
            steps = cells.steps_xpath(row, self._vocabulary, row["rule"].split(), text)
            return f"cw:ruled-positions({self._number(details)}, {text}, {steps})"
        if not source:
            value = blanks(row["value"])
            value = literal((value * (length if len(value) == 1 else 1)).ljust(length))
            return f"cw:ruled-positions({self._number(details)}, '', {value})" if row["finding"] else value
        details |= _codes(item, source, pairs)
        other = "~" if row["finding"] and pairs.get(OTHER) else pairs.get(OTHER, "!")
        if len(pairs) == 1 and other[:1] == "=" and (other != "=*" or not target):
            return f"(if (translate({text}, ' |-', '')) then {literal(other[1:].ljust(length)[:length])} else '')"
        shortcuts, is_complete = _shortcuts(details, source, length)
        number = self._number(details | {"shortcuts": shortcuts})
        if is_complete and not other and details["width"] == source.length:
            return f"string($position-shortcuts({number})({text}))"
        return f"cw:position({number}, {text})"

    def _number(self, details: Compiled) -> int:
        self.details.append(details)
        return len(self.details)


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


def _codes(item: PositionRow, source: Span, pairs: dict[str, str]) -> Compiled:
    row, target = item.row, item.target
    if target and not pairs:
        raise row.fault("codes", "the cell is empty; write * to copy the positions as they are")
    # Codes of one length that is shorter than the positions stand side by side in them.
    widths = {len(code) for code in pairs if code != OTHER}
    width = min(widths) if len(widths) == 1 and source.length % min(widths) == 0 else source.length
    if target and pairs.get(OTHER) == "=*" and width > target.length:
        raise row.fault("to_length", f"{source} cannot be copied into {target}")
    codes = {code if code == OTHER else code.ljust(width): result for code, result in pairs.items()}
    return {"codes": codes, "width": width, "room": target.length if target else _ANY_LENGTH}


def _shortcuts(details: Compiled, source: Span, length: int) -> tuple[dict[str, str], bool]:
    """The characters for each text that needs no finding, and whether that is so for all listed codes."""
    outcomes = {"": "", **{sign * source.length: "" for sign in " |-"}}
    outcomes |= {
        code.ljust(source.length): result for code, result in details["codes"].items() if code != OTHER
    }
    shortcuts = {
        text: result and result[1:].ljust(length)[:length]
        for text, result in outcomes.items()
        if not result or (result[0] == "=" and "finding" not in details)
    }
    return shortcuts, len(shortcuts) == len(outcomes)
