"""Holding institutions and locations: 850 and 852."""

from tests.support import assert_becomes, converted, round_trip, shown


def test_a_location_changes_codes_and_returns():
    unimarc = "852 0#$aFR-1$bRéserve$c1 rue Haute$gR$j843$m0012$pFR$yFragile$2ddc"
    marc21 = "852 1#$aFR-1$bRéserve$e1 rue Haute$kR$h843$p0012$nfr$zFragile"
    assert_becomes("unimarc", "marc21", unimarc, marc21)
    assert_becomes("marc21", "unimarc", marc21, unimarc)


def test_the_parts_of_a_call_number_are_joined():
    assert_becomes("marc21", "unimarc", "852 0#$aXX-1$hPR4031$i.C49", "852 0#$aXX-1$jPR4031 .C49$2lcc")


def test_a_systems_own_item_layout_is_kept_whole():
    item = "852 ##$aXX-1$hM96$711117470$yIn place"
    assert not converted("marc21", "unimarc", item).record.tagged("852")
    assert shown(round_trip("marc21", "unimarc", item).record, "852") == [item]


def test_unimarc_lists_all_holding_institutions_in_one_field():
    assert_becomes("marc21", "unimarc", ["850 ##$aDLC", "850 ##$aNN"], "850 ##$aDLC$aNN")
