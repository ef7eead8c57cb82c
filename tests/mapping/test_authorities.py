"""Authority records: headings, tracings, numbers and notes."""

import pytest

from tests.support import converted, found, rules, shown

AUTHORITY = {
    "unimarc": ["LDR 00000nx##a2200000###45##", "001 a1", "100 ##$a20200115afrey50      ba0"],
    "marc21": ["LDR 00000nz##a2200000n##4500", "001 a1", "008 200115n|#azannaabn##########|a#ana######"],
}


def assert_authority_becomes(source, target, given, expected):
    given, expected = ([lines] if isinstance(lines, str) else lines for lines in (given, expected))
    result = converted(source, target, *AUTHORITY[source], *given, whole=True)
    assert shown(result.record, *{line[:3] for line in expected}) == expected


@pytest.mark.parametrize(
    ("unimarc", "marc21"),
    [
        pytest.param(
            ["200 #1$aPell$bAda$f1901-1987", "400 #0$aAda"],
            ["100 1#$aPell, Ada,$d1901-1987", "400 0#$aAda"],
            id="a person has variants",
        ),
        pytest.param(
            "220 ##$aKerval$cfamille$f1620-1790",
            "100 3#$aKerval (famille :$d1620-1790)",
            id="a family is a name with indicator 3",
        ),
        pytest.param(
            ["210 01$aFrance$bMarine", "510 02$5a$aAmirauté"],
            ["110 1#$aFrance.$bMarine", "510 2#$wa$aAmirauté"],
            id="a body has an earlier name",
        ),
        pytest.param(
            "210 12$aAssises du port$f2018", "111 2#$aAssises du port$d(2018)", id="a meeting has its own tag"
        ),
        pytest.param(
            "215 ##$aBrest (France)$z1944", "151 ##$aBrest (France)$y1944", id="a place keeps its qualifier"
        ),
        pytest.param(
            ["250 ##$aPhares", "550 ##$5g$3123456789$aSignaux"],
            ["150 ##$aPhares", "550 ##$wg$aSignaux$0(IdRef)123456789"],
            id="a topic has a broader term with its link",
        ),
        pytest.param(
            ["280 ##$aCartes marines", "780 ##$aNautical charts$2lc"],
            ["155 ##$aCartes marines", "755 #0$aNautical charts"],
            id="a genre has an equivalent in another thesaurus",
        ),
        pytest.param(
            "230 ##$a{Le }livre du port$mfrançais",
            "130 #3$aLe livre du port.$lfrançais",
            id="a title counts its article in the second indicator",
        ),
        pytest.param(
            "240 ##$aPell, Ada (1901-1987)$tMarées",
            "100 1#$aPell, Ada,$d1901-1987.$tMarées",
            id="a name/title is entered under the name",
        ),
        pytest.param(
            "500 #1$5e$aRoy$bLuc",
            "500 1#$wr$iPseudonyme$aRoy, Luc",
            id="a relationship with no MARC code is given in words",
        ),
        pytest.param(
            "550 ##$5z$0Voir aussi$aBalises",
            "550 ##$wi$iVoir aussi$aBalises",
            id="an instruction phrase is kept",
        ),
        pytest.param("450 ##$5d0$aPBF", "450 ##$wdnna$aPBF", id="a reference may be suppressed"),
        pytest.param(
            "010 ##$a0000000000000001",
            "024 7#$a0000000000000001$2isni",
            id="an ISNI is a standard identifier",
        ),
        pytest.param(
            "035 ##$aFRBNF123456789", "035 ##$a(FrPBN)FRBNF123456789", id="an FRBNF number names its source"
        ),
        pytest.param(
            ["104 ##$ad19010203 $bd19      ?", "200 #1$aPell"],
            ["046 ##$f1901-02-03$g19XX?$2edtf", "100 1#$aPell"],
            id="dates of a life are birth and death",
        ),
        pytest.param(
            ["104 ##$ac0384     $bc0001    ?", "200 #0$aZénon"],
            ["046 ##$f-0383$g0000?$2edtf", "100 0#$aZénon"],
            id="1 BC is the year 0",
        ),
        pytest.param(
            "676 ##$a627$b628$cPorts$v23",
            "083 04$a627$b628$cPorts$223",
            id="a range of Dewey numbers has its edition",
        ),
        pytest.param(
            ["810 ##$aMarées, 1950$bp. 3", "830 ##$aÀ revoir"],
            ["667 ##$aÀ revoir", "670 ##$aMarées, 1950$bp. 3"],
            id="sources and notes keep their text",
        ),
    ],
)
def test_both_ways(unimarc, marc21):
    assert_authority_becomes("unimarc", "marc21", unimarc, marc21)
    assert_authority_becomes("marc21", "unimarc", marc21, unimarc)


@rules(
    {
        "embedded fields give the same as standard subfields": (
            "240 ##$1200 1$aPell$bAda$1230  $aMarées$mfrançais",
            "100 1#$aPell, Ada.$tMarées.$lfrançais",
        ),
        "a second heading is a linking entry": (
            ["200 #1$aPell$bAda", "200 #1$aПелл$bАда"],
            ["100 1#$aPell, Ada", "700 14$aПелл, Ада"],
        ),
        "the creator of a work has a relator": (
            ["231 ##$aMarées$cfilm", "501 #1$aPell$bAda$4300"],
            ["130 #0$aMarées (film)", "500 1#$wr$aPell, Ada$4drt"],
        ),
        "the subject of a work is a related heading": ("606 ##$aPhares", "550 ##$wr$iSujet$aPhares"),
        "a name/title with no name is a title": ("540 ##$5h$tMarées", "530 #0$wh$aMarées"),
        "the BnF writes a span in one subfield": (
            ["103 ##$a 19010203  19870405 $b 1925  1960", "200 #1$aPell"],
            "046 ##$f1901-02-03$g1987-04-05$s1925$t1960$2edtf",
        ),
        "IdRef has a subfield for each date": (
            ["103 ##$a1901$b19XX", "210 02$aLigue"],
            "046 ##$q1901$r19XX$2edtf",
        ),
        "each source has its own field": (
            "810 ##$aMarées$bp. 3$aPhares",
            ["670 ##$aMarées$bp. 3", "670 ##$aPhares"],
        ),
        "an address in 003 and 033 stands once": (
            ["003 https://example.org/a1", "033 ##$ahttps://example.org/a1"],
            "024 7#$ahttps://example.org/a1$2uri",
        ),
        "an occupation has its own field": (
            "340 ##$aNée à Brest$cPilote",
            ["374 ##$aPilote", "678 ##$aNée à Brest"],
        ),
    }
)
def test_to_marc21(given, expected):
    assert_authority_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "a term of RDA becomes a code": ("500 1#$wr$iReal identity:$aRoy, Luc", "500 #1$5f$aRoy$bLuc"),
        "a subdivision record has an entry element": (
            "180 ##$xHistory$y19th century",
            "250 ##$aHistory$z19th century",
        ),
        "the public note of a topic is a scope note": (
            ["150 ##$aLighthouses", "680 ##$iFor floating lights see$aLightships."],
            "330 1#$aFor floating lights see Lightships.",
        ),
        "the source of the record number is kept": ("003 XX-1", "035 ##$a(XX-1)a1"),
    }
)
def test_to_unimarc(given, expected):
    assert_authority_becomes("marc21", "unimarc", given, expected)


def test_a_relationship_code_that_is_not_listed_is_reported():
    result = converted("unimarc", "marc21", *AUTHORITY["unimarc"], "550 ##$5xxy$aBalises", whole=True)
    assert [finding.value for finding in found(result, "subfield-dropped")] == ["xxy"]


def test_the_ppn_of_a_merged_authority_record_is_cancelled_and_returns():
    assert_authority_becomes("unimarc", "marc21", "035 ##$a190931957$9sudoc", "035 ##$z(IdRef)190931957")
    assert_authority_becomes("marc21", "unimarc", "035 ##$z(IdRef)190931957", "035 ##$a190931957$9sudoc")


def test_a_code_of_a_former_system_is_not_a_cancelled_number():
    assert_authority_becomes("unimarc", "marc21", "039 ##$oOPL$a0017$zAMA", "035 ##$a(OPL)0017")


def test_the_sign_for_a_blank_is_not_local_data():
    assert_authority_becomes(
        "unimarc", "marc21", ["250 ##$9#$aPhares", "450 ##$912$aFeux"], ["150 ##$aPhares", "450 ##$aFeux$912"]
    )


def test_a_dewey_edition_keeps_its_language_and_its_abridgement():
    assert_authority_becomes("unimarc", "marc21", "676 ##$a832$v14a$zger", "083 14$a832$214/ger")
    assert_authority_becomes("marc21", "unimarc", "083 14$a832$214/ger", "676 ##$a832$v14a$zger")
