"""The names of the fields, subfields and fixed positions of a record."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from crosswalk.engine.definitions import (
    DefinedKind,
    FieldDefinition,
    PositionDefinition,
    load_definitions,
    positions,
)
from crosswalk.language import Language
from crosswalk.records.record import Field, Format, Record
from crosswalk.review.display import LEADER

_PLACE = re.compile(r"(?P<tag>\w{3,4})\s?(?:\$(?P<code>.))?(?:/(?P<start>\d+)(?:-\d+)?)?")


class Labels(NamedTuple):
    record: Record
    format: Format

    @property
    def _kind(self) -> DefinedKind:
        return "authority" if self.record.kind(self.format) == "authority" else "bibliographic"

    @property
    def _definitions(self) -> Mapping[str, FieldDefinition]:
        return load_definitions(self.format, self._kind, practice=True)

    def field(self, tag: str, language: Language) -> str:
        definition = self._definitions.get(tag)
        return definition.label(language) if definition else ""

    def subfield(self, tag: str, code: str, language: Language) -> str:
        definition = self._definitions.get(tag)
        subfield = definition.subfields.get(code) if definition else None
        return subfield.label(language) if subfield else ""

    def positions(self, field: Field, code: str = "") -> Sequence[PositionDefinition]:
        # A holdings record has an 008 of its own, which no table describes.
        if self.record.kind(self.format) == "holdings" and field.tag in ("008", LEADER):
            return ()
        return positions(self.format, self._kind, field, self.record.leader, code)

    def place(self, place: str, language: Language) -> str:
        """The name of `606`, `606$x`, `008/15-17` or `100$a/08`; empty where no table gives one."""
        match = _PLACE.match(place)
        if not match:
            return ""
        tag, code = match["tag"], match["code"] or ""
        if match["start"]:
            start = int(match["start"])
            for field in self.record.tagged(tag) or [Field(tag, "")]:
                for position in self.positions(field, code):
                    if position.start <= start < position.start + position.length:
                        return position.label(language)
        names = (self.field(tag, language), self.subfield(tag, code, language))
        return " › ".join(dict.fromkeys(filter(None, names)))
