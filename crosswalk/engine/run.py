"""Converts files to a file."""

from collections.abc import Callable, Iterable
from contextlib import closing
from pathlib import Path
from typing import Protocol

from crosswalk.engine.batches import Job, in_batches
from crosswalk.engine.converter import Converter
from crosswalk.engine.workers import run_batches
from crosswalk.findings import Finding, Summary
from crosswalk.records.reading import split
from crosswalk.records.record import Sample
from crosswalk.records.writing import RecordOutput


class Observer(Protocol):
    """Where findings go: the reports."""

    def add(self, findings: Iterable[Finding]) -> None: ...

    def add_sample(self, sample: Sample) -> None: ...


def convert_files(
    paths: list[Path],
    output: RecordOutput,
    job: Job,
    observer: Observer,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int], None] | None = None,
) -> Summary:
    # A faulty table stops the run here, even if no record would reach it.
    Converter(job.conversion)
    summary = Summary()
    batches = in_batches(split(paths, job.reading, progress))
    with closing(run_batches(job, batches, jobs, scheduler)) as results:
        for result in results:
            for data in result.written:
                output.write(data)
            for entry in result.rejected:
                output.set_aside(entry)
            summary.read += len(result.written) + len(result.rejected)
            summary.written += len(result.written)
            summary.rejected += len(result.rejected)
            summary.codes.update(result.codes)
            observer.add(result.findings)
            for sample in result.samples:
                observer.add_sample(sample)
    return summary
