"""Match the items of two lists: the equal ones first, the others by how much they are alike."""

import re
import unicodedata
from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set

Match = tuple[int, int]

# An ISBN is one word, with or without its hyphens.
WORD = re.compile(r"\d+(?:-\d+){2,3}-[\dXx]\b|[^\W_]+")
_ACCENTS = re.compile("[\u0300-\u036f\ufe20-\ufe2f]")


def match_equal(left: Mapping[int, Hashable], right: Mapping[int, Hashable]) -> list[Match]:
    """The keys of items with equal values. Repeated values are matched in their order."""
    waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
    for index, value in right.items():
        waiting[value].append(index)
    return [(index, waiting[value].popleft()) for index, value in left.items() if waiting.get(value)]


def match_best(scored: Iterable[tuple[float, int, int]]) -> list[Match]:
    """From (likeness, left, right), the likest first and each item once. Ties keep the items' order."""
    matches: dict[int, int] = {}
    taken: set[int] = set()
    for _, left, right in sorted(scored, key=lambda candidate: -candidate[0]):
        if left not in matches and right not in taken:
            matches[left] = right
            taken.add(right)
    return list(matches.items())


def unmatched(
    left: Iterable[int], right: Iterable[int], matches: Sequence[Match]
) -> tuple[list[int], list[int]]:
    taken_left, taken_right = {match[0] for match in matches}, {match[1] for match in matches}
    return [index for index in left if index not in taken_left], [
        index for index in right if index not in taken_right
    ]


def overlap(left: Set[Hashable], right: Set[Hashable]) -> float:
    """Dice's coefficient: 0 with nothing in common, 1 when equal."""
    return 2 * len(left & right) / (len(left) + len(right) or 1)


def trigrams(text: str) -> set[str]:
    padded = f" {text.casefold()} "
    return {padded[start : start + 3] for start in range(len(padded) - 2)}


def words(text: str) -> set[str]:
    """Without case or accents."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFD", text.casefold()))
    return {word.replace("-", "") for word in WORD.findall(plain)}
