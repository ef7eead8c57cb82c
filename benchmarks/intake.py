"""Peak memory of `crosswalk intake` for a large catalogue.

    python benchmarks/intake.py RECORDS.mrc [--records 1000000] [--incoming 10000]

The UNIMARC records given are repeated under new numbers and ISSNs. Nine incoming records in ten update one of
them, half of those with an end in 2021, which turns 210 into 214; the tenth is new.
"""

import argparse
import csv
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from measuring import run_crosswalk, write
from stdnum import issn

from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry, Field, Record

MOST_MEBIBYTES = 1024
IDENTIFYING_TAGS = ("001", "003", "009", "010", "011", "033", "035")


def numbered(sources: list[Record], numbers: Iterable[int], *, is_incoming: bool) -> Iterator[Entry]:
    for number in numbers:
        source, digits = sources[number % len(sources)], f"{number + 1:07}"
        fields = [
            Field("001", f"b{digits}"),
            Field.of("011", "  ", [("a", digits + issn.calc_check_digit(digits))]),
            *(field for field in source.fields if field.tag not in IDENTIFYING_TAGS),
        ]
        if is_incoming:
            dates = "1990-2021" if number % 2 else "1990-2011"
            fields = [field for field in fields if field.tag not in ("210", "214")]
            fields.append(Field.of("210", "  ", [("a", "Brest"), ("c", "Le Phare"), ("d", dates)]))
        yield Entry(Record(source.leader[:5] + "cas" + source.leader[8:], fields), "unimarc")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("source", type=Path)
    parser.add_argument("--records", type=int, default=1_000_000)
    parser.add_argument("--incoming", type=int, default=10_000)
    arguments = parser.parse_args()
    sources = [entry.record for entry in read_entries([arguments.source], ReadOptions()) if entry.record]
    size, new = arguments.records, arguments.incoming // 10
    known = arguments.incoming - new
    numbers = [*(rank * size // known for rank in range(known)), *range(size, size + new)]
    with tempfile.TemporaryDirectory() as folder:
        catalogue, incoming, output, table, page = (
            Path(folder, name) for name in ("catalogue.mrc", "in.mrc", "out.mrc", "report.csv", "report.html")
        )
        write(catalogue, numbered(sources, range(size), is_incoming=False))
        write(incoming, numbered(sources, numbers, is_incoming=True))
        options = [f"--catalogue={catalogue}", f"--output={output}", f"--report={table}", f"--report={page}"]
        measure = run_crosswalk("intake", incoming, "--source=issn", *options)
        with table.open(encoding="utf-8-sig", newline="") as stream:
            codes = Counter(row["code"] for row in csv.DictReader(stream))
    print(f"{size:,} records; {codes['intake-updated']:,} updated, {codes['intake-new']:,} new")
    print(f"crosswalk intake  {measure.seconds:.1f} s; {measure.memory()}")
    is_right = (codes["intake-updated"], codes["intake-new"]) == (known, new)
    return int(measure.main > MOST_MEBIBYTES or not is_right)


if __name__ == "__main__":
    sys.exit(main())
