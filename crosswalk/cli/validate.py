"""`crosswalk validate`"""

from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.cli.progress import progress_bar
from crosswalk.cli.summary import print_summary
from crosswalk.findings import Finding
from crosswalk.language import Language, text
from crosswalk.records.reading import ReadOptions, expand_inputs, read_entries
from crosswalk.records.record import Entry, Format, Sample
from crosswalk.records.safe_output import is_stream, refuse_overwriting
from crosswalk.records.writing import RecordOutput, WriteOptions, serialise, write_options
from crosswalk.review.display import visible
from crosswalk.review.reports import open_reports
from crosswalk.review.validation import PROFILES, Profile, Validator

_FINDINGS_PRINTED = 50


@click.command("validate")
@options.inputs
@click.option(
    "--profile", type=click.Choice(PROFILES, case_sensitive=False), help="Add Abes's rules for the Sudoc."
)
@click.option("-o", "--output", type=options.PATH, help="Write a copy with the certain corrections applied.")
@click.option(
    "--skip",
    multiple=True,
    metavar="CODE|TAG",
    help="Neither report nor correct a finding code, a field (801, 6XX) or both (missing-field:801).",
)
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Print at most N findings. By default {_FINDINGS_PRINTED}, or none with --report.",
)
@options.source_format
@options.mappings
@options.reports
@options.language
@options.encoding
@options.repair_encoding
@options.container
@options.output_encoding
@options.normalization
def command(
    inputs: tuple[Path, ...],
    profile: Profile | None,
    output: Path | None,
    skip: tuple[str, ...],
    limit: int | None,
    source_format: Format | None,
    mappings: Path | None,
    reports: tuple[Path, ...],
    language: Language,
    encoding: str | None,
    repair_encoding: bool,
    container: str | None,
    output_encoding: str,
    normalization: str,
) -> None:
    """Report the faults of records, and correct those whose correction is certain.

    The exit status is 0 if the input has no error, and 1 if it has, corrected or not.
    """
    paths = expand_inputs(inputs)
    outputs = [output, *reports] if output else list(reports)
    refuse_overwriting(paths, outputs)
    copy = writing = None
    if output:
        writing = write_options(
            output, container=container, encoding=output_encoding, normalization=normalization
        )
        copy = RecordOutput(output, writing, language=language)
    unprinted = limit if limit is not None else 0 if reports else _FINDINGS_PRINTED
    to_stderr = any(map(is_stream, outputs))
    with (
        Validator(profile=profile, correct=bool(output), skip=skip, user_folder=mappings) as validator,
        open_reports(reports, language, "validate") as opened,
        copy or nullcontext(),
        progress_bar(paths) as progress,
    ):
        for entry in read_entries(paths, ReadOptions(source_format, encoding, repair_encoding), progress):
            before = replace(entry, findings=[]) if copy and opened.wants_samples else None
            validator.check(entry)
            if copy and writing:
                validator.summary.written += _write(entry, copy, writing)
            validator.count(entry)
            opened.add(entry.findings)
            opened.add_sample(Sample(before, entry))
            for finding in entry.findings[:unprinted]:
                click.echo(_line(finding, language), err=to_stderr)
                unprinted -= 1
        opened.finish(validator.summary)
    set_aside = copy.set_aside_paths if copy else ()
    print_summary(
        validator.summary, language, set_aside=set_aside, has_report=bool(reports), writes=bool(copy)
    )
    click.get_current_context().exit(1 if validator.summary.by_severity()["error"] else 0)


def _write(entry: Entry, copy: RecordOutput, writing: WriteOptions) -> bool:
    data = None if entry.rejected else serialise(entry, writing)
    if data is not None:
        copy.write(data)
    elif entry.rejected:
        copy.set_aside(entry)
    return data is not None


def _line(finding: Finding, language: Language) -> str:
    place = f"{finding.file}:{finding.record}" + (f" ({finding.id})" if finding.id else "")
    severity = text(f"summary-{finding.severity}", language)
    return visible(f"{place} {severity} [{finding.code}] {finding.message(language)}")
