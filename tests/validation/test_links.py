import pytest

from crosswalk.errors import TableError
from tests.validation.faults import corrected, faults

ARCHIVED = "https://web.archive.org/web/2020/https://example.org/"


@pytest.mark.parametrize(
    "address",
    [
        "www.example.org",
        "http:/example.org",
        "https://",
        "htp://example.org",
        "http://http://example.org",
        "https://example.org/a b",
        "https://example..org",
        "https://example.org:port/",
        "https://[example.org",
    ],
)
def test_an_address_is_well_formed(address):
    assert faults("marc21", f"856 40$u{address}") == ["malformed-address 856$u"]


@pytest.mark.parametrize(
    "line",
    [
        "856 40$uhttps://proxy.example.org:8443/login?url=http://example.org/é#p",
        "856 ##$uhttp://[2001:db8::1]/",
        "856 0#$umailto:help@example.org",
        "856 4#$uurn:nbn:de:101-1$uhttps://example.org",
        "856 7#$uhttps://example.org$2http",
        "857 4#$gdoi:10.1000/1$70",
    ],
)
def test_usual_addresses_are_no_fault(line):
    assert faults("marc21", line) == []


def test_spaces_around_an_address_are_removed():
    assert corrected("unimarc", "856 4#$u https://example.org ") == ["856 4#$uhttps://example.org"]


def test_the_first_indicator_follows_the_scheme():
    assert faults("marc21", "856 10$uhttps://example.org") == ["access-method-to-correct 856 ind1"]
    assert corrected("marc21", "856 10$uhttps://example.org") == ["856 40$uhttps://example.org"]
    assert corrected("unimarc", "856 4#$uftp://example.org") == ["856 1#$uftp://example.org"]


def test_no_indicator_is_proposed_for_two_schemes():
    line = "856 2#$uftp://example.org$uhttp://example.org"
    assert faults("marc21", line) == ["access-method-mismatch 856 ind1"]
    assert corrected("marc21", line) == [line]


@pytest.mark.parametrize(
    ("format", "tag", "code"), [("marc21", 856, 2), ("unimarc", 856, "y"), ("unimarc", 857, "p")]
)
def test_indicator_7_names_its_method(format, tag, code):
    line = f"{tag} 7#$ugopher://example.org"
    assert faults(format, line) == [f"access-method-missing {tag}${code}"]
    assert faults(format, f"{line}${code}gopher") == []
    assert corrected(format, f"{tag} 7#$uhttp://example.org") == [f"{tag} 4#$uhttp://example.org"]


def test_an_archive_needs_an_address():
    assert faults("unimarc", "857 4#$aInternet Archive") == ["archive-address-missing 857"]


def test_standardized_terms_of_use_name_their_source_in_unimarc():
    assert faults("unimarc", f"857 4#$u{ARCHIVED}$rCC BY") == ["missing-subfield 857$2"]


@pytest.mark.parametrize(
    "dates",
    [
        "2011/2017",
        "1892-2014; 2016-",
        "2003-12-18-",
        "2020-01/2023-02",
        "../1999",
        "19XX/2001~",
        "2020-03/2020",
    ],
)
def test_a_date_range_has_a_slash_or_a_hyphen(dates):
    assert faults("marc21", f"857 4#$u{ARCHIVED}$d{dates}") == []


@pytest.mark.parametrize("dates", ["2017/2011", "2020-13", "2021-02-29/..", "since 2011", "2011;", ".."])
def test_a_date_range_runs_forward_between_real_dates(dates):
    assert faults("marc21", f"857 4#$u{ARCHIVED}$d{dates}") == ["invalid-date-range 857$d"]


def test_an_access_status_is_one_of_four_codes():
    assert faults("marc21", "856 40$uhttps://example.org$7open") == ["invalid-code 856$7"]
    assert faults("unimarc", f"857 4#$u{ARCHIVED}$o2") == ["invalid-code 857$o"]


def test_an_archived_page_belongs_in_857_where_the_format_has_one():
    assert faults("marc21", f"856 40$u{ARCHIVED}") == ["archive-in-856 856$u"]
    assert faults("sudoc", f"856 4#$u{ARCHIVED}") == []
    assert faults("marc21", "856 40$uhttps://archive.org/details/a-scanned-book") == []


def test_a_library_can_name_another_web_archive_but_not_in_a_misnamed_table(tmp_path):
    (tmp_path / "validation").mkdir()
    table = tmp_path / "validation" / "web-archives.csv"
    table.write_text("address;name\nhttps://www.example.org/old/;Our archive\n", encoding="utf-8")
    line = "856 40$uhttp://example.org/old/1"
    assert faults("marc21", line, user_folder=tmp_path) == ["archive-in-856 856$u"]
    table.rename(table.with_name("archives.csv"))
    with pytest.raises(TableError, match="a table of rules is named one of"):
        faults("marc21", line, user_folder=tmp_path)
