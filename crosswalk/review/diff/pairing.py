"""Decide which record of one file answers to which record of another."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple
from unicodedata import normalize

from crosswalk.records.identifiers import identifiers
from crosswalk.records.record import SUBFIELD, Entry
from crosswalk.review.diff.alignment import fingerprint
from crosswalk.review.diff.likeness import Match, match_best, match_equal, overlap, unmatched, words
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.diff.spool import Spool

Key = Literal["id", "issn", "isbn", "ppn", "ark", "position"]
KEYS: tuple[Key, ...] = ("id", "issn", "isbn", "ppn", "ark", "position")
# Without a chosen key, the first of these that the two sides have in common is used.
_KEYS_TO_TRY: tuple[Key, ...] = ("id", "ppn", "ark", "issn", "isbn")
# A value shared so widely identifies nothing: only the identical records that carry it are paired.
_MOST_CANDIDATES = 10_000

Values = tuple[str, ...]


class Side:
    """The records of a file, with the values that each has for the key."""

    def __init__(self, spool: Spool, key: Key | None) -> None:
        self.spool = spool
        self.key = key or _KEYS_TO_TRY[0]
        self.values: list[Values] = []

    def append(self, entry: Entry) -> None:
        self.values.append(key_values(entry, self.key, len(self.spool)))
        self.spool.append(entry)

    def use(self, key: Key) -> None:
        if key != self.key:
            self.key = key
            self.values = [key_values(self.spool[index], key, index) for index in range(len(self.spool))]

    def distinct(self) -> set[str]:
        return {value for values in self.values for value in values}

    def duplicated(self) -> dict[str, int]:
        counts = Counter(value for values in self.values for value in values)
        return {value: count for value, count in counts.items() if count > 1}


class _Group(NamedTuple):
    left: list[int]
    right: list[int]


def key_name(key: Key) -> str:
    return "001" if key == "id" else key.upper()


def key_values(entry: Entry, key: Key, index: int) -> Values:
    if entry.record is None:
        return ()
    if key == "position":
        return (str(index + 1),)
    if key == "id":
        return (normalize("NFC", entry.id),) if entry.id else ()
    return tuple(identifiers(entry.record, entry.format)[key])


def choose_key(left: Side, right: Side) -> None:
    for key in (*_KEYS_TO_TRY, _KEYS_TO_TRY[0]):
        left.use(key)
        if values := left.distinct():
            right.use(key)
            if not values.isdisjoint(right.distinct()):
                return
    right.use(left.key)


def pair_records(left: Side, right: Side, options: CompareOptions) -> dict[int, int]:
    """For each left record that has a counterpart, the index of that counterpart."""
    partners: dict[int, int] = {}
    for group in _groups(left.values, right.values):
        if len(group.left) == len(group.right) == 1:
            partners[group.left[0]] = group.right[0]
        elif group.left and group.right:
            identical = _identical(left, right, group, options)
            partners.update(identical)
            partners.update(_likest(left, right, _Group(*unmatched(*group, identical))))
    keyless = _Group(*([i for i, values in enumerate(side.values) if not values] for side in (left, right)))
    if keyless.left and keyless.right:
        partners.update(_identical(left, right, keyless, options))
    return partners


def _groups(left: Sequence[Values], right: Sequence[Values]) -> Iterable[_Group]:
    """Records joined by a common value, directly or through others: a book may have several ISBNs."""
    parents: dict[str, str] = {}

    def root(value: str) -> str:
        while value in parents:
            parents[value] = parents.get(parents[value], parents[value])
            value = parents[value]
        return value

    for values in (*left, *right):
        for value in values[1:]:
            if root(value) != root(values[0]):
                parents[root(value)] = root(values[0])
    groups: defaultdict[str, _Group] = defaultdict(lambda: _Group([], []))
    for side, records in enumerate((left, right)):
        for index, values in enumerate(records):
            if values:
                groups[root(values[0])][side].append(index)
    return groups.values()


def _identical(left: Side, right: Side, group: _Group, options: CompareOptions) -> list[Match]:
    def content(entry: Entry) -> object:
        if entry.record is None:
            return hash(entry.raw) if entry.raw else object()
        return fingerprint(entry.record, entry.format, options)

    return match_equal(
        {index: content(left.spool[index]) for index in group.left},
        {index: content(right.spool[index]) for index in group.right},
    )


def _likest(left: Side, right: Side, group: _Group) -> list[Match]:
    """Words serve as the measure because they are the same in every format."""
    if not 0 < len(group.left) * len(group.right) <= _MOST_CANDIDATES:
        return []
    right_words = {index: _words(right.spool[index]) for index in group.right}

    def candidates() -> Iterator[tuple[float, int, int]]:
        for index in group.left:
            own, values = _words(left.spool[index]), set(left.values[index])
            for other in group.right:
                if not values.isdisjoint(right.values[other]):
                    yield overlap(own, right_words[other]), index, other

    return match_best(candidates())


def _words(entry: Entry) -> set[str]:
    fields = entry.record.fields if entry.record else ()
    return words(" ".join(part[1:] for field in fields for part in field.data.split(SUBFIELD)[1:]))
