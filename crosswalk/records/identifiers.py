"""Standard numbers and record numbers: their usual spellings, check characters and places in a record."""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from stdnum import ean, isbn, issn

from crosswalk.records.record import Field, Format, Record

Scheme = Literal["issn", "issn-l", "isbn", "ppn", "epn", "ark", "frbnf"]
RECORD_SCHEMES: tuple[Scheme, ...] = ("issn", "issn-l", "isbn", "ppn", "ark", "frbnf")

_DASH = r"[\s.\-\u00ad\u2010-\u2015\u2212]"
_ISSN = re.compile(rf"(?<![0-9])([0-9]{{4}}){_DASH}{{0,3}}([0-9]{{3}}[0-9X])(?![0-9])", re.IGNORECASE)
_ISBN = re.compile(
    rf"\W*(?:(?:URN:)?(?:E-?)?(?:ISBN|EAN)(?:[- ]?1[03](?=[\s:]))?)?\W*"
    rf"(97[89](?:{_DASH}*[0-9]){{10}}|[0-9](?:{_DASH}*[0-9]){{8}}{_DASH}*[0-9X])(?![0-9]|-[0-9])",
    re.IGNORECASE,
)
_SUDOC_NUMBER = re.compile(r"(?<![0-9])[0-9]{8}[0-9X](?![0-9])", re.IGNORECASE)
_LABELLED_PPN = re.compile(r"(?:ppn|sudoc|abes|idref)(?:\.fr/|\.abes\.fr/)?\W{0,3}[0-9]", re.IGNORECASE)
_ARK = re.compile(r"(?:ark:/?12148/|^\s*)(cb[0-9]{8}[0-9a-z])(?![0-9a-z])", re.IGNORECASE)
_FRBNF = re.compile(r"FRBNF\W{0,2}([0-9]{8})((?:[0-9]{6})?[0-9X])?(?![0-9])", re.IGNORECASE)
_ARK_ALPHABET = "0123456789bcdfghjkmnpqrstvwxz"
_ARK_PREFIX = "ark:/12148/"
_FRBNF_STEM = len("FRBNF00000000")

_UNIMARC_NUMBERS: dict[str, dict[str, Scheme]] = {"010": {"a": "isbn"}, "011": {"a": "issn", "f": "issn-l"}}
_STANDARD_NUMBERS: dict[Format, dict[str, dict[str, Scheme]]] = {
    "marc21": {"020": {"a": "isbn"}, "022": {"a": "issn", "l": "issn-l"}, "023": {"a": "issn-l"}},
    "unimarc": _UNIMARC_NUMBERS,
    "sudoc": _UNIMARC_NUMBERS | {"010": {"a": "isbn", "A": "isbn"}},
}
_RECORD_NUMBER_TAGS: dict[Format, tuple[str, ...]] = {
    "marc21": ("001", "003", "009", "016", "024", "035"),
    "unimarc": ("001", "003", "009", "033", "035"),
    "sudoc": ("002", "003", "033", "035"),
}


class Occurrence(NamedTuple):
    """An identifier as written in `record.fields[field]`. `code` is empty in a control field."""

    scheme: Scheme
    field: int
    code: str
    text: str


def normalise(scheme: Scheme, text: str) -> str:
    """One spelling for each identifier, or "" if the text holds none. The check character may be wrong.

    0142-6702, 9782747091015 (a valid ISBN-10 too), 02724640X, ark:/12148/cb45217074z, FRBNF45217074.
    """
    number = as_written(scheme, text)
    if scheme == "isbn" and len(number) == 10 and isbn.is_valid(number):
        return "978" + number[:9] + str(ean.calc_check_digit("978" + number[:9]))
    return number[:_FRBNF_STEM] if scheme == "frbnf" else number


def as_written(scheme: Scheme, text: str) -> str:
    """The identifier without its label and qualifiers, in the length and with the check character it has."""
    if scheme in ("issn", "issn-l"):
        match = _ISSN.search(text)
        return f"{match[1]}-{match[2].upper()}" if match else ""
    if scheme == "isbn":
        match = _ISBN.match(text)
        return re.sub(_DASH, "", match[1]).upper() if match else ""
    if scheme == "ark":
        match = _ARK.search(text)
        return _ARK_PREFIX + match[1].lower() if match else ""
    if scheme == "frbnf":
        match = _FRBNF.search(text)
        return f"FRBNF{match[1]}{(match[2] or '').upper()}" if match else ""
    if scheme == "epn":
        # In an export it follows the library's number, and may carry a suffix of two digits.
        text = re.sub(r"(?<=^[0-9]{8}[0-9X])[0-9]{2}$", "", text.rpartition(":")[2].strip().upper())
    match = _SUDOC_NUMBER.search(text)
    return match[0].upper() if match else ""


def is_valid(scheme: Scheme, text: str) -> bool:
    """Whether the text holds such an identifier with the right check character."""
    number = as_written(scheme, text)
    if not number:
        return False
    if scheme in ("issn", "issn-l"):
        return bool(issn.is_valid(number))
    if scheme == "isbn":
        return bool(isbn.is_valid(number))
    if scheme == "ark":
        name = number.removeprefix(_ARK_PREFIX)
        total = sum(weight * _ARK_ALPHABET.index(letter) for weight, letter in enumerate(name[:-1], 1))
        return name[-1] == _ARK_ALPHABET[total % len(_ARK_ALPHABET)]
    if scheme == "frbnf":
        digits, rest = number[len("FRBNF") : _FRBNF_STEM], number[_FRBNF_STEM:]
        # The short form has no check character. How a part number other than 000000 counts is not known.
        if not rest or rest[:-1].strip("0"):
            return True
        return rest[-1] == "0123456789X"[_weighted(digits, range(1, 9)) % 11]
    return number[-1] == "0123456789X"[-_weighted(number[:8], range(9, 1, -1)) % 11]


def identifiers(record: Record, format: Format) -> dict[Scheme, list[str]]:
    """The record's own identifiers, normalised, under each of RECORD_SCHEMES.

    Cancelled numbers and those of related or merged records are left out.
    """
    found: dict[Scheme, list[str]] = {scheme: [] for scheme in RECORD_SCHEMES}
    for occurrence in occurrences(record, format):
        number = normalise(occurrence.scheme, occurrence.text)
        if number and number not in found[occurrence.scheme]:
            found[occurrence.scheme].append(number)
    return found


def occurrences(record: Record, format: Format) -> Iterator[Occurrence]:
    """Each place that claims to hold one of the record's own identifiers, well formed or not."""
    # In a UNIMARC authority record 010 is the ISNI.
    standard = _STANDARD_NUMBERS[format] if record.kind(format) == "bibliographic" else {}
    record_number_tags = _RECORD_NUMBER_TAGS[format]
    for index, field in enumerate(record.fields):
        if field.tag in standard:
            if field.tag == "023" and field.data[:1] != "0":
                continue  # an ISSN-H, which stands for a family of titles
            for code, text in field.subfields:
                if code in standard[field.tag] and text.strip():
                    yield Occurrence(standard[field.tag][code], index, code, text)
        elif field.tag in record_number_tags:
            code, text = ("", field.data) if field.is_control else ("a", field.first("a"))
            if scheme := _record_number_scheme(text, field, record, format):
                yield Occurrence(scheme, index, code, text)


def _record_number_scheme(text: str, field: Field, record: Record, format: Format) -> Scheme | None:
    folded = text.strip().lower()
    if "12148/cb" in folded:
        return "ark"
    if re.search(r"frbnf\W{0,2}[0-9]", folded):
        return "frbnf"
    if _LABELLED_PPN.search(text):
        # Some systems put the label before a number of their own.
        return "ppn" if as_written("ppn", text) or not field.values("1") else None
    if format == "sudoc" and field.tag == "003":
        return "ppn"
    if not _SUDOC_NUMBER.fullmatch(folded):
        return None
    if not field.is_control:
        return "ppn" if field.first("2").lower() in ("sudoc", "ppn", "idref") else None
    # One local number in eleven passes the check by chance, so the record must also name Abes.
    return "ppn" if is_valid("ppn", text) and _may_be_ppn(folded, record, format) else None


def _may_be_ppn(number: str, record: Record, format: Format) -> bool:
    address = record.first("003")
    if address and _LABELLED_PPN.search(address.data):
        return as_written("ppn", address.data).lower() == number
    if format == "marc21":
        agencies = [address.data] if address else []
    else:
        agencies = [field.first("b") for field in record.tagged("801")]
    return any(re.search("abes|sudoc", agency, re.IGNORECASE) for agency in agencies)


def _weighted(digits: str, weights: range) -> int:
    return sum(int(digit) * weight for digit, weight in zip(digits, weights, strict=True))
