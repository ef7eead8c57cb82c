"""The two things that a report lists, findings and differences, described alike."""

from collections.abc import Callable
from typing import NamedTuple

from crosswalk import findings
from crosswalk.language import Language, messages, text


class Topic(NamedTuple):
    """Each row has a cause, and each cause a level. `levels` has the most serious first."""

    name: str
    levels: tuple[str, ...]
    level: Callable[[str], str]
    title: Callable[[str, Language], str]
    columns: tuple[str, ...]


FINDINGS = Topic(
    "findings",
    findings.SEVERITIES,
    lambda code: messages("findings")[code]["severity"],
    findings.title,
    findings.COLUMNS,
)
DIFFERENCES = Topic(
    "differences",
    ("removed", "changed", "added"),
    lambda cause: cause.rpartition("-")[2],
    text,
    ("id", "change", "tag", "subfield", "left", "right"),
)


def level_name(level: str, language: Language) -> str:
    return text(f"report-level-{level}", language)


def column_name(column: str, language: Language) -> str:
    return text(f"report-column-{column}", language)
