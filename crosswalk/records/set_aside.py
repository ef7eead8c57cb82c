"""Keep rejected records beside the output, in a form that can be mended and read again."""

import csv
import io
import re
from pathlib import Path

from crosswalk.language import Language
from crosswalk.records import marcxml
from crosswalk.records.record import Entry
from crosswalk.records.safe_output import PendingFile, reporting_faults
from crosswalk.records.sniffing import sniff

_EXTENSIONS = {"marcxml": "xml", "json": "json", "mrk": "mrk", "text": "txt"}
_COLUMNS = ("file", "record", "id", "code", "message", "kept_in")
_READABLE, _INDEX = "rejected.xml", "rejected.csv"


class SetAside:
    """A file is opened when it is first needed, under the output's name and a suffix."""

    def __init__(self, output: Path, language: Language) -> None:
        self._output = output
        self._language = language
        self.files: dict[str, PendingFile] = {}

    def add(self, entry: Entry) -> None:
        reasons = [finding for finding in entry.findings if finding.severity == "error"] or entry.findings[
            -1:
        ]
        message = " ".join(finding.message(self._language) for finding in reasons)
        if entry.record is not None:
            remark = re.sub(
                "-(?=-)|[^\t -\ud7ff\ue000-\ufffd]", " ", f"{entry.file}, {entry.position}: {message}"
            )
            data = f"<!-- {remark} -->\n".encode() + marcxml.serialise(entry.record, entry.format)
            kept_in = self._write(_READABLE, data, marcxml.head(marcxml.MARCXML))
        else:
            extension = _EXTENSIONS.get(sniff(entry.raw[:4096]) or "", "mrc")
            # A separator, so that one damaged record does not run into the next.
            end = b"" if extension == "mrc" or entry.raw.endswith(b"\n") else b"\n"
            kept_in = self._write(f"unreadable.{extension}", entry.raw + end) if entry.raw.strip() else ""
        codes = " ".join(finding.code for finding in reasons)
        row = (entry.file, entry.position, entry.id, codes, message, kept_in)
        self._write(_INDEX, _csv_line(row), "\ufeff".encode() + _csv_line(_COLUMNS))

    def end(self) -> None:
        if _READABLE in self.files:
            self._write(_READABLE, marcxml.TAIL)

    def _write(self, suffix: str, data: bytes, head: bytes = b"") -> str:
        if suffix not in self.files:
            self.files[suffix] = PendingFile(self._output.with_name(f"{self._output.name}.{suffix}"))
            data = head + data
        file = self.files[suffix]
        with reporting_faults(file.path):
            file.stream.write(data)
        return file.path.name


def _csv_line(cells: tuple[object, ...]) -> bytes:
    line = io.StringIO()
    # A spreadsheet would run a cell that starts like a formula.
    csv.writer(line).writerow(re.sub("^(?=[=+@-].)", "'", str(cell)) for cell in cells)
    return line.getvalue().encode("utf-8", "backslashreplace")
