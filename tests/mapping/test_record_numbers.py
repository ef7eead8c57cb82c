"""Record numbers and persistent addresses: 001, 003, 009, 016, 033 and 035."""

import pytest

from crosswalk.records.identifiers import identifiers
from tests.support import assert_becomes, assert_reversible, book, converted, found, round_trip, shown

ARK = "http://catalogue.bnf.fr/ark:/12148/cb45217074z"
SUDOC = "https://www.sudoc.fr/037461419"
RECORDS = {
    "Sudoc": ["001 037461419", f"003 {SUDOC}", f"033 ##$a{ARK}", "035 ##$a190931957$9sudoc"],
    "BnF": ["001 FRBNF344449860000008", "003 http://catalogue.bnf.fr/ark:/12148/cb34444986z"],
    "copied from the Sudoc": ["001 12", f"003 {SUDOC}", "035 ##$aFRBNF45217074"],
    "local": ["001 12", "003 https://example.org/record/a7", "033 ##$ahttps://example.net/12"],
}


@pytest.mark.parametrize("lines", RECORDS.values(), ids=RECORDS)
def test_record_numbers_stay_recognisable_and_return_to_their_place(lines):
    there = converted("unimarc", "marc21", *lines)
    assert identifiers(there.record, "marc21") == identifiers(book("unimarc", *lines), "unimarc")
    assert shown(round_trip("unimarc", "marc21", *lines).record, "001", "003", "033", "035") == lines


def test_an_address_is_never_written_as_an_agency_code():
    result = converted("unimarc", "marc21", "001 037461419", f"003 {SUDOC}")
    assert shown(result.record, "003", "024", "035") == [f"024 7#$a{SUDOC}$2uri", "035 ##$a(PPN)037461419"]


def test_a_sudoc_export_without_003_names_its_ppn():
    given = ["001 037461419", "801 #3$aFR$bAbes$c20200101"]
    assert_becomes("unimarc", "marc21", given, "035 ##$a(PPN)037461419")


def test_the_ppn_of_a_merged_record_is_cancelled():
    assert_becomes("unimarc", "marc21", "035 ##$a190931957$9sudoc", "035 ##$z(PPN)190931957")


OWNED = {
    "a library": ("035 ##$5693880001$a4471", "035 ##$a(693880001)4471"),
    "an institution": ("035 ##$1428$a4471", "035 ##$a(ILN428)4471"),
    "the BnF": ("035 ##$aFRBNF45217074", "035 ##$a(FrPBN)FRBNF45217074"),
}


@pytest.mark.parametrize(("unimarc", "marc21"), OWNED.values(), ids=OWNED)
def test_a_number_names_its_owner_and_returns_to_it(unimarc, marc21):
    assert_reversible(unimarc, marc21)


def test_the_number_at_a_cataloguing_agency_is_not_local_data():
    given = ["035 ##$a(693880001)4471", "040 ##$a693880001$bfre"]
    assert_becomes("marc21", "unimarc", given, "035 ##$a(693880001)4471")


def test_an_issn_is_the_same_record_number_without_its_hyphen():
    result = converted("marc21", "unimarc", "001 0142-6702", "003 ISSN", "035 ##$a(ISSN)01426702")
    assert not found(result, "agency-code-dropped")


def test_an_agency_with_no_number_does_not_contradict_003():
    result = converted("marc21", "unimarc", "001 4471", "003 XX-2", "035 ##$a(XX-2)")
    assert "035 ##$a(XX-2)4471" in shown(result.record)


def test_the_agency_of_001_goes_to_035_and_returns():
    assert_becomes("marc21", "unimarc", ["001 4471", "003 DE-101"], "035 ##$a(DE-101)4471")
    assert shown(round_trip("marc21", "unimarc", "001 4471", "003 DE-101").record, "003") == ["003 DE-101"]


def test_an_oclc_number_is_not_given_twice():
    result = converted("marc21", "unimarc", "001 ocm00037351", "003 OCoLC", "035 ##$a(OCoLC)37351")
    assert shown(result.record, "003", "035") == ["035 ##$a(OCoLC)37351"]
    assert not found(result, "agency-code-dropped")


def test_a_leftover_agency_code_makes_no_false_number():
    result = converted("marc21", "unimarc", "001 4471", "003 OCoLC", "035 ##$a(OCoLC)37351")
    assert shown(result.record, "035") == ["035 ##$a(OCoLC)37351"]
    assert [finding.value for finding in found(result, "agency-code-dropped")] == ["OCoLC"]


def test_a_national_agency_goes_in_front_of_its_number():
    given = ["016 7#$a2072-2$2DE-600", "016 ##$a20099016869"]
    assert_becomes("marc21", "unimarc", given, ["035 ##$a(DE-600)2072-2", "035 ##$a(CaOONL)20099016869"])


def test_the_address_of_a_resource_is_not_that_of_a_record():
    given = "024 7#$ahttps://example.org/book$2uri"
    assert_becomes("marc21", "unimarc", given, "017 70$ahttps://example.org/book$2uri")
