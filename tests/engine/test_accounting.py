"""Nothing vanishes unannounced."""

from hypothesis import given, settings
from hypothesis import strategies as st

from crosswalk.engine import converter
from crosswalk.engine.converter import Conversion, Converter
from crosswalk.engine.saxon import StylesheetError
from crosswalk.records.record import Field
from tests.support import book, converted, entry, found, record, round_trip, shown


def test_a_subfield_with_no_row_is_reported_with_its_value():
    [finding] = found(converted("unimarc", "marc21", "210 ##$aBrest$Qlost text"), "subfield-without-row")
    assert (finding.file, finding.record, finding.id) == ("test", 1, "test")
    assert (finding.source, finding.value, finding.severity) == ("210$Q", "lost text", "warning")


def test_a_field_with_no_row_waits_in_886_and_returns():
    lines = ["849 #1$a{Le }x$b$bsecond$2y", "899 ##$aEnd"]
    assert shown(converted("unimarc", "marc21", *lines).record, "886") == [
        "886 2#$2unimarc$a849$b#1$a{Le }x$b$bsecond$2y",
        "886 2#$2unimarc$a899$b##$aEnd",
    ]
    assert shown(round_trip("unimarc", "marc21", *lines).record, "849", "886", "899") == lines


def test_a_control_field_with_no_row_returns_too():
    assert shown(round_trip("marc21", "unimarc", "FMT BK").record, "FMT", "886") == ["FMT BK"]


def test_an_886_written_by_another_converter_returns_or_stays():
    result = converted("marc21", "unimarc", "886 2#$2unimarc$a849$b1 $aX", "886 2#$2ukmarc$a690$b00$aY")
    assert shown(result.record, "849", "886") == ["849 1#$aX", "886 2#$2ukmarc$a690$b00$aY"]


def test_a_dropped_field_is_reported_whole():
    result = converted("unimarc", "marc21", "849 1#$aX$bY", unmapped="drop")
    assert not result.record.tagged("886")
    assert [(item.source, item.value) for item in found(result, "field-dropped")] == [("849", "1#$aX$bY")]


def test_a_field_none_of_whose_text_has_a_row_is_kept_whole():
    assert shown(converted("unimarc", "marc21", "210 ##$Qonly$912").record, "260", "886") == [
        "886 2#$2unimarc$a210$b##$Qonly$912"
    ]


def test_an_undefined_indicator_is_replaced_with_a_finding():
    [finding] = found(converted("unimarc", "marc21", "210 7#$aBrest"), "indicator-replaced")
    assert (finding.source, finding.value, finding.detail) == ("210 ind1", "7", "#")


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.text(st.sampled_from("\t\n\r <>&\"'$]\\é\x85\x98\x9c\u2028𝄞a"), max_size=12), st.sampled_from("a9Z<é")
)
def test_local_fields_pass_unchanged_whatever_they_hold(value, code):
    source = book("unimarc")
    source.fields.append(Field.of("995", "1 ", [(code, value), ("b", value)]))
    [result] = Converter(Conversion("marc21")).convert([entry("unimarc", source)])
    assert result.record.first("995") == source.first("995")


def test_a_marc21_holdings_record_is_set_aside_by_name():
    holdings = record("LDR 00000nx##a22000001n#4500", "001 h1", "852 ##$aXX-1")
    [result] = Converter(Conversion("unimarc")).convert([entry("marc21", holdings)])
    assert result.rejected
    assert result.record == holdings
    assert "holdings record" in result.findings[0].message()


def test_a_record_that_fails_in_a_stylesheet_spares_its_batch(tmp_path):
    (tmp_path / "unimarc-to-marc21").mkdir()
    # An expression that matches nothing at all is an error only once it is used.
    rows = "tag,subfield,to,rule\n849,,599,\n849,a,a,nonfiling:ind1 remove:\\p{Lu}{2}|$\n"
    (tmp_path / "unimarc-to-marc21" / "local.csv").write_text(rows, "utf-8")
    entries = [entry("unimarc", book("unimarc", *lines)) for lines in ([], ["849 ##$aX"], [])]
    results = Converter(Conversion("marc21", mappings=tmp_path)).convert(entries)
    assert [result.rejected for result in results] == [False, True, False]
    assert [finding.code for finding in results[1].findings] == ["conversion-failed"]
    assert (results[1].format, results[1].record) == ("unimarc", entries[1].record)


def test_a_record_that_stops_saxon_itself_spares_its_batch(monkeypatch):
    run = converter.Transformer.run

    def failing(self, xml):
        if "poison" in xml:
            raise StylesheetError("out of stack")
        return run(self, xml)

    monkeypatch.setattr(converter.Transformer, "run", failing)
    entries = [
        entry("unimarc", book("unimarc", f"200 1#$a{title}")) for title in ("a", "b", "poison", "c", "d")
    ]
    results = Converter(Conversion("marc21")).convert(entries)
    assert [result.rejected for result in results] == [False, False, True, False, False]
    assert "out of stack" in results[2].findings[0].message()
