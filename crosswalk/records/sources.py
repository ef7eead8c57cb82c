"""From the names that a user gives to streams of bytes."""

import codecs
import glob
import sys
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import nullcontext
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from crosswalk.errors import InputError
from crosswalk.records.charsets.decoding import keeps_ascii
from crosswalk.records.piece import MAX_RECORD_BYTES, LimitError

Progress = Callable[[int], None]

CHUNK_BYTES = 2**18
HEAD_BYTES = 2**17
# Catalogue files shrink up to about 30 times; gzip's own ceiling is 1,030.
MAX_EXPANSION = 500
_GZIP = b"\x1f\x8b"
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}

if TYPE_CHECKING:
    _ConcretePath = Path
else:
    # Path itself can be subclassed only from Python 3.12.
    _ConcretePath = type(Path())


class FolderMember(_ConcretePath):
    """Found in a folder and not named by the user, so that holding no record is a finding, not an error."""


def expand_inputs(paths: Iterable[str | Path]) -> list[Path]:
    """Folders and wildcards become files, in order of name. Windows shells leave wildcards to the program."""
    found: list[Path] = []
    for given in paths:
        path = given if isinstance(given, Path) else Path(given)
        try:
            found += _expand(path)
        except (OSError, ValueError) as error:
            raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from error
    return found


def _expand(path: Path) -> list[Path]:
    if isinstance(path, FolderMember) or str(path) == "-":
        return [path]
    # Windows refuses even to look for a name that holds a wildcard.
    has_wildcard = any(sign in str(path) for sign in "*?[")
    if has_wildcard and not glob.glob(glob.escape(str(path))):  # noqa: PTH207
        matches = sorted(glob.glob(str(path), recursive=True))  # noqa: PTH207
        if not matches:
            raise InputError(f"{path}: no file matches")
        return [FolderMember(match) if Path(match).is_dir() else Path(match) for match in matches]
    if path.is_dir():
        members: list[Path] = [FolderMember(member) for member in sorted(path.iterdir())]
        if not members:
            raise InputError(f"{path}: the folder is empty")
        return members
    if not path.exists():
        raise InputError(f"{path}: no such file")
    return [path]


class Source:
    """The bytes of one input: unzipped, without a byte-order mark, and with ASCII where it belongs."""

    def __init__(self, path: Path, encoding: str | None, progress: Progress | None) -> None:
        # Why the gzip stream ended early, known once the chunks are used up.
        self.damage = ""
        self.is_transcoded = False
        head, chunks = _peek(_read(path, progress))
        if head.startswith(_GZIP):
            head, chunks = _peek(self._unzip(chunks))
        if wide := _wide_encoding(head, encoding):
            self.is_transcoded = True
            head, chunks = _peek(_transcode(chunks, wide))
        self.head = head[:HEAD_BYTES].removeprefix(codecs.BOM_UTF8)
        self.chunks = chain([next(chunks).removeprefix(codecs.BOM_UTF8)], chunks)

    def _unzip(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """By hand, as gzip.open can neither bound the expansion nor give what precedes a fault."""
        inflater = zlib.decompressobj(wbits=31)
        packed = unpacked = 0
        for chunk in chunks:
            for start in range(0, len(chunk), 2**10):
                data = chunk[start : start + 2**10]
                packed += len(data)
                while data:
                    if inflater.eof:
                        if not data.strip(b"\0"):
                            break
                        inflater = zlib.decompressobj(wbits=31)
                    try:
                        output = inflater.decompress(data)
                    except zlib.error as error:
                        self.damage = str(error).rpartition(": ")[2]
                        return
                    unpacked += len(output)
                    if unpacked > max(2 * MAX_RECORD_BYTES, packed * MAX_EXPANSION):
                        raise LimitError(f"the gzip expands past the limit of {MAX_EXPANSION} times its size")
                    yield output
                    data = inflater.unused_data
        if not inflater.eof:
            self.damage = "unexpected end of file"


def _read(path: Path, progress: Progress | None) -> Iterator[bytes]:
    try:
        with nullcontext(sys.stdin.buffer) if str(path) == "-" else path.open("rb") as stream:
            while chunk := stream.read(CHUNK_BYTES):
                if progress:
                    progress(len(chunk))
                yield chunk
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from error


def _peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """At least HEAD_BYTES, and the whole stream again in chunks of at least that size."""
    gathered = _gather(chunks)
    head = next(gathered)
    return head, chain([head], gathered)


def _gather(chunks: Iterator[bytes]) -> Iterator[bytes]:
    held = bytearray()
    for chunk in chunks:
        held += chunk
        if len(held) >= HEAD_BYTES:
            yield bytes(held)
            held.clear()
    yield bytes(held)


def _wide_encoding(head: bytes, given: str | None) -> str | None:
    if marked := next((name for mark, name in _BYTE_ORDER_MARKS.items() if head.startswith(mark)), None):
        return marked
    even, odd = head[:16:2], head[1:16:2]
    if len(odd) == 8 and all(even) and not any(odd):
        return "utf-16-le"
    if len(odd) == 8 and all(odd) and not any(even):
        return "utf-16-be"
    if given in ("utf-16", "utf-32"):
        return f"{given}-le"
    return given if given and not keeps_ascii(given) else None


def _transcode(chunks: Iterator[bytes], encoding: str) -> Iterator[bytes]:
    return (text.encode("utf-8", "replace") for text in codecs.iterdecode(chunks, encoding, "replace"))
