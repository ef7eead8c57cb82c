"""Bring an arrival into the catalogue's format, with the links that its source calls for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from crosswalk.engine.batches import BATCH_RECORDS
from crosswalk.engine.converter import Converter
from crosswalk.engine.stages import Imprint
from crosswalk.intake.arrivals import Arrival
from crosswalk.intake.fields import Revision, names_of
from crosswalk.intake.links import access_links, bnf_links, record_link
from crosswalk.intake.rules import SourceTable
from crosswalk.intake.settings import Settings
from crosswalk.intake.traits import (
    SERIAL_LEADER,
    is_catalogued_in_french,
    is_continuing,
    is_monographic_series,
)
from crosswalk.records.record import Entry, Field, Format, Record

_MARC21_LINKS = ("024", "856")


class Preparer:
    def __init__(self, format: Format, settings: Settings, *, is_sudoc: bool) -> None:
        self._format = format
        self._settings = settings
        self._paid_tag = (
            "856" if format == "marc21" else settings.paid_links or ("859" if is_sudoc else "856")
        )
        self._converters: dict[Imprint | None, Converter] = {}

    def for_merging(self, arrivals: Sequence[Arrival], table: SourceTable) -> Iterator[Entry]:
        return self._records(arrivals, table, "keep")

    def as_new(self, arrivals: Sequence[Arrival], table: SourceTable) -> dict[Arrival, Entry]:
        """A new continuing resource takes 214. Other records take the form that `convert` gives them."""
        groups: dict[Imprint | None, list[Arrival]] = {}
        for arrival in arrivals:
            record = arrival.entry.record
            takes_214 = record is not None and is_continuing(record, arrival.entry.format)
            groups.setdefault(self._settings.imprint or ("214" if takes_214 else None), []).append(arrival)
        return {
            arrival: entry
            for imprint, group in groups.items()
            for arrival, entry in zip(group, self._records(group, table, imprint), strict=True)
        }

    def links(self, arrival: Arrival, own: Record) -> Record:
        """The rows of a table, as a record to merge into `own`."""
        if arrival.links[0].is_access:
            is_french = is_catalogued_in_french(own, self._format)
            fields = access_links(arrival.links, self._paid_tag, "fr" if is_french else "en")
        else:
            name, today = self._settings.source or "", self._settings.today
            fields = [record_link(link.address, name, today) for link in arrival.links]
        return Record(own.leader, self._in_format(fields))

    def _records(
        self, arrivals: Sequence[Arrival], table: SourceTable, imprint: Imprint | None
    ) -> Iterator[Entry]:
        for start in range(0, len(arrivals), BATCH_RECORDS):
            batch = arrivals[start : start + BATCH_RECORDS]
            entries = self._converter(imprint).convert([_admitted(arrival.entry, table) for arrival in batch])
            for arrival, entry in zip(batch, entries, strict=True):
                if arrival.source == "bnf" and not entry.rejected:
                    self._add_bnf_links(arrival, entry)
                if entry.record and entry.format == "sudoc":
                    entry.record = Record(entry.record.leader, [*map(_trimmed, entry.record.fields)])
                yield entry

    def _add_bnf_links(self, arrival: Arrival, entry: Entry) -> None:
        given, format = arrival.entry.record, arrival.entry.format
        if given is None or entry.record is None or is_monographic_series(given, format):
            return
        revision = Revision(entry.record, self._format)
        for link in self._in_format(bnf_links(given, format, arrival.keys, self._settings.today)):
            same = [field for field in revision.own(link.tag) if names_of(field) & names_of(link)]
            if not same:
                revision.insert(link)
            elif link.tag != "856":
                revision.swap(same[0], link)
        entry.record = revision.record

    def _in_format(self, fields: list[Field]) -> list[Field]:
        """The Sudoc writes these fields as UNIMARC does."""
        if self._format != "marc21":
            return fields
        [entry] = self._converter("keep").convert([Entry(Record(SERIAL_LEADER, fields), "unimarc")])
        return entry.record.tagged(*_MARC21_LINKS) if entry.record and not entry.rejected else []

    def _converter(self, imprint: Imprint | None) -> Converter:
        if imprint not in self._converters:
            self._converters[imprint] = Converter(self._settings.conversion(self._format, imprint))
        return self._converters[imprint]


def _trimmed(field: Field) -> Field:
    """Cataloguing text loses the blanks after a value when it is read, which a second run would show."""
    if field.is_control:
        return field
    return Field.of(
        field.tag, field.indicators, ((code, text.rstrip() or text) for code, text in field.subfields)
    )


def _admitted(entry: Entry, table: SourceTable) -> Entry:
    """Without the sender's items and local fields, which would pass for the catalogue's own."""
    assert entry.record is not None
    admitted, fields = replace(entry, findings=[*entry.findings]), []
    for field in entry.record.fields:
        if table.omits(entry.format, field):
            admitted.note("intake-field-omitted", field.tag, value=field.display())
        else:
            fields.append(field)
    admitted.record = Record(entry.record.leader, fields)
    return admitted
