"""What docs/tables.md promises, tried on a local field with rows of our own."""

import pytest

from crosswalk.engine.converter import Conversion, Converter
from crosswalk.errors import TableError
from tests.support import converted, found, shown

HEADER = "tag,subfield,when,to,ind1,ind2,how,punctuation,split,rule,label,add\n"


@pytest.fixture
def with_rows(tmp_path):
    def write(rows, source="unimarc", header=HEADER):
        direction = "unimarc-to-marc21" if source == "unimarc" else "marc21-to-unimarc"
        (tmp_path / direction).mkdir(exist_ok=True)
        (tmp_path / direction / "local.csv").write_text(header + rows.replace(" / ", "\n") + "\n", "utf-8")
        return tmp_path

    return write


CASES = {
    "a field row alone copies": ("995,,,952", "1#$ax$by", ["952 1#$ax$by"]),
    "copy keeps subfields with no row": ("995,,,952,,,copy / 995,f,,p", "1#$ax$f y", ["952 1#$ax$p y"]),
    "a subfield row changes a copied field": ("995,f,,p", "1#$ax$fy", ["995 1#$ax$py"]),
    "indicators change": ("995,,,952,ind2 1>7 *>0,ind1 / 995,a,,a", "31$ax", ["952 73$ax"]),
    "the first row that fits applies": ("995,,,952 / 995,,ind1=1 !$b,953", "1#$ax", ["953 1#$ax"]),
    "conditions read the record": ("995,,LDR/07=m has=200 language=fr $a~^x,953", "##$ax", ["953 ##$ax"]),
    "marks go before elements": (
        "995,,,952,,,,stop / 995,a,,a / 995,b,,b,,,,_:_ / 995,3,,0,,,last",
        "##$312$ax$by",
        ["952 ##$ax :$by.$012"],
    ),
    "neighbours share brackets": (
        "995,,,952 / 995,a,,a / 995,b,,q,,,,_;_() / 995,c,,c",
        "##$ax$b(y)$bz$cw",
        ["952 ##$ax$q(y ;$qz)$cw"],
    ),
    "join reaches back": (
        '995,,,952 / 995,a,,a / 995,b,,a,,,join,",_" / 995,f,,d,,,,",_"',
        "##$ax$f1900$by",
        ["952 ##$ax, y,$d1900"],
    ),
    "a value splits outside brackets": (
        "995,,,952 / 995,a,,a,,,,,_:_>b",
        "##$ax (1 : 2) : y",
        ["952 ##$ax (1 : 2) :$by"],
    ),
    "split starts another field": (
        "995,,,952 / 995,a,,a,,,split / 995,b,,b",
        "##$ax$by$bz$aw",
        ["952 ##$ax$by$bz", "952 ##$aw"],
    ),
    "a subfield makes its own field": (
        "995,,,952 / 995,a,,a / 995,b,,953 1#$c,,,,,,,,$2local",
        "##$ax$by",
        ["952 ##$ax", "953 1#$cy$2local"],
    ),
    "also makes a second field": (
        "995,,,953,,,also / 995,,,952 / 995,a,,a / 995,b,to=952,b",
        "##$ax$by",
        ["952 ##$ax$by", "953 ##$ax"],
    ),
    "a code outside its list goes to the next row": (
        "995,,,952 / 995,a,,x / 995,a,,a,,,,,,list:access-status:code>wording",
        "##$a1$a5",
        ["952 ##$aAccès restreint$x5"],
    ),
    "an article is counted with its space": (
        "995,,,952,nonfiling / 995,a,,a",
        "##$a{Les} ports",
        ["952 4#$aLes ports"],
    ),
    "one pair of angle brackets marks a known article": (
        "995,,,952,nonfiling / 995,a,,a",
        "##$a<O >mar",
        ["952 2#$aO mar"],
    ),
    "line breaks count as spaces": ("995,,,952 / 995,a,,a", "##$a\n  x\r\n\ty\n", ["952 ##$ax y"]),
    "a comma keyed before a joined text is not doubled": (
        '995,,,952 / 995,a,,a / 995,b,,a,,,join,",_"',
        "##$ax$b, y",
        ["952 ##$ax, y"],
    ),
    "angle brackets mark an article": ("995,,,952,nonfiling / 995,a,,a", "##$a<<L'>>eau", ["952 2#$aL'eau"]),
}


@pytest.mark.parametrize(("rows", "given", "expected"), CASES.values(), ids=CASES)
def test_rows(with_rows, rows, given, expected):
    result = converted("unimarc", "marc21", f"995 {given}", mappings=with_rows(rows))
    assert shown(result.record, "952", "953", "995") == expected


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        *(("Ports :", "Ports"), ("Ports,", "Ports"), ("Ports.", "Ports"), ("the 1990s.", "the 1990s")),
        *(
            (text, text)
            for text in ("Doe, J.", "J.-P.", "U.S.A.", "2nd ed.", "Ports...", "C++", "http://x/", "Why?")
        ),
        ("Doe, J.,", "Doe, J."),
        *((text, text) for text in ("ill., ports.", "4 3/4 in.", "port.")),
        ("The western front.", "The western front"),
        ("www.example.org.", "www.example.org"),
    ],
)
def test_stripping_spares_initials_abbreviations_and_ellipses(with_rows, given, expected):
    folder = with_rows("995,,,952,,,,strip / 995,a,,a", "marc21")
    assert shown(converted("marc21", "unimarc", f"995 ##$a{given}", mappings=folder).record, "952") == [
        f"952 ##$a{expected}"
    ]


def test_a_second_value_for_once_is_reported(with_rows):
    result = converted("unimarc", "marc21", "995 ##$ax$ay", mappings=with_rows("995,,,952 / 995,a,,a,,,once"))
    assert shown(result.record, "952") == ["952 ##$ax"]
    assert found(result, "repeat-dropped")[0].value == "y"


def test_a_field_that_may_not_repeat_is_joined_and_reported(with_rows):
    result = converted(
        "unimarc", "marc21", "995 ##$ax", "995 ##$ay", mappings=with_rows("995,,,254 / 995,a,,a")
    )
    assert shown(result.record, "254") == ["254 ##$ax ; y"]
    assert found(result, "fields-joined")


@pytest.mark.parametrize(
    ("rows", "column"),
    [
        ("99999,,,952", "tag"),
        ("995,ab,,a", "subfield"),
        ("995,,sometimes,952", "when"),
        ("995,,$a~[,952", "when"),
        ("995,,repeat,952", "when"),
        ("995,,,9 52", "to"),
        ("995,a,,abc", "to"),
        ("995,,,952,blank", "ind1"),
        ("995,a,,a,1", "ind1"),
        ("995,,,952,,,quickly", "how"),
        ("995,a,,a,,,,colon", "punctuation"),
        ("995,a,,a,,,,,colon", "split"),
        ("995,,,952,,,,,,magic", "rule"),
        ("995,a,,a,,,,,,list:none:a>b", "rule"),
        ("995,a,,a,,,,,,,none", "label"),
        ("995,,,952,,,,,,,,2doi", "add"),
        ("849,a,,a", "tag"),
    ],
)
def test_a_fault_names_the_file_the_line_and_the_column(with_rows, rows, column):
    with pytest.raises(TableError, match=rf"local\.csv, line 2, column '{column}': "):
        Converter(Conversion("unimarc", mappings=with_rows(rows)))


def test_a_misspelt_column_is_a_fault(with_rows):
    with pytest.raises(TableError, match="line 1, column 'subfeild'"):
        Converter(Conversion("marc21", mappings=with_rows("995,a,b", header="tag,subfeild,to\n")))
