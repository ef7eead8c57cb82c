"""Cataloguing text, as WinIBW shows it: `200 1#$a@Title`.

MARC 21 and UNIMARC records take the same shape, under a first line `LDR`.
"""

import re
from collections.abc import Iterable, Iterator

from crosswalk.records.charsets.choosing import decode_record
from crosswalk.records.draft import Draft
from crosswalk.records.lines import NEWLINE, ends_paragraph, read_lines, split_lines
from crosswalk.records.piece import Note, Piece, ReadOptions, Refusal, check_search_limit
from crosswalk.records.record import SUBFIELD, Field, Format, Record

_BLANKS = " \t\xa0"
_GAP = f"[{_BLANKS}]"
_FIELD = re.compile(
    rf"{_GAP}*(?:(?P<tag>[A-Za-z0-9]{{3,4}}){_GAP}{{1,8}}?(?P<indicators>[^$]{{2}}|[\d#]|)"
    rf"{_GAP}{{0,8}}(?P<subfields>\$[^\W_].*|\$\?.*)"
    rf"|(?P<control>00\w|[A-Z]\d\d|LDR|FMT|\d{{3}}(?= [\d#]?#| #\d))(?:{_GAP}(?P<value>.*))?)",
    re.DOTALL,
)
_DOLLAR = re.compile(r"\$(\$|(?=[^\W_]|\?))")
_DISPLAY_ESCAPE = re.compile("\x1b[A-Z]|[\x03\x1a\x1d-\x1f]|^\ufeff")
# WinIBW surrounds tags and subfield codes with direction marks. Inside a value they are data.
_MARK = "[\u200e\u200f\u202a-\u202e]"
_DIRECTION_MARKS = re.compile(f"(?<!{_MARK}){_MARK}+(?=\\$|\\s*$)|(?<=\\$){_MARK}+|(?<=\\$\\w){_MARK}+")
_HEADER = re.compile(r"\s*(?:\[\w{9} ?\]|Cr.{1,3}ation ?:|PPN\b|SET ?:|Ingevoerd:|Notice \d)")
_ITEM = re.compile(r"e\d\d")
_ITEM_FIELD = re.compile(r"e\d\d|9\d\d|[ACELMN]\d+")
_WITHOUT_INDICATORS = re.compile(r"00\w|024|034|e\d\d")
_UNREPEATABLE = ("000", "003", "008")

# Word processors end lines with VT, FF, U+0085, U+2028 or U+2029. Where no line follows, they are in a value.
_OTHER_LINE_END = re.compile(
    rb"(?:[\x0b\x0c]|\xc2\x85|\xe2\x80[\xa8\xa9]){1,4}(?=\w\d\w\w? |\[\d|[-=*_]{4}|[\r\n]|\Z)"
)
_RULER = re.compile(rb"\s*[-=*_~]{4,}\s*")

_CBS_VARIABLE = re.compile(rb"[\x1d\x1e](?:VTX(?:T[^\x1d-\x1f]*|(?=<))|(?!VTX)[VKW][^\x1d\x1e]*|VTX)")
_CBS_HTML = re.compile(rb"</?(?:a|TABLE|ISBD|TR|TD)\b[^<>]{0,300}>", re.IGNORECASE)
_CBS_RESPONSE = re.compile(rb"\x1eVTX|(?i:<BR>)008 \$a")


def looks_like(head: bytes) -> bool:
    if _CBS_RESPONSE.search(head):
        return True
    fields = [_match(line.decode("utf-8", "ignore")) for line in _plain_lines(head).splitlines()[:200]]
    return any(found and found["tag"] and _has_digit(found["tag"]) for found in fields)


def _has_digit(tag: str) -> bool:
    return len(tag) <= 4 and tag[1].isdigit() and not (len(tag) == 4 and tag.isdigit())


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    """Blank lines also stand between fields and before items, so a record ends where the tags start again."""
    record, pending = bytearray(), bytearray()
    seen: set[str] = set()
    previous = ""
    after_blank = False
    first = 0
    for number, line in enumerate(_unwrap(read_lines(chunks))):
        if _RULER.fullmatch(line):
            line, after_blank = b"\n\n", True
        found = _match(line[:200].decode("utf-8", "ignore").rstrip("\r\n"))
        if found:
            tag = found["tag"] or found["control"]
            if _starts_record(tag, previous, seen, after_blank):
                yield Piece("text", bytes(record))
                record.clear()
                seen.clear()
                first = number
            seen.add("item" if _ITEM.fullmatch(tag) else tag)
            previous, after_blank = tag, False
        # What follows a blank line or a header belongs with the next field, in whichever record that is.
        if found or not (after_blank or pending or _HEADER.match(line[:40].decode("utf-8", "replace"))):
            record += pending + line
            pending.clear()
        else:
            pending += line
        after_blank = after_blank or ends_paragraph(line)
        check_search_limit(len(record) + len(pending), number - first)
    if seen:
        yield Piece("text", bytes(record + pending))


def _starts_record(tag: str, previous: str, seen: set[str], after_blank: bool) -> bool:
    if tag == "LDR" or not seen or not tag.isdigit():
        return tag == "LDR" and bool(seen)
    if "LDR" in seen:
        return after_blank and tag < "010" and previous != "LDR" and not previous.startswith("00")
    if tag in _UNREPEATABLE and tag in seen:
        return True
    if tag < "010" and not previous.startswith("00"):
        if after_blank:
            return not seen.isdisjoint(("008", "200", "item"))
        return "item" in seen or (tag in _UNREPEATABLE and seen >= {"008", "200"})
    return after_blank and tag <= "200" and tag < previous and not seen.isdisjoint(("200", "item"))


def _plain_lines(data: bytes) -> bytes:
    return _OTHER_LINE_END.sub(lambda ends: b"\n" * len(ends[0].decode()), data)


def _unwrap(lines: Iterable[bytes]) -> Iterator[bytes]:
    """Take the text out of a response of CBS, the Sudoc's server: protocol variables around lines of HTML."""
    for line in lines:
        if b"\x1e" not in line and b"\x1d" not in line and not _CBS_RESPONSE.search(line):
            plain = _plain_lines(line)
            yield from [line] if plain == line else read_lines([plain])
            continue
        text = _CBS_VARIABLE.sub(b"\n", re.sub(rb"^[^\x1d\x1e]{0,4}(?=\x1dW)", b"", line))
        if b"<BR>" in text.upper():
            text = _CBS_HTML.sub(b"", re.sub(b"(?i)<BR>", b"\n", text))
            text = text.replace(b"&lt;", b"<").replace(b"&gt;", b">").replace(b"&amp;", b"&")
        yield from read_lines([text])


def _match(line: str) -> re.Match[str] | None:
    line = _DISPLAY_ESCAPE.sub("", line)
    if not line.isascii():
        line = _DIRECTION_MARKS.sub("", re.sub(_MARK, "", line[:10]) + line[10:])
    return _FIELD.fullmatch(line)


def parse(piece: Piece, options: ReadOptions, draft: Draft) -> None:
    text = decode_record(piece.data, piece, options.encoding, "", draft.notes)
    fields: list[list[str]] = []
    follows_field = has_leader = False
    for line in split_lines(text):
        found = (has_leader and _FIELD.fullmatch(line.replace(SUBFIELD, ""))) or _match(line)
        loose = "" if found else _DISPLAY_ESCAPE.sub("", line).strip()
        if found and found["tag"]:
            indicators = found["indicators"].replace("#", " ").replace("\xa0", " ") or "  "
            fields.append([found["tag"], indicators + found["subfields"]])
        elif found:
            has_leader = has_leader or found["control"] == "LDR"
            fields.append([found["control"], found["value"] or ""])
        elif _HEADER.match(loose):
            draft.note("header-line", value=loose)
            loose = ""
        elif loose and follows_field:
            draft.note("line-joined", fields[-1][0], loose)
            fields[-1].append(loose)
        elif loose:
            draft.note("stray-text", value=loose)
        follows_field = bool(found or (follows_field and loose))
    for tag, *parts in fields:
        data = _DOLLAR.sub(lambda dollar: "$" if dollar[1] else SUBFIELD, " ".join(parts))
        if tag == "LDR":
            draft.set_leader(data.replace("#", " "))
        else:
            # Blanks at the end are data in coded fields, which only records with a leader have.
            draft.add(tag, data if has_leader else _trim(data))
    if not has_leader and draft.tags and all(map(_ITEM_FIELD.fullmatch, draft.tags)):
        number = next(
            (value for tag, value in zip(draft.tags, draft.values, strict=True) if tag == "A99"), ""
        )
        raise Refusal("only-an-item", draft.tags[0], number)


def _trim(data: str) -> str:
    """Handouts put a space before each `$`. A subfield that is one space, as in `$0 `, is a separator."""
    head, *subfields = data.split(SUBFIELD)
    trimmed = (part if part[1:] == " " else part.rstrip(_BLANKS) for part in subfields)
    return SUBFIELD.join([head if subfields else head.rstrip(_BLANKS), *trimmed])


def serialise(record: Record, format: Format, notes: list[Note]) -> bytes:
    lines = [] if format == "sudoc" else ["LDR " + record.leader.replace("$", "$$").replace(" ", "#")]
    lines += [_line(field, format, notes) for field in record.fields]
    return NEWLINE.join([*lines, ""]).encode()


def _line(field: Field, format: Format, notes: list[Note]) -> str:
    indicators = field.indicators.replace(" ", "#")
    body = field.data[len(indicators) :].replace("$", "$$").replace(SUBFIELD, "$")
    if "\n" in body or "\r" in body:
        notes.append(Note("line-break-replaced", field.tag))
        body = re.sub(r"[\r\n]+", " ", body)
    if format == "sudoc" and indicators == "##" and _WITHOUT_INDICATORS.fullmatch(field.tag):
        indicators = ""
    line = f"{field.tag} {indicators}{body}"
    found = _FIELD.fullmatch(line)
    has_plain_codes = all(code.isalnum() or code == "?" for code, _ in field.subfields)
    if not (found and found["control" if field.is_control else "tag"] == field.tag and has_plain_codes):
        raise Refusal("field-not-writable", field.tag, field.display(), ".txt")
    return line
