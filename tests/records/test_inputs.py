import gzip
import io
import pickle
import sys

import pytest

from crosswalk.errors import InputError
from crosswalk.records import piece, reading, sources
from crosswalk.records.reading import ReadOptions, expand_inputs, parse, read_entries, split
from tests.records.files import codes, read, titles, unimarc, xml_record

RECORD = unimarc(b"Ports")


def test_a_folder_is_read_in_order_and_what_is_passed_over_is_named(tmp_path):
    for name, data in [
        ("b.mrc", unimarc(b"Quais")),
        ("a.mrc", RECORD),
        ("notes.txt", b"to do"),
        (".hidden", RECORD),
    ]:
        (tmp_path / name).write_bytes(data)
    (tmp_path / "a.mrc.rejected.xml").write_text(xml_record(), "utf-8")
    (tmp_path / "old").mkdir()
    entries = list(read_entries(expand_inputs([tmp_path]), ReadOptions()))
    assert titles(entries) == ["Ports", "Quais"]
    passed_over = [item.file for item in entries if codes(item) == ["file-passed-over"]]
    assert passed_over == [
        str(tmp_path / name) for name in (".hidden", "a.mrc.rejected.xml", "notes.txt", "old")
    ]


def test_wildcards_are_expanded_unless_a_file_has_that_name(tmp_path):
    for name in ("b.mrc", "a.mrc", "c[1].xml"):
        (tmp_path / name).write_bytes(RECORD)
    found = expand_inputs([f"{tmp_path}/*.mrc", tmp_path / "c[1].xml"])
    assert [path.name for path in found] == ["a.mrc", "b.mrc", "c[1].xml"]


@pytest.mark.parametrize(
    ("name", "cause"), [("x.mrc", "no such file"), ("*.x", "no file matches"), ("", "empty")]
)
def test_a_missing_input_is_an_error(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        expand_inputs([tmp_path / name])


def test_standard_input_may_be_gzipped_in_several_members(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(RECORD) * 2)))
    assert titles(list(read_entries(["-"], ReadOptions()))) == ["Ports"] * 2


def test_progress_counts_the_bytes_on_disk_and_pieces_travel(tmp_path):
    (tmp_path / "in.gz").write_bytes(gzip.compress(RECORD * 50))
    steps = []
    pieces = pickle.loads(pickle.dumps(list(split([tmp_path / "in.gz"], ReadOptions(), steps.append))))
    assert sum(steps) == (tmp_path / "in.gz").stat().st_size
    assert (pieces[49].size, parse(pieces[49], ReadOptions()).position) == (len(RECORD), 50)


def test_a_gzip_cut_short_keeps_its_records_and_says_so(tmp_path):
    entries = read(tmp_path, gzip.compress(RECORD * 2)[:-4])
    assert (titles(entries), codes(*entries)) == (["Ports", "Ports", None], ["gzip-damaged"])


@pytest.mark.parametrize(
    ("data", "looks"),
    [
        (b"<!DOCTYPE html><html><body>503</body></html>", "a web page"),
        (b"<records><record><title>Ports</title></record></records>", "XML with no MARC record in <records>"),
        (b"<collection/>", "XML with no MARC record"),
        (b"PK\x03\x04" + RECORD, "an archive"),
        (b"%PDF-1.7", "a PDF"),
        (b"isbn;title\n1;Ports\n", "a table"),
        (b'{"title": "Ports"}', "JSON"),
        (b"00100nam0 2200049   450 \n001 1\n200 1  $a Ports\n", "a display of records"),
        (b"\x00\x01\x02\x1d\x1e", "binary data"),
        (b"Bonjour", "plain text, which begins 'Bonjour'"),
    ],
)
def test_a_file_without_records_is_described(tmp_path, data, looks):
    with pytest.raises(InputError, match=f"input: no record found; it looks like {looks}"):
        read(tmp_path, data)


def test_an_empty_file_is_a_finding(tmp_path):
    assert [(item.rejected, codes(item)) for item in read(tmp_path, b"")] == [(False, ["file-empty"])]


@pytest.mark.parametrize(
    "start", [RECORD, b"<collection><record><leader>", b'[{"leader":"', b"=LDR  ", b"008 $aAax\n200 1#$a"]
)
@pytest.mark.parametrize("filler", [b"x", b"\n"])
def test_a_record_without_end_is_refused_at_the_limit(tmp_path, monkeypatch, start, filler):
    monkeypatch.setattr(piece, "MAX_SEARCH_BYTES", 2**18)
    with pytest.raises(InputError, match="input: no record ends within"):
        read(tmp_path, start + filler * 2**20)


def test_an_oversized_record_is_set_aside_and_the_next_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MAX_RECORD_BYTES", 1000)
    entries = read(tmp_path, xml_record(title="x" * 1000) + xml_record())
    assert (titles(entries), codes(*entries)) == ([None, "Ports"], ["record-too-large"])


def test_a_gzip_that_expands_without_end_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MAX_RECORD_BYTES", 2**18)
    with pytest.raises(InputError, match="the gzip expands past the limit"):
        read(tmp_path, gzip.compress(RECORD + b"\x1d" * 2**22))


@pytest.mark.parametrize("start", [b"=LDR  x\n", b"008 $aAax\n"])
def test_a_record_of_endless_lines_is_refused_at_the_limit(tmp_path, monkeypatch, start):
    monkeypatch.setattr(piece, "MAX_ELEMENTS", 100)
    with pytest.raises(InputError, match="limit of 100 lines"):
        read(tmp_path, start + b"x\n" * 200)


def test_a_pile_of_accents_is_refused_but_long_accented_text_is_not(tmp_path):
    entries = read(tmp_path, xml_record(title="a" + "\u0301\u0323" * 300) + xml_record(title="e\u0301" * 900))
    assert (titles(entries), codes(*entries)) == ([None, "é" * 900], ["too-many-accents"])


@pytest.mark.parametrize("value", ["<leader> <datafield ", "x\n=245  10"])
def test_text_with_a_leader_is_not_mistaken_for_what_its_values_quote(tmp_path, value):
    [entry] = read(tmp_path, f"LDR 00000nam#a2200000#i#4500\n001 {value}")
    assert entry.record.first("001").data == value.replace("\n", " ")
