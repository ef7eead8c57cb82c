import pytest

from tests.records.files import MARC21, codes, iso, marc21, read, titles, unimarc, xml_record
from tests.support import shown


@pytest.mark.parametrize(
    ("given", "kept", "code"),
    [
        (b"200 1#$aPorts", "200 1#$aPorts", "blank-indicator-sign"),
        (b"200 \\0$aPorts", "200 #0$aPorts", "blank-indicator-sign"),
        (b"200 $aPorts", "200 ##$aPorts", "indicators-blank"),
        (b"200 1$aPorts", "200 1#$aPorts", "indicators-blank"),
        (b"200 1  $aPorts", "200 1#$aPorts", "indicators-blank"),
        (b"200   1$aPorts", "200 1#$aPorts", "indicators-repaired"),
        (b"200 1 Ports$eessai", "200 1#$aPorts$eessai", "text-without-subfield"),
        (b"200 Ports", "200 ##$aPorts", "text-without-subfield"),
        (b"200 1 $$aPorts$", "200 1#$aPorts", "empty-delimiter"),
        ("200 1 $сPorts".encode(), "200 1#$сPorts", "unusual-subfield-code"),
        (b"CAT   $aPorts", "CAT ##$aPorts", "unusual-tag"),
        (b"FMT BK", "FMT BK", "unusual-tag"),
        (b"2 4 10$aPorts", "2X4 10$aPorts", "tag-repaired"),
        (b"LDR 1", "LDX 1", "tag-repaired"),
        (b"005 2021\x0b\x00", "005 2021", "control-characters"),
        ("200 1 $aPo\ufdd0r\uffffts".encode(), "200 1#$aPorts", "control-characters"),
    ],
)
def test_an_irregular_field_keeps_its_data_and_is_reported(tmp_path, given, kept, code):
    [entry] = read(tmp_path, iso(b"001 1", given))
    assert shown(entry.record) == ["001 1", kept]
    assert "#" not in entry.record.fields[1].data
    assert code in codes(entry)


def test_a_field_with_nothing_but_indicators_is_removed(tmp_path):
    [entry] = read(tmp_path, iso(b"200 1 $aPorts", b"300   ", b"700  1"))
    assert shown(entry.record) == ["200 1#$aPorts"]
    assert codes(entry) == ["blank-field-removed"] * 2


def test_tabs_and_line_breaks_are_kept(tmp_path):
    assert titles(read(tmp_path, unimarc(b"a\tb\r\nc"))) == ["a\tb\r\nc"]


def test_accents_are_composed_but_never_with_the_subfield_code(tmp_path):
    assert titles(read(tmp_path, unimarc("\u0301 Se\u0300te".encode()))) == ["\u0301 Sète"]


def test_the_older_non_filing_marks_become_the_current_ones(tmp_path):
    assert titles(read(tmp_path, unimarc("\x88Le \x89port".encode()))) == ["\x98Le \x9cport"]


@pytest.mark.parametrize(
    ("given", "leader"),
    [
        (" cam0 22 450 ", "     cam0 22        450 "),
        ("cas0 22 3i 450", "     cas0 22     3i 450 "),
        (" cx j22 3 45 ", "     cx  j22     3  45  "),
        ("00123nam 2200049 i 4500", "00123nam  2200049 i 4500"),
        ("\n   00123nam0 2200049   450 \n  ", "00123nam0 2200049   450 "),
        ("00123nam0#2200049###450#", "00123nam0 2200049   450 "),
    ],
)
def test_a_leader_gets_its_blanks_back(tmp_path, given, leader):
    [entry] = read(tmp_path, xml_record().replace("00000nam0 2200000   450 ", given))
    assert entry.record.leader == leader
    assert codes(entry) == ["leader-repaired"]


def test_a_missing_leader_is_assumed_and_flagged(tmp_path):
    [entry] = read(tmp_path, "=245  00$aHarbours\n")
    assert (entry.format, entry.record.leader[5:8], codes(entry)) == ("marc21", "nam", ["leader-missing"])


def test_carets_for_blanks_in_the_leader_are_blanks_in_008_too(tmp_path):
    [entry] = read(
        tmp_path, iso(b"008 880715s1968^^^^nyu", b"245 00$ax^2", leader=MARC21.replace(b" ", b"^"))
    )
    assert shown(entry.record) == ["008 880715s1968    nyu", "245 00$ax^2"]


def test_a_stated_format_is_obeyed_but_a_plain_contradiction_is_flagged(tmp_path):
    [entry] = read(tmp_path, marc21(b"Harbours"), format="unimarc")
    assert (entry.format, codes(entry)) == ("unimarc", ["format-doubtful"])


def test_a_sudoc_export_is_unimarc_even_when_called_sudoc(tmp_path):
    [entry] = read(tmp_path, unimarc(b"Ports"), format="sudoc")
    assert (entry.format, codes(entry)) == ("unimarc", ["format-overruled"])


def test_a_leader_that_makes_no_sense_counts_as_missing(tmp_path):
    [entry] = read(tmp_path, xml_record().replace("00000nam0 2200000   450 ", "to be supplied"))
    assert (entry.record.leader[5:8], codes(entry)) == ("nam", ["leader-missing"])
    assert entry.findings[0].value == "to be supplied"
