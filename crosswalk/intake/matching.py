"""Decide which record of the catalogue each arrival of one source is about, or why that cannot be said."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from crosswalk.intake.arrivals import Arrival
from crosswalk.intake.keys import ISSN, Key, conflicts, listed, schemes
from crosswalk.intake.survey import Survey, Target, described
from crosswalk.intake.traits import coded, have_like_titles, is_continuing
from crosswalk.records.record import Format

_MOST_SHOWN = 10


class Verdict(NamedTuple):
    """A finding on an arrival that is neither merged nor added."""

    code: str
    value: str = ""
    detail: str = ""


# None: the catalogue has no such record.
Decision = Target | Verdict | None


def decide(arrivals: Sequence[Arrival], survey: Survey, format: Format) -> dict[Arrival, Decision]:
    decisions: dict[Arrival, Decision] = {}
    by_key: dict[Key, list[Arrival]] = defaultdict(list)
    # The latest version of a record comes first, and stands for the others.
    for arrival in sorted(arrivals, key=_version)[::-1]:
        twins = (other for key in sorted(arrival.keys) for other in by_key[key])
        if twin := next((other for other in twins if not conflicts(arrival.keys, other.keys)), None):
            is_same = arrival.entry.record == twin.entry.record
            decisions[arrival] = Verdict(
                "intake-repeated" if is_same else "intake-held-superseded", twin.place
            )
            continue
        decisions[arrival] = _unfit(arrival) or _match(arrival, survey, format)
        for key in arrival.keys:
            by_key[key].append(arrival)
    claims: dict[Target, list[Arrival]] = defaultdict(list)
    for arrival, decision in decisions.items():
        if isinstance(decision, Target) and not arrival.links:
            claims[decision].append(arrival)
    for arrival, decision in decisions.items():
        sharing = [other for key in sorted(arrival.keys) for other in by_key[key][: _MOST_SHOWN + 1]]
        if decision is None and (others := _others(arrival, sharing)):
            decisions[arrival] = Verdict("intake-held-incoming-conflict", others)
        elif isinstance(decision, Target) and (others := _others(arrival, claims[decision])):
            decisions[arrival] = Verdict("intake-held-rivals", others, str(decision))
    return {arrival: decisions[arrival] for arrival in arrivals}


def _version(arrival: Arrival) -> str:
    stamp = coded(arrival.entry.record, "005")[:14] if arrival.entry.record else ""
    return stamp if stamp.isdecimal() else ""


def _unfit(arrival: Arrival) -> Verdict | None:
    record = arrival.entry.record
    if arrival.links:
        address = arrival.links[0].address
        if not address:
            return Verdict("intake-row-without-address", arrival.title or arrival.entry.id)
        if not arrival.keys:
            return Verdict("intake-row-without-identifier", address, arrival.entry.id)
    elif not arrival.keys:
        return Verdict("intake-held-no-identifier")
    return (
        Verdict("intake-held-deleted", listed(arrival.keys)) if record and record.leader[5] == "d" else None
    )


def _match(arrival: Arrival, survey: Survey, format: Format) -> Decision:
    holders = survey.holders(arrival.keys)
    candidates = [target for target in holders if not _is_part_of_series(arrival, target)]
    if not candidates:
        if holders:
            return Verdict("intake-held-other-level", _shown(holders), listed(arrival.keys))
        if former := survey.holders(arrival.former):
            return Verdict("intake-held-former-identifier", _shown(former), listed(arrival.former))
        return None
    if len(candidates) > 1:
        return Verdict("intake-held-candidates", _shown(candidates), listed(arrival.keys))
    [target] = candidates
    if target.record is None or target.entry.format != format:
        return Verdict("intake-held-unreadable", str(target), listed(arrival.keys & target.keys))
    if conflicts(arrival.keys, target.keys):
        return Verdict("intake-held-conflict", str(target), listed(arrival.keys))
    return target


def _is_part_of_series(arrival: Arrival, target: Target) -> bool:
    """Books and articles carry the ISSN of what they appear in, so for them the titles must agree too."""
    incoming, own = arrival.entry, target.record
    if own is None or schemes(arrival.keys & target.keys) != {ISSN}:
        return False
    if incoming.record is None:
        return not is_continuing(own, target.entry.format)
    if is_continuing(own, target.entry.format) and is_continuing(incoming.record, incoming.format):
        return False
    return not have_like_titles(own, target.entry.format, incoming.record, incoming.format)


def _others(arrival: Arrival, group: list[Arrival]) -> str:
    others = [other for other in dict.fromkeys(group) if other is not arrival][: _MOST_SHOWN + 1]
    return _shown(described(other.entry, other.keys) for other in others)


def _shown(items: Iterable[object]) -> str:
    texts = list(map(str, items))
    return " | ".join(texts[:_MOST_SHOWN] + ["…"] * (len(texts) > _MOST_SHOWN))
