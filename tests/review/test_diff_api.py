import pytest

from crosswalk.api.comparison import diff
from crosswalk.records.pymarc_bridge import to_pymarc
from tests.support import book


def marc(*lines):
    return to_pymarc(book("marc21", *lines), "marc21")


def test_differences_come_as_a_table_with_the_names_of_their_places():
    left = [marc("001 a"), marc("001 b", "250 ##$a1st ed.", "500 ##$aIndex.")]
    right = iter([marc("001 b", "250 ##$a2nd ed."), marc("001 a")])
    assert diff(left, right, ignore="500").to_dict("records") == [
        {
            "id": "b",
            "change": "changed",
            "tag": "250",
            "subfield": "a",
            "left": "1st ed.",
            "right": "2nd ed.",
            "label": "Edition statement",
        }
    ]


def test_no_difference_is_an_empty_table_with_its_columns():
    frame = diff([marc()], [marc()])
    assert (len(frame), list(frame.columns)[:3]) == (0, ["id", "change", "tag"])


def test_two_single_records_are_compared_whatever_their_numbers():
    assert diff(marc("001 a"), marc("001 b"))[["tag", "left", "right"]].values.tolist() == [["001", "a", "b"]]


def test_a_duplicated_key_gives_a_warning():
    with pytest.warns(UserWarning, match="left record 2: The key a is duplicated"):
        diff([marc("001 a"), marc("001 a", "500 ##$aIndex.")], [marc("001 a")])


def test_a_record_that_pymarc_could_not_read_gives_a_warning():
    with pytest.warns(UserWarning, match="right record 2"):
        diff([marc()], [marc(), None])


@pytest.mark.parametrize(
    "arguments", [{}, {"right": [], "key": "ean"}, {"right": [], "round_trip": "unimarc"}]
)
def test_a_call_that_makes_no_sense_is_refused(arguments):
    with pytest.raises(ValueError, match=r"key|right"):
        diff([marc()], **arguments)
