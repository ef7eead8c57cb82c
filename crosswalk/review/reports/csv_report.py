"""Every row of a report, streamed to a CSV file that is safe to open in a spreadsheet.

Most cells recur, so remembering how each is written is quicker than guarding it anew for the csv module.
"""

import codecs
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import BinaryIO

from crosswalk.review.display import visible

Row = Sequence[str | int]

_FORMULA_SIGNS = tuple("=+-@")
# Where Excel is set to French it splits lines at semicolons, so a cell may begin there too.
_FORMULA_AFTER_SEMICOLON = re.compile(r';(?="*[=+\-@])')


class CsvReport:
    def __init__(self, stream: BinaryIO, columns: Sequence[str]) -> None:
        self._stream = stream
        # Without the mark, Excel reads the file in the system's code page.
        stream.write(codecs.BOM_UTF8)
        self.write([columns])

    def write(self, rows: Iterable[Row]) -> None:
        self._stream.write("".join([",".join(map(_cell, row)) + "\r\n" for row in rows]).encode())


@lru_cache(maxsize=2048)
def _cell(content: str | int) -> str:
    text = visible(str(content))
    if ";" in text:
        text = _FORMULA_AFTER_SEMICOLON.sub(";'", text)
    if text.lstrip().startswith(_FORMULA_SIGNS):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
