"""The `when` column: conditions separated by spaces, all of which must hold."""

import re

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.rows import padded
from crosswalk.language import LANGUAGES
from crosswalk.tables import Row

_MARKS = {"colon": ":", "semicolon": ";", "equals": "=", "slash": "/", "comma": ",", "stop": ".", "plus": "+"}
_CONDITION = re.compile(r"(\$.|[^=~@]+)(?:([=~@])(.+))?")
_POSITION = re.compile(r"(\w{3})(?:\$(.))?/(\d+)(?:-(\d+))?")
_ABOUT_A_SUBFIELD = ("value", "repeat", "after", "previous", "mark")
_OPTIONS = ("punctuation", "serial-relators")


def applies_to(row: Row, target: str) -> bool:
    """`to=246` limits a subfield row to the field rows with that target."""
    for word in row["when"].split():
        if word.removeprefix("!").startswith("to="):
            is_named = target in map(padded, word.partition("=")[2].split(","))
            if is_named == word.startswith("!"):
                return False
    return True


def compile_conditions(row: Row, vocabulary: Vocabulary) -> Compiled:
    chain: Compiled = {}
    for word in reversed(row["when"].split()):
        text = word.removeprefix("!")
        if text.startswith("to=") and row["subfield"]:
            continue
        condition = _condition(row, text, vocabulary)
        if condition["kind"] in _ABOUT_A_SUBFIELD and not row["subfield"]:
            raise row.fault("when", f"'{word}' is a condition for a subfield row")
        chain = {**condition, **({"not": True} if word != text else {}), **({"and": chain} if chain else {})}
    return {"when": chain} if chain else {}


def _condition(row: Row, text: str, vocabulary: Vocabulary) -> Compiled:
    parts = _CONDITION.fullmatch(text)
    subject, operator, operand = parts.groups("") if parts else ("", "", "")
    position = _POSITION.fullmatch(subject)
    match subject, operator:
        case (("ind1" | "ind2" | "after" | "previous"), "="):
            return {"kind": subject, "of": operand.replace(",", "").replace("#", " ")}
        case (("first" | "has"), "=") | ("first", ""):
            names = [element_name(padded(tag)) for tag in operand.split(",") if tag]
            return {"kind": subject, "of": " ".join(names)}
        case ("repeat", ""):
            return {"kind": subject, "of": ""}
        case ("mark", "=") if set(operand.split(",")) <= _MARKS.keys():
            return {"kind": subject, "of": "".join(_MARKS[name] for name in operand.split(","))}
        case ("label", "="):
            return {"kind": subject, "of": vocabulary.label(row, "when", operand)}
        case ("test", "="):
            return {"kind": subject, "of": vocabulary.function(row, "when", "test", operand)}
        case ("language", "=") if operand in LANGUAGES:
            return {"kind": subject, "of": operand}
        case ("option", "=") if operand in _OPTIONS:
            return {"kind": subject, "of": operand}
        case ("value", _) if operator:
            return {"kind": subject, "of": "", **_comparison(row, operator, operand, vocabulary)}
        case (_, "") if subject.startswith("$") and len(subject) == 2:
            return {"kind": "has-subfield", "of": subject[1]}
        case _ if subject.startswith("$") and len(subject) == 2:
            return {"kind": "subfield", "of": subject[1], **_comparison(row, operator, operand, vocabulary)}
        case _ if position and operator:
            tag, code, start, end = position.groups("")
            span = {"code": code, "start": int(start) + 1, "length": int(end or start) - int(start) + 1}
            comparison = _comparison(row, operator, operand, vocabulary)
            return {"kind": "position", "of": element_name(tag), **span, **comparison}
    raise row.fault("when", f"'{text}' is not a condition; examples are ind1=0, $t, $2=doi and LDR/07=s")


def _comparison(row: Row, operator: str, operand: str, vocabulary: Vocabulary) -> Compiled:
    if operator == "~":
        return {"pattern": cells.pattern(row, "when", operand)}
    if operator == "@":
        return {"words": vocabulary.words(row, "when", operand)}
    values = (cells.spaced(value).replace("#", " ").strip().lower() for value in operand.split(","))
    return {"among": dict.fromkeys(values, True)}
