"""Validation of pymarc records."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from crosswalk.api.result import Result, findings_frame
from crosswalk.findings import Finding
from crosswalk.language import Language
from crosswalk.records.pymarc_bridge import from_pymarc, to_pymarc
from crosswalk.records.record import Format
from crosswalk.review.validation import Profile, Validator

if TYPE_CHECKING:
    import pymarc


def validate(
    records: "Iterable[pymarc.Record | None]",
    *,
    source_format: Format | None = None,
    profile: Profile | None = None,
    correct: bool = False,
    skip: Iterable[str] = (),
    mappings: str | PathLike[str] | None = None,
    language: Language = "en",
) -> Result:
    """Find the faults of the records, which are never changed in place.

    The result holds the records given or, with `correct`, copies with the certain corrections applied.
    `skip` names finding codes, tags, or both as in `missing-field:801`, to neither report nor correct.
    """
    kept: list[pymarc.Record] = []
    rejected: list[pymarc.Record] = []
    findings: list[Finding] = []
    folder = None if mappings is None else Path(mappings)
    with Validator(profile=profile, correct=correct, skip=skip, user_folder=folder) as validator:
        for position, record in enumerate(records, 1):
            entry = from_pymarc(record, position, source_format)
            validator.check(entry)
            findings += entry.findings
            if record is None:
                continue
            if entry.record is None or entry.rejected:
                rejected.append(record)
            else:
                kept.append(to_pymarc(entry.record, entry.format) if correct else record)
    return Result(kept, rejected, findings_frame(findings, language))
