"""The records of one side, kept on disk until their counterparts are known."""

import pickle
import tempfile
from array import array
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

from crosswalk.errors import OutputError
from crosswalk.records.record import Entry

_BYTES_IN_MEMORY = 8 * 2**20


class Spool:
    """Every entry is appended before any is read."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        self._offsets = array("Q", [0])

    def append(self, entry: Entry) -> None:
        data = pickle.dumps(entry, pickle.HIGHEST_PROTOCOL)
        try:
            self._stream.write(data)
        except OSError as error:
            raise OutputError(
                f"{tempfile.gettempdir()}: no room for working data ({error.strerror})"
            ) from error
        self._offsets.append(self._offsets[-1] + len(data))

    def __len__(self) -> int:
        return len(self._offsets) - 1

    def __getitem__(self, index: int) -> Entry:
        self._stream.seek(self._offsets[index])
        entry: Entry = pickle.loads(self._stream.read(self._offsets[index + 1] - self._offsets[index]))
        return entry


@contextmanager
def open_spool() -> Iterator[Spool]:
    with tempfile.SpooledTemporaryFile(_BYTES_IN_MEMORY) as stream:
        yield Spool(stream)
