"""Records as the stylesheets read and write them.

A field is one element named after its tag, with a tab before each subfield. Saxon parses that four times
faster than MARCXML, and finds a field by its name. What comes back is a line for each field and finding.
"""

from collections.abc import Iterable
from functools import partial
from operator import itemgetter
from typing import NamedTuple

from crosswalk.records.record import SUBFIELD, Field, Record

# Tabs and line breaks in the data travel as noncharacters, which the readers never let through.
_STAND_INS = (("\t", "\ufdd0"), ("\n", "\ufdd1"), ("\r", "\ufdd2"))
# Markup is first written with control characters, so that a whole batch is escaped at once.
_TO_XML = (
    *_STAND_INS,
    ("&", "&amp;"),
    ("<", "&lt;"),
    (">", "&gt;"),
    (SUBFIELD, "\t"),
    ("\1", "<"),
    ("\2", ">"),
)
_END_OF_LINE = "\x1e"
_END_OF_RECORD = _END_OF_LINE + SUBFIELD + _END_OF_LINE
_KEEP_ORDER = f"{SUBFIELD}="
_new_field = partial(tuple.__new__, Field)


class Output(NamedTuple):
    """`findings` hold a code, a source, a target, a value and a detail."""

    record: Record
    findings: list[list[str]]


class _Markup(dict[str, tuple[str, str]]):
    def __missing__(self, tag: str) -> tuple[str, str]:
        name = element_name(tag)
        markup = (f"\1{name}\2", f"\1/{name}\2")
        if len(self) < 10_000:
            self[tag] = markup
        return markup


_MARKUP = _Markup()


def element_name(tag: str) -> str:
    return "f" + tag


def encode(records: Iterable[Record]) -> str:
    parts = ["\1batch\2"]
    for record in records:
        parts.append(f"\1record\2\1fLDR\2{record.leader}\1/fLDR\2")
        parts += [data.join(_MARKUP[tag]) for tag, data in record.fields]
        parts.append("\1/record\2")
    parts.append("\1/batch\2")
    text = "".join(parts)
    for character, replacement in _TO_XML:
        text = text.replace(character, replacement)
    return text


def decode(text: str) -> list[Output]:
    text = text.replace("\t", SUBFIELD).replace("\n", _END_OF_LINE)
    for character, stand_in in _STAND_INS:
        text = text.replace(stand_in, character)
    records = text.split(_END_OF_RECORD)[:-1]
    return [_output(record.split(_END_OF_LINE)) for record in records]


def _output(lines: list[str]) -> Output:
    leader = " " * 24
    fields: list[Field] = []
    findings = []
    to_sort = None
    for line in lines:
        tag = line[:3] if line[3:4] == " " else line[:4]
        if line[:1] != SUBFIELD:
            if tag == "LDR":
                leader = line[4:]
            elif line:
                fields.append(_new_field((tag, line[4:])))
        elif line == _KEEP_ORDER:
            to_sort = len(fields)
        else:
            findings.append(line[1:].split(SUBFIELD))
    fields[:to_sort] = sorted(fields[:to_sort], key=itemgetter(0))
    return Output(Record(leader, fields), findings)
