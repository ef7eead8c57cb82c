"""Standard numbers: UNIMARC 010-073 against MARC 21 010-031 and 088."""

import pytest
from stdnum import isbn

from tests.support import assert_becomes, converted, found, round_trip, shown

PAIRS = {
    "an ISBN has hyphens only in UNIMARC": (
        "010 ##$a978-2-7470-9101-5$bbr.$d12 EUR",
        "020 ##$a9782747091015$q(br.) :$c12 EUR",
    ),
    "qualifiers share their parentheses": (
        "010 ##$a0-19-853737-X$bv. 1$bcloth",
        "020 ##$a019853737X$q(v. 1 ;$qcloth)",
    ),
    "an ISMN": ("013 ##$a979-0-56025-002-1", "024 2#$a9790560250021"),
    "an ISMN of ten characters": ("013 ##$aM-2309-7391-5", "024 2#$aM230973915"),
    "an ISRC": ("016 ##$aFR-Z03-98-00212", "024 0#$aFRZ039800212"),
    "an EAN that differs from the scanned code": ("073 #2$a3125127221033$c51", "024 31$a3125127221033$d51"),
    "a UPC": ("072 #0$a733792399228", "024 1#$a733792399228"),
    "a DOI": ("017 70$a10.1000/182$2doi", "024 7#$a10.1000/182$2doi"),
    "a SICI": ("014 ##$a0015-6914(19960101)157:1$2sici", "024 4#$a0015-6914(19960101)157:1"),
    "a report number": ("017 80$aR-21-207$bNuméro de rapport", "088 ##$aR-21-207"),
    "cancelled and wrong ISSNs swap codes": (
        "011 1#$a0142-6702$y0011-1600$z0142-6703",
        "022 1#$a0142-6702$z0011-1600$y0142-6703",
    ),
    "the ISSN-L has a field of its own": (
        "011 0#$a0142-6702$f0011-1600$g0015-2218",
        ["022 0#$a0142-6702", "023 0#$a0011-1600$z0015-2218"],
    ),
    "an ISSN-L may stand alone": ("011 ##$f0011-1600", "023 0#$a0011-1600"),
    "the ISSN centre goes with the ISSN": (["011 ##$a0142-6702", "802 ##$a07"], "022 ##$a0142-6702$27"),
    "a country stands for its bibliography": ("020 ##$aFR$b01757516", "015 ##$a01757516$2bnf"),
    "any other country is a qualifier": ("020 ##$aRO$b2011/1", "015 ##$a2011/1$qPays : RO"),
    "an LCCN is padded": ("020 ##$aUS$b2010030592", "010 ##$a  2010030592"),
    "an LCCN before 2001 ends in a blank": ("020 ##$aUS$bsn 87042468", "010 ##$asn 87042468 "),
    "a legal deposit number": ("021 ##$aFR$bDL 75-07856", "017 ##$aDL 75-07856$bFR"),
    "a Superintendent of Documents number": ("022 ##$aUS$bC 13.38:6129", "086 0#$aC 13.38:6129"),
    "a thesis number": ("029 ##$aFR$b2019LYSE2001", "024 8#$a2019LYSE2001$qNuméro national de thèse"),
    "a plate number": ("071 21$aAL 29 749$bLeduc$cpartition", "028 22$aAL 29 749$bLeduc$q(partition)"),
    "a fingerprint": ("012 ##$aocon humi nche covn 3 1580$2fei", "026 ##$eocon humi nche covn 3 1580$2fei"),
    "an incipit changes codes": ("036 ##$a01$dS$gD$mG-2$p'4DE$2pe", "031 ##$a01$mS$rD$gG-2$p'4DE$2pe"),
    "a CODEN": ("040 ##$aJEPNFA", "030 ##$aJEPNFA"),
}


@pytest.mark.parametrize(("unimarc", "marc21"), PAIRS.values(), ids=PAIRS)
def test_a_number_goes_to_its_field_and_returns(unimarc, marc21):
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    given = [unimarc] if isinstance(unimarc, str) else unimarc
    back = round_trip("unimarc", "marc21", *given)
    assert shown(back.record, *{line[:3] for line in given}) == given


TO_UNIMARC = {
    "a qualifier in $a, as before 2013": (
        "020 ##$a0198537379 (v. 1) (pbk.) :$c£9.95",
        "010 ##$a0-19-853737-9$bv. 1$bpbk.$d£9.95",
    ),
    "a qualifier without parentheses": ("020 ##$a0198537379 cloth", "010 ##$a0-19-853737-9$bcloth"),
    "a wrong ISBN beside a right one keeps its qualifier": (
        "020 ##$a0198537379$z0198537370 (ebook)",
        "010 ##$a0-19-853737-9$z0198537370 (ebook)",
    ),
    "an ISBN outside the ranges gets no hyphens": ("020 ##$a9799999999990", "010 ##$a9799999999990"),
    "an ISBN that is too short stays": ("020 ##$z019853737", "010 ##$z019853737"),
    "the ISSN-L in 022, as before 2023": ("022 ##$a01426702$l0142-6702", "011 ##$a0142-6702$f0142-6702"),
    "two ISSN-L that differ both stay": (
        ["022 ##$a0142-6702$l0142-6702", "023 0#$a0011-1600"],
        ["011 ##$a0142-6702$f0142-6702", "011 ##$f0011-1600"],
    ),
    "one national number to a field": (
        "015 ##$aGBA1$aGBA2$2bnb",
        ["020 ##$aGB$bGBA1", "020 ##$aGB$bGBA2"],
    ),
    "a parsed fingerprint is joined": ("026 ##$adete nkck$bvess lodo 3", "012 ##$adete nkck vess lodo 3"),
}


@pytest.mark.parametrize(("marc21", "unimarc"), TO_UNIMARC.values(), ids=TO_UNIMARC)
def test_older_and_looser_marc21_numbers_are_understood(marc21, unimarc):
    assert_becomes("marc21", "unimarc", marc21, unimarc)


def test_isbn_hyphens_follow_the_ranges_of_each_group():
    stems = ["978000", "9780199", "9781800", "978207", "9782913", "978316", "978601", "9789965", "97910278"]
    numbers = [stem.ljust(12, "4") + "0" for stem in stems]
    result = converted("marc21", "unimarc", *(f"020 ##$a{number}" for number in numbers))
    assert shown(result.record, "010") == [f"010 ##$a{isbn.format(number)}" for number in numbers]


def test_only_the_first_lccn_goes_to_010():
    given = ["020 ##$aUS$b75-6344", "020 ##$aUS$b2010030592", "020 ##$aUS$bunknown"]
    expected = ["010 ##$a   75006344 ", "015 ##$a2010030592$qPays : US", "015 ##$aunknown$qPays : US"]
    assert_becomes("unimarc", "marc21", given, expected)


def test_a_number_of_the_united_states_that_is_no_lccn_goes_to_015():
    assert_becomes("unimarc", "marc21", "020 ##$aUS$bGB81-377", "015 ##$aGB81-377$qPays : US")


def test_an_issn_centre_without_an_issn_is_reported():
    result = converted("unimarc", "marc21", "802 ##$a07", unmapped="drop")
    assert "802" in [finding.source for finding in found(result, "field-dropped")]


def test_type_6_of_a_publishers_number_is_not_copied():
    result = converted("marc21", "unimarc", "028 62$aK-12$bKoch")
    assert shown(result.record, "071") == ["071 51$aK-12$bKoch"]
    assert [finding.source for finding in found(result, "doubtful-mapping")] == ["028"]


def test_the_issn_register_pads_the_code_of_a_centre():
    assert_becomes("marc21", "unimarc", "022 0#$a0142-6702$2_1", "802 ##$a01")


def test_an_issn_stands_alone_in_its_subfield():
    result = converted("unimarc", "marc21", "011 ##$a0142-6702$bOnline")
    assert shown(result.record, "022") == ["022 ##$a0142-6702"]
    assert [finding.value for finding in found(result, "subfield-dropped")] == ["Online"]
    assert_becomes("marc21", "unimarc", "022 ##$a0142-6702 (Online)", "011 ##$a0142-6702$bOnline")
