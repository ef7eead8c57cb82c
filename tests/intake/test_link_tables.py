"""KBART files and tables of addresses."""

import gzip
from datetime import date

import pytest

from tests.intake.files import ISBN, ISSN, OTHER_ISSN, PPN, save, serial
from tests.support import book, run

URL = "https://example.org/ports"
COLUMNS = (
    "publication_title",
    "print_identifier",
    "online_identifier",
    "date_first_issue_online",
    "date_last_issue_online",
    "title_url",
    "embargo_info",
    "coverage_depth",
    "access_type",
)
ROW = {
    "publication_title": '"Ports, la revue',
    "online_identifier": ISSN,
    "title_url": URL,
    "access_type": "F",
}
EXPORTED = (f"001 {PPN}", f"003 https://www.sudoc.fr/{PPN}")


@pytest.fixture
def kbart(tmp_path):
    def write(*rows):
        lines = [COLUMNS, *([(ROW | row).get(name, "") for name in COLUMNS] for row in rows)]
        path = tmp_path / "kbart.txt"
        path.write_text("".join("\t".join(line) + "\n" for line in lines), "utf-8")
        return path

    return write


@pytest.mark.parametrize(
    ("access", "format", "own", "options", "expected"),
    [
        ("F", "sudoc", (), (), f"856 4#$u{URL}$zLibre accès"),
        ("P", "sudoc", (), (), f"859 4#$u{URL}$zAccès restreint"),
        ("P", "unimarc", EXPORTED, (), f"859 4#$u{URL}$zAccès restreint"),
        ("P", "unimarc", EXPORTED, ("--paid-links", "856"), f"856 4#$u{URL}$zAccès restreint"),
        ("P", "unimarc", (), (), f"856 4#$u{URL}$zAccès restreint"),
        ("P", "marc21", (), (), f"856 4#$u{URL}$zRestricted access"),
    ],
)
def test_a_free_link_is_856_and_a_paid_one_859_in_the_sudoc(
    take, kbart, access, format, own, options, expected
):
    result = take(
        [kbart({"access_type": access})], [serial(*own, format=format)], *options, source=None, format=format
    )
    assert result.fields("856", "859") == [expected]


def test_a_link_not_said_to_be_free_is_placed_as_paid_and_reviewed(take, kbart):
    result = take([kbart({"access_type": ""})], [serial(format="sudoc")], source=None, format="sudoc")
    assert (result.fields("856", "859"), result.codes[-1]) == ([f"859 4#$u{URL}"], "access-unknown")


def test_rows_with_one_address_make_one_field_with_their_coverage(take, kbart):
    old = {
        "date_first_issue_online": "1994-01",
        "date_last_issue_online": "2001",
        "coverage_depth": "fulltext",
    }
    recent = {"date_first_issue_online": "01/03/2005", "embargo_info": "P1Y"}
    assert take([kbart(old, recent)], [serial()], source=None).fields("856") == [
        f"856 4#$u{URL}$zLibre accès. Texte intégral, 1994-2001$zLibre accès. 2005-, avec un embargo de 1 an"
    ]


def test_the_print_record_takes_no_link_and_no_record_is_made(take, kbart):
    rows = [{"print_identifier": ISSN, "online_identifier": online} for online in (OTHER_ISSN, "")]
    result = take([kbart(*rows, {"title_url": "à venir"})], [serial()], source=None)
    assert result.records == [serial()]
    assert result.codes == ["no-record", "row-without-identifier", "row-without-address"]


def test_an_address_that_the_record_has_keeps_its_note(take, kbart):
    own = serial("856 4#$uhttp://www.example.org/ports/$zNotre note")
    assert take([kbart({})], [own], source=None).records == [own]


def test_an_e_book_is_found_by_its_isbn(take, kbart):
    result = take([kbart({"online_identifier": ISBN})], [book("unimarc", f"010 ##$a{ISBN}")], source=None)
    assert result.fields("856") == [f"856 4#$u{URL}$zLibre accès"]


def test_a_link_for_two_records_is_held(take, kbart):
    assert take([kbart({})], [serial(), serial()], source=None).codes == ["held-candidates"]


def test_links_reach_a_record_that_is_new_in_the_same_run(take, kbart):
    assert take([kbart({}), serial()], [book("unimarc")]).fields("856", record=1) == [
        f"856 4#$u{URL}$zLibre accès"
    ]


@pytest.mark.parametrize(
    "pack",
    [gzip.compress, lambda data: data.decode().encode("utf-16"), lambda data: data.replace(b"_", b" ")],
)
def test_a_kbart_file_may_be_gzipped_saved_by_excel_or_headed_in_words(take, kbart, pack):
    path = kbart({})
    path.write_bytes(pack(path.read_bytes()))
    assert take([path], [serial()], source=None).codes == ["updated", "added"]


TABLES = {
    "with named columns": f"issn,address\n{ISSN},{URL}\n",
    "without a header": f"{URL}\t{ISSN}\n",
    "from a French spreadsheet": f'Revues\r\nTitre;ISSN;Page\r\n\r\n"Ports; été";99901013;{URL}\r\n',
    "with more columns": f"issn-l,issne,site,url\n{OTHER_ISSN},{ISSN},https://example.com,{URL}\n",
}


@pytest.mark.parametrize("content", TABLES.values(), ids=TABLES)
def test_a_table_of_addresses_adds_033(take, tmp_path, content):
    (tmp_path / "table.csv").write_bytes(content.encode("cp1252"))
    result = take([tmp_path / "table.csv"], [serial(), serial(f"011 ##$a{OTHER_ISSN}")], source="Mir@bel")
    assert result.fields("033") == [f"033 ##$a{URL}$2Mir@bel$d{date.today():%Y%m%d}"]
    assert result.fields("033", record=1) == []


def test_an_address_linked_on_another_day_keeps_its_date(take, tmp_path):
    (tmp_path / "table.csv").write_text(f"{ISSN},{URL}\n", "utf-8")
    own = serial(f"033 ##$a{URL}$2Mir@bel$d20200709")
    assert take([tmp_path / "table.csv"], [own], source="Mir@bel").records == [own]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (f"issn,url\n{ISSN},{URL}\n", (), "needs --source NAME"),
        (f"issn,site,page\n{ISSN},{URL},{URL}\n", ("--source", "X"), "name the columns"),
        (f"Ports\t\t{ISSN}\t1994\t{URL}\n", ("--source", "X"), "name the columns"),
        ("publication_title\ttitle_url\nPorts\t\n", (), "needs the columns online_identifier"),
        (f"online_identifier\ttitle_url\n{ISSN}\t\t{URL}\n", (), "line 2: more cells"),
    ],
)
def test_a_table_that_cannot_be_used_says_why(tmp_path, content, options, message):
    (tmp_path / "table.csv").write_text(content, "utf-8")
    catalogue = save(tmp_path / "catalogue.txt", [serial()])
    result = run(
        "intake", tmp_path / "table.csv", "--catalogue", catalogue, "-o", tmp_path / "out.mrc", *options
    )
    assert result.exit_code == 2
    assert "table.csv" in result.stderr and message in result.stderr
