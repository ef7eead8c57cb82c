"""Class numbers: UNIMARC 675-686 against MARC 21 050-086."""

import pytest

from tests.support import assert_becomes, converted, found, shown

PAIRS = {
    "Dewey with its edition": ("676 ##$a823/.7$v23", "082 0#$a823/.7$223"),
    "an abridged and translated edition": ("676 ##$a342$v14a$zfre", "082 1#$a342$214/fre"),
    "UDC": ("675 ##$a794.1$v3$zrus", "080 ##$a794.1$23/rus"),
    "Library of Congress": ("680 ##$aHT371$b.B25", "050 #4$aHT371$b.B25"),
    "National Library of Medicine": ("686 ##$aQS 517$bM437$2usnlm", "060 #4$aQS 517$bM437"),
    "National Agricultural Library": ("686 ##$aSH211$2usunal", "070 ##$aSH211"),
    "another scheme with its edition": ("686 ##$a65.05$v2$2rubbk", "084 ##$a65.05$2rubbk/2"),
}


@pytest.mark.parametrize(("unimarc", "marc21"), PAIRS.values(), ids=PAIRS)
def test_a_class_number_keeps_its_scheme_and_edition(unimarc, marc21):
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


def test_each_dewey_number_has_a_field_with_the_edition():
    assert_becomes("marc21", "unimarc", "082 00$a791.43$aB$222", ["676 ##$a791.43$v22", "676 ##$aB$v22"])


def test_an_alternative_lc_number_does_not_take_the_book_number():
    assert_becomes("marc21", "unimarc", "050 00$aZ695$b.A5$aQA76", ["680 ##$aZ695$b.A5", "680 ##$aQA76"])


def test_udc_auxiliaries_follow_their_number():
    assert_becomes("marc21", "unimarc", "080 ##$a94$x(474)$x(075)", "675 ##$a94(474)(075)")


def test_a_subject_category_is_a_code():
    assert_becomes("marc21", "unimarc", "072 #7$aZ1$x.630$2mesh", "615 ##$nZ1$m.630$2mesh")


@pytest.mark.parametrize("tag", ["050", "055", "060", "082"])
def test_unimarc_cannot_say_that_the_national_library_assigned_a_number(tag):
    assert found(converted("marc21", "unimarc", f"{tag} 00$a387"), "assigning-agency-dropped")
    assert not found(converted("marc21", "unimarc", f"{tag} 04$a387"), "assigning-agency-dropped")


def test_a_number_that_two_agencies_assigned_is_given_once():
    result = converted("marc21", "unimarc", "084 ##$a690$qDE-101$2sdnb", "084 ##$a690$qDE-600$2sdnb")
    assert shown(result.record, "686", "886") == ["686 ##$a690$2sdnb"]
    assert len(found(result, "housekeeping-dropped")) == 2
