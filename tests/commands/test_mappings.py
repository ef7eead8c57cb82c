"""The mappings belong to the user."""

import csv
import re

import pytest

from tests.support import SAMPLES, converted, round_trip, run, shown


def convert_samples(folder, *options):
    results = []
    for name, target in (("unimarc.mrc", "marc21"), ("marc21.xml", "unimarc"), ("marc21.xml", "sudoc")):
        result = run("convert", SAMPLES / name, "--to", target, "-o", folder / "out.xml", *options)
        assert result.exit_code == 0, result.stderr
        results.append((folder / "out.xml").read_text("utf-8"))
    return results


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8-sig"])
def test_a_copy_saved_by_a_french_excel_converts_the_same(tmp_path, encoding):
    folder = tmp_path / "mes tables"
    assert run("mappings", "copy", folder).exit_code == 0
    for path in folder.rglob("*.csv"):
        with path.open(encoding="utf-8-sig", newline="") as stream:
            rows = [[re.sub(r"^0+(?=\d+$)", "", cell) for cell in row] for row in csv.reader(stream)]
        with path.open("w", encoding=encoding, newline="") as stream:
            csv.writer(stream, delimiter=";").writerows(rows)
    assert convert_samples(tmp_path, "--mappings", folder) == convert_samples(tmp_path)


def test_copy_does_not_overwrite_a_librarys_changes(tmp_path):
    run("mappings", "copy", tmp_path)
    result = run("mappings", "copy", tmp_path)
    assert result.exit_code == 2
    assert "may hold your changes" in result.stderr


def test_notes_stored_under_the_built_in_label_still_return_after_it_is_reworded(tmp_path):
    (tmp_path / "labels").mkdir()
    (tmp_path / "labels" / "own.csv").write_text(
        "label,en,fr\naccess-terms,Who may read,Qui peut lire\n", "utf-8"
    )
    line = "856 4#$uhttp://x$nStaff"
    assert (
        "$zWho may read: Staff"
        in shown(converted("marc21", "unimarc", line, mappings=tmp_path).record, "856")[0]
    )
    assert shown(round_trip("marc21", "unimarc", line, mappings=tmp_path).record, "856") == [line]
    stored = converted("unimarc", "marc21", "856 4#$uhttp://x$zTerms of access: Staff", mappings=tmp_path)
    assert shown(stored.record, "856") == [line]


def test_explain_names_both_sides():
    output = run("mappings", "explain", "marc21", "856").stdout
    assert "$y Link text → 856 $2 Link text" in output
    assert "as a note labelled “Terms of access”" in output
    assert "Conditions d'accès" in run("mappings", "explain", "marc21", "856", "--lang", "fr").stdout
    assert "110$a/01 (serials) → 008/18" in run("mappings", "explain", "unimarc", "110").stdout
    assert "kept in 886" in run("mappings", "explain", "unimarc", "849").stdout


def test_explain_shows_a_librarys_own_rows(tmp_path):
    (tmp_path / "unimarc-to-marc21").mkdir()
    (tmp_path / "unimarc-to-marc21" / "items.csv").write_text(
        "tag;subfield;to\n995;;952\n995;f;p\n", "cp1252"
    )
    output = run("mappings", "explain", "unimarc", "995", "--mappings", tmp_path).stdout
    assert "995 → 952" in output
    assert "→ 952 $p" in output
    assert "your row in items.csv" in output
