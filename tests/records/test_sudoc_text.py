import pytest

from crosswalk.records.record import Field, Record
from tests.records.files import codes, read, titles, write
from tests.support import book, record, shown

LINES = ["003 123456789", "008 $aAax3", "200 1#$aL'@été", "700 #1$3987654321Roe, Zoé$4070"]
ITEM = ["e01 $a02-12-05$bx", "930 ##$b111111111$ju", "A99 555555555", "E856 4#$uhttps://example.org"]
RECORD = record(*LINES, *ITEM)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r", "\n", "\r\n", "\r\n\r\n", " \r\r\n", "\x0b"])
def test_text_is_read_as_people_save_it(tmp_path, encoding, line_end):
    text = line_end.join([*LINES, "", *ITEM, "", *LINES, *ITEM, *LINES, *ITEM])
    entries = read(tmp_path, text.encode(encoding))
    assert [(item.format, item.id, item.record) for item in entries] == [("sudoc", "123456789", RECORD)] * 3


def test_records_without_a_ppn_or_an_008_are_told_apart_by_the_blank_line(tmp_path):
    text = (
        "100 0#$a2020\n200 1#$aPorts\n300 ##$aNote\n\n010 ##$a1\n\n200 1#$aQuais\n\n008 $aAax\n200 1#$aRades"
    )
    assert titles(read(tmp_path, text)) == ["Ports", "Quais", "Rades"]


def test_display_escapes_and_direction_marks_are_removed(tmp_path):
    text = "\x1bP003 123456789\r\x1bD008 \u200e$aAax3\r200 1#\u200e$aL'@e\u0301te\u0301\r"
    [entry] = read(tmp_path, text + "700 #1\u200e$3987654321\x1bIRoe, Zoé\x1bN\u200e$4070\r")
    assert (entry.record, codes(entry)) == (record(*LINES), [])


def test_header_lines_are_not_fields(tmp_path):
    lines = ["Création: 111111111:29-01-10 Statut: x", "", *LINES, "[111111111 ] bu-ouest", *ITEM, ""]
    entries = read(tmp_path, "\n".join(lines * 2))
    assert [(item.record, codes(item)) for item in entries] == [(RECORD, ["header-line"] * 2)] * 2


def test_a_server_response_loses_its_protocol_and_its_html(tmp_path):
    body = "<BR>".join([*LINES, *ITEM]).replace("$3987654321", '<a href="?x">$3987654321</a>')
    response = (
        f"8A\x1dW08VMO\x1bLMO.\x1bE\x1eVTX<ISBD><TABLE>{body}</TABLE>\x1eVCOsearch\x1e\x1dV/VOK\x1d\x03\n"
    )
    [entry] = read(tmp_path, response)
    assert (entry.record, codes(entry)) == (RECORD, [])


def test_a_doubled_dollar_is_a_dollar(tmp_path):
    [entry] = read(tmp_path, "008 $aAax\n010 ##$d$$12 ou 10 $ CA$$$z1")
    assert entry.record.first("010").subfields == [("d", "$12 ou 10 $ CA$"), ("z", "1")]


def test_a_wrapped_line_is_joined_and_a_stray_one_reported(tmp_path):
    [entry] = read(tmp_path, "008 $aAax\n200 1#$aPorts en\n1914 et après\n\nà revoir\n")
    assert titles([entry]) == ["Ports en 1914 et après"]
    assert [(item.code, item.value) for item in entry.findings][1:] == [("stray-text", "à revoir")]


def test_an_item_alone_is_rejected_with_that_reason(tmp_path):
    entries = read(tmp_path, "\n".join([*ITEM, "", *LINES]))
    assert (titles(entries), codes(*entries)) == ([None, "L'@été"], ["only-an-item"])


def test_written_text_is_ready_to_paste(tmp_path):
    write(tmp_path / "out.txt", [RECORD, RECORD], "sudoc")
    assert (tmp_path / "out.txt").read_bytes().decode() == "\r\n".join([*LINES, *ITEM, "", *LINES, *ITEM, ""])


def test_a_line_break_in_a_value_does_not_start_a_field(tmp_path):
    source = Record(" " * 24, [Field.of("330", "  ", [("a", "Un\r\n\r\n200 ##$aDeux")])])
    _, entries = write(tmp_path / "out.txt", [source], "sudoc")
    assert (tmp_path / "out.txt").read_bytes() == b"330 ##$aUn 200 ##$$aDeux\r\n"
    assert codes(*entries) == ["line-break-replaced"]


@pytest.mark.parametrize("name", ["out.xml", "out.mrk", "out.json"])
def test_the_sudoc_format_survives_other_containers(tmp_path, name):
    source = record("000 $01", *LINES, *ITEM)
    write(tmp_path / name, [source, source], "sudoc")
    entries = read(tmp_path, (tmp_path / name).read_bytes())
    assert [(item.format, item.record, codes(item)) for item in entries] == [("sudoc", source, [])] * 2


def test_text_of_a_marc21_record_starts_with_its_leader(tmp_path):
    write(tmp_path / "out.txt", [book("marc21")], "marc21")
    data = (tmp_path / "out.txt").read_bytes()
    [entry] = read(tmp_path, data)
    assert data.startswith(b"LDR 00000nam#a2200000#i#4500\r\n001 test\r\n")
    assert (entry.format, shown(entry.record)) == ("marc21", shown(book("marc21")))


@pytest.mark.parametrize("line_end", ["\u2028", "\x85", "\n"])
def test_a_ruler_separates_records_whatever_ends_the_lines(tmp_path, line_end):
    entries = read(tmp_path, line_end.join([*LINES, "-" * 20, *LINES, "====", ""]))
    assert [(item.record, codes(item)) for item in entries] == [(record(*LINES), [])] * 2


def test_a_space_before_a_subfield_code_is_layout_unless_it_is_the_whole_subfield(tmp_path):
    [entry] = read(tmp_path, "008 $aAbx3\n200 1# $aPorts $eessai \ne01 $bx\n955 41$a2000$0 $a2004")
    assert shown(entry.record, "200", "955") == ["200 1#$aPorts$eessai", "955 41$a2000$0 $a2004"]
