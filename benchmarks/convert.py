"""Time a conversion against a pymarc copy of the same file, and measure its peak memory.

    python benchmarks/convert.py FILE --to marc21 [--records 100000] [--xml] [--reports] [CONVERT OPTIONS]

FILE is ISO 2709 in UTF-8; its records are repeated to the number asked for. Needs psutil.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from itertools import cycle, islice
from pathlib import Path

import psutil
import pymarc

CROSSWALK = [sys.executable, "-m", "crosswalk"]
_SECONDS_BETWEEN_SAMPLES = 0.5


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


def measure(command: list[str]) -> tuple[float, float, float]:
    """Seconds of wall time, then the peak MiB of the main process and of the largest worker."""
    start = time.perf_counter()
    main = worker = 0
    with psutil.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                main = max(main, process.memory_info().rss)
                worker = max([worker, *(child.memory_info().rss for child in process.children())])
                process.wait(_SECONDS_BETWEEN_SAMPLES)
    if process.returncode not in (0, 1):
        sys.exit(f"this command failed: {' '.join(command)}")
    return time.perf_counter() - start, main / 2**20, worker / 2**20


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
            measure([*CROSSWALK, "convert", str(source), "--to", own_format, "-o", str(folder / "in.xml")])
            source = folder / "in.xml"
        if arguments.reports:
            options += ["--report", str(folder / "report.csv"), "--report", str(folder / "report.html")]
        command = [*CROSSWALK, "convert", str(source), "--to", arguments.to, "-o", str(folder / "out.mrc")]
        seconds, main_memory, worker_memory = measure([*command, *options])
    print(f"records          {arguments.records}")
    print(f"conversion       {seconds:.1f} s, {arguments.records / seconds:.0f} records/s")
    if yardstick:
        print(f"pymarc copy      {yardstick:.1f} s")
        print(f"ratio            {seconds / yardstick:.2f}")
    print(f"peak memory      main process {main_memory:.0f} MiB, largest worker {worker_memory:.0f} MiB")


if __name__ == "__main__":
    main()
