"""The link fields that an intake makes: to a record elsewhere (033), and to the resource (856, 859)."""

import re
from collections.abc import Iterable
from string import ascii_lowercase, digits

from crosswalk.intake.fields import plain_address
from crosswalk.intake.keys import BNF, Keys
from crosswalk.intake.link_tables import Link
from crosswalk.language import Language, messages, text
from crosswalk.records.identifiers import is_valid
from crosswalk.records.record import Field, Format, Record

_BNF_CATALOGUE = "https://catalogue.bnf.fr/ark:/12148/"
_GALLICA = re.compile(r"https?://gallica\.bnf\.fr/\S+", re.IGNORECASE)
# The reproduction note and the link to a reproduction. Other links lead to other titles.
_REPRODUCTION_TAGS = ("325", "456")
_MOVING_WALL = re.compile(r"([PR])(\d+)([DMY])")


def record_link(address: str, source: str, today: str) -> Field:
    return Field.of("033", "  ", [("a", address), ("2", source), ("d", today)])


def bnf_links(record: Record, format: Format, keys: Keys, today: str) -> list[Field]:
    """The record's ARK, which its FRBNF number gives too, and the Gallica links that stand outside 856."""
    own = [key.number for key in keys if key.scheme == BNF]
    own = [number for number in own if number in record.identifier(format)] or sorted(own)
    arks = (f"{_BNF_CATALOGUE}cb{number}{check}" for number in own for check in digits + ascii_lowercase)
    fields = [record_link(ark, "BNF", today) for ark in arks if is_valid("ark", ark)][:1]
    notes = record.tagged(*_REPRODUCTION_TAGS) if format != "marc21" else []
    addresses = [address for note in notes for address in note.values("u") if _GALLICA.fullmatch(address)]
    return fields + [Field.of("856", "4 ", [("u", address)]) for address in addresses]


def access_links(links: Iterable[Link], paid_tag: str, language: Language) -> list[Field]:
    """One field for each address, with a note for each kind of access. Unless said free, it is paid."""
    groups: dict[tuple[str, str], list[Link]] = {}
    for link in links:
        groups.setdefault(("856" if link.is_free else paid_tag, plain_address(link.address)), []).append(link)
    fields = []
    for (tag, _), group in groups.items():
        address = group[0].address
        notes = dict.fromkeys(filter(None, (_note(link, language) for link in group)))
        method = "1" if address.lower().startswith("ftp") else "4"
        fields.append(Field.of(tag, method + " ", [("u", address), *(("z", note) for note in notes)]))
    return fields


def _note(link: Link, language: Language) -> str:
    """`Open access. Full text, 2016-, except the last 12 months`"""
    access = {True: "intake-note-free", False: "intake-note-paid", None: ""}[link.is_free]
    depth = f"intake-note-{link.depth}"
    parts = [text(depth, language) if depth in messages("text") else "", link.coverage]
    for kind, count, unit in _MOVING_WALL.findall(link.embargo):
        period = text(f"intake-note-{unit.lower()}{'' if int(count) == 1 else 's'}", language, count=count)
        parts.append(text(f"intake-note-wall-{kind.lower()}", language, period=period))
    return ". ".join(filter(None, (access and text(access, language), ", ".join(filter(None, parts)))))
