"""The `crosswalk` command."""

import importlib
import io
import sys

import click

from crosswalk.errors import CrosswalkError

COMMANDS = ("convert", "upgrade-210", "diff", "validate", "intake", "show", "mappings")
COULD_NOT_RUN = 2


class _Commands(click.Group):
    """Imports only the command that runs, which keeps a small job quick."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(
            f"crosswalk.cli.{cmd_name.replace('-', '_')}"
        ).command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except CrosswalkError as error:
            message = str(error)
        except KeyboardInterrupt:
            message = "interrupted; no file was written"
        click.echo(f"crosswalk: {message}", err=True)
        raise click.exceptions.Exit(COULD_NOT_RUN)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="marc-crosswalk")
def main() -> None:
    """Convert, compare and clean catalogue records in MARC 21, UNIMARC and the Sudoc's format."""
    for stream in (sys.stdout, sys.stderr):
        # Windows gives a redirected stream a code page that cannot hold every title.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
