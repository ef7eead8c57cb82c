import pymarc
import pytest

import crosswalk
from crosswalk.findings import COLUMNS
from tests.support import SAMPLES, run


def test_the_api_gives_the_commands_records(tmp_path):
    records = list(crosswalk.read(SAMPLES / "unimarc.mrc"))
    before = [record.as_dict() for record in records]
    result = crosswalk.convert(records, "marc21")
    run("convert", SAMPLES / "unimarc.mrc", "--to", "marc21", "-o", tmp_path / "out.mrc")
    assert b"".join(record.as_marc() for record in result.records) == (tmp_path / "out.mrc").read_bytes()
    assert [record.as_dict() for record in records] == before
    assert tuple(result.findings.columns) == COLUMNS
    assert result.findings.query("source == '849'")["id"].tolist() == ["sample-4"]


def test_one_record_built_with_pymarc():
    record = pymarc.Record(leader="00000nam0 2200000   450 ")
    record.add_field(
        pymarc.Field("210", subfields=[pymarc.Subfield("a", "Brest"), pymarc.Subfield("d", "c2001")])
    )
    [upgraded] = crosswalk.upgrade_210(record, source_format="unimarc").records
    assert [str(field) for field in upgraded.fields] == [r"=214  \0$aBrest", r"=214  \4$dC 2001"]


def test_a_rejected_record_is_given_back():
    holdings = pymarc.Record(leader="00000nx  a22000001n 4500", fields=[pymarc.Field("001", data="h")])
    result = crosswalk.convert([holdings], "unimarc", source_format="marc21")
    assert (result.records, result.rejected) == ([], [holdings])
    assert result.findings["code"].tolist() == ["holdings-record"]


def test_wrong_arguments_are_named():
    with pytest.raises(ValueError, match="to must be one of"):
        crosswalk.convert([], "intermarc")
    with pytest.raises(TypeError, match="not a file name"):
        crosswalk.convert("records.mrc", "marc21")


def test_every_public_name_exists():
    assert all(getattr(crosswalk, name) for name in crosswalk.__all__)
