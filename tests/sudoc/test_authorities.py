import pytest

from tests.support import converted, found, round_trip, shown

PERSON = [
    "003 990000060",
    "008 ##$aTp5",
    "106 ##$a0$b1$c0",
    "120 ##$aa",
    "200 #1$90y$aMarcheval$bHélène",
    "510 02$aLa @Société des ports",
    "810 ##$aLes écluses, 2023",
]


def test_an_authority_record_takes_a_leader_a_100_and_its_idref_address():
    result = converted("sudoc", "unimarc", *PERSON, "004 999990001:14-03-23", whole=True)
    assert result.record.leader[5:10] == "nx  a"
    assert shown(result.record, "001", "003", "100", "120", "510") == [
        "001 990000060",
        "003 https://www.idref.fr/990000060",
        "100 ##$a20230314afrey50      ba0",
        "120 ##$aa|",
        "510 02$a{La }Société des ports",
    ]


def test_an_authority_record_returns_as_it_was():
    assert shown(round_trip("sudoc", "unimarc", *PERSON, whole=True).record) == PERSON


@pytest.mark.parametrize(
    ("heading", "entity", "type"),
    [("210 02$aPorts", "b", "Tb5"), ("215 ##$aLoire", "c", "Tg5"), ("250 ##$aÉcluses", "j", "Td8")],
)
def test_the_heading_gives_the_type_of_authority(heading, entity, type):
    there = converted("unimarc", "sudoc", "LDR 00000nx###2200000###45##", heading, whole=True)
    assert shown(there.record, "008") == [f"008 ##$a{type}"]
    assert converted("sudoc", "unimarc", *shown(there.record), whole=True).record.leader[9] == entity


def test_a_related_heading_is_read_from_its_display_text():
    result = converted("sudoc", "unimarc", *PERSON, "500 #1$5e$3990000044Martin, Anne", whole=True)
    assert shown(result.record, "500") == ["500 #1$5e$3990000044$aMartin$bAnne"]


def test_an_authority_record_from_another_file_loses_only_its_numbers():
    lines = [
        "LDR 00000nx##a2200000###45##",
        "106 ##$a010",
        "200 #1$7ba0yba0y$aMartin$9512",
        "500 #1$311907966$aBrun",
    ]
    result = converted("unimarc", "sudoc", *lines, whole=True)
    assert shown(result.record)[1:] == ["106 ##$a0$b1$c0", "200 #1$aMartin", "500 #1$aBrun"]
    assert found(result, "sudoc-foreign-link")[0].value == "11907966"


def test_the_system_fields_of_idref_stay_out_of_marc_21():
    system = ["004 19810513", "006 0004", "007 1999", "008 Td8"]
    lines = ["LDR 00000cx##j2200000###45##", "001 990000044", *system, "250 ##$aÉcluses"]
    result = converted("unimarc", "marc21", *lines, whole=True)
    assert [f"{item.source} {item.value}" for item in found(result, "sudoc-system-data")] == system


def test_the_dates_of_a_person_go_to_103_without_their_era():
    lines = ["LDR 00000nx##a2200000###45##", "104 ##$ad19050515 $bd1976     ", "200 #1$aMartin"]
    result = converted("unimarc", "sudoc", *lines, whole=True)
    assert shown(result.record, "103", "104") == ["103 ##$a19050515$b1976"]
