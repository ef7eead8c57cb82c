from html import escape

import pytest
from lxml import etree

from crosswalk.errors import InputError
from tests.records.files import codes, read, titles, write, xml_record
from tests.support import book, shown

DIAGNOSTIC = (
    "<d:diagnostic><d:uri>info:srw/diagnostic/1/64</d:uri><d:message>Unavailable</d:message></d:diagnostic>"
)


def sru(*contents):
    records = "".join(f"<s:record><s:recordData>{item}</s:recordData></s:record>" for item in contents)
    return f"<s:searchRetrieveResponse><s:records>{records}</s:records></s:searchRetrieveResponse>"


@pytest.mark.parametrize(
    "document",
    [
        f'<collection xmlns="http://www.loc.gov/MARC21/slim">{xml_record()}</collection>',
        f'<m:collection xmlns:m="info:lc/xmlns/marcxchange-v1">{xml_record(prefix="m:")}</m:collection>',
        f"<!-- {xml_record(title='Old')} -->\n{xml_record()}",
        xml_record(title="<![CDATA[Ports]]>"),
        sru(xml_record()),
        sru(escape(xml_record())),
        sru(f"<![CDATA[{xml_record()}]]>"),
    ],
)
def test_a_record_is_found_in_any_namespace_or_envelope(tmp_path, document):
    [entry] = read(tmp_path, document)
    assert (entry.format, shown(entry.record), codes(entry)) == ("unimarc", ["001 1", "200 1#$aPorts"], [])


def test_documents_joined_end_to_end_are_all_read(tmp_path):
    document = f'<?xml version="1.0"?>\n<collection>{xml_record()}</collection>\n'
    assert titles(read(tmp_path, document * 2)) == ["Ports"] * 2


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "iso-8859-1", "iso-8859-15", "utf-8-sig"])
def test_the_declared_encoding_is_followed(tmp_path, encoding):
    document = (
        f'<?xml version="1.0" encoding="{encoding}"?><collection>{xml_record(title="Été")}</collection>'
    )
    entries = read(tmp_path, document.encode(encoding))
    assert (titles(entries), codes(*entries)) == (["Été"], [])


def test_latin1_under_no_declaration_is_detected(tmp_path):
    entries = read(tmp_path, xml_record(title="L'été à Sète").encode("latin-1"))
    assert (titles(entries), codes(*entries)) == (["L'été à Sète"], ["encoding-detected"])


def test_a_diagnostic_is_a_finding_and_not_a_record(tmp_path):
    entries = read(tmp_path, sru(xml_record(1), DIAGNOSTIC, xml_record(2)))
    assert [(item.id, item.position, item.rejected) for item in entries if item.record] == [
        ("1", 1, False),
        ("2", 2, False),
    ]
    assert (entries[1].rejected, entries[1].findings[0].value) == (
        False,
        "info:srw/diagnostic/1/64 Unavailable",
    )


def test_a_response_with_nothing_but_a_diagnostic_is_an_error_that_quotes_it(tmp_path):
    with pytest.raises(InputError, match="Unavailable"):
        read(tmp_path, sru(DIAGNOSTIC))


def test_a_deleted_oai_record_is_named(tmp_path):
    deleted = '<record><header status="deleted"><identifier>oai:x:9</identifier></header></record>'
    kept = f"<record><header/><metadata>{xml_record()}</metadata></record>"
    entries = read(tmp_path, f"<OAI-PMH><ListRecords>{deleted}{kept}</ListRecords></OAI-PMH>")
    assert titles(entries) == ["Ports"]
    assert [(item.code, item.value) for entry in entries for item in entry.findings] == [
        ("deleted-record", "oai:x:9")
    ]


def test_italian_embedded_fields_become_subfield_1(tmp_path):
    document = """<collection><rec><lab>00000nam0 2200000   450 </lab><cf t="001">A1</cf>
        <df t="410" i1=" " i2="0"><s1><cf t="001">B2</cf></s1>
        <s1><df t="200" i1="1" i2=" "><sf c="a">Porti</sf><sf c="v">4</sf></df></s1></df>
        </rec></collection>"""
    assert shown(read(tmp_path, document)[0].record) == ["001 A1", "410 #0$1001B2$12001 $aPorti$v4"]


@pytest.mark.parametrize(
    ("given", "title", "code"),
    [
        ("Po\x0brt&#x1B;s&#31;", "Ports", "control-characters"),
        ("Ports & quais &amp; rades", "Ports & quais & rades", "xml-ampersand"),
        ("&Eacute;t&eacute;", "Été", "xml-ampersand"),
    ],
)
def test_text_that_xml_forbids_is_mended(tmp_path, given, title, code):
    entries = read(tmp_path, xml_record(title=given))
    assert (titles(entries), codes(*entries)) == ([title], [code])


def test_a_subfield_code_of_several_letters_keeps_its_text(tmp_path):
    [entry] = read(tmp_path, xml_record().replace('code="a"', 'code="TITLE"'))
    assert (shown(entry.record, "200"), entry.findings[0].detail) == (["200 1#$?Ports"], "TITLE")


@pytest.mark.parametrize(
    "damaged",
    [xml_record(title="a < b"), xml_record()[:-30], xml_record()[8:], xml_record(title="<!-- open")],
)
def test_a_malformed_record_costs_only_itself(tmp_path, damaged):
    entries = read(tmp_path, f"<collection>{xml_record()}{damaged}{xml_record()}</collection>")
    assert titles(entries) == ["Ports", None, "Ports"]
    assert damaged.strip().encode() in entries[1].raw


@pytest.mark.parametrize("rest", ["", xml_record()[:90]])
def test_xml_that_breaks_off_keeps_the_records_before_and_says_where(tmp_path, rest):
    entries = read(tmp_path, f"<collection>\n{xml_record()}{xml_record()}{rest}")
    assert titles(entries) == ["Ports", "Ports", None]
    assert "at line 4" in entries[2].findings[0].message()


def test_no_entity_is_loaded_or_expanded(tmp_path):
    (tmp_path / "private.txt").write_text("private", "ascii")
    address = (tmp_path / "private.txt").as_uri()
    doctype = f'<!DOCTYPE collection [<!ENTITY file SYSTEM "{address}"><!ENTITY lol "ha">]>'
    body = xml_record(title="&file;") + xml_record(title="&lol;") + xml_record()
    entries = read(tmp_path, f"{doctype}<collection>{body}</collection>")
    assert (titles(entries), codes(*entries)) == ([None, None, "Ports"], ["xml-entity"] * 2)


def test_nesting_past_the_limit_is_refused(tmp_path):
    assert codes(*read(tmp_path, xml_record(title="<i>" * 5000 + "</i>" * 5000))) == ["nested-too-deeply"]


def test_marcxchange_names_the_format_and_the_kind(tmp_path):
    write(tmp_path / "out.xml", [book("unimarc")], container="marcxchange")
    [element] = etree.parse(tmp_path / "out.xml").getroot()
    assert element.tag == "{info:lc/xmlns/marcxchange-v2}record"
    assert dict(element.attrib) == {"format": "UNIMARC", "type": "Bibliographic"}


def test_a_tag_of_more_than_four_characters_is_cut_to_three(tmp_path):
    [entry] = read(tmp_path, xml_record().replace('tag="200"', 'tag="HLD866"'))
    assert (shown(entry.record, "HLD"), entry.findings[0].value) == (["HLD 1#$aPorts"], "HLD866")
