"""Code lists, word lists and labels."""

import re
from collections import defaultdict
from pathlib import Path

from crosswalk.engine.tables.folders import layers, tables_in, unescaped
from crosswalk.errors import TableError
from crosswalk.language import LANGUAGES
from crosswalk.resources import MAPPINGS
from crosswalk.tables import Row, read_table

_LIST_NAME = re.compile(r"([\w-]+):([\w-]+)>([\w-]+)")


class Lookups:
    """Loads a code list when it is first named. `codes` then holds those that a stage needs."""

    def __init__(self, user_folder: Path | None) -> None:
        self._user_folder = user_folder
        self._tables: dict[str, list[dict[str, str]]] = {}
        self.codes: dict[str, dict[str, str]] = {}
        self.words = _words(user_folder)
        self.labels = _labels(user_folder)

    def load(self, name: str) -> dict[str, str]:
        """The list `TABLE:FROM>TO`; a value's first row wins. A LookupError says what is wrong."""
        if name in self.codes:
            return self.codes[name]
        parts = _LIST_NAME.fullmatch(name)
        if not parts:
            raise LookupError(f"'{name}' is not a code list; write TABLE:FROM>TO")
        table, source, target = parts.groups()
        rows = self.rows(table)
        for column in (source, target):
            if not any(column in row for row in rows):
                raise LookupError(f"there is no table codes/{table}.csv with a column '{column}'")
        pairs = [(row[source], row[target]) for row in rows if row.get(source) and row.get(target)]
        codes = self.codes[name] = {}
        for key, value in pairs + [(key.lower(), value) for key, value in pairs]:
            codes.setdefault(key, value)
        return codes

    def rows(self, table: str) -> list[dict[str, str]]:
        if table not in self._tables:
            built_in = _code_rows(MAPPINGS / "codes", table)
            own = _code_rows(self._user_folder / "codes", table) if self._user_folder else []
            self._tables[table] = _with_zeros(own, built_in) + built_in
        return self._tables[table]


def _code_rows(folder: Path, table: str) -> list[dict[str, str]]:
    paths = [path for path in tables_in(folder) if path.stem == table]
    rows = [row for path in paths for row in read_table(path, ("note",))]
    return [{name: unescaped(cell) for name, cell in row.cells.items()} for row in rows]


def _with_zeros(rows: list[dict[str, str]], built_in: list[dict[str, str]]) -> list[dict[str, str]]:
    """Restores the leading zeros that a spreadsheet took from codes such as 070."""
    for column in {name for row in rows for name in row}:
        known = {row[column] for row in built_in if row.get(column, "").isdecimal()}
        widths = {len(code) for code in known}
        by_number = {int(code): code for code in known}
        for row in rows:
            cell = row.get(column, "")
            if cell.isdecimal() and cell not in known:
                row[column] = by_number.get(int(cell), cell.zfill(min(widths)) if len(widths) == 1 else cell)
    return rows


def _rows(user_folder: Path | None, name: str, required: tuple[str, ...]) -> list[Row]:
    paths = [path for layer in layers(user_folder) for path in tables_in(layer / name)]
    rows = [row for path in paths for row in read_table(path, required)]
    for row in rows:
        for column in required:
            if not row[column]:
                raise row.fault(column, "the cell is empty")
    return rows


def _words(user_folder: Path | None) -> dict[str, dict[str, bool]]:
    words: dict[str, dict[str, bool]] = defaultdict(dict)
    for row in _rows(user_folder, "words", ("list", "word")):
        words[row["list"]][unescaped(row["word"])] = True
    return dict(words)


def _labels(user_folder: Path | None) -> dict[str, dict[str, object]]:
    """The first row gives the wording. Every row's is recognised, so that stored notes still return."""
    labels: dict[str, dict[str, object]] = {}
    known: dict[str, dict[str, bool]] = defaultdict(dict)
    for row in _rows(user_folder, "labels", ("label", *LANGUAGES)):
        for language in LANGUAGES:
            if ":" in row[language]:
                raise row.fault(language, "a label cannot hold a colon, which marks its end")
            known[row["label"]][unescaped(row[language]).lower()] = True
        wording: dict[str, object] = {language: unescaped(row[language]) for language in LANGUAGES}
        labels.setdefault(row["label"], {**wording, "known": known[row["label"]]})
    return labels


def check_code_tables(user_folder: Path) -> None:
    for path in tables_in(user_folder / "codes"):
        rows = read_table(path, ("note",))
        built_in = _code_rows(MAPPINGS / "codes", path.stem)
        unknown = [
            name for row in rows[:1] for name in row.cells if built_in and name and name not in built_in[0]
        ]
        if unknown:
            known = ", ".join(built_in[0])
            raise TableError(
                f"{path}, line 1, column '{unknown[0]}': unknown column; this table has: {known}"
            )
