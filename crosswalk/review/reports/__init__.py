"""Turn findings into CSV, Excel and HTML reports."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from crosswalk.errors import OutputError
from crosswalk.findings import COLUMNS, Finding, Summary
from crosswalk.language import Language
from crosswalk.records.record import Sample
from crosswalk.records.safe_output import atomic_file
from crosswalk.review.display import visible
from crosswalk.review.reports.csv_report import CsvReport


class Reports:
    def __init__(self, files: list[CsvReport], language: Language) -> None:
        self._files = files
        self._language = language
        self.wants_samples = False

    def add(self, findings: Iterable[Finding]) -> None:
        if self._files:
            rows = [[visible(str(cell)) for cell in finding.row(self._language)] for finding in findings]
            for file in self._files:
                file.write(rows)

    def add_sample(self, sample: Sample) -> None:
        """Offer a record before and after."""

    def finish(self, summary: Summary) -> None:
        """Give the totals of the run."""


@contextmanager
def open_reports(paths: Sequence[Path], language: Language, job: str) -> Iterator[Reports]:
    with ExitStack() as stack:
        for path in paths:
            if path.suffix.lower() != ".csv":
                raise OutputError(f"{path}: a report's name must end in .csv")
        yield Reports(
            [CsvReport(stack.enter_context(atomic_file(path)), COLUMNS) for path in paths], language
        )
