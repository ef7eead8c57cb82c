"""What comes in: records, each with the source that it comes from, and tables of links."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from crosswalk.errors import InputError
from crosswalk.intake.keys import ISSN, Identity, Keys, former_keys, identity_of, key_of
from crosswalk.intake.link_tables import Link, LinkRow, read_link_table
from crosswalk.intake.traits import coded
from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry, Record
from crosswalk.records.sources import Progress

KBART, ADDRESSES = "kbart", "addresses"


@dataclass(eq=False)
class Arrival:
    """An incoming record, or the links that a table gives for one identifier. `source` names its table."""

    entry: Entry
    source: str = ""
    identity: Identity = Identity(frozenset())  # noqa: RUF009
    former: Keys = frozenset()
    links: list[Link] = field(default_factory=list)
    title: str = ""

    @property
    def keys(self) -> Keys:
        return self.identity.keys

    @property
    def place(self) -> str:
        return place_of(self.entry)


def place_of(entry: Entry) -> str:
    """`serials.mrc:12 (0142-6702)`"""
    return f"{PurePath(entry.file).name}:{entry.position}" + (f" ({entry.id})" if entry.id else "")


class Reception:
    """`source` is what the user named, if anything; `tables` are the sources that have a table."""

    def __init__(self, source: str | None, tables: Collection[str]) -> None:
        self._source = source
        self._named = source.casefold() if source and source.casefold() in tables else ""
        self._choices = ", ".join(sorted(set(tables) - {KBART, ADDRESSES}))

    def read(
        self, paths: list[Path], options: ReadOptions, progress: Progress | None = None
    ) -> list[Arrival]:
        tables = {path: read_link_table(path, options.encoding) for path in paths}
        files = [path for path in paths if tables[path] is None]
        arrivals = [self.receive(entry) for entry in read_entries(files, options, progress)]
        return arrivals + self._links((path, row) for path, rows in tables.items() for row in rows or ())

    def receive(self, entry: Entry) -> Arrival:
        record, format = entry.record, entry.format
        if record is None or record.kind(format) != "bibliographic":
            return Arrival(entry)
        identity = identity_of(record, format)
        source = self._named if self._named not in (KBART, ADDRESSES) else ""
        source = source or _evident_source(record, identity)
        if not source:
            cause = (
                "its source cannot be told"
                if not self._source
                else f"'{self._source}' has no table for records"
            )
            raise InputError(
                f"{entry.file}, record {entry.position}: {cause}; give --source ({self._choices}), "
                "or write a table DIR/intake/NAME.csv and give --mappings DIR --source NAME"
            )
        return Arrival(entry, source, identity, former_keys(record, format))

    def _links(self, rows: Iterable[tuple[Path, LinkRow]]) -> list[Arrival]:
        """The rows about one title make one arrival."""
        arrivals: dict[object, Arrival] = {}
        for path, row in rows:
            if not (row.link.is_access or self._source):
                raise InputError(
                    f"{path}: a table of addresses needs --source NAME, such as --source Mir@bel"
                )
            source = KBART if row.link.is_access else ADDRESSES
            entry = Entry(None, "unimarc", str(path), row.line, row.identifier)
            keys = frozenset([row.key] if row.key and row.link.address else [])
            arrival = Arrival(entry, source, Identity(keys), title=row.title)
            arrival = arrivals.setdefault((source, keys) if keys else arrival, arrival)
            arrival.links.append(row.link)
        return list(arrivals.values())


def _evident_source(record: Record, identity: Identity) -> str:
    """Only a record's own number tells who sent it: 035 and 801 also stand in every copy made of it."""
    number = coded(record, "001").strip()
    if re.match(r"FRBNF\d|\S*ark:/12148/cb", number):
        return "bnf"
    is_own_issn = len(number) <= len("issn0000-0000") and key_of("issn", number) in identity.keys
    if coded(record, "003").strip().upper() == ISSN or (is_own_issn and ISSN in _agencies(record)):
        return "issn"
    return ""


def _agencies(record: Record) -> Iterator[str]:
    yield from (field.first("b").upper() for field in record.tagged("801"))
    yield from (field.first("a").upper().lstrip("(")[:4] for field in record.tagged("035", "040"))
