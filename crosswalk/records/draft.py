"""A record as its container gave it, before cleaning."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import repeat

from crosswalk.records.piece import Note
from crosswalk.records.record import SUBFIELD, Field, Record

# Stands for a subfield code that is missing or longer than one character.
UNKNOWN_CODE = "?"


@dataclass(slots=True)
class Draft:
    """`tags` and `values` run in parallel; a value is the `data` of a Field."""

    leader: str = ""
    tags: list[str] = field(default_factory=list)
    values: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def note(self, code: str, source: str = "", value: str = "", detail: str = "") -> None:
        self.notes.append(Note(code, source, value, detail))

    def add(self, tag: str, data: str) -> None:
        self.tags.append(tag)
        self.values.append(data)

    def set_leader(self, leader: str) -> None:
        if self.leader:
            self.note("stray-text", "LDR", leader)
        else:
            self.leader = leader

    def add_control(self, tag: str, value: str) -> None:
        if tag == "LDR":
            self.set_leader(value)
        else:
            self.add(tag, self._without_delimiters(tag, value))

    def add_data(self, tag: str, first: str, second: str, subfields: Sequence[tuple[str, str]]) -> None:
        if not subfields:
            self.note("blank-field-removed", tag)
            return
        indicators = first + second
        if len(first) != 1 or len(second) != 1 or SUBFIELD in indicators:
            indicators = "".join((item.strip() + " ")[0] for item in (first, second))
            is_plain = len(first.strip()) < 2 and len(second.strip()) < 2
            self.note_indicators(tag, first + second, indicators, is_plain)
        parts = [indicators]
        for code, value in subfields:
            if len(code) != 1 or code == SUBFIELD:
                code = self._one_character_code(tag, code, value)
            parts.append(code + (self._without_delimiters(tag, value) if SUBFIELD in value else value))
        self.add(tag, SUBFIELD.join(parts))

    def note_indicators(self, tag: str, given: str, kept: str, is_plain: bool) -> None:
        """`is_plain`: only blanks were added or removed, and no indicator moved."""
        code = "indicators-blank" if is_plain else "indicators-repaired"
        self.note(code, tag, given.replace(" ", "#"), kept.replace(" ", "#"))

    def record(self) -> Record:
        # Several times quicker than calling Field for each.
        pairs = zip(self.tags, self.values, strict=True)
        return Record(self.leader, list(map(tuple.__new__, repeat(Field), pairs)))

    def _one_character_code(self, tag: str, code: str, value: str) -> str:
        trimmed = re.sub(r"[\s$\x00-\x1f]", "", code)
        kept = trimmed if len(trimmed) == 1 else UNKNOWN_CODE
        self.note("subfield-code-replaced", f"{tag}${kept}", value, code)
        return kept

    def _without_delimiters(self, tag: str, value: str) -> str:
        if SUBFIELD in value:
            self.note("control-characters", tag, "U+001F")
        return value.replace(SUBFIELD, "")
