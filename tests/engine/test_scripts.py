"""The same data in two scripts."""

import pytest

from tests.support import assert_becomes, converted, found, round_trip, shown


def test_the_latin_field_is_the_main_one_whichever_comes_first():
    assert_becomes(
        "unimarc",
        "marc21",
        ["210 ##$6a07$7fa$aبيروت", "210 ##$6a07$7ba$aBayrūt"],
        ["260 ##$6880-01$aBayrūt.", "880 ##$6260-01/(3/r$aبيروت."],
    )


def test_pairs_that_share_a_number_across_tags_are_numbered_apart():
    lines = ["200 1#$601$7ba$aMir", "200 1#$601$7ca$aМир", "210 ##$601$7ba$aTula", "210 ##$601$7ca$aТула"]
    result = converted("unimarc", "marc21", *lines)
    assert [field.first("6") for field in result.record.tagged("245", "260", "880")] == [
        *("880-01", "880-02", "245-01/(N", "260-02/(N")
    ]


def test_an_880_becomes_a_parallel_field_with_the_script_of_its_text():
    assert_becomes(
        "marc21",
        "unimarc",
        ["264 #1$6880-04$aTōkyō :$bSakura", "880 #1$6264-04/$a東京 :$bさくら"],
        ["214 #0$6a04$7ba$aTōkyō$cSakura", "214 #0$6a04$7da$a東京$cさくら"],
    )


@pytest.mark.parametrize(("language", "script"), [("jpn", "da"), ("kor", "ka"), ("chi", "ea"), ("eng", "ea")])
def test_ideographs_alone_take_their_script_from_the_language(language, script):
    fixed = f"008 210304s2020####xx############000#0#{language}#d"
    assert_becomes("marc21", "unimarc", [fixed, "880 ##$6260-00/$a京都"], f"210 ##$7{script}$a京都")


def test_the_script_agrees_with_the_language_of_a_squeezed_008():
    lines = ["008 210304s2020#ja#000#0#jpn#d", "880 ##$6260-00/$a京都"]
    assert_becomes("marc21", "unimarc", lines, ["101 0#$ajpn", "210 ##$7da$a京都"])


def test_an_unlinked_880_returns_as_one():
    lines = ["260 ##$aAthens.", "880 ##$6260-00/(S$aΑθήνα."]
    assert shown(round_trip("marc21", "unimarc", *lines).record, "260", "880") == lines


def test_a_record_number_in_6_makes_no_pair():
    result = converted("unimarc", "marc21", "210 ##$612$7ba0yba0y$aBrest", "210 1#$612$7ba0yba0y$aLyon")
    assert shown(result.record, "260", "880") == ["260 ##$aBrest.", "260 3#$aLyon."]


def test_a_link_to_a_missing_880_is_reported():
    result = converted("marc21", "unimarc", "260 ##$6880-01$aTula")
    assert shown(result.record, "210") == ["210 ##$aTula"]
    assert found(result, "script-link-broken")[0].value == "880-01"


def test_the_880_of_a_field_with_no_equivalent_returns_with_it():
    lines = ["599 ##$6880-01$aMir", "880 ##$6599-01/(N$aМир"]
    assert shown(round_trip("marc21", "unimarc", *lines).record, "599", "880") == lines


def test_a_script_code_glued_to_the_number_still_makes_a_pair():
    result = converted("marc21", "unimarc", "260 ##$6880-01$aTula", "880 ##$6260-01(N$aТула")
    assert shown(result.record, "210") == ["210 ##$6a01$7ba$aTula", "210 ##$6a01$7ca$aТула"]
