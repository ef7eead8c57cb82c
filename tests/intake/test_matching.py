"""Which record of the catalogue an incoming one is about."""

import pytest

from tests.intake.files import (
    ARK,
    FRBNF,
    ISBN,
    ISBN_10,
    ISSN,
    OTHER_ARK,
    OTHER_FRBNF,
    OTHER_ISBN,
    OTHER_ISSN,
    OTHER_PPN,
    PPN,
    serial,
)
from tests.support import book

KEY_TITLE = "530 1#$aPorts$b(Brest)"
SPELLINGS = {
    "an ISSN without its hyphen": (f"011 ##$a{ISSN}", "011 ##$a99901013"),
    "an ISSN with a label": (f"011 ##$a{ISSN}", "011 ##$aISSN 9990 1013 (papier)"),
    "an ISSN with a small x": ("011 ##$a9990-103X", "011 ##$a9990-103x"),
    "an ISBN-13 and its ISBN-10": (f"010 ##$a{ISBN}", f"010 ##$a{ISBN_10}"),
    "a PPN as an address and with a label": (f"003 https://www.sudoc.fr/{PPN}", f"035 ##$a(PPN){PPN}"),
    "a PPN as the record's bare number": (f"003 https://www.sudoc.fr/{PPN}", f"001 {PPN}"),
    "an ARK bare and as an address": (f"003 http://catalogue.bnf.fr/{ARK}", f"033 ##$a{ARK}"),
    "an FRBNF number long and short": (f"001 {FRBNF}", "035 ##$aFRBNF99000101"),
    "an FRBNF number and its ARK": (f"001 {FRBNF}", f"033 ##$ahttps://catalogue.bnf.fr/{ARK}"),
}
CONFLICTS = {
    "PPN": (f"003 https://www.sudoc.fr/{PPN}", f"003 https://www.sudoc.fr/{OTHER_PPN}"),
    "ARK": (f"001 {FRBNF}", f"033 ##$a{OTHER_ARK}"),
    "ISBN": (f"010 ##$a{ISBN}", f"010 ##$a{OTHER_ISBN}"),
}


@pytest.mark.parametrize(("incoming", "own"), SPELLINGS.values(), ids=SPELLINGS)
def test_records_match_on(take, incoming, own):
    result = take([serial(incoming, KEY_TITLE, without=["011"])], [serial(own, without=["011"])])
    assert (len(result.records), result.fields("530")) == (1, [KEY_TITLE])


@pytest.mark.parametrize(("incoming", "own"), CONFLICTS.values(), ids=CONFLICTS)
def test_the_same_issn_does_not_merge_records_with_another(take, incoming, own):
    result = take([serial(incoming, KEY_TITLE)], [serial(own)])
    assert (result.records, result.codes) == ([serial(own)], ["held-conflict"])


def test_a_conflict_is_for_review_and_shows_both_sides(take):
    address = f"003 https://www.sudoc.fr/{PPN}"
    [finding] = take([serial(address)], [serial(address, f"011 ##$a{OTHER_ISSN}")]).found("held-conflict")
    assert finding["severity"] == "review"
    assert ISSN in finding["message"] and OTHER_ISSN in finding["value"]


def test_several_candidates_are_all_left_alone_and_shown(take):
    catalogue = [serial("001 one"), book("unimarc"), serial("001 two")]
    result = take([serial(KEY_TITLE)], catalogue)
    [finding] = result.found("held-candidates")
    assert result.records == catalogue
    assert "catalogue.txt:1 (one) Ports" in finding["value"] and "catalogue.txt:3 (two)" in finding["value"]


def test_two_identifiers_that_lead_to_two_records_do_not_merge(take):
    catalogue = [serial("001 one"), serial("001 two", f"033 ##$a{ARK}", without=["011"])]
    assert take([serial(f"001 {FRBNF}")], catalogue).codes == ["held-candidates"]


def test_an_issn_l_alone_never_merges(take):
    own = serial(f"011 ##$a{ISSN}$f{ISSN}")
    result = take([serial("001 online", f"011 ##$a{OTHER_ISSN}$f{ISSN}")], [own])
    assert (result.records[0], len(result.records), result.codes) == (own, 2, ["other-medium", "new"])


def test_a_title_alone_never_merges_but_is_pointed_out(take):
    own = serial(without=["011"])
    result = take([serial("001 new")], [own])
    assert (result.records[0], len(result.records), result.codes) == (own, 2, ["same-title", "new"])


def test_a_local_number_that_equals_a_ppn_by_chance_does_not_match(take):
    own = serial(f"001 {PPN}", "200 1#$aMarais salants", without=["011"])
    assert take([serial(f"003 https://www.sudoc.fr/{PPN}")], [own]).codes == ["new"]


def test_a_match_with_another_title_is_for_review(take):
    result = take([serial("200 1#$aMarais salants", "802 ##$a07")], [serial()])
    assert (result.fields("200", "802"), result.codes[-1]) == (
        ["200 1#$aPorts", "802 ##$a07"],
        "titles-differ",
    )


@pytest.mark.parametrize("issn", ["9990-1014", "0000-0000"])
def test_a_wrong_or_dummy_number_matches_nothing(take, issn):
    assert take([serial(f"011 ##$a{issn}")], [serial(f"011 ##$a{issn}")]).codes == ["held-no-identifier"]


def test_a_book_does_not_answer_to_the_issn_of_its_series(take):
    volumes = [
        book("unimarc", f"010 ##$a{ISBN}", f"011 ##$a{ISSN}"),
        book("unimarc", f"011 ##$a{ISSN}", "200 1#$aQuais"),
    ]
    result = take([serial(KEY_TITLE)], [*volumes, serial()])
    assert (result.records[:2], result.fields("530", record=2)) == (volumes, [KEY_TITLE])
    assert take([serial(KEY_TITLE)], volumes).codes == ["held-other-level"]


def test_a_cancelled_issn_in_the_catalogue_holds_the_record_that_replaces_it(take):
    assert take([serial(f"011 ##$a{OTHER_ISSN}$y{ISSN}")], [serial()]).codes == ["held-former-identifier"]


def test_a_record_deleted_at_the_source_deletes_nothing(take):
    result = take([serial("LDR 00000das0#2200000###450#")], [serial()])
    assert (result.records, result.codes) == ([serial()], ["held-deleted"])


def test_an_authority_record_is_not_taken_in(take):
    authority = book(
        "unimarc", "LDR 00000nx##a2200000###450#", "100 ##$a20210304afrey50      ba0", "200 #1$aRoy$bAnne"
    )
    assert take([authority], [serial()]).codes == ["held-not-bibliographic"]


def test_a_record_received_twice_is_added_once(take):
    result = take([serial(), serial()], [book("unimarc", "001 own", "200 1#$aQuais")])
    assert (len(result.records), result.codes) == (2, ["repeated", "new"])


@pytest.mark.parametrize(
    ("stamps", "winner"), [(("2024", "2021"), "A"), (("2021", "2024"), "B"), (("2024", "2024"), "B")]
)
def test_of_two_versions_the_later_counts(take, stamps, winner):
    versions = [
        serial(f"005 {year}0101000000.0", f"531 ##$a{name}") for year, name in zip(stamps, "AB", strict=True)
    ]
    result = take(versions, [serial()])
    assert (result.fields("531"), len(result.found("held-superseded"))) == ([f"531 ##$a{winner}"], 1)


def test_two_different_records_for_one_of_the_catalogue_are_both_held(take):
    result = take([serial(f"001 {FRBNF}"), serial(f"001 {OTHER_FRBNF}")], [serial()], source="bnf")
    assert (result.records, result.codes) == ([serial()], ["held-rivals"] * 2)


def test_two_new_records_in_conflict_are_both_held(take):
    result = take([serial(f"001 {FRBNF}"), serial(f"001 {OTHER_FRBNF}")], [book("unimarc")], source="bnf")
    assert result.codes == ["held-incoming-conflict"] * 2


def test_two_sources_of_one_new_title_make_one_record(take):
    result = take([serial(f"001 {ISSN}", "003 ISSN"), serial(f"001 {FRBNF}")], [book("unimarc")], source=None)
    assert len(result.records) == 2
    assert ARK in result.fields("033", record=1)[0]


def test_a_new_record_whose_number_is_in_use_is_pointed_out(take):
    [finding] = take([serial("001 42")], [book("unimarc", "001 42")]).found("number-taken")
    assert finding["value"] == "42"
