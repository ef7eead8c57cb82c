"""Fold an incoming record into a catalogue record, as the table of its source says."""

from crosswalk.engine.converter import Converter
from crosswalk.intake.dates import Run, brings_year_of_214, coded_run, set_coded_run, updated_run
from crosswalk.intake.fields import Revision
from crosswalk.intake.rules import RECORD_OWN_TAGS, SourceTable
from crosswalk.intake.settings import Settings
from crosswalk.intake.statement import (
    LAYOUTS,
    first_statements,
    has_other_publisher,
    run_of,
    take_first_statement,
)
from crosswalk.intake.traits import SERIAL_LEADER, is_continuing, is_local, is_monographic_series
from crosswalk.records.record import Entry, Field, Format, Record

_FIELD_ACTIONS = {"replace", "add", "fill"}


class Merger:
    """Both records are in the catalogue's format."""

    def __init__(self, format: Format, settings: Settings) -> None:
        self._format, self._layout, self._imprint = format, LAYOUTS[format], settings.imprint
        self._to_newer = Converter(settings.conversion(format, "214"))
        self._to_older = Converter(settings.conversion(format, "210"))

    def merge(self, own: Record, incoming: Record, table: SourceTable) -> Entry:
        """The merged record, with findings that have no place yet."""
        format, layout, traits = self._format, self._layout, self._traits(own, incoming)

        def actions(tag: str) -> set[str]:
            return {rule.action for rule in table.rules(format, tag, traits)}

        revision = Revision(own, format)
        result = Entry(revision.record, format)
        imprint_tag = layout.older if own.first(layout.older) else layout.newer
        if actions(imprint_tag) & _FIELD_ACTIONS and own.first(imprint_tag):
            # A record never mixes the two tags.
            incoming = self._with_tag(incoming, imprint_tag)
        self._take_fields(revision, incoming, table, traits)
        stated = (
            self._take_statement(revision, incoming, result) if "publisher" in actions(imprint_tag) else []
        )
        if "dates" in actions("008" if format == "marc21" else "100"):
            self._take_coded_dates(revision, incoming, [after.first for _, after in stated], result)
        # Abes's decision tree, for a record that is in the catalogue already.
        changes = [*stated, (coded_run(own, format), coded_run(revision.record, format))]
        if self._imprint is None and any(brings_year_of_214(*change) for change in changes):
            [result] = self._to_newer.convert([result])
        return result

    def _traits(self, *records: Record) -> set[str]:
        holding = {
            "continuing": all(is_continuing(record, self._format) for record in records),
            "not-series": not any(is_monographic_series(record, self._format) for record in records),
        }
        return {trait for trait, holds in holding.items() if holds}

    def _take_fields(
        self, revision: Revision, incoming: Record, table: SourceTable, traits: set[str]
    ) -> None:
        offered: dict[str, list[Field]] = {}
        for field in incoming.fields:
            if not is_local(field, self._format) and field.tag not in RECORD_OWN_TAGS:
                offered.setdefault(field.tag, []).append(field)
        for tag, fields in offered.items():
            for rule in table.rules(self._format, tag, traits):
                if rule.action in _FIELD_ACTIONS and (chosen := [*filter(rule.selects, fields)]):
                    revision.apply(rule, chosen)

    def _take_statement(self, revision: Revision, incoming: Record, result: Entry) -> list[tuple[Run, Run]]:
        """Gives the stated dates before and after."""
        layout = self._layout
        # The newer field sets the publisher apart from distributors and printers.
        offered = self._with_tag(incoming, layout.newer)
        changes = take_first_statement(
            revision, offered, self._publisher, prefers_older=self._imprint == "210"
        )
        for old, new, rivals in changes:
            if old and old != new and rivals:
                result.note("intake-first-statement-doubtful", old.tag, "", old.display(), str(rivals + 1))
            if old and old != new and has_other_publisher(old, new, layout):
                result.note("intake-publisher-replaced", old.tag, "", old.display(), new.display())
        return [(run_of(change.old, layout), run_of(change.new, layout)) for change in changes]

    def _take_coded_dates(
        self, revision: Revision, incoming: Record, starts: list[str], result: Entry
    ) -> None:
        """A first year that the publication statement bears out does not yield to a code alone."""
        own, offered = coded_run(revision.record, self._format), coded_run(incoming, self._format)
        if not offered.status:
            return
        run = updated_run(own, offered)
        statements = first_statements(revision.record.fields, self._layout)
        starts = starts or [run_of(field, self._layout).first for field in statements]
        if run.first != own.first and own.first.isdecimal() and own.first in starts:
            result.note("intake-start-differs", value=offered.first, detail=own.first)
            run = run._replace(first=own.first)
        if run != own:
            set_coded_run(revision, run, incoming)

    def _with_tag(self, record: Record, tag: str) -> Record:
        """The record with its publication statements under this tag."""
        is_newer = tag == self._layout.newer
        if not record.first(self._layout.older if is_newer else self._layout.newer):
            return record
        [entry] = (self._to_newer if is_newer else self._to_older).convert([Entry(record, self._format)])
        return entry.record or record

    def _publisher(self, statement: Field) -> Field | None:
        split = self._with_tag(Record(SERIAL_LEADER, [statement]), self._layout.newer)
        return next(iter(first_statements(split.fields, self._layout)), None)
