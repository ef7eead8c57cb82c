"""Edition, extent, numbering and the material specific areas."""

from tests.support import assert_becomes, assert_reversible, converted, found, shown


def test_an_edition_has_its_responsibility_in_b():
    assert_reversible(
        "205 ##$a2nd ed.$frevised by Ann Roe$gmaps by Kim Doe",
        "250 ##$a2nd ed. /$brevised by Ann Roe ; maps by Kim Doe.",
    )


def test_a_parallel_edition_follows_an_equals_sign():
    assert_reversible(
        "205 ##$aSecond edition$dDeuxième édition", "250 ##$aSecond edition =$bDeuxième édition."
    )


def test_an_issue_statement_stays_with_its_edition():
    assert_becomes("unimarc", "marc21", "205 ##$a2e éd.$b3e tirage", "250 ##$a2e éd., 3e tirage.")


def test_all_accompanying_material_shares_one_subfield():
    assert_reversible(
        "215 ##$a93 p.$cill.$d18 cm$e1 map$e1 disc", "300 ##$a93 p. :$bill. ;$c18 cm +$e1 map + 1 disc"
    )


def test_a_unit_follows_its_number():
    assert_becomes("marc21", "unimarc", "300 ##$a12$fboxes$3letters", "215 ##$a12 boxes (letters)")


def test_coordinates_stand_in_parentheses():
    assert_reversible(
        "206 0#$bScale 1:25,000$cconic proj.$dW 5°--W 4°/N 49°--N 48°",
        "255 ##$aScale 1:25,000 ;$bconic proj.$c(W 5°--W 4°/N 49°--N 48°).",
    )


def test_unstructured_mathematical_data_stays_whole():
    assert_reversible(
        "206 ##$aScale 1:25,000 ; conic projection", "255 ##$aScale 1:25,000 ; conic projection."
    )


def test_each_sequence_of_numbering_has_its_own_362():
    assert_reversible(
        "207 #0$aNo. 1 (1980)-no. 9 (1984)$aNew ser., no. 1 (1985)-",
        ["362 0#$aNo. 1 (1980)-no. 9 (1984)", "362 0#$aNew ser., no. 1 (1985)-"],
    )


def test_one_numbering_note_makes_207_unformatted():
    assert_becomes(
        "marc21", "unimarc", ["362 0#$aNo. 1-", "362 1#$aCeased in 1990."], "207 #1$aNo. 1-$aCeased in 1990"
    )


def test_a_musical_presentation_keeps_its_parallel():
    assert_reversible("208 ##$aScore$dPartitur", "254 ##$aScore = Partitur.")


def test_an_unknown_month_is_hyphens_or_blanks():
    assert_reversible("211 ##$a2027    ", "263 ##$a2027--")


def test_an_old_projected_date_gains_its_century():
    assert_becomes("marc21", "unimarc", "263 ##$a9806", "211 ##$a199806  ")


def test_an_obsolete_imprint_of_a_recording_is_an_imprint():
    assert_becomes(
        "marc21", "unimarc", "262 ##$aHull,$bEbb Records,$c1967.", "210 ##$aHull$cEbb Records$d1967"
    )


def test_file_characteristics_change_codes():
    assert_reversible("231 ##$atext file$bPDF$e2 MB$2rda", "347 ##$atext file$bPDF$c2 MB$2rda")


def test_the_day_of_a_projected_date_is_reported():
    result = converted("unimarc", "marc21", "211 ##$a20270614")
    assert shown(result.record, "263") == ["263 ##$a202706"]
    assert [finding.value for finding in found(result, "projected-day-dropped")] == ["20270614"]
