"""The differences between two records in the same format."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from typing import Literal, NamedTuple
from unicodedata import normalize

from crosswalk.language import Language, text
from crosswalk.records.record import Field, Format, Record
from crosswalk.review.diff.alignment import align_fields, compared_subfields, reduce_field
from crosswalk.review.diff.likeness import Match, match_best, match_equal, overlap, trigrams, unmatched
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.labels import Labels

Change = Literal["added", "removed", "changed"]
INDICATORS = ("ind1", "ind2")
ORDER = "order"

Subfields = Sequence[tuple[str, str]]


class Difference(NamedTuple):
    """`subfield` is a code, `ind1`, `ind2`, `order`, positions (`15-17`, `a/08`), or empty for a whole field.

    `tag` is empty for a whole record. A blank in indicators and positions is written `#`.
    """

    change: Change
    tag: str
    subfield: str
    left: str
    right: str

    @property
    def scope(self) -> Literal["record", "field", "subfield", "indicator", "order", "position"]:
        if not self.subfield:
            return "field" if self.tag else "record"
        if len(self.subfield) == 1:
            return "subfield"
        if self.subfield == ORDER:
            return "order"
        return "indicator" if self.subfield in INDICATORS else "position"

    @property
    def place(self) -> str:
        """`606`, `606$x`, `245 ind1`, `008/15-17` or `100$a/08`."""
        if self.scope == "indicator":
            return f"{self.tag} {self.subfield}"
        if self.scope == "subfield" or "/" in self.subfield:
            return f"{self.tag}${self.subfield}"
        return f"{self.tag}/{self.subfield}" if self.scope == "position" else self.tag

    @property
    def cause(self) -> str:
        """The kind of difference, as the code of its wording."""
        return f"diff-{self.scope}-{self.change}"

    def label(self, labels: Labels, language: Language) -> str:
        name = labels.place(self.place, language)
        if self.scope == "order":
            return " › ".join(filter(None, (name, text("diff-order", language))))
        return name


def compare_records(
    left: Record, right: Record, format: Format, options: CompareOptions | None = None
) -> list[Difference]:
    """In order of tag. The order of the fields is no difference; that of a field's subfields is one."""
    if left == right:
        return []
    options = options or CompareOptions()
    labels = Labels(left, format)
    return [
        difference
        for before, after in align_fields(left, right, format, options)
        if before != after
        for difference in compare_fields(before, after, labels, options)
    ]


def compare_fields(
    left: Field | None, right: Field | None, labels: Labels, options: CompareOptions
) -> list[Difference]:
    field = left or right
    if field is None or options.overlooked(field.tag).whole:
        return []
    if left and right and left.is_control == right.is_control:
        return list(_within_field(left, right, labels, options))
    if not compared_subfields(field, options):
        return []
    before, after = (normalize("NFC", side.display()) if side else "" for side in (left, right))
    change: Change = "changed" if left and right else "removed" if left else "added"
    return [Difference(change, field.tag, "", before, after)]


def match_subfields(left: Subfields, right: Subfields) -> tuple[list[Match], bool]:
    """Which subfields answer to each other, and whether any of them has moved."""
    start, shorter = 0, min(len(left), len(right))
    while start < shorter and left[start] == right[start]:
        start += 1
    end = 0
    while end < shorter - start and left[-1 - end] == right[-1 - end]:
        end += 1
    matches = [(index, index) for index in range(start)]
    matches += [(len(left) - back, len(right) - back) for back in range(1, end + 1)]
    middle = SequenceMatcher(None, left[start : len(left) - end], right[start : len(right) - end], False)
    for first, second, size in middle.get_matching_blocks():
        matches += [(start + first + step, start + second + step) for step in range(size)]

    rest_left, rest_right = unmatched(range(len(left)), range(len(right)), matches)
    moved = match_equal(
        {index: left[index] for index in rest_left}, {index: right[index] for index in rest_right}
    )
    rest_left, rest_right = unmatched(rest_left, rest_right, moved)
    right_text = {index: trigrams(right[index][1]) for index in rest_right}
    scored = []
    for index in rest_left:
        code, own = left[index][0], trigrams(left[index][1])
        scored += [
            (overlap(own, right_text[other]), index, other) for other in rest_right if right[other][0] == code
        ]
    return matches + moved + match_best(scored), bool(moved)


def _within_field(left: Field, right: Field, labels: Labels, options: CompareOptions) -> Iterator[Difference]:
    reduced_left, reduced_right = reduce_field(left, labels, options), reduce_field(right, labels, options)
    if reduced_left == reduced_right:
        return
    tag = left.tag
    for name, before, after in zip(INDICATORS, left.indicators, right.indicators, strict=False):
        if before != after:
            yield Difference("changed", tag, name, _blanks(before), _blanks(after))
    lefts, rights = compared_subfields(left, options), compared_subfields(right, options)
    matches, has_moved = match_subfields(reduced_left.subfields, reduced_right.subfields)
    partners = dict(matches)
    for index, (code, before) in enumerate(lefts):
        if index not in partners:
            yield Difference("removed", tag, code, before, "")
        elif reduced_left.subfields[index] != reduced_right.subfields[partners[index]]:
            after = rights[partners[index]][1]
            if labels.positions(left, code):
                yield from _by_position(left, code, before, after, labels, options)
            else:
                yield Difference("changed", tag, code, before, after)
    for index in unmatched((), range(len(rights)), matches)[1]:
        yield Difference("added", tag, rights[index][0], "", rights[index][1])
    if has_moved:
        before, after = ("".join(f"${code}{value}" for code, value in side) for side in (lefts, rights))
        yield Difference("changed", tag, ORDER, before, after)


def _by_position(
    field: Field, code: str, left: str, right: str, labels: Labels, options: CompareOptions
) -> Iterator[Difference]:
    """One difference for each named position, and one for each run of positions that have no name."""
    ignored = options.overlooked(field.tag).positions
    spans: dict[int, tuple[int, int] | int] = {
        index: (position.start, position.start + position.length)
        for position in labels.positions(field, code)
        for index in range(position.start, position.start + position.length)
    }
    differing = (
        index
        for index in range(max(len(left), len(right)))
        if left[index : index + 1] != right[index : index + 1] and (code, index) not in ignored
    )
    # Within a run of consecutive positions, a position less its rank is constant.
    for span, run in groupby(enumerate(differing), lambda item: spans.get(item[1], item[1] - item[0])):
        indexes = [index for _, index in run]
        start, end = span if isinstance(span, tuple) else (indexes[0], indexes[-1] + 1)
        numbers = f"{start:02}" if end - start == 1 else f"{start:02}-{end - 1:02}"
        place = f"{code}/{numbers}" if code else numbers
        yield Difference("changed", field.tag, place, _blanks(left[start:end]), _blanks(right[start:end]))


def _blanks(coded: str) -> str:
    return coded.replace(" ", "#")
