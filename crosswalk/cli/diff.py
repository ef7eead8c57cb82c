"""`crosswalk diff`"""

import os
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import click

from crosswalk.cli import options
from crosswalk.cli.progress import progress_bar
from crosswalk.language import Language, text
from crosswalk.records.reading import ReadOptions, expand_inputs, read_entries
from crosswalk.records.record import Format
from crosswalk.records.safe_output import refuse_overwriting
from crosswalk.review.diff.job import Diff
from crosswalk.review.diff.options import CompareOptions, is_place, split_places
from crosswalk.review.diff.pairing import KEYS, Key
from crosswalk.review.diff.remarks import remarks
from crosswalk.review.diff.terminal import Printer
from crosswalk.review.display import FORMAT_NAMES
from crosswalk.review.reports import open_reports

_RECORDS_PRINTED_BESIDE_A_REPORT = 20


class _DiffCommand(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """Click gives an option one value; `--ignore 035 801` takes as many as look like tags."""
        joined: list[str] = []
        for argument in args:
            if joined[-2:-1] == ["--ignore"] and _is_tags(argument):
                joined[-1] += f",{argument}"
            else:
                joined.append(argument)
        return super().parse_args(ctx, joined)


def _is_tags(argument: str) -> bool:
    return all(map(is_place, split_places([argument]))) and not Path(argument).exists()


@click.command("diff", cls=_DiffCommand)
@click.argument("left", type=options.PATH)
@click.argument("right", type=options.PATH, required=False)
@click.option(
    "--key",
    type=click.Choice(KEYS, case_sensitive=False),
    help="What pairs the records. By default the 001, or a standard number if the files share no 001.",
)
@click.option(
    "--ignore", multiple=True, metavar="TAG...", help="Leave out 035, 9XX, 606$2, LDR or 008/00-05."
)
@click.option(
    "--ignore-punctuation", is_flag=True, help="Overlook punctuation, spacing and non-filing marks."
)
@click.option("--ignore-case", is_flag=True, help="Overlook upper and lower case.")
@click.option("--strict", is_flag=True, help="Also compare 005 and the lengths in the leader.")
@click.option("--compare-as", type=options.FORMAT, help="Format to compare in. By default that of LEFT.")
@click.option(
    "--round-trip", type=options.FORMAT, help="In place of RIGHT: LEFT converted to this format and back."
)
@options.source_format
@options.encoding
@click.option("--right-encoding", metavar="NAME", help="Encoding of RIGHT, if it is not that of LEFT.")
@options.repair_encoding
@options.mappings
@options.reports
@options.language
@click.option(
    "--limit",
    type=click.IntRange(min=0),
    metavar="N",
    help=f"Print at most N records. By default all, or {_RECORDS_PRINTED_BESIDE_A_REPORT} with --report.",
)
@click.option(
    "--color/--no-color", default=None, help="By default a terminal gets colour, unless NO_COLOR is set."
)
def command(
    left: Path,
    right: Path | None,
    key: Key | None,
    ignore: tuple[str, ...],
    ignore_punctuation: bool,
    ignore_case: bool,
    strict: bool,
    compare_as: Format | None,
    round_trip: Format | None,
    source_format: Format | None,
    encoding: str | None,
    right_encoding: str | None,
    repair_encoding: bool,
    mappings: Path | None,
    reports: tuple[Path, ...],
    language: Language,
    limit: int | None,
    color: bool | None,
) -> None:
    """Compare two files of records, in one format or two.

    The exit status is 0 without a difference, and 1 with one.
    """
    if (right is None) == (round_trip is None):
        raise click.UsageError("Give either RIGHT or --round-trip.")
    if round_trip and (key or compare_as):
        raise click.UsageError("--key and --compare-as do not apply to --round-trip.")
    if str(left) == str(right) == "-":
        raise click.UsageError("Only one side can be standard input.")
    left_paths, right_paths = expand_inputs([left]), expand_inputs([right] if right else [])
    refuse_overwriting([*left_paths, *right_paths], reports)
    diff = Diff(
        key,
        CompareOptions(split_places(ignore), ignore_punctuation, ignore_case, strict),
        compare_as,
        mappings,
    )
    printer = Printer(
        language, _printed(limit, reports), False if color is None and os.environ.get("NO_COLOR") else color
    )
    reading = ReadOptions(source_format, encoding, repair_encoding)

    with open_reports(reports, language, "diff") as opened, ExitStack() as bar:
        progress = bar.enter_context(progress_bar([*left_paths, *right_paths]))
        entries = read_entries(left_paths, reading, progress)
        if round_trip:
            pairs = diff.round_trip(entries, round_trip)
            right_name = text("diff-after-round-trip", language, format=FORMAT_NAMES[round_trip])
        else:
            reading = replace(reading, encoding=right_encoding or encoding)
            pairs, right_name = (
                diff.between(entries, read_entries(right_paths, reading, progress)),
                str(right),
            )
        for pair in pairs:
            if printer.will_print(pair):
                bar.close()
            printer.add(pair)
            opened.add_pair(pair)
        opened.add(diff.notices)
        opened.describe_comparison((str(left), right_name), remarks(diff, language), diff.options)
        opened.finish(diff.summary)
    printer.print_summary(diff)
    click.get_current_context().exit(int(diff.found_differences))


def _printed(limit: int | None, reports: tuple[Path, ...]) -> int | None:
    if Path("-") in reports:
        return 0
    return _RECORDS_PRINTED_BESIDE_A_REPORT if reports and limit is None else limit
