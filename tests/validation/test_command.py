import csv

import pytest

from crosswalk.api.validation import validate
from crosswalk.errors import CrosswalkError
from crosswalk.records.pymarc_bridge import to_pymarc
from tests.support import SAMPLES, SHARED, needs_shared, run
from tests.validation.faults import corrected, faults, valid_book

SAMPLE = SAMPLES / "to-clean.mrk"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_errors_are_printed_and_give_exit_status_1():
    result = run("validate", SAMPLE)
    assert result.exit_code == 1
    assert "(clean-1) error [invalid-indicator] 700 ind2 is #" in result.stdout
    assert len(run("validate", SAMPLE, "--limit", 2).stdout.splitlines()) == 2


def test_a_file_without_errors_gives_exit_status_0(tmp_path):
    path = tmp_path / "good.mrc"
    path.write_bytes(to_pymarc(valid_book("marc21", "440 #0$aObsolete"), "marc21").as_marc())
    assert run("validate", path).exit_code == 0


def test_the_corrected_copy_keeps_only_the_faults_that_need_a_cataloguer(tmp_path):
    copy, report = tmp_path / "clean.mrk", tmp_path / "left.csv"
    run("validate", SAMPLE, "--profile", "sudoc", "-o", copy)
    run("validate", copy, "--profile", "sudoc", "--report", report)
    assert [(row["id"], row["code"]) for row in rows(report)] == [
        ("clean-1", "invalid-indicator"),
        ("clean-1", "wrong-check-character"),
        ("clean-2", "sudoc-serial-relator"),
        ("clean-3", "duplicate-identifier"),
    ]


def test_findings_do_not_mix_with_records_on_standard_output():
    output = run("validate", SAMPLE, "-o", "-").stdout_bytes
    assert (output[:5].isdigit(), output.count(b"\x1d"), b"error" in output) == (True, 3, False)


def test_an_unreadable_record_is_an_error_and_is_set_aside(tmp_path):
    good = to_pymarc(valid_book("marc21"), "marc21").as_marc()
    path, copy = tmp_path / "cut.mrc", tmp_path / "clean.mrc"
    path.write_bytes(good + good[:70])
    result = run("validate", path, "-o", copy)
    assert (result.exit_code, copy.read_bytes()) == (1, good)
    assert "2 read, 1 written, 1 rejected" in result.stderr


def test_a_duplicate_in_another_file_names_that_file(tmp_path):
    for name in ("a.mrc", "b.mrc"):
        (tmp_path / name).write_bytes(to_pymarc(valid_book("marc21"), "marc21").as_marc())
    assert (
        f"record 1 (test), {tmp_path / 'a.mrc'}"
        in run("validate", tmp_path / "a.mrc", tmp_path / "b.mrc").stdout
    )


def test_the_input_is_never_overwritten(tmp_path):
    path = tmp_path / "records.mrk"
    path.write_bytes(SAMPLE.read_bytes())
    assert (run("validate", path, "-o", path).exit_code, path.read_bytes()) == (2, SAMPLE.read_bytes())


@pytest.mark.parametrize("skip", ["indicator-not-blank", "100", "1XX", "indicator-not-blank:100", "245,100"])
def test_a_skipped_fault_is_neither_reported_nor_corrected(skip):
    assert faults("marc21", "100 10$aMartin", skip=[skip]) == []
    assert corrected("marc21", "100 10$aMartin", skip=[skip]) == ["100 10$aMartin"]


def test_skipping_a_code_in_one_field_leaves_the_others():
    assert faults("marc21", "100 10$aMartin", skip=["indicator-not-blank:500"]) != []


def test_a_misspelt_code_to_skip_is_refused():
    with pytest.raises(CrosswalkError, match="did you mean missing-field"):
        faults("marc21", skip=["missing-feild"])


def test_the_api_gives_findings_and_corrected_copies():
    source = to_pymarc(valid_book("marc21", "022 ##$a01426702"), "marc21")
    assert validate([source]).records[0] is source
    result = validate([source, None], correct=True, language="fr")
    assert (result.records[0]["022"]["a"], source["022"]["a"]) == ("0142-6702", "01426702")
    assert list(result.findings["record"]) == [1, 1, 2]
    assert result.findings["message"][0].endswith("Correction : 0142-6702")


@needs_shared
@pytest.mark.parametrize(
    "name",
    [
        "unimarc/bnf-product-iso5426.mrc",
        "unimarc/sudoc-export-bordeaux-2018.mrc",
        "marc21/gpo-legal-serials-online.mrc",
    ],
)
def test_the_tables_know_every_field_and_subfield_of_the_agencies(tmp_path, name):
    run("validate", SHARED / "corpus" / name, "--report", tmp_path / "report.csv")
    assert [
        row["source"] for row in rows(tmp_path / "report.csv") if row["code"].startswith("undefined")
    ] == []
