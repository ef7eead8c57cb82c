"""Time a conversion against a pymarc copy of the same file, and measure its peak memory.

    python benchmarks/convert.py FILE --to marc21 [--records 100000] [--xml] [--reports] [CONVERT OPTIONS]

FILE is ISO 2709 in UTF-8; its records are repeated to the number asked for. Needs psutil.
"""

import argparse
import tempfile
import time
from itertools import cycle, islice
from pathlib import Path

import pymarc
from measuring import run_crosswalk


def repeat(source: Path, target: Path, count: int) -> None:
    records = [record + b"\x1d" for record in source.read_bytes().split(b"\x1d") if record.strip()]
    with target.open("wb") as stream:
        stream.writelines(islice(cycle(records), count))


def pymarc_copy_seconds(path: Path) -> float:
    start = time.perf_counter()
    with path.open("rb") as stream:
        for record in pymarc.MARCReader(stream, force_utf8=True):
            if record:
                record.as_marc()
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("file", type=Path)
    parser.add_argument("--to", required=True)
    parser.add_argument("--records", type=int, default=100_000)
    parser.add_argument("--xml", action="store_true", help="convert from MARCXML")
    parser.add_argument("--reports", action="store_true", help="also write a CSV and an HTML report")
    parser.add_argument("--no-yardstick", action="store_true", help="skip the pymarc copy")
    arguments, options = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        source = folder / "in.mrc"
        repeat(arguments.file, source, arguments.records)
        yardstick = 0.0 if arguments.no_yardstick else pymarc_copy_seconds(source)
        if arguments.xml:
            own_format = "unimarc" if arguments.to == "marc21" else "marc21"
            run_crosswalk("convert", source, "--to", own_format, "-o", folder / "in.xml")
            source = folder / "in.xml"
        if arguments.reports:
            options += ["--report", str(folder / "report.csv"), "--report", str(folder / "report.html")]
        measure = run_crosswalk("convert", source, "--to", arguments.to, "-o", folder / "out.mrc", *options)
    seconds = measure.seconds
    print(f"records          {arguments.records}")
    print(f"conversion       {seconds:.1f} s, {arguments.records / seconds:.0f} records/s")
    if yardstick:
        print(f"pymarc copy      {yardstick:.1f} s")
        print(f"ratio            {seconds / yardstick:.2f}")
    print(f"peak memory      {measure.memory()}")


if __name__ == "__main__":
    main()
