"""`crosswalk show`"""

from itertools import islice
from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.language import Language, text
from crosswalk.records.reading import ReadOptions, expand_inputs, read_entries
from crosswalk.records.record import Entry, Format
from crosswalk.review.display import FORMAT_NAMES, visible, with_leader
from crosswalk.review.labels import Labels


@click.command("show")
@options.inputs
@click.option("--limit", type=click.IntRange(min=1), metavar="N", help="Show only the first N records.")
@click.option("--id", "identifier", metavar="NUMBER", help="Show only the records with this 001 or PPN.")
@click.option("--labels", is_flag=True, help="Name each field.")
@options.source_format
@options.encoding
@options.repair_encoding
@options.language
def command(
    inputs: tuple[Path, ...],
    limit: int | None,
    identifier: str | None,
    labels: bool,
    source_format: Format | None,
    encoding: str | None,
    repair_encoding: bool,
    language: Language,
) -> None:
    """Print records as cataloguers write them. Findings go to standard error."""
    entries = read_entries(expand_inputs(inputs), ReadOptions(source_format, encoding, repair_encoding))
    shown = rejected = 0
    for entry in islice((item for item in entries if identifier in (None, item.id)), limit):
        if entry.record:
            click.echo(_display(entry, labels, language))
            shown += 1
        for finding in entry.findings:
            click.echo(visible(f"{finding.file}, {finding.record}: {finding.message(language)}"), err=True)
        rejected += entry.rejected
    if identifier and not shown:
        click.echo(text("show-no-such-record", language, id=identifier), err=True)
    click.get_current_context().exit(1 if rejected or (identifier and not shown) else 0)


def _display(entry: Entry, labels: bool, language: Language) -> str:
    assert entry.record
    heading = text("show-heading", language, position=entry.position, format=FORMAT_NAMES[entry.format])
    lines = [click.style(heading, dim=True)]
    names = Labels(entry.record, entry.format)
    for field in with_leader(entry.record):
        line = f"{click.style(visible(field.tag), bold=True)} {visible(field.display())}"
        label = names.field(field.tag, language) if labels else ""
        lines.append(f"{line}  {click.style(f'[{label}]', dim=True)}" if label else line)
    return "\n".join(lines) + "\n"
