"""What the tables make of a field, in words."""

from collections.abc import Iterator
from pathlib import Path

from crosswalk.engine.definitions import DefinedKind, load_definitions
from crosswalk.engine.stages import Stage
from crosswalk.engine.tables.conditions import applies_to
from crosswalk.engine.tables.lookups import Lookups
from crosswalk.engine.tables.position_rows import PositionRow, position_rows
from crosswalk.engine.tables.rows import ANY, MappingRows, codes, may_pass, padded
from crosswalk.language import Language, text
from crosswalk.resources import MAPPINGS
from crosswalk.review.display import FORMAT_NAMES
from crosswalk.tables import Row

_SETTINGS = ("ind1", "ind2", "how", "punctuation", "split", "codes", "rule", "add", "finding")


class Explainer:
    def __init__(self, stage: Stage, kind: DefinedKind, user_folder: Path | None, language: Language) -> None:
        self._stage = stage
        self._kind = kind
        self._user_folder = user_folder
        self._language = language
        self._rows = MappingRows(stage, kind, user_folder)
        self._labels = Lookups(user_folder).labels
        self._source = load_definitions(stage.source, kind, practice=True, user_folder=user_folder)
        self._target = load_definitions(stage.target, kind, practice=True, user_folder=user_folder)

    def label(self, tag: str) -> str:
        return self._source[tag].label(self._language) if tag in self._source else ""

    def field_rows(self, tag: str) -> list[Row]:
        return _reachable(self._rows.field_rows(tag))

    def lines(self, tag: str) -> Iterator[str]:
        names = {"source": FORMAT_NAMES[self._stage.source], "target": FORMAT_NAMES[self._stage.target]}
        yield self._text("heading", tag=tag, label=self.label(tag), **names).replace("  ", " ")
        rows = self.field_rows(tag)
        if not rows:
            yield "  " + self._text("no-row")
        for row in rows:
            yield from self._described(tag, self.field_outcome(row, tag), row)
        explained: list[list[Row]] = []
        for to in dict.fromkeys(row.tag("to") for row in rows if row["to"]):
            general = bool(self._rows.subfield_rows(tag, general=False))
            subfield_rows = [
                row for row in self._rows.subfield_rows(tag, general=general) if applies_to(row, to)
            ]
            if subfield_rows and subfield_rows not in explained:
                explained.append(subfield_rows)
                yield ""
                yield from self._subfield_lines(tag, tag if to == ANY else to, subfield_rows)
        if positions := position_rows(self._stage, self._kind, self._user_folder, tag):
            yield ""
            for item in positions:
                yield from self._position_lines(item)

    def _position_lines(self, item: PositionRow) -> Iterator[str]:
        source = f"{item.source} ({', '.join(item.materials)})" if item.materials else str(item.source)
        outcome = str(item.target or (item.to if item.how else self._text("dropped")))
        yield from self._described(source, outcome, item.row)

    def field_outcome(self, row: Row, tag: str) -> str:
        how, to = row["how"].lower(), row.tag("to")
        if how in ("drop", "used"):
            return self._text("dropped" if how == "drop" else "used")
        if to in ("", ANY) and how == "copy":
            return self._text("copied")
        if not to:
            return self._text("rule", rule=row["rule"]) if row["rule"] else self._text("unmapped")
        to = tag if to == ANY else to
        return f"{to} {self._target[to].label(self._language)}" if to in self._target else to

    def _subfield_lines(self, tag: str, to: str, rows: list[Row]) -> Iterator[str]:
        for code in sorted({code for row in rows for code in codes(row)}, key=lambda c: (not c.islower(), c)):
            source = self._source[tag].subfields.get(code) if tag in self._source else None
            name = f"${code} {source.label(self._language)}" if source else f"${code}"
            for row in _reachable([row for row in rows if code in codes(row)]):
                yield from self._described(name, self._subfield_outcome(row, code, to), row)

    def _subfield_outcome(self, row: Row, code: str, tag: str) -> str:
        if not row["to"]:
            return self._text("used" if row["how"].lower() == "used" else "dropped")
        if " " in row["to"]:
            tag = padded(row["to"].split()[0])
        code = code if row["to"] == ANY else row["to"][-1]
        target = self._target[tag].subfields.get(code) if tag in self._target else None
        outcome = f"{tag} ${code} {target.label(self._language) if target else ''}".rstrip()
        if row["label"]:
            outcome += ", " + self._text("note", label=self._labels[row["label"]][self._language])
        return outcome

    def _described(self, source: str, outcome: str, row: Row) -> Iterator[str]:
        condition = ", " + self._text("when", condition=row["when"]) if row["when"] else ""
        yield f"  {source} → {outcome}{condition}"
        if settings := "; ".join(f"{column}: {row[column]}" for column in _SETTINGS if row[column]):
            yield f"      {settings}"
        remarks = [self._text("inferred")] if row["basis"].lower() == "inferred" else []
        if MAPPINGS not in row.path.parents:
            remarks.append(self._text("own", file=row.path.name))
        if note := " ".join([row["note"], *(f"({remark})" for remark in remarks)]).strip():
            yield f"      {note}"

    def _text(self, code: str, **values: object) -> str:
        return text(f"explain-{code}", self._language, **values)


def _reachable(rows: list[Row]) -> list[Row]:
    """Up to the first row that always applies."""
    return rows[: next((index for index, row in enumerate(rows, 1) if not may_pass(row)), len(rows))]
