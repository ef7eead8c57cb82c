"""Runs an intake on records written as lines, and checks each time that a second run changes nothing."""

import csv
from dataclasses import dataclass
from pathlib import Path

import pytest

from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry
from crosswalk.records.writing import serialise, write_options
from tests.support import book, run, shown

ISSN, OTHER_ISSN, THIRD_ISSN = "9990-1013", "9990-1021", "9990-103X"
PPN, OTHER_PPN = "990001016", "990001024"
ARK, OTHER_ARK = "ark:/12148/cb99000101v", "ark:/12148/cb990001026"
FRBNF, OTHER_FRBNF = "FRBNF990001010000008", "FRBNF990001020000005"
ISBN, ISBN_10, OTHER_ISBN = "978-2-00-000012-9", "2-00-000012-6", "978-2-9900010-1-4"

_SERIAL = {
    "unimarc": [
        "LDR 00000nas0#2200000###450#",
        f"011 ##$a{ISSN}",
        "100 ##$a19940312a19949999k  y0frey50      ba",
    ],
    "marc21": [
        "LDR 00000nas#a2200000#i#4500",
        "008 940312c19949999fr#qr#p#######0###b0fre#d",
        f"022 ##$a{ISSN}",
    ],
    "sudoc": ["008 $aAbx3", f"011 ##$a{ISSN}", "100 0#$a1994$d1994-..."],
}


def serial(*lines, format="unimarc", without=()):
    """A serial with ISSN, published since 1994, in which the given lines replace those with the same tag."""
    given = {line[:3] for line in lines} | set(without)
    return book(format, *(line for line in _SERIAL[format] if line[:3] not in given), *lines)


def dated(codes):
    return f"100 ##$a19940312{codes}k  y0frey50      ba"


def save(path, records, format="unimarc"):
    options = write_options(path, container="text")
    path.write_bytes(b"\r\n".join(serialise(Entry(record, format), options) for record in records))
    return path


def load(path):
    return [entry.record for entry in read_entries([path], ReadOptions()) if entry.record]


@dataclass
class Outcome:
    records: list
    findings: list
    summary: str
    exit_code: int

    def fields(self, *tags, record=0):
        return shown(self.records[record], *tags)

    def found(self, code):
        return [row for row in self.findings if row["code"] == f"intake-{code}"]

    @property
    def codes(self):
        return [
            row["code"].removeprefix("intake-") for row in self.findings if row["code"].startswith("intake-")
        ]


def outcome_of(incoming, catalogue, output, *options):
    report = output.with_suffix(".csv")
    result = run("intake", *incoming, "--catalogue", catalogue, "-o", output, "--report", report, *options)
    assert result.exit_code in (0, 1), result.stderr
    with report.open(encoding="utf-8-sig", newline="") as stream:
        return Outcome(load(output), list(csv.DictReader(stream)), result.stderr, result.exit_code)


@pytest.fixture
def take(tmp_path):
    """`incoming` holds records, or files. With `source=None`, the command has to tell the source."""

    def take(incoming, catalogue, *options, source="issn", format="unimarc", incoming_format=None):
        records = [item for item in incoming if not isinstance(item, Path)]
        files = [item for item in incoming if isinstance(item, Path)]
        files += [save(tmp_path / "in.txt", records, incoming_format or format)] if records else []
        options = (*options, "--source", source) if source else options
        first, second = tmp_path / "first.txt", tmp_path / "second.txt"
        outcome = outcome_of(files, save(tmp_path / "catalogue.txt", catalogue, format), first, *options)
        again = outcome_of(files, first, second, *options)
        assert again.records == outcome.records
        assert not again.found("new") + again.found("updated")
        return outcome

    return take
