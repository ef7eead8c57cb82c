"""A bounded choice of records that shows every cause."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from crosswalk.findings import Finding
from crosswalk.records.record import Entry
from crosswalk.review.diff.compare import Difference

# A run no longer than this is shown whole.
FIRST_RECORDS = 100
PER_CAUSE = 25
# Beyond PER_CAUSE, a cause takes in a record for each place that it has not shown yet, up to this number.
PLACES_PER_CAUSE = 150
# Once the records kept hold this many characters, only causes with fewer than PER_CAUSE_AT_LEAST take more.
CHARACTER_BUDGET = 2_500_000
PER_CAUSE_AT_LEAST = 2

_NO_CAUSE = (("", ""),)


class Shown(NamedTuple):
    """A record on the page. `differences` is None unless the job was to compare."""

    left: Entry | None
    right: Entry | None
    findings: Sequence[Finding]
    differences: Sequence[Difference] | None = None


class Sampler:
    def __init__(self) -> None:
        self.kept: list[Shown] = []
        self.offered = 0
        self._per_cause: Counter[str] = Counter()
        self._places: defaultdict[str, set[str]] = defaultdict(set)
        self._characters = 0

    def offer(self, shown: Shown) -> bool:
        """Whether the record is kept."""
        self.offered += 1
        places = {(finding.code, finding.source) for finding in shown.findings}
        if shown.differences:
            places.update((difference.cause, difference.place) for difference in shown.differences)
        if not self._wants(places or _NO_CAUSE):
            return False
        self.kept.append(shown)
        for cause, place in places or _NO_CAUSE:
            self._places[cause].add(place)
        self._per_cause.update({cause for cause, _ in places or _NO_CAUSE})
        records = (side.record for side in (shown.left, shown.right) if side and side.record)
        self._characters += sum(len(field.data) for record in records for field in record.fields)
        self._characters += sum(len(finding.value) for finding in shown.findings)
        return True

    def _wants(self, places: Collection[tuple[str, str]]) -> bool:
        counts, shown = self._per_cause, self._places
        if self._characters > CHARACTER_BUDGET:
            return any(counts[cause] < PER_CAUSE_AT_LEAST for cause, _ in places)
        return self.offered <= FIRST_RECORDS or any(
            counts[cause] < PER_CAUSE or (place not in shown[cause] and len(shown[cause]) < PLACES_PER_CAUSE)
            for cause, place in places
        )
