"""What must hold for the built-in tables as a whole."""

import re
import string

import pytest

from crosswalk.engine.definitions import load_definitions
from crosswalk.engine.stages import TABLE_STAGES
from crosswalk.engine.tables.conditions import applies_to
from crosswalk.engine.tables.folders import KINDS
from crosswalk.engine.tables.rows import ANY, MappingRows, codes
from crosswalk.findings import SEVERITIES
from crosswalk.language import messages
from crosswalk.resources import MAPPINGS, XSLT
from crosswalk.tables import read_table

EVERY_STAGE = [
    pytest.param(stage, kind, id=f"{stage.name}-{kind}") for stage in TABLE_STAGES for kind in KINDS
]
MARC_STAGES = EVERY_STAGE[:4]


@pytest.mark.parametrize(("stage", "kind"), EVERY_STAGE)
def test_every_defined_field_has_a_row(stage, kind):
    rows = MappingRows(stage, kind, None)
    assert [
        tag for tag in load_definitions(stage.source, kind, practice=True) if not rows.field_rows(tag)
    ] == []


@pytest.mark.parametrize(("stage", "kind"), MARC_STAGES)
def test_every_defined_subfield_of_a_mapped_field_has_a_row(stage, kind):
    rows, missing = MappingRows(stage, kind, None), set()
    for tag, definition in load_definitions(stage.source, kind).items():
        for row in rows.field_rows(tag):
            if row["to"] and not row["rule"] and row["how"] in ("", "first") and not row["when"]:
                assert definition.is_control or rows.subfield_rows(tag, general=False), (
                    f"{tag} is copied by letter"
                )
                known = {
                    c
                    for item in rows.subfield_rows(tag)
                    if applies_to(item, row.tag("to"))
                    for c in codes(item)
                }
                # The stylesheets read MARC 21 $6, which links a field to its 880.
                missing |= {
                    f"{tag}${code}" for code in definition.subfields if not {code, ANY} & (known | {"6"})
                }
    assert sorted(missing) == []


@pytest.mark.parametrize(("stage", "kind"), EVERY_STAGE)
def test_every_row_gives_its_basis_and_a_reason_for_a_loss(stage, kind):
    rows = MappingRows(stage, kind, None).rows
    assert [
        (row.path.name, row.line) for row in rows if not row["basis"] or not (row["to"] or row["note"])
    ] == []


def test_a_spreadsheet_cannot_spoil_a_cell():
    spoilt = re.compile(r"[=+@].+|-[^-].*|\d{1,2}[-/]\d{1,2}([-/]\d+)?|\d+[eE]\d+|\d+[,.:]\d+")
    tables = [path for path in MAPPINGS.rglob("*.csv") if "definitions" not in path.parts]
    cells = [
        (path.name, cell) for path in tables for row in read_table(path, ()) for cell in row.cells.values()
    ]
    assert [item for item in cells if spoilt.fullmatch(item[1])] == []
    assert [item for item in cells if item[1].encode("cp1252", "replace").decode("cp1252") != item[1]] == []


def test_every_finding_of_the_stylesheets_is_declared():
    text = "".join(path.read_text("utf-8") for path in XSLT.rglob("*.xsl"))
    assert set(re.findall(r"cw:finding\(\s*'([\w-]+)'", text)) <= messages("findings").keys()
    # Saxon prints a line for each Unicode block as soon as a pattern names one.
    assert r"\p{Is" not in text + "".join(path.read_text("utf-8") for path in MAPPINGS.rglob("*.csv"))


def test_every_message_is_complete_in_both_languages():
    def placeholders(template):
        return {name for _, name, _, _ in string.Formatter().parse(template) if name}

    for code, row in messages("findings").items():
        assert row["severity"] in SEVERITIES, code
        assert all(row[column] for column in ("title_en", "title_fr", "en", "fr")), code
        assert (
            placeholders(row["en"]) == placeholders(row["fr"]) <= {"source", "target", "value", "detail"}
        ), code
    for code, row in messages("text").items():
        assert row["fr"], code
        assert placeholders(row["en"]) == placeholders(row["fr"]), code
