"""An exported stylesheet gives the command's records."""

import pytest
from lxml import etree

from crosswalk.engine.saxon import _processor
from crosswalk.records.reading import ReadOptions, read_entries
from tests.support import SAMPLES, SHARED, needs_shared, run

AUTHORITY = r"""=LDR  00000nx\\c2200000\\\45\\
=001  a
=100  \\$a20210304afrey50      ba0
=215  \\$aBrest
"""


def records(path, format):
    entries = read_entries([path], ReadOptions(format))
    return [(item.record.leader[5:12], item.record.leader[17:], item.record.fields) for item in entries]


def assert_same_records(folder, inputs, source, target, *options):
    stylesheet, given, expected, got = (folder / name for name in ("é.xsl", "in.xml", "cli.xml", "xslt.xml"))
    run("convert", *inputs, "--to", source, "-o", given)
    run("convert", given, "--to", target, "-o", expected, *options)
    assert (
        run("mappings", "export-xslt", "--from", source, "--to", target, "-o", stylesheet, *options).exit_code
        == 0
    )
    assert not etree.parse(stylesheet).xpath("//*[local-name() = 'include' or local-name() = 'import']")
    saxon = _processor()
    executable = saxon.new_xslt30_processor().compile_stylesheet(
        stylesheet_text=stylesheet.read_text("utf-8"), encoding="utf-8"
    )
    executable.set_parameter("report", saxon.make_boolean_value(False))
    executable.transform_to_file(source_file=str(given), output_file=str(got))
    assert records(got, target) == records(expected, target) != []


def test_bibliographic_and_authority_records_with_a_users_rows(tmp_path):
    (tmp_path / "authority.mrk").write_text(AUTHORITY, "utf-8")
    (tmp_path / "own" / "unimarc-to-marc21").mkdir(parents=True)
    (tmp_path / "own" / "unimarc-to-marc21" / "items.csv").write_text("tag,to\n995,952\n", "utf-8")
    inputs = [SAMPLES / "unimarc.mrc", tmp_path / "authority.mrk"]
    assert_same_records(tmp_path, inputs, "unimarc", "marc21", "--mappings", tmp_path / "own")
    assert 'tag="952"' in (tmp_path / "xslt.xml").read_text("utf-8")


def test_a_conversion_of_two_stages(tmp_path):
    assert_same_records(tmp_path, [SAMPLES / "marc21.xml"], "marc21", "unimarc", "--imprint", "214")


@needs_shared
@pytest.mark.parametrize(
    ("name", "target"),
    [("unimarc/sudoc-export-bordeaux-2018.mrc", "marc21"), ("marc21/loc-general.xml", "unimarc")],
)
def test_real_files(tmp_path, name, target):
    assert_same_records(tmp_path, [SHARED / "corpus" / name], name.partition("/")[0], target)
