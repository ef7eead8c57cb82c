"""Decide which field of one record answers to which field of another, in the same format."""

from collections import defaultdict
from typing import NamedTuple
from unicodedata import normalize

from crosswalk.records.record import Field, Format, Record
from crosswalk.review.diff.likeness import Match, match_best, match_equal, overlap, trigrams, unmatched
from crosswalk.review.diff.options import CompareOptions
from crosswalk.review.display import LEADER, with_leader
from crosswalk.review.labels import Labels

# Below this, two fields with the same tag are one removed and another added.
_LEAST_LIKENESS = 0.125
# Unrelated headings share their system, relator and institution codes.
_COMMONPLACE_CODES = ("2", "4", "5")


class Reduced(NamedTuple):
    """What counts in a field. A control field has no indicators, and one subfield whose code is empty."""

    indicators: str
    subfields: tuple[tuple[str, str], ...]


class FieldPair(NamedTuple):
    left: Field | None
    right: Field | None


def compared_subfields(field: Field, options: CompareOptions) -> list[tuple[str, str]]:
    if field.is_control:
        return [("", normalize("NFC", field.data))]
    ignored = options.overlooked(field.tag).codes
    return [(code, normalize("NFC", value)) for code, value in field.subfields if code not in ignored]


def reduce_field(field: Field, labels: Labels, options: CompareOptions) -> Reduced:
    ignored = options.overlooked(field.tag).positions
    folds = options.ignore_case or options.ignore_punctuation
    subfields = []
    for code, value in compared_subfields(field, options):
        if ignored:
            value = "".join("\0" if (code, index) in ignored else sign for index, sign in enumerate(value))
        # In coded data every character has a meaning, and a place.
        if folds and code and not labels.positions(field, code):
            value = options.fold(value)
        subfields.append((code, value))
    return Reduced(field.indicators, tuple(subfields))


def fingerprint(record: Record, format: Format, options: CompareOptions) -> int:
    """Equal for records between which there is no difference."""
    labels = Labels(record, format)
    fields = (field for field in with_leader(record) if not options.overlooked(field.tag).whole)
    return hash(tuple(sorted((field.tag, reduce_field(field, labels, options)) for field in fields)))


def align_fields(left: Record, right: Record, format: Format, options: CompareOptions) -> list[FieldPair]:
    """Every field of both records, tag by tag, beside its counterpart or alone."""
    by_tag: defaultdict[str, tuple[list[Field], list[Field]]] = defaultdict(lambda: ([], []))
    for side, record in enumerate((left, right)):
        for field in with_leader(record):
            by_tag[field.tag][side].append(field)
    labels = Labels(left, format)
    pairs: list[FieldPair] = []
    for tag in sorted(by_tag, key=lambda tag: (tag != LEADER, not tag[:1].isdigit(), tag)):
        lefts, rights = by_tag[tag]
        if lefts == rights or len(lefts) == len(rights) == 1:
            pairs += map(FieldPair, lefts, rights)
            continue
        partners = dict(_match_repeated(lefts, rights, labels, options))
        pairs += (
            FieldPair(field, rights[partners[index]] if index in partners else None)
            for index, field in enumerate(lefts)
        )
        taken = set(partners.values())
        pairs += (FieldPair(None, field) for index, field in enumerate(rights) if index not in taken)
    return pairs


def _match_repeated(
    lefts: list[Field], rights: list[Field], labels: Labels, options: CompareOptions
) -> list[Match]:
    left, right = (
        {index: reduce_field(field, labels, options) for index, field in enumerate(fields)}
        for fields in (lefts, rights)
    )
    matches = match_equal(left, right)
    rest_left, rest_right = unmatched(left, right, matches)
    if not (rest_left and rest_right):
        return matches
    if len(rest_left) == len(rest_right) == 1 and _is_one_edit(left[rest_left[0]], right[rest_right[0]]):
        return [*matches, (rest_left[0], rest_right[0])]
    right_traits = {index: _traits(right[index]) for index in rest_right}
    scored = []
    for index in rest_left:
        subfields, text = _traits(left[index])
        for other, (other_subfields, other_text) in right_traits.items():
            likeness = (overlap(subfields, other_subfields) + overlap(text, other_text)) / 2
            if likeness >= _LEAST_LIKENESS:
                same_indicators = left[index].indicators == right[other].indicators
                scored.append((likeness + same_indicators / 100, index, other))
    return matches + match_best(scored)


def _traits(field: Reduced) -> tuple[set[tuple[str, str]], set[str]]:
    telling = [subfield for subfield in field.subfields if subfield[0] not in _COMMONPLACE_CODES]
    return set(telling), trigrams(" ".join(value for _, value in telling))


def _is_one_edit(left: Reduced, right: Reduced) -> bool:
    before, after = set(left.subfields), set(right.subfields)
    return len(before - after) <= 1 and len(after - before) <= 1
