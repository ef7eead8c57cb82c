"""The Excel report. Rows go straight to disk; pandas's own writer would hold them all in memory."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from crosswalk.findings import Finding
from crosswalk.language import Language, text
from crosswalk.review.diff.job import Pair
from crosswalk.review.display import shortened, visible, visible_pair
from crosswalk.review.reports.csv_report import Row
from crosswalk.review.reports.overview import Overview
from crosswalk.review.reports.topics import DIFFERENCES, FINDINGS, Topic, column_name, level_name

SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767
_LEVELS_TO_CHECK = FINDINGS.levels[:-1]
_WIDTHS = {"file": 24, "id": 20, "code": 28, "cause": 46, "label": 44, "message": 100, "causes": 100}
_WIDTHS |= dict.fromkeys(("value", "left", "right", "example"), 52)
_FILLS = {"error": "#FBDAD7", "warning": "#FDE5CC", "review": "#E9E0F8", "info": "#E1ECF7"}
_FILLS |= {"removed": "#FBDAD7", "changed": "#FCF0C4", "added": "#D7F0DE"}


class Workbook:
    def __init__(self, stream: BinaryIO, scratch: Path, language: Language, topic: Topic) -> None:
        self._language = language
        self._book = xlsxwriter.Workbook(
            stream, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        )
        self._cells = _Cells(self._book, language)
        self._summary = self._book.add_worksheet(text("report-sheet-summary", language))
        self._places = self._table(
            "places", ("severity", "cause", "source", "label", "target", "total", "example")
        )
        if topic is DIFFERENCES:
            self._differences = self._table("differences", (*DIFFERENCES.columns, "label"))
        else:
            self._records = self._table("records", ("file", "record", "id", *_LEVELS_TO_CHECK, "causes"))
        self._findings = self._table("findings", FINDINGS.columns)

    def add_findings(self, findings: Iterable[Finding]) -> None:
        for finding in findings:
            row = list(finding.row(self._language))
            row[FINDINGS.columns.index("severity")] = _Level(finding.severity)
            self._findings.write(row)

    def add_pair(self, pair: Pair) -> None:
        for difference in pair.differences:
            change, tag, subfield, left, right = difference
            cells = (*visible_pair(left, right), pair.label(difference, self._language))
            self._differences.write((pair.id, _Level(change), tag, subfield, *cells))

    def add_records(self, records: pd.DataFrame) -> None:
        """List the records that have a finding more serious than information."""
        levels = list(_LEVELS_TO_CHECK)
        to_check = records.loc[records[levels].sum(axis=1) > 0, [*levels, "codes"]]
        for place, *counts, codes in to_check.itertuples(name=None):
            serious = (code for code in codes if FINDINGS.level(code) in levels)
            causes = " · ".join(FINDINGS.title(code, self._language) for code in serious)
            self._records.write((*place, *counts, causes))

    def finish(self, overview: Overview) -> None:
        self._write_summary(overview)
        self._write_places(overview)
        for table in self._cells.tables:
            table.close_sheet()
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from error

    def release(self) -> None:
        """Close the working files, which Windows cannot delete while they are open."""
        for sheet in self._book.worksheets():
            sheet.row_data_fh.close()

    def _table(self, name: str, columns: Sequence[str]) -> "_Table":
        return _Table(self._cells, text(f"report-sheet-{name}", self._language), columns)

    def _write_summary(self, overview: Overview) -> None:
        cells, language = self._cells, self._language
        rows: list[tuple[Row, Any]] = [((overview.title,), cells.title), ((overview.date,), None)]
        rows += [((line,), None) for line in (*(overview.sides or overview.files), *overview.remarks)]
        for totals in (overview.totals(), overview.outcomes()):
            rows += [((), None), *(((total.label, total.number), None) for total in totals)]
        columns = [column_name(name, language) for name in ("cause", "total", "records", "severity", "code")]
        for tally in overview.tallies:
            if causes := tally.causes():
                rows += [((), None), (columns, cells.header)]
            for cause in causes:
                title = tally.topic.title(cause.code, language)
                rows.append(((title, cause.total, cause.records, _Level(cause.level), cause.code), None))
        self._summary.hide_gridlines(2)
        for column, width in enumerate((60, 14, 14, 16, 32)):
            self._summary.set_column(column, column, width)
        for number, (row, style) in enumerate(rows):
            cells.write(self._summary, number, row, style)

    def _write_places(self, overview: Overview) -> None:
        for tally in overview.tallies:
            for cause in tally.causes():
                heading = (_Level(cause.level), tally.topic.title(cause.code, self._language))
                for place in cause.places:
                    label = overview.label(tally.topic, place.name)
                    example = "".join(self._example(tally.topic, example) for example in place.examples[:1])
                    self._places.write((*heading, place.source, label, place.target, place.total, example))

    def _example(self, topic: Topic, example: Finding) -> str:
        if topic is FINDINGS:
            return example.value or example.message(self._language)
        return " → ".join(filter(None, visible_pair(example.value, example.detail)))


class _Level(str):
    """A cell to show in the words and the colour of its level."""


class _Cells:
    def __init__(self, book: Any, language: Language) -> None:
        self.book = book
        self.language = language
        self.tables: list[_Table] = []
        self.title = book.add_format({"bold": True, "font_size": 16})
        self.header = book.add_format({"bold": True, "font_color": "white", "bg_color": "#1F3A5F"})
        # The text format keeps 010 as it is even after the cell has been edited.
        self._text = book.add_format({"num_format": "@"})
        self._number = book.add_format({"num_format": "#,##0"})
        self._levels = {
            level: (level_name(level, language), book.add_format({"bg_color": fill}))
            for level, fill in _FILLS.items()
        }

    def write(self, sheet: Any, number: int, row: Row, style: Any = None) -> None:
        for column, cell in enumerate(row):
            if isinstance(cell, _Level):
                sheet.write_string(number, column, *self._levels[cell])
            elif not isinstance(cell, str):
                sheet.write_number(number, column, cell, self._number)
            elif cell:
                value = shortened(visible(cell), _CELL_CHARACTERS - 1)
                # Older versions of XlsxWriter take `<r>…</r>` for markup of their own.
                sheet.write_string(number, column, value + " " * value.endswith("</r>"), style or self._text)


class _Table:
    """Rows under a frozen header with filters, on as many sheets as they need."""

    def __init__(self, cells: _Cells, name: str, columns: Sequence[str]) -> None:
        self._cells, self._name, self._columns = cells, name, columns
        self._sheets = 0
        cells.tables.append(self)
        self._open_sheet()

    def write(self, row: Row) -> None:
        if self._rows == SHEET_ROWS:
            self.close_sheet()
            self._open_sheet()
        self._cells.write(self._sheet, self._rows, row)
        self._rows += 1

    def close_sheet(self) -> None:
        self._sheet.autofilter(0, 0, self._rows - 1, len(self._columns) - 1)

    def _open_sheet(self) -> None:
        self._sheets += 1
        name = self._name if self._sheets == 1 else f"{self._name} {self._sheets}"
        self._sheet = self._cells.book.add_worksheet(name)
        self._sheet.freeze_panes(1, 0)
        self._sheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
        for index, column in enumerate(self._columns):
            self._sheet.set_column(index, index, _WIDTHS.get(column, 15))
        header = [column_name(column, self._cells.language) for column in self._columns]
        self._cells.write(self._sheet, 0, header, self._cells.header)
        self._rows = 1
