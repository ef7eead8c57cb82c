"""What the jobs of the API return."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from crosswalk.findings import COLUMNS, Finding
from crosswalk.language import Language

if TYPE_CHECKING:
    import pymarc
    from pandas import DataFrame


@dataclass(frozen=True)
class Result:
    """Each record given is in `records` or, unchanged, in `rejected`. `findings` has the report's columns."""

    records: "list[pymarc.Record]"
    rejected: "list[pymarc.Record]"
    findings: "DataFrame"


def findings_frame(findings: Iterable[Finding], language: Language = "en") -> "DataFrame":
    from pandas import DataFrame

    return DataFrame([finding.row(language) for finding in findings], columns=list(COLUMNS))
