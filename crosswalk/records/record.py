"""A record in memory.

A field keeps its ISO 2709 text and is split only on demand: building an object for each subfield, as
pymarc does, costs more than reading and writing the record.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from crosswalk.findings import Finding

Format = Literal["marc21", "unimarc", "sudoc"]
FORMATS: tuple[Format, ...] = ("marc21", "unimarc", "sudoc")
Kind = Literal["bibliographic", "authority", "holdings"]

SUBFIELD = "\x1f"
NON_FILING_BEGIN = "\x98"
NON_FILING_END = "\x9c"


class Field(NamedTuple):
    """`data` is a control field's value, or two indicators and then SUBFIELD, code and value, repeated."""

    tag: str
    data: str

    @classmethod
    def of(cls, tag: str, indicators: str, subfields: Iterable[tuple[str, str]]) -> "Field":
        return cls(tag, indicators + "".join(SUBFIELD + code + value for code, value in subfields))

    @property
    def is_control(self) -> bool:
        return SUBFIELD not in self.data

    @property
    def indicators(self) -> str:
        return "" if self.is_control else self.data[:2]

    @property
    def subfields(self) -> list[tuple[str, str]]:
        return [(part[:1], part[1:]) for part in self.data.split(SUBFIELD)[1:]]

    def values(self, code: str) -> list[str]:
        return [part[1:] for part in self.data.split(SUBFIELD)[1:] if part[:1] == code]

    def first(self, code: str) -> str:
        return self.data.partition(SUBFIELD + code)[2].partition(SUBFIELD)[0]

    def display(self) -> str:
        """As cataloguers write it, without the tag: `1#$aTitle`."""
        if self.is_control:
            return self.data
        return self.data[:2].replace(" ", "#") + self.data[2:].replace(SUBFIELD, "$")


@dataclass(slots=True)
class Record:
    """The leader has 24 characters. Sudoc cataloguing text has none, and holds blanks there."""

    leader: str
    fields: list[Field]

    def tagged(self, *tags: str) -> list[Field]:
        return [item for item in self.fields if item.tag in tags]

    def first(self, tag: str) -> Field | None:
        return next((item for item in self.fields if item.tag == tag), None)

    def identifier(self, format: Format) -> str:
        if format == "sudoc":
            number = self.first("003")
            return number.data.strip().rpartition("/")[2] if number else ""
        number = self.first("001")
        return number.data.strip() if number else ""

    def kind(self, format: Format) -> Kind:
        if format == "sudoc":
            status = self.first("008")
            return "authority" if status and status.first("a").startswith("T") else "bibliographic"
        record_type = self.leader[6:7]
        if format == "unimarc":
            return "authority" if record_type in ("x", "y", "z") else "bibliographic"
        if record_type in ("u", "v", "x", "y"):
            return "holdings"
        return "authority" if record_type == "z" else "bibliographic"


@dataclass(slots=True)
class Entry:
    """A record on its way through a job, with where it came from and what was found about it.

    `record` is None when it could not be read (`rejected`), or when the input holds only a notice at this
    point, such as an SRU diagnostic (not `rejected`, and not counted as a record).
    """

    record: Record | None
    format: Format
    file: str = ""
    position: int = 0
    id: str = ""
    findings: list[Finding] = field(default_factory=list)
    rejected: bool = False
    # The bytes of a record that could not be read, to set aside.
    raw: bytes = b""

    def note(self, code: str, source: str = "", target: str = "", value: str = "", detail: str = "") -> None:
        self.findings.append(Finding(self.file, self.position, self.id, code, source, target, value, detail))

    def reject(self, code: str, source: str = "", value: str = "", detail: str = "") -> None:
        self.note(code, source, value=value, detail=detail)
        self.rejected = True


class Sample(NamedTuple):
    """A record before and after a job, for a report to show. `after` carries the findings."""

    before: Entry | None
    after: Entry
