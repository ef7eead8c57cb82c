import csv
import random

import openpyxl
import pytest

from tests.review.files import write_records
from tests.support import SHARED, needs_shared, run

PORTS = ["001 010", "200 1#$a{Les }ports", "606 ##$aPorts$xHistoire", "801 #0$aFR", "930 ##$aA 12"]
HONEY = ["001 020", "200 1#$aMiel"]


@pytest.fixture
def files(tmp_path):
    edited = ["001 010", "200 1#$a{Les }ports", "606 ##$aPorts$x=Été"]
    return (
        write_records(tmp_path / "left.mrc", "unimarc", PORTS, HONEY),
        write_records(tmp_path / "right.mrc", "unimarc", ["001 030", "200 1#$aPhares"], edited),
    )


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return [tuple(row) for row in csv.reader(stream)]


def test_a_file_does_not_differ_from_its_shuffled_copy(tmp_path):
    left = write_records(tmp_path / "left.mrc", "unimarc", PORTS, HONEY)
    right = write_records(tmp_path / "right.mrc", "unimarc", HONEY, PORTS)
    result = run("diff", left, right)
    assert (result.exit_code, result.stdout) == (0, "")
    assert "No difference" in result.stderr


@needs_shared
@pytest.mark.parametrize(("name", "key"), [("unimarc", "id"), ("unimarc", "issn"), ("marc21", "isbn")])
def test_a_real_file_does_not_differ_from_its_shuffled_copy(tmp_path, name, key):
    source = SHARED / "corpus" / "mix" / f"{name}.mrc"
    records = source.read_bytes().split(b"\x1d")[:-1]
    random.Random(1).shuffle(records)
    (tmp_path / "shuffled.mrc").write_bytes(b"\x1d".join([*records, b""]))
    result = run("diff", source, tmp_path / "shuffled.mrc", "--key", key)
    assert (result.exit_code, result.stdout) == (0, "")


def test_the_terminal_shows_each_change_under_its_record_with_the_name_of_its_place(files):
    result = run("diff", *files, "--ignore", "801", "9XX")
    assert result.exit_code == 1
    assert result.stdout.splitlines() == [
        "010  Les ports",
        "  ~ 606$x Topical name used as subject › Topical subdivision",
        "      - Histoire",
        "      + =Été",
        "",
        "- Only on the left  020  Miel",
        "+ Only on the right  030  Phares",
    ]


@pytest.mark.parametrize("ignore", [["801", "930"], ["801,930"], ["801", "--ignore", "930"]])
def test_tags_to_ignore_may_stand_before_the_files(files, ignore):
    assert run("diff", "--ignore", *ignore, *files).stdout == run("diff", *files, "--ignore=801,9XX").stdout


def test_the_reports_list_every_difference_whatever_is_printed(files, tmp_path):
    table, workbook = tmp_path / "diff.csv", tmp_path / "diff.xlsx"
    result = run("diff", *files, "--ignore", "930", "--report", table, "--report", workbook, "--limit", "1")
    assert "Miel" not in result.stdout
    assert "not printed: 2" in result.stderr
    assert rows(table) == [
        ("id", "change", "tag", "subfield", "left", "right"),
        ("010", "changed", "606", "x", "Histoire", "'=Été"),
        ("010", "removed", "801", "", "#0$aFR", ""),
        ("020", "removed", "", "", "Miel", ""),
        ("030", "added", "", "", "", "Phares"),
    ]
    sheet = list(openpyxl.load_workbook(workbook)["Differences"].values)
    assert len(sheet) == 5
    assert sheet[1][:6] == ("010", "Changed", "606", "x", "Histoire", "=Été")


def test_a_report_on_standard_output_is_all_that_is_printed_there(files):
    assert len(run("diff", *files, "--report", "-").stdout.splitlines()) == 6


def test_a_duplicated_key_is_named_even_when_nothing_differs(tmp_path):
    path = write_records(tmp_path / "twice.mrc", "unimarc", PORTS, ["001 010"])
    result = run("diff", path, path)
    assert result.exit_code == 0
    assert "record 2: The key 010 is duplicated" in result.stderr


def test_colour_is_the_commands_own_and_never_a_records(files, tmp_path):
    right = write_records(tmp_path / "other.mrc", "unimarc", ["001 020", "200 1#$aMiel\x1b]0;x\x07\x9b2J"])
    output = run("diff", files[0], right, "--color").stdout
    assert "\x1b[32m" in output
    assert [sign for sign in ("\x1b]", "\x07", "\x9b") if sign in output] == []


def test_the_diff_speaks_french(files):
    result = run("diff", *files, "--lang", "fr")
    assert "- Seulement à gauche  020  Miel" in result.stdout
    assert "Les notices sont appariées par 001." in result.stderr


@pytest.mark.parametrize("extra", [["--round-trip", "marc21"], ["--ignore", "35"], ["--report", "diff.pdf"]])
def test_a_request_that_makes_no_sense_does_not_run(files, extra):
    result = run("diff", *files, *extra)
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_twin_in_another_format_is_converted_before_it_is_compared(tmp_path):
    marc21 = ["001 a", "022 ##$a0221-136X", "245 00$aPorts.", "250 ##$aÉd. du matin."]
    unimarc = ["001 b", "011 ##$a0221-136X", "200 1#$aPorts", "205 ##$aÉd. du soir"]
    left = write_records(tmp_path / "left.mrc", "marc21", marc21)
    right = write_records(tmp_path / "right.mrc", "unimarc", unimarc)
    table = tmp_path / "diff.csv"
    result = run("diff", left, right, "--ignore-punctuation", "--report", table)
    assert "paired by ISSN. Converted for the comparison: UNIMARC → MARC 21 (1)" in result.stderr
    assert [row[2:4] for row in rows(table) if row[2] in ("245", "250")] == [("250", "a")]
    run("diff", left, right, "--compare-as", "unimarc", "--report", table)
    assert [row[2:4] for row in rows(table) if row[2] in ("200", "205")] == [("205", "a")]


def test_a_round_trip_shows_what_the_other_format_cannot_hold(tmp_path):
    source = write_records(
        tmp_path / "in.mrc", "unimarc", ["200 1#$aPorts", "205 ##$a2e éd.$qmention locale"]
    )
    result = run("diff", source, "--round-trip", "marc21", "--report", tmp_path / "diff.csv")
    found = [row[1:] for row in rows(tmp_path / "diff.csv") if row[2] in ("200", "205")]
    assert (result.exit_code, found) == (1, [("removed", "205", "q", "mention locale", "")])
