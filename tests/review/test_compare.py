import unicodedata

import pytest

from crosswalk.errors import CrosswalkError
from crosswalk.review.diff import CompareOptions, compare_records
from crosswalk.review.labels import Labels
from tests.support import book


def differences(left, right, format="unimarc", **options):
    found = compare_records(book(format, *left), book(format, *right), format, CompareOptions(**options))
    return [tuple(difference) for difference in found]


def test_repeated_fields_in_another_order_are_no_change():
    subjects = ["606 ##$aPorts$2rameau", "606 ##$aPhares$2rameau", "606 ##$aPêche$2rameau"]
    assert differences(subjects, subjects[::-1]) == []


def test_an_edited_subject_among_reordered_ones_is_one_change():
    left = ["606 ##$aPorts$xHistoire$2rameau", "606 ##$aPhares$yBretagne$2rameau"]
    right = ["606 ##$aPhares$yBretagne$2rameau", "606 ##$aPorts$xAménagement$2rameau"]
    assert differences(left, right) == [("changed", "606", "x", "Histoire", "Aménagement")]


def test_each_edited_subject_is_held_against_the_one_it_is_most_like():
    left = ["606 ##$aPorts de pêche", "606 ##$aPhares et balises"]
    right = ["606 ##$aPhares et balise", "606 ##$aPorts de peche"]
    assert differences(left, right) == [
        ("changed", "606", "a", "Ports de pêche", "Ports de peche"),
        ("changed", "606", "a", "Phares et balises", "Phares et balise"),
    ]


def test_subjects_that_share_only_their_system_code_are_different_fields():
    kept = "606 ##$aPhares$2rameau"
    assert differences([kept, "606 ##$aPorts$yLoire$2rameau"], [kept, "606 ##$aMiel$xCommerce$2rameau"]) == [
        ("removed", "606", "", "##$aPorts$yLoire$2rameau", ""),
        ("added", "606", "", "", "##$aMiel$xCommerce$2rameau"),
    ]


def test_a_field_entered_twice_differs_from_the_field_entered_once():
    assert differences(["300 ##$aIndex"], ["300 ##$aIndex"] * 2) == [("added", "300", "", "", "##$aIndex")]


def test_indicators_and_subfields_are_compared_one_by_one():
    assert differences(["200 1#$aPorts$eguide"], ["200 0#$aPorts$fA. Roux"]) == [
        ("changed", "200", "ind1", "1", "0"),
        ("removed", "200", "e", "guide", ""),
        ("added", "200", "f", "", "A. Roux"),
    ]


def test_the_order_of_subdivisions_is_part_of_a_heading():
    assert differences(["606 ##$aPorts$xHistoire$yFrance"], ["606 ##$aPorts$yFrance$xHistoire"]) == [
        ("changed", "606", "order", "$aPorts$xHistoire$yFrance", "$aPorts$yFrance$xHistoire")
    ]


def test_a_fixed_position_is_compared_whole_and_named():
    left = book("marc21")
    right = book("marc21", "008 210304s2020####gw############000#0#eng#d")
    [difference] = compare_records(left, right, "marc21")
    assert (difference.place, difference.left, difference.right) == ("008/15-17", "fr#", "gw#")
    assert difference.label(Labels(left, "marc21"), "en").startswith("Place of publication")


def test_coded_subfields_are_compared_by_position():
    changed = ["100 ##$a20210304d2021    k  y0engy50      ba"]
    assert differences([], changed) == [
        ("changed", "100", "a/09-12", "2020", "2021"),
        ("changed", "100", "a/22-24", "fre", "eng"),
    ]


def test_characters_beyond_the_defined_positions_still_count():
    longer = ["008 210304s2020####fr############000#0#eng#dxy"]
    assert differences([], longer, "marc21") == [("changed", "008", "40-41", "", "xy")]


def test_composed_and_decomposed_accents_are_equal():
    title = "200 1#$aÉté à Sète"
    assert differences([title], [unicodedata.normalize("NFD", title)]) == []
    assert len(differences([title], ["200 1#$aEte a Sete"])) == 1


def test_lengths_in_the_leader_and_005_count_only_when_strict():
    saved_again = ["LDR 01234nam0#2200321###450#", "005 20240101120000.0"]
    assert differences([], saved_again) == []
    assert [row[1:3] for row in differences([], saved_again, strict=True)] == [
        ("LDR", "00-04"),
        ("LDR", "12-16"),
        ("005", ""),
    ]


@pytest.mark.parametrize(
    ("place", "line"),
    [
        ("801", "801 #0$aFR"),
        ("9XX", "930 ##$aA 12"),
        ("200$f", "200 1#$aPorts$fA. Roux"),
        ("100$a/0-7", "100 ##$a19990101d2020    k  y0frey50      ba"),
        ("ldr", "LDR 00000cam0#2200000###450#"),
    ],
)
def test_an_ignored_place_hides_its_own_changes_and_no_other(place, line):
    assert differences([], [line])
    assert differences([], [line, "300 ##$aIndex"], ignore=(place,)) == [
        ("added", "300", "", "", "##$aIndex")
    ]


@pytest.mark.parametrize("place", ["35", "title", "008/17-15"])
def test_a_place_that_cannot_be_understood_is_refused(place):
    with pytest.raises(CrosswalkError, match=place):
        CompareOptions(ignore=(place,))


def test_punctuation_and_case_are_overlooked_only_on_request():
    left, punctuated, capitals = ["200 1#$a{Les }ports"], ["200 1#$aLes ports."], ["200 1#$a{LES }PORTS"]
    assert differences(left, punctuated, ignore_case=True)
    assert differences(left, capitals, ignore_punctuation=True)
    assert differences(left, punctuated, ignore_punctuation=True) == []
    assert differences(left, capitals, ignore_case=True) == []


@pytest.mark.parametrize(("left", "right"), [("1.5 m", "15 m"), ("C++", "C"), ("5 %", "5")])
def test_signs_that_carry_meaning_are_not_punctuation(left, right):
    assert differences([f"300 ##$a{left}"], [f"300 ##$a{right}"], ignore_punctuation=True)


def test_a_code_keeps_its_case_and_place_whatever_is_overlooked():
    changed = ["100 ##$a20210304d2020     k y0frey50      ba"]
    assert differences([], changed, ignore_punctuation=True, ignore_case=True)
