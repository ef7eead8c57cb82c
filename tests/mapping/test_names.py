"""Names of persons, families and bodies, with their relators and authority links."""

import pytest

from crosswalk.resources import MAPPINGS
from crosswalk.tables import read_table
from tests.support import assert_becomes, converted, found, round_trip, rules, shown


@pytest.mark.parametrize(
    ("unimarc", "marc21"),
    [
        pytest.param(
            "700 #1$aMarchal$bJeanne$f1901-1987$4070",
            "100 1#$aMarchal, Jeanne,$d1901-1987.$4aut",
            id="a surname and a forename share $a",
        ),
        pytest.param(
            "700 #0$aConrad$dIII$croi de Bourgogne",
            "100 0#$aConrad$bIII,$croi de Bourgogne.",
            id="a forename has its numeration and title",
        ),
        pytest.param(
            "701 #1$aPell$bA. R.$gAda Rose$f1950-",
            "700 1#$aPell, A. R.$q(Ada Rose),$d1950-",
            id="initials keep their stops and are spelled out",
        ),
        pytest.param(
            "701 #1$aPell$bAda$c(Printer)",
            "700 1#$aPell, Ada$c(Printer)",
            id="an addition in parentheses takes no comma",
        ),
        pytest.param(
            "702 #1$aPell$bAda$4730",
            "700 1#$aPell, Ada.$4trl",
            id="a translator has secondary responsibility",
        ),
        pytest.param(
            "701 #1$aPell$bAda$4070$4440",
            "700 1#$aPell, Ada.$4aut$4ill",
            id="a joint author has alternative responsibility",
        ),
        pytest.param(
            "702 #1$aPell$bAda$5FR-1:A12",
            "700 1#$aPell, Ada.$5FR-1:A12",
            id="a name that concerns one copy is secondary",
        ),
        pytest.param(
            "702 #1$aPell$bAda$4956",
            "700 1#$aPell, Ada,$eprésident du jury de soutenance.",
            id="a function with no MARC code is given in words",
        ),
        pytest.param(
            "700 #1$oISNI0000000000000001$aPell$bAda",
            "100 1#$aPell, Ada.$0(isni)0000000000000001",
            id="an ISNI is a link",
        ),
        pytest.param(
            "710 02$aMusée du port$cBrest$cFrance$bArchives",
            "110 2#$aMusée du port (Brest : France).$bArchives.",
            id="a qualifier follows its unit in parentheses",
        ),
        pytest.param(
            "710 12$aAssises du port$d4$f2018$eBrest",
            "111 2#$aAssises du port$n(4 :$d2018 :$cBrest)",
            id="a meeting has one pair of parentheses",
        ),
        pytest.param(
            "711 12$aAssises$cFrance$f2018",
            "711 2#$aAssises (France)$d(2018)",
            id="a meeting's qualifier has a pair of its own",
        ),
        pytest.param(
            "711 02$aLigue maritime$bCongrès$d2$f1921",
            "710 2#$aLigue maritime.$bCongrès$n(2 :$d1921)",
            id="the meeting of a body stays with the body",
        ),
        pytest.param(
            "720 ##$aKerval$cfamille$f1620-1790$dBrest",
            "100 3#$aKerval (famille :$d1620-1790 :$cBrest)",
            id="a family has its type, dates and place",
        ),
        pytest.param(
            "730 1#$aAda Pell$4070", "720 1#$aAda Pell.$4aut", id="a name that is not controlled stays so"
        ),
    ],
)
def test_both_ways(unimarc, marc21):
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


@rules(
    {
        "a record has only one main entry": (
            ["700 #1$aPell$bAda", "710 02$aLigue maritime"],
            ["100 1#$aPell, Ada.", "710 2#$aLigue maritime."],
        ),
        "the form of a name is told from the name": (
            ["701 ##$aPell$bAda", "701 #|$aHomère"],
            ["700 1#$aPell, Ada.", "700 0#$aHomère."],
        ),
        "a jurisdiction is known without an indicator": (
            "711 ##$aFrance$bMarine",
            "710 1#$aFrance.$bMarine.",
        ),
        "a meeting is known by its date and place": (
            "711 ##$aAssises du port$eBrest$f2018",
            "711 2#$aAssises du port$d(2018 :$cBrest)",
        ),
        "a title comes before the dates": (
            "700 #0$aConrad$f0925-0993$croi",
            "100 0#$aConrad,$croi,$d0925-0993.",
        ),
        "a term or a short number in $4 is recognised": (
            "702 #1$aPell$bAda$4trad.$470",
            "700 1#$aPell, Ada.$4trl$4aut",
        ),
        "a BnF record links to the BnF": (
            ["700 #1$312345678$aPell$bAda", "801 #0$aFR$bFR-751131015"],
            "100 1#$aPell, Ada.$0(FrPBN)12345678",
        ),
        "a Sudoc record links to IdRef": (
            ["003 https://www.sudoc.fr/123456789", "700 #1$3111111110$aPell$bAda"],
            "100 1#$aPell, Ada.$0(IdRef)111111110",
        ),
        "a treaty is entered under its first party": (
            "740 #1$aFrance$tTraités$eItalie$f1950",
            "110 1#$aFrance.$tTraités.$gItalie,$d1950.",
        ),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "a term and its code make one relator": (
            "100 1#$aPell, Ada,$eauthor.$4aut",
            "700 #1$aPell$bAda$4070",
        ),
        "terms are read in French and German": (
            "700 1#$aPell, Ada,$etraductrice,$eHerausgeberIn",
            "702 #1$aPell$bAda$4730$4340",
        ),
        "one subfield may hold two terms": ("700 1#$aPell, Ada,$eed. and tr.", "702 #1$aPell$bAda$4340$4730"),
        "a relator may be an address": (
            "700 1#$aPell, Ada.$4http://id.loc.gov/vocabulary/relators/ill",
            "702 #1$aPell$bAda$4440",
        ),
        "a relator with no code is kept in a note": (
            "700 1#$aPell, Ada.$4crt",
            ["314 ##$aRole: Pell, Ada (court reporter)", "702 #1$aPell$bAda$4570"],
        ),
        "a meeting has its relator in $j": (
            "711 2#$aHarbour Days.$eCommittee,$jeditor.",
            "712 12$aHarbour Days$bCommittee$4340",
        ),
        "a second main entry is alternative": (
            ["100 1#$aPell, Ada.", "110 2#$aHarbour Trust."],
            ["700 #1$aPell$bAda", "711 02$aHarbour Trust"],
        ),
        "a PPN returns bare": (
            "100 1#$aPell, Ada.$0https://www.idref.fr/123456789",
            "700 #1$3123456789$aPell$bAda",
        ),
        "another number keeps its source": (
            "100 1#$aPell, Ada.$0(DE-101)1$0(DE-588)2",
            "700 #1$3(DE-588)2$aPell$bAda",
        ),
        "a title in the main entry is a uniform title": (
            "100 1#$aPell, Ada.$tLetters.$lFrench.",
            ["500 10$aLetters$mFrench", "700 #1$aPell$bAda"],
        ),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


@pytest.mark.parametrize(
    ("number", "link", "code"),
    [
        ("123456789", "(IdRef)123456789", "link-source-assumed"),
        ("12345678", "12345678", "link-source-unknown"),
    ],
)
def test_the_source_of_a_link_is_never_guessed_in_silence(number, link, code):
    result = converted("unimarc", "marc21", f"700 #1$3{number}$aPell$bAda")
    assert shown(result.record, "100") == [f"100 1#$aPell, Ada.$0{link}"]
    assert [finding.value for finding in found(result, code)] == [number]


def test_a_link_with_no_name_keeps_its_number():
    result = converted("unimarc", "marc21", "700 #1$3123456789$4070", "801 #3$aFR$bAbes")
    assert shown(result.record, "100") == ["100 1#$0(IdRef)123456789$4aut"]
    assert found(result, "link-without-heading")


def test_an_unknown_relator_is_kept_and_reported():
    result = converted("unimarc", "marc21", "702 #1$aPell$bAda$49990")
    assert shown(result.record, "700") == ["700 1#$aPell, Ada.$49990"]
    assert found(result, "relator-unknown")


def test_a_relator_alone_is_not_a_name():
    result = converted("unimarc", "marc21", "701 #1$4070")
    assert not shown(result.record, "700")
    assert "886 2#$2unimarc$a701$b#1$4070" in shown(result.record, "886")


def test_every_unimarc_relator_comes_back():
    codes = sorted(
        {row["unimarc"] for row in read_table(MAPPINGS / "codes" / "relators.csv", ("note",))} - {""}
    )
    back = round_trip("unimarc", "marc21", *(f"702 #1$aPell$bAda$4{code}" for code in codes))
    assert sorted(field.first("4") for field in back.record.tagged("701", "702")) == codes


def test_a_comma_keyed_before_the_forename_is_not_doubled():
    given = ["600 #1$aRoy$b, Anne", "700 #1$aBel$b, Luc"]
    assert_becomes("unimarc", "marc21", given, ["100 1#$aBel, Luc.", "600 14$aRoy, Anne."])


def test_only_a_script_or_a_language_that_says_something_is_reported():
    def reported(name):
        findings = converted("unimarc", "marc21", name).findings
        return [finding.value for finding in findings if finding.source.startswith("700")]

    assert reported("700 #1$7ba0yba0y$8frefre$aRoy") == []
    assert reported("700 #1$7ba0yba0a$8frerus$aRoj") == ["ba0yba0a", "frerus"]


def test_the_brackets_that_italian_records_key_around_dates_are_removed():
    assert_becomes(
        "unimarc", "marc21", "700 #1$aEco$b, Umberto$f <1932-2016 >", "100 1#$aEco, Umberto,$d1932-2016."
    )
