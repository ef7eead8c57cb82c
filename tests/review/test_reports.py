import csv
import subprocess
import sys
from collections import Counter

import openpyxl
import pytest

from crosswalk.errors import OutputError
from crosswalk.findings import COLUMNS, Finding, Summary
from crosswalk.review.reports import open_reports, samples, tally, workbook
from crosswalk.review.reports.topics import FINDINGS
from tests.support import book, entry

FORMULAS = ["=1+1", "+33 1", "-2+3", "@Ports", " =1+1", "{=1+1}", "<r><t>x</t></r>", "https://example.org/"]


def finding(record=1, value="Été", source="010", code="duplicate-key"):
    return Finding("in.mrc", record, "037461419", code, source, "", value, "2")


def write(path, findings, language="en"):
    summary = Summary(read=10, written=9, rejected=1)
    summary.count(findings)
    with open_reports([path], language, "convert") as reports:
        for item in findings:
            reports.add([item])
        reports.finish(summary)
    return path


def csv_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream, delimiter=delimiter))


def test_a_csv_report_holds_every_finding_and_tells_excel_its_encoding(tmp_path):
    findings = [finding(number, f'Été, "{number}"') for number in range(1, 2501)]
    path = write(tmp_path / "report.CSV", findings)
    assert path.read_bytes().startswith(b"\xef\xbb\xbffile,record,")
    assert csv_rows(path) == [list(COLUMNS), *([str(cell) for cell in item.row()] for item in findings)]


@pytest.mark.parametrize("delimiter", ",;")
def test_no_cell_of_a_csv_report_is_a_formula_in_english_or_french_excel(tmp_path, delimiter):
    values = [*FORMULAS, "a;=1+1", 'a;"=1+1"', "\t=1+1", "a\n=1+1", "\x98=1+1"]
    rows = csv_rows(write(tmp_path / "report.csv", [finding(value=value) for value in values]), delimiter)
    assert len(rows) == len(values) + 1
    assert [cell for row in rows for cell in row if cell.strip().startswith(tuple("=+-@"))] == []


def test_a_workbook_keeps_tags_identifiers_and_formulas_as_text(tmp_path):
    path = write(tmp_path / "report.xlsx", [finding(value=value) for value in FORMULAS])
    book = openpyxl.load_workbook(path)
    rows = list(book["Findings"].iter_rows(min_row=2, values_only=True))
    assert [(row[2], row[5], row[7].rstrip()) for row in rows] == [
        ("037461419", "010", item) for item in FORMULAS
    ]
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]


def test_a_workbook_opens_on_its_totals_and_lists_the_records_to_look_at(tmp_path):
    findings = [finding(1), finding(1, code="missing-key"), finding(4)]
    book = openpyxl.load_workbook(write(tmp_path / "report.xlsx", findings, "fr"))
    assert book.sheetnames == ["Synthèse", "Par zone", "Notices à examiner", "Constats"]
    totals = {row[0]: row[1:3] for row in book["Synthèse"].values}
    assert totals["Notices lues"] == (10, None)
    assert totals["Sans rien à signaler"] == (8, None)
    assert totals["Clé commune à plusieurs notices"] == (2, 2)
    assert [row[1:6] for row in book["Notices à examiner"].values][1:] == [
        (1, "037461419", 0, 0, 2),
        (4, "037461419", 0, 0, 1),
    ]


def test_rows_past_the_limit_of_a_sheet_go_on_to_another(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "SHEET_ROWS", 4)
    book = openpyxl.load_workbook(
        write(tmp_path / "report.xlsx", [finding(number) for number in range(1, 8)])
    )
    sheets = [book[name] for name in ("Findings", "Findings 2", "Findings 3")]
    assert [[row[1] for row in sheet.values] for sheet in sheets] == [
        ["Record", 1, 2, 3],
        ["Record", 4, 5, 6],
        ["Record", 7],
    ]
    assert [(sheet.freeze_panes, sheet.auto_filter.ref) for sheet in sheets] == [
        ("A2", "A1:I4"),
        ("A2", "A1:I4"),
        ("A2", "A1:I2"),
    ]


def test_a_value_too_long_for_a_cell_is_visibly_cut(tmp_path):
    book = openpyxl.load_workbook(write(tmp_path / "report.xlsx", [finding(value="a" * 40_000)]))
    assert book["Findings"]["H2"].value.endswith("aaa…")


def test_totals_do_not_depend_on_where_the_chunks_fall(monkeypatch):
    monkeypatch.setattr(tally, "CHUNK_ROWS", 3)
    counted = tally.Tally(FINDINGS)
    for record in range(1, 11):
        for source in ("606$a", "606$x", "200", "200"):
            counted.add([finding(record, str(record), source)])
    counted.flush()
    [cause] = counted.causes()
    assert (cause.total, cause.records, counted.records_by_worst_level) == (40, 10, Counter(review=10))
    assert [(place.source, place.total) for place in cause.places] == [
        ("200", 20),
        ("606$a", 10),
        ("606$x", 10),
    ]
    assert [example.value for example in cause.places[0].examples] == ["1", "2", "3"]
    assert counted.by_field()["review"].to_dict() == {"200": 20, "606": 20}


def test_a_tag_of_the_target_format_is_not_counted_with_the_same_tag_of_the_source():
    counted = tally.Tally(FINDINGS)
    counted.add([finding(source="100$a"), finding(source="")._replace(target="100$a/08")])
    counted.flush()
    assert counted.by_field()["review"].to_dict() == {"100": 1, "→100": 1}


def test_endless_distinct_places_are_counted_in_bounded_room(monkeypatch):
    monkeypatch.setattr(tally, "CHUNK_ROWS", 30)
    monkeypatch.setattr(tally, "MOST_PLACES", 20)
    counted = tally.Tally(FINDINGS)
    for record in range(1, 201):
        counted.add([finding(record, source=f"x{record}"), finding(record, source="200")])
    counted.flush()
    [cause] = counted.causes()
    assert cause.total == 400
    assert len(cause.places) <= 20
    assert ("200", 200) in [(place.source, place.total) for place in cause.places]


def test_the_sample_is_bounded_and_still_holds_a_late_rare_cause():
    sampler, record = samples.Sampler(), entry("unimarc", book("unimarc"))
    rare = [finding(source="856"), finding(code="missing-key")]
    for item in [finding()] * 5000 + rare:
        sampler.offer(samples.Shown(record, record, [item]))
    assert len(sampler.kept) == samples.PER_CAUSE + 2
    assert [shown.findings[0] for shown in sampler.kept[-2:]] == rare


def test_a_short_run_is_shown_whole_unless_its_records_are_huge():
    short, huge = samples.Sampler(), samples.Sampler()
    for _ in range(samples.SHORT_RUN):
        short.offer(samples.Shown(None, entry("unimarc", book("unimarc")), []))
        huge.offer(samples.Shown(None, entry("unimarc", book("unimarc", "330 ##$a" + "a" * 500_000)), []))
    assert (len(short.kept), len(huge.kept)) == (samples.SHORT_RUN, 5)


@pytest.mark.parametrize("name", ["report.pdf", "report", "absent/report.csv", "absent/report.xlsx"])
def test_a_report_that_cannot_be_written_stops_the_job_before_it_starts(tmp_path, name):
    paths = [tmp_path / "first.html", tmp_path / name]
    with pytest.raises(OutputError, match="report"), open_reports(paths, "en", "convert"):
        pytest.fail("the job started")
    assert list(tmp_path.iterdir()) == []


def test_a_job_that_fails_leaves_no_report(tmp_path):
    paths = [tmp_path / f"report.{kind}" for kind in ("csv", "xlsx", "html")]
    with pytest.raises(KeyboardInterrupt), open_reports(paths, "en", "convert") as reports:
        reports.add([finding()])
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_run_without_records_still_has_its_reports(tmp_path, language):
    paths = [tmp_path / f"report.{kind}" for kind in ("csv", "xlsx", "html")]
    with open_reports(paths, language, "validate") as reports:
        reports.finish(Summary())
    assert csv_rows(paths[0]) == [list(COLUMNS)]
    assert len(openpyxl.load_workbook(paths[1]).sheetnames) == 4
    assert f'<html lang="{language}">' in paths[2].read_text("utf-8")


def test_a_csv_report_does_not_wait_for_pandas(tmp_path):
    script = """
import pathlib, sys
from crosswalk.review.reports import open_reports
with open_reports([pathlib.Path("report.csv")], "en", "convert"):
    pass
print(sorted({"pandas", "jinja2", "xlsxwriter"} & set(sys.modules)))
"""
    result = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, check=True)
    assert result.stdout.strip() == b"[]"
