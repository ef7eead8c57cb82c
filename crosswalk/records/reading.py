"""Read files: `split` cuts them into pieces in the main process, and `parse` makes records in workers."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from crosswalk.errors import InputError
from crosswalk.records import iso2709, marcjson, marcxml, mrk, sudoc_text, xml_splitting
from crosswalk.records.charsets.choosing import survey
from crosswalk.records.cleaning import clean_fields, report_unusual_tags
from crosswalk.records.detection import choose_format
from crosswalk.records.draft import Draft
from crosswalk.records.kind import correct_kind
from crosswalk.records.leader import clean_leader
from crosswalk.records.output_names import is_set_aside_file
from crosswalk.records.piece import (
    BROKEN,
    MAX_RECORD_BYTES,
    NOTICE,
    LimitError,
    Note,
    Piece,
    ReadOptions,
    Refusal,
    broken,
    notice,
)
from crosswalk.records.record import SUBFIELD, Entry
from crosswalk.records.sniffing import describe, sniff
from crosswalk.records.sources import FolderMember, Progress, Source, expand_inputs

__all__ = ["Piece", "ReadOptions", "expand_inputs", "finish", "parse", "read_entries", "split"]

_SPLITTERS: dict[str, Callable[[Iterable[bytes]], Iterator[Piece]]] = {
    "iso2709": iso2709.split,
    "marcxml": xml_splitting.split,
    "json": marcjson.split,
    "mrk": mrk.split,
    "text": sudoc_text.split,
}
_PARSERS: dict[str, Callable[[Piece, ReadOptions, Draft], None]] = {
    "iso2709": iso2709.parse,
    "marcxml": marcxml.parse,
    "json": marcjson.parse,
    "mrk": mrk.parse,
    "text": sudoc_text.parse,
}
# Findings that account for a response without a record.
_SERVER_NOTICES = ("server-diagnostic", "deleted-record")
_FOREIGN_RECORDS_TRIED = 1000
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1e\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")


def read_entries(
    paths: Iterable[str | Path], options: ReadOptions, progress: Progress | None = None
) -> Iterator[Entry]:
    return (parse(piece, options) for piece in split(expand_inputs(paths), options, progress))


def split(paths: list[Path], options: ReadOptions, progress: Progress | None = None) -> Iterator[Piece]:
    """`progress` is given the number of further bytes read from disk."""
    has_records = False
    complaints: list[str] = []
    for path in paths:
        name = str(path)
        position = 0
        try:
            for piece in _split_file(path, options, progress, complaints):
                position += piece.container != NOTICE
                yield piece._replace(file=name, position=0 if piece.container == NOTICE else position)
        except LimitError as error:
            place = f"{path}, after record {position}" if position else path
            raise InputError(f"{place}: {error}") from None
        has_records = has_records or position > 0
    if complaints and not has_records:
        raise InputError(complaints[0])


def _split_file(
    path: Path, options: ReadOptions, progress: Progress | None, complaints: list[str]
) -> Iterator[Piece]:
    """A file without records that is no reason to stop adds to `complaints`, in case all are like it."""
    is_member = isinstance(path, FolderMember)
    if is_member and (not path.is_file() or path.name.startswith((".", "~$")) or is_set_aside_file(path)):
        complaints.append(f"{path.parent}: the folder holds no file of records")
        yield notice("file-passed-over")
        return
    source = Source(path, options.encoding, progress)
    container = sniff(source.head)
    has_records = False
    explanation = ""
    for count, piece in enumerate(survey(_pieces(source, container))):
        if piece.container == NOTICE:
            note = piece.notes[0]
            if count > _FOREIGN_RECORDS_TRIED and not (has_records or explanation):
                break
            explanation = explanation or (
                f"{note.code}: {note.value}" if note.code in _SERVER_NOTICES else ""
            )
        elif has_records or piece.is_record:
            has_records = True
        else:
            continue
        yield piece
    if has_records:
        return
    if source.damage:
        raise InputError(f"{path}: the gzip is damaged ({source.damage}) and gave no record")
    if len(source.head) < 1000 and not source.head.strip():
        yield notice("file-empty")
        return
    if explanation:
        complaints.append(f"{path}: the server's response holds no record ({explanation})")
        return
    complaint = f"{path}: no record found; it looks like {describe(source.head)}"
    is_empty_list = re.search(
        rb"collection[^<>]*(?:/>|>\s*</[^<>]*>)\s*\Z|\A\s*\[\s*\]\s*\Z", source.head[:1000]
    )
    if not (is_member or is_empty_list):
        raise InputError(complaint)
    complaints.append(complaint)
    yield notice("file-empty" if is_empty_list else "file-passed-over")


def _pieces(source: Source, container: str | None) -> Iterator[Piece]:
    if container is None:
        return
    for piece in _SPLITTERS[container](source.chunks):
        if len(piece.data) > MAX_RECORD_BYTES:
            yield broken(piece.data, "record-too-large", str(MAX_RECORD_BYTES >> 20))
        else:
            yield piece._replace(is_transcoded=True, declared_encoding="") if source.is_transcoded else piece
    if source.damage:
        yield broken(b"", "gzip-damaged", source.damage)._replace(is_record=False)


def parse(piece: Piece, options: ReadOptions) -> Entry:
    """Bad data never raises: it gives a rejected entry that holds the original bytes."""
    draft = Draft(notes=list(piece.notes))
    if piece.container not in (NOTICE, BROKEN):
        try:
            _PARSERS[piece.container](
                piece, replace(options, encoding=None) if piece.is_transcoded else options, draft
            )
        except Refusal as refusal:
            draft.notes = [refusal.note]
        else:
            return finish(draft, piece, options)
    return _without_record(draft, piece, options)


def finish(draft: Draft, piece: Piece, options: ReadOptions) -> Entry:
    """Clean a parsed record and tell its format."""
    try:
        clean_fields(draft, options.repair_encoding)
        if not draft.tags:
            raise Refusal("record-empty")
    except Refusal as refusal:
        draft.notes.append(refusal.note)
        return _without_record(draft, piece, options)
    format = choose_format(draft, options.format, piece.container == "text")
    clean_leader(draft, format)
    correct_kind(draft, format)
    report_unusual_tags(draft, format)
    record = draft.record()
    entry = Entry(record, format, piece.file, piece.position, record.identifier(format))
    _add_notes(entry, draft.notes)
    return entry


def _without_record(draft: Draft, piece: Piece, options: ReadOptions) -> Entry:
    format = options.format or ("sudoc" if piece.container == "text" else "unimarc")
    identifier = next(
        (value for tag, value in zip(draft.tags, draft.values, strict=False) if tag == "001"), ""
    )
    entry = Entry(None, format, piece.file, piece.position, _printable(identifier[:100].strip()))
    entry.rejected, entry.raw = piece.container != NOTICE, piece.data
    _add_notes(entry, draft.notes)
    return entry


def _add_notes(entry: Entry, notes: list[Note]) -> None:
    for code, source, value, detail in notes:
        entry.note(code, _printable(source), value=_printable(value), detail=_printable(detail))


def _printable(text: str) -> str:
    """Findings quote damaged input, and go into workbooks and web pages."""
    return _UNPRINTABLE.sub("\ufffd", text).replace(SUBFIELD, "$")
