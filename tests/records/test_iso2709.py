import pytest

from tests.records.files import MARC21, codes, iso, marc21, read, titles, unimarc, write
from tests.support import book, shown

FIRST, SECOND, THIRD = (unimarc(title, number=title[:1]) for title in (b"Ports", b"Quais", b"Rades"))


@pytest.mark.parametrize("padding", [b"\n", b"\r\n", b"\x00\x00", b"   ", b"\xef\xbb\xbf", b"\x1d"])
def test_padding_around_records_is_skipped(tmp_path, padding):
    entries = read(tmp_path, b"\xef\xbb\xbf" + padding.join([FIRST, SECOND, THIRD]) + padding + b"\x1a")
    assert titles(entries) == ["Ports", "Quais", "Rades"]
    assert codes(*entries) == ([] if padding == b"\x1d" else ["bytes-between-records"])


def test_a_leader_may_leave_its_length_blank(tmp_path):
    [_, entry] = read(tmp_path, FIRST + b"\n     " + SECOND[5:])
    assert entry.record.leader[5:9] == "nam0"
    assert "leader-lengths-wrong" in codes(entry)


def test_lengths_that_count_characters_are_reported_once(tmp_path):
    data = iso("200 1 $aÉté".encode(), "210   $aSète".encode(), measure=lambda field: len(field.decode()))
    entries = read(tmp_path, data * 3)
    assert [shown(item.record) for item in entries] == [["200 1#$aÉté", "210 ##$aSète"]] * 3
    assert codes(*entries).count("lengths-count-characters") == 1


def test_lengths_that_are_off_by_one_are_recovered_from_the_terminators(tmp_path):
    [entry] = read(tmp_path, iso(b"001 7", b"200 1 $aPorts", measure=lambda field: len(field) - 1))
    assert shown(entry.record) == ["001 7", "200 1#$aPorts"]
    assert codes(entry) == ["lengths-wrong"]


def test_fields_may_be_stored_in_another_order_than_the_directory(tmp_path):
    data = iso(b"210   $aBrest", b"200 1 $aPorts")
    [entry] = read(tmp_path, data[:24] + data[36:48] + data[24:36] + data[48:])
    assert shown(entry.record) == ["200 1#$aPorts", "210 ##$aBrest"]
    assert codes(entry) == []


def test_a_leader_one_character_short_does_not_shift_the_tags(tmp_path):
    [entry] = read(tmp_path, FIRST[:23] + FIRST[24:])
    assert [field.tag for field in entry.record.fields] == ["001", "100", "200"]
    assert entry.record.leader[20:] == "450 "


def test_a_field_too_long_for_its_directory_entry_is_recovered(tmp_path):
    [entry] = read(tmp_path, iso(b"330   $a" + b"x" * 12_000, b"200 1 $aPorts"))
    assert len(entry.record.first("330").first("a")) == 12_000
    assert titles([entry]) == ["Ports"]


def test_a_truncated_record_is_set_aside_and_the_next_is_read(tmp_path):
    entries = read(tmp_path, FIRST + SECOND[:-5] + THIRD)
    assert titles(entries) == ["Ports", None, "Rades"]
    assert (entries[1].raw, entries[1].position, entries[1].id) == (SECOND[:-5], 2, "Q")
    assert codes(entries[1]) == ["record-cut-short"]


def test_a_record_that_lacks_only_its_terminator_is_whole(tmp_path):
    entries = read(tmp_path, FIRST[:-1] + SECOND[:-2] + b"\n")
    assert titles(entries) == ["Ports", "Quais"]
    assert codes(*entries) == ["terminator-missing"] * 2


@pytest.mark.parametrize("terminator", [b"\x1d", b"\x1e"])
def test_a_terminator_inside_a_value_is_removed(tmp_path, terminator):
    entries = read(tmp_path, unimarc(b"Ports et" + terminator + b" quais") + SECOND)
    assert titles(entries) == ["Ports et quais", "Quais"]
    assert codes(*entries) == ["control-characters"]


def test_text_that_no_directory_entry_names_is_reported(tmp_path):
    [entry] = read(tmp_path, FIRST[:-1] + b"  \x1faOld\x1e\x1d")
    assert [finding.value for finding in entry.findings] == ["$aOld"]


def test_each_record_has_its_own_format(tmp_path):
    unimarc_with_4500 = iso(b"001 1", b"101 0 $afre", b"200 1 $aPorts", leader=MARC21)
    entries = read(tmp_path, unimarc_with_4500 + marc21(b"Harbours"))
    assert [item.format for item in entries] == ["unimarc", "marc21"]


def test_what_is_written_is_what_the_standard_prescribes(tmp_path):
    write(tmp_path / "out.mrc", [book("unimarc", "200 1#$aÉté")])
    coded = b"100   $a20210304d2020    k  y0frey50      ba"
    assert (tmp_path / "out.mrc").read_bytes() == iso(
        b"001 test", coded, b"101 0 $afre", "200 1 $aÉté".encode()
    )


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        (["330 ##$a" + "é" * 4997 + "x"], "field-too-long"),
        (["330 ##$a" + "x" * 9000] * 12, "record-too-long"),
        (["E856 4#$ux"], "field-not-writable"),
    ],
)
def test_a_record_that_iso2709_cannot_hold_is_set_aside_whole(tmp_path, lines, code):
    large = book("unimarc", *lines)
    output, entries = write(tmp_path / "out.mrc", [large, book("unimarc")])
    assert codes(*entries) == [code]
    assert len(read(tmp_path, output.paths[0].read_bytes())) == 1
    assert read(tmp_path, (tmp_path / "out.mrc.rejected.xml").read_bytes())[0].record == large


def test_a_field_of_exactly_9999_bytes_is_written(tmp_path):
    output, _ = write(tmp_path / "out.mrc", [book("unimarc", "330 ##$a" + "é" * 4997)])
    assert b"3309999" in output.paths[0].read_bytes()


def test_the_sudoc_format_is_refused(tmp_path):
    _, entries = write(tmp_path / "out.mrc", [book("sudoc")], "sudoc")
    assert codes(*entries) == ["sudoc-not-in-iso2709"]
