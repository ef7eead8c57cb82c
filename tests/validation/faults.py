"""Helpers that run the validator on a minimal book with some lines replaced."""

from crosswalk.review.validation import Validator
from tests.support import book, entry, shown

_SOURCE = {"marc21": [], "unimarc": ["801 #0$aFR$bXX-1"], "sudoc": []}


def checked(format, source, **options):
    item = entry(format, source)
    with Validator(**options) as validator:
        validator.check(item)
    return item


def valid_book(format, *lines):
    return book(format, *_SOURCE[format], *lines)


def faults(format, *lines, **options):
    """Each finding as `code place`."""
    findings = checked(format, valid_book(format, *lines), **options).findings
    for finding in findings:
        assert finding.message("en") != finding.message("fr")
    return [f"{finding.code} {finding.source}" for finding in findings]


def corrected(format, *lines, **options):
    """The given fields after correction."""
    item = checked(format, valid_book(format, *lines), correct=True, **options)
    return shown(item.record, *(line.split()[0] for line in lines))
