"""Read and write files of records."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Self

from crosswalk.api.arguments import check_choices, each_record
from crosswalk.api.result import findings_frame
from crosswalk.findings import Finding
from crosswalk.language import LANGUAGES, Language
from crosswalk.records.piece import ReadOptions
from crosswalk.records.pymarc_bridge import from_pymarc, to_pymarc
from crosswalk.records.reading import expand_inputs, read_entries
from crosswalk.records.record import FORMATS, Format
from crosswalk.records.writing import RecordOutput, serialise, write_options

if TYPE_CHECKING:
    import pymarc
    from pandas import DataFrame

FilePath = str | os.PathLike[str]


class RecordWarning(UserWarning):
    """A record was rejected, or some of its data was lost or damaged."""


class Reader:
    """The records of one or more files, one at a time. What was found so far is in `findings`.

    `unreadable` holds the original bytes of each record that could not be read.
    """

    def __init__(self, paths: list[Path], options: ReadOptions, language: Language) -> None:
        self.unreadable: list[bytes] = []
        self._entries = read_entries(paths, options)
        self._language = language
        self._findings = _Findings(language)

    @property
    def findings(self) -> "DataFrame":
        return findings_frame(self._findings.all, self._language)

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> "pymarc.Record":
        for entry in self._entries:
            if entry.rejected:
                self.unreadable.append(entry.raw)
            self._findings.add(entry.findings)
            if entry.record is not None:
                return to_pymarc(entry.record, entry.format)
        raise StopIteration


def read(
    source: FilePath | Iterable[FilePath],
    *,
    format: Format | None = None,
    encoding: str | None = None,
    repair_encoding: bool = False,
    language: Language = "en",
) -> Reader:
    """Stream pymarc records from a file, a folder, a wildcard, or a list of them.

    The container, the encoding and the format are detected. A record that cannot be read gives a
    RecordWarning and is skipped; the Reader keeps its bytes and every finding.
    """
    check_choices(format=(format, FORMATS), language=(language, LANGUAGES))
    names = [source] if isinstance(source, str | os.PathLike) else source
    return Reader(expand_inputs(map(Path, names)), ReadOptions(format, encoding, repair_encoding), language)


def write(
    records: "Iterable[pymarc.Record] | pymarc.Record",
    path: FilePath,
    *,
    format: Format | None = None,
    container: str | None = None,
    encoding: str = "utf-8",
    normalization: str = "NFC",
    language: Language = "en",
) -> "DataFrame":
    """Write pymarc records to a file, whole or not at all, and return the findings.

    The extension picks the container. `format` states the records' format; it converts nothing. A record
    that the container cannot hold gives a RecordWarning and is set aside in a file beside the output.
    """
    check_choices(format=(format, FORMATS), language=(language, LANGUAGES))
    target = Path(path)
    options = write_options(target, container=container, encoding=encoding, normalization=normalization)
    findings = _Findings(language)
    with RecordOutput(target, options, language=language) as output:
        for position, record in enumerate(each_record(records), 1):
            entry = from_pymarc(record, position, format)
            data = serialise(entry, options)
            if data is None:
                output.set_aside(entry)
            else:
                output.write(data)
            findings.add(entry.findings)
    return findings_frame(findings.all, language)


class _Findings:
    """Warns of each rejected record, and of the first loss of each kind, for callers who never look."""

    def __init__(self, language: Language) -> None:
        self.all: list[Finding] = []
        self._language = language
        self._warned: set[str] = set()

    def add(self, findings: list[Finding]) -> None:
        self.all += findings
        for finding in findings:
            if finding.severity == "error" or (
                finding.severity == "warning" and finding.code not in self._warned
            ):
                self._warned.add(finding.code)
                place = ", ".join(
                    filter(None, (finding.file, f"record {finding.record}" if finding.record else ""))
                )
                warnings.warn(f"{place}: {finding.message(self._language)}", RecordWarning, stacklevel=3)
