"""Time `crosswalk diff` on two large files, against pymarc merely reading both.

    python benchmarks/diff.py RECORDS.mrc [--records 100000] [--edited 0.5]

The records given are repeated under new numbers. The right file is shuffled, and a share of it is edited.
"""

import argparse
import csv
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

import pymarc

from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry, Field, Record
from crosswalk.records.writing import serialise, write_options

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


def write(path: Path, entries: Iterable[Entry]) -> None:
    options = write_options(path)
    with path.open("wb") as stream:
        stream.writelines(filter(None, (serialise(entry, options) for entry in entries)))


def time_pymarc(paths: Iterable[Path]) -> tuple[float, float]:
    wall, cpu = time.perf_counter(), time.process_time()
    for path in paths:
        with path.open("rb") as stream:
            for _ in pymarc.MARCReader(stream, force_utf8=True):
                pass
    return time.perf_counter() - wall, time.process_time() - cpu


def time_command(arguments: list[str]) -> tuple[float, float, float]:
    """Seconds on the clock, seconds of processor, and peak memory in MiB."""
    if sys.platform == "win32":
        sys.exit("This benchmark reads peak memory in a way that Windows lacks.")
    import resource

    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "crosswalk", *arguments], stdout=subprocess.DEVNULL, check=False)
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    mebibytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, mebibytes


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
        pymarc_wall, pymarc_cpu = time_pymarc((left, right))
        wall, cpu, memory = time_command(
            ["diff", str(left), str(right), f"--report={table}", f"--report={page}"]
        )
        with table.open(encoding="utf-8-sig", newline="") as stream:
            found = {int(row["id"]) for row in csv.DictReader(stream)}
    print(f"2 files of {len(numbers):,} records; {len(edited):,} edited, {len(found):,} found to differ")
    print(f"pymarc reads both  {pymarc_wall:6.1f} s  {pymarc_cpu:6.1f} s of processor")
    print(f"crosswalk diff     {wall:6.1f} s  {cpu:6.1f} s of processor  {memory:.0f} MiB")
    print(f"ratio              {wall / pymarc_wall:6.2f}    {cpu / pymarc_cpu:6.2f}")
    return int(found != edited or wall > MOST_TIMES_PYMARC * pymarc_wall or memory > MOST_MEBIBYTES)


if __name__ == "__main__":
    sys.exit(main())
