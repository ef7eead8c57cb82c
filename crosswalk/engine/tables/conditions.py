"""The `when` column: conditions separated by spaces, all of which must hold."""

import re

from crosswalk.engine.batch_text import element_name
from crosswalk.engine.tables import cells
from crosswalk.engine.tables.cells import Compiled, Vocabulary
from crosswalk.engine.tables.generated import literal
from crosswalk.engine.tables.rows import TAG, padded
from crosswalk.language import LANGUAGES
from crosswalk.tables import Row

_MARKS = {"colon": ":", "semicolon": ";", "equals": "=", "slash": "/", "comma": ",", "stop": ".", "plus": "+"}
_CONDITION = re.compile(r"(\$.|[^=~@]+)(?:([=~@])(.+))?")
_POSITION = re.compile(r"([0-9A-Za-z]{3})(?:\$(.))?/(\d+)(?:-(\d+))?")
_ABOUT_A_SUBFIELD = ("value", "repeat", "after", "previous", "mark")
_OPTIONS = ("punctuation", "serial-relators")
_VALUE = "substring($subfields[$index], 2)"
_FIRST_TEXT = "substring($subfields[starts-with(., 'a')][1], 2)"
# The same data in another script does not count as an earlier field.
_IN_MAIN_SCRIPT = "[not(cw:is-other-script(.))]"


def applies_to(row: Row, target: str) -> bool:
    """`to=246` limits a subfield row to the field rows with that target."""
    for word in row["when"].split():
        if word.removeprefix("!").startswith("to="):
            is_named = target in map(padded, word.partition("=")[2].split(","))
            if is_named == word.startswith("!"):
                return False
    return True


def compile_conditions(row: Row, vocabulary: Vocabulary) -> Compiled:
    expression = condition_xpath(row, vocabulary)
    return {"when": vocabulary.generated.condition(expression)} if expression else {}


def condition_xpath(row: Row, vocabulary: Vocabulary) -> str:
    """A test on `$field` and its `$subfields`, of which a subfield row is looking at number `$index`."""
    tests = []
    for word in row["when"].split():
        text = word.removeprefix("!")
        if not (text.startswith("to=") and row["subfield"]):
            tests.append(("not" if word != text else "") + f"({_condition(row, text, vocabulary)})")
    return " and ".join(tests)


def _condition(row: Row, text: str, vocabulary: Vocabulary) -> str:
    parts = _CONDITION.fullmatch(text)
    subject, operator, operand = parts.groups("") if parts else ("", "", "")
    if subject in _ABOUT_A_SUBFIELD and not row["subfield"]:
        raise row.fault("when", f"'{text}' is a condition for a subfield row")
    characters = literal(operand.replace(",", "").replace("#", " "))
    tags = [padded(tag) for tag in operand.split(",")]
    elements = [element_name(tag) for tag in tags] if all(map(TAG.fullmatch, tags)) else []
    position = _POSITION.fullmatch(subject)

    def compared(value: str) -> str:
        return _comparison(row, value, operator, operand, vocabulary)

    match subject, operator:
        case (("ind1" | "ind2"), "="):
            return f"contains({characters}, substring($field, {subject[-1]}, 1))"
        case ("has", "=") if elements:
            return " or ".join(f"exists($field/../{name})" for name in elements)
        case ("first", "=") if elements:
            earlier = [f"$field/preceding-sibling::{name}{_IN_MAIN_SCRIPT}" for name in elements]
            return " and ".join(f"empty({path})" for path in earlier)
        case ("first", ""):
            return f"empty($field/preceding-sibling::*[local-name() eq local-name($field)]{_IN_MAIN_SCRIPT})"
        case ("repeat", ""):
            return "cw:follows($subfields, $index, substring($subfields[$index], 1, 1))"
        case ("after", "="):
            return f"cw:follows($subfields, $index, {characters})"
        case ("previous", "="):
            return f"$index gt 1 and contains({characters}, substring($subfields[$index - 1], 1, 1))"
        case ("mark", "=") if set(operand.split(",")) <= _MARKS.keys():
            marks = "".join(_MARKS[name] for name in operand.split(","))
            return f"cw:follows-mark($subfields, $index, {literal(marks)})"
        case ("label", "="):
            return _label_test(row, operand, vocabulary)
        case ("test", "="):
            return f"test:{vocabulary.function(row, 'when', 'test', operand)}($field, $subfields)"
        case ("language", "=") if operand in LANGUAGES:
            return f"cw:language($field/..) eq {literal(operand)}"
        case ("option", "=") if operand in _OPTIONS:
            return f"$options({literal(operand)}) = true()"
        case ("value", _) if operator:
            return compared(_VALUE)
        case _ if subject.startswith("$") and len(subject) == 2:
            test = compared("substring($item, 2)") if operator else "string-length($item) gt 1"
            return f"some $item in $subfields satisfies starts-with($item, {literal(subject[1])}) and {test}"
        case _ if position and operator:
            tag, code, start, end = position.groups("")
            name = element_name(tag)
            holder = f"$field/../{name}[1]" if tag == "LDR" else f"($field/self::{name}, $field/../{name})[1]"
            data = f"cw:first($item, {literal(code)})" if code else "$item"
            test = compared(f"substring({data}, {int(start) + 1}, {int(end or start) - int(start) + 1})")
            return f"some $item in {holder} satisfies {test}"
    raise row.fault("when", f"'{text}' is not a condition; examples are ind1=0, $t, $2=doi and LDR/07=s")


def _label_test(row: Row, key: str, vocabulary: Vocabulary) -> str:
    """Most notes are told from a label by their first letter."""
    known = vocabulary.lookups.labels[vocabulary.label(row, "when", key)]["known"]
    assert isinstance(known, dict)
    initials = "".join(sorted({case for wording in known for case in (wording[0], wording[0].upper(), " ")}))
    test = f"contains({literal(initials)}, substring($text, 1, 1)) and cw:has-label($text, {literal(key)})"
    return f"let $text := {_VALUE if row['subfield'] else _FIRST_TEXT} return {test}"


def _comparison(row: Row, value: str, operator: str, operand: str, vocabulary: Vocabulary) -> str:
    if operator == "~":
        return f"matches({value}, {literal(cells.pattern(row, 'when', operand))})"
    if operator == "@":
        words = literal(vocabulary.words(row, "when", operand))
        return f"cw:is-word(cw:without-end-mark(normalize-space({value})), {words})"
    choices = (cells.spaced(choice).replace("#", " ").strip().lower() for choice in operand.split(","))
    return f"lower-case(normalize-space({value})) = ({', '.join(map(literal, choices))})"
