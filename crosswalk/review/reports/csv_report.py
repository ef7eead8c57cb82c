"""Every row of a report, streamed to a CSV file that is safe to open in a spreadsheet."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

# Where Excel is set to French it splits lines at semicolons, so a cell may begin there too.
_FORMULA_START = re.compile(r'^(?=\s*[=+\-@])|(?<=;)(?="*[=+\-@])')


class CsvReport:
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        self._stream = stream
        # Without the mark, Excel reads the file in the system's code page.
        stream.write(codecs.BOM_UTF8)
        self.write([columns])

    def write(self, rows: Iterable[Sequence[str | int]]) -> None:
        lines = io.StringIO()
        csv.writer(lines).writerows([_as_text(cell) for cell in row] for row in rows)
        self._stream.write(lines.getvalue().encode())


def _as_text(cell: str | int) -> str | int:
    return _FORMULA_START.sub("'", cell) if isinstance(cell, str) else cell
