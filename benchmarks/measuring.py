"""What the benchmarks share: running the command under watch, and writing their input."""

import subprocess
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil

from crosswalk.records.record import Entry
from crosswalk.records.writing import serialise, write_options

_SECONDS_BETWEEN_SAMPLES = 0.2


class Measure(NamedTuple):
    """Wall time, and the peak resident memory in MiB of the main process and of its largest worker."""

    seconds: float
    main: float
    worker: float

    def memory(self) -> str:
        return f"main process {self.main:.0f} MiB, largest worker {self.worker:.0f} MiB"


def run_crosswalk(*arguments: object) -> Measure:
    command = [sys.executable, "-m", "crosswalk", *map(str, arguments)]
    start = time.perf_counter()
    main = worker = 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            with suppress(psutil.Error):
                main = max(main, process.memory_info().rss)
                worker = max([worker, *(child.memory_info().rss for child in process.children())])
            time.sleep(_SECONDS_BETWEEN_SAMPLES)
    if process.returncode not in (0, 1):
        sys.exit(f"this command failed: {' '.join(command)}")
    return Measure(time.perf_counter() - start, main / 2**20, worker / 2**20)


def write(path: Path, entries: Iterable[Entry]) -> None:
    options = write_options(path)
    with path.open("wb") as stream:
        stream.writelines(filter(None, (serialise(entry, options) for entry in entries)))
