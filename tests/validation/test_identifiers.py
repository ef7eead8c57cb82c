import pytest

from crosswalk.records.identifiers import identifiers, is_valid, normalise
from crosswalk.review.validation import Validator
from tests.support import book, entry
from tests.validation.faults import corrected, faults, valid_book

SERIAL = "LDR 00000nas0#2200000###450#"


@pytest.mark.parametrize(
    ("scheme", "number", "spellings"),
    [
        ("issn", "0142-6702", ["01426702", "ISSN 0142‑6702", "issn0142 6702 (imprimé)", "0142 – 6702"]),
        ("issn", "2054-362X", ["2054-362x", "https://portal.issn.org/resource/ISSN/2054-362X"]),
        ("isbn", "9780553210187", ["0-553-21018-1", "ISBN-13: 978 0 553 21018 7", "0553210181 (v. 2) :"]),
        ("ppn", "02724640X", ["PPN02724640x", "https://www.sudoc.fr/02724640X", "(Sudoc)02724640X"]),
        ("epn", "248398830", ["301892102:248398830", "301892102:24839883001"]),
        ("ark", "ark:/12148/cb45217074z", ["https://catalogue.bnf.fr/ark:/12148/cb45217074z.public"]),
        ("ark", "ark:/12148/cb328020920", ["cb328020920", "ARK:12148/CB328020920"]),
        ("frbnf", "FRBNF34380484", ["FRBNF34380484000000X", "(FRBNF)34380484", "frbnf 34380484x"]),
    ],
)
def test_each_usual_spelling_gives_the_same_identifier(scheme, number, spellings):
    for text in (number, *spellings):
        assert (normalise(scheme, text), is_valid(scheme, text)) == (number, True)


@pytest.mark.parametrize(
    ("scheme", "text"),
    [("issn", "0142-670"), ("issn", "9780553210187"), ("isbn", "978-0-553-21018"), ("ppn", "1234567890")],
)
def test_a_number_of_the_wrong_length_is_no_identifier(scheme, text):
    assert normalise(scheme, text) == ""


def test_a_record_gives_its_own_identifiers_and_not_cancelled_or_merged_ones():
    source = book(
        "unimarc",
        "003 https://www.sudoc.fr/037461419",
        "010 ##$a0-553-21018-1$z2-07-054127-4",
        "010 ##$a9780553210187",
        "011 ##$a0142-6702$f2054-362X$y1270-5934",
        "033 ##$ahttp://catalogue.bnf.fr/ark:/12148/cb45217074z$2BNF",
        "035 ##$aFRBNF344449860000008",
        "035 ##$a190931957$9sudoc",
    )
    assert identifiers(source, "unimarc") == {
        "issn": ["0142-6702"],
        "issn-l": ["2054-362X"],
        "isbn": ["9780553210187"],
        "ppn": ["037461419"],
        "ark": ["ark:/12148/cb45217074z"],
        "frbnf": ["FRBNF34444986"],
    }


def test_marc21_and_the_sudoc_keep_identifiers_in_their_own_places():
    found = identifiers(
        book("marc21", "023 0#$a0142-6702", "023 1#$a2054-362X", "035 ##$a(PPN)037461419"), "marc21"
    )
    assert (found["issn-l"], found["ppn"]) == (["0142-6702"], ["037461419"])
    found = identifiers(book("sudoc", "003 037461419", "010 ##$A978-0-553-21018-7"), "sudoc")
    assert (found["isbn"], found["ppn"]) == (["9780553210187"], ["037461419"])


def test_a_bare_number_is_a_ppn_only_in_a_record_from_abes():
    assert identifiers(book("unimarc", "001 037461419"), "unimarc")["ppn"] == []
    assert identifiers(book("unimarc", "001 037461419", "801 #3$bAbes"), "unimarc")["ppn"] == ["037461419"]


@pytest.mark.parametrize(
    ("format", "line", "place"),
    [
        ("marc21", "020 ##$a0553210182", "020$a"),
        ("marc21", "022 ##$a0142-6703", "022$a"),
        ("marc21", "776 08$tHarbours$x0142-6703", "776$x"),
        ("unimarc", "011 ##$f0142-6703", "011$f"),
        ("unimarc", "225 2#$aPorts$x0142-6703", "225$x"),
        ("unimarc", "003 https://www.sudoc.fr/037461418", "003"),
        ("unimarc", "033 ##$ahttp://catalogue.bnf.fr/ark:/12148/cb328020929", "033$a"),
        ("unimarc", "035 ##$aFRBNF344449860000009", "035$a"),
        ("unimarc", "930 ##$5301892102:248398831$b301892102", "930$5"),
        ("sudoc", "010 ##$A978-0-553-21018-8", "010$A"),
        ("sudoc", "700 #1$3086100107Aubinais, Marie$4070", "700$3"),
        ("sudoc", "A99 248398831", "A99"),
    ],
)
def test_a_check_character_must_match(format, line, place):
    assert faults(format, line) == [f"wrong-check-character {place}"]
    assert corrected(format, line) == [line]


def test_a_number_recorded_as_wrong_is_not_checked():
    assert faults("marc21", "020 ##$z0553210182", "022 ##$y0142-6703") == []


def test_an_isbn_field_holds_an_isbn():
    assert faults("unimarc", "010 ##$abroché") == ["malformed-identifier 010$a"]


def test_an_issn_takes_its_hyphen_and_a_capital_x_but_loses_no_words():
    assert corrected("unimarc", "011 ##$aISSN 2054362x") == ["011 ##$a2054-362X"]
    assert corrected("unimarc", "011 ##$a01426702 (imprimé)") == ["011 ##$a01426702 (imprimé)"]
    assert faults("marc21", "490 0#$aHarbours,$x0142-6702 ;$v3") == []


def duplicates(*records):
    entries = [entry("unimarc", valid_book("unimarc", *lines), n) for n, lines in enumerate(records, 1)]
    with Validator() as validator:
        for item in entries:
            validator.check(item)
    return [(f.record, f.code, f.value, f.detail) for item in entries for f in item.findings]


def test_an_issn_belongs_to_one_serial():
    first, second = (SERIAL, "001 a", "011 ##$a0142-6702"), (SERIAL, "001 b", "011 ##$a0142-6702")
    assert duplicates(first, ["001 c"], second) == [(3, "duplicate-identifier", "0142-6702", "1 (a)")]


def test_two_media_share_an_issn_l():
    assert duplicates(["001 a", "011 ##$f0142-6702"], ["001 b", "011 ##$f0142-6702"]) == []


def test_an_isbn_in_two_lengths_is_a_possible_duplicate():
    found = duplicates(["001 a", "010 ##$a0553210181"], ["001 b", "010 ##$a978-0-553-21018-7"])
    assert found == [(2, "shared-identifier", "9780553210187", "1 (a)")]


def test_a_record_entered_twice_is_one_finding():
    lines = ["001 a", "010 ##$a0553210181", "010 ##$a9780553210187"]
    assert duplicates(lines, lines) == [(2, "duplicate-identifier", "a, 9780553210187", "1 (a)")]


@pytest.mark.parametrize("display", ["20e siècle", "1939-1945", "1984"])
def test_the_display_text_of_a_sudoc_link_may_start_with_a_digit(display):
    assert faults("sudoc", f"606 ##$302724640X{display}$2rameau") == []
    assert faults("sudoc", f"606 ##$3027246401{display}$2rameau") == ["wrong-check-character 606$3"]


def test_a_ppn_with_a_digit_too_many_is_malformed():
    assert faults("sudoc", "606 ##$30272464011$2rameau") == ["malformed-identifier 606$3"]
