"""Edit records at random, shuffle them, and expect exactly those edits back."""

from collections import Counter
from itertools import count

from hypothesis import given, settings
from hypothesis import strategies as st

from crosswalk.records.record import Field, Record
from crosswalk.review.diff.job import Diff
from tests.support import book, entry

TAGS = ("300", "606", "606", "606", "702", "702")
# Left and right cannot tell a removal and an addition under one tag from an edit.
TAGS_TO_ADD = ("320", "676")
EDITS = ("none", "none", "value", "indicator", "add subfield", "remove subfield", "remove field")
SHAPES = st.tuples(st.sampled_from(TAGS), st.text("axyz", min_size=2, max_size=4), st.sampled_from(EDITS))
RECORDS = st.tuples(
    st.lists(SHAPES, max_size=8),
    st.lists(st.sampled_from(TAGS_TO_ADD), max_size=2),
    st.sampled_from(("both", "both", "both", "left", "right")),
)


def distinct_words():
    for number in count():
        yield "".join(chr(0x4E00 + 5 * number + step) for step in range(5))


def plant(tag, codes, edit, words, random):
    """A field, the field after the edit, and the difference expected."""
    subfields = [(code, next(words)) for code in codes]
    before, index = Field.of(tag, "  ", subfields), random.randrange(len(codes))
    (code, value), new = subfields[index], next(words)
    head, tail = subfields[:index], subfields[index + 1 :]
    return before, *{
        "none": (before, None),
        "value": (Field.of(tag, "  ", [*head, (code, new), *tail]), ("changed", tag, code, value, new)),
        "indicator": (Field.of(tag, " 1", subfields), ("changed", tag, "ind2", "#", "1")),
        "add subfield": (
            Field.of(tag, "  ", [*head, (code, new), *subfields[index:]]),
            ("added", tag, code, "", new),
        ),
        "remove subfield": (Field.of(tag, "  ", head + tail), ("removed", tag, code, value, "")),
        "remove field": (None, ("removed", tag, "", before.display(), "")),
    }[edit]


@settings(max_examples=200, deadline=None)
@given(st.lists(RECORDS, max_size=5), st.randoms(use_true_random=False))
def test_exactly_the_planted_edits_are_found(plans, random):
    words, lefts, rights, expected = distinct_words(), [], [], Counter()
    for number, (shapes, additions, sides) in enumerate(plans):
        base = book("unimarc", f"001 n{number}")
        before, after, edits = list(base.fields), list(base.fields), []
        for shape in shapes:
            old, new, edit = plant(*shape, words, random)
            before.append(old)
            after += [new] if new else []
            edits += [edit] if edit else []
        for tag in additions:
            after.append(Field.of(tag, "  ", [("a", next(words))]))
            edits.append(("added", tag, "", "", after[-1].display()))
        random.shuffle(after)
        lefts += [Record(base.leader, before)] if sides != "right" else []
        rights += [Record(base.leader, after)] if sides != "left" else []
        alone = {"left": [("removed", "", "", "Ports", "")], "right": [("added", "", "", "", "Ports")]}
        expected.update((f"n{number}", *edit) for edit in alone.get(sides, edits))
    random.shuffle(rights)

    pairs = Diff().between(*([entry("unimarc", item) for item in side] for side in (lefts, rights)))
    assert Counter((pair.id, *difference) for pair in pairs for difference in pair.differences) == expected
