"""The first pass over the catalogue. It keeps only the records that something incoming may be about."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from crosswalk.findings import Finding
from crosswalk.intake.arrivals import Arrival, place_of
from crosswalk.intake.keys import PPN, Key, Keys, identity_of, keys_in_bytes, listed, unlabelled_ppns
from crosswalk.intake.traits import have_like_titles
from crosswalk.records.record import Entry, Format, Record
from crosswalk.review.display import record_title

# Bounds the memory when a catalogue gives one identifier, or one title, to thousands of records.
_MOST_OF_A_KEY = 20
_MOST_RELATIVES = 5


@dataclass(eq=False)
class Target:
    """A record of the catalogue, or a new one, with its state as the intake goes on.

    `record` is None if it could not be read. `arrivals` were merged into it, each with a change or not.
    """

    entry: Entry
    record: Record | None
    keys: Keys
    arrivals: list[tuple[Arrival, bool]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def __str__(self) -> str:
        return described(self.entry, self.keys if self.record else frozenset())


def described(entry: Entry, keys: Keys) -> str:
    """`serials.mrc:12 (039080676) Art monthly [ISSN 0142-6702]`"""
    title = record_title(entry.record, entry.format) if entry.record else ""
    return " ".join(filter(None, (place_of(entry), title, f"[{listed(keys)}]" if keys else "")))


class Survey:
    """`targets` holds records by their rank in the catalogue, and `relatives` describes them by clue."""

    def __init__(self, arrivals: Sequence[Arrival], catalogue: Iterable[Entry]) -> None:
        self.targets: dict[int, Target] = {}
        self.relatives: dict[Key, list[tuple[str, Keys]]] = defaultdict(list)
        self.taken_numbers: dict[str, str] = {}
        self._by_key: dict[Key, list[Target]] = defaultdict(list)
        self._formats: Counter[Format] = Counter()
        self._numbered_by_ppn = 0
        self._wanted = {key: arrival for arrival in arrivals for key in arrival.keys | arrival.former}
        self._clues = {clue for arrival in arrivals for clue in arrival.identity.clues}
        self._numbers = {arrival.entry.id for arrival in arrivals if arrival.entry.record} - {""}
        for rank, entry in enumerate(catalogue):
            keys = self._keys(entry, entry.record) if entry.record else keys_in_bytes(entry.raw)
            if any(len(self.holders([key])) < _MOST_OF_A_KEY for key in keys if key in self._wanted):
                self.targets[rank] = Target(entry, entry.record, frozenset())
                self.register(self.targets[rank], keys)

    @property
    def format(self) -> Format | None:
        return self._formats.most_common(1)[0][0] if self._formats else None

    @property
    def is_sudoc(self) -> bool:
        """Cataloguing text, or a UNIMARC export in which most records have their PPN for a number."""
        is_export = self.format == "unimarc" and 2 * self._numbered_by_ppn > self._formats.total()
        return self.format == "sudoc" or is_export

    def holders(self, keys: Iterable[Key]) -> list[Target]:
        return list(dict.fromkeys(target for key in sorted(keys) for target in self._by_key.get(key, ())))

    def register(self, target: Target, keys: Keys) -> None:
        """Lets later arrivals find a record by the identifiers that it has gained."""
        for key in keys - target.keys:
            self._by_key[key].append(target)
        target.keys |= keys

    def _keys(self, entry: Entry, record: Record) -> Keys:
        self._formats[entry.format] += 1
        if entry.id in self._numbers:
            self.taken_numbers.setdefault(entry.id, place_of(entry))
        if record.kind(entry.format) != "bibliographic":
            return frozenset()
        keys, clues = identity_of(record, entry.format)
        self._numbered_by_ppn += Key(PPN, entry.id.upper().removeprefix("PPN")) in keys
        for clue in clues & self._clues:
            if len(self.relatives[clue]) < _MOST_RELATIVES:
                self.relatives[clue].append((described(entry, keys), keys))
        return keys.union(
            key for key in unlabelled_ppns(record) if self._bears_out(key, record, entry.format)
        )

    def _bears_out(self, key: Key, record: Record, format: Format) -> bool:
        """A number with no label is taken for the incoming PPN only if the titles agree too."""
        incoming = self._wanted[key].entry if key in self._wanted else None
        return bool(
            incoming
            and incoming.record
            and have_like_titles(record, format, incoming.record, incoming.format)
        )
