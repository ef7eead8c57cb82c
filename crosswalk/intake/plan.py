"""Work out, between the two passes, what becomes of each arrival."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from crosswalk.findings import Finding
from crosswalk.intake.arrivals import Arrival
from crosswalk.intake.keys import ISSN_L, conflicts, identity_of, listed
from crosswalk.intake.matching import Verdict, decide
from crosswalk.intake.merging import Merger
from crosswalk.intake.preparation import Preparer
from crosswalk.intake.rules import SourceTable
from crosswalk.intake.settings import Settings
from crosswalk.intake.survey import Survey, Target
from crosswalk.intake.traits import have_like_titles, is_monographic_series, title_proper
from crosswalk.records.record import Entry, Format, Record

# The findings that say why the output cannot hold a record; none if it can.
WriteCheck = Callable[[Entry], list[Finding]]


class Plan:
    """Sources are taken in the order given, and tables of links last, so that they reach new records too.

    An arrival ends among the `arrivals` of a target, or as the start of one in `new`, or in `left_out`.
    """

    def __init__(self, survey: Survey, format: Format, settings: Settings, check: WriteCheck) -> None:
        self.new: dict[Arrival, Target] = {}
        self.left_out: dict[Arrival, Entry] = {}
        self._survey, self._format, self._check = survey, format, check
        self._preparer = Preparer(format, settings, is_sudoc=survey.is_sudoc)
        self._merger = Merger(format, settings)

    def take(self, arrivals: Sequence[Arrival], tables: Mapping[str, SourceTable]) -> None:
        by_source: dict[str, list[Arrival]] = {}
        for arrival in sorted(arrivals, key=lambda arrival: bool(arrival.links)):
            if arrival.source:
                by_source.setdefault(arrival.source, []).append(arrival)
            elif arrival.entry.record:
                self._leave_out(arrival, Verdict("intake-held-not-bibliographic"))
            else:
                self.left_out[arrival] = arrival.entry
        for source, group in by_source.items():
            self._take_source(group, tables[source])

    def _take_source(self, arrivals: list[Arrival], table: SourceTable) -> None:
        matched: dict[Arrival, Target] = {}
        unknown = []
        for arrival, decision in decide(arrivals, self._survey, self._format).items():
            if isinstance(decision, Verdict):
                self._leave_out(arrival, decision)
            elif decision and arrival.links:
                self._link(arrival, decision, table)
            elif decision:
                matched[arrival] = decision
            elif arrival.links:
                self._leave_out(
                    arrival, Verdict("intake-no-record", arrival.links[0].address, arrival.entry.id)
                )
            else:
                unknown.append(arrival)
        for arrival, entry in self._preparer.as_new(unknown, table).items():
            if self._is_usable(arrival, entry) and (target := self._add(arrival, entry)):
                # What a second run would do to the new record is done now.
                matched[arrival] = target
        for arrival, entry in zip(matched, self._preparer.for_merging([*matched], table), strict=True):
            if self._is_usable(arrival, entry):
                self._update(arrival, entry, matched[arrival], table)

    def _is_usable(self, arrival: Arrival, converted: Entry) -> bool:
        if converted.rejected and arrival not in self.new:
            self.left_out[arrival] = replace(arrival.entry, findings=converted.findings, rejected=True)
        return not converted.rejected

    def _add(self, arrival: Arrival, entry: Entry) -> Target | None:
        assert entry.record is not None
        keys = identity_of(entry.record, entry.format).keys
        if not keys & arrival.keys:
            # The next run would not find it again, and would add it once more.
            self._leave_out(arrival, Verdict("intake-held-identifier-lost", listed(arrival.keys)))
            return None
        if refusal := self._check(entry):
            self.left_out[arrival] = replace(entry, findings=entry.findings + refusal, rejected=True)
            return None
        for clue in sorted(arrival.identity.clues):
            for description, others in self._survey.relatives.get(clue, ()):
                if clue.scheme == ISSN_L:
                    entry.note("intake-other-medium", value=description, detail=clue.number)
                elif not conflicts(keys, others):
                    entry.note("intake-same-title", value=description)
        number = entry.record.identifier(entry.format)
        if number in self._survey.taken_numbers:
            entry.note("intake-number-taken", "001", value=number, detail=self._survey.taken_numbers[number])
        self.new[arrival] = target = Target(entry, entry.record, frozenset())
        self._survey.register(target, keys)
        return target

    def _link(self, arrival: Arrival, target: Target, table: SourceTable) -> None:
        assert target.record is not None
        merged = self._merger.merge(target.record, self._preparer.links(arrival, target.record), table)
        if merged.record != target.record:
            for link in arrival.links:
                if link.is_access and link.is_free is None:
                    merged.note("intake-access-unknown", value=link.address)
        self._accept(arrival, merged, target)

    def _update(self, arrival: Arrival, incoming: Entry, target: Target, table: SourceTable) -> None:
        own, format = target.record, self._format
        assert own is not None and incoming.record is not None
        merged = self._merger.merge(own, incoming.record, table)
        if target is not self.new.get(arrival):
            arrival.entry.findings += _bearing_on(incoming, own, merged)
            if not have_like_titles(own, format, incoming.record, format):
                titles = (title_proper(record, format) for record in (incoming.record, own))
                merged.note("intake-titles-differ", value=next(titles), detail=next(titles))
        if arrival.source == "bnf" and any(is_monographic_series(r, format) for r in (own, incoming.record)):
            merged.note("intake-series-not-linked")
        self._accept(arrival, merged, target)

    def _accept(self, arrival: Arrival, merged: Entry, target: Target) -> None:
        """A record that its update would make too long to write stays in the catalogue as it was."""
        assert merged.record is not None
        is_change = merged.record != target.record
        if is_change and (refusal := self._check(merged)):
            if target is not self.new.get(arrival):
                self._leave_out(arrival, Verdict("intake-held-unwritable", str(target), refusal[0].code))
            return
        target.record = merged.record
        target.findings += merged.findings
        target.arrivals.append((arrival, is_change))
        self._survey.register(target, identity_of(merged.record, merged.format).keys)

    def _leave_out(self, arrival: Arrival, verdict: Verdict) -> None:
        entry = replace(arrival.entry, findings=[*arrival.entry.findings])
        entry.note(verdict.code, value=verdict.value, detail=verdict.detail)
        self.left_out[arrival] = entry


def _bearing_on(incoming: Entry, own: Record, merged: Entry) -> list[Finding]:
    """Of the findings of a conversion, those about the fields that were taken, coded positions apart."""
    taken = (
        {field.tag for field in merged.record.fields if field not in own.fields} if merged.record else set()
    )
    return [
        finding
        for finding in incoming.findings
        if finding.target.partition("$")[0] in taken
        and "/" not in finding.target
        and finding.severity != "info"
    ]
