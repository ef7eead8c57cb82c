"""The fields decide between a bibliographic and an authority record when the leader is blank or wrong."""

import pytest

from crosswalk.engine.converter import Conversion, Converter
from tests.records.files import codes, iso, read
from tests.support import shown

AUTHORITY = b"100   $a20210304afrey50      ba0"
BOOK = b"100   $a20210304d2020    k  y0frey50      ba"
BODY = b"210 02$aPort autonome$cBrest"
TITLE, IMPRINT = b"200 1 $aPorts", b"210   $aBrest$cPhare"
MARC21_AUTHORITY = [b"008 210304nn azannaabn           a aaa      ", b"040   $aXX", b"100 1 $aRoy, Anne"]


def read_one(folder, types, lines, format="unimarc"):
    [entry] = read(folder, iso(*lines, leader=b"00000n%s  2200000   450 " % types), format=format)
    return entry


CORRECTED = {
    "an authority with no type": ("unimarc", b"  ", [AUTHORITY, b"200  1$aRoy$bAnne"], "x "),
    "an authority with the leader of a book": ("unimarc", b"am", [AUTHORITY, BODY], "x "),
    "an authority with the 100 of a book": ("unimarc", b"  ", [BOOK, b"152   $bNP", b"200  1$aRoy"], "x "),
    "a book with the leader of an authority": ("unimarc", b"x ", [BOOK, TITLE], "am"),
    "the same without a 100": ("unimarc", b"x ", [TITLE, IMPRINT], "am"),
    "a serial with that leader": ("unimarc", b"x ", [b"011   $a0142-6702", TITLE, IMPRINT], "as"),
    "a MARC 21 authority with no type": ("marc21", b"  ", MARC21_AUTHORITY, "z "),
    "a MARC 21 book with the type of an authority": ("marc21", b"zm", [b"245 00$aPorts"], "am"),
}


@pytest.mark.parametrize(("format", "given", "lines", "expected"), CORRECTED.values(), ids=CORRECTED)
def test_the_fields_overrule_the_leader(tmp_path, format, given, lines, expected):
    entry = read_one(tmp_path, given, lines, format)
    assert entry.record.leader[6:8] == expected
    assert "record-kind-corrected" in codes(entry)


KEPT = {
    "an authority with the 100 of a book": (b"x ", [BOOK, b"200  1$aRoy$bAnne"]),
    "an authority with its indicators swapped": (b"x ", [AUTHORITY, b"200 1 $aRoy$bAnne"]),
    "a book with the 100 of an authority": (b"am", [AUTHORITY, TITLE, IMPRINT]),
    "a book with no title": (b"am", [BOOK, IMPRINT]),
}


@pytest.mark.parametrize(("given", "lines"), KEPT.values(), ids=KEPT)
def test_one_odd_field_does_not_overrule_the_leader(tmp_path, given, lines):
    entry = read_one(tmp_path, given, lines)
    assert entry.record.leader[6:8] == given.decode()
    assert "record-kind-corrected" not in codes(entry)


def test_the_210_of_an_authority_with_no_type_is_never_taken_for_an_imprint(tmp_path):
    entry = read_one(tmp_path, b"  ", [AUTHORITY, BODY])
    [result] = Converter(Conversion(None, "214", "all")).convert([entry])
    assert shown(result.record, "210", "214") == ["210 02$aPort autonome$cBrest"]
