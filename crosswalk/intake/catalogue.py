"""The catalogue as something that can be gone through twice without being held in memory."""

import pickle
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from crosswalk.errors import InputError
from crosswalk.records.reading import ReadOptions, read_entries
from crosswalk.records.record import Entry
from crosswalk.records.safe_output import is_stream, reporting_faults
from crosswalk.records.sources import Progress


@contextmanager
def rereadable(
    paths: list[Path], options: ReadOptions, progress: Progress | None
) -> Iterator[Callable[[], Iterator[Entry]]]:
    """A file is read again. A pipe cannot be, so its records wait in a temporary file."""
    if not any(map(is_stream, paths)):
        versions = _versions(paths)
        yield lambda: read_entries(paths, options, progress)
        # Records are found again by their rank, which an export still being written would shift.
        if _versions(paths) != versions:
            raise InputError(f"{paths[0]}: the catalogue changed while it was being read")
        return
    with tempfile.TemporaryFile() as spool:
        count = 0
        for entry in read_entries(paths, options, progress):
            with reporting_faults(Path(tempfile.gettempdir())):
                pickle.dump(entry, spool)
            count += 1

        def replay() -> Iterator[Entry]:
            spool.seek(0)
            return (pickle.load(spool) for _ in range(count))

        yield replay


def _versions(paths: list[Path]) -> list[tuple[int, int]]:
    return [(path.stat().st_size, path.stat().st_mtime_ns) for path in paths if path.is_file()]
