"""What the ISSN Register may change, and Abes's decision tree for 210 and 214."""

import pytest

from tests.intake.files import ISSN, OTHER_ISSN, PPN, dated, serial
from tests.support import book

FIRST, LATER = "210 ##$aBrest$cLe Phare$d1994-", "210 1#$aNantes$cL'Estuaire$d2008-"
FIRST_214, LATER_214 = "214 #0$aBrest$cLe Phare$d1994-", "214 10$aNantes$cL'Estuaire$d2008-"
# The incoming lines, the record's own, and its publication statements afterwards.
TREE = {
    "an end in 2020 or later turns every 210 into 214": (
        [dated("b19942020"), FIRST + "2020"],
        [FIRST, LATER],
        [FIRST_214 + "2020", LATER_214],
    ),
    "an end before 2020 keeps 210": (
        [dated("b19942019"), FIRST_214 + "2019"],
        [FIRST, LATER],
        [FIRST + "2019", LATER],
    ),
    "an end before 2020 keeps 214": (
        [dated("b19942019"), FIRST + "2019"],
        [FIRST_214, LATER_214],
        [FIRST_214 + "2019", LATER_214],
    ),
    "a start moved to 2021 turns 210 into 214": (
        [dated("a20219999"), "210 ##$aBrest$cLe Phare$d2021-"],
        [FIRST],
        ["214 #0$aBrest$cLe Phare$d2021-"],
    ),
    "an earlier start keeps 210, although the end is after 2020": (
        [dated("b19932022"), "210 ##$aBrest$cLe Phare$d1993-2022"],
        [dated("b19942022"), FIRST + "2022"],
        ["210 ##$aBrest$cLe Phare$d1993-2022"],
    ),
    "another publisher keeps 210, although the end is after 2020": (
        [dated("b19942022"), "214 #0$aBrest$cLa Balise$d1994-2022"],
        [dated("b19942022"), FIRST + "2022", LATER],
        ["210 ##$aBrest$cLa Balise$d1994-2022", LATER],
    ),
    "another publisher keeps 214": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        [FIRST_214],
        ["214 #0$aBrest$cLa Balise$d1994-"],
    ),
    "a new key title keeps 210": ([FIRST_214, "530 1#$aPorts$b(Brest)"], [FIRST], [FIRST]),
    "a title that resumes keeps 210": ([FIRST], [dated("b19942021"), FIRST + "2021"], [FIRST]),
    "an end that is only coded closes the statement": (
        [dated("b19942023"), FIRST],
        [FIRST],
        [FIRST_214 + "2023"],
    ),
    "an end that both records code already is no change": (
        [dated("b19942023"), FIRST],
        [dated("b19942023"), FIRST],
        [FIRST],
    ),
    "a year of another calendar is not after 2020": (
        ["210 ##$aBrest$cLe Phare$d2537-"],
        [FIRST],
        ["210 ##$aBrest$cLe Phare$d2537-"],
    ),
}
STATEMENTS = {
    "the Register's later publishers are not taken": (
        [FIRST, "210 1#$aParis$cAutre$d2015-"],
        [FIRST, LATER],
        [FIRST, LATER],
    ),
    "distribution, manufacture and copyright stay": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        [FIRST_214, "214 #2$aParis$cComptoir", "214 #3$aMayenne$cFloch", "214 #4$dC 1994"],
        [
            "214 #0$aBrest$cLa Balise$d1994-",
            "214 #2$aParis$cComptoir",
            "214 #3$aMayenne$cFloch",
            "214 #4$dC 1994",
        ],
    ),
    "a distributor and a printer inside 210 stay": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        ["210 ##$aBrest$cLe Phare$aParis$cdiff. Comptoir$d1994-$eMayenne$gFloch"],
        ["210 ##$aBrest$cLa Balise$aParis$cdiff. Comptoir$d1994-$eMayenne$gFloch"],
    ),
    "a co-publisher comes with its place": (
        ["210 ##$aBrest$cLe Phare$aParis$cLa Balise$d1994-"],
        [FIRST],
        ["210 ##$aBrest$cLe Phare$aParis$cLa Balise$d1994-"],
    ),
    "dates stay where the Register has none": (
        ["210 ##$aBrest$cLa Balise"],
        [FIRST],
        ["210 ##$aBrest$cLa Balise$d1994-"],
    ),
    "dates come where the record has none": (
        [FIRST],
        ["210 ##$aBrest$cLe Phare$gFloch"],
        [FIRST + "$gFloch"],
    ),
    "an unknown publisher replaces no known one": (["210 ##$a[S.l.]$c[s.n.]$d1994-"], [FIRST], [FIRST]),
    "case, punctuation and a shorter place are no change": (
        ["210 ##$aBrest$cLE PHARE.$d[1994]-"],
        ["210 ##$aBrest (Finistère)$b2 quai Est$cLe Phare$d1994-...."],
        ["210 ##$aBrest (Finistère)$b2 quai Est$cLe Phare$d1994-...."],
    ),
    "the first publisher is found behind the current one": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        [LATER_214, FIRST_214],
        [LATER_214, "214 #0$aBrest$cLa Balise$d1994-"],
    ),
    "of two statements coded as first, the earlier is the first": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        ["210 ##$aNantes$cL'Estuaire$d2008-", FIRST + "2007"],
        ["210 ##$aNantes$cL'Estuaire$d2008-", "210 ##$aBrest$cLa Balise$d1994-"],
    ),
    "a missing first statement takes the tag of the others": ([FIRST_214], [LATER], [FIRST, LATER]),
    "a record with no statement takes 214": ([FIRST], [], [FIRST_214]),
    "each script answers to its like": (
        ["210 ##$6a05$7ca$aМосква$cНаука$d1994-", "210 ##$6a05$7ba$aMoskva$cNauka$d1994-"],
        ["210 ##$6a01$7ba$aMoskva$cMir$d1994-", "210 ##$6a01$7ca$aМосква$cМир$d1994-"],
        ["210 ##$6a01$7ba$aMoskva$cNauka$d1994-", "210 ##$6a01$7ca$aМосква$cНаука$d1994-"],
    ),
    "a statement in another script takes only the dates": (
        ["210 ##$aMoskva$cNauka$d1994-2011"],
        ["210 ##$aМосква$cМир$d1994-"],
        ["210 ##$aМосква$cМир$d1994-2011"],
    ),
    "a name that stands after the date is not doubled": (
        [FIRST],
        ["210 ##$aBrest$d1994-$cLe Phare"],
        ["210 ##$aBrest$d1994-$cLe Phare"],
    ),
    "another name after the date is replaced": ([FIRST], ["210 ##$aBrest$d1994-$cLa Balise"], [FIRST]),
    "an address that MARC 21 joined to its place is no change": (
        ["210 ##$aBrest (2 quai Est)$cLe Phare"],
        ["210 ##$aBrest$b2 quai Est$cLe Phare"],
        ["210 ##$aBrest$b2 quai Est$cLe Phare"],
    ),
    "the address stays with a fuller form of the name": (
        ["210 ##$aBrest$cÉditions Le Phare"],
        ["210 ##$aBrest$b2 quai Est$cLe Phare"],
        ["210 ##$aBrest$b2 quai Est$cÉditions Le Phare"],
    ),
    "the address leaves with its publisher": (
        ["210 ##$aBrest$cLa Balise"],
        ["210 ##$aBrest$b2 quai Est$cLe Phare"],
        ["210 ##$aBrest$cLa Balise"],
    ),
    "a library's own statement is not the first": (
        ["210 ##$aBrest$cLa Balise$d1994-"],
        [FIRST + "$5999990001", FIRST],
        [FIRST + "$5999990001", "210 ##$aBrest$cLa Balise$d1994-"],
    ),
}
FIELDS = {
    "the key title is replaced": (["530 1#$aPorts$b(Brest)"], ["530 0#$aPorts"], ["530 1#$aPorts$b(Brest)"]),
    "a field that the Register lacks stays": ([], ["531 ##$aPts"], ["531 ##$aPts"]),
    "a replaced field keeps its local number": (
        ["531 ##$aPorts$97"],
        ["531 ##$aPts$942"],
        ["531 ##$aPorts$942"],
    ),
    "the ISSN-L comes and the price stays": (
        [f"011 ##$a{ISSN}$f{OTHER_ISSN}$z9990-0000"],
        [f"011 ##$a{ISSN}$d12 EUR$z1111-1111"],
        [f"011 ##$a{ISSN}$d12 EUR$f{OTHER_ISSN}$z1111-1111$z9990-0000"],
    ),
    "only the dates of 100 change": (
        ["100 ##$a20240101b19942011m  a1engy50      ca"],
        [],
        [dated("b19942011")],
    ),
    "Abes's XML has the dates twice": (
        [dated("b19942011")],
        [dated("a19949999") + "$Y0#$A1994$D1994-..."],
        [dated("b19942011") + "$Y0#$A1994$B2011"],
    ),
    "a vaguer date replaces no exact one": ([dated("b199 20  ")], [dated("b19942011")], [dated("b19942011")]),
    "an unknown status replaces no known one": (
        [dated("c1994    ")],
        [dated("b19942011")],
        [dated("b19942011")],
    ),
    "the frequency changes and the rest of 110 stays": (
        ["110 ##$azfu    0|||"],
        ["110 ##$aahazc  0uu0"],
        ["110 ##$aafazc  0uu0"],
    ),
    "the title proper, notes and subjects stay": (
        ["200 1#$aPorts$erevue", "300 ##$aLeur note", "606 ##$aQuais"],
        ["300 ##$aNotre note", "606 ##$aPorts"],
        ["200 1#$aPorts", "300 ##$aNotre note", "606 ##$aPorts"],
    ),
    "a link comes only where the record has none of its kind": (
        ["430 #1$tAvant", "440 #1$tAprès"],
        ["430 #1$0990001024"],
        ["430 #1$0990001024", "440 #1$tAprès"],
    ),
    "a related title is not linked twice": (
        [f"430 #1$tAvant$x{OTHER_ISSN}", "440 #1$tAprès"],
        [f"434 #1$tL'avant$x{OTHER_ISSN}", "430 #1$5999990001$tX"],
        ["430 #1$5999990001$tX", f"434 #1$tL'avant$x{OTHER_ISSN}", "440 #1$tAprès"],
    ),
    "items and local fields stay": (
        ["531 ##$aPorts", "995 ##$fLeur"],
        ["099 ##$tREV", "531 ##$5999990001$aPts", "995 ##$fNotre"],
        ["099 ##$tREV", "531 ##$5999990001$aPts", "531 ##$aPorts", "995 ##$fNotre"],
    ),
}


def cases(table):
    return pytest.mark.parametrize(("incoming", "own", "expected"), table.values(), ids=table)


@cases(TREE | STATEMENTS)
def test_publication_statements(take, incoming, own, expected):
    assert take([serial(*incoming)], [serial(*own)]).fields("210", "214") == expected


@cases(FIELDS)
def test_other_fields(take, incoming, own, expected):
    assert take([serial(*incoming)], [serial(*own)]).fields(*{line[:3] for line in expected}) == expected


@pytest.mark.parametrize(
    ("options", "expected"), [((), FIRST_214), (("--imprint", "210"), FIRST), (("--imprint", "keep"), FIRST)]
)
def test_a_new_record_takes_214_whatever_its_dates(take, options, expected):
    assert take([serial(FIRST)], [book("unimarc")], *options).fields("210", "214", record=1) == [expected]


def test_a_system_without_214_can_keep_210_after_2020(take):
    result = take([serial(dated("b19942021"), FIRST + "2021")], [serial(FIRST)], "--imprint", "210")
    assert result.fields("210", "214") == [FIRST + "2021"]


def test_a_new_record_comes_without_the_senders_local_fields(take):
    result = take([serial("997 ##$anofam")], [book("unimarc")])
    assert (result.fields("997", record=1), result.found("field-omitted")[0]["value"]) == ([], "##$anofam")


def test_the_loss_of_a_publishers_name_is_for_review(take):
    [finding] = take([serial("210 ##$aBrest$cLa Balise")], [serial(FIRST)]).found("publisher-replaced")
    assert (finding["severity"], finding["value"]) == ("review", FIRST[4:])


def test_a_coded_first_year_alone_does_not_overrule_the_statement(take):
    result = take([serial(dated("a20159999"))], [serial(FIRST)])
    assert (result.records, result.codes) == ([serial(FIRST)], ["unchanged", "start-differs"])


def test_a_record_found_by_its_ppn_gains_its_issn(take):
    address = f"003 https://www.sudoc.fr/{PPN}"
    assert take([serial(address)], [serial(address, without=["011"])]).fields("011") == [f"011 ##$a{ISSN}"]


@pytest.mark.parametrize(
    ("end", "expected"),
    [
        ("2019", ["260 ##$aBrest :$bLa Balise,$c1994-2019", "260 3#$aNantes :$bL'Estuaire,$c2008-"]),
        ("2020", ["264 #1$aBrest :$bLa Balise,$c1994-2020.", "264 31$aNantes :$bL'Estuaire,$c2008-"]),
    ],
)
def test_the_tree_holds_for_260_and_264(take, end, expected):
    coded = f"008 940312d1994{end}fr#qr#p#######0###b0fre#d"
    incoming = serial(coded, f"260 ##$aBrest$bLa Balise$c1994-{end}", format="marc21")
    own = serial("260 ##$aBrest :$bLe Phare,$c1994-", "260 3#$aNantes :$bL'Estuaire,$c2008-", format="marc21")
    result = take([incoming], [own], format="marc21")
    assert [line.rstrip(".") for line in result.fields("260", "264")] == [
        line.rstrip(".") for line in expected
    ]
    assert result.fields("008") == [coded.replace("#", " ")]


def test_a_sudoc_record_takes_a_register_record_and_keeps_its_items(take):
    items = ["e01 $a09-01-98$bxO", "930 ##$b999990001$jf", "E856 4#$uhttps://example.org/"]
    own = serial(FIRST, LATER, "200 1#$aLes @ports", *items, format="sudoc")
    incoming = serial(
        "003 ISSN",
        "008 940312d19942022fr#qr#p#######0###b0fre#d",
        "222 #4$aLes ports$b(Brest)",
        "260 ##$aBrest :$bLe Phare,$c1994-2022.",
        format="marc21",
    )
    result = take([incoming], [own], source=None, format="sudoc", incoming_format="marc21")
    assert result.fields("100", "210", "214", "530") == [
        "100 0#$a1994$b2022",
        FIRST_214 + "2022",
        LATER_214,
        "530 1#$aLes @ports$b(Brest)",
    ]
    assert result.records[0].fields[-3:] == own.fields[-3:]


def test_a_sudoc_100_with_d_is_current_even_with_b(take):
    own = serial("100 0#$a1994$b2007$d1994", format="sudoc")
    assert take([serial(format="sudoc")], [own], format="sudoc").records == [own]


def test_a_new_sudoc_record_is_written_as_it_will_be_read(take, tmp_path):
    take([serial("686 ##$a73 $2Cadre ")], [book("sudoc")], format="sudoc", incoming_format="unimarc")
    assert b"686 ##$a73$2Cadre\r\n" in (tmp_path / "first.txt").read_bytes()
