"""What must hold for any record, and for any damage."""

import gzip
import tempfile
import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from crosswalk.errors import InputError
from crosswalk.records import sources
from crosswalk.records.charsets.double_encoding import example
from crosswalk.records.record import Field, Record
from tests.records.files import codes, read, unimarc, write
from tests.support import book

seeded = settings(max_examples=60, derandomize=True, deadline=None, database=None)
LEADER = "00000nam a2200000 i 4500"
OUTPUTS = ["out.mrc", "out.xml", "out.mrk", "out.json", "out.jsonl", "out.txt", "out.xml.gz"]

characters = st.characters(exclude_categories=("Cc", "Cs", "Cn"), exclude_characters="\ufffd")
awkward = st.sampled_from([*"$\\{}<>&\"'#=@ \t\x98\x9cé\u0301", "{dollar}", "&#x41;", "]]>", "<BR>", "$$"])


def values(*extra):
    parts = st.lists(st.one_of(characters, awkward, *map(st.just, extra)), max_size=8)
    return parts.map(lambda items: unicodedata.normalize("NFC", "".join(items))).filter(
        lambda text: not example(text)
    )


def records(value):
    control = st.builds(Field, st.sampled_from(["001", "003", "005", "009"]), value)
    subfields = st.lists(st.tuples(st.sampled_from("abzA019"), value), min_size=1, max_size=3)
    tags = st.integers(10, 999).map("{:03}".format)
    data = st.builds(Field.of, tags, st.text(" 019a|", min_size=2, max_size=2), subfields)
    fields = st.tuples(st.lists(control, max_size=2), st.lists(data, min_size=1, max_size=3))
    return st.lists(fields.map(lambda both: Record(LEADER, both[0] + both[1])), min_size=1, max_size=3)


def through(name, originals, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        write(path, originals, "marc21", **options)
        return read(Path(folder), path.read_bytes(), format="marc21")


@pytest.mark.parametrize("name", OUTPUTS)
@seeded
@given(data=st.data())
def test_each_container_gives_back_any_record(name, data):
    originals = data.draw(records(values() if name == "out.txt" else values("\n", "\r")))
    entries = through(name, originals)
    assert [item.record.fields for item in entries] == [item.fields for item in originals]
    assert {item.record.leader[5:12] + item.record.leader[17:] for item in entries} == {"nam a22 i 4500"}


@seeded
@given(records(values()))
def test_decomposed_marcxchange_gives_back_any_record(originals):
    entries = through("out.xml", originals, container="marcxchange", normalization="NFD")
    assert [item.record for item in entries] == originals


@seeded
@given(st.text(st.one_of(characters, st.sampled_from("aé\u0323Ж中ß")), max_size=10))
def test_marc8_gives_back_any_text(text):
    title = unicodedata.normalize("NFC", "a" + text.replace("\u0360", "").replace("\u0361", ""))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "out.mrc")
        write(path, [Record(LEADER, [Field.of("245", "00", [("a", title)])])], "marc21", encoding="marc8")
        [entry] = read(Path(folder), path.read_bytes(), encoding="marc8")
    assert entry.record.fields[0].first("a") == title


def sample_file(folder, name):
    write(folder / name, [book("unimarc", f"001 {number}", "200 1#$aÉté") for number in range(3)])
    return (folder / name).read_bytes()


@pytest.mark.parametrize("name", OUTPUTS)
@seeded
@given(place=st.floats(0, 1), removed=st.integers(0, 40), inserted=st.binary(max_size=4))
def test_damage_anywhere_gives_findings_or_a_clear_error(name, place, removed, inserted):
    with tempfile.TemporaryDirectory() as folder:
        data = sample_file(Path(folder), name)
        start = int(place * len(data))
        try:
            entries = read(Path(folder), data[:start] + inserted + data[start + removed :])
        except InputError as error:
            assert "input" in str(error)
            return
    assert all(item.findings for item in entries if item.rejected)
    # A splice can make one sound record out of two, but no more than that goes unremarked.
    assert codes(*entries) or len(entries) >= 2


@pytest.mark.parametrize("name", ["out.mrc", "out.xml", "out.json", "out.jsonl"])
def test_a_file_cut_anywhere_keeps_its_whole_records_and_reports_the_rest(tmp_path, name):
    data = sample_file(tmp_path, name)
    whole = [item.record for item in read(tmp_path, data)]
    for end in range(1, len(data) - 3, 3):
        try:
            entries = read(tmp_path, data[:end])
        except InputError:
            assert end < len(data) / 3
            continue
        kept = [item.record for item in entries if item.record]
        assert kept == whole[: len(kept)]
        is_at_record_end = name in ("out.mrc", "out.jsonl") and data[:end].rstrip().endswith(
            (b"\x1d", b"]}}]}")
        )
        assert codes(*entries) or is_at_record_end


@settings(seeded, max_examples=300)
@given(place=st.floats(0, 1), removed=st.integers(0, 200), inserted=st.binary(max_size=4) | st.just(b"\x1d"))
def test_damage_spares_the_other_records_of_an_iso2709_file(place, removed, inserted):
    first, middle, last = (unimarc("Été".encode(), number=number) for number in (b"1", b"2", b"3"))
    start = int(place * (len(middle) - 1))
    with tempfile.TemporaryDirectory() as folder:
        entries = read(Path(folder), first + middle[:start] + inserted + middle[start + removed :] + last)
        sound = read(Path(folder), first + last)
    assert [entries[0].record, entries[-1].record] == [item.record for item in sound]


@pytest.mark.parametrize("name", OUTPUTS)
@pytest.mark.parametrize("size", [1, 7, 64])
def test_records_do_not_depend_on_where_chunks_end(tmp_path, monkeypatch, name, size):
    data = sample_file(tmp_path, name)
    expected = read(tmp_path, data)
    monkeypatch.setattr(sources, "CHUNK_BYTES", size)
    gather = sources._gather
    monkeypatch.setattr(sources, "_peek", lambda chunks: small_chunks(b"".join(gather(chunks)), size))
    assert read(tmp_path, gzip.compress(data) if size == 7 and not name.endswith("gz") else data) == expected


def small_chunks(data, size):
    return data, (data[start : start + size] for start in range(0, len(data), size))
