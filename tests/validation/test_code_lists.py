import pytest

from tests.validation.faults import corrected, faults


@pytest.mark.parametrize(
    ("format", "line", "fault"),
    [
        ("marc21", "008 210304s2020####qq############000#0#eng#d", "unknown-country-code 008/15-17"),
        ("marc21", "008 210304s2020####fr############000#0#enx#d", "unknown-language-code 008/35-37"),
        ("marc21", "041 0#$aengfre", "unknown-language-code 041$a"),
        ("marc21", "700 1#$aMartin$4zzz", "unknown-relator-code 700$4"),
        ("unimarc", "100 ##$a20210304d2020    k  y0frxy50      ba", "unknown-language-code 100$a/22-24"),
        ("unimarc", "101 0#$aesp", "unknown-language-code 101$a"),
        ("unimarc", "102 ##$aFrance", "unknown-country-code 102$a"),
        ("sudoc", "700 #1$aMartin$4aut", "unknown-relator-code 700$4"),
    ],
)
def test_a_code_comes_from_its_list(format, line, fault):
    assert faults(format, line) == [fault]


@pytest.mark.parametrize(
    ("format", "line"),
    [
        ("marc21", "041 07$afr$2iso639-1"),
        ("marc21", "700 1#$aMartin$4http://id.loc.gov/vocabulary/relators/aut"),
        ("unimarc", "101 0#$aqab$azxx"),
        ("unimarc", "102 ##$aXX$aZZ"),
    ],
)
def test_other_lists_and_special_codes_are_allowed(format, line):
    assert faults(format, line) == []


def test_another_spelling_of_the_same_code_is_corrected():
    assert corrected("unimarc", "101 1#$aFRE$cdeu", "102 ##$afr$aUK") == [
        "101 1#$afre$cger",
        "102 ##$aFR$aGB",
    ]
    fixed = corrected("marc21", "008 210304s2020####FR############000#0#fra#d")
    assert fixed == ["008 210304s2020    fr            000 0 fre d"]


@pytest.mark.parametrize(
    ("format", "line"), [("unimarc", "102 ##$asz"), ("marc21", "044 ##$aES"), ("unimarc", "101 0#$auk")]
)
def test_a_code_that_may_come_from_another_list_is_not_corrected(format, line):
    assert len(faults(format, line)) == 1
    assert corrected(format, line) == [line]
