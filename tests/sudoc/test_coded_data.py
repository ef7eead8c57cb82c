import pytest

from tests.support import assert_becomes, converted, found, round_trip, shown

SERIAL = "LDR 00000nas0#2200000###450#"


def general_data(*lines, **options):
    return converted("sudoc", "unimarc", *lines, **options).record.first("100").first("a")


@pytest.mark.parametrize(
    ("type", "leader"),
    [("Aax3", "am0"), ("Obx3", "ls0"), ("Kax3", "em0"), ("Gax3", "jm0"), ("Asx3", "aa2"), ("Zrx3", "mc0")],
)
def test_008_gives_the_type_and_level_of_the_leader(type, leader):
    assert converted("sudoc", "unimarc", f"008 $a{type}").record.leader[6:9] == leader
    assert shown(round_trip("sudoc", "unimarc", f"008 $a{type}").record, "008") == [f"008 ##$a{type}"]


def test_a_series_is_a_serial_that_110_tells_apart():
    lines = ("008 $aAdx3", "110 ##$ab")
    assert converted("sudoc", "unimarc", *lines).record.leader[7] == "s"
    assert shown(round_trip("sudoc", "unimarc", *lines).record, "008") == ["008 ##$aAdx3"]


def test_an_updating_database_is_an_integrating_resource():
    assert converted("sudoc", "unimarc", "008 $aObx3", "110 ##$af").record.leader[7] == "i"


def test_a_status_that_the_leader_cannot_hold_is_reported():
    [finding] = found(converted("sudoc", "unimarc", "008 $aAav3"), "sudoc-type-reduced")
    assert finding.value == "Aav3"


def test_an_unknown_type_is_taken_for_a_book_and_reported():
    result = converted("sudoc", "unimarc", "008 $aQqx3")
    assert result.record.leader[6:8] == "am"
    assert found(result, "sudoc-type-unknown")[0].value == "Qqx3"


def test_an_e_book_new_to_the_sudoc_is_an_electronic_document():
    assert_becomes("unimarc", "sudoc", "182 ##$cc$2rdamedia", "008 ##$aOax3")


@pytest.mark.parametrize(
    ("type", "dates", "coded"),
    [
        ("Ab", "0#$a1976$d1976-...", "a19769999"),
        ("Ab", "0#$a199X$b20XX", "b199 20  "),
        ("Ab", "1#$a1999", "c1999    "),
        ("Aa", "0#$a2010", "d2010    "),
        ("Aa", "0#$a1984$e1964", "e19841964"),
        ("Aa", "1#$a1965$b1966", "f19651966"),
        ("Aa", "1#$a1974", "f1974    "),
        ("Aa", "0#$a1987$b1992", "g19871992"),
        ("Aa", "0#$a1987$d1987-...", "g19879999"),
        ("Aa", "0#$a2015$f2014", "h20152014"),
    ],
)
def test_the_subfields_of_100_give_the_type_of_date_and_return(type, dates, coded):
    lines = (f"008 $a{type}x3", f"100 {dates}")
    assert general_data(*lines)[8:17] == coded
    assert shown(round_trip("sudoc", "unimarc", *lines).record, "100") == [f"100 {dates}"]


def test_a_serial_with_a_display_date_is_current_even_with_an_end_date():
    result = converted("sudoc", "unimarc", "008 $aAbx3", "100 0#$a1982$b2016$d1982-...")
    assert result.record.first("100").first("a")[8:17] == "a19829999"
    assert found(result, "sudoc-code-not-converted")[0].value == "2016"


def test_a_type_of_date_that_the_sudoc_lacks_is_reported():
    result = converted("unimarc", "sudoc", "100 ##$a20210304j20200412k  y0frey50      ba")
    assert shown(result.record, "100") == ["100 0#$a2020"]
    assert found(result, "sudoc-date-type-inferred")[0].value == "j20200412"


def test_104_fills_the_rest_of_100():
    coded = general_data("004 999990001:15-02-79", "104 ##$ak$am$bh$cc$dca$e1$fger")
    assert coded == "19790215d2020    km h1gerc50      ca"


def test_an_element_that_104_lacks_is_filled():
    assert general_data("104 ##$dba$e0$ffre")[17:26] == "||||0fre|"


def test_a_record_with_no_date_of_creation_is_entered_today():
    assert general_data(today="20240229")[:8] == "20240229"


def test_the_cataloguing_form_in_abess_xml_is_preferred():
    given = [
        SERIAL,
        "100 ##$a19831201a19829999k  y0frey50      ba$Y0#$A1982$B2016$D1982-...",
        "104 ##$ak$ffre",
    ]
    assert_becomes("unimarc", "sudoc", given, ["100 0#$a1982$b2016$d1982-...", "104 ##$ak$ffre"])


def test_a_100_that_lost_its_blanks_in_indented_xml_is_still_read():
    given = "100 ##$a19840420d1987 m y0frey50 ba"
    assert_becomes("unimarc", "sudoc", given, ["100 0#$a1987", "104 ##$am$by$cy$dba$e0$ffre"])


def test_other_coded_data_that_lost_its_blanks_is_not_guessed():
    result = converted("unimarc", "sudoc", "105 ##$aa zz 00|z|")
    assert shown(result.record, "105") == []
    assert found(result, "sudoc-positions-lost")[0].value == "a zz 00|z|"


@pytest.mark.parametrize(
    ("sudoc", "unimarc"),
    [
        ("105 ##$aa$ah$bm$c0$d0$e1$fy$gd", "105 ##$aah  m   001yd"),
        ("106 ##$ar", "106 ##$ar"),
        ("110 ##$aa$bh$ca", "110 ##$aaha||||||||"),
        ("110 ##$ac$ea$ek$i1", "110 ##$ac|||ak |||1"),
        ("135 ##$ad$br$f---", "135 ##$adr|||---|||||"),
        ("117 ##$aaq$bia$bda$cc", "117 ##$aaqiada  c"),
        ("126 ##$aa$bg$Ab", "126 ##$aag|||||||||||||$bb||"),
    ],
)
def test_coded_subfields_are_positions_in_unimarc(sudoc, unimarc):
    assert_becomes("sudoc", "unimarc", sudoc, unimarc)
    assert_becomes("unimarc", "sudoc", unimarc, sudoc)


def test_a_code_with_no_position_is_reported():
    result = converted("sudoc", "unimarc", "105 ##$aa$ab$ac$ad$ae$zq")
    assert [finding.value for finding in found(result, "sudoc-code-not-converted")] == ["e", "q"]


def test_content_media_and_carrier_are_exported_with_their_isbd_codes():
    sudoc = ["181 ##$P01$ctxt", "181 ##$P02$csti", "182 ##$P01$P02$cn", "183 ##$P01$P02$anga"]
    unimarc = [
        "181 ##$6z01$ctxt$2rdacontent",
        "181 #1$6z01$ai#$bxxxe##",
        "181 ##$6z02$csti$2rdacontent",
        "181 #1$6z02$ab#$bxb2e##",
        "182 ##$6z01$6z02$cn$2rdamedia",
        "182 #1$6z01$6z02$an",
        "183 ##$6z01$6z02$anga$2RDAfrCarrier",
    ]
    assert_becomes("sudoc", "unimarc", sudoc, unimarc)
    assert_becomes("unimarc", "sudoc", unimarc, sudoc)


def test_isbd_codes_that_stand_alone_give_the_rda_code():
    given = ["181 #0$601$ai $bxxxe  ", "182 #0$601$an"]
    assert_becomes("unimarc", "sudoc", given, ["181 ##$P01$ctxt", "182 ##$P01$cn"])


def test_content_types_with_no_link_are_numbered():
    given = ["181 ##$ctxt$2rdacontent", "181 ##$csti$2rdacontent"]
    assert_becomes("unimarc", "sudoc", given, ["181 ##$P01$ctxt", "181 ##$P02$csti"])


def test_an_rda_carrier_takes_its_french_code_where_one_is_known():
    result = converted("unimarc", "sudoc", "183 ##$anc$2rdacarrier", "183 ##$ahe$2rdacarrier")
    assert shown(result.record, "183") == ["183 ##$P01$anga", "183 ##$P01$ahe"]
    assert [finding.value for finding in found(result, "sudoc-code-to-check")] == ["he"]
