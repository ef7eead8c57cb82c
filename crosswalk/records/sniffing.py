"""Tell a container from a file's first bytes, never from its name."""

import re

from crosswalk.records import sudoc_text

_OTHER_FILES = (
    (rb"PK\x03\x04.{0,2000}(?:\[Content_Types\]|mimetype)", "an office document or workbook"),
    (
        rb"PK\x03\x04|7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|\x1f\x8b|.{257}ustar",
        "an archive; unpack it first",
    ),
    (rb"\xd0\xcf\x11\xe0|\{\\rtf", "an office document or workbook"),
    (rb"%PDF", "a PDF document"),
    (rb"\x89PNG|\xff\xd8\xff|GIF8", "a picture"),
    (rb"SQLite format", "a database"),
    (rb"version https://git-lfs", "a Git LFS pointer to the real file"),
)
_OTHER_TEXT = (
    (rb"(?i)\s*(?:<\?xml[^<>]*>\s*)?<(?:!doctype html|html)", "a web page, perhaps a server's error message"),
    (rb"\s*\d{9} (?:FMT|LDR|001)", "Aleph sequential text; export ISO 2709 or MARCXML instead"),
    (
        rb"\s*(?:LEADER )?\d{5}[a-z][ -~]{17,18}[\r\n]",
        "a display of records; export ISO 2709 or MARCXML instead",
    ),
    (rb"\s*\d{5}[a-z][ -~]{4}22", "ISO 2709 that is cut short or has lost its separators"),
    (rb"\s*(?:TY  -|@\w+\{)", "a list of references (RIS or BibTeX)"),
)
_DIRECTORY_END = re.compile(rb"\d{9}\x1e")
_MRK_LINE = re.compile(rb"(?:\A|[\r\n])[ \t]*=(?:LDR|\d{3})[ \t]")


def sniff(head: bytes) -> str | None:
    if _first_match(_OTHER_FILES, head):
        return None
    start = head.lstrip()
    if _DIRECTORY_END.search(head) and not start.startswith(b"<?xml") and b"\x1eVTX" not in head:
        return "iso2709"
    if re.match(rb"<(?!ISBD|TABLE)[?!A-Za-z_]", start.lstrip(bytes(range(0x21)))):
        return "marcxml"
    if re.match(rb"\{|\[\s*[\[\]{]", start):
        return "json"
    if start.startswith(b"LDR "):
        return "text"
    if _MRK_LINE.search(head):
        return "mrk"
    if re.search(rb'"subfields"\s*:', head):
        return "json"
    if re.search(rb"<(?:\w+:)?(?:leader>|datafield )", head):
        return "marcxml"
    return "text" if not _first_match(_OTHER_TEXT, head) and sudoc_text.looks_like(head) else None


def describe(head: bytes) -> str:
    """What a file that holds no record looks like."""
    if known := _first_match(_OTHER_FILES + _OTHER_TEXT, head):
        return known
    start = head.lstrip()
    if not start:
        return "nothing but blank space"
    if start.startswith(b"<"):
        root = re.search(rb"<([A-Za-z_][\w.:-]{0,60})", start)
        return f"XML with no MARC record in <{root[1].decode()}>" if root else "XML with no element"
    if start.startswith((b"{", b"[")):
        return 'JSON with no "leader" and "fields"'
    if re.search(rb"[\x00-\x08]", head):
        return "binary data"
    lines = start.splitlines()[:2]
    is_table = len(lines) == 2 and any(0 < lines[0].count(mark) == lines[1].count(mark) for mark in b",;\t")
    beginning = "".join(filter(str.isprintable, b"".join(lines[:1])[:50].decode("utf-8", "replace")))
    return f"{'a table (CSV)' if is_table else 'plain text'}, which begins '{beginning}'"


def _first_match(kinds: tuple[tuple[bytes, str], ...], head: bytes) -> str:
    return next((name for pattern, name in kinds if re.match(pattern, head, re.DOTALL)), "")
