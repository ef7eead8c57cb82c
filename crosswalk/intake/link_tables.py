"""Read KBART files, and tables of ISSNs and record addresses.

crosswalk.tables will not do here: KBART's quotation marks are plain text, its files come gzipped, and a table
of addresses has whatever column names its maker chose, or none.
"""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import InputError
from crosswalk.intake.keys import Key, key_of
from crosswalk.records.safe_output import is_stream
from crosswalk.records.sniffing import sniff
from crosswalk.records.sources import Source

_DELIMITERS = "\t;,"
_LINES_ABOVE_HEADER = 10
# A wider table with no header may as well be KBART.
_MOST_UNNAMED_COLUMNS = 3
_KBART_COLUMNS = ("online_identifier", "title_url")
_ADDRESS = re.compile(r"(?:https?|ftp)://[^\s\x00-\x1f]+", re.IGNORECASE)
_ISSN_CELL = re.compile(r"(?:issn\W*)?\d{4}\W?\d{3}[\dX]", re.IGNORECASE)
_ISSN_COLUMN = re.compile(r"issn(?![\W_]*l\b)")
_ADDRESS_COLUMNS = ("address", "adresse", "url", "uri", "link", "lien")
_FREE = {"f": True, "free": True, "p": False, "paid": False}

Line = tuple[int, list[str]]


class Link(NamedTuple):
    """`is_access`: it leads to the resource, and not to a record. `is_free` is None if the file is silent."""

    address: str
    is_access: bool = False
    is_free: bool | None = None
    depth: str = ""
    coverage: str = ""
    embargo: str = ""


class LinkRow(NamedTuple):
    """`key` is None, or the address empty, where the cell does not hold one."""

    line: int
    identifier: str
    key: Key | None
    link: Link
    title: str = ""


def read_link_table(path: Path, encoding: str | None) -> list[LinkRow] | None:
    """None for a file that is neither kind of table."""
    if is_stream(path) or not path.is_file():
        return None
    source = Source(path, encoding, None)
    top = b"\n".join(source.head.lower().splitlines()[:_LINES_ABOVE_HEADER])
    is_kbart = re.search(rb"publication[ _-]?title|online[ _-]?identifier", top)
    has_issn = b"issn" in top or re.search(rb"\d{4}-\d{3}[\dx]", top)
    if sniff(source.head) or not (is_kbart or (has_issn and b"://" in top)):
        return None
    data = b"".join(source.chunks)
    if source.damage:
        raise InputError(f"{path}: the gzip is damaged ({source.damage})")
    try:
        text = data.decode()
    except UnicodeDecodeError:
        # Only addresses and codes are taken from a table, so a wrong guess spoils no more than a title shown.
        text = data.decode("cp1252", "replace")
    return list(_kbart(path, text) if is_kbart else _addresses(path, text))


def _kbart(path: Path, text: str) -> Iterator[LinkRow]:
    for delimiter in _DELIMITERS:
        lines = _lines(path, text, delimiter)
        headers = ([re.sub("[ -]", "_", cell.lower()) for cell in cells] for _, cells in lines)
        if header := next((names for names in headers if set(_KBART_COLUMNS) <= set(names)), None):
            break
    else:
        raise InputError(f"{path}: a KBART file needs the columns {' and '.join(_KBART_COLUMNS)}")
    for line, cells in lines:
        if any(cells[len(header) :]):
            raise InputError(f"{path}, line {line}: more cells than the header has columns")
        cell = dict(zip(header, cells, strict=False))
        first, last = (_year_in(cell.get(f"date_{end}_issue_online", "")) for end in ("first", "last"))
        link = Link(
            _address_in(cell.get("title_url", "")),
            True,
            _FREE.get(cell.get("access_type", "").lower()),
            re.sub("[^a-z]", "", cell.get("coverage_depth", "").lower()),
            f"{first}-{last}" if first or last else "",
            cell.get("embargo_info", "").upper(),
        )
        identifier = cell.get("online_identifier", "")
        key = key_of("isbn", identifier) or _issn_in(identifier)
        yield LinkRow(line, identifier, key, link, cell.get("publication_title", ""))


def _addresses(path: Path, text: str) -> Iterator[LinkRow]:
    start = "".join(text.splitlines(keepends=True)[: 2 * _LINES_ABOVE_HEADER])
    delimiter = max(
        _DELIMITERS, key=lambda sign: sum(_is_data(line.split(sign)) for line in start.splitlines())
    )
    lines = list(_lines(path, text, delimiter))
    first = next((at for at, (_, cells) in enumerate(lines) if any(map(_address_in, cells))), len(lines))
    named = [at for at in range(first) if any("issn" in cell.lower() for cell in lines[at][1])]
    header = [cell.lower() for cell in lines[named[-1]][1]] if named else []
    body = lines[named[-1] + 1 :] if named else lines[first:]
    addresses = sorted({at for _, cells in body for at, cell in enumerate(cells) if _address_in(cell)})
    if len(addresses) > 1:
        addresses = [at for at, name in enumerate(header) if name in _ADDRESS_COLUMNS]
    issns = [at for at, name in enumerate(header) if _ISSN_COLUMN.search(name) and at not in addresses]
    if not header and all(len(cells) <= _MOST_UNNAMED_COLUMNS for _, cells in body):
        issns = sorted(
            {at for _, cells in body for at, cell in enumerate(cells) if _ISSN_CELL.fullmatch(cell)}
        )
    if len(addresses) != 1 or not issns:
        raise InputError(f"{path}: name the columns to use 'issn' and 'address' in the first line")
    for line, cells in body:
        cell = dict(enumerate(cells))
        link = Link(_address_in(cell.get(addresses[0], "")))
        for identifier in [cell[at] for at in issns if cell.get(at)] or [""]:
            yield LinkRow(line, identifier, _issn_in(identifier), link)


def _lines(path: Path, text: str, delimiter: str) -> Iterator[Line]:
    """The lines that hold something. Between tabs, quotation marks are text unless they enclose a cell."""
    quote = None if delimiter == "\t" else '"'
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, quotechar=quote, skipinitialspace=True
    )
    try:
        for row in reader:
            cells = [re.sub(r'^"(.*)"$', r"\1", cell.strip()).strip() for cell in row]
            if any(cells):
                yield reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}") from error


def _is_data(cells: list[str]) -> bool:
    plain = [cell.strip().strip('"') for cell in cells]
    return len(plain) > 1 and any(map(_address_in, plain)) and any(map(_issn_in, plain))


def _address_in(cell: str) -> str:
    return cell if _ADDRESS.fullmatch(cell) else ""


def _issn_in(cell: str) -> Key | None:
    """A spreadsheet takes an ISSN without its hyphen for a number, and drops the leading zeros."""
    return (
        key_of("issn", cell.zfill(8) if cell.isdecimal() and len(cell) > 4 else cell)
        if len(cell) < 20
        else None
    )


def _year_in(cell: str) -> str:
    year = re.search(r"(?<!\d)\d{4}", cell)
    return year[0] if year else ""
