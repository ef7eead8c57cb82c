"""200 and 245."""

from tests.support import assert_becomes, assert_reversible, converted, found, shown


def test_marks_are_written_for_marc21_and_removed_for_unimarc():
    assert_reversible(
        "200 1#$a{The }tides$ea guide$ewith tables$fAnn Roe$gmaps by Kim Doe",
        "245 04$aThe tides :$ba guide : with tables /$cAnn Roe ; maps by Kim Doe.",
    )


def test_an_initial_keeps_its_stop():
    assert_reversible("200 1#$aTides$fAnn Roe, M.D.", "245 00$aTides /$cAnn Roe, M.D.")


def test_the_name_of_a_part_follows_its_number_after_a_comma():
    assert_reversible("200 1#$aTides$hPart B$iNeaps$iTables", "245 00$aTides.$nPart B,$pNeaps.$pTables.")


def test_the_designation_follows_the_parts_and_carries_the_next_mark():
    assert_becomes(
        "unimarc",
        "marc21",
        "200 1#$aMarées$bTexte imprimé$h2$eguide",
        "245 00$aMarées.$n2$h[Texte imprimé] :$bguide.",
    )


def test_the_mark_after_the_designation_says_what_follows():
    assert_reversible(
        "200 1#$aTides$bmicroform$dMarées$eguide", "245 00$aTides$h[microform] =$bMarées : guide."
    )


def test_a_parallel_title_has_only_one_equals_sign():
    assert_becomes(
        "unimarc", "marc21", "200 1#$aMarées$d= Tides$d= Gezeiten", "245 00$aMarées =$bTides = Gezeiten."
    )


def test_an_equals_sign_may_open_the_subfield():
    assert_becomes("marc21", "unimarc", "245 00$aTides$b= Marées", "200 1#$aTides$dMarées")


def test_a_parallel_title_may_follow_the_responsibility():
    assert_reversible(
        "200 1#$aTides$fPort Office$dMarées$fBureau du port",
        "245 00$aTides /$cPort Office = Marées / Bureau du port.",
    )


def test_a_parallel_responsibility_keeps_its_equals_sign():
    assert_reversible(
        "200 1#$aTides$dMarées$fPort Office$f= Bureau du port",
        "245 00$aTides =$bMarées /$cPort Office = Bureau du port.",
    )


def test_works_by_one_author_are_parted_by_semicolons():
    assert_reversible(
        "200 1#$aEbb$aFlow$aSlack water$fAnn Roe", "245 00$aEbb ;$bFlow ; Slack water /$cAnn Roe."
    )


def test_a_semicolon_before_isbd_leads_to_a_subtitle():
    assert_becomes("marc21", "unimarc", "245 00$aEbb;$ba romance.", "200 1#$aEbb$ea romance")


def test_a_work_by_another_author_stays_in_the_responsibility():
    assert_reversible(
        "200 1#$aEbb$fAnn B. Roe$cFlow$epoems$fKim Doe$gnotes by Lee Poe",
        "245 00$aEbb /$cAnn B. Roe. Flow : poems / Kim Doe ; notes by Lee Poe.",
    )


def test_a_semicolon_in_brackets_parts_nothing():
    assert_reversible("200 1#$aEbb$f[Ann Roe ; Kim Doe]", "245 00$aEbb /$c[Ann Roe ; Kim Doe].")


def test_a_part_that_trails_the_responsibility_keeps_its_code():
    assert_becomes(
        "unimarc",
        "marc21",
        "200 1#$aLes phares$fNob$h2$v2$iAr-Men",
        "245 00$aLes phares.$n2,$pAr-Men /$cNob.",
    )


def test_a_part_with_its_own_responsibility_stays_in_place():
    assert_becomes(
        "unimarc",
        "marc21",
        "200 1#$aPhares$fNob$h2$iAr-Men$fLuc Roy",
        "245 00$aPhares /$cNob. 2, Ar-Men / Luc Roy.",
    )


def test_a_subtitle_of_a_part_follows_it_once_b_is_taken():
    assert_reversible("200 1#$aTides$ea guide$iNeaps$etables", "245 00$aTides :$ba guide.$pNeaps : tables.")


def test_marks_typed_in_unimarc_are_not_doubled():
    assert_becomes(
        "unimarc", "marc21", "200 1#$aMarées =$dTides$e: guide", "245 00$aMarées =$bTides : guide."
    )


def test_a_title_under_a_name_has_an_added_entry():
    assert_becomes("unimarc", "marc21", ["200 1#$aMarées", "700 #1$aRoy$bLuc"], "245 10$aMarées.")


def test_a_title_under_a_uniform_title_has_an_added_entry():
    assert_becomes("unimarc", "marc21", ["200 1#$aRoland", "500 11$aChanson de Roland"], "245 10$aRoland.")


def test_an_insignificant_title_has_no_added_entry():
    assert_becomes("unimarc", "marc21", ["200 0#$aPoèmes", "700 #1$aRoy$bLuc"], "245 00$aPoèmes.")


def test_a_title_with_no_added_entry_under_a_name_is_insignificant():
    assert_becomes("marc21", "unimarc", ["100 1#$aRoe, Ann.", "245 00$aPoems."], "200 0#$aPoems")


def test_a_stray_count_is_trusted_when_it_counts_an_article():
    assert_becomes("unimarc", "marc21", "200 12$aL'estran", "245 02$aL'estran.")


def test_a_stray_count_of_another_word_is_ignored():
    assert_becomes("unimarc", "marc21", "200 14$aMer du Nord", "245 00$aMer du Nord.")


def test_the_form_of_an_untitled_collection_is_its_title():
    assert_becomes(
        "marc21",
        "unimarc",
        "245 00$kPapers,$f1900-1950$g(1920-1930).",
        "200 1#$aPapers$j1900-1950$k1920-1930",
    )


def test_without_punctuation_a_parallel_title_is_still_told_from_a_subtitle():
    result = converted("unimarc", "marc21", "200 1#$aMarées$dTides$fLuc Roy$gAnn Roe", punctuation=False)
    assert shown(result.record, "245") == ["245 00$aMarées$b= Tides$cLuc Roy ; Ann Roe"]


def test_the_language_of_a_parallel_title_is_reported():
    result = converted("unimarc", "marc21", "200 1#$aMarées$dTides$zeng")
    assert [finding.value for finding in found(result, "title-language-dropped")] == ["eng"]
