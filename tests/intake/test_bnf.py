"""The links that a BnF record brings."""

from datetime import date

import pytest

from tests.intake.files import ARK, FRBNF, ISBN, serial
from tests.support import book

ADDRESS = f"https://catalogue.bnf.fr/{ARK}"
GALLICA = f"856 4#$uhttps://gallica.bnf.fr/{ARK}/date"
SERIES = "110 ##$aby     0uu0"


def link():
    return f"033 ##$a{ADDRESS}$2BNF$d{date.today():%Y%m%d}"


def from_bnf(*lines):
    return serial(f"001 {FRBNF}", f"003 http://catalogue.bnf.fr/{ARK}", *lines)


@pytest.mark.parametrize("format", ["unimarc", "sudoc"])
def test_the_ark_and_gallica_links_come_and_nothing_else(take, format):
    incoming = from_bnf(
        "210 ##$aBrest", "530 0#$aPorts", GALLICA, "856 4#$uhttps://example.org/", "930 ##$a8-JO-1"
    )
    result = take([incoming], [serial(format=format)], source=None, format=format, incoming_format="unimarc")
    assert result.records == [serial(link(), GALLICA, format=format)]


def test_a_marc21_record_takes_the_ark_in_024(take):
    result = take(
        [from_bnf(GALLICA)],
        [serial(format="marc21")],
        source=None,
        format="marc21",
        incoming_format="unimarc",
    )
    assert [field.first("a") or field.first("u") for field in result.records[0].tagged("024", "856")] == [
        ADDRESS,
        GALLICA[8:],
    ]


def test_the_ark_is_worked_out_from_the_frbnf_number(take):
    assert take([serial(f"001 {FRBNF}")], [serial()], source=None).fields("033") == [link()]


def test_a_link_made_on_another_day_keeps_its_date(take):
    own = serial(
        "005 20191202000000.0",
        f"033 ##$ahttp://catalogue.bnf.fr/{ARK}$2BNF$d20191202",
        GALLICA.replace("https", "http"),
    )
    result = take([from_bnf(GALLICA)], [own], source=None)
    assert (result.records, result.codes) == ([own], ["unchanged"])


def test_a_gallica_link_in_the_reproduction_note_becomes_856(take):
    assert take([from_bnf("325 1#$aNumérisé" + GALLICA[6:])], [serial()], source=None).fields("856") == [
        GALLICA
    ]


@pytest.mark.parametrize(
    ("incoming", "own"), [([SERIES], []), ([], [SERIES]), ([], ["LDR 00000nad0#2200000###450#"])]
)
def test_a_monographic_series_is_not_linked(take, incoming, own):
    result = take([from_bnf(GALLICA, *incoming)], [serial(*own)], source=None)
    assert (result.records, result.codes) == ([serial(*own)], ["unchanged", "series-not-linked"])


def test_a_book_is_linked_by_its_isbn(take):
    incoming = book("unimarc", f"001 {FRBNF}", f"010 ##$a{ISBN}")
    assert take([incoming], [book("unimarc", f"010 ##$a{ISBN}")], source=None).fields("033") == [link()]


@pytest.mark.parametrize("format", ["unimarc", "sudoc"])
def test_a_new_record_is_linked_once_and_comes_without_the_bnfs_copies(take, format):
    incoming = from_bnf("316 ##$5FR-751131010:1$aRelié", "930 ##$5FR-751131010:1$a8-JO-1")
    result = take([incoming], [book(format)], source=None, format=format, incoming_format="unimarc")
    assert result.fields("033", "316", "930", "E316", "e01", record=1) == [link()]
