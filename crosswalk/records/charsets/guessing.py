"""Tell which encoding gives the most likely words.

General-purpose detectors know neither MARC-8 nor ISO 5426, and a record may hold a single accent.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from crosswalk.records.charsets.decoding import decode
from crosswalk.records.charsets.names import CP1252_VIA_CP850, ISO5426, MARC8

# Each with a head start for being common.
_CANDIDATES = {
    "cp1252": 0.1, MARC8: 0.05, ISO5426: 0.05, "cp1251": 0.02, "koi8-r": 0.0,
    "cp1250": -0.16, "cp850": -0.05, "cp866": -0.05, CP1252_VIA_CP850: -0.15,
}  # fmt: skip
_DECLARED_BONUS = 0.25
_NEIGHBOURS_BONUS = 0.3
# Scores are averages for a character: 1 is everyday text, and below 0 is nonsense.
_CONVINCING = 0.85
_PLAUSIBLE = 0.5
_CLEAR_LEAD = 0.25

_WORD = re.compile(rb"(?:\x1f.)?([A-Za-z0-9\x80-\xff]{1,40})")
_EVERYDAY = "àáâãäåæçèéêëíîïñóôõöøùúûüßœ"
_FREQUENT = "ìòýāăąćčďēėęěğīĭıłńňōőřśşšţťūůűźżžșțđḥḍṣṭẓṇṛṃʹʻʼ\ufe20\ufe21\u0361"
_FREQUENT_CYRILLIC = "оеаинтсрвлкмдпуяыьгзбчйі"
_INSIDE_WORDS = "’·–—\u00a0\x98\x9c"
_BESIDE_WORDS = "«»“”„‘’–—…°©®℗£€§№ºª¿¡\u00a0\x98\x9c"
# An accent of MARC-8 and its vowel, as a Windows code page shows them.
_UNLIKELY_PAIR = re.compile("[áâèêäå][aeiouy]|ã[aiu]")


class Guess(NamedTuple):
    encoding: str
    is_clear: bool
    # A few words as they read in this encoding, for a cataloguer to judge.
    sample: str


def guess(data: bytes, declared: str = "", neighbours: str = "", word_limit: int = 40) -> Guess:
    """`declared` is what the record says of itself; `neighbours` is the guess for the records around it."""
    every_word = (found[1] for found in _WORD.finditer(data) if not found[1].isascii())
    words = list(islice(every_word, word_limit))
    if neighbours and _score(words, neighbours) >= _CONVINCING:
        return Guess(neighbours, True, _sample(words, neighbours))
    if neighbours not in ("", declared):
        # The file has shown that its declarations are not to be trusted.
        declared = ""
    scores = {name: _score(words, name) for name in _CANDIDATES}
    ranks = {
        name: scores[name]
        + start
        + _DECLARED_BONUS * (name == declared)
        + _NEIGHBOURS_BONUS * (name == neighbours)
        for name, start in _CANDIDATES.items()
    }
    best = max(ranks, key=ranks.__getitem__)
    reading = _read(words, best)
    rivals = [rank for name, rank in ranks.items() if _read(words, name) != reading]
    lead = ranks[best] - max(rivals, default=-1.0)
    # A clear lead is not asked of a declaration, nor of a small lead over very many words.
    is_ahead = best == declared or lead >= _CLEAR_LEAD or lead * len(words) >= 4
    is_plausible = scores[best] >= (0 if best == declared == neighbours else _PLAUSIBLE)
    is_clear = is_plausible and is_ahead
    # Between two poor readings, the declaration has the benefit of the doubt.
    if not is_clear and scores[best] < _CONVINCING and scores.get(declared, -1) >= 0:
        best = declared
    return Guess(best, is_clear, _sample(words, best))


def _read(words: Iterable[bytes], encoding: str) -> list[str]:
    return [_judge(word, encoding)[0] for word in words]


def _sample(words: list[bytes], encoding: str) -> str:
    return " ".join(islice(dict.fromkeys(_read(words, encoding)), 4))


def _score(words: list[bytes], encoding: str) -> float:
    weights = [weight for word in words for weight in _judge(word, encoding)[1]]
    return sum(weights) / len(weights) if weights else 0.0


@lru_cache(maxsize=20_000)
def _judge(word: bytes, encoding: str) -> tuple[str, list[float]]:
    """The word as text, and a weight for each of its characters outside ASCII."""
    text = unicodedata.normalize("NFC", decode(word, encoding))
    padded = f"  {text} "
    return text, [
        _weight(*padded[index : index + 4]) for index, item in enumerate(text) if not item.isascii()
    ]


def _weight(earlier: str, before: str, character: str, after: str) -> float:
    lower = character.lower()
    if character == "\ufffd":
        return -2
    if not character.isalpha() and character not in _FREQUENT:
        if unicodedata.combining(character):
            return -0.5
        if before.isalpha() and after.isalpha():
            return 0.8 if character in _INSIDE_WORDS else -1
        if (character in "£€©" and after.isdigit()) or (character == "°" and before.isdigit()):
            return 1
        return 0.7 if character in _BESIDE_WORDS else -0.3
    if (character.isupper() and before.islower()) or (character.islower() and after.isupper()):
        return -1
    if (character.isupper() and before.isupper() and after.islower()) or (
        character.islower() and before.isupper() and earlier.isupper()
    ):
        return -0.5
    if _is_cyrillic(character):
        if any(other.isalpha() and not _is_cyrillic(other) for other in (before, after)):
            return -1
        if not (before.isalpha() or after.isalpha()):
            return 0.5
        return (1 if lower in _FREQUENT_CYRILLIC else 0.5) * (
            0.75 if before.isupper() and character.isupper() else 1
        )
    if not (earlier.isascii() or before.isascii()):
        return -0.5
    # What ISO 5426 makes of a Latin-1 é or è at the start of a word.
    if character in "ØŁ" and after.islower():
        return 0.6
    if character in "ºª":
        return 0.7 if not after.isalpha() else -1
    if _UNLIKELY_PAIR.match((character + after).lower()) or (before.isdigit() or after.isdigit()):
        return 0.2
    return 1 if lower in _EVERYDAY else 0.8 if lower in _FREQUENT else 0.4


def _is_cyrillic(character: str) -> bool:
    return "\u0400" <= character <= "\u04ff"
