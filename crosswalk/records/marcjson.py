"""MARC-in-JSON: one record, an array, JSON Lines, or records inside a server's answer."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from crosswalk.records.charsets.choosing import decode_record
from crosswalk.records.charsets.decoding import is_utf8
from crosswalk.records.draft import Draft
from crosswalk.records.piece import (
    MAX_ELEMENTS,
    MAX_NESTING,
    Piece,
    ReadOptions,
    Refusal,
    broken,
    check_search_limit,
)
from crosswalk.records.record import Record

# A record's opening brace, perhaps with an identifier or two before its leader. No string can hold this,
# so a damaged record costs only itself.
_START = re.compile(
    rb'\{(?:\s{0,200}"(?!ind)[A-Za-z_@$][\w@$-]{1,30}" ?: ?'
    rb'(?:"[^"]{0,200}"|[\w.]{1,30}|\{[^{}]{0,200}\}),){0,8}'
    rb'\s{0,200}"(?:leader|fields)"\s{0,20}:'
)
_START_REACH = 4000
_RECORD_KEY = re.compile(rb'"(?:leader|fields|subfields)"\s*:')
# Objects become tuples of pairs, so that a repeated key loses nothing; numbers stay as they were written.
_DECODER = json.JSONDecoder(object_pairs_hook=tuple, parse_int=str, parse_float=str, strict=False)


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    segments = _segments(chunks)
    preamble = next(segments)
    if _RECORD_KEY.search(preamble):
        yield broken(preamble, "json-malformed")
    previous = b""
    for segment in segments:
        if previous.count(b'"leader"') > 1 or previous.count(b'"fields"') > 1:
            record, rest = _cut(previous)
            yield Piece("json", record)
            if _RECORD_KEY.search(rest):
                yield broken(rest, "json-malformed")
        elif previous:
            yield Piece("json", previous)
        previous = segment
    if previous:
        record, rest = _cut(previous)
        yield Piece("json", record)
        is_unclosed = b"[" in preamble and b"]" not in preamble + rest and _ends(record)
        if is_unclosed or _RECORD_KEY.search(rest) or rest.count(b"{") > rest.count(b"}"):
            yield broken(rest, "json-breaks-off")


def _segments(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """What stands before the first record, then each record with what follows it."""
    buffer = bytearray()
    position = 0
    for chunk in chunks:
        buffer += chunk
        start = 0
        for found in _START.finditer(buffer, position):
            yield bytes(buffer[start : found.start()])
            start, position = found.span()
        position = max(position, len(buffer) - _START_REACH) - start
        del buffer[:start]
        check_search_limit(len(buffer))
    yield bytes(buffer)


def _ends(segment: bytes) -> int:
    """Where the first value ends, or 0 if it does not."""
    if _count_objects(segment) > MAX_ELEMENTS:
        return 0
    try:
        return _DECODER.raw_decode(segment.decode("latin-1"))[1]
    except (ValueError, RecursionError):
        return 0


def _cut(segment: bytes) -> tuple[bytes, bytes]:
    end = _ends(segment) or len(segment)
    return segment[:end], segment[end:]


def _count_objects(data: bytes) -> int:
    return data.count(b"{") + data.count(b"[")


def parse(piece: Piece, options: ReadOptions, draft: Draft) -> None:
    if _count_objects(piece.data) > MAX_ELEMENTS:
        raise Refusal("too-many-elements", detail=str(MAX_ELEMENTS))
    given = None if is_utf8(piece.data) else options.encoding
    try:
        members = _DECODER.raw_decode(decode_record(piece.data, piece, given, "", draft.notes))[0]
    except ValueError as error:
        raise Refusal("json-malformed", detail=f"({error})") from None
    except RecursionError:
        raise Refusal("nested-too-deeply", detail=str(MAX_NESTING)) from None
    for key, value in members:
        if key == "leader":
            draft.set_leader(_string(value, "LDR"))
        elif key == "fields":
            for tag, content in _pairs(value, ""):
                if isinstance(content, tuple):
                    _add_data_field(tag, dict(content), draft)
                else:
                    draft.add_control(tag, _string(content, tag))


def _add_data_field(tag: str, members: dict[str, Any], draft: Draft) -> None:
    first, second = (_string(members.pop(name, ""), tag) for name in ("ind1", "ind2"))
    subfields = [(code, _string(value, tag)) for code, value in _pairs(members.pop("subfields", []), tag)]
    if members:
        raise Refusal("json-not-marc", tag)
    draft.add_data(tag, first, second, subfields)


def _pairs(objects: object, tag: str) -> list[tuple[str, object]]:
    if not isinstance(objects, list) or not all(isinstance(item, tuple) for item in objects):
        raise Refusal("json-not-marc", tag)
    return [pair for item in objects for pair in item]


def _string(value: object, tag: str) -> str:
    if value is not None and not isinstance(value, str):
        raise Refusal("json-not-marc", tag)
    return value or ""


def serialise(record: Record) -> bytes:
    fields = [
        {
            field.tag: field.data
            if field.is_control
            else {
                "ind1": field.data[0],
                "ind2": field.data[1],
                "subfields": [{code: value} for code, value in field.subfields],
            }
        }
        for field in record.fields
    ]
    text = json.dumps({"leader": record.leader, "fields": fields}, ensure_ascii=False, separators=(",", ":"))
    # Some readers of JSON Lines take these for line ends.
    return re.sub("[\x85\u2028\u2029]", lambda found: f"\\u{ord(found[0]):04x}", text).encode()
