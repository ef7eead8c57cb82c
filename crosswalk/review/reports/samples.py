"""A bounded choice of records that shows every cause."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from crosswalk.findings import Finding
from crosswalk.records.record import Entry
from crosswalk.review.diff.compare import Difference

# A run no longer than this is shown whole.
SHORT_RUN = 300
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

    def characters(self) -> int:
        records = (side.record for side in (self.left, self.right) if side and side.record)
        in_fields = sum(len(field.data) for record in records for field in record.fields)
        return in_fields + sum(len(finding.value) for finding in self.findings)


class Sampler:
    def __init__(self) -> None:
        self._sample: list[Shown] = []
        self._whole_run: list[Shown] = []
        self._offered = 0
        self._per_cause: Counter[str] = Counter()
        self._places: defaultdict[str, set[str]] = defaultdict(set)
        self._sample_characters = self._run_characters = 0

    @property
    def kept(self) -> list[Shown]:
        return self._whole_run or self._sample

    def offer(self, shown: Shown) -> bool:
        """Whether the record belongs to the sample."""
        self._offered += 1
        if self._whole_run or self._offered == 1:
            self._whole_run.append(shown)
            self._run_characters += shown.characters()
            if self._offered > SHORT_RUN or self._run_characters > CHARACTER_BUDGET:
                self._whole_run.clear()
        places = {(finding.code, finding.source) for finding in shown.findings}
        if shown.differences:
            places.update((difference.cause, difference.place) for difference in shown.differences)
        if not self._wants(places or _NO_CAUSE):
            return False
        self._sample.append(shown)
        for cause, place in places or _NO_CAUSE:
            self._places[cause].add(place)
        self._per_cause.update({cause for cause, _ in places or _NO_CAUSE})
        self._sample_characters += shown.characters()
        return True

    def _wants(self, places: Collection[tuple[str, str]]) -> bool:
        counts, shown = self._per_cause, self._places
        if self._sample_characters > CHARACTER_BUDGET:
            return any(counts[cause] < PER_CAUSE_AT_LEAST for cause, _ in places)
        return any(
            counts[cause] < PER_CAUSE or (place not in shown[cause] and len(shown[cause]) < PLACES_PER_CAUSE)
            for cause, place in places
        )
