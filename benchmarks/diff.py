"""Time `crosswalk diff` on two large files, against pymarc merely reading both.

    python benchmarks/diff.py RECORDS.mrc [--records 100000] [--edited 0.5]

The records given are repeated under new numbers. The right file is shuffled, and a share of it is edited.
"""

import argparse
import csv
import random
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

import pymarc
from measuring import run_crosswalk, write

from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry, Field, Record

MOST_TIMES_PYMARC = 4
MOST_MEBIBYTES = 1024


def copies(sources: list[Entry], numbers: Iterable[int], edited: set[int]) -> Iterator[Entry]:
    """An edited record gains a note, and a word at the end of its last field."""
    for number in numbers:
        source = sources[number % len(sources)]
        assert source.record
        fields = [Field("001", f"{number:09}"), *(item for item in source.record.fields if item.tag != "001")]
        if number in edited:
            last = fields.pop()
            fields += [last._replace(data=last.data + " revised"), Field.of("599", "  ", [("a", "Checked")])]
        yield Entry(Record(source.record.leader, fields), source.format)


def pymarc_reading_seconds(paths: Iterable[Path]) -> float:
    start = time.perf_counter()
    for path in paths:
        with path.open("rb") as stream:
            for _ in pymarc.MARCReader(stream, force_utf8=True):
                pass
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("source", type=Path)
    parser.add_argument("--records", type=int, default=100_000)
    parser.add_argument("--edited", type=float, default=0.5, help="share of the records to edit")
    arguments = parser.parse_args()
    sources = [entry for entry in read_entries([arguments.source], ReadOptions()) if entry.record]
    numbers, chance = range(arguments.records), random.Random(0)
    edited = set(chance.sample(numbers, round(arguments.edited * len(numbers))))
    with tempfile.TemporaryDirectory() as folder:
        left, right, table, page = (Path(folder, name) for name in ("l.mrc", "r.mrc", "d.csv", "d.html"))
        write(left, copies(sources, numbers, set()))
        write(right, copies(sources, chance.sample(numbers, len(numbers)), edited))
        yardstick = pymarc_reading_seconds((left, right))
        measure = run_crosswalk("diff", left, right, "--report", table, "--report", page)
        with table.open(encoding="utf-8-sig", newline="") as stream:
            found = {int(row["id"]) for row in csv.DictReader(stream)}
    print(f"2 files of {len(numbers):,} records; {len(edited):,} edited, {len(found):,} found to differ")
    print(f"pymarc reads both  {yardstick:.1f} s")
    print(f"crosswalk diff     {measure.seconds:.1f} s; {measure.memory()}")
    print(f"ratio              {measure.seconds / yardstick:.2f}")
    is_slow = measure.seconds > MOST_TIMES_PYMARC * yardstick
    return int(found != edited or is_slow or measure.main > MOST_MEBIBYTES)


if __name__ == "__main__":
    sys.exit(main())
