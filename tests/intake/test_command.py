"""`crosswalk intake` and `take_in`, from files to reports."""

import re
from datetime import date

import pytest

import crosswalk
from tests.intake.files import FRBNF, ISSN, OTHER_ISSN, THIRD_ISSN, load, outcome_of, save, serial
from tests.support import SAMPLES, SHARED, book, needs_shared, run

INTAKE = SAMPLES / "intake"
KEY_TITLE = "530 1#$aPorts$b(Brest)"


def as_iso2709(path, records):
    run("convert", save(path.with_suffix(".txt"), records), "--to", "unimarc", "-o", path)
    return path


def test_the_catalogue_keeps_its_order_and_new_records_come_last(take):
    catalogue = [book("unimarc", "001 z"), serial("001 m", "005 20190304101500.0"), book("unimarc", "001 a")]
    result = take([serial("001 new", f"011 ##$a{OTHER_ISSN}"), serial(KEY_TITLE)], catalogue)
    assert [record.identifier("unimarc") for record in result.records] == ["z", "m", "a", "new"]
    assert result.records[0::2] == catalogue[0::2]
    assert result.fields("005", record=1)[0].startswith(f"005 {date.today():%Y%m%d}")


def test_the_report_lists_each_incoming_record_with_its_differences(tmp_path):
    result = outcome_of(
        [INTAKE / "issn.mrk"],
        INTAKE / "catalogue.mrk",
        tmp_path / "out.mrc",
        "--report",
        tmp_path / "r.html",
        "--report",
        tmp_path / "r.xlsx",
    )
    outcomes = [
        (row["id"], row["code"])
        for code in ("updated", "held-candidates", "new")
        for row in result.found(code)
    ]
    assert outcomes == [
        ("cat-1", "intake-updated"),
        ("cat-2", "intake-updated"),
        ("9990-1048", "intake-held-candidates"),
        ("9990-1064", "intake-new"),
    ]
    assert ("cat-2", "210$d changed: 1921- → 1921-1939") in [
        (row["id"], row["message"]) for row in result.found("changed")
    ]
    assert re.search(r"1 +New\n +2 +Updated\n +0 +Unchanged\n +1 +Held for review", result.summary)
    assert result.exit_code == 0


def test_changed_only_writes_the_updated_and_the_new(tmp_path):
    result = outcome_of(
        [INTAKE / "issn.mrk"], INTAKE / "catalogue.mrk", tmp_path / "out.xml", "--changed-only"
    )
    assert [record.identifier("unimarc") for record in result.records] == ["cat-1", "cat-2", "9990-1064"]


def test_all_the_samples_together_change_nothing_the_second_time(tmp_path):
    incoming = [INTAKE / name for name in ("addresses.csv", "kbart.txt", "bnf.mrk", "issn.mrk")]
    first = outcome_of(incoming, INTAKE / "catalogue.mrk", tmp_path / "1.mrc", "--source", "Mir@bel")
    second = outcome_of(incoming, tmp_path / "1.mrc", tmp_path / "2.mrc", "--source", "Mir@bel")
    assert (len(first.found("updated")), len(second.found("updated"))) == (6, 0)
    assert (tmp_path / "1.mrc").read_bytes() == (tmp_path / "2.mrc").read_bytes()


@pytest.mark.parametrize(
    ("options", "cause"), [((), "cannot be told"), (("--source", "bfn"), "'bfn' has no table")]
)
def test_a_copy_of_a_bnf_record_is_not_taken_for_the_bnfs(tmp_path, options, cause):
    records = save(tmp_path / "in.txt", [serial(f"035 ##$a{FRBNF}", "801 #3$aFR$bISSN")])
    result = run("intake", records, "--catalogue", records, "-o", tmp_path / "out.mrc", *options)
    assert result.exit_code == 2
    assert "in.txt, record 1" in result.stderr and cause in result.stderr and "--source" in result.stderr
    assert not (tmp_path / "out.mrc").exists()


def test_the_output_never_replaces_the_catalogue(tmp_path):
    catalogue = save(tmp_path / "catalogue.txt", [serial()])
    result = run("intake", INTAKE / "bnf.mrk", "--catalogue", catalogue, "-o", catalogue)
    assert (result.exit_code, load(catalogue)) == (2, [serial()])


def test_the_catalogue_may_come_through_a_pipe(tmp_path):
    arguments = ("intake", INTAKE / "bnf.mrk", "-o", tmp_path / "out.mrk", "--catalogue", "-")
    assert run(*arguments, stdin=(INTAKE / "catalogue.mrk").read_bytes()).exit_code == 0
    assert [len(record.tagged("033")) for record in load(tmp_path / "out.mrk")] == [0, 1, 0, 0, 0, 0]


def test_an_empty_catalogue_takes_the_format_named(tmp_path):
    (tmp_path / "empty.mrc").touch()
    result = outcome_of(
        [INTAKE / "bnf.mrk"], tmp_path / "empty.mrc", tmp_path / "out.txt", "--catalogue-format", "sudoc"
    )
    assert [record.first("008").first("a")[:2] for record in result.records] == ["Ab", "Ad"]


def test_an_unreadable_catalogue_record_is_set_aside_and_not_added_again(tmp_path):
    catalogue = as_iso2709(tmp_path / "catalogue.mrc", [serial(f"011 ##$a{THIRD_ISSN}"), serial()])
    catalogue.write_bytes(catalogue.read_bytes()[:-40])
    result = outcome_of(
        [save(tmp_path / "in.txt", [serial()])], catalogue, tmp_path / "out.mrc", "--source", "issn"
    )
    assert (result.exit_code, len(result.records)) == (1, 1)
    assert result.codes == ["catalogue-record-missing", "held-unreadable"]
    assert ISSN.encode() in (tmp_path / "out.mrc.unreadable.mrc").read_bytes()


def test_a_record_that_its_update_makes_too_long_stays_as_it_was(tmp_path):
    catalogue = as_iso2709(tmp_path / "catalogue.mrc", [serial(*["955 ##$r" + "x" * 9000] * 11)])
    incoming = save(tmp_path / "in.txt", [serial("530 1#$aPorts " + "y" * 2000)])
    result = outcome_of([incoming], catalogue, tmp_path / "out.mrc", "--source", "issn")
    assert (result.records, result.codes) == (load(catalogue), ["held-unwritable"])


def test_the_api_returns_the_catalogue_and_the_records_held():
    catalogue = list(crosswalk.read(INTAKE / "catalogue.mrk"))
    result = crosswalk.take_in(crosswalk.read(INTAKE / "issn.mrk"), catalogue)
    assert (len(result.records), [record["001"].data for record in result.rejected]) == (7, ["9990-1048"])
    assert (result.records[1]["210"]["d"], catalogue[1]["210"]["d"]) == ("1921-1939", "1921-")
    assert list(result.findings.query("code == 'intake-updated'").id) == ["cat-1", "cat-2"]


def test_the_api_reads_a_table_of_links():
    result = crosswalk.take_in(
        INTAKE / "kbart.txt", crosswalk.read(INTAKE / "catalogue.mrk"), changed_only=True
    )
    assert [len(record.get_fields("856")) for record in result.records] == [2]


@needs_shared
def test_real_serials_keep_their_local_work_and_settle_in_one_run(tmp_path):
    corpus = SHARED / "corpus"
    incoming = [corpus / "marc21" / "issn-centre-*.mrc", corpus / "pairs" / "issn-*.marc21.*"]
    catalogue = tmp_path / "catalogue.mrc"
    run("convert", corpus / "pairs" / "issn-*.unimarc.mrc", "--to", "unimarc", "-o", catalogue)
    first = outcome_of(incoming, catalogue, tmp_path / "1.mrc", "--source", "issn")
    second = outcome_of(incoming, tmp_path / "1.mrc", tmp_path / "2.mrc", "--source", "issn")
    assert (len(first.found("new")), len(second.found("unchanged")), second.records) == (3, 21, first.records)
    for before, after in zip(load(catalogue), first.records, strict=False):
        assert [f for f in before.fields if f.tag[0] in "3679"] == [
            f for f in after.fields if f.tag[0] in "3679"
        ]
