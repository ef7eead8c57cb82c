"""What `convert` and `upgrade-210` share: their options, and the run from files to summary."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import click

from crosswalk.cli import options
from crosswalk.cli.progress import progress_bar
from crosswalk.cli.summary import print_summary
from crosswalk.engine.batches import Job
from crosswalk.engine.run import convert_files
from crosswalk.engine.stages import Conversion
from crosswalk.language import Language
from crosswalk.records.reading import ReadOptions, expand_inputs
from crosswalk.records.record import Format
from crosswalk.records.safe_output import is_stream, refuse_overwriting
from crosswalk.records.writing import RecordOutput, write_options
from crosswalk.review.reports import open_reports

Command = TypeVar("Command", bound=Callable[..., Any])

_OPTIONS = (
    options.source_format,
    options.mappings,
    options.reports,
    options.language,
    options.encoding,
    options.repair_encoding,
    options.container,
    options.output_encoding,
    options.normalization,
    click.option(
        "--split", type=click.IntRange(min=1), metavar="N", help="Write numbered files of N records each."
    ),
    click.option(
        "--jobs", type=click.IntRange(min=1), metavar="N", help="Worker processes. Default: one a core."
    ),
    click.option(
        "--scheduler", metavar="ADDRESS", help="Convert on a Dask cluster (needs the extra 'dask')."
    ),
)


def run_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@dataclass(frozen=True)
class Run:
    inputs: tuple[Path, ...]
    output: Path
    source_format: Format | None
    reports: tuple[Path, ...]
    language: Language
    encoding: str | None
    repair_encoding: bool
    container: str | None
    output_encoding: str
    normalization: str
    split: int | None
    jobs: int | None
    scheduler: str | None

    def execute(self, name: str, conversion: Conversion) -> None:
        paths = expand_inputs(self.inputs)
        refuse_overwriting(paths, [self.output, *self.reports])
        reading = ReadOptions(self.source_format, self.encoding, self.repair_encoding)
        is_sudoc_stream = conversion.target == "sudoc" and is_stream(self.output)
        writing = write_options(
            self.output,
            container=self.container or ("text" if is_sudoc_stream else None),
            encoding=self.output_encoding,
            normalization=self.normalization,
        )
        output = RecordOutput(
            self.output, writing, records_per_file=self.split, inputs=paths, language=self.language
        )
        with (
            open_reports(self.reports, self.language, name) as reports,
            output,
            progress_bar(paths) as progress,
        ):
            job = Job(reading, conversion, writing, bool(self.reports), reports.wants_samples)
            summary = convert_files(
                paths, output, job, reports, jobs=self.jobs, scheduler=self.scheduler, progress=progress
            )
            reports.finish(summary)
        print_summary(summary, self.language, set_aside=output.set_aside_paths, has_report=bool(self.reports))
        click.get_current_context().exit(1 if summary.rejected else 0)
