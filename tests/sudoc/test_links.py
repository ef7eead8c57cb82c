import pytest

from tests.support import assert_becomes, converted, found, round_trip, shown

FROM_SUDOC = "003 https://www.sudoc.fr/99000001X"
SERIAL = "LDR 00000nas0#2200000###450#"
ONE, TWO = "990000044", "990000052"


@pytest.mark.parametrize(
    ("sudoc", "unimarc"),
    [
        ("200 1#$aL'@écluse$ele canal", "200 1#$a{L'}écluse$ele canal"),
        ("200 1#$a@Mir@bel", "200 1#$aMir@bel"),
        ("200 1#$a@Art @ work", "200 1#$aArt @ work"),
        ("200 1#$a@Ports$dThe @harbours", "200 1#$aPorts$d{The }harbours"),
        ("461 ##$tLes @rives$v2", "461 ##$t{Les }rives$v2"),
        ("604 ##$aMarcheval, Hélène$tLe @bief", "604 ##$aMarcheval, Hélène$t{Le }bief"),
        ("710 02$a@Société des ports$4070", "710 02$aSociété des ports$4070"),
        ("300 ##$aÉcrire à @lettre ou a@example.org",) * 2,
        ("200 1#$601$7ca$a@Порты", "200 1#$6a01$7ca$aПорты"),
    ],
)
def test_the_sort_mark_and_the_script_link_go_both_ways(sudoc, unimarc):
    assert_becomes("sudoc", "unimarc", sudoc, unimarc)
    assert_becomes("unimarc", "sudoc", unimarc, sudoc)


@pytest.mark.parametrize("title", ["{Le} bief", "<<Le >>bief", "Le @bief"])
def test_other_non_filing_marks_give_one_sort_mark(title):
    assert_becomes("unimarc", "sudoc", f"200 1#$a{title}", "200 1#$aLe @bief")


def test_an_unmarked_article_is_not_moved_but_reported():
    result = converted("unimarc", "sudoc", "200 1#$aLe Havre")
    assert shown(result.record, "200") == ["200 1#$a@Le Havre"]
    assert found(result, "sudoc-article-unmarked")


def test_a_note_has_no_sort_mark():
    assert_becomes("unimarc", "sudoc", "304 ##$aTitre : {Le }bief", "304 ##$aTitre : Le bief")


def test_a_sort_mark_typed_twice_is_removed_and_reported():
    result = converted("sudoc", "unimarc", "200 1#$a@@Ports")
    assert shown(result.record, "200") == ["200 1#$aPorts"]
    assert found(result, "sudoc-sort-mark-doubled")


@pytest.mark.parametrize(
    ("display", "heading"),
    [
        (
            "700 #1$3{}Marcheval, Hélène (1971-.... ; historienne)$4070",
            "$aMarcheval$bHélène$f1971-....$chistorienne$4070",
        ),
        ("702 #0$3{}Homère$4330 (Auteur prétendu)", "$aHomère$4330"),
        (
            "710 02$3{}@Ports du Nord (Lille). Service du dragage$4070",
            "$aPorts du Nord$cLille$bService du dragage$4070",
        ),
        ("712 02$3{}@Librairie J. Martin$4650", "$aLibrairie J. Martin$4650"),
        (
            "604 ##$3{}Marcheval, H. (1971-....). Le @bief$2rameau",
            "$aMarcheval, H. (1971-....)$t{Le }bief$2rameau",
        ),
        ("606 ##$3{}Écluses -- Histoire -- 20e siècle$2rameau", "$aÉcluses$xHistoire$z20e siècle$2rameau"),
        ("410 ##$0{}Les @rives, ISSN 9990-0017$v12", "$t{Les }rives$x9990-0017$v12"),
    ],
)
def test_the_display_text_of_a_link_becomes_its_heading(display, heading):
    assert_becomes("sudoc", "unimarc", display.format(ONE), display[:8] + ONE + heading)


def test_a_second_link_is_a_subdivision_whose_kind_needs_review():
    result = converted("sudoc", "unimarc", f"606 ##$3{ONE}Écluses$3{TWO}Bretagne$2rameau")
    assert shown(result.record, "606") == [f"606 ##$3{ONE}$aÉcluses$3{TWO}$xBretagne$2rameau"]
    assert found(result, "sudoc-subdivision-guessed")[0].value == "Bretagne"


@pytest.mark.parametrize(
    "line", [f"700 #1$3{ONE}$4070", f"454 ##$0{ONE}", f"606 ##$3{ONE}$xHistoire$2rameau"]
)
def test_a_link_with_no_heading_keeps_its_ppn_and_is_reported(line):
    result = converted("sudoc", "unimarc", line)
    assert shown(result.record, line[:3]) == [line]
    assert found(result, "sudoc-link-without-heading")[0].value == ONE
    assert shown(round_trip("sudoc", "unimarc", line).record, line[:3]) == [line]


@pytest.mark.parametrize(
    ("unimarc", "sudoc"),
    [
        (f"700 #1$3{ONE}$9512$aMarcheval$bHélène$4070", f"700 #1$3{ONE}$4070"),
        (f"700 #1$aMarcheval$bHélène$4070$3{ONE}", f"700 #1$3{ONE}$4070"),
        (f"606 ##$3{ONE}$aÉcluses$3{TWO}$yBretagne$2rameau", f"606 ##$3{ONE}$3{TWO}$2rameau"),
        (f"606 ##$aÉcluses$yBretagne$3{ONE}$3{TWO}$2rameau", f"606 ##$3{ONE}$3{TWO}$2rameau"),
        (f"606 ##$aÉcluses$3{TWO}$yBretagne$2rameau", f"606 ##$aÉcluses$3{TWO}$2rameau"),
        (f"410 #|$0ppn{ONE}$tRives$x9990-0017$v12", f"410 ##$0{ONE}$v12"),
    ],
)
def test_a_ppn_replaces_its_heading_which_a_finding_keeps(unimarc, sudoc):
    result = converted("unimarc", "sudoc", FROM_SUDOC, unimarc)
    assert shown(result.record, unimarc[:3]) == [sudoc]
    assert found(result, "sudoc-heading-left-out")[0].value.startswith(("$a", "$t", "$y"))


def test_a_subdivision_with_no_link_of_its_own_needs_review():
    result = converted("unimarc", "sudoc", FROM_SUDOC, f"606 ##$3{ONE}$aÉcluses$z20e siècle$2rameau")
    assert found(result, "sudoc-link-with-subdivision")[0].value == "$aÉcluses$z20e siècle"


@pytest.mark.parametrize("number", ["11907966", "990000045", f"(DE-588){ONE}"])
def test_another_catalogues_number_is_no_link(number):
    result = converted("unimarc", "sudoc", f"700 #1$3{number}$aMarcheval$4070")
    assert shown(result.record, "700") == ["700 #1$aMarcheval$4070"]
    assert found(result, "sudoc-foreign-link")[0].value == number


def test_a_number_that_passes_the_check_among_others_that_fail_is_no_link():
    given = [f"700 #1$3{ONE}$aMarcheval$4070", "701 #1$3990000045$aMartin$4070"]
    assert_becomes("unimarc", "sudoc", given, ["700 #1$aMarcheval$4070", "701 #1$aMartin$4070"])


def test_a_bare_ppn_in_a_new_record_is_a_link_to_review():
    result = converted("unimarc", "sudoc", f"700 #1$3{ONE}$aMarcheval$4070")
    assert shown(result.record, "700") == [f"700 #1$3{ONE}$4070"]
    assert found(result, "sudoc-link-doubtful")[0].value == "$aMarcheval"


def test_embedded_fields_become_plain_subfields():
    given = "461 #1$100112345$12001 $a{Les }rives$v3$1700 1$aMartin$bAnne$4070"
    result = converted("unimarc", "sudoc", given)
    assert shown(result.record, "461") == ["461 ##$tLes @rives$v3$aMartin, Anne"]
    assert found(result, "subfield-dropped")[0].value == "700 $4070"


def test_relator_651_is_proposed_in_a_continuing_resource():
    result = converted("unimarc", "sudoc", SERIAL, "702 #1$aMartin$4340")
    assert shown(result.record, "702") == ["702 #1$aMartin$4340"]
    [finding] = found(result, "sudoc-relator-proposed")
    assert (finding.severity, finding.source, finding.value) == ("review", "702$4", "340")


def test_the_option_applies_relator_651_once():
    given = [SERIAL, "710 02$aPorts$4070$4340$4650"]
    assert_becomes("unimarc", "sudoc", given, "710 02$a@Ports$4651$4650", serial_relators=True)


def test_a_monograph_keeps_its_relators():
    result = converted("unimarc", "sudoc", "700 #1$aMartin$4070", serial_relators=True)
    assert shown(result.record, "700") == ["700 #1$aMartin$4070"]
    assert not found(result, "sudoc-relator-proposed")


def test_a_missing_relator_is_reported_and_not_invented():
    result = converted("unimarc", "sudoc", "700 #1$aMartin")
    assert shown(result.record, "700") == ["700 #1$aMartin"]
    assert found(result, "sudoc-relator-missing")


def test_a_count_in_the_second_indicator_places_the_sort_mark():
    assert_becomes("unimarc", "sudoc", "200 14$aThe harbours", "200 1#$aThe @harbours")


def test_indicators_that_winibw_would_refuse_are_mended():
    given = ["225 |#$aRives", "700 #|$aMartin$bAnne$4070"]
    assert_becomes("unimarc", "sudoc", given, ["225 ##$a@Rives", "700 #1$aMartin$bAnne$4070"])
