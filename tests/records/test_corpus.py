"""Real files, which are not part of the project."""

import csv
import shutil
import subprocess

import pytest

from crosswalk.records.reading import ReadOptions, read_entries
from tests.records.files import read
from tests.support import SHARED, needs_shared

pytestmark = needs_shared
CORPUS = SHARED / "corpus"


def fields_of(name):
    return [item.record.fields for item in read_entries([CORPUS / name], ReadOptions())]


def test_every_file_gives_its_count_and_only_lone_items_are_rejected():
    with (CORPUS / "SOURCES.tsv").open(encoding="utf-8", newline="") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if not row["file"].startswith("mix/")]
    for row in rows:
        entries = list(read_entries([CORPUS / row["file"]], ReadOptions()))
        records, rejected = sum(bool(item.record) for item in entries), sum(item.rejected for item in entries)
        expected = (0, 1) if "extracted-item" in row["file"] else (int(row["record count"]), 0)
        assert (records, rejected) == expected, row["file"]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="yaz is not installed")
@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("unimarc/bnf-product-iso5426.mrc", "iso5426"),
        ("marc21/gpo-covid19-marc8.mrc", "marc8"),
        ("unimarc/rusmarc-test1.mrc", "cp1251"),
        ("unimarc/rusmarc-zebra.mrc", "koi8-r"),
    ],
)
def test_the_text_agrees_with_yaz(tmp_path, name, encoding):
    command = ["yaz-marcdump", "-f", encoding, "-t", "utf8", "-o", "marc", CORPUS / name]
    converted = subprocess.run(command, capture_output=True, check=True).stdout
    assert fields_of(name) == [item.record.fields for item in read(tmp_path, converted)]


def test_mnemonics_give_the_same_text_as_marc8():
    assert fields_of("marc21/marcmaker-character-test.mrk") == fields_of(
        "marc21/marcmaker-character-test-marc8.mrc"
    )
