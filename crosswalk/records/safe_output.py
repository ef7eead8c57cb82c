"""Files that appear whole or not at all."""

import errno
import os
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from crosswalk.errors import OutputError
from crosswalk.records.output_names import is_set_aside_for


class PendingFile:
    """Written under a hidden name beside its place, and moved there by `commit`.

    Standard output, a pipe or a device cannot be replaced, and is written to directly.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._partial: Path | None = None
        with reporting_faults(path):
            self.stream = self._open()

    def _open(self) -> BinaryIO:
        if str(self.path) == "-":
            return sys.stdout.buffer
        if is_stream(self.path):
            return self.path.open("wb")
        # Through a link, it is the file that is replaced and not the link.
        self._target = Path(os.path.realpath(self.path))
        if self._target.is_dir():
            raise OutputError(f"{self.path}: this is a folder; give the name of a file")
        if not self._target.parent.is_dir():
            raise OutputError(f"{self.path}: the folder {self.path.parent} does not exist")
        self._check_replaceable()
        self._partial = self._target.with_name(f".{self._target.name[:50]}.{os.urandom(4).hex()}.partial")
        return self._partial.open("xb")

    def _check_replaceable(self) -> None:
        """Find out before a long job, and before any other file is replaced, that this one is locked."""
        with suppress(FileNotFoundError):
            self._target.open("r+b").close()

    def close(self) -> None:
        """Everything that can fail for want of space fails here, while an earlier file is still intact."""
        with reporting_faults(self.path):
            if not self.stream.closed:
                self.stream.flush()
                if self._partial:
                    os.fsync(self.stream.fileno())
                if str(self.path) != "-":
                    self.stream.close()
            if self._partial:
                self._check_replaceable()

    def commit(self) -> None:
        if self._partial:
            with suppress(OSError):
                shutil.copymode(self._target, self._partial)
            with reporting_faults(self.path):
                self._partial.replace(self._target)
            self._partial = None

    def discard(self) -> None:
        """Does nothing after `commit`."""
        if str(self.path) != "-":
            with suppress(OSError):
                self.stream.close()
        if self._partial:
            with suppress(OSError):
                self._partial.unlink()


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    pending = PendingFile(path)
    try:
        with reporting_faults(path):
            yield pending.stream
        pending.close()
        pending.commit()
    finally:
        pending.discard()


@contextmanager
def reporting_faults(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise output_error(path, error) from error


def output_error(path: Path, error: OSError) -> OutputError:
    name = "standard output" if str(path) == "-" else path
    if isinstance(error, PermissionError):
        return OutputError(
            f"{name}: cannot be written; it is read-only, or open in another program such as Excel"
        )
    if error.errno == errno.ENOSPC:
        return OutputError(f"{name}: the disk is full")
    return OutputError(f"{name}: {error.strerror or error}")


def is_stream(path: Path) -> bool:
    """Standard output, a pipe, or a device such as /dev/null or NUL."""
    if str(path) in ("-", "/dev/stdout") or (os.name == "nt" and path.name.upper() in ("NUL", "CON")):
        return True
    try:
        mode = path.stat().st_mode
    except OSError:
        return False
    return not (stat.S_ISREG(mode) or stat.S_ISDIR(mode))


def refuse_overwriting(inputs: Iterable[Path], outputs: Iterable[Path]) -> None:
    sources = [path for path in inputs if not is_stream(path)]
    read = {_identity(path) for path in sources}
    written: set[object] = set()
    for path in outputs:
        if is_stream(path) and str(path) != "-":
            continue
        identity = "-" if str(path) == "-" else _identity(path)
        if identity in read:
            raise OutputError(f"{path}: this is also an input; write to another file")
        if identity in written:
            raise OutputError(f"{path}: two outputs would go to this one file")
        written.add(identity)
        for source in sources:
            if is_set_aside_for(source, path):
                raise OutputError(f"{path}: writing it would replace the input {source}; choose another name")


def _identity(path: Path) -> object:
    """The same for every link to a file and every spelling of its name."""
    with suppress(OSError):
        status = path.stat()
        # Some network drives number every file 0.
        if status.st_ino:
            return status.st_dev, status.st_ino
    return os.path.normcase(os.path.realpath(path))
