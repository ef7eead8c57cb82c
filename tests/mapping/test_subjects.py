"""Subject headings, with their thesaurus, subdivisions and links."""

import pytest

from tests.support import assert_becomes, converted, found, rules, shown


@pytest.mark.parametrize(
    ("unimarc", "marc21"),
    [
        pytest.param(
            "606 ##$aHarbors$yFrance$z20th century$jMaps$2lc",
            "650 #0$aHarbors$zFrance$y20th century$vMaps.",
            id="place and period swap codes",
        ),
        pytest.param(
            "607 ##$aBrest$xHistoire$2rameau", "651 #7$aBrest$xHistoire.$2ram", id="Rameau is named in $2"
        ),
        pytest.param(
            "608 ##$aCartes marines$2maison",
            "655 #7$aCartes marines.$2maison",
            id="an unlisted thesaurus keeps its code",
        ),
        pytest.param("606 1#$aPhares", "650 14$aPhares.", id="no source is indicator 4"),
        pytest.param("606 ##$aScurvy$2mesh", "650 #2$aScurvy.", id="MeSH has its own indicator"),
        pytest.param(
            "606 ##$3123456789$aPorts$3111111110$yFrance$2rameau",
            "650 #7$aPorts$zFrance.$0(IdRef)123456789$0(IdRef)111111110$2ram",
            id="each part has its link",
        ),
        pytest.param(
            "606 ##$3123456789$aPorts$xHistoire$3111111110$yFrance$2rameau",
            "650 #7$aPorts$xHistoire$0(IdRef)123456789$zFrance.$0(IdRef)111111110$2ram",
            id="where a part has no link, each link follows its own parts",
        ),
        pytest.param(
            "600 #1$aPell$bAda$f1901-1987$xCriticism$2lc",
            "600 10$aPell, Ada,$d1901-1987$xCriticism.",
            id="a person is a subject",
        ),
        pytest.param(
            "601 12$aHarbour Days$f2018$2lc", "611 20$aHarbour Days$d(2018)", id="a meeting is a subject"
        ),
        pytest.param("602 ##$aKerval family$2lc", "600 30$aKerval family.", id="a family is a subject"),
        pytest.param(
            "605 ##$a{The }tide book$xIndexes$2lc",
            "630 40$aThe tide book$xIndexes.",
            id="a title keeps its article",
        ),
        pytest.param(
            "604 ##$aPell, A. R. (Ada Rose) (1901-1987)$tTides$2lc",
            "600 10$aPell, A. R.$q(Ada Rose),$d1901-1987.$tTides.",
            id="the name of a name/title is one text",
        ),
        pytest.param(
            "604 ##$aConrad III (925-993 ; King)$tLetters$2lc",
            "600 00$aConrad$bIII,$cKing,$d925-993.$tLetters.",
            id="a king keeps his number and title",
        ),
        pytest.param("610 0#$aphares$abalises", "653 0#$aphares$abalises", id="keywords share a field"),
        pytest.param(
            ["660 ##$ae-fr---", "660 ##$an-us---"], "043 ##$ae-fr---$an-us---", id="area codes share one 043"
        ),
        pytest.param(
            "617 ##$aFrance$dBrest$kRecouvrance",
            "662 ##$aFrance$dBrest$fRecouvrance.",
            id="a place is divided by level",
        ),
    ],
)
def test_both_ways(unimarc, marc21):
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


@rules(
    {
        "embedded fields give the same as standard subfields": (
            "604 ##$1700 1$aPell$bAda$f1901-1987$150010$aTides$xIndexes$2lc",
            "600 10$aPell, Ada,$d1901-1987.$tTides$xIndexes.",
        ),
        "an embedded meeting stays a meeting": (
            "604 ##$171012$aHarbour Days$f2018$150010$aActs$2lc",
            "611 20$aHarbour Days$d(2018).$tActs.",
        ),
        "the BnF divides the name of a name/title": (
            "604 ##$aPell$bAda$f1901-1987$tMarées$2rameau",
            "600 17$aPell, Ada,$d1901-1987.$tMarées.$2ram",
        ),
        "a short area code is filled": ("660 ##$ae-fr", "043 ##$ae-fr---"),
        "the place of a recording is a note of the event": (
            "620 3#$aFrance$dBrest$f19890700",
            "518 ##$pFrance, Brest,$d1989-07.",
        ),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "links from two sources are for the whole heading": (
            "650 #7$aHafen$xKarte$0(DE-588)1$0(DE-101)2$2gnd",
            "606 ##$3(DE-588)1$3(DE-101)2$aHafen$xKarte$2gnd",
        ),
        "a stop after the source is punctuation": (
            "655 #7$aSea stories.$2gsafd.",
            "608 ##$aSea stories$2gsafd",
        ),
        "an event is a topic": ("647 #7$aGreat Storm$d(1987)$2fast", "606 ##$aGreat Storm (1987)$2fast"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_a_name_that_could_be_a_person_or_a_body_is_reported():
    result = converted("unimarc", "marc21", "604 ##$aLigue maritime$tStatuts")
    assert shown(result.record, "610") == ["610 24$aLigue maritime.$tStatuts."]
    assert found(result, "kind-of-name-assumed")


def test_a_source_alone_is_not_a_subject():
    result = converted("unimarc", "marc21", "608 ##$2rameau")
    assert not shown(result.record, "655")
    assert "886 2#$2unimarc$a608$b##$2rameau" in shown(result.record, "886")


def test_a_finding_about_the_link_of_a_part_names_its_subfield():
    result = converted("unimarc", "marc21", "606 ##$3A1$aPorts$xHistoire$3A2$yFrance")
    assert [finding.source for finding in found(result, "link-source-unknown")] == ["606$3", "606$3"]


def test_who_assigned_a_genre_term_makes_no_public_note():
    result = converted("unimarc", "marc21", "608 ##$aAlbums$2CNLJ$kAvis du Centre")
    assert shown(result.record, "500", "655") == ["655 #7$aAlbums.$2CNLJ"]
    assert [finding.value for finding in found(result, "housekeeping-dropped")] == ["Avis du Centre"]
