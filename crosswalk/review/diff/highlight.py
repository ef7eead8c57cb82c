"""Which characters to highlight in two versions of a text."""

import re
from collections.abc import Container, Iterable
from difflib import SequenceMatcher
from itertools import groupby

# Pieces of a text, plain and highlighted by turns. The first is plain, and may be empty.
Runs = list[str]

_TOKEN = re.compile(r"\w+|\W")


def runs(pieces: Iterable[tuple[str, bool]]) -> Runs:
    result: Runs = []
    for is_marked, group in groupby(pieces, lambda piece: piece[1]):
        if is_marked and not result:
            result.append("")
        result.append("".join(text for text, _ in group))
    return result


def changed_words(left: str, right: str) -> tuple[Runs, Runs]:
    lefts, rights = _TOKEN.findall(left), _TOKEN.findall(right)
    blocks = SequenceMatcher(None, lefts, rights).get_matching_blocks()
    # A lone space between two changed words would break the highlight into crumbs.
    blocks = [block for block in blocks if lefts[block.a : block.a + block.size] != [" "]]
    kept_left = {block.a + step for block in blocks for step in range(block.size)}
    kept_right = {block.b + step for block in blocks for step in range(block.size)}
    return (
        runs((token, index not in kept_left) for index, token in enumerate(lefts)),
        runs((token, index not in kept_right) for index, token in enumerate(rights)),
    )


def changed_positions(left: str, right: str, skipped: Container[int] = ()) -> tuple[Runs, Runs]:
    def against(own: str, other: str) -> Runs:
        return runs((sign, sign != other[at : at + 1] and at not in skipped) for at, sign in enumerate(own))

    return against(left, right), against(right, left)
