"""Two records as rows of fields that answer to each other, with what differs highlighted."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from crosswalk.records.record import Field
from crosswalk.review.diff.alignment import align_fields, reduce_field
from crosswalk.review.diff.compare import Difference, compare_fields, match_subfields
from crosswalk.review.diff.highlight import Runs, changed_positions, changed_words, runs
from crosswalk.review.diff.likeness import WORD, match_best, overlap, unmatched, words
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.display import LEADER, visible, visible_pair, with_leader
from crosswalk.review.labels import Labels

_LEAST_LIKENESS = 0.25
# Unrelated fields often share a short word, such as `fre`.
_CODE_LENGTH = 3
_LEAST_LIKENESS_OF_CODES = 0.5
# A field's counterpart is sought among the fields that hold one of its rarest words.
_RAREST_WORDS = 4
_MOST_CANDIDATES = 50
# It holds a field of the other format as it was, so nothing in it is a change.
_WRAPPER = "886"
# UNIMARC and MARC 21 fields that say the same in codes, and so have few words in common.
_CODED_COUNTERPARTS = {
    LEADER: LEADER,
    "100": "008",
    "101": "041",
    "102": "044",
    "181": "336",
    "182": "337",
    "183": "338",
    "801": "040",
}


class Cell(NamedTuple):
    """A control field has one subfield, whose code is empty."""

    field: Field
    indicators: Runs
    subfields: list[tuple[str, Runs]]


@dataclass
class Line:
    """`state` is `same`, `changed`, `removed` or `added`; across formats, `same` or `differs`."""

    left: Cell | None
    right: Cell | None
    state: str
    differences: Sequence[Difference] = field(default_factory=list)


def side_by_side(left: Labels | None, right: Labels | None, options: CompareOptions) -> list[Line]:
    if left and right:
        return list(
            _in_one_format(left, right, options) if left.format == right.format else _across(left, right)
        )
    alone = left or right
    cells = [_cell(item, alone) for item in with_leader(alone.record)] if alone else []
    return [Line(cell if left else None, cell if right else None, "same") for cell in cells]


def _values(item: Field, labels: Labels) -> list[tuple[str, str]]:
    """Blanks are shown where they are codes."""
    subfields = [("", item.data)] if item.is_control else item.subfields
    return [
        (code, value.replace(" ", "#") if labels.positions(item, code) else value)
        for code, value in subfields
    ]


def _indicators(item: Field) -> str:
    return visible(item.indicators.replace(" ", "#"))


def _cell(item: Field, labels: Labels, mark: Callable[[str], Runs] = lambda text: [text]) -> Cell:
    subfields = [
        (
            code,
            [visible(value)]
            if item.tag == _WRAPPER or labels.positions(item, code)
            else mark(visible(value)),
        )
        for code, value in _values(item, labels)
    ]
    return Cell(item, [_indicators(item)], subfields)


def _in_one_format(left: Labels, right: Labels, options: CompareOptions) -> Iterator[Line]:
    for before, after in align_fields(left.record, right.record, left.format, options):
        differences = [] if before == after else compare_fields(before, after, left, options)
        if differences and before and after:
            yield Line(*_changed_cells(before, after, left, options), "changed", differences)
        else:
            state = differences[0].change if differences else "same"
            yield Line(before and _cell(before, left), after and _cell(after, right), state, differences)


def _changed_cells(before: Field, after: Field, labels: Labels, options: CompareOptions) -> tuple[Cell, Cell]:
    ignored = options.overlooked(before.tag).codes
    values = [_values(item, labels) for item in (before, after)]
    shown = [
        [(code, [visible(value)] if code in ignored else ["", visible(value)]) for code, value in side]
        for side in values
    ]
    compared = [[index for index, (code, _) in enumerate(side) if code not in ignored] for side in values]
    reduced = [reduce_field(item, labels, options).subfields for item in (before, after)]
    for one, other in match_subfields(*reduced)[0]:
        first, second = compared[0][one], compared[1][other]
        code = values[0][first][0]
        texts = values[0][first][1], values[1][second][1]
        if reduced[0][one] == reduced[1][other]:
            marked = [visible(texts[0])], [visible(texts[1])]
        elif labels.positions(before, code):
            skipped = {index for key, index in options.overlooked(before.tag).positions if key == code}
            marked = changed_positions(*visible_pair(*texts), skipped)
        else:
            marked = changed_words(*visible_pair(*texts))
        shown[0][first], shown[1][second] = (code, marked[0]), (code, marked[1])
    indicators = changed_positions(_indicators(before), _indicators(after))
    return Cell(before, indicators[0], shown[0]), Cell(after, indicators[1], shown[1])


def _across(left: Labels, right: Labels) -> Iterator[Line]:
    """In the order of the left record. A word is highlighted when the other record has it nowhere."""
    lefts, rights = with_leader(left.record), with_leader(right.record)
    left_words, right_words = ([_words(item) for item in fields] for fields in (lefts, rights))
    matches = match_best([*_coded_candidates(left, right), *_candidates(left_words, right_words)])
    partners, sources = dict(matches), {other: one for one, other in matches}
    following: defaultdict[int, list[int]] = defaultdict(list)
    for other in unmatched((), range(len(rights)), matches)[1]:
        following[
            next((sources[earlier] for earlier in range(other, -1, -1) if earlier in sources), -1)
        ].append(other)

    mark_left, mark_right = _marker(right_words), _marker(left_words)
    for one in range(-1, len(lefts)):
        if one >= 0:
            after = _cell(rights[partners[one]], right, mark_right) if one in partners else None
            yield _line_across(_cell(lefts[one], left, mark_left), after)
        for other in following[one]:
            yield _line_across(None, _cell(rights[other], right, mark_right))


def _words(item: Field) -> set[str]:
    values = [value for _, value in item.subfields] or [item.data]
    # A wrapper begins with the name of the format and the tag.
    return words(visible(" ".join(values[2:] if item.tag == _WRAPPER else values)))


def _coded_candidates(left: Labels, right: Labels) -> Iterator[tuple[float, int, int]]:
    if "marc21" not in (left.format, right.format):
        return
    tags = _CODED_COUNTERPARTS if right.format == "marc21" else {b: a for a, b in _CODED_COUNTERPARTS.items()}
    for one, before in enumerate(with_leader(left.record)):
        if before.tag in tags:
            fields = enumerate(with_leader(right.record))
            yield from ((2, one, other) for other, after in fields if after.tag == tags[before.tag])


def _candidates(lefts: list[set[str]], rights: list[set[str]]) -> Iterator[tuple[float, int, int]]:
    holders: defaultdict[str, list[int]] = defaultdict(list)
    for other, found in enumerate(rights):
        for word in found:
            holders[word].append(other)
    for one, found in enumerate(lefts):
        rarest = sorted(found & holders.keys(), key=lambda word: (len(holders[word]), word))[:_RAREST_WORDS]
        for other in sorted({other for word in rarest for other in holders[word][:_MOST_CANDIDATES]}):
            likeness = overlap(found, rights[other])
            only_codes = max(map(len, found & rights[other])) <= _CODE_LENGTH
            if likeness >= (_LEAST_LIKENESS_OF_CODES if only_codes else _LEAST_LIKENESS):
                yield likeness, one, other


def _marker(other_record: list[set[str]]) -> Callable[[str], Runs]:
    known = set[str]().union(*other_record)

    def mark(text: str) -> Runs:
        pieces, start, follows_unknown = [], 0, False
        for word in WORD.finditer(text):
            is_unknown = not words(word[0]) <= known
            pieces += [(text[start : word.start()], is_unknown and follows_unknown), (word[0], is_unknown)]
            start, follows_unknown = word.end(), is_unknown
        return runs([*pieces, (text[start:], False)])

    return mark


def _line_across(left: Cell | None, right: Cell | None) -> Line:
    is_marked = any(len(text) > 1 for cell in (left, right) if cell for _, text in cell.subfields)
    return Line(left, right, "differs" if is_marked or not (left and right) else "same")
