"""A sampled record as the plain data from which the page's script draws it."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from crosswalk.findings import Finding
from crosswalk.language import Language, text
from crosswalk.records.record import Entry
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.display import FORMAT_NAMES, record_title, shortened, visible
from crosswalk.review.labels import Labels
from crosswalk.review.reports.samples import Shown
from crosswalk.review.reports.side_by_side import Cell, Line, side_by_side
from crosswalk.review.reports.tally import field_of, place_name
from crosswalk.review.reports.topics import DIFFERENCES, FINDINGS

Data = dict[str, Any]

_MESSAGE_LENGTH = 400
# Changed positions and a new order are hard to see in the fields themselves.
_SPELLED_OUT = ("position", "order")


class RecordViewer:
    """Labels and messages recur, so records refer to them by their rank in `phrases`."""

    def __init__(self, language: Language, options: CompareOptions) -> None:
        self.phrases: dict[str, int] = {"": 0}
        self._language = language
        self._options = options

    def view(self, shown: Shown) -> Data:
        entry = shown.left or shown.right
        assert entry is not None
        left, right = (
            Labels(side.record, side.format) if side and side.record else None
            for side in (shown.left, shown.right)
        )
        lines = side_by_side(left, right, self._options)
        findings = sorted(shown.findings, key=lambda finding: FINDINGS.levels.index(finding.severity))
        notes: dict[int | None, list[Finding]] = {}
        for finding in findings:
            # The findings of a comparison speak of a record as it was before its conversion.
            notes.setdefault(_line_of(finding, lines) if shown.differences is None else None, []).append(
                finding
            )
        differences = sorted(shown.differences or (), key=lambda item: DIFFERENCES.levels.index(item.change))
        causes: list[tuple[str, str, str]] = [
            (item.cause, item.change, field_of(item.place)) for item in differences
        ]
        causes += [
            (item.code, item.severity, field_of(place_name(item.source, item.target))) for item in findings
        ]
        named = left or right
        return {
            "keys": [record_key(side.file, side.position) for side in (shown.left, shown.right) if side],
            "id": visible(entry.id or (shown.right.id if shown.right else "")) or f"#{entry.position}",
            "title": record_title(*named) if named else "",
            "origin": self._origin(entry),
            "formats": [side and FORMAT_NAMES[side.format] for side in (left, right)],
            "level": _level(shown, causes[0][1] if causes else "clean"),
            "causes": [(code, level, visible(tag)) for code, level, tag in dict.fromkeys(causes)],
            "notes": [self._note(finding) for finding in notes.get(None, ())],
            "lines": [
                self._line(line, left, right, notes.get(index, ())) for index, line in enumerate(lines)
            ],
        }

    def _origin(self, entry: Entry) -> str:
        name = visible(PurePath(entry.file).name)
        return text("report-origin", self._language, file=name, position=entry.position)

    def _phrase(self, phrase: str) -> int:
        return self.phrases.setdefault(phrase, len(self.phrases))

    def _note(self, finding: Finding, cells: Sequence[Cell | None] = ()) -> tuple[str, int, str]:
        """The value is left out where the message or the field above already shows it."""
        message = shortened(visible(finding.message(self._language)), _MESSAGE_LENGTH)
        value = shortened(visible(finding.value), _MESSAGE_LENGTH)
        is_whole_field = any(cell and finding.value.endswith(cell.field.display()) for cell in cells)
        return finding.severity, self._phrase(message), "" if is_whole_field or value in message else value

    def _line(
        self, line: Line, left: Labels | None, right: Labels | None, findings: Sequence[Finding]
    ) -> Data:
        notes = [self._note(finding, (line.left, line.right)) for finding in findings]
        for item in line.differences:
            if left and item.scope in _SPELLED_OUT:
                heading = self._phrase(visible(f"{item.place} {item.label(left, self._language)}"))
                change = f"{item.left or '∅'} → {item.right or '∅'}" if item.scope == "position" else ""
                notes.append(("changed", heading, visible(change)))
        cells = [
            cell and labels and self._cell(cell, labels)
            for cell, labels in ((line.left, left), (line.right, right))
        ]
        causes = sorted({item.cause for item in line.differences} | {item.code for item in findings})
        return {"state": line.state, "cells": cells, "notes": notes, "causes": causes}

    def _cell(self, cell: Cell, labels: Labels) -> tuple[Any, ...]:
        tag = cell.field.tag
        subfields = [
            (
                visible(code),
                self._phrase(labels.subfield(tag, code, self._language)),
                pieces,
                int(not code or bool(labels.positions(cell.field, code))),
            )
            for code, pieces in cell.subfields
        ]
        return visible(tag), self._phrase(labels.field(tag, self._language)), cell.indicators, subfields


def record_key(file: str, position: int) -> str:
    return f"{visible(file)}:{position}"


def _level(shown: Shown, worst_cause: str) -> str:
    if shown.differences and shown.left and shown.right:
        return "changed"
    return worst_cause


def _line_of(finding: Finding, lines: Sequence[Line]) -> int | None:
    """The line of the field that a finding speaks of, unless that cannot be told."""
    has_left = any(line.left for line in lines)
    for place, on_left in ((finding.source, has_left), (finding.target, False), (finding.source, False)):
        tag = field_of(place)
        cells = ((index, line.left if on_left else line.right) for index, line in enumerate(lines))
        fields = {index: cell.field for index, cell in cells if cell and cell.field.tag == tag}
        if len(fields) == 1:
            return next(iter(fields))
        code = place.partition("$")[2][:1]
        exact = (
            index
            for index, field in fields.items()
            if finding.value in (field.display(), *field.values(code))
        )
        holding = (
            index for index, field in fields.items() if finding.value and finding.value in field.display()
        )
        if fields:
            return next(exact, next(holding, None))
    return None
