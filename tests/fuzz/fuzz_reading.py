"""Coverage-guided fuzzing of the readers and writers. Not run by pytest.

pip install atheris
python tests/fuzz/fuzz_reading.py SCRATCH_FOLDER samples -max_len=2000 -max_total_time=300 -timeout=10
"""

import io
import re
import sys
import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import atheris

with atheris.instrument_imports(include=["crosswalk"]):
    import crosswalk.records.charsets.encoding  # noqa: F401
    from crosswalk.errors import InputError
    from crosswalk.records.reading import ReadOptions, read_entries
    from crosswalk.records.writing import CONTAINERS, WriteOptions, serialise

READING = [ReadOptions()] * 4 + [
    ReadOptions(repair_encoding=True),
    ReadOptions(encoding="marc8"),
    ReadOptions(encoding="shift_jis", format="sudoc"),
]
WRITING = [
    *map(WriteOptions, CONTAINERS),
    WriteOptions("iso2709", "marc8"),
    WriteOptions("iso2709", "iso5426"),
]
UNWANTED = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1e\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")


def read(data, options):
    sys.stdin = io.TextIOWrapper(io.BytesIO(data))
    return list(read_entries([Path("-")], options))


def check_clean(record):
    assert re.fullmatch("[ -~]{24}", record.leader), record
    for field in record.fields:
        assert re.fullmatch("[0-9A-Za-z]{3,4}", field.tag) and not UNWANTED.search(field.data), field
        assert field.is_control or re.match(r'[ -"$-[\]_-~]{2}\x1f', field.data), field
        assert all(code and unicodedata.is_normalized("NFC", value) for code, value in field.subfields), field


def check_written(entry, options):
    data = serialise(entry, options)
    if data is None:
        return
    if options.container == "text" and entry.format == "sudoc":
        # Cataloguing text has no mark between records, so fields out of order need not read back as one.
        return
    if options.container.startswith("marcx"):
        ElementTree.fromstring(data)
    [again] = read(data, ReadOptions(entry.format, options.encoding))
    assert again.record, (options, entry.record, again.findings)
    if options.encoding == "utf-8" and options.container != "text":
        # 100 is left out because writing declares the encoding in it.
        before, after = (
            [field for field in item.record.fields if field.tag != "100"] for item in (entry, again)
        )
        assert before == after, (options, before, after)


def fuzz(data):
    try:
        entries = read(data, READING[len(data) % len(READING)])
    except InputError:
        return
    for entry in entries:
        assert all(finding.message("fr").encode() for finding in entry.findings)
        assert entry.record or entry.findings
        if entry.record:
            check_clean(entry.record)
            check_written(entry, WRITING[sum(data) % len(WRITING)])


if __name__ == "__main__":
    atheris.Setup(sys.argv, fuzz)
    atheris.Fuzz()
