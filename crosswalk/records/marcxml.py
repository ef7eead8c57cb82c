"""One record of MARCXML, MarcXchange or the Italian `rec/df/sf` XML, in any namespace or none."""

import re
from html.entities import html5
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from crosswalk.errors import InputError
from crosswalk.records.charsets.choosing import decode_as, decode_record
from crosswalk.records.charsets.decoding import is_utf8, keeps_ascii
from crosswalk.records.charsets.names import UTF8, canonical_name
from crosswalk.records.cleaning import name_characters
from crosswalk.records.draft import Draft
from crosswalk.records.piece import MAX_ELEMENTS, MAX_NESTING, Piece, ReadOptions, Refusal
from crosswalk.records.record import SUBFIELD, Format, Record

MARCXML = "http://www.loc.gov/MARC21/slim"
MARCXCHANGE = "info:lc/xmlns/marcxchange-v2"
TAIL = b"</collection>\n"

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_AMPERSAND = re.compile(
    r"<!\[CDATA\[.*?(?:\]\]>|\Z)|&(?:#(\d{1,7});|#x([0-9A-Fa-f]{1,6});|([A-Za-z_][\w.-]{0,40};))?", re.DOTALL
)
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_ATTRIBUTE_ESCAPES = str.maketrans(_ESCAPES | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def parse(piece: Piece, options: ReadOptions, draft: Draft) -> None:
    if piece.data.count(b"<") > 2 * MAX_ELEMENTS:
        raise Refusal("too-many-elements", detail=str(MAX_ELEMENTS))
    text = _decode(piece, options, draft)
    try:
        root = _tree(text)
    except (expat.ExpatError, UnicodeError):
        try:
            root = _tree(_mend(text, draft))
        except expat.ExpatError as error:
            raise Refusal("xml-malformed", detail=str(error)) from None
    _note_loose_text(root, "", draft)
    for element in root:
        name = _name(element)
        if name in ("datafield", "df"):
            tag = _tag(element)
            draft.add_data(tag, *_indicators(element), _subfields(element, tag, draft))
        elif name in ("controlfield", "cf"):
            draft.add_control(_tag(element), _text(element))
        elif name in ("leader", "lab"):
            draft.set_leader(_text(element))
        elif content := _text(element).strip():
            draft.note("stray-text", name, content)


def _decode(piece: Piece, options: ReadOptions, draft: Draft) -> str:
    try:
        declared = canonical_name(piece.declared_encoding or UTF8)
    except InputError:
        declared = UTF8
    if not keeps_ascii(declared):
        declared = UTF8
    if is_utf8(piece.data):
        if declared != UTF8 and piece.is_first_of_kind and not piece.data.isascii():
            draft.note("encoding-misdeclared")
        return piece.data.decode()
    if options.encoding or declared in (UTF8, "ascii"):
        return decode_record(piece.data, piece, options.encoding, "", draft.notes)
    # Windows programs declare Latin-1 and write their own quotation marks and dashes.
    is_windows = declared == "iso8859-1" and re.search(rb"[\x80\x85\x8c\x91-\x97]", piece.data)
    return decode_as(piece.data, "cp1252" if is_windows else declared, draft.notes)


def _tree(text: str) -> Element:
    """Without namespace processing, as a record's prefix is declared outside it."""
    builder = TreeBuilder()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(text, True)
    return builder.close()


def _mend(text: str, draft: Draft) -> str:
    """Remove what XML forbids, and escape the ampersands that their writer did not."""
    removed = _FORBIDDEN.findall(text)
    mended: dict[str, None] = {}

    def replace(found: re.Match[str]) -> str:
        decimal, hexadecimal, entity = found.groups()
        if decimal or hexadecimal:
            character = chr(min(int(decimal or hexadecimal, 10 if decimal else 16), 0x10FFFF))
            if _FORBIDDEN.match(character):
                removed.append(character)
                return ""
        elif entity and entity not in html5:
            raise Refusal("xml-entity", value=found[0])
        elif found[0] == "&" or (entity and entity not in ("amp;", "lt;", "gt;", "quot;", "apos;")):
            mended[found[0]] = None
            return "".join(f"&#{ord(character)};" for character in html5[entity or "amp;"])
        return found[0]

    text = _AMPERSAND.sub(replace, _FORBIDDEN.sub("", text))
    if removed:
        draft.note("control-characters", value=name_characters(removed))
    if mended:
        draft.note("xml-ampersand", value=" ".join(mended))
    return text


def _subfields(field: Element, tag: str, draft: Draft, may_embed: bool = True) -> list[tuple[str, str]]:
    subfields = []
    if loose := _loose_text(field):
        draft.note("text-without-subfield", tag, loose)
        subfields.append(("a", loose))
    for element in field:
        name = _name(element)
        if name in ("subfield", "sf"):
            subfields.append((element.get("code") or element.get("c", ""), _text(element)))
        elif name in ("s1", "embeddeddata") and may_embed:
            _note_loose_text(element, tag, draft)
            for embedded in element:
                if _name(embedded) in ("datafield", "df"):
                    indicators = "".join((item + " ")[0] for item in _indicators(embedded))
                    subfields.append(("1", _tag(embedded) + indicators))
                    subfields += _subfields(embedded, tag, draft, may_embed=False)
                elif _tag(embedded):
                    subfields.append(("1", _tag(embedded) + _text(embedded)))
                else:
                    draft.note("stray-text", tag, _text(embedded))
        elif content := _text(element).strip():
            draft.note("stray-text", tag, content)
    # MarcXchange allows up to nine indicators; neither format uses them.
    if len(field.attrib) > 3 and (surplus := "".join(field.get(f"ind{n}", "") for n in range(3, 10)).strip()):
        draft.note("stray-text", tag, surplus)
    return subfields


def _name(element: Element) -> str:
    return element.tag.rpartition(":")[2]


def _tag(element: Element) -> str:
    return element.get("tag") or element.get("t", "")


def _indicators(field: Element) -> tuple[str, str]:
    return field.get("ind1") or field.get("i1", ""), field.get("ind2") or field.get("i2", "")


def _text(element: Element) -> str:
    if not len(element):
        return element.text or ""
    level = [element]
    for _ in range(MAX_NESTING):
        level = [child for parent in level for child in parent]
    if level:
        raise Refusal("nested-too-deeply", detail=str(MAX_NESTING))
    return "".join(element.itertext())


def _loose_text(element: Element) -> str:
    return "".join([element.text or "", *[child.tail or "" for child in element]]).strip()


def _note_loose_text(element: Element, tag: str, draft: Draft) -> None:
    if loose := _loose_text(element):
        draft.note("stray-text", tag, loose)


def head(namespace: str) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{namespace}">\n'.encode()


def serialise(record: Record, format: Format, is_marcxchange: bool = False) -> bytes:
    attributes = ""
    if is_marcxchange:
        name = {"marc21": "MARC21", "unimarc": "UNIMARC", "sudoc": "Sudoc"}[format]
        attributes = f' format="{name}" type="{record.kind(format).title()}"'
    lines = [f"<record{attributes}>", f"  <leader>{_escape(record.leader)}</leader>"]
    for tag, data in record.fields:
        indicators, *subfields = data.split(SUBFIELD)
        tag = _attribute(tag)
        if not subfields:
            lines.append(f'  <controlfield tag="{tag}">{_escape(data)}</controlfield>')
            continue
        first, second = _attribute(indicators[:1]), _attribute(indicators[1:2])
        lines.append(f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">')
        lines += [
            f'    <subfield code="{_attribute(part[:1])}">{_escape(part[1:])}</subfield>'
            for part in subfields
        ]
        lines.append("  </datafield>")
    lines.append("</record>\n")
    return "\n".join(lines).encode()


def _escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def _attribute(text: str) -> str:
    return text if text.isalnum() or text == " " else text.translate(_ATTRIBUTE_ESCAPES)
