"""One record under inspection, as every family of rules sees it."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from crosswalk.engine.definitions import DefinedKind, load_definitions
from crosswalk.records.record import Entry, Field, Format, Record
from crosswalk.review.validation.skipping import Skipped

LEADER = "LDR"
# Holds the place of a removed field, so that the indexes of the others stay true.
_REMOVED = Field("", "")
_EMBEDDING = {"bibliographic": re.compile("325|4..|57[67]|604"), "authority": re.compile(".4.")}


class Correction(NamedTuple):
    """`after` is None for a field that goes."""

    before: Field
    after: Field | None


class Required(NamedTuple):
    fields: list[str]
    subfields: dict[str, list[str]]


class Inspection:
    """Rules correct a copy of the record as they go, so that one fault does not show as several."""

    def __init__(
        self, entry: Entry, record: Record, *, sudoc_rules: bool, skipped: Skipped, user_folder: Path | None
    ) -> None:
        self.format = entry.format
        self.record = Record(record.leader, list(record.fields))
        self.kind: DefinedKind = "authority" if record.kind(self.format) == "authority" else "bibliographic"
        self.user_folder = user_folder
        self.definitions = load_definitions(self.format, self.kind, practice=True, user_folder=user_folder)
        self.required = _required(self.format, self.kind, user_folder)
        self.is_sudoc = sudoc_rules or self.format == "sudoc"
        self.corrections: list[Correction] = []
        self._entry = entry
        self._skipped = skipped

    def report(self, code: str, source: str, value: str = "", detail: str = "") -> bool:
        """False if the finding is skipped, in which case its correction is not to be made."""
        if self._skipped.covers(code, source):
            return False
        self._entry.note(code, source, value=value, detail=detail)
        return True

    def fields(self, *tags: str) -> Iterator[tuple[int, Field]]:
        """The fields with these tags, or all of them, each with its index."""
        for index, field in enumerate(self.record.fields):
            if field.tag in tags or (not tags and field is not _REMOVED):
                yield index, field

    def correct(self, index: int, field: Field | None) -> None:
        self.corrections.append(Correction(self.record.fields[index], field))
        self.record.fields[index] = field or _REMOVED

    def correct_leader(self, leader: str) -> None:
        self.corrections.append(Correction(Field(LEADER, self.record.leader), Field(LEADER, leader)))
        self.record.leader = leader

    def correct_indicator(self, index: int, number: int, value: str) -> None:
        tag, data = self.record.fields[index]
        self.correct(index, Field(tag, data[: number - 1] + value + data[number:]))

    def correct_subfield(self, index: int, code: str, old: str, new: str) -> None:
        """Change the first such subfield; with an empty `code`, the control field."""
        field = self.record.fields[index]
        if not code:
            self.correct(index, Field(field.tag, new))
            return
        subfields = field.subfields
        subfields[subfields.index((code, old))] = (code, new)
        self.correct(index, Field.of(field.tag, field.indicators, subfields))

    def corrected(self) -> Record:
        return Record(self.record.leader, [field for _, field in self.fields()])

    def is_local(self, tag: str) -> bool:
        """Both standards leave tags with a 9 to local use, except MARC 21 490."""
        return not tag.isdigit() or ("9" in tag and (self.format, tag) != ("marc21", "490"))

    def is_own(self, tag: str) -> bool:
        """Whether the library's own tables define the field."""
        built_in = load_definitions(self.format, self.kind, practice=True, user_folder=None)
        return self.user_folder is not None and self.definitions.get(tag) != built_in.get(tag)

    def subfields(self, field: Field) -> list[tuple[str, str]]:
        """The field's own: those after 886 $b are foreign, and those after a UNIMARC $1 are embedded."""
        subfields = field.subfields
        if field.tag == "886" or (self.format != "marc21" and _EMBEDDING[self.kind].fullmatch(field.tag)):
            last = "b" if field.tag == "886" else "1"
            for position, (code, _) in enumerate(subfields):
                if code == last:
                    return subfields[: position + 1]
        return subfields

    @property
    def is_continuing(self) -> bool:
        if self.format == "sudoc":
            return self._sudoc_type[1:2] in ("b", "d")
        # `d` is the level of a series in Abes's XML, and of a subunit in MARC 21.
        return self.record.leader[7:8] in (("s", "i") if self.format == "marc21" else ("s", "i", "d"))

    @property
    def is_component_part(self) -> bool:
        return self._sudoc_type[1:2] == "s" if self.format == "sudoc" else self.record.leader[7:8] == "a"

    @property
    def is_electronic(self) -> bool:
        """For UNIMARC and the Sudoc."""
        return self._sudoc_type[:1] == "O" if self.format == "sudoc" else self.record.leader[6:7] == "l"

    @property
    def _sudoc_type(self) -> str:
        field = self.record.first("008")
        return field.first("a") if field else ""


@cache
def _required(format: Format, kind: DefinedKind, user_folder: Path | None) -> Required:
    fields = load_definitions(format, kind, practice=True, user_folder=user_folder).values()
    return Required(
        [field.tag for field in fields if field.required],
        {field.tag: [code for code, item in field.subfields.items() if item.required] for field in fields},
    )


def written(text: str) -> str:
    """Coded data as cataloguers write it, a blank as `#`."""
    return text.replace(" ", "#")
