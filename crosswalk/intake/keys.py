"""The identifiers by which records are matched, and the weaker clues that never merge two records."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from crosswalk.intake.traits import folded, is_continuing, title_proper
from crosswalk.records.identifiers import Scheme, is_valid, normalise, occurrences
from crosswalk.records.record import Format, Record

_NUMBER_IN_BYTES = re.compile(rb"(?:FRBNF|cb)\w+|\d[\dXx-]{7,16}")
_DIGITS_OF_BNF = re.compile(r"(?:cb|FRBNF)(\d{8})")
_MATCHING: tuple[Scheme, ...] = ("ppn", "ark", "frbnf", "issn", "isbn")
# It has the right check character, and stands for "none" in some catalogues.
_PLACEHOLDER = re.compile(r"0000-0000|9780{9}2|0{9}")


class Key(NamedTuple):
    """An ARK and an FRBNF number hold the same eight digits, and so give the same key."""

    scheme: str
    number: str

    def __str__(self) -> str:
        return f"{self.scheme} {self.number}"


Keys = frozenset[Key]
ISSN, ISBN, PPN, BNF, ISSN_L, TITLE = "ISSN", "ISBN", "PPN", "FRBNF", "ISSN-L", "title"


def key_of(scheme: Scheme, text: str) -> Key | None:
    """None for a number with a wrong check character: it may as well be another record's."""
    if not is_valid(scheme, text) or _PLACEHOLDER.fullmatch(number := normalise(scheme, text)):
        return None
    digits = _DIGITS_OF_BNF.search(number)
    return Key(BNF, digits[1]) if digits else Key(scheme.upper(), number)


class Identity(NamedTuple):
    """`keys` merge records. `clues` are the ISSN-L and the title, which only show a relative."""

    keys: Keys
    clues: Keys = frozenset()


def identity_of(record: Record, format: Format) -> Identity:
    found = {key for item in occurrences(record, format) if (key := key_of(item.scheme, item.text))}
    keys = {key for key in found if key.scheme != ISSN_L}
    clues = found - keys | {Key(ISSN_L, key.number) for key in keys if key.scheme == ISSN}
    if not is_continuing(record, format) and any(key.scheme == ISBN for key in keys):
        # The ISSN in the record of a book is that of its series.
        keys, clues = {key for key in keys if key.scheme != ISSN}, set()
    if title := folded(title_proper(record, format)):
        clues.add(Key(TITLE, title))
    return Identity(frozenset(keys), frozenset(clues))


def unlabelled_ppns(record: Record) -> Iterator[Key]:
    """Local systems keep a PPN with no label, where a number of their own may look just like one."""
    for field in record.tagged("001", "009", "035"):
        number = (field.data if field.is_control else field.first("a")).strip().upper()
        if len(number) == len("00000000X"):
            yield Key(PPN, number)


def former_keys(record: Record, format: Format) -> Keys:
    """Cancelled ISSNs, and the PPNs of records that the Sudoc merged into this one."""
    tag, code = ("022", "z") if format == "marc21" else ("011", "y")
    found = [key_of("issn", text) for field in record.tagged(tag) for text in field.values(code)]
    found += [
        key_of("ppn", field.first("a")) for field in record.tagged("035") if field.first("9") == "sudoc"
    ]
    return frozenset(filter(None, found))


def keys_in_bytes(raw: bytes) -> Keys:
    """Whatever looks like an identifier in a record that could not be read."""
    texts = [number.decode() for number in _NUMBER_IN_BYTES.findall(raw)]
    return frozenset(filter(None, (key_of(scheme, text) for text in texts for scheme in _MATCHING)))


def conflicts(left: Keys, right: Keys) -> list[str]:
    """The schemes in which both records have numbers, and none in common."""
    return sorted(schemes(left) & schemes(right) - schemes(left & right))


def schemes(keys: Keys) -> set[str]:
    return {key.scheme for key in keys}


def listed(keys: Iterable[Key]) -> str:
    return ", ".join(map(str, sorted(keys)))
