"""225 against 490 and 440."""

from tests.support import assert_becomes, assert_reversible


def test_a_series_statement_is_one_subfield_up_to_its_issn():
    assert_reversible(
        "225 1#$aPilots$ecoastal guides$fPort Office$x1234-5679$v12",
        "490 0#$aPilots : coastal guides / Port Office,$x1234-5679 ;$v12",
    )


def test_a_subseries_stays_with_its_main_series():
    assert_reversible("225 1#$aPilots$hSeries B$iEstuaries$v3", "490 0#$aPilots. Series B, Estuaries ;$v3")


def test_a_subseries_after_a_number_has_its_own_subfield():
    assert_reversible("225 1#$aPilots$v12$iEstuaries$v3", "490 0#$aPilots ;$v12.$aEstuaries ;$v3")


def test_an_abbreviation_starts_no_subseries():
    assert_reversible("225 1#$aU.S. Geol. Survey papers", "490 0#$aU.S. Geol. Survey papers")


def test_a_parallel_series_title_has_its_own_subfield():
    assert_reversible("225 1#$aPilots$dPilotes", "490 0#$aPilots =$aPilotes")


def test_the_letters_issn_are_not_stored():
    assert_becomes("unimarc", "marc21", "225 1#$aPilotes$xISSN 1234-5679", "490 0#$aPilotes,$x1234-5679")


def test_a_series_with_a_link_is_traced():
    assert_becomes("unimarc", "marc21", ["225 2#$aPilotes", "410 #0$tPilotes"], "490 1#$aPilotes")


def test_a_traced_series_is_compared_with_its_established_form():
    assert_becomes(
        "marc21",
        "unimarc",
        ["490 1#$aPilots ;$v1", "490 1#$aGuides", "830 #0$aPilots ;$v1.", "830 #0$aGuides (Hull)"],
        ["225 2#$aPilots$v1", "225 0#$aGuides"],
    )


def test_an_obsolete_440_is_both_statement_and_access_point():
    assert_becomes(
        "marc21", "unimarc", "440 #4$aThe pilots ;$v4", ["225 2#$a{The }pilots$v4", "410 #0$t{The }pilots$v4"]
    )
