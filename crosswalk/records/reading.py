"""Read files: `split` cuts them into pieces in the main process, and `parse` makes records in workers."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path

from crosswalk.errors import InputError
from crosswalk.records.detection import detect_format
from crosswalk.records.piece import Piece, ReadOptions
from crosswalk.records.record import Entry, Field, Record
from crosswalk.records.sources import expand_inputs, read_chunks

__all__ = ["Piece", "ReadOptions", "expand_inputs", "parse", "read_entries", "split"]

Progress = Callable[[int], None]


def split(paths: list[Path], options: ReadOptions, progress: Progress | None = None) -> Iterator[Piece]:
    for path in paths:
        data = b"".join(read_chunks(path, progress)).removeprefix(b"\xef\xbb\xbf").lstrip()
        if data.startswith(b"<"):
            from lxml import etree

            root = etree.fromstring(data, etree.XMLParser(resolve_entities=False))
            parts = [etree.tostring(e) for e in root.iter("{*}record") if e.find("{*}datafield") is not None]
        else:
            parts = [part.lstrip() for part in data.split(b"\x1d") if b"\x1e" in part]
        if data and not parts:
            raise InputError(f"{path}: no record found")
        for position, part in enumerate(parts, 1):
            yield Piece("marcxml" if part[:1] == b"<" else "iso2709", part, (), "", str(path), position)


def parse(piece: Piece, options: ReadOptions) -> Entry:
    if piece.container == "marcxml":
        from lxml import etree

        root = etree.fromstring(piece.data)
        leader = root.findtext("{*}leader") or ""
        fields = [Field(e.get("tag", ""), e.text or "") for e in root.iter("{*}controlfield")]
        for e in root.iter("{*}datafield"):
            indicators = ((e.get("ind1") or " ")[0] + (e.get("ind2") or " ")[0]).replace("#", " ")
            fields.append(Field.of(e.get("tag", ""), indicators, [(s.get("code", ""), s.text or "") for s in e]))
    else:
        head, *values = piece.data.decode("utf-8", "replace").split("\x1e")
        leader = head[:24]
        fields = [Field(head[24 + 12 * i : 27 + 12 * i], value) for i, value in enumerate(values[:-1])]
    forbidden = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1e]")
    fields = [Field(tag, unicodedata.normalize("NFC", forbidden.sub("", data))) for tag, data in fields]
    record = Record(leader.ljust(24)[:24], fields)
    format = options.format or detect_format(record)
    return Entry(record, format, piece.file, piece.position, record.identifier(format))


def read_entries(
    paths: list[Path], options: ReadOptions, progress: Progress | None = None
) -> Iterator[Entry]:
    return (parse(piece, options) for piece in split(expand_inputs(paths), options, progress))
