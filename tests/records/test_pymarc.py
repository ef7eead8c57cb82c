import io

import pymarc
import pytest

from crosswalk.api.files import RecordWarning, read, write
from crosswalk.records.pymarc_bridge import from_pymarc, to_pymarc
from tests.records.files import codes, titles, unimarc
from tests.support import book, record, shown


@pytest.mark.parametrize("format", ["marc21", "unimarc", "sudoc"])
def test_a_record_survives_pymarc(format):
    source = book(format, "A99 123", "e01 $bx") if format == "sudoc" else book(format)
    entry = from_pymarc(to_pymarc(source, format), 1)
    assert (entry.format, entry.record, codes(entry)) == (format, source, [])


def test_pymarc_writes_a_unimarc_authority_with_its_own_leader():
    data = to_pymarc(record("LDR 00000nx##b2200000###450#", "210 02$aSénat"), "unimarc").as_marc()
    assert (data[9:10], data[20:24], "Sénat".encode() in data) == (b"b", b"450 ", True)


def test_a_record_read_as_bytes_is_decoded():
    raw = next(pymarc.MARCReader(io.BytesIO(unimarc(b"\xc2Et\xc2e", b"0103")), to_unicode=False))
    assert titles([from_pymarc(raw, 1)]) == ["Été"]


def test_a_record_built_in_pymarc_is_cleaned():
    made = pymarc.Record()
    made.add_field(pymarc.Field("008", data="$aAax3"))
    made.add_field(pymarc.Field("200", pymarc.Indicators("1", "#"), [pymarc.Subfield("a", "Se\u0300\x1fte")]))
    entry = from_pymarc(made, 1)
    assert (entry.format, shown(entry.record)) == ("sudoc", ["008 ##$aAax3", "200 1#$aSète"])


def test_read_streams_records_and_never_skips_one_in_silence(tmp_path):
    (tmp_path / "in.mrc").write_bytes(unimarc(b"Ports") + unimarc(b"Quais")[:-9] + unimarc("Sète".encode()))
    reader = read(tmp_path / "in.mrc")
    with pytest.warns(RecordWarning, match="in.mrc, record 2"):
        assert [item["200"]["a"] for item in reader] == ["Ports", "Sète"]
    assert reader.unreadable == [unimarc(b"Quais")[:-9]]
    assert reader.findings[["record", "code"]].to_numpy().tolist() == [[2, "record-cut-short"]]


def test_write_sets_aside_what_does_not_fit(tmp_path):
    records = [to_pymarc(book("unimarc", *lines), "unimarc") for lines in ([], ["330 ##$a" + "x" * 10_000])]
    with pytest.warns(RecordWarning, match="9,999"):
        findings = write(records, str(tmp_path / "out.mrc"))
    assert list(findings["code"]) == ["field-too-long"]
    assert len(list(read([tmp_path / "out.mrc", tmp_path / "out.mrc.rejected.xml"]))) == 2
