from tests.support import assert_becomes, converted, round_trip, rules, shown


@rules(
    {
        "the term is in the language of cataloguing": (
            "181 ##$ctxt$csti$2rdacontent",
            ["336 ##$atexte$btxt$2rdacontent", "336 ##$aimage fixe$bsti$2rdacontent"],
        ),
        "an ISBD twin adds nothing": (
            ["182 #0$601$an", "182 ##$602$cn$2rdamedia"],
            "337 ##$asans médiation$bn$2rdamedia",
        ),
        "the same type for two parts stands once": (
            ["182 ##$6z01$cn$2rdamedia", "182 ##$6z02$cn$2rdamedia"],
            "337 ##$asans médiation$bn$2rdamedia",
        ),
        "ISBD codes alone are converted": ("181 #0$ad $baxxe  ", "336 ##$amusique notée$bntm$2rdacontent"),
        "the Sudoc's carrier code": (
            "183 ##$aceb$2RDAfrCarrier",
            "338 ##$aressource en ligne$bcr$2rdacarrier",
        ),
        "an unknown code keeps its source": ("183 ##$anda$2RDAfrCarrier", "338 ##$bnda$2RDAfrCarrier"),
        "a term that 183 codes is not doubled": (
            ["183 ##$anga$2RDAfrCarrier", "283 ##$avolume"],
            "338 ##$avolume$bnc$2rdacarrier",
        ),
    }
)
def test_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "a term gives its code, in RDA and ISBD": (
            "336 ##$astill image$2rdacontent",
            ["181 ##$csti$2rdacontent", "181 #0$ab $bxb2e  "],
        ),
        "a carrier": ("338 ##$avolume$bnc$2rdacarrier$3booklet", "183 ##$anc$2rdacarrier$8booklet"),
        "a French record takes the Sudoc's code": (
            ["040 ##$aX$bfre", "338 ##$bnc$2rdacarrier"],
            "183 ##$anga$2RDAfrCarrier",
        ),
        "a term with no code": ("338 ##$aBand$2rdacarrier", "283 ##$aBand$2rdacarrier"),
    }
)
def test_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_area_0_in_words_comes_back():
    line = "203 ##$aImage$bfixe$bbidimensionnelle$csans médiation"
    assert shown(round_trip("unimarc", "marc21", line).record, "203") == [line]


def test_a_term_that_no_code_stands_for_is_reported():
    result = converted("marc21", "unimarc", "336 ##$atext$aKlangbild$btxt$2rdacontent")
    assert "Klangbild" in [finding.value for finding in result.findings]
