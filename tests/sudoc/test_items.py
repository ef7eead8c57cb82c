import pytest

from tests.support import BOOK, converted, found, round_trip, shown

RCR, OTHER_RCR = "999990001", "999990002"
EPN, OTHER_EPN = "991000013", "991000021"
OWNER = f"$5{RCR}:{EPN}"
OPENER, LOCATION, NUMBER = "e01 ##$a14-03-23$bx", f"930 ##$b{RCR}$aP 482$jf", f"A99 {EPN}"


def exported(*lines):
    return converted("sudoc", "unimarc", *BOOK["sudoc"], *lines, whole=True)


def catalogued(*lines):
    return converted("unimarc", "sudoc", *BOOK["unimarc"], *lines, whole=True)


def after_title(result):
    lines = shown(result.record)
    return [line for line in lines[[line[:3] for line in lines].index("200") + 1 :] if line[:3] != "801"]


def returned(*lines):
    return after_title(round_trip("sudoc", "unimarc", *BOOK["sudoc"], *lines, whole=True))


def test_each_field_of_an_item_names_its_library_and_its_epn():
    item = [
        OPENER,
        "915 ##$b012",
        LOCATION,
        "A97 02-05-24 10:15:42.000",
        NUMBER,
        "E316 ##$aEnvoi",
        "E856 4#$uhttp://x",
    ]
    assert after_title(exported(*item)) == [
        f"316 ##{OWNER}$aEnvoi",
        f"856 4#{OWNER}$uhttp://x",
        f"915 ##{OWNER}$b012",
        f"930 ##{OWNER}$b{RCR}$aP 482$jf",
        f"940 ##{OWNER}$a20230314$bx",
        f"941 ##{OWNER}$a20240502$b10:15:42.000",
    ]
    assert returned(*item) == item


def test_the_fields_of_an_item_stay_together():
    items = [OPENER, LOCATION, NUMBER, "e02 ##$bx", "915 ##$b2", f"930 ##$b{RCR}", f"A99 {OTHER_EPN}"]
    assert [line[:3] for line in after_title(exported(*items))] == ["930", "940", "915", "930", "940"]
    assert returned(*items) == items


def test_an_items_link_is_read_like_any_other():
    result = exported(OPENER, LOCATION, NUMBER, "E702 #1$3990000044Martin, Anne$4390 (Ancien possesseur)")
    assert shown(result.record, "702") == [f"702 #1{OWNER}$3990000044$aMartin$bAnne$4390"]


def test_new_items_with_no_epn_stay_apart():
    items = [OPENER, LOCATION, "E316 ##$aEnvoi", "e02 ##$bx", f"930 ##$b{RCR}$aP 483"]
    assert returned(*items) == items
    assert returned(*items[:3]) == items[:3]


def test_an_item_that_names_no_library_is_reported():
    result = exported("e01 $bx", "930 ##$aP 482")
    assert shown(result.record, "930") == ["930 ##$aP 482"]
    assert found(result, "sudoc-owner-missing")


def test_an_items_own_number_is_reported_when_it_will_change():
    assert found(exported("e07 $bx", LOCATION, NUMBER), "sudoc-item-number")[0].value == "e07"


def test_a_field_that_an_item_cannot_have_is_reported():
    result = catalogued(f"930 ##{OWNER}$b{RCR}", f"852 ##{OWNER}$aMagasin")
    assert found(result, "sudoc-field-refused")[0].value == f"##{OWNER}$aMagasin"


@pytest.mark.parametrize(
    ("sudoc", "sequences", "summary"),
    [
        ("$d7$e56$a2000$k2001", ["$a7$b56$i2000$i2001"], "vol. 7 no. 56 (2000) - (2001)"),
        (
            "$e3$b5$cjan$a1990$o9$l6$mfev$k1995",
            ["$b3$k5$jjan$i1990$b9$k6$jfev$i1995"],
            "no. 3 (5-jan-1990) - no. 9 (6-fev-1995)",
        ),
        ("$a1982$o14$k2011", ["$i1982$b14$i2011"], "(1982) - no. 14 (2011)"),
        ("$f2e série$e1$a1930", ["$c2e série$b1$i1930"], "2e série no. 1 (1930)"),
        ("$e1$a1990-", ["$b1$i1990$i$j$k$a$b$c"], "no. 1 (1990)-...."),
        ("$e1-", ["$b1$i$i$j$k$a$b$c"], "no. 1-...."),
        ("$d1$n5", ["$a1$i$a5"], "vol. 1 - vol. 5"),
        (
            "$a1990$k1995$0 $a1998-$4Relié$7Lacunes",
            ["$i1990$i1995", "$i1998$i$j$k$a$b$c$zRelié$wLacunes"],
            "(1990) - (1995) ; (1998)-.... [Relié] [Lacunes]",
        ),
        ("$d1$a1990$5 $e40$a1990", ["$a1$i1990$g$b40$i1990"], "vol. 1 (1990)"),
    ],
)
@pytest.mark.parametrize("tag", ["955", "957"])
def test_holdings_change_their_codes_and_take_a_field_for_each_sequence(tag, sudoc, sequences, summary):
    item = [OPENER, LOCATION, f"{tag} 41{sudoc}", NUMBER]
    expected = [f"{tag} 41{OWNER}{sequence}" for sequence in sequences]
    expected[-1] += f"$r{summary}"
    assert shown(exported(*item).record, tag) == expected
    assert returned(*item) == item


def test_the_year_closes_the_start_of_a_run_in_whatever_order_it_was_typed():
    [line] = shown(exported(OPENER, LOCATION, "955 41$a1990$d1$k1995$n6", NUMBER).record, "955")
    assert line.startswith(f"955 41{OWNER}$a1$i1990$a6$i1995$r")


@pytest.mark.parametrize(("run", "status"), [("$i1990$i$j$k$a$b$c", "xO"), ("$i1990$i1995", "xF")])
def test_the_status_of_an_item_says_whether_its_run_is_open(run, status):
    result = catalogued(f"930 ##{OWNER}$b{RCR}", f"955 41{OWNER}{run}")
    assert shown(result.record, "e01") == [f"e01 ##$b{status}"]


def test_holdings_given_only_as_text_become_a_comment():
    result = catalogued(f"930 ##{OWNER}$b{RCR}", f"955 41{OWNER}$rConservé 2 ans")
    assert shown(result.record, "955") == ["955 41$4Conservé 2 ans"]
    assert found(result, "sudoc-summary-as-comment")


def test_a_summary_that_says_something_else_is_reported():
    result = catalogued(f"930 ##{OWNER}$b{RCR}", f"955 41{OWNER}$i1990$r1990 et 1992")
    assert "1990 et 1992" in [finding.value for finding in found(result, "sudoc-sets-it")]


def test_physical_state_binding_and_gaps_keep_their_segments():
    fields = ["910 ##$iNON$j0,61$pB$a1990$k1995$0 $pA$a1996", "912 ##$rR$a1990$0 $rNR$a1996"]
    item = [OPENER, *fields, LOCATION, "959 ##$e4$a1991$0 $e2$a1993", NUMBER]
    assert shown(exported(*item).record, "910", "912") == [line[:6] + OWNER + line[6:] for line in fields]
    assert returned(*item) == item


def test_sudoc_ps_fields_are_the_usual_item_fields():
    spelled = [f"C01 ##$b{RCR}", "E01 41$a1990", "L01 ##$e4$a1990", "M01 ##$pB$a1990$O $pM", "N01 ##$rR"]
    assert shown(exported(OPENER, *spelled, NUMBER).record, "910", "912", "930", "955", "959") == [
        f"910 ##{OWNER}$pB$a1990$0 $pM",
        f"912 ##{OWNER}$rR",
        f"930 ##{OWNER}$b{RCR}",
        f"955 41{OWNER}$i1990$r(1990)",
        f"959 ##{OWNER}$e4$a1990",
    ]


def test_one_sudoc_ps_block_may_serve_several_libraries():
    item = [OPENER, f"C01 ##$b{RCR}", f"C02 ##$b{OTHER_RCR}", NUMBER, "E01 41$a1990", "E02 41$a2000"]
    assert shown(exported(*item).record, "955") == [
        f"955 41{OWNER}01$i1990$r(1990)",
        f"955 41$5{OTHER_RCR}:{EPN}02$i2000$r(2000)",
    ]
    assert sorted(returned(*item)) == sorted(item)


def test_an_epn_is_read_without_its_occurrence_number():
    result = catalogued(f"930 ##{OWNER}01$b{RCR}")
    assert after_title(result) == ["e01 ##$bx", f"930 ##$b{RCR}", NUMBER]
    assert found(result, "sudoc-ps-number")


def test_local_data_stands_before_the_items_of_its_library():
    first = [OPENER, LOCATION, NUMBER]
    second = ["L035 ##$a4711", "e02 ##$bx", f"930 ##$b{OTHER_RCR}", f"A99 {OTHER_EPN}"]
    assert shown(exported(*first, *second).record, "035") == [f"035 ##$5{OTHER_RCR}$a4711"]
    assert returned(*first, *second) == first + second


def test_local_data_of_a_library_with_no_item_is_not_given_to_another():
    result = catalogued(f"035 ##$5{OTHER_RCR}$a4711", f"930 ##{OWNER}$b{RCR}")
    assert shown(result.record, "035", "L035") == []
    assert found(result, "sudoc-local-data-dropped")[0].value == f"##$5{OTHER_RCR}$a4711"


def test_item_numbers_start_again_after_e99():
    result = catalogued(*(f"930 ##$5{991000000 + n}:{991000000 + n}$b{991000000 + n}" for n in range(101)))
    assert [field.tag for field in result.record.fields if field.tag[0] == "e"][-3:] == ["e99", "e01", "e02"]
    assert found(result, "sudoc-several-libraries")[0].value == "101"


def test_a_note_on_a_later_item_does_not_change_the_order_of_items():
    items = [OPENER, LOCATION, NUMBER, "e02 ##$bx", f"930 ##$b{RCR}", f"A99 {OTHER_EPN}", "E316 ##$aEnvoi"]
    assert returned(*items) == items
