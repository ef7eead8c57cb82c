"""Totals and examples for any number of rows, gathered with pandas a chunk at a time."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import pandas as pd

from crosswalk.findings import Finding
from crosswalk.review.reports.topics import Topic

CHUNK_ROWS = 20_000
EXAMPLES_PER_PLACE = 3
# Damaged records can have any text for a tag. Beyond this, the rarest places are counted under their cause.
MOST_PLACES = 10_000

TARGET_MARK = "→"

_RECORD = ["file", "record", "id"]
_PLACE = ["code", "source", "target"]
# As in Finding. For a difference, `code` is its cause, `value` its left text and `detail` its right text.
Occurrence = tuple[str, int, str, str, str, str, str, str]


class Place(NamedTuple):
    source: str
    target: str
    total: int
    examples: list[Finding]

    @property
    def name(self) -> str:
        return place_name(self.source, self.target)


class Cause(NamedTuple):
    code: str
    level: str
    total: int
    records: int
    places: list[Place]


def place_name(source: str, target: str) -> str:
    """A target is marked as one, since a tag means one thing before a conversion and another after it."""
    return source or (target and TARGET_MARK + target)


def field_of(place: str) -> str:
    """`856` for `856$y`, `008` for `008/15-17`."""
    return place.replace("/", "$").replace(" ", "$").partition("$")[0]


class Tally:
    """The rows of one record must be added one after another.

    `on_records` is given each chunk's records, indexed by file, record and id, with a count for each level
    and their `codes`.
    """

    def __init__(self, topic: Topic) -> None:
        self.topic = topic
        self.records_by_worst_level: Counter[str] = Counter()
        self.on_records: Callable[[pd.DataFrame], None] | None = None
        self._pending: list[Occurrence] = []
        self._records_by_code: Counter[str] = Counter()
        self._counts = pd.DataFrame(columns=[*_PLACE, "total"]).astype({"total": int})
        self._examples = pd.DataFrame(columns=Finding._fields)

    def add(self, rows: Sequence[Occurrence]) -> None:
        # A record is not split between chunks. Rows that belong to no record have the number 0.
        if (
            len(self._pending) >= CHUNK_ROWS
            and rows
            and (not rows[0][1] or rows[0][:2] != self._pending[-1][:2])
        ):
            self.flush()
        self._pending += rows

    def flush(self) -> None:
        if not self._pending:
            return
        frame = pd.DataFrame(self._pending, columns=Finding._fields, dtype=object)
        self._pending = []
        self._count_places(frame)
        self._count_records(frame[frame["record"] != 0])

    def causes(self) -> list[Cause]:
        """The most serious first, then the most frequent; and so for the places of each."""
        examples: dict[tuple[str, ...], list[Finding]] = {}
        for example in map(Finding._make, _tuples(self._examples)):
            examples.setdefault((example.code, example.source, example.target), []).append(example)
        causes = []
        for name, group in self._counts.groupby("code"):
            code = str(name)
            places = [
                Place(source, target, total, examples.get((code, source, target), []))
                for _, source, target, total in _tuples(group)
            ]
            total = sum(place.total for place in places)
            causes.append(Cause(code, self.topic.level(code), total, self._records_by_code[code], places))
        return sorted(causes, key=lambda cause: (self.topic.levels.index(cause.level), -cause.total))

    def by_field(self) -> pd.DataFrame:
        """A row for each tag, a column for each level."""
        counts = self._counts
        tags = [field_of(place_name(*place)) for place in _tuples(counts[["source", "target"]])]
        table = counts.assign(tag=tags, level=counts["code"].map(self.topic.level)).pivot_table(
            index="tag", columns="level", values="total", aggfunc="sum", fill_value=0
        )
        return table.reindex(columns=list(self.topic.levels), fill_value=0).drop(index="", errors="ignore")

    def _count_places(self, frame: pd.DataFrame) -> None:
        counts = frame.groupby(_PLACE, sort=False).size().reset_index(name="total")
        self._counts = _summed(pd.concat([self._counts, counts], ignore_index=True))
        examples = pd.concat([self._examples, frame], ignore_index=True)
        if len(self._counts) > MOST_PLACES:
            self._counts.loc[MOST_PLACES // 2 :, ["source", "target"]] = ""
            self._counts = _summed(self._counts)
            examples = examples.merge(self._counts[_PLACE])
        distinct = examples.drop_duplicates([*_PLACE, "value", "detail"])
        self._examples = distinct.groupby(_PLACE, sort=False).head(EXAMPLES_PER_PLACE)

    def _count_records(self, frame: pd.DataFrame) -> None:
        if frame.empty:
            return
        # A record's number is its rank in the chunk: the same file may be read twice.
        place = frame[["file", "record"]]
        numbered = frame.assign(number=(place != place.shift()).any(axis=1).cumsum())
        causes = numbered.groupby(["number", "code"], sort=False).size().reset_index(name="total")
        self._records_by_code.update({str(code): n for code, n in causes["code"].value_counts().items()})
        ranks = {code: self.topic.levels.index(self.topic.level(code)) for code in causes["code"].unique()}
        causes["rank"] = causes["code"].map(ranks)
        for rank, total in _tuples(causes.groupby("number")["rank"].min().value_counts().reset_index()):
            self.records_by_worst_level[self.topic.levels[rank]] += total
        if self.on_records:
            table = causes.pivot_table(
                index="number", columns="rank", values="total", aggfunc="sum", fill_value=0
            )
            table = table.reindex(columns=range(len(self.topic.levels)), fill_value=0)
            table = table.set_axis(list(self.topic.levels), axis="columns")
            table["codes"] = (
                causes.sort_values("rank").astype({"code": object}).groupby("number")["code"].agg(tuple)
            )
            records = numbered.drop_duplicates("number").set_index("number")[_RECORD]
            self.on_records(records.join(table).set_index(_RECORD))


def _summed(counts: pd.DataFrame) -> pd.DataFrame:
    summed = counts.groupby(_PLACE)["total"].sum().reset_index()
    return summed.sort_values("total", ascending=False, kind="stable", ignore_index=True)


def _tuples(frame: pd.DataFrame) -> Iterable[tuple[Any, ...]]:
    return frame.itertuples(index=False, name=None)
