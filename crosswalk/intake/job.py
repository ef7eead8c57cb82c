"""An intake from end to end: survey the catalogue, plan, then go through it again and say what happened."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from crosswalk.engine.converter import Converter
from crosswalk.findings import Summary
from crosswalk.intake.arrivals import Arrival, Reception
from crosswalk.intake.keys import listed
from crosswalk.intake.plan import Plan, WriteCheck
from crosswalk.intake.rules import load_tables
from crosswalk.intake.settings import Settings
from crosswalk.intake.survey import Survey, Target
from crosswalk.records.record import Entry, Field, Record, Sample
from crosswalk.review.diff import compare_records

_ALWAYS_COUNTED = ("catalogue", "new", "updated", "unchanged", "held")
_OUTCOMES = {
    "intake-new": "new",
    "intake-updated": "updated",
    "intake-unchanged": "unchanged",
    "intake-repeated": "repeated",
    "intake-no-record": "no-record",
    "intake-row-without-address": "unusable",
    "intake-row-without-identifier": "unusable",
}


class Step(NamedTuple):
    """One record to report on. `is_output`: it belongs in the output. `arrival`: it came in and stays out."""

    sample: Sample
    is_output: bool
    arrival: Arrival | None = None

    @property
    def entry(self) -> Entry:
        return self.sample.after


class Intake:
    """A fault in a table is raised here, before any record is read."""

    def __init__(self, settings: Settings) -> None:
        Converter(settings.conversion("unimarc", None))
        self._settings = settings
        self._tables = load_tables(settings.mappings)
        self.reception = Reception(settings.source, self._tables)
        self.summary = Summary()
        self.summary.totals.update({f"intake-total-{name}": 0 for name in _ALWAYS_COUNTED})

    def run(
        self,
        arrivals: Sequence[Arrival],
        catalogue: Callable[[], Iterable[Entry]],
        check: WriteCheck = lambda entry: [],
    ) -> Iterator[Step]:
        """`catalogue` is called twice. Give each step to `count` once its record is written."""
        survey = Survey(arrivals, catalogue())
        formats = (arrival.entry.format for arrival in arrivals if arrival.entry.record)
        format = self._settings.catalogue_format or survey.format or next(formats, "unimarc")
        plan = Plan(survey, format, self._settings, check)
        plan.take(arrivals, self._tables)
        for rank, entry in enumerate(catalogue()):
            self.summary.totals["intake-total-catalogue"] += entry.record is not None or entry.rejected
            target = survey.targets.pop(rank, None)
            if target and target.arrivals:
                yield self._matched(target)
            else:
                yield Step(Sample(None, entry), not self._settings.changed_only or entry.rejected)
        for arrival in arrivals:
            if arrival in plan.new:
                yield self._new(arrival, plan.new[arrival])
            elif arrival in plan.left_out:
                yield Step(Sample(None, plan.left_out[arrival]), False, arrival)
            elif arrival.entry.findings:
                # It was merged, and its reading or conversion had something to say.
                yield Step(Sample(None, arrival.entry), False)
        self.summary.read = self.summary.totals["intake-total-catalogue"] + sum(
            bool(arrival.source or arrival.entry.record or arrival.entry.rejected) for arrival in arrivals
        )

    def count(self, step: Step) -> None:
        entry, summary = step.entry, self.summary
        if step.is_output and entry.rejected and not self._settings.changed_only:
            entry.note("intake-catalogue-record-missing")
        summary.rejected += entry.rejected
        summary.written += step.is_output and entry.record is not None and not entry.rejected
        summary.count(entry.findings)
        for finding in entry.findings:
            outcome = "held" if finding.code.startswith("intake-held-") else _OUTCOMES.get(finding.code)
            if outcome:
                summary.totals[f"intake-total-{outcome}"] += 1

    def _matched(self, target: Target) -> Step:
        before = replace(target.entry, findings=[])
        is_changed = target.record != before.record
        after = self._outcome(target, target.arrivals, is_changed=is_changed)
        if is_changed and after.record and after.format != "sudoc":
            after.record = self._stamped(after.record)
        return Step(Sample(before, after), is_changed or not self._settings.changed_only)

    def _new(self, arrival: Arrival, target: Target) -> Step:
        target.entry.note("intake-new", value=listed(arrival.keys), detail=arrival.source)
        later = [item for item in target.arrivals if item[0] is not arrival]
        return Step(Sample(arrival.entry, self._outcome(target, later, is_changed=True)), True)

    def _outcome(self, target: Target, arrivals: list[tuple[Arrival, bool]], *, is_changed: bool) -> Entry:
        """The record as it ends, with what each arrival did to it and every difference."""
        old = target.entry
        entry = replace(old, record=target.record, findings=[*old.findings])
        for arrival, is_change in arrivals:
            code = "intake-updated" if is_change and is_changed else "intake-unchanged"
            entry.note(code, value=listed(arrival.keys & target.keys), detail=arrival.place)
        assert old.record is not None and target.record is not None
        for difference in compare_records(old.record, target.record, old.format):
            place, left, right = difference.place, difference.left, difference.right
            if difference.change == "added":
                entry.note("intake-added", target=place, value=right)
            else:
                entry.note(f"intake-{difference.change}", place, place if right else "", left, right)
        entry.findings += [
            item._replace(file=old.file, record=old.position, id=old.id) for item in target.findings
        ]
        return entry

    def _stamped(self, record: Record) -> Record:
        stamp = Field("005", self._settings.now.strftime("%Y%m%d%H%M%S.0"))
        return Record(record.leader, [stamp if field.tag == "005" else field for field in record.fields])
