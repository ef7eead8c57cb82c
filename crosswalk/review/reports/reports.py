"""The reports that a job was asked for, behind one object."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from crosswalk.errors import OutputError
from crosswalk.findings import Finding, Summary
from crosswalk.language import Language
from crosswalk.records.record import Sample
from crosswalk.records.safe_output import atomic_file
from crosswalk.review.display import visible_pair
from crosswalk.review.reports.csv_report import CsvReport
from crosswalk.review.reports.topics import DIFFERENCES, FINDINGS, Topic

if TYPE_CHECKING:
    from crosswalk.review.diff.job import Pair
    from crosswalk.review.diff.options import CompareOptions
    from crosswalk.review.reports.digest import Digest

_KINDS = {".csv": "csv", ".xlsx": "workbook", ".html": "page", ".htm": "page"}


class Reports:
    """`wants_samples` tells a job whether to keep each record's earlier state for `add_sample`."""

    def __init__(
        self, language: Language, topic: Topic, tables: list[CsvReport], digest: "Digest | None"
    ) -> None:
        self.wants_samples = bool(digest and digest.pages)
        self.is_finished = False
        self._language = language
        self._topic = topic
        self._tables = tables
        self._digest = digest

    def add(self, findings: Iterable[Finding]) -> None:
        """The findings of one record are expected together, or in calls that follow each other."""
        found = list(findings)
        if not found:
            return
        if self._tables and self._topic is FINDINGS:
            rows = [finding.row(self._language) for finding in found]
            for table in self._tables:
                table.write(rows)
        if self._digest:
            self._digest.add(found)

    def add_sample(self, sample: Sample) -> None:
        """Offer a record before and after. A bounded number of each cause is kept."""
        if self._digest and self.wants_samples:
            self._digest.add_sample(sample)

    def add_pair(self, pair: "Pair") -> None:
        """For the job `diff`: the differences and the findings of two records."""
        self.add(pair.findings)
        for table in self._tables:
            table.write(
                (pair.id, change, tag, subfield, *visible_pair(left, right))
                for change, tag, subfield, left, right in pair.differences
            )
        if self._digest:
            self._digest.add_pair(pair)

    def describe_comparison(
        self, sides: Sequence[str], remarks: Sequence[str], options: "CompareOptions"
    ) -> None:
        """`sides` names the two things compared; `remarks` are sentences on how it was done."""
        if self._digest:
            overview = self._digest.overview
            overview.sides, overview.remarks, overview.options = sides, remarks, options

    def finish(self, summary: Summary) -> None:
        self.is_finished = True
        if self._digest:
            self._digest.finish(summary)


@contextmanager
def open_reports(paths: Sequence[Path], language: Language, job: str) -> Iterator[Reports]:
    """`job` is the name of the command. The files appear when the block ends without an error."""
    kinds = {path: _kind(path) for path in paths}
    topic = DIFFERENCES if job == "diff" else FINDINGS
    tables, digest = [], None
    if set(kinds.values()) - {"csv"}:
        from crosswalk.review.reports.digest import Digest

        digest = Digest(job, language, topic)
    with ExitStack() as stack:
        for path, kind in kinds.items():
            stream = stack.enter_context(atomic_file(path))
            if digest and kind == "page":
                digest.pages.append(stream)
            elif digest and kind == "workbook":
                digest.open_workbook(stream, stack)
            else:
                tables.append(CsvReport(stream, topic.columns))
        reports = Reports(language, topic, tables, digest)
        yield reports
        if not reports.is_finished:
            reports.finish(Summary())


def _kind(path: Path) -> str:
    if str(path) == "-":
        return "csv"
    if path.suffix.lower() not in _KINDS:
        raise OutputError(f"{path}: the name of a report must end in .csv, .xlsx or .html")
    return _KINDS[path.suffix.lower()]
