"""The notations used in the cells of a mapping row. docs/mappings.md describes each."""

import re
from dataclasses import dataclass
from typing import Any

from crosswalk.engine.saxon import pattern_fault
from crosswalk.engine.tables.folders import unescaped
from crosswalk.engine.tables.generated import Generated, literal
from crosswalk.engine.tables.lookups import Lookups
from crosswalk.language import LANGUAGES, messages
from crosswalk.tables import Row

Compiled = dict[str, Any]

_LABEL_PLACEHOLDER = re.compile(r"\{([\w-]+)\}")


@dataclass(frozen=True)
class Vocabulary:
    """What a cell may name. Each method checks a name, and its fault points at the cell."""

    lookups: Lookups
    functions: dict[str, list[str]]
    generated: Generated

    def function(self, row: Row, column: str, family: str, name: str) -> str:
        if name not in self.functions[family]:
            raise row.fault(column, f"'{name}' is not one of: {', '.join(sorted(self.functions[family]))}")
        return name

    def label(self, row: Row, column: str, key: str) -> str:
        if key not in self.lookups.labels:
            raise row.fault(column, f"no table in labels/ has the label '{key}'")
        return key

    def words(self, row: Row, column: str, name: str) -> str:
        if name not in self.lookups.words:
            raise row.fault(column, f"no table in words/ has the list '{name}'")
        return name

    def code_list(self, row: Row, column: str, name: str) -> str:
        head, _, target = name.rpartition(">")
        try:
            for full_name in (
                [f"{head}>{language}" for language in LANGUAGES] if target == "wording" else [name]
            ):
                self.lookups.load(full_name)
        except LookupError as error:
            raise row.fault(column, str(error)) from error
        return name


def spaced(text: str) -> str:
    """`_` stands for a space, which a spreadsheet would hide or trim."""
    return unescaped(text.replace("_", " "))


def pattern(row: Row, column: str, text: str) -> str:
    text = unescaped(text)
    if fault := pattern_fault(text):
        raise row.fault(column, f"'{text}' is not a regular expression ({fault})")
    return text


def finding(row: Row) -> Compiled:
    code = row["finding"]
    if code and code not in messages("findings"):
        raise row.fault("finding", f"'{code}' is not a finding code")
    return {"finding": code} if code else {}


def added(row: Row, vocabulary: Vocabulary) -> Compiled:
    """Constant subfields, such as `$2doi`; `{key}` is a label in the record's language."""
    if not row["add"]:
        return {}
    if not re.fullmatch(r"(\$[0-9A-Za-z][^$]+)+", row["add"]):
        raise row.fault("add", f"'{row['add']}' is not a run of subfields such as $2doi")
    text = unescaped(row["add"]).replace("$", "\t")
    keys = [vocabulary.label(row, "add", key) for key in _LABEL_PLACEHOLDER.findall(text)]
    if not keys:
        return {"add": text}
    wordings = dict.fromkeys(LANGUAGES, text)
    # French puts a space before a colon.
    wordings["fr"] = text.replace("}:", "} :")
    for language in LANGUAGES:
        for key in keys:
            wording = str(vocabulary.lookups.labels[key][language])
            wordings[language] = wordings[language].replace(f"{{{key}}}", wording)
    return {"add": wordings}


def steps(row: Row, vocabulary: Vocabulary, names: list[str]) -> Compiled:
    return {"steps": vocabulary.generated.steps(steps_xpath(row, vocabulary, names))} if names else {}


def steps_xpath(row: Row, vocabulary: Vocabulary, names: list[str], value: str = "$value") -> str:
    """The value after these rules, then their finding codes; nothing, or '', if a rule refuses it."""
    name, _, argument = names[0].partition(":")
    if name == "remove":
        call = f"replace({value}, {literal(pattern(row, 'rule', argument))}, '')"
    else:
        vocabulary.function(row, "rule", "value", name)
        argument = vocabulary.code_list(row, "rule", argument) if name == "list" else spaced(argument)
        call = f"value:{name}({value}, $field, {literal(argument)})"
    if len(names) == 1:
        return call
    result = f"$result{len(names)}"
    rest = steps_xpath(row, vocabulary, names[1:], f"{result}[1]")
    return f"let {result} := {call} return if ({result}[1] ne '') then cw:then({rest}, {result}) else ()"


def indicator(row: Row, column: str, valid_sources: tuple[str, str], allowed: str) -> str | Compiled:
    """A constant, `nonfiling`, or a source indicator with its changes: `ind1 0>2 1>3 *>#`."""
    cell = row[column].replace("#", " ")
    if len(cell) <= 1 or cell == "nonfiling":
        return cell or " "
    source, *changes = row[column].split()
    if source not in ("ind1", "ind2") or not all(re.fullmatch(".+>.", change) for change in changes):
        cause = "write one character, # for a blank, nonfiling, or changes such as ind1 0>2 *>#"
        raise row.fault(column, f"'{row[column]}' is not an indicator; {cause}")
    pairs = [change.replace("#", " ").rpartition(">") for change in changes]
    table = {given: result for values, _, result in pairs for given in values}
    rest = table.pop("*", None)
    position = int(source[-1])
    if rest is None and not allowed:
        return {"from": position, **table}
    default = rest or (" " if " " in allowed else allowed[0])
    for given in valid_sources[position - 1] + " |" + ("" if rest else allowed):
        if rest is None and given in allowed:
            table.setdefault(given, given)
        elif rest or given in " |":
            table.setdefault(given, default)
    return {"from": position, "default": default, **table}
