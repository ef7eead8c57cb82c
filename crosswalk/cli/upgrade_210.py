"""`crosswalk upgrade-210`"""

from pathlib import Path
from typing import Any

import click

from crosswalk.cli import options
from crosswalk.cli.conversion_run import Run, run_options
from crosswalk.engine.stages import Conversion, Policy


@click.command("upgrade-210")
@options.inputs
@options.output
@click.option(
    "--policy",
    type=click.Choice(("sudoc", "all")),
    default="sudoc",
    help="sudoc (the default): a continuing resource keeps its 210 unless it has a date from 2020 on. "
    "all: convert every 210.",
)
@run_options
def command(policy: Policy, mappings: Path | None, **run: Any) -> None:
    """Turn the 210 fields of UNIMARC or Sudoc records into 214."""
    Run(**run).execute("upgrade-210", Conversion(None, "214", policy, mappings=mappings))
