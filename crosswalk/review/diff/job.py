"""Compare two streams of records, or one stream with its round trip through another format."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple, TypeVar

from crosswalk.engine.batches import BATCH_RECORDS
from crosswalk.engine.converter import Conversion, Converter
from crosswalk.findings import Finding, Summary
from crosswalk.language import Language, text
from crosswalk.records.record import Entry, Format
from crosswalk.review.diff.compare import Difference, compare_records
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.diff.pairing import Key, Side, choose_key, key_name, pair_records
from crosswalk.review.diff.spool import open_spool
from crosswalk.review.display import record_title
from crosswalk.review.labels import Labels

# Each is also the code of its label, and a key of Summary.totals.
Outcome = Literal[
    "diff-identical", "diff-different", "diff-left-only", "diff-right-only", "diff-not-compared"
]
OUTCOMES: tuple[Outcome, ...] = (
    "diff-different",
    "diff-left-only",
    "diff-right-only",
    "diff-not-compared",
    "diff-identical",
)

_Item = TypeVar("_Item")
_Sides = tuple[Entry | None, Entry | None]


class Pair(NamedTuple):
    """Two records as they were compared, that is after any conversion, or a record that is alone."""

    left: Entry | None
    right: Entry | None
    outcome: Outcome
    differences: Sequence[Difference] = ()

    @property
    def entry(self) -> Entry:
        entry = self.left or self.right
        assert entry is not None
        return entry

    @property
    def id(self) -> str:
        return self.entry.id or (self.right and self.right.id) or f"#{self.entry.position}"

    @property
    def findings(self) -> list[Finding]:
        return [finding for side in (self.left, self.right) if side for finding in side.findings]

    def label(self, difference: Difference, language: Language) -> str:
        """The name of the place that differs; for a record that is alone, which side has it."""
        entry = self.entry
        if not (difference.tag and entry.record):
            return text(self.outcome, language)
        return difference.label(Labels(entry.record, entry.format), language)


def casts_doubt(finding: Finding) -> bool:
    """Whether a record may have been paired wrongly, or not compared at all."""
    return finding.code in ("duplicate-key", "missing-key") or finding.severity == "error"


@dataclass
class Diff:
    """Without `format`, a right record is converted to the format of its left counterpart.

    Without `key`, one is chosen, and stands in `key` by the time the first pair is given. `notices` are
    the findings that belong to no record.
    """

    key: Key | None = None
    options: CompareOptions = field(default_factory=CompareOptions)
    format: Format | None = None
    mappings: Path | None = None
    summary: Summary = field(default_factory=Summary, init=False)
    notices: list[Finding] = field(default_factory=list, init=False)
    # How many records went from one format to another.
    conversions: dict[tuple[Format, Format], int] = field(default_factory=dict, init=False)
    _converters: dict[Format, Converter] = field(default_factory=dict, init=False)

    @property
    def found_differences(self) -> bool:
        return any(count for outcome, count in self.summary.totals.items() if outcome != "diff-identical")

    def between(self, left: Iterable[Entry], right: Iterable[Entry]) -> Iterator[Pair]:
        """In the order of the left records, and then the records that only the right side has."""
        for batch in _batches(self._paired(left, right)):
            lefts, rights = [sides[0] for sides in batch], [sides[1] for sides in batch]
            targets = [self.format or one.format if one and other else None for one, other in batch]
            yield from map(self._compared, self._converted(lefts, targets), self._converted(rights, targets))

    def round_trip(self, entries: Iterable[Entry], through: Format) -> Iterator[Pair]:
        for batch in _batches(self._records(entries)):
            copies = [replace(entry, findings=[], raw=b"") for entry in batch]
            away = self._converted(copies, [through] * len(batch))
            back = self._converted(away, [entry.format for entry in batch])
            yield from map(self._compared, batch, back)

    def _records(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            if entry.record is None and not entry.rejected:
                self.notices += entry.findings
                self.summary.count(entry.findings)
            else:
                self.summary.read += 1
                yield entry

    def _paired(self, left_entries: Iterable[Entry], right_entries: Iterable[Entry]) -> Iterator[_Sides]:
        with open_spool() as left_spool, open_spool() as right_spool:
            left, right = Side(left_spool, self.key), Side(right_spool, self.key)
            for side, entries in ((left, left_entries), (right, right_entries)):
                for entry in self._records(entries):
                    side.append(entry)
            if self.key is None:
                choose_key(left, right)
                self.key = left.key
            partners = pair_records(left, right, self.options)
            duplicated = {left: left.duplicated(), right: right.duplicated()}

            def fetch(side: Side, index: int, is_alone: bool) -> Entry:
                entry, values = side.spool[index], side.values[index]
                for value in values:
                    if value in duplicated[side]:
                        entry.note("duplicate-key", value=value, detail=str(duplicated[side][value]))
                if is_alone and entry.record and not values:
                    entry.note("missing-key", detail=key_name(side.key))
                return entry

            for index in range(len(left_spool)):
                other = partners.get(index)
                yield fetch(left, index, other is None), None if other is None else fetch(right, other, False)
            taken = set(partners.values())
            for index in range(len(right_spool)):
                if index not in taken:
                    yield None, fetch(right, index, True)

    def _converted(
        self, entries: Sequence[Entry | None], targets: Sequence[Format | None]
    ) -> list[Entry | None]:
        results = list(entries)
        for target in dict.fromkeys(filter(None, targets)):
            due = {
                index: entry
                for index, entry in enumerate(entries)
                if entry and _is_whole(entry) and entry.format != targets[index] == target
            }
            if not due:
                continue
            for index, result in zip(due, self._converter(target).convert(list(due.values())), strict=True):
                results[index] = result
                way = (due[index].format, target)
                self.conversions[way] = self.conversions.get(way, 0) + 1
        return results

    def _converter(self, target: Format) -> Converter:
        if target not in self._converters:
            self._converters[target] = Converter(Conversion(target=target, mappings=self.mappings))
        return self._converters[target]

    def _compared(self, left: Entry | None, right: Entry | None) -> Pair:
        pair = _compare(left, right, self.options)
        self.summary.totals[pair.outcome] += 1
        self.summary.count(pair.findings)
        return pair


def _compare(left: Entry | None, right: Entry | None, options: CompareOptions) -> Pair:
    if not all(_is_whole(side) for side in (left, right) if side):
        # The same unreadable bytes on both sides are reported, but they are no difference.
        is_same = left and right and left.raw and left.raw == right.raw
        return Pair(left, right, "diff-identical" if is_same else "diff-not-compared")
    if left and left.record and right and right.record:
        differences = compare_records(left.record, right.record, left.format, options)
        return Pair(left, right, "diff-different" if differences else "diff-identical", differences)
    alone = left or right
    assert alone and alone.record
    title = record_title(alone.record, alone.format)
    if left:
        return Pair(left, None, "diff-left-only", [Difference("removed", "", "", title, "")])
    return Pair(None, right, "diff-right-only", [Difference("added", "", "", "", title)])


def _is_whole(entry: Entry) -> bool:
    return entry.record is not None and not entry.rejected


def _batches(items: Iterable[_Item]) -> Iterator[list[_Item]]:
    iterator = iter(items)
    while batch := list(islice(iterator, BATCH_RECORDS)):
        yield batch
