"""Uniform titles, and name/title entries."""

import pytest

from tests.support import assert_becomes, converted, found, rules, shown


@pytest.mark.parametrize(
    ("unimarc", "marc21"),
    [
        pytest.param(
            "500 11$a{Le }livre du port$h2$iMarées$mfrançais",
            "130 3#$aLe livre du port.$n2,$pMarées.$lfrançais.",
            id="with no name the title is the main entry",
        ),
        pytest.param(
            ["500 10$aMarées", "500 10$aPhares", "700 #1$aPell$bAda"],
            ["100 1#$aPell, Ada.", "240 10$aMarées", "730 0#$aPhares."],
            id="under a name the first title is 240 and the next 730",
        ),
        pytest.param(
            "500 11$aSonates$rpiano$sop. 3$uré majeur$warr.",
            "130 0#$aSonates,$mpiano,$nop. 3,$rré majeur ;$oarr.",
            id="music has medium, number, key and arrangement",
        ),
        pytest.param(
            ["501 0#$aWorks$k1990", "700 #1$aPell$bAda"],
            ["100 1#$aPell, Ada.", "243 10$aWorks.$f1990"],
            id="a collective title goes with its author",
        ),
        pytest.param(
            "576 01$aPell, Ada (1901-1987)$tTides",
            "700 12$aPell, Ada,$d1901-1987.$tTides.",
            id="a contained work is an analytical entry",
        ),
        pytest.param(
            "577 01$aPell, Ada$tTides$mFrench",
            "700 12$aPell, Ada.$tTides.$lFrench.",
            id="a contained translation is an expression",
        ),
        pytest.param(
            "576 01$aFrance. Marine$tRèglement",
            "710 12$aFrance.$bMarine.$tRèglement.",
            id="a body may be the author",
        ),
    ],
)
def test_both_ways(unimarc, marc21):
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


@rules(
    {
        "only one title is the main entry": (
            ["500 11$aMarées", "500 11$aPhares"],
            ["130 0#$aMarées.", "730 0#$aPhares."],
        ),
        "a name takes the main entry from a title": (
            ["500 11$aMarées", "700 #1$aPell$bAda"],
            "240 10$aMarées",
        ),
        "the form and date of a work qualify its title": (
            "506 0#$aMarées$cfilm$d1931",
            "730 02$aMarées (film : 1931)",
        ),
        "a form heading is searched as a title": (
            "503 1#$aVente$iLivres$j2001$mBrest",
            "730 0#$aVente.$pLivres.$f2001.$gBrest.",
        ),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "a related work is a link, with its relationship in a note": (
            "700 1#$iSequel to:$aPell, Ada.$tTides.",
            ["311 ##$aSequel to: Pell, Ada. Tides", "488 #0$aPell, Ada$tTides"],
        ),
        "a dash before the title is punctuation": ("700 12$aPell, Ada. -$tTides", "576 01$aPell, Ada$tTides"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_a_further_author_of_a_work_is_reported():
    result = converted("unimarc", "marc21", "576 01$aPell, Ada$aRoy, Luc$tTides")
    assert shown(result.record, "700") == ["700 12$aPell, Ada.$tTides."]
    assert [finding.value for finding in found(result, "subfield-dropped")] == ["Roy, Luc"]


def test_a_french_note_on_a_related_work_has_a_space_before_its_colon():
    given = ["040 ##$aXX-1$bfre", "700 1#$iTraduction de :$aRoy, Anne.$tDocks."]
    assert_becomes("marc21", "unimarc", given, "311 ##$aTraduction de : Roy, Anne. Docks")
