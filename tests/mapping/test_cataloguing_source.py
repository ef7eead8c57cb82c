from tests.support import assert_becomes, converted, found, rules, shown


@rules(
    {
        "each function has its subfield": (
            ["801 #0$bBnF$gAFNOR", "801 #1$bOCLC", "801 #2$bAUROC", "801 #3$bAbes"],
            "040 ##$aBnF$bfre$encafnor$cOCLC$dAUROC$dAbes",
        ),
        "the issuing agency stands in for the transcribing one": ("801 #3$bAbes", "040 ##$bfre$cAbes"),
        "a second original agency counts as modifying": (["801 #0$bA", "801 #0$bB"], "040 ##$aA$bfre$dB"),
        "the agency's own number": ("801 #0$bFR-1$h42", "035 ##$a(FR-1)42"),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "an 801 for each agency, with its country where known": (
            "040 ##$aDLC$beng$erda$cDE-101$dZZQ$dZZQ",
            ["801 #0$aUS$bDLC$gRDA", "801 #1$aDE$bDE-101", "801 #2$bZZQ"],
        ),
        "AACR 2 comes from the leader": (
            ["LDR 00000nam#a2200000#a#4500", "040 ##$aZZQ"],
            "801 #0$bZZQ$gAACR2",
        ),
        "003 names the issuing agency": (["003 OCoLC", "040 ##$beng"], "801 #3$aUS$bOCoLC"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_countries_and_dates_are_reported_once_a_record():
    result = converted("unimarc", "marc21", "801 #0$aFR$bBnF$c20010101", "801 #3$aFR$bAbes")
    assert [item.value for item in found(result, "source-details-dropped")] == ["$aFR$c20010101 ; $aFR"]


def test_a_missing_language_of_cataloguing_needs_no_review():
    result = converted("marc21", "unimarc", "040 ##$aDLC")
    assumed = [(item.severity, item.detail) for item in found(result, "cataloguing-language-assumed")]
    assert (assumed, found(result, "code-assumed")) == ([("info", "eng")], [])


def test_an_agency_and_a_bnf_number_are_given_once():
    lines = ["035 ##$aFRBNF123456780000001", "801 #2$bXX-1$hFRBNF123456780000001", "801 #2$bXX-1"]
    result = converted("unimarc", "marc21", *lines)
    assert shown(result.record, "035", "040") == ["035 ##$a(FrPBN)FRBNF123456780000001", "040 ##$bfre$dXX-1"]
