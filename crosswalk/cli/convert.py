"""`crosswalk convert`"""

from pathlib import Path
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.conversion_run import Run, run_options
from crosswalk.engine.stages import Conversion, Imprint, Policy, Unmapped
from crosswalk.records.record import Format


@click.command("convert")
@options.inputs
@options.output
@click.option("--to", "target", required=True, type=options.FORMAT, help="Format to write.")
@options.imprint
@click.option(
    "--policy",
    type=click.Choice(("sudoc", "all")),
    default="all",
    help="With --imprint 214: convert every record (all, the default), or spare older serials as Abes does.",
)
@options.unmapped
@options.punctuation
@options.serial_relators
@run_options
def command(
    target: Format,
    imprint: Imprint | None,
    policy: Policy,
    unmapped: Unmapped,
    punctuation: str,
    serial_relators: bool,
    mappings: Path | None,
    **run: Any,
) -> None:
    """Convert records to another format, container or encoding."""
    conversion = Conversion(
        target, imprint, policy, unmapped, punctuation == "isbd", serial_relators, mappings
    )
    Run(**run).execute("convert", conversion)
