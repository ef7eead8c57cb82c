import pytest

from tests.validation.faults import checked, corrected, faults, valid_book


@pytest.mark.parametrize(
    ("format", "line", "fault"),
    [
        ("marc21", "LDR 00000xam#a2200000#i#4500", "invalid-code LDR/05"),
        ("marc21", "008 210304s2020####fr", "wrong-length 008"),
        ("marc21", "008 210304s2020####fr#ax#########000#0#eng#d", "invalid-code 008/18-21"),
        ("marc21", "008 210230s2020####fr############000#0#eng#d", "invalid-date 008/00-05"),
        ("marc21", "008 210304s20??####fr############000#0#eng#d", "invalid-date 008/07-10"),
        ("marc21", "006 m#####x##d########", "invalid-code 006/06"),
        ("marc21", "007 cr#xn|||||||||", "invalid-code 007/03"),
        ("marc21", "007 x", "invalid-code 007/00"),
        ("marc21", "005 20201301120000.0", "invalid-date 005"),
        ("unimarc", "100 ##$a20210304x2020    k  y0frey50      ba", "invalid-code 100$a/08"),
        ("unimarc", "100 ##$a        d2020    k  y0frey50      ba", "invalid-date 100$a/00-07"),
        ("unimarc", "100 ##$a20210304d2020 k y0frey50 ba", "wrong-length 100$a"),
        ("unimarc", "110 ##$aaw         ", "invalid-code 110$a/01"),
        ("unimarc", "182 #1$ax", "invalid-code 182$a/00"),
        ("sudoc", "110 ##$aa$bw", "invalid-code 110$b/00"),
        ("sudoc", "008 $aQax3", "invalid-code 008$a/00"),
    ],
)
def test_coded_data_has_its_length_and_its_codes(format, line, fault):
    assert faults(format, line) == [fault]


@pytest.mark.parametrize(
    ("format", "line"),
    [
        ("marc21", "008 210304e202003##fr#|||||||||||||||||eng#d"),
        ("marc21", "008 000229q19uu20uufr############000#0#eng#d"),
        ("marc21", "007 cr#cn#"),
        ("unimarc", "100 ##$a20210304d19..    ||||0frey50      ba"),
        ("unimarc", "110 ##$aaha    1  1"),
        ("unimarc", "181 #1$ai#$bxxxe##"),
    ],
)
def test_fill_characters_and_unknown_digits_are_allowed(format, line):
    assert faults(format, line) == []


def test_the_positions_of_008_depend_on_the_kind_of_material():
    serial = "008 210304c20209999fr#mr#p#######0###a0eng#d"
    assert faults("marc21", "LDR 00000nas#a2200000#i#4500", serial) == []
    assert "invalid-code 008/18-21" in faults("marc21", serial)


def test_a_unimarc_leader_ends_in_450_and_a_blank():
    item = checked("unimarc", valid_book("unimarc", "LDR 00000nam0#2200000###4500"), correct=True)
    assert item.record.leader == "00000nam0 2200000   450 "


def test_a_shifted_leader_is_one_fault_and_is_left_alone():
    source = valid_book("unimarc", "LDR #nam0#22#450############")
    item = checked("unimarc", source, correct=True)
    assert [finding.code for finding in item.findings] == ["garbled-leader"]
    assert item.record is source


def test_trimmed_blanks_are_put_back_only_where_nothing_else_can_be_missing():
    assert corrected("unimarc", "181 #1$ai$bxxxe") == ["181 #1$ai $bxxxe  "]
    assert faults("marc21", "008 210304s2020####fr############000#0#eng") == ["wrong-length 008"]
