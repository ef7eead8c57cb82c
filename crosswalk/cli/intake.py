"""`crosswalk intake`"""

from dataclasses import replace
from itertools import chain
from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.cli.progress import progress_bar
from crosswalk.cli.summary import print_summary
from crosswalk.engine.stages import Unmapped
from crosswalk.findings import Finding
from crosswalk.intake.catalogue import rereadable
from crosswalk.intake.job import Intake, Step
from crosswalk.intake.settings import ImprintChoice, PaidLinks, Settings
from crosswalk.language import Language
from crosswalk.records.reading import ReadOptions, expand_inputs
from crosswalk.records.record import Entry, Format
from crosswalk.records.safe_output import refuse_overwriting
from crosswalk.records.writing import RecordOutput, WriteOptions, serialise, write_options
from crosswalk.review.reports import open_reports


@click.command("intake")
@click.argument("inputs", metavar="INCOMING...", nargs=-1, required=True, type=options.PATH)
@click.option("--catalogue", required=True, type=options.PATH, metavar="FILE", help="The records to update.")
@options.output
@click.option(
    "--source",
    metavar="issn|bnf|other|NAME",
    help="Who sent the records or the table of addresses. By default each record tells.",
)
@click.option("--changed-only", is_flag=True, help="Write only the updated and the new records.")
@click.option(
    "--imprint",
    type=click.Choice(("keep", "210")),
    help="Never turn 210 into 214; with 210, new records take it too. By default, Abes's decision tree.",
)
@click.option(
    "--paid-links",
    type=click.Choice(("856", "859")),
    help="Field for the paid links of a KBART file. By default 859 in a Sudoc catalogue, else 856.",
)
@click.option("--catalogue-format", type=options.FORMAT, help="By default it is detected.")
@click.option("--catalogue-encoding", metavar="NAME", help="By default it is detected.")
@options.source_format
@options.encoding
@options.repair_encoding
@options.unmapped
@options.mappings
@options.reports
@options.language
@options.container
@options.output_encoding
@options.normalization
def command(
    inputs: tuple[Path, ...],
    catalogue: Path,
    output: Path,
    source: str | None,
    changed_only: bool,
    imprint: ImprintChoice | None,
    paid_links: PaidLinks | None,
    catalogue_format: Format | None,
    catalogue_encoding: str | None,
    source_format: Format | None,
    encoding: str | None,
    repair_encoding: bool,
    unmapped: Unmapped,
    mappings: Path | None,
    reports: tuple[Path, ...],
    language: Language,
    container: str | None,
    output_encoding: str,
    normalization: str,
) -> None:
    """Fold ISSN or BnF records, KBART files or tables of addresses into a catalogue.

    The output is the catalogue in its own order and format, with new records at the end. --from, --encoding
    and --repair-encoding are about the incoming files.
    """
    paths, catalogue_paths = expand_inputs(inputs), expand_inputs([catalogue])
    if Path("-") in paths and Path("-") in catalogue_paths:
        raise click.UsageError("standard input can hold the incoming records or the catalogue, not both")
    refuse_overwriting([*paths, *catalogue_paths], [output, *reports])
    writing = write_options(
        output, container=container, encoding=output_encoding, normalization=normalization
    )
    intake = Intake(Settings(source, catalogue_format, changed_only, imprint, paid_links, unmapped, mappings))
    records = RecordOutput(output, writing, language=language)
    with (
        open_reports(reports, language, "intake") as opened,
        records,
        progress_bar(chain(paths, catalogue_paths, catalogue_paths)) as progress,
        rereadable(catalogue_paths, ReadOptions(catalogue_format, catalogue_encoding), progress) as entries,
    ):
        arrivals = intake.reception.read(
            paths, ReadOptions(source_format, encoding, repair_encoding), progress
        )
        for step in intake.run(arrivals, entries, lambda entry: _refusal(entry, writing)):
            _write(step, records, writing)
            intake.count(step)
            if step.entry.findings:
                opened.add(step.entry.findings)
                opened.add_sample(step.sample)
        opened.finish(intake.summary)
    print_summary(intake.summary, language, set_aside=records.set_aside_paths, has_report=bool(reports))
    click.get_current_context().exit(1 if intake.summary.rejected else 0)


def _write(step: Step, output: RecordOutput, writing: WriteOptions) -> None:
    data = serialise(step.entry, writing) if step.is_output and not step.entry.rejected else None
    if data is not None:
        output.write(data)
    elif step.entry.rejected:
        output.set_aside(step.entry)


def _refusal(entry: Entry, writing: WriteOptions) -> list[Finding]:
    trial = replace(entry, findings=[])
    return trial.findings if serialise(trial, writing) is None else []
