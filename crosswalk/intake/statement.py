"""The one publication statement that the ISSN Register owns: the first publisher, with the overall dates."""

import re
from collections.abc import Callable
from typing import NamedTuple

from crosswalk.intake.dates import OPEN, UNKNOWN, Run, coded_run, stated_run, updated_run
from crosswalk.intake.fields import Revision, Subfields, without_ties
from crosswalk.intake.traits import folded, is_latin
from crosswalk.records.record import Field, Format, Record
from crosswalk.review.diff.likeness import words


class Layout(NamedTuple):
    """`publication` is the second indicator of a publication statement in the newer field."""

    older: str
    newer: str
    publication: str
    address: str
    name: str
    date: str


_UNIMARC = Layout("210", "214", "0", "b", "c", "d")
LAYOUTS: dict[Format, Layout] = {
    "marc21": Layout("260", "264", "1", "", "b", "c"),
    "unimarc": _UNIMARC,
    "sudoc": _UNIMARC,
}
_NOT_KNOWN = re.compile(r"s[lnd]|.*(?:inconnue?|notidentified|nonidentifiée?)|")
_SEPARATOR = re.compile(r"\s*[:;,]\s*$")


class Change(NamedTuple):
    """A statement before and after. `rivals` counts the others that are coded as the first too."""

    old: Field | None
    new: Field
    rivals: int = 0


def first_statements(fields: list[Field], layout: Layout) -> list[Field]:
    return [
        field
        for field in fields
        if field.indicators[:1] in (" ", "|")
        and (field.tag == layout.older or (field.tag == layout.newer and _is_publication(field, layout)))
    ]


def take_first_statement(
    revision: Revision, incoming: Record, split: Callable[[Field], Field | None], *, prefers_older: bool
) -> list[Change]:
    """`incoming` has the newer field. `split` gives the publisher's own part of an older one."""
    layout = LAYOUTS[revision.format]
    offered = first_statements(incoming.fields, layout)
    own = first_statements(revision.own(layout.older, layout.newer), layout)
    run, changes = coded_run(incoming, revision.format), []
    brings_end = coded_run(revision.record, revision.format).last != run.last
    for latin in (True, False) if offered else ():
        new = next((without_ties(field) for field in offered if is_latin(field) == latin), None)
        if alike := [field for field in own if is_latin(field) == latin]:
            # A statement in a script that did not come takes only the dates.
            new = new or Field.of(layout.newer, "  ", [(layout.date, offered[0].first(layout.date))])
            old = _counterpart(alike, new, layout)
            date = _overall_dates(old.first(layout.date), new.first(layout.date), run, brings_end=brings_end)
            is_shared = old.tag == layout.older and len(old.values(layout.name)) > 1
            revised = _revised(old, (is_shared and split(old)) or old, new, date, revision.format)
            revision.swap(old, revised)
            changes.append(Change(old, revised, len(alike) - 1))
        elif new and not own:
            if not revision.own(layout.newer) and (prefers_older or revision.own(layout.older)):
                new = Field(layout.older, "  " + new.data[2:])
            revision.insert(new, leading=latin)
            changes.append(Change(None, new))
    return changes


def _is_publication(field: Field, layout: Layout) -> bool:
    """A field that lacks its function counts as one, unless it transcribes an early imprint."""
    return field.indicators[1] == layout.publication or (
        field.indicators[1] == " " and bool(field.values("a"))
    )


def run_of(field: Field | None, layout: Layout) -> Run:
    return stated_run(field.first(layout.date) if field else "")


def has_other_publisher(old: Field, new: Field, layout: Layout) -> bool:
    """Whether the name is another altogether, and not another form of the same."""
    before, after = _words(old, layout.name), _words(new, layout.name)
    return bool(_known(old, layout.name)) and 2 * len(before & after) <= min(len(before), len(after))


def _counterpart(own: list[Field], offered: Field, layout: Layout) -> Field:
    """Many catalogues leave every indicator blank: the same publisher tells, or else the earliest date."""
    names = set(_known(offered, layout.name))

    def distance(field: Field) -> tuple[bool, str, bool]:
        is_other = names.isdisjoint(_known(field, layout.name))
        return is_other, run_of(field, layout).first, field.tag == layout.older

    return min(own, key=distance)


def _known(field: Field, code: str) -> list[str]:
    return [text for text in map(folded, field.values(code)) if not _NOT_KNOWN.fullmatch(text)]


def _revised(old: Field, publisher: Field, new: Field, date: str, format: Format) -> Field:
    """What the incoming statement lacks, or says in the same words, stays as the cataloguer wrote it."""
    layout, subfields = LAYOUTS[format], old.subfields
    if differing := _differing(publisher, new, layout):
        subfields = _in_order(subfields, layout) if publisher is old else subfields
        span = _publisher_span(subfields, publisher, layout)
        subfields[span] = _place_and_name(Field.of(old.tag, "  ", subfields[span]), new, differing, layout)
    if date != old.first(layout.date):
        codes = [code for code, _ in subfields]
        if layout.date in codes:
            subfields[codes.index(layout.date)] = (layout.date, date)
        else:
            place = max((at for at, code in enumerate(codes, 1) if "a" <= code < layout.date), default=0)
            subfields.insert(place, (layout.date, date))
    if subfields == old.subfields:
        return old
    if format == "marc21":
        subfields = _punctuated(subfields, any(_SEPARATOR.search(value) for _, value in old.subfields))
    return Field.of(old.tag, old.indicators, subfields)


def _in_order(subfields: Subfields, layout: Layout) -> Subfields:
    """The places and names together, ahead of a date that was typed among them."""
    last = max((at for at, (code, _) in enumerate(subfields, 1) if code in ("a", layout.name)), default=0)
    return sorted(subfields[:last], key=lambda item: item[0] == layout.date) + subfields[last:]


def _publisher_span(subfields: Subfields, publisher: Field, layout: Layout) -> slice:
    """The leading places and names, up to those of a distributor."""
    codes = ("a", layout.address, layout.name)
    start = next((at for at, (code, _) in enumerate(subfields) if code.isalpha()), len(subfields))
    end, names = start, len(publisher.values(layout.name))
    last_name = None
    while end < len(subfields) and subfields[end][0] in codes:
        if subfields[end][0] == layout.name:
            if not names and last_name:
                return slice(start, last_name)
            names, last_name = names - 1, end + 1
        end += 1
    return slice(start, end)


def _differing(old: Field, new: Field, layout: Layout) -> list[str]:
    differing = [code for code in ("a", layout.name) if _known(new, code) not in ([], _known(old, code))]
    # "Washington" says nothing against "Washington, D.C.", and MARC 21 has the address with the place.
    if "a" in differing and _words(new, "a") <= _words(old, "a", layout.address):
        differing.remove("a")
    return differing


def _words(field: Field, *codes: str) -> set[str]:
    return words(" ".join(value for code, value in field.subfields if code in codes))


def _place_and_name(old: Field, new: Field, differing: list[str], layout: Layout) -> Subfields:
    if len(differing) > 1 or (len(new.values("a")) > 1 and _known(new, layout.name)):
        return [item for item in new.subfields if item[0] in ("a", layout.address, layout.name)]
    # An address is that of one publisher in one place.
    has_moved = "a" in differing or has_other_publisher(old, new, layout)
    sources = {"a": old, layout.address: new if has_moved else old, layout.name: old}
    sources |= dict.fromkeys(differing, new)
    return [(code, value) for code, field in sources.items() if code for value in field.values(code)]


def _overall_dates(own: str, offered: str, run: Run, *, brings_end: bool) -> str:
    """The Register often leaves a ceased title's date open, and gives its end only in the coded dates."""
    before, stated = stated_run(own), stated_run(offered)
    if stated.last == OPEN and run.status == "ceased":
        stated = stated._replace(status="ceased", last=run.last)
    date = own if updated_run(before, stated) == before else offered
    if stated_run(date).last != OPEN or run.status != "ceased" or (date == own and not brings_end):
        return date
    end = updated_run(before, run).last
    if end == UNKNOWN or "?" in end or end < stated_run(date).first.replace("?", "0"):
        return date
    return re.sub(r"(?<=[-\u2010-\u2015])[ .>]*(\]?)[ .]*$", lambda match: end + match[1], date)


def _punctuated(subfields: Subfields, has_punctuation: bool) -> Subfields:
    """MARC 21 ends a subfield with the sign that announces the next, unless the record omits them all."""
    signs = {"a": " ;", "b": " :", "c": ","} if has_punctuation else {}
    following = [code for code, _ in subfields[1:]] + [""]
    return [
        (code, _SEPARATOR.sub("", value) + signs.get(next_code, "") if code in "ab" else value)
        for (code, value), next_code in zip(subfields, following, strict=True)
    ]
