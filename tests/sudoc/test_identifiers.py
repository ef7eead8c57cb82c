import pytest

from tests.support import assert_becomes, converted, found, round_trip, shown

PPN = "99000001X"
ADDRESS = f"https://www.sudoc.fr/{PPN}"
IMPRINT = "210 ##$aNantes$cEstacade$d2020"
SYSTEM_TAGS = ["002", "004", "006", "007", "008", "104"]
ABES_XML = [
    f"001 {PPN}",
    "002 4,23,218",
    f"003 {ADDRESS}",
    "004 20210304",
    "005 20240502101542.000",
    "006 999990001",
    "007 1999",
    "008 Aav3",
    "034 ##$aOCoLC$01234567",
    "104 ##$ak$by$cy$dba$e0$ffre",
]


@pytest.mark.parametrize("given", [PPN, ADDRESS])
def test_the_ppn_goes_to_001_and_its_address_to_003(given):
    assert_becomes("sudoc", "unimarc", f"003 {given}", [f"001 {PPN}", f"003 {ADDRESS}"])


def test_a_ppn_with_a_wrong_check_character_is_kept_and_reported():
    result = converted("sudoc", "unimarc", "003 990000011")
    assert shown(result.record, "001") == ["001 990000011"]
    assert found(result, "sudoc-ppn-invalid")


def test_the_last_change_gives_005_and_the_date_of_abess_801():
    result = converted("sudoc", "unimarc", "005 1999:02-05-24 10:15:42.000")
    assert shown(result.record, "005", "801") == ["005 20240502101542.000", "801 #3$aFR$bAbes$c20240502"]
    assert found(result, "sudoc-library-left-out")[0].value.startswith("1999:")


@pytest.mark.parametrize(
    "lines",
    [
        [f"001 {PPN}", f"003 {ADDRESS}"],
        ["001 4711", f"003 {ADDRESS}"],
        [f"001 PPN{PPN}"],
        ["001 4711", f"035 ##$appn{PPN}"],
        ["001 4711", f"035 ##$a(Sudoc){PPN}"],
        ["001 4711", f"033 ##$a{ADDRESS}"],
        ["001 4711", f"009 {PPN}", "801 #3$aFR$bAbes"],
        [f"001 {PPN}", "801 #3$aFR$bAbes"],
    ],
)
def test_a_record_from_the_sudoc_keeps_its_ppn_and_its_210(lines):
    result = converted("unimarc", "sudoc", *lines, IMPRINT)
    assert shown(result.record, "003", "033", "035", "210", "214") == [f"003 {PPN}", IMPRINT]
    assert not found(result, "sudoc-ppn-doubtful")


def test_a_bare_number_that_passes_the_check_is_a_ppn_to_review():
    result = converted("unimarc", "sudoc", f"001 {PPN}", IMPRINT)
    assert shown(result.record, "003", "210") == [f"003 {PPN}", IMPRINT]
    assert found(result, "sudoc-ppn-doubtful")


@pytest.mark.parametrize(
    "sign",
    [
        "801 #0$aRO$bBN",
        "100 ##$a20210304d2020    k  y0gery50      ba",
        "003 https://example.org/record/1",
        f"035 ##$a(DE-627){PPN}",
    ],
)
def test_another_catalogues_number_is_no_ppn_even_if_it_passes_the_check(sign):
    result = converted("unimarc", "sudoc", f"001 {PPN}", sign, IMPRINT)
    assert shown(result.record, "003", "210", "214") == ["214 #0$aNantes$cEstacade$d2020"]
    assert found(result, "sudoc-ppn-refused")[0].value == PPN


def test_the_number_of_a_merged_record_is_not_the_ppn():
    result = converted("unimarc", "sudoc", f"035 ##$a{PPN}$9sudoc")
    assert shown(result.record, "003") == []


def test_a_bnf_record_keeps_its_number_and_address_in_035_and_033():
    given = ["001 FRBNF123456780000000", "003 https://example.org/ark:/1/b"]
    expected = ["033 ##$ahttps://example.org/ark:/1/b", "035 ##$aFRBNF123456780000000"]
    assert_becomes("unimarc", "sudoc", given, expected)


def test_a_local_number_is_reported_and_left_out():
    result = converted("unimarc", "sudoc", "001 4711")
    assert shown(result.record, "001", "003", "035") == []
    assert found(result, "sudoc-local-number")[0].value == "4711"


def test_the_system_fields_of_abess_xml_return_to_their_cataloguing_form():
    result = converted("unimarc", "sudoc", *ABES_XML)
    assert shown(result.record, "002", "003", "004", "005", "006", "007", "008", "034") == [
        f"003 {PPN}",
        "004 999990001:04-03-21",
        "005 1999:02-05-24 10:15:42.000",
        "008 ##$aAav3",
        "034 ##$aOCoLC$01234567",
    ]


def test_the_system_fields_of_abess_xml_stay_out_of_marc_21():
    result = converted("unimarc", "marc21", *ABES_XML)
    assert shown(result.record, "002", "004", "006", "007", "034", "104") == []
    assert {field.first("a") for field in result.record.tagged("886")}.isdisjoint(SYSTEM_TAGS)
    assert "035 ##$a(OCoLC)1234567" in shown(result.record, "035")
    reported = [finding.source for finding in found(result, "sudoc-system-data")]
    assert reported == SYSTEM_TAGS


def test_another_producers_002_is_an_unmapped_field():
    result = converted("unimarc", "marc21", "002 0000082280")
    assert "886 1#$2unimarc$a002$b0000082280" in shown(result.record, "886")


@pytest.mark.parametrize(
    ("sudoc", "unimarc"),
    [
        ("010 ##$A978-2-9900010-1-4$bbr.", "010 ##$a978-2-9900010-1-4$bbr."),
        ("010 ##$a2-9900010-1-5", "010 ##$a2-9900010-1-5"),
        ("034 ##$aOCoLC$01234567", "035 ##$a(OCoLC)1234567"),
        ("035 ##$aissn99900017", "035 ##$aissn99900017"),
        ("033 ##$ahttps://example.org/1$2Mir@bel$d20200709",) * 2,
    ],
)
def test_numbers_take_the_place_that_each_format_gives_them(sudoc, unimarc):
    assert_becomes("sudoc", "unimarc", sudoc, unimarc)
    assert_becomes("unimarc", "sudoc", unimarc, sudoc)


def test_a_field_holds_one_isbn():
    given = "010 ##$a2-9900010-1-5$bbr.$a9782990001014"
    assert_becomes("unimarc", "sudoc", given, ["010 ##$a2-9900010-1-5$bbr.", "010 ##$A9782990001014"])


def test_the_number_of_a_loaded_record_is_kept_once():
    source = "002 $aFRBNF123456780000000$2FRBNF"
    assert_becomes("sudoc", "unimarc", source, "035 ##$aFRBNF123456780000000")
    assert_becomes(
        "sudoc", "unimarc", [source, "035 ##$aFRBNF123456780000000"], "035 ##$aFRBNF123456780000000"
    )


def test_a_suppliers_address_is_a_marked_856_that_returns_to_859():
    given = "859 4#$uhttps://example.org/a"
    expected = "856 4#$uhttps://example.org/a$xAdresse du fournisseur (Sudoc 859)"
    assert_becomes("sudoc", "unimarc", given, expected)
    assert shown(round_trip("sudoc", "unimarc", given).record, "856", "859") == [given]


@pytest.mark.parametrize(
    "line",
    [
        "886 2#$2marc21$a590$b##$aNote",
        "995 ##$f0123$k843 MAR",
        "099 ##$tLIV",
        "316 ##$5FR-751131010:123$aDédicace",
        "955 1#$bno. 5 (1992)",
    ],
)
def test_a_field_that_winibw_would_refuse_is_reported_with_its_data(line):
    result = converted("unimarc", "sudoc", line)
    assert shown(result.record, line[:3]) == []
    assert [finding.value for finding in found(result, "sudoc-field-refused")] == [line[4:]]


def test_a_tag_of_the_sudoc_means_something_else_in_another_producers_record():
    line = "339 ##$aPDF$d2020"
    assert shown(converted("unimarc", "sudoc", line).record, "339") == []
    assert shown(round_trip("sudoc", "unimarc", line).record, "339") == [line]
