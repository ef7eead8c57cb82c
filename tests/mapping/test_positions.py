"""The position tables: their coverage, and a library's own rows."""

import pytest

from crosswalk.engine.stages import Stage
from crosswalk.engine.tables.compiled import check_user_tables
from crosswalk.engine.tables.position_rows import position_rows
from crosswalk.errors import TableError
from crosswalk.resources import MAPPINGS
from crosswalk.tables import read_table
from tests.support import converted, found

HEADER = "tag;subfield;start;length;material;to;to_start;to_length;codes;value\r\n"
READ_TAGS = ("100", "105", "106", "110", "115", "116", "117", "120", "121", "125", "126", "130", "135")


def own_rows(folder, *rows):
    path = folder / "unimarc-to-marc21" / "positions" / "bibliographic" / "local.csv"
    path.parent.mkdir(parents=True)
    path.write_text(HEADER + "\r\n".join(rows), "cp1252")
    return folder


def test_a_constant_of_our_own_wins(tmp_path):
    result = converted("unimarc", "marc21", mappings=own_rows(tmp_path, ";;;;;8;39;;;d"))
    assert result.record.first("008").data[39] == "d"


def test_our_codes_may_be_any_sign(tmp_path):
    folder = own_rows(tmp_path, "105;a;8;1;;8;39;1;'>&;", ";;;;;8;39;1;;'")
    for given, expected in ("'&", " '"):
        result = converted("unimarc", "marc21", f"105 ##$ay   a   {given}00yy", mappings=folder)
        assert result.record.first("008").data[39] == expected


def test_our_code_pair_lies_over_the_built_in_ones(tmp_path):
    folder = own_rows(tmp_path, "105;a;4;4;books;8;24;4;q>f;")
    result = converted("unimarc", "marc21", "105 ##$ay   qa  000yy", mappings=folder)
    assert (result.record.first("008").data[24:28], found(result, "code-dropped")) == ("fb  ", [])


def test_a_position_that_we_place_is_no_longer_reported(tmp_path):
    folder = own_rows(tmp_path, "100;a;25;1;;8;38;1;a>o;")
    result = converted("unimarc", "marc21", "100 ##$a20210304d2020    k  y1frea50      ba", mappings=folder)
    assert (result.record.first("008").data[38], found(result, "code-dropped")) == ("o", [])


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("105;a;04-juil;4;books;8;24;4;a;", "start"),
        ("105;;4;4;books;8;24;4;a;", "subfield"),
        ("105;a;4;4;livres;8;24;4;a;", "material"),
        ("105;a;4;4;books;8;25;2;a;", "to_start"),
        ("105;a;8;1;books;8;29;1;a>bc;", "codes"),
        ("105;a;8;1;books;8;29;1;a>>b;", "codes"),
        ("105;a;9;1;books;8;29;1;;", "codes"),
        ("135;a;1;1;;7;1;1;a;", "material"),
        ("135;a;1;1;?;7;1;1;a;", "material"),
        ("105;?;4;4;books;8;24;4;a;", "subfield"),
        (";;;;;8;39;1;;dd", "value"),
        (";;;;;8;40;1;;d", "to_start"),
        (";;;;;LDR;24;1;;d", "to_start"),
    ],
)
def test_a_fault_names_file_line_and_column(tmp_path, row, column):
    with pytest.raises(TableError, match=rf"local\.csv, line 2, column '{column}'"):
        check_user_tables(own_rows(tmp_path, row))


def test_rows_are_listed_by_source_tag():
    rows = position_rows(Stage("unimarc", "marc21"), "bibliographic", None, "110")
    assert ("110$a/01", "008/18") in {(str(item.source), str(item.target)) for item in rows}
    assert {item.source.tag for item in rows} == {"110"}


def test_every_coded_position_of_unimarc_has_a_row():
    rows = position_rows(Stage("unimarc", "marc21"), "bibliographic", None)
    spans = [item.source for item in rows if item.source and (item.target or not item.how)]
    read = {(span.tag, span.code, index) for span in spans for index in range(span.start, span.end)}
    paths = (MAPPINGS / "definitions" / "unimarc-bibliographic").glob("positions*.csv")
    defined = [row for path in paths for row in read_table(path, ("tag",)) if row["tag"] in READ_TAGS]
    missing = {(row["tag"], row["subfield"], row.number("start")) for row in defined} - read
    # The language goes to 040, the character sets are declared anew, and 125 $c has a subfield row.
    assert {place for place in missing if place[:2] != ("125", "c")} == {
        ("100", "a", n) for n in (22, 26, 28, 30, 32)
    }


def test_every_coded_position_of_marc21_has_a_row():
    rows = position_rows(Stage("marc21", "unimarc"), "bibliographic", None)
    read = {
        (item.source.tag, material, index)
        for item in rows
        if item.source and (item.target or not item.how or item.source.length == 1)
        for material in item.materials
        for index in range(item.source.start, item.source.end)
    }
    paths = (MAPPINGS / "definitions" / "marc21-bibliographic").glob("positions-00*.csv")
    defined = {
        (row["tag"], row["material"].split()[0].replace("continuing", "serials"), row.number("start"))
        for path in paths
        for row in read_table(path, ("tag",))
        if row["material"] not in ("", "f", "o", "q", "z")
    }
    # Named rules take the form of composition; a remote-sensing image has no kinds.
    assert defined - read == {("008", "music", 18), ("007", "r", 1)}
