"""What the Excel and HTML reports share: both need totals, and so pandas."""

import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import pandas as pd

from crosswalk.findings import Finding, Summary
from crosswalk.language import Language
from crosswalk.records.record import Entry, Sample
from crosswalk.review.diff.job import Pair
from crosswalk.review.labels import Labels
from crosswalk.review.reports.overview import Overview
from crosswalk.review.reports.samples import Sampler, Shown
from crosswalk.review.reports.tally import Tally, place_name
from crosswalk.review.reports.topics import DIFFERENCES, FINDINGS, Topic

if TYPE_CHECKING:
    from crosswalk.review.reports.workbook import Workbook

_MOST_FILES = 20


class Digest:
    def __init__(self, job: str, language: Language, topic: Topic) -> None:
        self._findings = Tally(FINDINGS)
        self._differences = Tally(DIFFERENCES)
        tallies = [self._findings] if topic is FINDINGS else [self._differences, self._findings]
        self.overview = Overview(job, language, tallies)
        self._sampler = Sampler()
        self._workbooks: list[Workbook] = []
        self.pages: list[BinaryIO] = []

    def open_workbook(self, stream: BinaryIO, stack: ExitStack) -> None:
        from crosswalk.review.reports.workbook import Workbook

        overview = self.overview
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
        workbook = Workbook(stream, scratch, overview.language, overview.tallies[0].topic)
        stack.callback(workbook.release)
        self._workbooks.append(workbook)
        if not overview.is_comparison:
            self._findings.on_records = self._list_records

    def add(self, findings: Sequence[Finding]) -> None:
        self._note_file(findings[0].file)
        self._findings.add(findings)
        for workbook in self._workbooks:
            workbook.add_findings(findings)

    def add_sample(self, sample: Sample) -> None:
        before, after = sample
        self._note_file(after.file)
        if self._sampler.offer(Shown(before, after, after.findings)):
            for finding in after.findings:
                side = before if finding.source and before else after
                self._learn(FINDINGS, place_name(finding.source, finding.target), side)

    def add_pair(self, pair: Pair) -> None:
        entry, name = pair.entry, pair.id
        rows = [
            (entry.file, entry.position, name, item.cause, item.place, "", item.left, item.right)
            for item in pair.differences
        ]
        self._differences.add(rows)
        self.overview.count_pair(pair)
        for row in rows:
            self._learn(DIFFERENCES, row[4], entry)
        for workbook in self._workbooks:
            workbook.add_pair(pair)
        if self.pages:
            self._sampler.offer(Shown(pair.left, pair.right, pair.findings, pair.differences))

    def finish(self, summary: Summary) -> None:
        overview = self.overview
        overview.summary = summary
        for tally in overview.tallies:
            tally.flush()
        for workbook in self._workbooks:
            workbook.finish(overview)
        if self.pages:
            from crosswalk.review.reports.page import render_page

            page = render_page(overview, self._sampler.kept).encode()
            for stream in self.pages:
                stream.write(page)

    def _list_records(self, records: pd.DataFrame) -> None:
        for workbook in self._workbooks:
            workbook.add_records(records)

    def _learn(self, topic: Topic, place: str, entry: Entry) -> None:
        if place and entry.record:
            self.overview.learn(topic, place, Labels(entry.record, entry.format))

    def _note_file(self, name: str) -> None:
        files = self.overview.files
        if name and name not in files:
            files[name if len(files) < _MOST_FILES else "…"] = None
