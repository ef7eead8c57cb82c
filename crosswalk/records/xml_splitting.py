"""Find the records in any XML: a collection, an SRU or OAI-PMH response, or documents joined end to end.

An XML parser gives up at the first fault, and real files have faults. So records are found by their
tags and parsed one by one, without the document's DTD: no entity is ever loaded or expanded.
"""

import html
import re
from collections.abc import Iterable, Iterator
from itertools import chain

from crosswalk.records.piece import MAX_RECORD_BYTES, Piece, broken, check_search_limit, notice

_PREFIX = rb"(?:[\w.-]{1,40}:)?"
_TOKEN = re.compile(rb"<(?:(/?)" + _PREFIX + rb"rec(?:ord)?(?:\s[^<>]{0,4000})?(?<!/)>|!--|!\[CDATA\[)")
_TOKEN_REACH = 4100
_SECTION_ENDS = {b"<!--": b"-->", b"<![CDATA[": b"]]>"}
_SECTION = re.compile(rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)", re.DOTALL)
_FIELD = re.compile(
    rb"<" + _PREFIX + rb"(?:(?:leader|controlfield|datafield|subfield)[\s>]|(?:cf|df|sf)\s+[tci]\d?=)"
)
_PACKED = re.compile(
    rb"<" + _PREFIX + rb"recordData[^<>]{0,400}>\s*(?:<!\[CDATA\[(.*?)(?:\]\]>|\Z)|(&[^<]*))", re.DOTALL
)
_DIAGNOSTIC = re.compile(
    rb"<" + _PREFIX + rb"(?:(diagnostic)[\s>]|(error)\s+code=|(header)\s[^<>]{0,200}status=.deleted)"
)
_ROOT = re.compile(rb"<([A-Za-z_][\w.:-]{0,100})(?:[^<>]{0,4000}?(/)>)?")
_DECLARED = re.compile(rb"<\?xml[^<>]{0,100}encoding\s*=\s*[\"']([\w.:-]+)")


def split(chunks: Iterable[bytes], is_packed: bool = False) -> Iterator[Piece]:
    encoding = ""
    root: re.Match[bytes] | None = None
    line = 1
    segment = markup = b""
    is_cut_reported = False
    for segment, is_element in _segments(chunks):
        markup = _SECTION.sub(b"", segment) if b"<!" in segment else segment
        root = root or _ROOT.search(markup)
        is_cut_reported = False
        if not _FIELD.search(markup):
            if declaration := _DECLARED.search(markup):
                encoding = declaration[1].decode()
            if segment.strip() and not is_packed:
                yield from _envelope(segment, markup, is_element, encoding)
        elif is_element:
            yield Piece("marcxml", segment, declared_encoding=encoding)
        else:
            is_cut_reported = True
            yield broken(segment, "xml-breaks-off", str(line + segment.rstrip().count(b"\n")))
        line += segment.count(b"\n")
    if root and not is_cut_reported and not _is_closed(root, markup):
        yield broken(segment, "xml-breaks-off", str(line))._replace(is_record=False)


def _is_closed(root: re.Match[bytes], tail: bytes) -> bool:
    if root[1].rpartition(b":")[2] in (b"record", b"rec") and not _ROOT.search(tail):
        return not tail.rstrip().endswith(b"<")
    return bool(root[2]) or re.search(b"</" + re.escape(root[1]) + rb"\s*>", tail) is not None


def _segments(chunks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    """All the bytes, cut before each <record> and after each </record>; and whether a part has both."""
    buffer = bytearray()
    position = 0
    is_open = False
    section_end = b""
    section_start = 0
    heeds_sections = True
    for chunk in chain(chunks, [None]):
        buffer += chunk or b""
        start = 0
        while True:
            if section_end:
                end = buffer.find(section_end, position)
                if end < 0 and is_open and (chunk is None or len(buffer) - start > MAX_RECORD_BYTES):
                    # A stray `<!--` in a value must not swallow the records after it.
                    end, heeds_sections = section_start, False
                if end < 0:
                    position = max(position, len(buffer) - 2)
                    break
                position, section_end = end, b""
            token = _TOKEN.search(buffer, position)
            if token is None:
                position = max(position, len(buffer) - _TOKEN_REACH)
                break
            position = token.end()
            if token[1] is None:
                section_start, section_end = position, _SECTION_ENDS[bytes(token[0])] * heeds_sections
                continue
            is_closing = bool(token[1])
            cut = token.end() if is_closing else token.start()
            yield bytes(buffer[start:cut]), is_open and is_closing
            start, is_open = cut, not is_closing
        del buffer[:start]
        position, section_start = position - start, section_start - start
        check_search_limit(len(buffer))
    yield bytes(buffer), False


def _envelope(segment: bytes, markup: bytes, is_element: bool, encoding: str) -> Iterator[Piece]:
    """What a server says around its records, or instead of one."""
    pieces = [
        piece._replace(declared_encoding=encoding)
        for packed in _PACKED.finditer(segment)
        for piece in split([packed[1] or _unescape(packed[2] or b"")], is_packed=True)
    ]
    for found in _DIAGNOSTIC.finditer(markup):
        name = found[1] or found[2] or found[3]
        content = markup[found.start() : found.start() + 2000]
        content = re.split(b"</" + _PREFIX + name + b">", content)[0]
        if found[3]:
            identifier = re.search(rb"identifier>([^<]*)", content)
            pieces.append(notice("deleted-record", _words(identifier[1]) if identifier else ""))
        else:
            pieces.append(
                notice("server-diagnostic", _words(re.sub(rb"<error code=.(\w+)[^<>]*>", rb"\1 ", content)))
            )
    if is_element and not pieces:
        # Not a record that can be counted: the file may be any XML that has elements of this name.
        pieces.append(notice("not-a-marc-record", _words(markup[:2000])[:200]))
    yield from pieces


def _unescape(text: bytes) -> bytes:
    """Undoes one level of escaping. Other references mean the same to the parser of the record."""
    for names, character in (
        (b"lt|#0*60|#x0*3[cC]", b"<"),
        (b"gt|#0*62|#x0*3[eE]", b">"),
        (b"quot|#0*34|#x0*22", b'"'),
        (b"apos|#0*39|#x0*27", b"'"),
        (b"#0*1[03]|#x0*[aAdD]", b"\n"),
        (b"amp|#0*38|#x0*26", b"&"),
    ):
        text = re.sub(b"&(?:" + names + b");", character, text)
    return text


def _words(markup: bytes) -> str:
    return " ".join(html.unescape(re.sub("<[^<>]*>?", " ", markup.decode("utf-8", "replace"))).split())
