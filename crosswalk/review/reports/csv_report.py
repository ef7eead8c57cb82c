"""Every row of a report, streamed to a CSV file that is safe to open in a spreadsheet."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import BinaryIO

from crosswalk.review.display import visible

Row = Sequence[str | int]

# Where Excel is set to French it splits lines at semicolons, so a cell may begin there too.
_FORMULA_START = re.compile(r'^(?=\s*[=+\-@])|(?<=;)(?="*[=+\-@])')
_MAY_HOLD_FORMULA = re.compile(r';[\s"]*[=+\-@]')
_ROWS_AT_ONCE = 1000


class CsvReport:
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        self._stream = stream
        self._rows: list[Row] = [columns]
        # Without the mark, Excel reads the file in the system's code page.
        stream.write(codecs.BOM_UTF8)

    def write(self, rows: Iterable[Row]) -> None:
        self._rows += rows
        if len(self._rows) >= _ROWS_AT_ONCE:
            self.flush()

    def flush(self) -> None:
        lines = io.StringIO()
        csv.writer(lines).writerows(map(_safe, self._rows))
        self._stream.write(lines.getvalue().encode())
        self._rows.clear()


def _safe(row: Row) -> Row:
    # One look at the whole row spares nearly every row a look at each cell.
    line = ";".join(chain(("",), map(str, row)))
    if line.replace("\xa0", "").isprintable() and not _MAY_HOLD_FORMULA.search(line):
        return row
    return [_FORMULA_START.sub("'", visible(cell)) if isinstance(cell, str) else cell for cell in row]
