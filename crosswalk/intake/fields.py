"""The actions of a source's table, on a working copy of a record."""

import re
from collections.abc import Sequence

from crosswalk.intake.keys import key_of
from crosswalk.intake.rules import Rule
from crosswalk.intake.traits import folded, is_latin, is_linking, is_local
from crosswalk.records.identifiers import Scheme
from crosswalk.records.record import SUBFIELD, Field, Format, Record

Subfields = list[tuple[str, str]]

# Ties to other fields and local numbers, which mean something only in the record that has them.
_TIES = "689"
# Blank, not coded, unknown or "other": such a code never takes the place of one that says something.
_SAYS_NOTHING = re.compile(r"[ |#u]*|z|und|XX|xx ?")
_SCHEME_AND_HOST = re.compile(r"(?:https?://)?(?:www\.)?([^/]*)", re.IGNORECASE)
_SEPARATOR = re.compile(r"(?: [:;/=]|[,.])?\s*$")
_NUMBER_TAGS: dict[str, tuple[Scheme, ...]] = {
    **dict.fromkeys(("010", "020"), ("isbn",)),
    **dict.fromkeys(("011", "022"), ("issn",)),
    **dict.fromkeys(("024", "033"), ("ark",)),
    "035": ("frbnf",),
}


class Revision:
    """Items and local fields are out of its sight, so that no action can reach them."""

    def __init__(self, record: Record, format: Format) -> None:
        self.record = Record(record.leader, list(record.fields))
        self.format = format

    def own(self, *tags: str) -> list[Field]:
        return [field for field in self.record.tagged(*tags) if not is_local(field, self.format)]

    def insert(self, field: Field, *, leading: bool = False) -> None:
        """In order of tag: after the fields with its own, or before them if `leading`."""
        fields = self.record.fields
        later = (
            at
            for at, other in enumerate(fields)
            if other.tag > field.tag or (leading and other.tag == field.tag)
        )
        fields.insert(next(later, len(fields)), field)

    def swap(self, old: Field, new: Field) -> None:
        self.record.fields[self.record.fields.index(old)] = new

    def apply(self, rule: Rule, offered: Sequence[Field]) -> None:
        """`offered` are incoming fields with one tag."""
        untied = [without_ties(field) for field in offered]
        if not self.own(offered[0].tag):
            if rule.positions is None or rule.codes:
                self._add(untied)
        elif rule.positions:
            self._set_positions(rule, rule.positions, untied[0])
        elif rule.codes:
            for field in untied:
                self._set_subfields(
                    rule, field, is_alone=sum(is_latin(field) == is_latin(f) for f in untied) == 1
                )
        elif rule.action == "add":
            self._add(untied)
        elif rule.action == "replace":
            for latin in (True, False):
                self._replace([field for field in untied if is_latin(field) == latin], rule)

    def _add(self, offered: list[Field]) -> None:
        tag = offered[0].tag
        is_link = is_linking(tag, self.format)
        # The same related title may stand under another tag, for another view of the relation.
        present = (
            [f for f in self.record.fields if is_linking(f.tag, self.format)] if is_link else self.own(tag)
        )
        known = {name for field in present for name in names_of(field, is_link)}
        for field in offered:
            names = names_of(field, is_link)
            if not names & known:
                self.insert(field)
                known |= names

    def _replace(self, offered: list[Field], rule: Rule) -> None:
        if not offered:
            return
        own = [f for f in self.own(offered[0].tag) if is_latin(f) == is_latin(offered[0]) and rule.selects(f)]
        had, wanted = set(map(_wording, own)), {_wording(field): field for field in offered}
        outdated = [field for field in own if _wording(field) not in wanted]
        fresh = [field for wording, field in wanted.items() if wording not in had]
        if len(outdated) == len(fresh) == 1:
            self.swap(outdated[0], _with_ties(fresh[0], outdated[0]))
            return
        for field in outdated:
            self.record.fields.remove(field)
        for field in fresh:
            self.insert(field)

    def _set_subfields(self, rule: Rule, offered: Field, *, is_alone: bool) -> None:
        """Where the field repeats, only one with the same $a is known to be the counterpart."""
        alike = [field for field in self.own(offered.tag) if is_latin(field) == is_latin(offered)]
        same = [
            field for field in alike if names_of(field) & names_of(offered) or _has_same_a(field, offered)
        ]
        counterpart = next(iter(same or (alike if is_alone and len(alike) == 1 else ())), None)
        if counterpart is None:
            return
        subfields = counterpart.subfields
        for code in rule.codes:
            values = [value for value in offered.values(code) if not _SAYS_NOTHING.fullmatch(value)]
            had = set(map(folded, counterpart.values(code)))
            missing = [value for value in values if folded(value) not in had]
            if offered.tag in _NUMBER_TAGS:  # the number may stand there with a label or a qualifier
                missing = [value for value in missing if not any(folded(value) in text for text in had)]
            if missing and rule.action == "replace" and had:
                subfields = self._with_values(subfields, code, values)
            elif missing and (rule.action == "add" or not had):
                subfields = with_added(subfields, [(code, value) for value in missing])
        indicators = counterpart.indicators
        if (
            counterpart.tag == "245"
            and self.format == "marc21"
            and dict(subfields).get("a") != counterpart.first("a")
        ):
            indicators = indicators[0] + offered.indicators[1].replace(" ", "0")  # the length of the article
        self.swap(counterpart, Field.of(counterpart.tag, indicators, subfields))

    def _with_values(self, subfields: Subfields, code: str, values: list[str]) -> Subfields:
        places = [at for at, (other, _) in enumerate(subfields) if other == code]
        if self.format == "marc21":
            # The punctuation at the end of a subfield announces the next one, which stays.
            old = subfields[places[-1]][1]
            values = [*values[:-1], _SEPARATOR.sub("", values[-1]) + old[len(_SEPARATOR.sub("", old)) :]]
        rest = [item for item in subfields[places[0] :] if item[0] != code]
        return [*subfields[: places[0]], *((code, value) for value in values), *rest]

    def _set_positions(self, rule: Rule, positions: slice, offered: Field) -> None:
        own = self.own(offered.tag)[0]
        old, new = (field.first(rule.codes) if rule.codes else field.data for field in (own, offered))
        is_open = rule.action == "replace" or _SAYS_NOTHING.fullmatch(old[positions])
        if old and is_open and len(new) >= positions.stop and not _SAYS_NOTHING.fullmatch(new[positions]):
            self.swap(own, with_positions(own, rule.codes, positions.start, new[positions]))


def with_positions(field: Field, code: str, start: int, codes: str) -> Field:
    old = field.first(code) if code else field.data
    new = old[:start].ljust(start) + codes + old[start + len(codes) :]
    mark = SUBFIELD + code if code else ""
    return Field(field.tag, field.data.replace(mark + old, mark + new, 1))


def with_added(subfields: Subfields, added: Subfields) -> Subfields:
    """After the last subfield whose letter does not come later."""
    earlier = [at for at, (code, _) in enumerate(subfields, 1) if "a" <= code <= added[0][0]]
    place = max(earlier, default=0 if added[0][0] == "a" else len(subfields))
    return [*subfields[:place], *added, *subfields[place:]]


def without_ties(field: Field) -> Field:
    if field.is_control:
        return field
    return Field.of(field.tag, field.indicators, (item for item in field.subfields if item[0] not in _TIES))


def _with_ties(field: Field, replaced: Field) -> Field:
    if field.is_control:
        return field
    leading = [
        item for item in replaced.subfields if item[0] in "68" or (item[0] == "7" and not field.values("7"))
    ]
    local = [("9", value) for value in replaced.values("9")]
    return Field.of(field.tag, field.indicators, [*leading, *field.subfields, *local])


def names_of(field: Field, is_link: bool = False) -> set[object]:
    """What a field is about. Two fields that share a name say the same, whatever their notes and dates."""
    if is_link:
        titles = field.values("t") or field.values("a")
        named = {*(key_of("issn", text) for text in field.values("x")), *map(folded, titles)} - {None, ""}
        return set(named) or {_wording(field)}
    if field.tag.startswith("85") and field.values("u"):
        return set(map(plain_address, field.values("u")))
    if field.tag in _NUMBER_TAGS and (text := field.first("a")):
        numbers = filter(None, (key_of(scheme, text) for scheme in _NUMBER_TAGS[field.tag]))
        return {*numbers, plain_address(text) if "://" in text else folded(text)}
    return {_wording(field)}


def plain_address(address: str) -> str:
    """The same for http and https, with or without www and a final slash."""
    return _SCHEME_AND_HOST.sub(lambda match: match[1].lower(), address.strip(), count=1).rstrip("/")


def _has_same_a(left: Field, right: Field) -> bool:
    return bool(set(map(folded, left.values("a"))) & set(map(folded, right.values("a"))))


def _wording(field: Field) -> tuple[str, ...]:
    if field.is_control:
        return (field.data,)
    return tuple(code + folded(value) for code, value in field.subfields if code not in _TIES + "7")
