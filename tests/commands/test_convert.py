"""`convert`, `upgrade-210` and `show`, as a user runs them."""

import csv
import shutil

import pytest

from crosswalk.findings import COLUMNS
from crosswalk.records.reading import ReadOptions, read_entries
from tests.support import SAMPLES, run, shown

UNIMARC = SAMPLES / "unimarc.mrc"


def entries(path):
    return list(read_entries([path], ReadOptions()))


def test_a_file_converts_with_a_report_and_a_summary(tmp_path):
    output, report = tmp_path / "notices été.mrc", tmp_path / "report.csv"
    result = run("convert", UNIMARC, "--to", "marc21", "-o", output, "--report", report)
    assert (result.exit_code, result.stdout) == (0, "")
    assert result.stderr.startswith("4 read, 4 written, 0 rejected\n")
    assert "\r" not in result.stderr
    assert [(item.format, item.id) for item in entries(output)] == [
        ("marc21", f"sample-{n}") for n in (1, 2, 3, 4)
    ]
    with report.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert tuple(rows[0]) == COLUMNS
    assert [(row["record"], row["value"]) for row in rows if row["source"] == "849"] == [
        ("4", "1#$aFonds slave, don de 2005")
    ]


def test_the_same_format_changes_only_the_container(tmp_path):
    run("convert", UNIMARC, "--to", "unimarc", "-o", tmp_path / "copy.xml")
    assert [item.record.fields for item in entries(tmp_path / "copy.xml")] == [
        item.record.fields for item in entries(UNIMARC)
    ]


def test_both_formats_in_one_run(tmp_path):
    run("convert", UNIMARC, SAMPLES / "marc21.xml", "--to", "unimarc", "-o", tmp_path / "all.mrc")
    assert [item.format for item in entries(tmp_path / "all.mrc")] == ["unimarc"] * 6


def test_standard_input_and_output():
    result = run("convert", "-", "--to", "marc21", "-o", "-", stdin=UNIMARC.read_bytes())
    assert result.stdout_bytes.count(b"\x1d") == 4


def test_a_rejected_record_gives_status_1_and_is_set_aside(tmp_path):
    source = tmp_path / "cut.mrc"
    source.write_bytes(UNIMARC.read_bytes()[:-300])
    result = run("convert", source, "--to", "marc21", "-o", tmp_path / "out.mrc")
    assert result.exit_code == 1
    assert "4 read, 3 written, 1 rejected" in result.stderr
    assert "Rejected records: " in result.stderr


def test_the_output_splits_into_files_of_n_records(tmp_path):
    run("convert", UNIMARC, "--to", "marc21", "-o", tmp_path / "part.mrc", "--split", 3)
    assert [len(entries(path)) for path in sorted(tmp_path.iterdir())] == [3, 1]


@pytest.mark.parametrize(
    "cause", ["missing", "not MARC", "broken table", "misplaced table", "output is input"]
)
def test_a_run_that_cannot_start_gives_one_line_and_leaves_the_output_alone(tmp_path, cause):
    output, tables = tmp_path / "out.mrc", tmp_path / "tables"
    shutil.copy(UNIMARC, output)
    (tmp_path / "letter.mrc").write_text("Dear colleague,\nplease find the records attached.\n", "utf-8")
    folder = tables / "marc21-to-unimarc" if cause == "broken table" else tables
    folder.mkdir(parents=True)
    (folder / "local.csv").write_text("tag,to\n995,not a tag\n", "utf-8")
    arguments, culprit = {
        "missing": ([UNIMARC, tmp_path / "absent.mrc"], "absent.mrc"),
        "not MARC": ([UNIMARC, tmp_path / "letter.mrc"], "letter.mrc"),
        "broken table": ([UNIMARC, "--mappings", tables], "local.csv, line 2, column 'to'"),
        "misplaced table": ([UNIMARC, "--mappings", tables], "local.csv"),
        "output is input": ([output], "out.mrc"),
    }[cause]
    before = set(tmp_path.iterdir())
    result = run("convert", *arguments, "--to", "marc21", "-o", output, "--report", tmp_path / "report.csv")
    assert result.exit_code == 2
    [line] = result.stderr.splitlines()
    assert culprit in line
    assert (set(tmp_path.iterdir()), output.read_bytes()) == (before, UNIMARC.read_bytes())


def test_upgrade_210_says_how_many_serials_were_kept_and_why(tmp_path):
    once, twice = tmp_path / "once.mrc", tmp_path / "twice.mrc"
    summary = " ".join(run("upgrade-210", UNIMARC, "-o", once).stderr.split())
    assert "3 info Records whose 210 became 214" in summary
    assert "1 info Continuing resources that keep 210: no date from 2020 on" in summary
    assert [bool(item.record.tagged("210")) for item in entries(once)] == [False, False, True, False]
    run("upgrade-210", once, "-o", twice)
    assert twice.read_bytes() == once.read_bytes()


def test_the_summary_comes_in_french(tmp_path):
    assert (
        "4 lues, 4 écrites" in run("upgrade-210", UNIMARC, "-o", tmp_path / "out.mrc", "--lang", "fr").stderr
    )


def test_show_prints_fields_as_cataloguers_write_them():
    lines = run("show", UNIMARC, "--id", "sample-3").stdout.splitlines()
    assert lines[0] == "Record 3 (UNIMARC)"
    assert lines[2:-1] == shown(entries(UNIMARC)[2].record)
    assert "200 1#$aLe tour du monde" in run("show", UNIMARC, "--limit", 1).stdout
    assert "[Series" in run("show", UNIMARC, "--labels").stdout
    assert run("show", UNIMARC, "--id", "absent").exit_code == 1
