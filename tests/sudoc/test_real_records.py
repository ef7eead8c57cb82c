"""Whole files: the project's sample, and Abes's own records where they are at hand."""

import re
from collections import Counter

from crosswalk.engine.converter import Conversion, Converter
from crosswalk.records.piece import ReadOptions
from crosswalk.records.reading import read_entries
from crosswalk.records.record import Field, Record
from tests.support import SAMPLES, SHARED, entry, needs_shared, run, shown


def read(*paths):
    return list(read_entries(paths, ReadOptions()))


def convert(entries, target):
    return Converter(Conversion(target)).convert(entries)


def unexplained(source, back):
    """The tags whose fields changed on the way there and back, with no finding that names them."""
    before, after = Counter(shown(source.record)), Counter(shown(back.record))
    changed = {line.split()[0] for line in (before - after) + (after - before)}
    named = {re.split("[$/ ]", place)[0] for item in back.findings for place in (item.source, item.target)}
    return changed - named - {item.detail for item in back.findings}


def test_the_sample_returns_with_each_difference_explained():
    sources = read(SAMPLES / "sudoc.txt")
    returned = convert(convert(sources, "unimarc"), "sudoc")
    assert [unexplained(*pair) for pair in zip(sources, returned, strict=True)] == [set(), set()]


def test_text_for_winibw_has_one_blank_line_between_records_and_none_within(tmp_path):
    output = tmp_path / "winibw.txt"
    assert run("convert", SAMPLES / "marc21.xml", "--to", "sudoc", "-o", output).exit_code == 0
    records = output.read_text("utf-8").strip().split("\n\n")
    assert len(records) == len(read(SAMPLES / "marc21.xml"))
    assert all(record.startswith("008 $a") and "\n200 " in record for record in records)


def test_a_record_keeps_its_ppn_its_links_and_its_item_through_marc_21():
    sources = read(SAMPLES / "sudoc.txt")
    book, serial = convert(convert(sources, "marc21"), "sudoc")
    assert shown(book.record, "003", "700") == ["003 99000001X", "700 #1$3990000060$4070"]
    tags = ("003", "e01", "910", "912", "930", "955", "A99", "E856")
    assert shown(serial.record, *tags) == shown(sources[1].record, *tags)


@needs_shared
def test_abess_cataloguing_records_return_with_each_difference_explained():
    entries = read(*sorted((SHARED / "corpus" / "sudoc-native").iterdir()))
    sources = [item for item in entries if not item.rejected]
    assert [item.findings[-1].code for item in entries if item.rejected] == ["only-an-item"] * 5
    returned = convert(convert(sources, "unimarc"), "sudoc")
    assert [unexplained(*pair) for pair in zip(sources, returned, strict=True)] == [set()] * 13


def cataloguing_form(record):
    """Only what a cataloguer entered: nothing is taken from the 100 $a that is to be rebuilt."""
    general, created = record.first("100"), record.first("004").data
    dates = [(code.lower(), value) for code, value in general.subfields if code in "ABD"]
    fields = [
        Field("004", f"9999:{created[6:]}-{created[4:6]}-{created[2:4]}"),
        Field.of("008", "  ", [("a", record.first("008").data)]),
        Field.of("100", general.first("Y").replace("#", " "), dates),
        record.first("104"),
    ]
    return entry("sudoc", Record(" " * 24, fields))


@needs_shared
def test_100_built_from_the_cataloguing_subfields_equals_abess_own():
    exported = read(SHARED / "corpus" / "unimarc" / "sudoc-selfsudoc-export-2025.xml")
    expected = [item.record.first("100").first("a") for item in exported]
    assert len(expected) == 94
    for catalogued in ([cataloguing_form(item.record) for item in exported], convert(exported, "sudoc")):
        assert [item.record.first("100").first("a") for item in convert(catalogued, "unimarc")] == expected
