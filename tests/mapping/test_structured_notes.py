"""Contents, theses, citations, reproductions, actions and acquisition."""

from tests.support import assert_becomes, assert_reversible, converted, found


def test_complete_contents_are_1_in_unimarc_and_0_in_marc21():
    assert_reversible("327 1#$aEbb$aFlow / Ann Roe", "505 0#$aEbb -- Flow / Ann Roe.")


def test_structured_contents_are_enhanced_contents():
    assert_reversible(
        "327 01$z1.$bEbb / Ann Roe$z(3:20)$z2.$bFlow", "505 10$g1.$tEbb /$rAnn Roe$g(3:20) --$g2.$tFlow."
    )


def test_a_generic_title_between_dashes_is_a_title():
    assert_becomes("marc21", "unimarc", "505 00$gPreface --$tThe$tebb.", "327 11$bPreface$bThe ebb")


def test_the_sudoc_puts_a_page_before_its_title():
    assert_becomes(
        "unimarc",
        "marc21",
        "359 2#$bPréface$pP. 9$bFlux$pP. 12$cJusant",
        "505 20$tPréface --$gP. 9$tFlux --$gP. 12$tJusant.",
    )


def test_the_discipline_of_a_thesis_follows_its_degree():
    assert_reversible(
        "328 #0$zRevision of$bPh.D.$cGeography$eHull$d2019",
        "502 ##$gRevision of$bPh.D.$gGeography$cHull$d2019.",
    )


def test_a_thesis_note_may_be_text():
    assert_reversible("328 #1$aThesis (M.A.)--Hull, 2019", "502 ##$aThesis (M.A.)--Hull, 2019.")


def test_a_citation_is_told_from_coverage_by_an_index():
    assert_reversible(
        ["321 1#$aGoff$cA-12", "321 0#$aSea abstracts$b1990-$x1234-5679"],
        ["510 4#$aGoff,$cA-12", "510 0#$aSea abstracts,$b1990-$x1234-5679"],
    )


def test_a_reproduction_note_in_isbd_form_has_parts():
    assert_reversible(
        "325 ##$aMicrofiche. Hull : Port Office, 1990. 4 fiches ; 11 x 15 cm. (Pilots ; 3). Negative",
        "533 ##$aMicrofiche.$bHull :$cPort Office,$d1990.$e4 fiches ; 11 x 15 cm.$f(Pilots ; 3).$nNegative.",
    )


def test_an_available_reproduction_is_another_physical_form():
    assert_reversible("325 1#$aAlso issued online", "530 ##$aAlso issued online.")


def test_a_structured_reproduction_note_keeps_its_parts():
    assert_becomes(
        "unimarc",
        "marc21",
        "325 #1$bNumérisation$cBrest$dSHOM$e2020$x1234-5679",
        "533 ##$aNumérisation.$bBrest :$cSHOM,$d2020.$nISSN 1234-5679.",
    )


def test_a_printed_version_is_not_a_reproduction():
    assert_becomes("marc21", "unimarc", "530 ##$aAlso issued in print.", "300 ##$aAlso issued in print")


def test_an_original_version_has_a_phrase_and_an_imprint():
    assert_reversible("324 ##$aReprint of: Hull : Roe, 1711", "534 ##$pReprint of:$cHull : Roe, 1711.")


def test_the_notes_of_an_action_change_codes():
    assert_reversible(
        "318 ##$arebound$c2020$pcostly$rin calf$5XX-1", "583 ##$arebound$c2020$xcostly$zin calf$5XX-1"
    )


def test_each_stock_number_has_its_own_037():
    assert_reversible(
        "345 ##$aPort Office$b12$cpaper$aPort Office$b13$cfiche",
        ["037 ##$a12$bPort Office$fpaper", "037 ##$a13$bPort Office$ffiche"],
    )


def test_stock_numbers_share_their_source():
    assert_becomes("unimarc", "marc21", "345 ##$aSHOM$b12$b13", ["037 ##$a12$bSHOM", "037 ##$a13$bSHOM"])


def test_the_levels_of_a_table_of_contents_are_reported():
    assert found(converted("unimarc", "marc21", "327 11$bFlux$cJusant"), "contents-levels-lost")
