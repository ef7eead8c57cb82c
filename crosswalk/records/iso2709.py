"""ISO 2709, the exchange format of `.mrc` files.

pymarc stops at a wrong length or a line break between records, and writes oversized records corrupt.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from crosswalk.records.charsets.choosing import decode_record
from crosswalk.records.charsets.names import UTF8
from crosswalk.records.declaration import declared_encoding
from crosswalk.records.detection import choose_format
from crosswalk.records.draft import Draft
from crosswalk.records.piece import Note, Piece, ReadOptions, Refusal, check_search_limit
from crosswalk.records.record import SUBFIELD, Format, Record

MAX_FIELD_BYTES = 9_999
MAX_RECORD_BYTES = 99_999

_END_OF_RECORD, _END_OF_FIELD = b"\x1d", b"\x1e"
# Blanks are padding unless they stand for the length in a leader.
_PADDING = re.compile(
    rb"[\x00\x1a\x1d\r\n\t \xef\xbb\xbf]*?(?= {5}[a-z]|[^\x00\x1a\x1d\r\n\t \xef\xbb\xbf]|\Z)"
)
_LEADER = re.compile(rb"\d{5}[a-z ][a-zA-Z ][ -~]{3}22(\d{5})")
_TAGS = re.compile("(...).{9}", re.DOTALL)


class _Numerals(dict[int, str]):
    """Numbers with leading zeros, remembered: formatting them is the dearest step in a directory."""

    def __init__(self, width: int) -> None:
        self._width = width

    def __missing__(self, number: int) -> str:
        numeral = str(number).zfill(self._width)
        if number <= MAX_RECORD_BYTES:
            self[number] = numeral
        return numeral


_LENGTHS, _OFFSETS = _Numerals(4), _Numerals(5)


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    notes: tuple[Note, ...] = (Note("bytes-between-records"),)
    for part in _rejoin(_terminated(chunks)):
        if part[:5] == b"%05d" % len(part):
            yield Piece("iso2709", part)
            continue
        for run in _separate(part):
            padding = _PADDING.match(run)
            data = run[padding.end() :] if padding else run
            if data and len(data) < len(run):
                yield Piece("iso2709", data, notes)
                notes = ()
            elif data:
                yield Piece("iso2709", data)


def _terminated(chunks: Iterable[bytes]) -> Iterator[bytes]:
    held = bytearray()
    for chunk in chunks:
        *ended, rest = chunk.split(_END_OF_RECORD)
        if ended:
            ended[0] = bytes(held) + ended[0]
            held.clear()
            yield from (part + _END_OF_RECORD for part in ended if part)
        held += rest
        check_search_limit(len(held))
    yield bytes(held)


def _rejoin(parts: Iterator[bytes]) -> Iterator[bytes]:
    """A terminator inside a value cuts a record in two parts, whose lengths add up to the stated one."""
    previous = b""
    for part in parts:
        record = previous.lstrip(b"\r\n")
        if record[:5] == b"%05d" % (len(record) + len(part)) and len(part) > 3 and not _LEADER.search(part):
            previous += part
        else:
            yield previous
            previous = part
    yield previous


def _separate(part: bytes) -> list[bytes]:
    """A record that has lost its end must not take the next one with it."""
    padding = _PADDING.match(part)
    cuts = []
    for leader in _LEADER.finditer(part, padding.end() + 1 if padding else 1):
        base = leader.start() + int(leader[1])
        if part.find(_END_OF_FIELD, leader.start(), base) == base - 1:
            cuts.append(leader.start())
    return [part[start:end] for start, end in pairwise([0, *cuts, len(part)])]


def parse(piece: Piece, options: ReadOptions, draft: Draft) -> None:
    head, _, body = piece.data.partition(_END_OF_FIELD)
    header = head.decode("latin-1")
    *fields, end = body.split(_END_OF_FIELD)
    draft.leader, draft.tags = header[:24], _TAGS.findall(header, 24)
    if (
        end != _END_OF_RECORD
        or len(fields) != len(draft.tags)
        or header[24:] != _directory(draft.tags, [len(field) + 1 for field in fields])
    ):
        fields = _recover(header, body, piece, draft)
    elif header[:5] != f"{len(piece.data):05}" or header[12:17] != f"{len(head) + 1:05}":
        draft.note("leader-lengths-wrong", "LDR", draft.leader)
    decode_fields(fields, piece, options, draft)


def decode_fields(fields: list[bytes], piece: Piece, options: ReadOptions, draft: Draft) -> None:
    data = _END_OF_FIELD.join(fields)
    if options.encoding is None and b"\x1b" not in data and b"&#" not in data:
        is_ascii = data.isascii()
        if is_ascii or not piece.is_first_of_kind:
            try:
                draft.values = data.decode().split("\x1e") if fields else []
            except UnicodeDecodeError:
                pass
            else:
                return
    # The format says where the declaration is, and can be told without knowing the encoding.
    outline = Draft(draft.leader, draft.tags, [field.decode("latin-1") for field in fields])
    declared = declared_encoding(outline.record(), choose_format(outline, options.format))
    values = decode_record(data, piece, options.encoding, declared, draft.notes).split("\x1e")
    if len(values) != len(fields):
        raise Refusal("encoding-breaks-record", detail=options.encoding or declared)
    draft.values = values


def _directory(tags: list[str], lengths: list[int]) -> str:
    entries = [""] * (3 * len(tags))
    entries[0::3] = tags
    entries[1::3] = map(_LENGTHS.__getitem__, lengths)
    entries[2::3] = map(_OFFSETS.__getitem__, accumulate(lengths[:-1], initial=0)) if tags else ()
    return "".join(entries)


def _recover(header: str, body: bytes, piece: Piece, draft: Draft) -> list[bytes]:
    """Find the fields of a record whose directory and terminators disagree."""
    is_ended = body.endswith(_END_OF_RECORD)
    *fields, unended = (body[:-1] if is_ended else body.rstrip(b"\r\n\x00\x1a")).split(_END_OF_FIELD)
    is_cut = bool(unended.strip())
    fields += [unended] * is_cut
    if tags := _overflowing_tags(header[24:], fields):
        draft.tags = tags
        draft.note("lengths-wrong")
        return fields
    # The directory is found from its end, since a leader may be a character short.
    count = round((len(header) - 24) / 12)
    start = len(header) - 12 * count
    entries = [header[index : index + 12] for index in range(start, len(header), 12)]
    if count < 1 or abs(start - 24) > 4 or sum(_has_numbers(entry) for entry in entries) < count - 1:
        raise Refusal("record-unreadable" if is_ended else "record-cut-short")
    if (start != 24 and not all(map(_has_numbers, entries))) or (
        start != 24 and "45" not in header[start - 5 : start]
    ):
        raise Refusal("record-unreadable")
    draft.leader, draft.tags = header[:start], [entry[:3] for entry in entries]
    places = [(int(entry[7:]), int(entry[3:7])) if _has_numbers(entry) else (0, 0) for entry in entries]
    if not is_ended:
        draft.note("terminator-missing")
    if (located := _by_directory(body, places, draft)) is not None:
        return located
    if len(fields) != count or (is_cut and len(unended) < places[-1][1] - 1):
        draft.values = [field.decode("ascii", "ignore") for field in fields[:1]]
        raise Refusal("record-cut-short" if len(fields) <= count and not is_ended else "record-unreadable")
    return _by_terminators(fields, places, piece, draft)


def _has_numbers(entry: str) -> bool:
    return entry[3:].isascii() and entry[3:].isdigit()


def _overflowing_tags(directory: str, fields: list[bytes]) -> list[str]:
    """Some programs write an oversized record all the same, with numbers too wide for the directory."""
    if len(directory) <= 12 * len(fields):
        return []
    tags = []
    position = offset = 0
    for field in fields:
        numbers = f"{len(field) + 1:04}{offset:05}"
        if not directory.startswith(numbers, position + 3):
            return []
        tags.append(directory[position : position + 3])
        position += 3 + len(numbers)
        offset += len(field) + 1
    return tags if position == len(directory) else []


def _by_directory(body: bytes, places: list[tuple[int, int]], draft: Draft) -> list[bytes] | None:
    """The standard lets fields be stored in any order, and lets an edited record keep dead text."""
    gaps = []
    end = 0
    for offset, length in sorted(places):
        is_bounded = body[offset + length - 1 : offset + length] == _END_OF_FIELD
        if offset < end or not length or not is_bounded or (offset and body[offset - 1] != 0x1E):
            return None
        gaps.append(body[end:offset])
        end = offset + length
    for gap in (*gaps, body[end:]):
        if text := gap.strip(b"\x00\x1a\x1d\x1e\r\n "):
            draft.note("stray-text", value=text.decode(UTF8, "backslashreplace"))
    fields = [body[offset : offset + length - 1] for offset, length in places]
    for tag, field in zip(draft.tags, fields, strict=True):
        if _END_OF_FIELD in field:
            draft.note("control-characters", tag, "U+001E")
    return [field.replace(_END_OF_FIELD, b"") for field in fields]


def _by_terminators(
    fields: list[bytes], places: list[tuple[int, int]], piece: Piece, draft: Draft
) -> list[bytes]:
    stored = sorted(places)
    is_chained = all(length and offset + length == after for (offset, length), (after, _) in pairwise(stored))
    if is_chained:
        ranks = {place: rank for rank, place in enumerate(stored)}
        fields = [fields[ranks[place]] for place in places]
    stated = [length - 1 for _, length in places]
    if stated == list(map(len, fields)):
        if not is_chained or stored[0][0]:
            draft.note("lengths-wrong")
    elif stated != [len(field.decode(UTF8, "replace")) for field in fields]:
        draft.note("lengths-wrong")
    elif piece.is_first_of_kind:
        draft.note("lengths-count-characters")
    return fields


def serialise(record: Record, format: Format, encoding: str, notes: list[Note]) -> bytes:
    if format == "sudoc":
        raise Refusal("sudoc-not-in-iso2709")
    tags = [field.tag for field in record.fields]
    if encoding == UTF8:
        fields = [field.data.encode() for field in record.fields]
    else:
        fields = [_encode(tag, data, encoding, notes) for tag, data in record.fields]
    lengths = [len(field) + 1 for field in fields]
    directory = _directory(tags, lengths)
    base = 24 + len(directory) + 1
    size = base + sum(lengths) + 1
    if size > MAX_RECORD_BYTES or len(directory) != 12 * len(tags):
        raise _why_not(record, lengths, size)
    leader = record.leader
    # UNIMARC leaves the last two positions blank, or the last one only.
    end = "00" if format == "marc21" else leader[22:] if leader[22] in " 0" else "0 "
    head = f"{size:05}{leader[5:10]}22{base:05}{leader[17:20]}45{end}{directory}"
    return _END_OF_FIELD.join([head.encode("ascii", "replace"), *fields, _END_OF_RECORD])


def _why_not(record: Record, lengths: list[int], size: int) -> Refusal:
    for field, length in zip(record.fields, lengths, strict=True):
        if len(field.tag) != 3:
            return Refusal("field-not-writable", field.tag, field.display(), "ISO 2709")
        if length > MAX_FIELD_BYTES:
            return Refusal("field-too-long", field.tag, detail=str(length))
    return Refusal("record-too-long", detail=str(size))


def _encode(tag: str, data: str, encoding: str, notes: list[Note]) -> bytes:
    from crosswalk.records.charsets.encoding import encode

    parts = []
    for index, part in enumerate(data.split(SUBFIELD)):
        code, value = (part[:1], part[1:]) if index else ("", part)
        if not code.isascii():
            raise Refusal("field-not-writable", tag, f"${part}", encoding)
        encoded, lacking = encode(value, encoding)
        parts.append(code.encode() + encoded)
        for character, stand_in in lacking.items():
            finding = "character-as-reference" if stand_in.startswith("&#") else "character-replaced"
            notes.append(Note(finding, f"{tag}${code}" if code else tag, character, stand_in))
    return SUBFIELD.encode().join(parts)
