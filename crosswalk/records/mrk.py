"""MarcEdit's mnemonic text: `=245  10$aTitle`."""

import re
from collections.abc import Iterable, Iterator
from html.entities import name2codepoint

from crosswalk.records.charsets.choosing import decode_as, decode_record
from crosswalk.records.charsets.names import MARC8
from crosswalk.records.draft import Draft
from crosswalk.records.lines import NEWLINE, ends_paragraph, read_lines, split_lines
from crosswalk.records.piece import Piece, ReadOptions, Refusal, check_search_limit
from crosswalk.records.record import SUBFIELD, Record

_LINE = re.compile(r"[\ufeff \t]*=([^\s=]{3,}?)(?:  ?|\t|$)(.*)", re.DOTALL)
_LEADER_LINE = re.compile(rb"(?:\xef\xbb\xbf)?\s*=(?:LDR\s|000  [^$]{20})")
_MNEMONIC = re.compile(r"\{([A-Za-z0-9+]{2,12})\}")
_RESERVED = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
_ESCAPES = str.maketrans(
    {character: f"{{{name}}}" for name, character in _RESERVED.items()}
    | {"\r": "{0D}", "\n": "{0A}", SUBFIELD: "$"}
)
# The names of MARC-8's upper half, from the first byte given; a dash is a byte with no name.
_MARC8_NAMES = {
    0x1B: "esc",
    0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring",
    0xB0: "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - ohorn uhorn",
    0xC0: "deg scriptl phono copy sharp iquest iexcl",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra",
    0xF0: "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa",
}
_MARC8_BYTES = {
    name: code for first, names in _MARC8_NAMES.items() for code, name in enumerate(names.split(), first)
}
_ACCENTED = re.compile("([A-Za-z])(grave|acute|circ|tilde|macr|breve|dot|uml|caron|ring|dblac|cedil|ogon)")


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    record = bytearray()
    previous = b""
    has_leader = has_field = False
    first = 0
    for number, line in enumerate(read_lines(chunks)):
        is_leader = _LEADER_LINE.match(line) is not None
        if is_leader:
            is_new = has_leader or ends_paragraph(previous)
        else:
            # Without leaders, the tags start again after a blank line.
            is_new = b"=0" <= line[:4] < b"=010" <= previous[:4] < b"=:" and ends_paragraph(previous)
        if is_new and has_field:
            yield Piece("mrk", bytes(record))
            record.clear()
            has_leader, first = False, number
        record += line
        check_search_limit(len(record), number - first)
        previous = line
        has_leader = has_leader or is_leader
        has_field = has_field or b"=" in line[:8]
    if has_field:
        yield Piece("mrk", bytes(record))


def parse(piece: Piece, options: ReadOptions, draft: Draft) -> None:
    text = decode_record(piece.data, piece, options.encoding, "", draft.notes)
    if SUBFIELD in text:
        draft.note("control-characters", value="U+001F")
        text = text.replace(SUBFIELD, "")
    fields: list[list[str]] = []
    follows_field = False
    for line in split_lines(text.rstrip("\x1a")):
        if found := _LINE.fullmatch(line):
            fields.append([found[1], found[2]])
        elif line.strip() and follows_field:
            draft.note("line-joined", fields[-1][0], line)
            fields[-1].append(line.strip())
        elif line.strip():
            draft.note("stray-text", value=line)
        follows_field = bool(found or (follows_field and line.strip()))
    for tag, *parts in fields:
        body = " ".join(parts)
        if tag == "LDR" or (tag == "000" and "$" not in body):
            draft.set_leader(_expand(body.replace("\\", " "), False, draft))
            continue
        indicators, dollar, rest = body.partition("$")
        if dollar and tag.startswith("00") and len(indicators) not in (0, 2):
            data = body.replace("\\", " ")
        else:
            data = indicators.replace("\\", " ") + (dollar + rest).replace("$", SUBFIELD)
        is_marc8 = draft.leader[9:10] == " " and draft.leader[23:24] == "0" and piece.data.isascii()
        draft.add(tag, _expand(data, is_marc8, draft))


def _expand(data: str, is_marc8: bool, draft: Draft) -> str:
    """Replace the mnemonics. Those of MARC-8 put an accent before its letter, so its decoder reads them."""
    if "{" not in data and "&#" not in data:
        return data
    if (is_marc8 and "&#" in data) or any(map(_marc8_bytes, _MNEMONIC.findall(data))):
        referenced = re.sub("[^\x00-\x7f]", lambda found: _reference(found[0]), data)
        spelled = _MNEMONIC.sub(
            lambda found: (
                _marc8_bytes(found[1]) or re.sub("[^ -~]", lambda c: _reference(c[0]), _character(found))
            ),
            referenced,
        )
        return decode_as(spelled.encode("latin-1"), MARC8, draft.notes)
    return _MNEMONIC.sub(_character, data)


def _reference(character: str) -> str:
    return f"&#x{ord(character):04X};"


def _marc8_bytes(name: str) -> str:
    if name in _MARC8_BYTES:
        return chr(_MARC8_BYTES[name])
    if accented := _ACCENTED.fullmatch(name):
        return chr(_MARC8_BYTES[accented[2]]) + accented[1]
    return chr(int(name, 16)) if re.fullmatch("[A-F][0-9A-F]|8[89DE]|1B", name) else ""


def _character(found: re.Match[str]) -> str:
    """Braces around anything that is not a mnemonic are text."""
    name = found[1]
    if re.fullmatch(r"0[9AD]|U\+(?!001[DEF])[0-9A-Fa-f]{4}", name):
        return chr(int(name.removeprefix("U+"), 16))
    return _RESERVED.get(name) or (chr(name2codepoint[name]) if name in name2codepoint else found[0])


def serialise(record: Record) -> bytes:
    lines = ["=LDR  " + (record.leader.translate(_ESCAPES) if record.leader.strip() else "\\" * 24)]
    for field in record.fields:
        if field.tag == "000" and field.is_control:
            raise Refusal("field-not-writable", field.tag, field.display(), ".mrk")
        head, delimiter, rest = field.data.partition(SUBFIELD)
        head = head.translate(_ESCAPES).replace(" ", "\\")
        lines.append(f"={field.tag}  {head}{(delimiter + rest).translate(_ESCAPES)}")
    return NEWLINE.join([*lines, "", ""]).encode()
