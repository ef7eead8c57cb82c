"""Write records: `serialise` makes bytes in workers, and RecordOutput puts them in files."""

import os
import time
import unicodedata
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import repeat
from operator import itemgetter
from pathlib import Path
from types import TracebackType
from typing import NamedTuple, Self

from crosswalk.errors import InputError, OutputError
from crosswalk.language import Language
from crosswalk.records import iso2709, marcjson, marcxml, mrk, sudoc_text
from crosswalk.records.charsets.names import ISO5426, MARC8, UTF8, canonical_name
from crosswalk.records.cleaning import Normalization, normalise
from crosswalk.records.declaration import declare
from crosswalk.records.lines import NEWLINE
from crosswalk.records.output_names import is_part_of, is_set_aside_for, part_path
from crosswalk.records.piece import Note, Refusal
from crosswalk.records.record import Entry, Field, Format, Record
from crosswalk.records.safe_output import PendingFile, is_stream, output_error, reporting_faults
from crosswalk.records.set_aside import SetAside


class _Frame(NamedTuple):
    """What a container puts around its records."""

    head: bytes = b""
    separator: bytes = b""
    tail: bytes = b""


_FRAMES = {
    "iso2709": _Frame(),
    "marcxml": _Frame(marcxml.head(marcxml.MARCXML), tail=marcxml.TAIL),
    "marcxchange": _Frame(marcxml.head(marcxml.MARCXCHANGE), tail=marcxml.TAIL),
    "mrk": _Frame(),
    "json": _Frame(b"[\n", b",\n", b"\n]\n"),
    "jsonl": _Frame(),
    "text": _Frame(separator=NEWLINE.encode()),
}
CONTAINERS = tuple(_FRAMES)
_EXTENSIONS = {
    **dict.fromkeys((".mrc", ".marc", ".iso", ".iso2709", ".not", ".pan", ".uni"), "iso2709"),
    **{".xml": "marcxml", ".marcxml": "marcxml", ".mrk": "mrk", ".mrk8": "mrk", ".txt": "text"},
    **{".json": "json", ".jsonl": "jsonl", ".ndjson": "jsonl"},
}


@dataclass(frozen=True)
class WriteOptions:
    container: str
    encoding: str = UTF8
    normalization: Normalization = "NFC"
    is_gzipped: bool = False


def write_options(
    path: Path, *, container: str | None = None, encoding: str = "utf-8", normalization: str = "NFC"
) -> WriteOptions:
    """Standard output and devices, which have no extension, take ISO 2709 unless told otherwise."""
    is_gzipped = path.suffix.lower() == ".gz"
    extension = Path(path.stem).suffix if is_gzipped else path.suffix
    chosen = container or _EXTENSIONS.get(extension.lower()) or ("iso2709" if is_stream(path) else None)
    if chosen is None:
        known = ".mrc, .xml, .mrk, .json, .jsonl or .txt"
        raise OutputError(f"{path}: the extension does not say what to write; use {known}, or --container")
    if chosen not in CONTAINERS:
        raise OutputError(f"unknown container '{chosen}'; choose from {', '.join(CONTAINERS)}")
    try:
        name = canonical_name(encoding)
    except InputError:
        name = ""
    if name not in (UTF8, ISO5426, MARC8):
        raise OutputError(f"records cannot be written in '{encoding}'; choose utf-8, iso5426 or marc8")
    if name != UTF8 and chosen != "iso2709":
        raise OutputError(f"{path}: only ISO 2709 (.mrc) can be written in {name}; {chosen} is always UTF-8")
    if normalization.upper() not in ("NFC", "NFD"):
        raise OutputError(f"unknown normalization '{normalization}'; choose NFC or NFD")
    return WriteOptions(chosen, name, "NFD" if normalization.upper() == "NFD" else "NFC", is_gzipped)


def serialise(entry: Entry, options: WriteOptions) -> bytes | None:
    """None, with the entry rejected, when the container cannot hold the whole record."""
    if entry.record is None:
        return None
    notes: list[Note] = []
    record = _normalised(declare(entry.record, entry.format, options.encoding, notes), options.normalization)
    try:
        data = _serialise(record, entry.format, options, notes)
    except Refusal as refusal:
        entry.reject(*refusal.note)
        return None
    for code, source, value, detail in notes:
        entry.note(code, source, value=value, detail=detail)
    return data


def _normalised(record: Record, form: Normalization) -> Record:
    if all(map(unicodedata.is_normalized, repeat(form), map(itemgetter(1), record.fields))):
        return record
    return Record(record.leader, [Field(tag, normalise(data, form)) for tag, data in record.fields])


def _serialise(record: Record, format: Format, options: WriteOptions, notes: list[Note]) -> bytes:
    match options.container:
        case "iso2709":
            return iso2709.serialise(record, format, options.encoding, notes)
        case "marcxml" | "marcxchange":
            return marcxml.serialise(record, format, options.container == "marcxchange")
        case "json":
            return marcjson.serialise(record)
        case "jsonl":
            return marcjson.serialise(record) + b"\n"
        case "mrk":
            return mrk.serialise(record)
        case _:
            return sudoc_text.serialise(record, format, notes)


class _Part:
    """One file of records."""

    def __init__(self, path: Path, options: WriteOptions) -> None:
        self.file = PendingFile(path)
        self.count = 0
        self._frame = _FRAMES[options.container]
        self._compressor = zlib.compressobj(wbits=31) if options.is_gzipped else None

    def add(self, data: bytes) -> None:
        self._write((self._frame.separator if self.count else self._frame.head) + data)
        self.count += 1

    def end(self) -> None:
        self._write(self._frame.tail if self.count else self._frame.head + self._frame.tail)
        if self._compressor:
            compressor, self._compressor = self._compressor, None
            self._write(compressor.flush())
        self.file.close()

    def _write(self, data: bytes) -> None:
        try:
            self.file.stream.write(self._compressor.compress(data) if self._compressor else data)
        except OSError as error:
            raise output_error(self.file.path, error) from error


class RecordOutput:
    """An output with its numbered parts and set-aside files. All appear on a clean exit, and none otherwise.

    `inputs` are protected from being replaced as parts; `language` is that of the reasons for setting aside.
    """

    def __init__(
        self,
        path: Path,
        options: WriteOptions,
        *,
        records_per_file: int | None = None,
        inputs: Iterable[Path] = (),
        language: Language = "en",
    ) -> None:
        self.paths: list[Path] = []
        self.set_aside_paths: list[Path] = []
        self._path, self._options, self._records_per_file = path, options, records_per_file
        self._is_stream = is_stream(path)
        if records_per_file is not None:
            if records_per_file < 1 or self._is_stream:
                raise OutputError(f"{path}: only a file can be split, into parts of at least one record")
            if clash := next((item for item in inputs if is_part_of(item, path)), None):
                raise OutputError(f"{path}: its numbered parts would replace the input {clash}")
        # A stream has no folder. The name is unique, since two runs may be the two ends of one pipe.
        own_name = Path(f"crosswalk-{time.strftime('%Y%m%d-%H%M%S')}-{os.getpid()}")
        self._set_aside = SetAside(own_name if self._is_stream else path, language)
        self._parts: list[_Part] = []

    def __enter__(self) -> Self:
        self._start_part()
        return self

    def write(self, data: bytes) -> None:
        if self._parts[-1].count == self._records_per_file:
            self._parts[-1].end()
            self._start_part()
        self._parts[-1].add(data)

    def set_aside(self, entry: Entry) -> None:
        self._set_aside.add(entry)

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        set_aside = list(self._set_aside.files.values())
        parts = [part.file for part in self._parts]
        try:
            if kind is None:
                self._parts[-1].end()
                self._set_aside.end()
                self._commit(parts, set_aside)
        finally:
            for file in (*set_aside, *parts):
                file.discard()

    def _start_part(self) -> None:
        path = part_path(self._path, len(self._parts) + 1) if self._records_per_file else self._path
        self._parts.append(_Part(path, self._options))

    def _commit(self, parts: list[PendingFile], set_aside: list[PendingFile]) -> None:
        files = [*set_aside, *parts]
        for file in files:
            file.close()
        for stale in self._earlier_files() - {file.path for file in files}:
            with reporting_faults(stale):
                stale.unlink(missing_ok=True)
        for file in files:
            file.commit()
        self.paths = [file.path for file in parts]
        self.set_aside_paths = [file.path for file in set_aside]

    def _earlier_files(self) -> set[Path]:
        """What an earlier run left under this output's name, and would now pass for part of this one."""
        if self._is_stream:
            return set()
        with reporting_faults(self._path):
            return {
                path
                for path in self._path.parent.iterdir()
                if is_set_aside_for(path, self._path)
                or (self._records_per_file and is_part_of(path, self._path))
            }
