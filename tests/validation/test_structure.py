import pytest

from tests.support import book, record
from tests.validation.faults import checked, corrected, faults, valid_book


@pytest.mark.parametrize("format", ["marc21", "unimarc", "sudoc"])
def test_a_correct_record_has_no_finding(format):
    assert faults(format) == []


@pytest.mark.parametrize(
    ("format", "line", "fault"),
    [
        ("marc21", "248 ##$aPorts", "undefined-field 248"),
        ("unimarc", "245 10$aPorts", "undefined-field 245"),
        ("sudoc", "245 10$aPorts", "undefined-field 245"),
        ("marc21", "440 #0$aSeries", "obsolete-field 440"),
        ("marc21", "265 ##$aLondon", "obsolete-field 265"),
        ("marc21", "246 ##$aPorts", "invalid-indicator 246 ind1"),
        ("unimarc", "700 ##$aMartin", "invalid-indicator 700 ind2"),
        ("marc21", "260 0#$aParis", "obsolete-indicator 260 ind1"),
        ("marc21", "500 ##$aNote$qMore", "undefined-subfield 500$q"),
        ("marc21", "856 40$uhttps://example.org$kguest", "obsolete-subfield 856$k"),
        ("unimarc", "214 #0$aParis$d2020$d2021", "repeated-subfield 214$d"),
        ("unimarc", "200 1#$eno title", "missing-subfield 200$a"),
        ("marc21", "500 Loose text", "field-without-subfields 500"),
        ("marc21", "003 ##$aXX", "control-field-with-subfields 003"),
        ("marc21", "880 10$aПорты", "missing-subfield 880$6"),
        ("marc21", "880 10$6245-01$aПорты$qx", "undefined-subfield 880$q"),
    ],
)
def test_a_field_follows_its_definition(format, line, fault):
    assert faults(format, line) == [fault]


@pytest.mark.parametrize(
    ("format", "line"),
    [
        ("marc21", "590 ##$aLocal note"),
        ("marc21", "650 #9$aLocal term$9local"),
        ("marc21", "222 #0$aHarbours"),
        ("marc21", "082 04$a387.1$bH"),
        ("marc21", "863 40$81.1$a1$i1990"),
        ("unimarc", "995 1#$fbarcode$k"),
        ("unimarc", "930 12$Qa library's own use"),
        ("unimarc", "700 #|$aMartin"),
        ("unimarc", "886 2#$2marc21$a338$b  $bcr$2rdacarrier$3online"),
        ("unimarc", "033 ##$ahttps://example.org/1$2Mir@bel$d20200709"),
        ("unimarc", "410 #0$1001123$12001 $aSeries$aSecond$kother"),
    ],
)
def test_local_data_and_the_practice_of_agencies_are_no_fault(format, line):
    assert faults(format, line) == []


def test_a_required_field_must_be_present():
    findings = checked("unimarc", book("unimarc")).findings
    assert [(finding.code, finding.source) for finding in findings] == [("missing-field", "801")]


def test_a_title_repeats_only_in_another_script():
    assert faults("unimarc", "200 1#$aPorts", "200 1#$aHavres") == ["repeated-field 200"]
    assert faults("unimarc", "200 1#$7ba$aPorty", "200 1#$7ca$aПорты") == []
    assert faults("unimarc", "200 1#$7ba$aPorts", "200 1#$7ba$aHavres") == ["repeated-field 200"]


def test_a_record_has_one_main_heading():
    assert faults("marc21", "100 1#$aMartin", "110 2#$aUnesco") == ["several-main-headings 110"]
    assert faults("unimarc", "700 #1$aMartin", "710 02$aUnesco") == ["several-main-headings 710"]


def test_an_authority_record_needs_its_heading_and_has_its_own_tags():
    lines = ["LDR 00000nx##b2200000###450#", "001 a1", "100 ##$a20200115afrey50      ba0", "801 #0$aFR$bXX"]
    assert [item.source for item in checked("unimarc", record(*lines)).findings] == ["2XX"]
    assert checked("unimarc", record(*lines, "210 02$aUnesco", "010 ##$a0000000119343714")).findings == []


def test_a_holdings_record_is_not_judged_as_a_book():
    item = checked("marc21", record("LDR 00000ny##a22000003n#4500", "852 ##$aXX"))
    assert [finding.code for finding in item.findings] == ["holdings-not-validated"]


def test_an_undefined_indicator_is_blanked_unless_it_may_mean_something():
    assert corrected("marc21", "100 10$aMartin") == ["100 1#$aMartin"]
    assert corrected("unimarc", "300 -#$aNote") == ["300 ##$aNote"]
    assert corrected("unimarc", "200 14$aLes ports") == ["200 14$aLes ports"]
    assert faults("unimarc", "200 14$aLes ports") == ["invalid-indicator 200 ind2"]


def test_empty_subfields_and_fields_are_removed():
    lines = ("210 ##$aParis$c$d2020", "300 ##$a ")
    assert faults("unimarc", *lines) == ["subfield-without-data 210$c", "field-without-data 300"]
    assert corrected("unimarc", *lines) == ["210 ##$aParis$d2020"]


def test_blank_coded_data_is_not_an_empty_subfield():
    assert faults("unimarc", "105 ##$a" + " " * 13) == []


def test_a_field_entered_twice_is_kept_once_but_two_copies_may_read_the_same():
    assert corrected("marc21", "500 ##$aNote", "500 ##$aNote") == ["500 ##$aNote"]
    assert corrected("marc21", "852 ##$aXX", "852 ##$aXX") == ["852 ##$aXX", "852 ##$aXX"]


def test_each_sudoc_item_may_have_its_own_910():
    item = ("e01 $a02-12-05$bx", "910 ##$iOUI")
    assert faults("sudoc", *item, "e02 $a02-12-05$bx", "910 ##$iNON") == []
    assert faults("sudoc", *item, "910 ##$iNON") == ["repeated-field 910"]


def test_a_record_is_changed_only_on_request_and_each_change_is_reported():
    source = valid_book("marc21", "100 10$aMartin", "500 ##$a")
    assert checked("marc21", source).record is source
    changes = [
        item[3:] for item in checked("marc21", source, correct=True).findings if item.severity == "info"
    ]
    assert changes == [
        ("field-corrected", "100", "", "10$aMartin", "1#$aMartin"),
        ("field-removed", "500", "", "##$a", ""),
    ]
    assert source == valid_book("marc21", "100 10$aMartin", "500 ##$a")


def test_a_library_can_have_its_local_fields_checked(tmp_path):
    table = tmp_path / "definitions" / "unimarc-bibliographic" / "items.csv"
    table.parent.mkdir(parents=True)
    table.write_text("tag,subfield,repeatable,status\n995,,R,\n995,f,NR,required\n", encoding="utf-8")
    assert faults("unimarc", "995 ##$f1", user_folder=tmp_path) == []
    assert faults("unimarc", "995 ##$kA", user_folder=tmp_path) == [
        "undefined-subfield 995$k",
        "missing-subfield 995$f",
    ]


def test_a_converted_authority_record_may_keep_fields_in_886():
    lines = ["LDR 00000nz##a2200000n##4500", "100 1#$aRoy, Anne", "886 2#$2unimarc$a105$b##$aa"]
    assert [item for item in checked("marc21", record(*lines)).findings if "886" in item.source] == []
