"""A library's own rows for a source."""

import pytest

from tests.intake.files import ISSN, save, serial
from tests.support import run


@pytest.fixture
def tables(tmp_path):
    def write(name, content):
        (tmp_path / "ours" / "intake").mkdir(parents=True)
        (tmp_path / "ours" / "intake" / f"{name}.csv").write_text(content, "utf-8")
        return "--mappings", tmp_path / "ours"

    return write


def test_a_library_overrides_some_rows_and_keeps_the_others(take, tables):
    incoming = serial(
        "200 1#$aPorts de mer", "530 1#$aLeur", "531 ##$aLeur", "606 ##$aQuais", "606 ##$aPorts"
    )
    own = serial("200 1#$aPorts$fSociété", "530 1#$aNotre", "531 ##$aNotre", "606 ##$aPorts")
    result = take([incoming], [own], *tables("ISSN", "field;action\n530;leave\n200$a;replace\n6xx;add\n"))
    assert result.fields("200", "530", "531", "606") == [
        "200 1#$aPorts de mer$fSociété",
        "530 1#$aNotre",
        "531 ##$aLeur",
        "606 ##$aPorts",
        "606 ##$aQuais",
    ]


def test_a_replaced_marc21_title_keeps_its_punctuation_and_counts_its_article(take, tables):
    incoming, own = (
        serial(line, format="marc21") for line in ("245 04$aThe ports.", "245 10$aPorts /$cSociety.")
    )
    result = take([incoming], [own], *tables("issn", "field,action\n245$a,replace\n"), format="marc21")
    assert result.fields("245") == ["245 14$aThe ports /$cSociety."]


def test_a_library_adds_a_source_which_cannot_reach_items(take, tables):
    incoming = serial("210 ##$aBrest$cLa Balise", "300 ##$aLeur", "995 ##$fLeur")
    own = serial(
        "214 #0$aBrest$cLe Phare", "300 ##$aUne", "300 ##$aDeux", "300 ##$5999990001$aNotre", "995 ##$fNotre"
    )
    result = take([incoming], [own], *tables("vendor", "field,action\n*,replace\n"), source="Vendor")
    assert result.fields("001", "210", "214", "300", "995") == [
        "001 test",
        "214 #0$aBrest$cLa Balise",
        "300 ##$5999990001$aNotre",
        "300 ##$aLeur",
        "995 ##$fNotre",
    ]
    assert [
        row["value"]
        for row in result.found("removed") + result.found("changed")
        if row["source"][:3] == "300"
    ]


def test_a_library_keeps_a_senders_local_field_in_new_records(take, tables):
    result = take(
        [serial("997 ##$aA", "998 ##$aB")],
        [serial(without=["011"])],
        *tables("issn", "field,action\n997,keep\n"),
    )
    assert result.fields("997", "998", record=1) == ["997 ##$aA"]


def test_tags_that_a_spreadsheet_took_for_a_number_are_read(take, tables):
    incoming = serial(f"011 ##$a{ISSN}$f{ISSN}", "530 1#$aLeur")
    assert take([incoming], [serial()], *tables("issn", "field,action\n11530,leave\n")).records == [serial()]


def test_another_library_only_fills_gaps(take):
    incoming = serial("210 ##$aParis$cAutre", "530 1#$aLeur", "531 ##$aLeur")
    result = take([incoming], [serial("210 ##$aBrest", "530 1#$aNotre")], source="other")
    assert result.fields("210", "530", "531") == ["210 ##$aBrest", "530 1#$aNotre", "531 ##$aLeur"]


@pytest.mark.parametrize(
    ("row", "column", "cause"),
    [
        (",530,,overwrite", "action", "not one of"),
        ("intermarc,530,,add", "format", "not one of"),
        (",title,,add", "field", "not a place"),
        (",995,,replace", "field", "never touches"),
        (",001,,replace", "field", "the catalogue's own"),
        (",530$a,,leave", "field", "whole fields"),
        (",300,,publisher", "field", "is for the fields"),
        (",110$a/03-01,,replace", "field", "rising order"),
        (",856,$u~(,add", "when", "regular expression"),
        (",856,online,add", "when", "write a test"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, tables, row, column, cause):
    records = save(tmp_path / "records.txt", [serial()])
    options = tables("issn", f"format,field,when,action\n{row}\n")
    result = run("intake", records, "--catalogue", records, "-o", tmp_path / "out.mrc", *options)
    assert result.exit_code == 2
    assert f"issn.csv, line 2, column '{column}'" in result.stderr and cause in result.stderr
