"""Variant, former, key and abbreviated titles."""

from tests.support import assert_becomes, assert_reversible


def test_the_second_indicator_names_the_kind_of_title():
    assert_reversible(
        [
            "510 1#$aMarées",
            "512 1#$aEbb$eand flow",
            "513 0#$aFlow",
            "514 1#$aNeaps",
            "515 1#$aSprings",
            "516 1#$aBores",
            "517 1#$aRips",
        ],
        [
            "246 31$aMarées",
            "246 14$aEbb :$band flow",
            "246 05$aFlow",
            "246 16$aNeaps",
            "246 17$aSprings",
            "246 18$aBores",
            "246 3#$aRips",
        ],
    )


def test_display_text_names_the_kinds_that_no_indicator_does():
    assert_reversible(
        ["511 1#$aEbb", "518 1#$aFlow", "532 1|$aTwo tides"],
        [
            "246 1#$iHalf title:$aEbb",
            "246 1#$iTitle in modern spelling:$aFlow",
            "246 1#$iExpanded title:$aTwo tides",
        ],
    )


def test_display_text_is_french_in_a_french_record():
    assert_becomes("unimarc", "marc21", "511 1#$aMarées", "246 1#$iFaux-titre :$aMarées")


def test_other_display_text_stays_before_the_title():
    assert_reversible(
        "517 1#$nAlso known as$aEbb$j1990-$nvaries", "246 1#$iAlso known as:$aEbb,$f1990-$g(varies)"
    )


def test_a_spine_title_with_parts_keeps_them_and_its_kind():
    assert_reversible("517 1#$aTides$h2$iNeaps$nSpine title", "246 18$aTides.$n2,$pNeaps")


def test_a_former_title_keeps_its_dates_and_issn():
    assert_reversible("520 1#$aEbb$j1990-1995$x1234-5679", "247 10$aEbb,$f1990-1995$x1234-5679")


def test_a_translated_title_keeps_its_article_and_language():
    assert_reversible("541 1#$a{The }tides$zeng", "242 14$aThe tides.$yeng")


def test_a_key_title_with_a_qualifier_differs_from_the_title_proper():
    assert_reversible("530 1#$a{The }harbours$b(Hull)", "222 #4$aThe harbours$b(Hull)")


def test_a_key_title_may_be_the_title_proper():
    assert_becomes("marc21", "unimarc", "222 #0$aHarbours", "530 0#$aHarbours")


def test_a_qualifier_gains_parentheses_and_an_abbreviation_its_stop():
    assert_becomes("unimarc", "marc21", "531 ##$aRev. marit.$bBrest", "210 1#$aRev. marit.$b(Brest)")


def test_an_uncontrolled_analytic_is_a_contained_title():
    assert_becomes(
        "marc21", "unimarc", ["740 42$aThe ebb.", "740 0#$aFlow."], ["464 #0$t{The }ebb", "517 1#$aFlow"]
    )
