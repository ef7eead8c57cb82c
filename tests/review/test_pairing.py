import pytest

from crosswalk.records.record import Entry
from crosswalk.review.diff.job import Diff
from tests.support import book, entry


def side(*records, format="unimarc"):
    return [entry(format, book(format, *lines), position) for position, lines in enumerate(records, 1)]


def positions(pairs):
    return [tuple(item and item.position for item in (pair.left, pair.right)) for pair in pairs]


def codes(pairs):
    return [finding.code for pair in pairs for finding in pair.findings]


@pytest.mark.parametrize(
    ("key", "left", "right"),
    [
        ("isbn", "010 ##$a2-07-036002-4", "010 ##$a9782070360024"),
        ("issn", "011 ##$a0221-136X", "011 ##$a0221136x"),
        ("ppn", "003 http://www.sudoc.fr/037596225", "035 ##$a(PPN)037596225"),
        ("ark", "003 http://catalogue.bnf.fr/ark:/12148/cb45217074z", "033 ##$aark:/12148/cb45217074z"),
    ],
)
def test_a_standard_number_pairs_records_however_it_is_written(key, left, right):
    lefts, rights = side(["001 a", left]), side(["001 b"], ["001 c", right])
    assert positions(Diff(key).between(lefts, rights)) == [(1, 2), (None, 1)]
    unchosen = Diff()
    assert positions(unchosen.between(lefts, rights)) == [(1, 2), (None, 1)]
    assert unchosen.key == key


def test_a_standard_number_is_not_tried_while_the_files_share_a_record_number():
    isbn = "010 ##$a9782070360024"
    pairs = Diff().between(side(["001 a"], ["001 b", isbn]), side(["001 a"], ["001 c", isbn]))
    assert positions(pairs) == [(1, 1), (2, None), (None, 2)]


def test_any_of_a_books_isbns_pairs_it():
    left = side(["001 a", "010 ##$a9782070360024", "010 ##$a9780553210187"])
    pairs = list(Diff("isbn").between(left, side(["001 b", "010 ##$a0553210181"])))
    assert (positions(pairs), codes(pairs)) == ([(1, 1)], [])


def test_a_cancelled_isbn_pairs_nothing():
    pairs = list(Diff("isbn").between(side(["010 ##$z9782070360024"]), side(["010 ##$a9782070360024"])))
    assert (positions(pairs), codes(pairs)) == ([(1, None), (None, 1)], ["missing-key"])


def test_records_with_one_key_are_paired_by_content_and_never_in_silence():
    ports, honey = "200 1#$aPorts de la Loire", "200 1#$aMiel des Vosges"
    pairs = list(
        Diff().between(side([ports], [honey]), side([honey, "300 ##$aIndex"], [ports, "300 ##$aPlans"]))
    )
    assert positions(pairs) == [(1, 2), (2, 1)]
    assert codes(pairs) == ["duplicate-key"] * 4


def test_of_two_records_with_one_key_the_other_is_left_alone():
    pairs = list(Diff().between(side(["200 1#$aMiel"], ["200 1#$aPorts"]), side(["200 1#$aPorts"])))
    assert [pair.outcome for pair in pairs] == ["diff-left-only", "diff-identical"]
    assert codes(pairs) == ["duplicate-key"] * 2


def test_records_without_the_key_are_paired_only_with_their_like():
    lefts, rights = side(["001 a"], ["001 b"]), side(["001 c"], ["001 a", "005 20240101120000.0"])
    assert positions(Diff("issn").between(lefts, rights)) == [(1, 2), (2, None), (None, 1)]


def test_an_unreadable_record_keeps_its_place_and_is_not_called_identical():
    broken = Entry(None, "unimarc", "test", 1, rejected=True, raw=b"00042")
    diff = Diff("position")
    pairs = list(diff.between([broken, side([], ["001 b"])[1]], side(["001 a"], ["001 b"])))
    assert [pair.outcome for pair in pairs] == ["diff-not-compared", "diff-identical", "diff-right-only"]
    assert diff.found_differences


def test_the_same_unreadable_bytes_on_both_sides_are_no_difference():
    diff, broken = Diff(), Entry(None, "unimarc", "test", 1, rejected=True, raw=b"00042")
    assert positions(diff.between([broken], [broken])) == [(1, 1)]
    assert not diff.found_differences
