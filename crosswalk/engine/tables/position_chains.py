"""Writes the rows for one run of target positions as XPath, in which each row leads to the next.

A row gives its characters, or '' to try the next row. Any findings follow, each between two `_MARK`s.
"""

import re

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
_SOURCE = re.compile(r"substring\(\$(f(?:LDR|\d)[\w-]*),")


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
    """Writes expressions about the sources and the leader, `$field`. They name each row by a number."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._written: dict[tuple[object, ...], str] = {}
        self.details: list[Compiled] = []
        self.shortcuts: list[dict[str, str]] = []

    def characters(self, rows: list[PositionRow], length: int) -> str:
        key = (length, *(part for item in rows for part in (id(item.row), item.target)))
        if key not in self._written:
            result = literal("|" * length)
            for item, pairs in reversed(_with_pairs(rows)):
                result = self._before(item, pairs, length, result)
            # Compiling takes time, so the materials share all but the shortest chains.
            self._written[key] = f"{self.function(result)}($sources, $field)" if len(rows) > 2 else result
        return self._written[key]

    def gives_value(self, item: PositionRow) -> str:
        pairs = code_pairs(item)
        outcome = self._coded(item, pairs, 1, "")
        test = outcome if OTHER in pairs else f"not(contains({_MARK}, substring({outcome}, 1, 1)))"
        when = condition_xpath(item.row, self._vocabulary)
        return f"{test} and ({when})" if when else test

    def function(self, body: str, result: str = "xs:string") -> str:
        """Declares a function that binds each source of `body` once, and returns its name."""
        bindings = [f"${key} := string($sources('{key}'))" for key in sorted(set(_SOURCE.findall(body)))]
        body = f"let {', '.join(['$subfields := ()', *bindings])} return {body}"
        parameters = {"sources": "map(*)", "field": "element()"}
        return self._vocabulary.generated.function("cw:positions", parameters, result, body)

    def _before(self, item: PositionRow, pairs: dict[str, str], length: int, rest: str) -> str:
        """The row's characters, or else those of the expression `rest`."""
        when = condition_xpath(item.row, self._vocabulary)
        if item.row["rule"]:
            return self._ruled(item, length, when, rest)
        if not item.source:
            value = blanks(item.row["value"])
            outcome = literal((value * (length if len(value) == 1 else 1)).ljust(length))
            if item.row["finding"]:
                outcome = f"cw:placed($position-rows({self._number(_details(item, length))}), '', {outcome})"
            return f"(if ({when}) then {outcome} else {rest})" if when else outcome
        if rest.startswith("'"):
            outcome = self._coded(item, pairs, length, rest[1:-1].replace("''", "'"))
            return f"(if ({when}) then {outcome} else {rest})" if when else outcome
        outcome = self._coded(item, pairs, length, "")
        if OTHER in pairs:
            return f"(let $v := {outcome} return if ($v{when and f' and ({when})'}) then $v else {rest})"
        outcome = f"if ({when}) then {outcome} else ''" if when else outcome
        choice = f"if (contains({_MARK}, substring($v, 1, 1))) then concat({rest}, $v) else $v"
        return f"(let $v := {outcome} return {choice})"

    def _ruled(self, item: PositionRow, length: int, when: str, rest: str) -> str:
        text = _text(item)
        steps = cells.steps_xpath(item.row, self._vocabulary, item.row["rule"].split(), text)
        outcome = f"cw:ruled-positions({self._number(_details(item, length))}, {text}, $v, {rest})"
        if not item.row["finding"]:
            padded = f"substring(concat($v[1], '{' ' * length}'), 1, {length})"
            outcome = f"if ($v[1] and empty($v[2])) then {padded} else {outcome}"
        return f"(let $v := {f'if ({when}) then ({steps}) else ()' if when else steps} return {outcome})"

    def _coded(self, item: PositionRow, pairs: dict[str, str], length: int, rest: str) -> str:
        """The row's characters, or else the characters `rest`."""
        assert item.source
        text, details = _text(item), _details(item, length) | _codes(item, item.source, pairs)
        other = "~" if item.row["finding"] and pairs.get(OTHER) else pairs.get(OTHER, "!")
        if len(pairs) == 1 and other[:1] == "=" and (other != "=*" or not item.target):
            value = literal(other[1:].ljust(length)[:length])
            return f"(if (translate({text}, ' |-', '')) then {value} else {literal(rest)})"
        shortcuts, is_complete = _shortcuts(details, item.source, length, rest)
        number = self._number(details, shortcuts)
        listed = f"$position-shortcuts({number})({text})"
        if is_complete and not other and details["width"] == item.source.length:
            return f"({listed}, {literal(rest)})[1]" if rest else f"string({listed})"
        return f"({listed}, cw:position({number}, {text}, {literal(rest)}))[1]"

    def _number(self, details: Compiled, shortcuts: dict[str, str] | None = None) -> int:
        self.shortcuts.append(shortcuts or {})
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


def _text(item: PositionRow) -> str:
    if not item.source:
        return "''"
    start = item.source.start + 1 + (OFFSET_OF_006 if item.source.tag == "006" else 0)
    return f"substring(${source_key(item)}, {start}, {item.source.length})"


def _details(item: PositionRow, length: int) -> Compiled:
    places = {"source": str(item.source or ""), "target": str(item.target or "")}
    return places | {"blanks": " " * length} | cells.finding(item.row)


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


def _shortcuts(details: Compiled, source: Span, length: int, rest: str) -> tuple[dict[str, str], bool]:
    """The characters for each text that needs no finding, and whether that is so for all listed codes."""
    outcomes = {"": "", **{sign * source.length: "" for sign in " |-"}}
    outcomes |= {
        code.ljust(source.length): result for code, result in details["codes"].items() if code != OTHER
    }
    shortcuts = {
        text: result[1:].ljust(length)[:length] if result else rest
        for text, result in outcomes.items()
        if not result or (result[0] == "=" and "finding" not in details)
    }
    return shortcuts, len(shortcuts) == len(outcomes)
