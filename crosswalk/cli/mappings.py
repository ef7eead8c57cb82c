"""`crosswalk mappings`"""

from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.engine.export import export_stylesheet
from crosswalk.engine.stages import Conversion, Imprint, Unmapped
from crosswalk.engine.tables.compiled import check_user_tables
from crosswalk.engine.tables.folders import copy_tables
from crosswalk.engine.tables.rows import TAG, padded
from crosswalk.language import Language, text
from crosswalk.records.record import Format
from crosswalk.records.safe_output import atomic_file
from crosswalk.review.explanation import Explainer

_USUAL_TARGET: dict[Format, Format] = {"marc21": "unimarc", "unimarc": "marc21", "sudoc": "unimarc"}


@click.group("mappings")
def command() -> None:
    """Read, copy or export the mapping tables."""


@command.command()
@click.argument("source", metavar="FORMAT", type=options.FORMAT)
@click.argument("tags", metavar="TAG...", nargs=-1, required=True)
@click.option("--to", "target", type=options.FORMAT, help="By default UNIMARC, or MARC 21 from UNIMARC.")
@click.option("--authority", is_flag=True, help="Explain the field of an authority record.")
@options.mappings
@options.language
def explain(
    source: Format,
    tags: tuple[str, ...],
    target: Format | None,
    authority: bool,
    mappings: Path | None,
    language: Language,
) -> None:
    """Print what becomes of a field."""
    route = Conversion(target or _USUAL_TARGET[source], imprint="keep").route(source)
    if len(route) != 1:
        raise click.UsageError(
            "tables lead from UNIMARC to another format, or back; explain one step at a time"
        )
    if wrong := [tag for tag in tags if not TAG.fullmatch(padded(tag))]:
        raise click.UsageError(f"'{wrong[0]}' is not a tag")
    check_user_tables(mappings)
    explainer = Explainer(route[0], "authority" if authority else "bibliographic", mappings, language)
    click.echo("\n\n".join("\n".join(explainer.lines(padded(tag))) for tag in tags))


@command.command()
@click.argument("folder", metavar="DIR", type=options.PATH)
@options.language
def copy(folder: Path, language: Language) -> None:
    """Start a folder for --mappings with a copy of the built-in tables."""
    click.echo(text("mappings-copied", language, count=copy_tables(folder), path=folder), err=True)


@command.command("export-xslt")
@click.option(
    "--from", "source", type=options.FORMAT, help="By default UNIMARC, or MARC 21 for --to unimarc."
)
@click.option("--to", "target", required=True, type=options.FORMAT)
@click.option(
    "-o", "--output", default="-", type=options.PATH, help="File to write. By default, standard output."
)
@options.imprint
@options.unmapped
@options.punctuation
@options.mappings
def export_xslt(
    source: Format | None,
    target: Format,
    output: Path,
    imprint: Imprint | None,
    unmapped: Unmapped,
    punctuation: str,
    mappings: Path | None,
) -> None:
    """Write one XSLT 3.0 stylesheet, tables included, that converts MARCXML."""
    conversion = Conversion(
        target, imprint, unmapped=unmapped, punctuation=punctuation == "isbd", mappings=mappings
    )
    stylesheet = export_stylesheet(source or _USUAL_TARGET[target], conversion)
    with atomic_file(output) as stream:
        stream.write(stylesheet.encode())
