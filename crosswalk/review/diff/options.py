"""What a comparison overlooks."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from crosswalk.errors import CrosswalkError
from crosswalk.records.record import NON_FILING_BEGIN, NON_FILING_END
from crosswalk.review.display import LEADER

# They change whenever a record is saved, and say nothing about the resource.
_HOUSEKEEPING = ("005", "LDR/00-04", "LDR/12-16")
_PLACE = re.compile(r"(?P<tag>[\w.?*]{3})(?:\$(?P<code>\w))?(?:/(?P<first>\d{1,3})(?:-(?P<last>\d{1,3}))?)?")
_ANY_DIGIT = "Xx.?*"
_DECIMAL_POINT = re.compile(r"(?<=\d)[.,](?=\d)")


@dataclass(frozen=True, slots=True)
class Overlooked:
    """What is ignored in the fields of one tag. Positions are (subfield code or "", position)."""

    whole: bool = False
    codes: frozenset[str] = frozenset()
    positions: frozenset[tuple[str, int]] = frozenset()


@dataclass(frozen=True, slots=True)
class CompareOptions:
    """`ignore` holds places: `035`, `9XX`, `606$2`, `LDR`, `008/00-05`, `100$a/00-07`.

    `strict` also compares 005 and the lengths in the leader.
    """

    ignore: tuple[str, ...] = ()
    ignore_punctuation: bool = False
    ignore_case: bool = False
    strict: bool = False

    def __post_init__(self) -> None:
        for place in self.ignore:
            if not is_place(place):
                raise CrosswalkError(
                    f"cannot ignore '{place}': write a tag or a place such as 035, 9XX, 606$2 or 008/00-05"
                )

    def overlooked(self, tag: str) -> Overlooked:
        return _overlooked(self.ignore, self.strict, tag)

    def fold(self, text: str) -> str:
        """Text reduced to what counts."""
        if self.ignore_case:
            text = text.casefold()
        if self.ignore_punctuation:
            # A decimal point is part of its number, and "+" is punctuation only where ISBD puts it.
            pieces = _DECIMAL_POINT.split(text.replace(" +", ""))
            text = ".".join(piece.translate(_PUNCTUATION) for piece in pieces)
        return text


def split_places(values: Iterable[str]) -> tuple[str, ...]:
    """`["035,801", "9XX"]` as three places."""
    return tuple(place for value in values for place in re.split(r"[,;\s]+", value) if place)


def is_place(text: str) -> bool:
    match = _PLACE.fullmatch(text)
    return match is not None and int(match["first"] or 0) <= int(match["last"] or match["first"] or 0)


@cache
def _overlooked(ignore: tuple[str, ...], strict: bool, tag: str) -> Overlooked:
    codes: set[str] = set()
    positions: set[tuple[str, int]] = set()
    for match in filter(None, map(_PLACE.fullmatch, ignore if strict else ignore + _HOUSEKEEPING)):
        if not _covers(match["tag"], tag):
            continue
        if match["first"]:
            span = range(int(match["first"]), int(match["last"] or match["first"]) + 1)
            positions.update((match["code"] or "", position) for position in span)
        elif match["code"]:
            codes.add(match["code"])
        else:
            return Overlooked(whole=True)
    return Overlooked(False, frozenset(codes), frozenset(positions))


def _covers(pattern: str, tag: str) -> bool:
    if tag == LEADER:
        return pattern.upper() in (LEADER, "000")
    pairs = zip(pattern, tag.ljust(3), strict=False)
    return all(wanted in _ANY_DIGIT or wanted.lower() == found.lower() for wanted, found in pairs)


class _Punctuation(dict[int, str]):
    """A table for str.translate that deletes punctuation and spaces, filled as characters are met."""

    def __missing__(self, code: int) -> str:
        self[code] = "" if unicodedata.category(chr(code))[0] in "PZ" else chr(code)
        return self[code]


_PUNCTUATION = _Punctuation(
    {ord(sign): sign for sign in "#%&"}
    | dict.fromkeys(map(ord, "=<>" + NON_FILING_BEGIN + NON_FILING_END), "")
)
