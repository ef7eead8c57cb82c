"""The leader, fixed fields, languages and countries."""

import pytest

from tests.support import assert_becomes, converted, found, round_trip, rules, shown

GENERAL = "100 ##$a20210304{}k  y0engy50      ba"
FIXED = "008 210304{}fr############000#0#eng#d"


def at(result, place):
    """The characters at a place such as 008/18-21, or in the $a of 100/08."""
    tag, span = place.split("/")
    start, _, end = span.partition("-")
    field = result.record.first(tag)
    text = result.record.leader if tag == "LDR" else field.data if tag < "010" else field.first("a")
    return text[int(start) : int(end or start) + 1].replace(" ", "#")


def leader(codes, levels="###"):
    return f"LDR 00000{codes:#<5}2200000{levels}450#"


def values(result, code):
    return [finding.value for finding in found(result, code)]


@rules(
    {
        "a manuscript is t": ([leader("nbm")], {"LDR/06": "t"}),
        "a Sudoc series is a serial": ([leader("cad")], {"LDR/07": "s", "008/21": "m"}),
        "a prepublication record": ([leader("nam", "2##")], {"LDR/17": "8"}),
        "a for Unicode is not archival control": ([leader("nam#a")], {"LDR/08": "#"}),
        "an archival collection": ([leader("nbc#a")], {"LDR/08": "a"}),
        "a part of a set": ([leader("nam2")], {"LDR/19": "b"}),
        "AACR 2 shows in the leader": (["801 #0$bDLC$gAACR2"], {"LDR/18": "a"}),
        "software stays a computer file": (
            [leader("nlm"), "135 ##$abo|g|||||||||"],
            {"LDR/06": "m", "008/23-26": "q##b", "007/00-04": "co#|g"},
        ),
        "online text is language material with a 006 and a 007": (
            [leader("nlm"), "181 ##$ctxt$2rdacontent", "183 ##$aceb$2RDAfrCarrier"],
            {"LDR/06": "a", "008/23": "o", "006/00-09": "m####eo##|", "007/00-01": "cr"},
        ),
        "a book with a CD-ROM stays print": (["106 ##$ar", "135 ##$ado|||||||||||"], {"008/23": "#"}),
        "illustrations, contents and form": (
            ["105 ##$aob  am  101gd"],
            {"008/18-21": "pb##", "008/24-34": "bm###101#pd"},
        ),
        "a serial": (
            [leader("nas"), "110 ##$acayhi  0uu0"],
            {"008/18-21": "dx#n", "008/24-29": "ys###0"},
        ),
        "a map": (
            [leader("nem"), "120 ##$aby|ag  bd||||", "121 ##$aa||aabyxc", "124 ##$ba"],
            {"008/18-25": "ag##bd#e", "007/00-05": "ad#can"},
        ),
        "a score": ([leader("ncm"), "125 ##$abb", "128 ##$asy "], {"008/18-21": "sybe"}),
        "a compact disc": ([leader("njm"), "126 ##$aagbxhxx||||||cd$bbex"], {"007/00-13": "sd#fsngnnmmned"}),
        "a DVD": (
            [leader("ngm"), "115 ##$ac095baizxbx||||bkxx|"],
            {"008/18-20": "095", "008/33-34": "vl", "007/00-07": "vd#cvaiz"},
        ),
        "a microfiche": (["130 ##$aebmb024aaca"], {"008/23": "b", "007/00-12": "he#bmb024baca"}),
        "a print": ([leader("nkm"), "116 ##$aiiybxx||||xx||||xx"], {"007/00-05": "kj#bo#"}),
        "a toy": ([leader("nrm"), "117 ##$aaq||||||c"], {"008/33": "w"}),
        "a serial of maps has a 006": ([leader("nes"), "110 ##$abka||||0|||"], {"006/00-04": "sar#m"}),
        "a copyright date": ([GENERAL.format("h20202019")], {"008/06-14": "t20202019"}),
        "unknown digits are u": ([GENERAL.format("f17..18  ")], {"008/06-14": "q17uu18uu"}),
        "a serial of unknown status": ([GENERAL.format("c199X    ")], {"008/06-14": "u199uuuuu"}),
        "a province has its own code": (["102 ##$aCA$cCA-QC"], {"008/15-17": "quc"}),
        "a subdivision without its country": (["102 ##$aGB$cSCT"], {"008/15-17": "stk"}),
        "a terminology code is mended": (["101 0#$adeu"], {"008/35-37": "ger"}),
    }
)
def test_positions_to_marc21(given, expected):
    result = converted("unimarc", "marc21", *given)
    assert {place: at(result, place) for place in expected} == expected
    assert len(result.record.first("008").data) == 40


@rules(
    {
        "a kit is multimedia": (["LDR 00000nom#a2200000#i#4500"], {"LDR/06": "m"}),
        "OCLC's minimal level, not ISBD": (
            ["LDR 00000aam#a2200000K##4500"],
            {"LDR/05": "c", "LDR/17-18": "3n"},
        ),
        "the century of entry": (["008 870302s1987####fr############000#0#eng#d"], {"100/00-07": "19870302"}),
        "unknown digits are blank": ([FIXED.format("q19uu200u")], {"100/08-16": "f19##200#"}),
        "the language of cataloguing": (["040 ##$aX$bfre"], {"100/22-24": "fre"}),
        "the script of the title": (["245 00$aВойна и мир."], {"100/34-35": "ca"}),
        "a book": (
            ["008 210304s2020####fr#ap##jdb###f101#fbeng#d"],
            {"100/17-20": "a##a", "105/00-12": "ao##a###101ab", "106/00": "d"},
        ),
        "an online text is an electronic resource": (
            ["008 210304s2020####fr######o#####000#0#eng#d"],
            {"LDR/06": "l", "135/00-01": "dr", "106/00": "s"},
        ),
        "a 006 is read as an 008": (["006 sqr#p#######0####0"], {"110/00-02": "aha"}),
    }
)
def test_positions_to_unimarc(given, expected):
    result = converted("marc21", "unimarc", *given)
    assert {place: at(result, place) for place in expected} == expected


def test_leader_18_follows_the_punctuation_option():
    assert at(converted("unimarc", "marc21"), "LDR/18") == "i"
    assert at(converted("unimarc", "marc21", punctuation=False), "LDR/18") == "c"


@pytest.mark.parametrize(
    "carrier",
    [
        "cr#cna008apabp",
        "hd#afb014baca",
        "sd#bsmennmplne",
        "vf#cbahos",
        "kh#bo#",
        "gs#cj##jc",
        "mr#caaadmnaotanac198606",
    ],
)
def test_each_007_comes_back(carrier):
    fixed = "008 210304s2020####fr######o#####000#0#eng#d" if carrier[0] == "c" else FIXED.format("s2020####")
    assert shown(round_trip("marc21", "unimarc", f"007 {carrier}", fixed).record, "007") == [
        "007 " + carrier.replace("#", " ")
    ]


def test_two_carriers_of_one_kind_make_two_fields():
    result = converted("marc21", "unimarc", "007 vd#cvaizs", "007 vf#bbahom")
    assert [field.first("a")[15:17] for field in result.record.tagged("115")] == ["bk", "cb"]


@rules(
    {
        "a translation": ("101 1#$afre$bger$crus$deng", "041 1#$afre$kger$hrus$beng"),
        "another list keeps its source": ("101 0#$ayue$2iso639-3", "041 07$ayue$2iso639-3"),
        "several countries": ("102 ##$aFR$aCH$cCH-GE", "044 ##$afr$asz$cch-ge"),
        "three letters are understood": ("102 ##$aUSA$aFRA", "044 ##$axxu$afr"),
        "a territory that MARC 21 lacks": ("102 ##$aHK", "044 ##$acc$chk"),
        "the Sudoc's thousandths": ("005 20171022054307.000", "005 20171022054307.0"),
        "a period": ("122 2#$ad1914$ad1918", "045 2#$bd1914$bd1918"),
        "coordinates": ("123 1#$aa$b50000$dw0012900$fn0441200", "034 1#$aa$b50000$dW0012900$fN0441200"),
        "a duration": ("127 ##$a  3110", "306 ##$a003110"),
        "a form that MARC 21 lacks": ("128 ##$atng", "047 #7$atng$2iamlmf"),
        "a key": ("128 ##$dbbm", "384 ##$aSi bémol mineur"),
        "a soloist and an orchestra": ("146 0#$b01kpf    $d01ofu    ", "048 ##$bka01$aoa01"),
    }
)
def test_fields_to_marc21(given, expected):
    assert_becomes("unimarc", "marc21", given, expected)


@rules(
    {
        "codes run together": ("041 1#$aengfre$hrus", "101 1#$aeng$afre$crus"),
        "the language of 008 is not lost": ("041 1#$hrus", "101 1#$aeng$crus"),
        "a state": ("008 210304s2020####nbu###########000#0#eng#d", "102 ##$aUS$cUS-NE"),
        "German country codes": ("044 ##$cXA-FR$cXA-DE-BE", "102 ##$aFR$aDE$cDE-BE"),
        "the three letters of the ISSN Register": ("044 ##$cFRA$cCHN", "102 ##$aFR$aCN"),
        "decimal degrees": ("034 1#$aa$d-001.5$fN044.25", "123 1#$aa$dw0013000$fn0441500"),
        "a period code": ("045 ##$ax1x1", "661 ##$ax1x1"),
        "forms": ("047 ##$asn$apr", "128 ##$asn $aprd"),
        "instruments": ("048 ##$asa02$aoc", "146 |#$c02svl    $duuost    "),
        "instruments in words": ("382 01$aviolin$n2$s2$2lcmpt", "146 |#$c02svl    $i002a"),
    }
)
def test_fields_to_unimarc(given, expected):
    assert_becomes("marc21", "unimarc", given, expected)


def test_one_language_and_one_country_need_only_the_008():
    result = converted("unimarc", "marc21", "102 ##$aFR")
    assert shown(result.record, "041", "044") == []
    assert at(result, "008/15-17") + at(result, "008/35-37") == "fr#fre"


def test_a_code_with_no_place_is_reported_and_an_unknown_is_not():
    result = converted("unimarc", "marc21", leader("nas"), GENERAL.format("a20209999"), "110 ##$aafa||||0ux1")
    assert {(item.code, item.source, item.value) for item in result.findings if "dropped" in item.code} == {
        ("general-code-dropped", "100$a/17-19", "k"),
        ("code-dropped", "110$a/10", "1"),
    }


def test_a_second_audience_is_reported():
    result = converted("unimarc", "marc21", "100 ##$a20210304d2020    de y0engy50      ba")
    assert (at(result, "008/22"), values(result, "code-dropped")) == ("c", ["e"])


def test_abes_xml_dates_make_no_noise():
    result = converted("unimarc", "marc21", GENERAL.format("d2020    ") + "$Y0#$A2020$D2020")
    assert [item for item in result.findings if item.source.startswith("100")] == []


def test_a_bare_record_gets_valid_fixed_fields_and_review_findings():
    lines = [leader("nam"), "200 1#$aPorts", "210 ##$dDL 1998"]
    result = converted("unimarc", "marc21", *lines, whole=True, today="20240229")
    assert at(result, "008/00-17") + at(result, "008/35-37") == "240229s1998####xx#und"
    assert {item.target for item in found(result, "code-assumed")} == {"008/00-05", "008/06-14", "008/35-37"}
    back = converted(
        "marc21", "unimarc", "LDR 00000nam#a2200000#i#4500", "245 00$aPorts", whole=True, today="20240229"
    )
    assert at(back, "100/00-35") == "20240229u########u##||eng|50######ba"


@rules(
    {
        "a 100 whose blanks were squeezed out": (
            ("unimarc", "marc21", "100 ##$a20090101d2009 u y0gery50 ba"),
            ("008/00-14", "090101s2009####", "040 ##$bger"),
        ),
        "an 008 whose blanks were squeezed out": (
            ("marc21", "unimarc", "008 870302s1987#nyu#000#1#ger#d"),
            ("100/00-16", "19870302d1987####", "101 0#$ager"),
        ),
    }
)
def test_only_sure_positions_of_a_short_field_are_read(given, expected):
    result = converted(*given)
    place, characters, language = expected
    assert (at(result, place), shown(result.record, language[:3])) == (characters, [language])
    assert len(found(result, "coded-length-wrong")) == 1
    assert found(result, "code-dropped") == []


@pytest.mark.parametrize(
    "lines",
    [
        ["008 210304s2020####fr######o#####000#0#eng#d"],
        ["008 210304s2020####fr######o#####000#0#eng#d", "007 co#cga"],
        ["008 210304s2020####fr######o#####000#0#eng#d", "338 ##$avolume$2rdacarrier"],
        ["008 210304s2020####fr######s#####000#0#eng#d", "007 cr#"],
        ["338 ##$aonline resource$2rdacarrier"],
        ["008 210304s2020####fr######r#####000#0#eng#d", "338 ##$aonline resource"],
    ],
)
def test_an_online_resource_stays_online(lines):
    assert at(round_trip("marc21", "unimarc", *lines), "008/23") == "o"


def test_the_007_of_an_online_version_does_not_make_print_online():
    lines = ["006 m#####o##d########", "007 cr#|||||||||||", "300 ##$a78 p. ;$c20 cm"]
    assert shown(converted("marc21", "unimarc", *lines).record, "135") == []
    back = round_trip("marc21", "unimarc", *lines)
    assert (at(back, "008/23"), shown(back.record, "006", "007")) == (
        "#",
        [line.replace("#", " ") for line in lines[:2]],
    )


def test_a_digitised_copy_does_not_make_a_007():
    result = converted("unimarc", "marc21", "135 ##$adr|||||||||||$5FR-1:2")
    assert (shown(result.record, "006", "007"), len(found(result, "kept-in-886"))) == ([], 1)


PERSON = ["LDR 00000nx##a2200000###45##", "100 ##$a20200115cfrey50      ba0", "200 #1$aSand$bGeorge"]


def test_a_unimarc_authority():
    coded = ["101 ##$afre", "102 ##$aFR", "106 ##$a0$b1$c0", "120 ##$aaa", "152 ##$aAFNOR$brameau"]
    result = converted("unimarc", "marc21", *PERSON, *coded, "801 #0$bBnF", whole=True)
    assert at(result, "LDR/05-09") + at(result, "LDR/17") == "nz##an"
    assert at(result, "008/00-39") == "200115#nfazz||aa||##########||#aac#####|"
    assert shown(result.record, "040", "043", "375", "377") == [
        "040 ##$aBnF$bfre$encafnor$fram",
        "043 ##$cFR",
        "375 ##$aféminin",
        "377 ##$afre",
    ]
    back = round_trip("unimarc", "marc21", *PERSON, *coded, whole=True)
    assert shown(back.record, "101", "102", "106", "120", "152") == coded


@pytest.mark.parametrize(
    ("heading", "entity"),
    [
        ("100 1#$aSand, George", "a"),
        ("100 3#$aMedici family", "e"),
        ("100 1#$aSand, George.$tIndiana", "h"),
        ("111 2#$aOlympic Games", "b"),
        ("130 #0$aBeowulf", "f"),
        ("150 ##$aCats", "j"),
        ("155 ##$aNovels", "l"),
    ],
)
def test_leader_09_is_the_kind_of_entity(heading, entity):
    result = converted("marc21", "unimarc", "LDR 00000nz##a2200000n##4500", heading, whole=True)
    assert at(result, "LDR/06-09") == "x##" + entity
    assert len(result.record.first("100").first("a")) == 24


def test_a_country_is_not_repeated_beside_its_state():
    lines = ["008 210304s2020####nju###########000#0#eng#d", "044 ##$cUSA"]
    assert_becomes("marc21", "unimarc", lines, "102 ##$aUS$cUS-NJ")


def test_a_transliteration_code_is_reported_without_a_warning():
    result = converted("unimarc", "marc21", "100 ##$a20210304d2020    k  y0frec50      ba")
    assert [(item.code, item.severity, item.value) for item in result.findings] == [
        ("general-code-dropped", "info", "c")
    ]
