"""What an intake needs to know of a record or a field, in each format."""

import re
import unicodedata

from crosswalk.records.record import Field, Format, Record
from crosswalk.review.diff.likeness import overlap, words
from crosswalk.review.diff.options import CompareOptions

# For a few fields that go through a conversion on their own.
SERIAL_LEADER = "00000nas  2200000   450 "

_WORDING = CompareOptions(ignore_punctuation=True, ignore_case=True)
_LOCAL_TAG = re.compile(r"9..|[^4]9.|85[2-5]|86[3-8]|87[6-8]|.*\D.*")
_UNIMARC_TITLES = ("200", "510", "512", "517", "530", "532")
_TITLES: dict[Format, tuple[str, ...]] = {
    "marc21": ("245", "222", "246"),
    "unimarc": _UNIMARC_TITLES,
    "sudoc": _UNIMARC_TITLES,
}
_LEAST_TITLE_OVERLAP = 0.5


def folded(text: str) -> str:
    """Text without what two cataloguers may write differently: case, punctuation and filing marks."""
    return _WORDING.fold(unicodedata.normalize("NFC", text))


def coded(record: Record, tag: str, code: str = "a") -> str:
    field = record.first(tag)
    if field is None:
        return ""
    return field.data if field.is_control else field.first(code)


def is_continuing(record: Record, format: Format) -> bool:
    if format == "sudoc":
        return coded(record, "008")[1:2] in ("b", "d")
    return record.leader[7:8] in ("s", "i", "d")


def is_monographic_series(record: Record, format: Format) -> bool:
    if format == "marc21":
        return is_continuing(record, format) and coded(record, "008")[21:22] == "m"
    level = coded(record, "008")[1:2] if format == "sudoc" else record.leader[7:8]
    return level == "d" or coded(record, "110").startswith("b")


def is_catalogued_in_french(record: Record, format: Format) -> bool:
    """A record that does not say is taken to be in French in UNIMARC, and in English in MARC 21."""
    if format == "marc21":
        return coded(record, "040", "b") == "fre"
    language = coded(record, "104", "f") if format == "sudoc" else coded(record, "100")[22:25]
    return language == "fre" or not language.isalpha()


def is_local_tag(tag: str) -> bool:
    """9XX, X9X, holdings, and the Sudoc's tags with a letter."""
    return bool(_LOCAL_TAG.fullmatch(tag))


def is_local(field: Field, format: Format) -> bool:
    """An item, or a field that belongs to one library: $5 names it, or $1 in Abes's XML."""
    if is_local_tag(field.tag) or field.values("5"):
        return True
    return format != "marc21" and field.first("1").isdecimal() and not is_linking(field.tag, format)


def is_linking(tag: str, format: Format) -> bool:
    return "760" <= tag <= "787" if format == "marc21" else tag.startswith("4")


def is_latin(field: Field) -> bool:
    """A field may be doubled in its original script; each form answers only to its like."""
    letters = (sign for _, value in field.subfields for sign in value if sign > "\u036f" and sign.isalpha())
    return all("LATIN" in unicodedata.name(letter, "") for letter in letters)


def title_proper(record: Record, format: Format) -> str:
    return coded(record, _TITLES[format][0])


def have_like_titles(left: Record, left_format: Format, right: Record, right_format: Format) -> bool:
    """Whether any title of the one resembles any of the other. A record without a title is like all."""
    lefts, rights = _title_words(left, left_format), _title_words(right, right_format)
    return not (lefts and rights) or any(
        one <= other or other <= one or overlap(one, other) >= _LEAST_TITLE_OVERLAP
        for one in lefts
        for other in rights
    )


def _title_words(record: Record, format: Format) -> list[set[str]]:
    return [found for field in record.tagged(*_TITLES[format]) if (found := words(field.first("a")))]
