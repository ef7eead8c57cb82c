import csv
import errno
import gzip
import os
from pathlib import Path

import pytest

from crosswalk.errors import OutputError
from crosswalk.records.safe_output import atomic_file, refuse_overwriting
from crosswalk.records.writing import RecordOutput, write_options
from tests.records.files import read, titles, unimarc, write
from tests.support import book

TOO_LONG = book("unimarc", "001 long", "330 ##$a" + "x" * 10_000)


def names(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize("fault", [KeyboardInterrupt, RuntimeError])
def test_an_interrupted_run_leaves_the_earlier_files_and_nothing_else(tmp_path, fault):
    _, [_, rejected] = write(tmp_path / "out.mrc", [book("unimarc"), TOO_LONG])
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(fault), RecordOutput(tmp_path / "out.mrc", write_options(Path("out.mrc"))) as output:
        output.write(b"new")
        output.set_aside(rejected)
        assert {path: path.read_bytes() for path in before} == before
        raise fault
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_full_disk_is_an_error_and_spares_the_earlier_file(tmp_path, monkeypatch):
    def no_space(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out.mrc").write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", no_space)
    with pytest.raises(OutputError, match="the disk is full"):
        write(tmp_path / "out.mrc", [book("unimarc"), TOO_LONG])
    assert (names(tmp_path), (tmp_path / "out.mrc").read_bytes()) == (["out.mrc"], b"earlier")


def test_a_locked_file_is_an_error_that_names_the_likely_cause(tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "replace", locked)
    with (
        pytest.raises(OutputError, match="open in another program"),
        atomic_file(tmp_path / "a.csv") as stream,
    ):
        stream.write(b"x")
    assert names(tmp_path) == []


@pytest.mark.parametrize(("name", "cause"), [("missing/out.mrc", "does not exist"), ("out.doc", "extension")])
def test_an_impossible_output_is_an_error(tmp_path, name, cause):
    with pytest.raises(OutputError, match=cause):
        write(tmp_path / name, [])


def test_rejected_records_are_kept_with_their_position_and_reason(tmp_path):
    damaged = unimarc(b"Ports")[:-9]
    [unreadable] = read(tmp_path, damaged)
    _, [_, too_long] = write(tmp_path / "first.mrc", [book("unimarc"), TOO_LONG])
    with RecordOutput(tmp_path / "out.xml", write_options(Path("out.xml"))) as output:
        output.set_aside(unreadable)
        output.set_aside(too_long)
    assert (tmp_path / "out.xml.unreadable.mrc").read_bytes() == damaged
    with (tmp_path / "out.xml.rejected.csv").open(encoding="utf-8-sig", newline="") as index:
        rows = [(row["record"], row["id"], row["code"], row["kept_in"]) for row in csv.DictReader(index)]
    assert rows == [
        ("1", "1", "record-cut-short", "out.xml.unreadable.mrc"),
        ("2", "long", "field-too-long", "out.xml.rejected.xml"),
    ]
    assert len(output.set_aside_paths) == 3


def test_a_clean_run_removes_only_its_own_earlier_set_aside_files(tmp_path):
    for name in ("out.mrc", "other.mrc"):
        write(tmp_path / name, [TOO_LONG])
    write(tmp_path / "out.mrc", [book("unimarc")])
    assert names(tmp_path) == ["other.mrc", "other.mrc.rejected.csv", "other.mrc.rejected.xml", "out.mrc"]


def test_parts_are_whole_files_and_stale_ones_go(tmp_path):
    write(tmp_path / "out.xml.gz", [book("unimarc")] * 5, records_per_file=1)
    output, _ = write(tmp_path / "out.xml.gz", [book("unimarc")] * 4, records_per_file=2)
    assert (
        names(tmp_path)
        == [path.name for path in output.paths]
        == ["out.part001.xml.gz", "out.part002.xml.gz"]
    )
    assert [titles(read(tmp_path, gzip.decompress(path.read_bytes()))) for path in output.paths] == [
        ["Ports"] * 2
    ] * 2


def test_parts_never_replace_an_input(tmp_path):
    options = write_options(Path("out.mrc"))
    with pytest.raises(OutputError, match="would replace the input"):
        RecordOutput(tmp_path / "out.mrc", options, records_per_file=5, inputs=[tmp_path / "out.part009.mrc"])


def test_standard_output_takes_iso2709_and_sets_aside_in_the_current_folder(
    tmp_path, monkeypatch, capsysbinary
):
    monkeypatch.chdir(tmp_path)
    output, _ = write(Path("-"), [book("unimarc"), TOO_LONG])
    assert capsysbinary.readouterr().out.endswith(b"Ports\x1e\x1d")
    assert names(tmp_path) == sorted(path.name for path in output.set_aside_paths) != []


def test_a_device_is_written_to_and_not_replaced():
    write(Path(os.devnull), [book("unimarc")])
    assert Path(os.devnull).read_bytes() == b""


def test_an_output_may_not_be_an_input_by_any_name(tmp_path):
    source = tmp_path / "in.mrc"
    source.write_bytes(b"x")
    (tmp_path / "link.mrc").hardlink_to(source)
    for output in (source, tmp_path / "link.mrc", tmp_path / ".." / tmp_path.name / "in.mrc"):
        with pytest.raises(OutputError, match="also an input"):
            refuse_overwriting([source], [output])
    with pytest.raises(OutputError, match="two outputs"):
        refuse_overwriting([source], [tmp_path / "a.csv", tmp_path / ".." / tmp_path.name / "a.csv"])
    with pytest.raises(OutputError, match="would replace the input"):
        refuse_overwriting([tmp_path / "out.mrc.rejected.xml"], [tmp_path / "out.mrc"])
