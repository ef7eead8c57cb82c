"""From the names that a user gives to streams of bytes."""

import glob
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from crosswalk.errors import InputError

CHUNK_BYTES = 2**19


def expand_inputs(paths: Iterable[str | Path]) -> list[Path]:
    found: list[Path] = []
    for path in map(Path, paths):
        if path.is_dir():
            found += sorted(item for item in path.iterdir() if item.is_file())
        elif str(path) == "-" or path.exists():
            found.append(path)
        elif matches := sorted(glob.glob(str(path))):
            found += map(Path, matches)
        else:
            raise InputError(f"{path}: no such file")
    return found


def read_chunks(path: Path, progress: Callable[[int], None] | None) -> Iterator[bytes]:
    with sys.stdin.buffer if str(path) == "-" else path.open("rb") as stream:
        while chunk := stream.read(CHUNK_BYTES):
            if progress:
                progress(len(chunk))
            yield chunk
