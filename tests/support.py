"""Helpers that let a test write records as cataloguers do: `200 1#$aTitle`."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from crosswalk.cli.main import main
from crosswalk.engine.converter import Conversion, Converter
from crosswalk.records.record import NON_FILING_BEGIN, NON_FILING_END, SUBFIELD, Entry, Field, Record

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "samples"
SHARED = ROOT.parent / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the shared reference material is absent")

BOOK = {
    "marc21": [
        "LDR 00000nam#a2200000#i#4500",
        "001 test",
        "008 210304s2020####fr############000#0#eng#d",
        "040 ##$aXX-1$beng$cXX-1",
        "245 00$aHarbours.",
    ],
    "unimarc": [
        "LDR 00000nam0#2200000###450#",
        "001 test",
        "100 ##$a20210304d2020    k  y0frey50      ba",
        "101 0#$afre",
        "200 1#$aPorts",
    ],
    "sudoc": ["008 $aAax3", "100 0#$a2020", "101 0#$afre", "104 ##$ak$by$cy$dba$e0$ffre", "200 1#$a@Ports"],
}


def field(line):
    """`#` is a blank in indicators and control fields; `{The }` is non-filing text."""
    tag, body = line.split(" ", 1)
    if "$" not in body:
        return Field(tag, body.replace("#", " "))
    indicators, dollar, rest = body.partition("$")
    marks = {ord("$"): SUBFIELD, ord("{"): NON_FILING_BEGIN, ord("}"): NON_FILING_END}
    return Field(tag, indicators.replace("#", " ").ljust(2) + (dollar + rest).translate(marks))


def record(*lines):
    fields = [field(line) for line in lines]
    leader = next((item.data for item in fields if item.tag == "LDR"), " " * 24)
    return Record(leader, [item for item in fields if item.tag != "LDR"])


def book(format, *lines):
    """A minimal book, in which the given lines replace those with the same tag."""
    given = {line[:3] for line in lines}
    merged = [line for line in BOOK[format] if line[:3] not in given] + list(lines)
    items = next((index for index, line in enumerate(merged) if line.startswith("e")), len(merged))
    return record(*sorted(merged[:items], key=lambda line: line[:3]), *merged[items:])


def entry(format, source, position=1):
    return Entry(source, format, "test", position, source.identifier(format))


def shown(source, *tags):
    """The record's fields with these tags, or all of them, in the notation of `field`."""
    marks = {ord(NON_FILING_BEGIN): "{", ord(NON_FILING_END): "}"}
    fields = source.tagged(*tags) if tags else source.fields
    return [f"{item.tag} {item.display()}".translate(marks) for item in fields]


def run(*arguments, stdin=None):
    """Run the command in this process, in English."""
    runner = CliRunner(env={"LC_ALL": "C"})
    return runner.invoke(main, [str(item) for item in arguments], input=stdin, catch_exceptions=False)


def converted(source, target, *lines, whole=False, **options):
    """The entry that a minimal book with these lines becomes; with `whole`, the lines are the record."""
    given = record(*lines) if whole else book(source, *lines)
    [result] = Converter(Conversion(target, **options)).convert([entry(source, given)])
    assert not result.rejected, result.findings
    return result


def round_trip(source, target, *lines, whole=False, **options):
    there = converted(source, target, *lines, whole=whole, **options)
    [back] = Converter(Conversion(source, **options)).convert([entry(target, there.record)])
    return back


def assert_becomes(source, target, given, expected, **options):
    """`given` and `expected` are a line or a list of lines. Only the expected tags are compared."""
    given, expected = ([lines] if isinstance(lines, str) else lines for lines in (given, expected))
    result = converted(source, target, *given, **options)
    assert shown(result.record, *{line.split(" ")[0] for line in expected}) == expected


def assert_reversible(unimarc, marc21):
    """Each side becomes the other, in records that are both catalogued in English."""
    lines = [unimarc] if isinstance(unimarc, str) else unimarc
    assert_becomes("unimarc", "marc21", ["100 ##$a20210304d2020    k  y0engy50      ba", *lines], marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


def found(result, code):
    return [finding for finding in result.findings if finding.code == code]


def rules(table):
    """Parametrises a test with `{rule in words: (given, expected)}`."""
    return pytest.mark.parametrize(("given", "expected"), table.values(), ids=table)
