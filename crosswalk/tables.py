"""Read a CSV table as a spreadsheet may have saved it."""

import codecs
import csv
import io
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from crosswalk.errors import TableError

_DELIMITERS = ",;\t"
_LINES_ABOVE_HEADER = 10


@dataclass(frozen=True, slots=True)
class Row:
    """One row. A column that the file lacks reads as empty."""

    path: Path
    line: int
    cells: dict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")

    def fault(self, column: str, cause: str) -> TableError:
        return TableError(f"{self.path}, line {self.line}, column '{column}': {cause}")

    def tag(self, column: str) -> str:
        """The cell as a tag, with the leading zeros that a spreadsheet removes."""
        value = self[column]
        return value.zfill(3) if value.isdigit() else value

    def choice(self, column: str, allowed: Collection[str]) -> str:
        value = self[column].lower()
        if value not in allowed:
            choices = ", ".join(sorted(filter(None, allowed)))
            raise self.fault(column, f"'{self[column]}' is not one of: {choices}")
        return value

    def number(self, column: str) -> int:
        if not (self[column].isascii() and self[column].isdigit()):
            raise self.fault(column, f"'{self[column]}' is not a whole number")
        return int(self[column])


def read_table(path: Path, required: Sequence[str], optional: Sequence[str] | None = None) -> list[Row]:
    """The rows that hold something. With `optional`, a column named in neither list is a fault."""
    lines = io.StringIO(_decode(path), newline="").readlines()
    start, delimiter, header = _find_header(path, lines, required)
    for name in filter(None, header):
        if header.count(name) > 1:
            raise Row(path, start + 1, {}).fault(name, "the column stands twice")
        if optional is not None and name not in (*required, *optional):
            known = ", ".join((*required, *optional))
            raise Row(path, start + 1, {}).fault(name, f"unknown column; this table has: {known}")
    width = max(index for index, name in enumerate(header, 1) if name)
    reader = csv.reader(lines[start + 1 :], delimiter=delimiter, strict=True, skipinitialspace=True)
    rows = []
    line = start + 2
    try:
        for raw_cells in reader:
            cells = [cell.strip() for cell in raw_cells]
            row = Row(path, line, dict(zip(header, cells, strict=False)))
            if any(cells[width:]):
                cause = f"more cells than columns; put quotes around a cell that holds '{delimiter}'"
                raise row.fault(header[width - 1], cause)
            if any(cells):
                rows.append(row)
            line = start + 2 + reader.line_num
    except csv.Error as error:
        raise TableError(f"{path}, line {line}: a quotation mark is out of place ({error})") from error
    return rows


def _decode(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise TableError(f"{path}: {error.strerror}") from error
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise TableError(f"{path}: this is a workbook; save it as CSV")
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_utf16 else ("utf-8-sig", "cp1252"):
        try:
            return unicodedata.normalize("NFC", data.decode(encoding))
        except UnicodeDecodeError:
            continue
    raise TableError(f"{path}: the text is not UTF-8, UTF-16 or Windows-1252; save it as 'CSV UTF-8'")


def _find_header(path: Path, lines: list[str], required: Sequence[str]) -> tuple[int, str, list[str]]:
    """The header may stand under a title or Excel's `sep=;` line."""
    nearest: tuple[int, list[str]] = (0, list(required))
    for index, line in enumerate(lines[:_LINES_ABOVE_HEADER]):
        for delimiter in _DELIMITERS:
            header = [cell.strip().strip('"').strip().lower() for cell in line.split(delimiter)]
            missing = [name for name in required if name not in header]
            if not missing:
                return index, delimiter, header
            if len(missing) < len(nearest[1]):
                nearest = (index, missing)
    raise Row(path, nearest[0] + 1, {}).fault(nearest[1][0], "the header lacks this column")
