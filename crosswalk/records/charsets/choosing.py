"""Decide a record's encoding from its bytes, and say so whenever the result may be wrong."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from crosswalk.records.charsets import iso2022
from crosswalk.records.charsets.decoding import decode, is_utf8
from crosswalk.records.charsets.guessing import guess
from crosswalk.records.charsets.names import ISO5426, MARC8, UTF8
from crosswalk.records.piece import Note, Piece

_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}")
_ASCII = bytes(range(0x80))
# The character set in UNIMARC 100 $a, found without parsing the record.
_UNIMARC_DECLARATION = re.compile(rb"\x1e..\x1fa[\d ]{8}[^\x1e\x1f]{18}([\d ]{4})")
_RECORDS_SURVEYED = 100
_BYTES_SURVEYED = 2**20
_MAX_KINDS = 20


def decode_record(data: bytes, piece: Piece, given: str | None, declared: str, notes: list[Note]) -> str:
    """`declared` is empty for a container that makes no claim."""
    if given:
        if given != UTF8 and not data.isascii() and is_utf8(data):
            notes.append(Note("encoding-looks-utf8", detail=given))
        return decode_as(data, given, notes)
    if data.isascii():
        is_marc8 = iso2022.has_escapes(data) or (declared == MARC8 and b"&#" in data)
        return decode_as(data, MARC8, notes) if declared and is_marc8 else data.decode("ascii")
    if is_utf8(data):
        if declared not in ("", UTF8) and piece.is_first_of_kind:
            notes.append(Note("encoding-misdeclared"))
        return data.decode()
    if _is_mostly_utf8(data):
        return decode_as(data, UTF8, notes)
    if declared and iso2022.has_escapes(data):
        is_iso5426 = declared == ISO5426 and guess(data, declared).encoding != MARC8
        return decode_as(data, ISO5426 if is_iso5426 else MARC8, notes)
    encoding, is_clear, sample = guess(data, declared, piece.encoding)
    if not is_clear:
        notes.append(Note("encoding-uncertain", value=sample, detail=encoding))
    elif encoding != declared and (piece.is_first_of_kind or encoding != piece.encoding):
        notes.append(Note("encoding-detected", value=sample, detail=encoding))
    return decode_as(data, encoding, notes)


def decode_as(data: bytes, encoding: str, notes: list[Note]) -> str:
    text = decode(data, encoding)
    if iso2022.UNKNOWN in text and not (encoding == UTF8 and is_utf8(data)):
        words = (
            word for word in re.split(rb"\x1f.|[\x1e\r\n <>]", data) if not word.isascii() or b"\x1b" in word
        )
        damaged = (word[:60] for word in words if iso2022.UNKNOWN in decode(word, encoding))
        shown = " ".join(repr(word)[2:-1] for word in islice(damaged, 10))
        notes.append(Note("undecodable-bytes", value=shown, detail=encoding))
    return text


def survey(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Give each record the evidence of its neighbours, since one accent seldom settles an encoding."""
    kinds: set[tuple[object, ...]] = set()
    held: list[Piece] = []
    size = 0
    for piece in pieces:
        if not held and (piece.data.isascii() or is_utf8(piece.data)):
            yield _mark_kind(piece, kinds)
            continue
        held.append(piece)
        size += piece.size
        if len(held) == _RECORDS_SURVEYED or size > _BYTES_SURVEYED:
            yield from _share_evidence(held, kinds)
            held, size = [], 0
    yield from _share_evidence(held, kinds)


def _share_evidence(pieces: list[Piece], kinds: set[tuple[object, ...]]) -> Iterator[Piece]:
    legacy = [not is_utf8(piece.data) for piece in pieces]
    evidence = [piece.data for piece, is_legacy in zip(pieces, legacy, strict=True) if is_legacy]
    encoding, is_clear, _ = (
        guess(b" ".join(evidence), word_limit=400) if len(evidence) > 1 else ("", False, "")
    )
    for piece, is_legacy in zip(pieces, legacy, strict=True):
        yield _mark_kind(piece._replace(encoding=encoding) if is_legacy and is_clear else piece, kinds)


def _mark_kind(piece: Piece, kinds: set[tuple[object, ...]]) -> Piece:
    data = piece.data
    if data.isascii():
        return piece
    kind: tuple[object, ...] = (piece.encoding, is_utf8(data))
    if piece.container == "iso2709":
        declaration = _UNIMARC_DECLARATION.search(data)
        kind += (data[9:10], declaration and declaration[1], data[:5] == b"%05d" % len(data))
    if kind in kinds:
        return piece._replace(is_first_of_kind=False)
    if len(kinds) < _MAX_KINDS:
        kinds.add(kind)
    return piece


def _is_mostly_utf8(data: bytes) -> bool:
    rest, sequences = _UTF8_SEQUENCE.subn(b"", data)
    return sequences >= len(rest.translate(None, _ASCII))
