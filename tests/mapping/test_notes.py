"""Notes that are text in both formats."""

from tests.support import assert_becomes, assert_reversible, converted, found, shown


def test_notes_that_both_formats_have_keep_their_kind():
    assert_reversible(
        [
            "300 ##$aErrata inserted",
            "302 ##$aIn Welsh",
            "311 ##$aContinues Ebb",
            "320 ##$aBibliography",
            "322 ##$aMusic, Ann Roe",
            "323 ##$aKim Doe, narrator",
            "330 ##$aA guide",
            "332 ##$aPort papers",
            "333 ##$aAdults",
            "336 ##$aText",
            "337 ##$aWeb browser",
        ],
        [
            "500 ##$aErrata inserted.",
            "504 ##$aBibliography.",
            "508 ##$aMusic, Ann Roe.",
            "511 0#$aKim Doe, narrator.",
            "516 ##$aText.",
            "520 ##$aA guide.",
            "521 ##$aAdults.",
            "524 ##$aPort papers.",
            "538 ##$aWeb browser.",
            "546 ##$aIn Welsh.",
            "580 ##$aContinues Ebb.",
        ],
    )


def test_a_summary_of_several_sentences_keeps_its_final_stop():
    assert_reversible("330 ##$aThe tide turns. Boats leave.", "520 ##$aThe tide turns. Boats leave.")


def test_a_note_that_names_an_institution_is_about_its_copy():
    assert_reversible("316 ##$aSigned$5XX-1", "500 ##$aSigned.$5XX-1")


def test_in_a_serial_notes_are_on_issuing_bodies_and_numbering():
    assert_becomes(
        "unimarc",
        "marc21",
        ["LDR 00000nas0#2200000###450#", "314 ##$aOrgane du port", "315 ##$aSuspendu en 1940"],
        ["515 ##$aSuspendu en 1940.", "550 ##$aOrgane du port."],
    )


def test_in_a_book_the_same_notes_are_general():
    assert_becomes(
        "unimarc",
        "marc21",
        ["314 ##$aAttribué à Roy", "315 ##$aLevé en 1774"],
        ["500 ##$aAttribué à Roy.", "500 ##$aLevé en 1774."],
    )


def test_the_french_agencies_wording_names_the_note():
    assert_becomes(
        "marc21",
        "unimarc",
        ["500 ##$aAutre forme de titre : Flux.", "500 ##$aAutre tirage : 2004."],
        ["305 ##$aAutre tirage : 2004", "312 ##$aAutre forme de titre : Flux"],
    )


def test_the_source_of_description_is_told_from_a_cataloguers_note():
    assert_reversible(
        ["303 ##$aDescription based on no. 4", "830 ##$aDo not merge"],
        ["588 ##$aDescription based on no. 4.", "588 ##$aDo not merge."],
    )


def test_a_display_constant_is_written_out():
    assert_reversible(
        ["303 ##$aLatest issue consulted: 2012", "323 ##$aCast: Ann Roe", "330 ##$aReview: Fine"],
        ["511 1#$aAnn Roe.", "520 1#$aFine.", "588 1#$a2012."],
    )


def test_a_note_that_unimarc_lacks_is_labelled():
    assert_reversible(
        "300 ##$aType of report: Final ; Period covered: 1979-1980", "513 ##$aFinal$b1979-1980."
    )


def test_a_label_is_french_in_a_french_record():
    assert_becomes(
        "marc21",
        "unimarc",
        ["040 ##$aXX-1$bfre", "522 ##$aBretagne."],
        "313 ##$aCouverture géographique : Bretagne",
    )


def test_a_french_label_is_known_too():
    assert_becomes("unimarc", "marc21", "313 ##$aCouverture géographique : Bretagne", "522 ##$aBretagne.")


def test_a_label_counts_only_in_its_own_note():
    assert_becomes("unimarc", "marc21", "330 ##$aExpositions : un bilan", "520 ##$aExpositions : un bilan.")


def test_materials_specified_follow_the_text_and_return_to_the_front():
    assert_reversible("300 ##$aWater damage ; torn ; Applies to: v. 2", "500 ##$3v. 2$aWater damage ; torn.")


def test_access_and_use_share_one_field():
    assert_reversible(
        ["371 0#$aClosed$dstaff", "371 1#$8Maps$aNo copying"],
        ["506 ##$aClosed;$dstaff.", "540 ##$3Maps$aNo copying."],
    )


def test_an_address_takes_no_stop():
    assert_reversible(
        "371 1#$aCopyright status: Public domain ; URI: https://example.org/pd/",
        "542 ##$lPublic domain.$uhttps://example.org/pd/",
    )


def test_the_latest_frequency_is_the_current_one():
    assert_reversible(
        ["326 ##$aAnnual$b1990-", "326 ##$aMonthly$b1980-1989"],
        ["310 ##$aAnnual,$b1990-", "321 ##$aMonthly,$b1980-1989"],
    )


def test_a_ceased_serial_has_its_last_frequency_in_310():
    assert_becomes(
        "unimarc",
        "marc21",
        ["326 ##$aMensuel$b1980-1989", "326 ##$aAnnuel$b1990-1999"],
        ["310 ##$aAnnuel,$b1990-1999", "321 ##$aMensuel,$b1980-1989"],
    )


def test_an_undated_former_frequency_is_labelled():
    assert_reversible(
        ["326 ##$aAnnual$b1990-", "326 ##$aFormer frequency: Monthly"],
        ["310 ##$aAnnual,$b1990-", "321 ##$aMonthly"],
    )


def test_a_private_note_never_becomes_a_public_one():
    result = converted("marc21", "unimarc", "541 0#$aAnn Roe$h500 euros", "583 0#$aappraised")
    assert shown(result.record, "300", "317", "318") == []
    assert {"541", "583"} <= {finding.source for finding in found(result, "kept-in-886")}


def test_a_note_on_access_or_use_that_does_not_say_which_is_for_review():
    result = converted("unimarc", "marc21", "371 ##$aSur demande")
    assert shown(result.record, "506") == ["506 ##$aSur demande."]
    assert found(result, "doubtful-mapping")


def test_the_terms_of_access_to_one_copy_stay_with_that_copy():
    assert_reversible("319 ##$aSur place$5693880001:221162259", "506 ##$aSur place.$5693880001:221162259")


def test_a_price_paid_is_made_public_only_if_the_note_says_that_it_is():
    assert shown(converted("marc21", "unimarc", "541 ##$aAnne Roy$h40 EUR").record, "317") == []
    assert shown(converted("marc21", "unimarc", "541 1#$aAnne Roy$h40 EUR").record, "317") != []


def test_a_code_is_reported_and_left_out_of_a_note():
    result = converted("marc21", "unimarc", "385 ##$aChildren$bdg01")
    assert shown(result.record, "333") == ["333 ##$aAudience characteristics: Children"]
    assert [finding.value for finding in found(result, "subfield-dropped")] == ["dg01"]


def test_a_note_on_coded_information_is_a_language_note_only_if_it_speaks_of_language():
    given = ["302 ##$aLa périodicité varie", "302 ##$aEn breton"]
    assert_becomes("unimarc", "marc21", given, ["500 ##$aLa périodicité varie.", "546 ##$aEn breton."])
