import pytest

from crosswalk.review.display import record_title, visible, visible_pair
from tests.support import book, record


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("\x98Le \x9cport", "Le port"),
        ("\x1b[2Jport\x07", "␛[2Jport␇"),
        ("\x9b31mport", "<U+009B>31mport"),
        ("one\r\ntwo", "one␍␊two"),
        ("\u202etrop", "<U+202E>trop"),
        ("n°\xa012 می\u200cرود", "n°\xa012 می\u200cرود"),
    ],
)
def test_text_is_shown_without_what_a_machine_would_obey(text, expected):
    assert visible(text) == expected


def test_non_filing_marks_are_shown_only_when_they_are_the_difference():
    assert visible_pair("\x98Le \x9cport", "Le port") == ("{NSB}Le {NSE}port", "Le port")
    assert visible_pair("\x98Le \x9cport", "Le phare") == ("Le port", "Le phare")


def test_a_record_is_known_by_its_title_or_its_heading():
    person = record("LDR 00000nx##a2200000###45##", "200 #1$aRoux$bAnne$f1950-....")
    assert record_title(book("marc21", "245 00$aHarbours /$cA. Roux."), "marc21") == "Harbours"
    assert record_title(book("sudoc", "200 1#$aLes @ports"), "sudoc") == "Les ports"
    assert record_title(person, "unimarc") == "Roux, Anne"
