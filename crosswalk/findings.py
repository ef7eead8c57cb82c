"""The one type in which readers, stylesheets, the validator and intake say what happened."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from crosswalk.language import Language, messages

# Most serious first. error: a record is rejected or breaks a rule. warning: data is lost or damaged.
# review: the result is inferred or doubtful. info: something changed and nothing was lost.
SEVERITIES = ("error", "warning", "review", "info")
COLUMNS = ("file", "record", "id", "severity", "code", "source", "target", "value", "message")


class Finding(NamedTuple):
    """`source` and `target` are places such as `856$y`. `detail` is data for the message, not prose."""

    file: str
    record: int
    id: str
    code: str
    source: str = ""
    target: str = ""
    value: str = ""
    detail: str = ""

    @property
    def severity(self) -> str:
        return messages("findings")[self.code]["severity"]

    def message(self, language: Language = "en") -> str:
        template = messages("findings")[self.code][language]
        return template.format(source=self.source, target=self.target, value=self.value, detail=self.detail)

    def row(self, language: Language = "en") -> tuple[str | int, ...]:
        """The cells under COLUMNS."""
        place = (self.file, self.record, self.id)
        return (
            *place,
            self.severity,
            self.code,
            self.source,
            self.target,
            self.value,
            self.message(language),
        )


def title(code: str, language: Language) -> str:
    """A finding code in a few words, to head a group or a count."""
    return messages("findings")[code][f"title_{language}"]


@dataclass(slots=True)
class Summary:
    """The totals of a run. For a job that writes every record, read = written + rejected."""

    read: int = 0
    written: int = 0
    rejected: int = 0
    codes: Counter[str] = field(default_factory=Counter)
    # Further totals of a job, such as records updated, under their code in `messages/text-*.csv`.
    totals: Counter[str] = field(default_factory=Counter)

    def count(self, findings: Iterable[Finding]) -> None:
        self.codes.update(finding.code for finding in findings)

    def by_severity(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for code, count in self.codes.items():
            counts[messages("findings")[code]["severity"]] += count
        return counts
