"""What a workbook and a page both say about a run before they go into detail."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from crosswalk.findings import Summary
from crosswalk.language import Language, messages, text
from crosswalk.review.diff.job import OUTCOMES, Pair
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.labels import Labels
from crosswalk.review.reports.tally import TARGET_MARK, Tally, field_of
from crosswalk.review.reports.topics import FINDINGS, Topic

_OUTCOME_LEVELS = dict(zip(OUTCOMES, ("changed", "removed", "added", "error", "clean"), strict=True))
_COMPARED = ("report-left-records", "report-right-records", "report-differences")
_MOST_LABELS = 20_000


class Total(NamedTuple):
    label: str
    number: int
    level: str = ""


@dataclass
class Overview:
    """`tallies` has the main topic of the job first. `sides` names what a comparison set side by side."""

    job: str
    language: Language
    tallies: list[Tally]
    summary: Summary = field(default_factory=Summary)
    files: dict[str, None] = field(default_factory=dict)
    compared: dict[str, int] = field(default_factory=lambda: dict.fromkeys(_COMPARED, 0))
    sides: Sequence[str] = ()
    remarks: Sequence[str] = ()
    options: CompareOptions = field(default_factory=CompareOptions)
    started: datetime = field(default_factory=datetime.now)
    _labels: dict[tuple[str, str], str] = field(default_factory=dict)

    @property
    def is_comparison(self) -> bool:
        return self.tallies[0].topic is not FINDINGS

    @property
    def title(self) -> str:
        code = f"report-title-{self.job}"
        return text(code if code in messages("text") else "report-title", self.language)

    @property
    def date(self) -> str:
        return self.started.strftime(text("report-date", self.language))

    def count_pair(self, pair: Pair) -> None:
        counts = (bool(pair.left), bool(pair.right), len(pair.differences))
        for code, count in zip(_COMPARED, counts, strict=True):
            self.compared[code] += count

    def learn(self, topic: Topic, place: str, labels: Labels) -> None:
        """A row does not say which format its place is in, so names are taken from the records met."""
        if (topic.name, place) not in self._labels and len(self._labels) < _MOST_LABELS:
            for name in (place, field_of(place)):
                label = labels.place(name.removeprefix(TARGET_MARK), self.language)
                self._labels.setdefault((topic.name, name), label)

    def label(self, topic: Topic, place: str) -> str:
        return self._labels.get((topic.name, place), "")

    def totals(self) -> list[Total]:
        summary = self.summary
        if self.is_comparison:
            return [self._total(code, number) for code, number in self.compared.items()]
        totals = [self._total("report-read", summary.read)]
        if summary.written or self.job != "validate":
            totals.append(self._total("report-written", summary.written))
        if summary.rejected or self.job != "validate":
            totals.append(self._total("report-rejected", summary.rejected, "error"))
        return totals + [self._total(code, number) for code, number in summary.totals.items()]

    def outcomes(self) -> list[Total]:
        """Every record once: by the result of its comparison, or by its most serious finding."""
        if self.is_comparison:
            counts = self.summary.totals
            return [
                self._total(outcome, counts[outcome], level)
                for outcome, level in _OUTCOME_LEVELS.items()
                if counts[outcome] or level != "error"
            ]
        counts = self.tallies[0].records_by_worst_level.copy()
        counts["clean"] = max(self.summary.read - counts.total(), 0)
        levels = (*FINDINGS.levels, "clean")
        return [self._total(f"report-records-{level}", counts[level], level) for level in levels]

    def _total(self, code: str, number: int, level: str = "") -> Total:
        return Total(text(code, self.language), number, level)
