"""Linking fields: UNIMARC 4XX against MARC 21 760-787 and 800-830."""

import pytest

from tests.support import assert_becomes, converted, found, round_trip, shown

SERIAL = "LDR 00000nas0#2200000###450#"
KINDS = {
    **{"411": "762 0#", "421": "770 0#", "422": "772 0#", "423": "777 0#", "451": "775 0#", "452": "776 0#"},
    **{"453": "767 0#", "454": "765 0#", "461": "773 0#", "464": "774 0#", "488": "787 0#"},
    **{f"43{digit}": f"780 0{kind}" for digit, kind in enumerate("01235647")},
    **{f"44{digit}": f"785 0{digit}" for digit in range(9)},
}
WORDED = ["412", "413", "424", "425", "455", "456", "462", "470", "481", "482"]


def links(result):
    return [line for line in shown(result.record) if line[:3] == "311" or "410" <= line[:3] <= "488"]


def entries(result):
    return [line for line in shown(result.record) if line[:3] == "580" or "760" <= line[:3] <= "830"]


def test_each_relationship_has_its_tag_and_indicator():
    unimarc = [f"{tag} #1$tTitle {tag}" for tag in sorted(KINDS)]
    marc21 = sorted(f"{head}$tTitle {tag}" for tag, head in KINDS.items())
    assert sorted(entries(converted("unimarc", "marc21", *unimarc))) == marc21
    assert links(converted("marc21", "unimarc", *marc21)) == unimarc


@pytest.mark.parametrize("language", ["fre", "eng"])
def test_a_relationship_that_marc21_only_words_returns_to_its_tag(language):
    given = [f"{tag} #1$tTitle {tag}" for tag in WORDED]
    general = f"100 ##$a20210304d2020    k  y0{language}y50      ba"
    assert links(round_trip("unimarc", "marc21", general, *given)) == given


PAIRS = {
    "no note is 0 in UNIMARC and 1 in MARC 21": ("430 #0$tQuais", "780 10$tQuais"),
    "a whole description": (
        "451 #1$aRoy, Anne$tQuais$oessai$lDocks$fAnne Roy$gpréface de Luc Bel$e2e éd.$cParis$cLyon$nSeuil"
        "$d2013$p93 p.$sPoints$y978-2-02-111111-8",
        "775 0#$aRoy, Anne.$tQuais : essai = Docks / Anne Roy ; préface de Luc Bel.$b2e éd."
        "$dParis ; Lyon : Seuil, 2013.$h93 p.$kPoints$z9782021111118",
    ),
    "a key title is not cut": ("440 #1$tQuais (Brest : 1990)", "785 00$tQuais (Brest : 1990)"),
    "a medium qualifies the title": ("452 #1$tQuais$bMicroforme", "776 0#$tQuais.$cMicroforme"),
    "an address is an identifier": ("488 #1$tQuais$uhttp://example.org", "787 0#$tQuais$ohttp://example.org"),
    "a series is an added entry": (
        "410 #0$t{Les }Ports$hA$iÉtudes$v12$x0142-6702",
        "830 #4$aLes Ports.$nA,$pÉtudes ;$v12.$x0142-6702",
    ),
    "a series under a person": (
        "410 #0$aRoy, Anne, 1947-$tŒuvres$v3",
        "800 1#$aRoy, Anne,$d1947-$tŒuvres ;$v3.",
    ),
    "a series under a jurisdiction": (
        "410 #0$aFrance. Sénat$tRapport$v40",
        "810 1#$aFrance.$bSénat.$tRapport ;$v40.",
    ),
}


@pytest.mark.parametrize(("unimarc", "marc21"), PAIRS.values(), ids=PAIRS)
def test_the_elements_of_a_link_go_both_ways(unimarc, marc21):
    assert entries(converted("unimarc", "marc21", unimarc)) == [marc21]
    assert links(converted("marc21", "unimarc", marc21)) == [unimarc]


EMBEDDED = {
    "a control field, a title, a name and an imprint": (
        "454 #1$1001A12$12001 $aDocks$fby Ann Roy$1210  $aLeeds$cOwl$d1966$1700 1$aRoy$bAnn$f1920-1990",
        "765 0#$aRoy, Ann, 1920-1990.$tDocks / by Ann Roy.$dLeeds : Owl, 1966$wA12",
    ),
    "a key title stands in for the title": (
        "430 #1$1011  $a0142-6702$15301 $aQuais$b(Brest)",
        "780 00$tQuais (Brest)$x0142-6702",
    ),
    "a uniform title beside a title": (
        "488 #1$150010$aBible$mFrançais$12001 $aLa Bible$1215  $a900 p.$d20 cm$12252 $aFolio$v7",
        "787 0#$sBible. Français.$tLa Bible.$h900 p. ; 20 cm.$kFolio ; 7",
    ),
    "a further name is a note": (
        "464 #1$12001 $aQuais$171002$aFrance$bSénat$1702 1$aBel$bLuc",
        "774 0#$aFrance. Sénat.$tQuais.$nAutre nom : Bel, Luc",
    ),
    "a series": ("410 #0$12001 $aPorts$v4", "830 #0$aPorts ;$v4."),
    "an empty $1 opens nothing": ("423 #1$1$tQuais", "777 0#$tQuais"),
}


@pytest.mark.parametrize(("unimarc", "marc21"), EMBEDDED.values(), ids=EMBEDDED)
def test_embedded_fields_give_the_same_as_standard_subfields(unimarc, marc21):
    assert entries(converted("unimarc", "marc21", unimarc)) == [marc21]


def test_embedded_data_with_no_place_is_reported():
    result = converted("unimarc", "marc21", "464 #1$12001 $aQuais$1606  $aPêche")
    assert [finding.value for finding in found(result, "embedded-data-dropped")] == ["Pêche"]


@pytest.mark.parametrize(
    ("own", "number", "expected"),
    [
        ("003 http://www.sudoc.fr/037461419", "190931957", "(PPN)190931957"),
        ("001 FRBNF344449860000008", "34290524", "(FrPBN)34290524"),
        ("001 12", "190931957", "190931957"),
    ],
)
def test_a_record_number_names_its_source_where_that_is_known(own, number, expected):
    link = f"440 #1$tQuais$0{number}"
    assert entries(converted("unimarc", "marc21", own, link)) == [f"785 00$tQuais$w{expected}"]
    assert links(round_trip("unimarc", "marc21", own, link)) == [link]


def test_what_a_unimarc_link_cannot_hold_waits_in_a_note():
    link = "776 08$iOnline version:$sDocks (Online).$tDocks$w(DLC)2009230470$w(OCoLC)304564070"
    assert links(converted("marc21", "unimarc", link)) == [
        "311 ##$aOnline version: Docks. - Uniform title: Docks (Online)",
        "452 #1$tDocks$0(DLC)2009230470$9(OCoLC)304564070",
    ]
    assert entries(round_trip("marc21", "unimarc", link)) == [link]


def test_further_record_numbers_stay_in_the_link_and_make_no_note():
    link = "780 00$tDocks$w(OCoLC)304564070$w(DLC)  2009230470"
    assert links(converted("marc21", "unimarc", link)) == [
        "430 #1$tDocks$0(OCoLC)304564070$9(DLC)  2009230470"
    ]
    assert entries(round_trip("marc21", "unimarc", link)) == [link]


def test_a_link_prefers_the_number_at_the_records_own_agency():
    given = ["003 OCoLC", "780 00$tDocks$w(DLC)20$w(OCoLC)30"]
    assert_becomes("marc21", "unimarc", given, "430 #1$tDocks$0(OCoLC)30$9(DLC)20")


def test_a_series_keeps_all_its_record_numbers():
    entry = "830 #0$aPorts.$w(DE-600)20$w(DE-101)30"
    assert entries(round_trip("marc21", "unimarc", entry)) == [entry]


def test_local_data_in_a_link_is_no_record_number():
    assert_becomes("unimarc", "marc21", "464 #1$tQuais$9a001000", "774 0#$tQuais$9a001000")


def test_codes_in_a_link_are_reported_and_make_no_public_text():
    result = converted("marc21", "unimarc", "775 0#$tDocks$efre$hta")
    assert links(result) == ["451 #1$tDocks"]
    assert {finding.value for finding in result.findings} >= {"fre", "ta"}


def test_links_with_the_same_title_get_their_own_notes_back():
    given = ["776 08$iPrint version:$tDocks$w(OCoLC)11", "776 08$iMicrofiche version:$tDocks$w(OCoLC)211"]
    assert entries(round_trip("marc21", "unimarc", *given)) == given


def test_a_note_that_could_belong_to_either_of_two_links_stays_a_note():
    result = converted(
        "unimarc", "marc21", "311 ##$aPrint version: Docks", "452 #1$tDocks$01", "452 #1$tDocks$02"
    )
    assert entries(result) == ["580 ##$aPrint version: Docks.", "776 0#$tDocks$w1", "776 0#$tDocks$w2"]


def test_a_described_series_has_an_added_entry_even_without_a_statement():
    assert_becomes("unimarc", "marc21", "410 #0$tPorts$fAnne Roy$v4", "830 #0$aPorts ;$v4.")


def test_a_relationship_that_the_tag_says_makes_no_note():
    assert links(converted("marc21", "unimarc", "773 08$iContained in (work):$tDocks")) == ["461 #1$tDocks"]


def test_a_cataloguers_linking_note_stays_a_note():
    result = converted("unimarc", "marc21", "311 ##$aReprend : Quais", "430 #0$tQuais")
    assert entries(result) == ["580 ##$aReprend : Quais.", "780 10$tQuais"]


def test_the_host_of_a_component_part_is_a_piece():
    given = ["LDR 00000naa#a2200000#i#4500", "773 0#$tDocks$gp. 4-9"]
    assert_becomes("marc21", "unimarc", given, "463 #1$tDocks$vp. 4-9")


def test_a_serial_without_a_series_statement_links_to_its_main_series():
    assert entries(converted("unimarc", "marc21", SERIAL, "410 #1$tPorts")) == ["760 0#$tPorts"]


def test_a_described_series_gives_a_link_and_an_added_entry_and_returns_as_one():
    given = ["225 2#$aPorts$v4", "410 #0$tPorts$cBrest$nPhare$v4"]
    expected = ["760 1#$tPorts.$dBrest : Phare$g4", "830 #0$aPorts ;$v4."]
    assert entries(converted("unimarc", "marc21", *given)) == expected
    assert links(round_trip("unimarc", "marc21", *given)) == given[1:]


def test_the_year_of_an_unnumbered_series_stands_for_the_volume():
    link = "410 #0$tPorts$d2020$042"
    assert entries(converted("unimarc", "marc21", link)) == ["830 #0$aPorts ;$v2020.$w42"]
    assert links(round_trip("unimarc", "marc21", link)) == [link]


def test_a_meeting_is_the_author_of_a_series():
    given = "811 2#$aHarbour Congress$n(3rd :$d2019 :$cLeeds).$tPapers ;$v2."
    assert_becomes("marc21", "unimarc", given, "410 #0$aHarbour Congress (3rd : 2019 : Leeds)$tPapers$v2")
    assert entries(round_trip("marc21", "unimarc", given))[0].startswith("811 2#$aHarbour Congress")


def test_the_label_issn_is_left_to_the_display():
    assert_becomes("unimarc", "marc21", "430 #1$tQuais$xISSN 0142-6702", "780 00$tQuais$x0142-6702")


def test_an_author_without_a_title_is_flagged_and_not_moved():
    result = converted("unimarc", "marc21", "430 #1$aQuais")
    assert entries(result) == ["780 00$aQuais"]
    assert [finding.value for finding in found(result, "link-without-title")] == ["Quais"]
