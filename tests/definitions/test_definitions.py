import json
import re

import pytest

from crosswalk.engine.definitions import load_definitions, positions
from crosswalk.errors import TableError
from crosswalk.records.record import FORMATS, Field
from crosswalk.resources import MAPPINGS
from crosswalk.tables import read_table
from tests.support import SHARED, needs_shared

BOOK, SERIAL = "00000nam a2200000 i 4500", "00000nas a2200000 i 4500"


def own_table(folder, text, name="unimarc-bibliographic/own.csv"):
    path = folder / "definitions" / name
    path.parent.mkdir(parents=True)
    path.write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("kind", ["bibliographic", "authority"])
@pytest.mark.parametrize("format", FORMATS)
def test_every_element_is_named_in_both_languages(format, kind):
    fields = load_definitions(format, kind, practice=True).values()
    elements = [*fields, *(subfield for field in fields for subfield in field.subfields.values())]
    assert len(fields) > 100
    assert [element for element in elements if not (element.en and element.fr)] == []


def test_every_row_has_a_source_and_no_cell_that_a_spreadsheet_would_change():
    spoilt = re.compile(r"[=+\-@$].*|\d+[-/.,:eE]\d+|0\d+|\(\d+\)|\d{1,3}( \d{3})+|true|false", re.IGNORECASE)
    paths = [*MAPPINGS.glob("definitions/*/*.csv"), *MAPPINGS.glob("validation/*.csv")]
    rows = [row for path in paths for row in read_table(path, ("source",))]
    assert [row for row in rows if not row["source"]] == []
    cells = {cell for row in rows for column, cell in row.cells.items() if column != "tag"}
    assert [cell for cell in cells if spoilt.fullmatch(cell)] == []


def test_a_field_has_its_repeatability_indicators_and_subfields():
    title = load_definitions("marc21", "bibliographic")["245"]
    assert (title.required, title.repeatable, title.indicators) == (True, False, ("01", "0123456789"))
    assert (title.subfields["n"].repeatable, title.subfields["a"].repeatable) == (True, False)
    assert (title.label("en"), title.subfields["a"].label("fr")) == ("Title statement", "Titre")
    assert load_definitions("marc21", "bibliographic")["008"].is_control


def test_the_same_tag_has_another_meaning_in_an_authority_record():
    assert load_definitions("unimarc", "authority")["210"].label("fr").endswith("nom de collectivité")


def test_a_block_shares_its_subfields_but_a_control_field_takes_none():
    fields = load_definitions("unimarc", "bibliographic")
    assert fields["488"].subfields["t"].label("en") == "Title"
    assert ("7" in fields["200"].subfields, fields["001"].is_control) == (True, True)


def test_practice_and_the_sudoc_are_layers_over_the_standard():
    standard, practice = (
        load_definitions("unimarc", "bibliographic", practice=flag) for flag in (False, True)
    )
    assert ("2" in standard["033"].subfields, "2" in practice["033"].subfields) == (False, True)
    sudoc = load_definitions("sudoc", "bibliographic")
    assert (practice["008"].is_control, sudoc["008"].is_control) == (True, False)
    assert {"a", "A"} <= set(sudoc["010"].subfields)


def test_the_positions_follow_the_kind_of_material():
    def name(tag, data, leader, start):
        named = positions("marc21", "bibliographic", Field(tag, data), leader)
        return next(position.label("en") for position in named if position.start == start)

    assert (name("008", "", BOOK, 18), name("008", "", SERIAL, 18)) == ("Illustrations", "Frequency")
    assert (name("006", "s", BOOK, 1), name("007", "c", BOOK, 3)) == ("Frequency", "Color")


def test_a_coded_subfield_has_positions_with_a_blank_as_a_space():
    first = positions("unimarc", "bibliographic", Field("105", ""), BOOK, "a")[0]
    assert (first.start, first.length, first.label("fr"), first.codes[:2]) == (
        0,
        4,
        "Illustrations",
        (" ", "a"),
    )
    assert positions("unimarc", "bibliographic", Field("200", ""), BOOK, "a") == ()


def test_a_library_row_changes_only_the_cells_it_fills(tmp_path):
    own_table(tmp_path, "tag;subfield;repeatable;ind1;fr\n10;;;# 1;\n10;a;R;;Notre ISBN\n")
    isbn = load_definitions("unimarc", "bibliographic", user_folder=tmp_path)["010"]
    assert (isbn.indicators, isbn.repeatable) == ((" 1", " "), True)
    assert isbn.subfields["a"][1:4] == ("Number (ISBN)", "Notre ISBN", True)
    assert not load_definitions("unimarc", "bibliographic")["010"].subfields["a"].repeatable


def test_a_library_can_change_the_codes_of_a_position(tmp_path):
    own_table(tmp_path, "tag,subfield,start,codes\n106,a,0,r x\n", "unimarc-bibliographic/positions.csv")
    (form,) = positions("unimarc", "bibliographic", Field("106", ""), BOOK, "a", user_folder=tmp_path)
    assert (form.codes, form.label("en")) == (("r", "x"), "Medium designator")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("200,,maybe,", "line 2, column 'repeatable'"),
        ("200,,,01", "line 2, column 'ind1'"),
        ("200,ab,,", "line 2, column 'subfield'"),
        ("995,a,,", "field 995 is not declared"),
        ("2 0,,,", "is not a tag"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, row, message):
    own_table(tmp_path, f"tag,subfield,repeatable,ind1\n{row}\n")
    with pytest.raises(TableError, match=message):
        load_definitions("unimarc", "bibliographic", user_folder=tmp_path)


def test_a_table_in_an_unknown_folder_is_not_ignored(tmp_path):
    own_table(tmp_path, "tag\n995\n", "own.csv")
    with pytest.raises(TableError, match="goes in a folder named"):
        load_definitions("unimarc", "bibliographic", user_folder=tmp_path)


@needs_shared
@pytest.mark.parametrize("name", ["marc21-bibliographic", "marc21-authority", "unimarc-bibliographic"])
def test_the_standard_layer_has_every_field_and_subfield_of_the_reference_schema(name):
    schema = json.loads((SHARED / "formats" / "data" / f"{name}.avram.json").read_text("utf-8"))["fields"]
    fields = load_definitions(*name.split("-"))
    for tag, reference in schema.items():
        if codes := {code for code in reference.get("subfields") or () if len(code) == 1}:
            assert codes <= set(fields[tag].subfields), tag
