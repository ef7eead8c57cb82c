"""Run every family of rules over a stream of records."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal, Self

from crosswalk.errors import CrosswalkError
from crosswalk.findings import Summary
from crosswalk.records.record import Entry, Record
from crosswalk.review.validation.code_lists import check_code_lists
from crosswalk.review.validation.duplicates import DuplicateIndex
from crosswalk.review.validation.fixed_positions import check_fixed_positions, check_leader
from crosswalk.review.validation.inspection import Inspection
from crosswalk.review.validation.links import check_links
from crosswalk.review.validation.numbers import check_numbers
from crosswalk.review.validation.rule_tables import check_user_folder
from crosswalk.review.validation.skipping import Skipped
from crosswalk.review.validation.structure import check_structure
from crosswalk.review.validation.sudoc_access import check_sudoc_addresses, check_sudoc_relators
from crosswalk.review.validation.sudoc_imprint import check_sudoc_imprint
from crosswalk.review.validation.sudoc_items import check_sudoc_items
from crosswalk.review.validation.sudoc_wording import check_sudoc_wording

Profile = Literal["sudoc"]
PROFILES: tuple[Profile, ...] = ("sudoc",)

_RULES = (check_structure, check_fixed_positions, check_code_lists, check_numbers, check_links)
_SUDOC_RULES = (
    check_sudoc_wording,
    check_sudoc_imprint,
    check_sudoc_addresses,
    check_sudoc_relators,
    check_sudoc_items,
)


class Validator:
    """Remembers the identifiers of the records it has seen, until its `with` block ends."""

    def __init__(
        self,
        *,
        profile: Profile | None = None,
        correct: bool = False,
        skip: Iterable[str] = (),
        user_folder: Path | None = None,
    ) -> None:
        if profile is not None and profile not in PROFILES:
            raise CrosswalkError(f"unknown profile '{profile}'; the profiles are: {', '.join(PROFILES)}")
        if user_folder is not None:
            check_user_folder(user_folder)
        self.summary = Summary()
        self._profile = profile
        self._correct = correct
        self._skipped = Skipped(skip)
        self._user_folder = user_folder
        self._duplicates = DuplicateIndex()
        self._outside_profile: set[str] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *details: object) -> None:
        self._duplicates.close()

    def check(self, entry: Entry) -> None:
        """Add the record's faults to its findings. With `correct`, the entry gets a corrected copy."""
        # No correction is certain in a record whose format is not.
        is_doubtful = any(finding.code == "format-doubtful" for finding in entry.findings)
        # What the reader could not read is reported whatever is skipped.
        entry.findings[:] = [
            finding
            for finding in entry.findings
            if finding.severity in ("error", "warning")
            or not self._skipped.covers(finding.code, finding.source)
        ]
        if entry.record is not None:
            self._inspect(entry, entry.record, may_correct=not is_doubtful)

    def count(self, entry: Entry) -> None:
        """Add the entry to the summary, once nothing more can be found about it."""
        self.summary.count(entry.findings)
        self.summary.read += entry.record is not None or entry.rejected
        self.summary.rejected += entry.rejected
        if any(finding.severity == "error" for finding in entry.findings):
            self.summary.totals["records-with-errors"] += 1

    def _inspect(self, entry: Entry, record: Record, *, may_correct: bool) -> None:
        kind = record.kind(entry.format)
        sudoc_rules = self._profile == "sudoc" and entry.format != "marc21"
        inspection = Inspection(
            entry, record, sudoc_rules=sudoc_rules, skipped=self._skipped, user_folder=self._user_folder
        )
        if self._profile and not sudoc_rules and entry.file not in self._outside_profile:
            self._outside_profile.add(entry.file)
            inspection.report("profile-not-applied", "LDR", self._profile)
        if kind == "holdings":
            inspection.report("holdings-not-validated", "LDR/06", record.leader[6])
            check_links(inspection)
        elif not check_leader(inspection):
            check_links(inspection)
        else:
            for rule in _RULES + (_SUDOC_RULES if sudoc_rules and kind == "bibliographic" else ()):
                rule(inspection)
            self._duplicates.check(inspection, entry)
        if not (inspection.corrections and may_correct):
            return
        self.summary.totals["records-corrected" if self._correct else "records-correctable"] += 1
        if self._correct:
            entry.record = inspection.corrected()
            for before, after in inspection.corrections:
                code = "field-corrected" if after else "field-removed"
                entry.note(code, before.tag, value=before.display(), detail=after.display() if after else "")
