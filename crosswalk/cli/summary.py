"""The few lines that end a run. They go to standard error, since records may go to standard output."""

from collections.abc import Iterable
from pathlib import Path

import click

from crosswalk.findings import SEVERITIES, Summary, title
from crosswalk.language import Language, messages, text

_MOST_CAUSES = 12
# These say what `upgrade-210` did, however many other causes there are.
_ALWAYS_SHOWN = ("imprint-upgraded", "imprint-kept")


def print_summary(
    summary: Summary,
    language: Language,
    *,
    set_aside: Iterable[Path] = (),
    has_report: bool = True,
    writes: bool = True,
) -> None:
    counts = {"read": summary.read, "written": summary.written, "rejected": summary.rejected}
    lines = [text("summary-records" if writes else "summary-records-read", language, **counts)]
    lines += [f"  {count:>8}  {text(code, language)}" for code, count in summary.totals.items()]
    lines += _finding_lines(summary, language)
    lines += [text("summary-set-aside", language, path=path) for path in set_aside]
    if summary.codes and not has_report:
        lines.append(text("summary-report-hint", language))
    click.echo("\n".join(lines), err=True)


def _finding_lines(summary: Summary, language: Language) -> list[str]:
    def severity(code: str) -> str:
        return messages("findings")[code]["severity"]

    ranked = sorted(summary.codes, key=lambda code: (SEVERITIES.index(severity(code)), -summary.codes[code]))
    shown = [code for rank, code in enumerate(ranked) if rank < _MOST_CAUSES or code in _ALWAYS_SHOWN]
    names = {name: text(f"summary-{name}", language) for name in SEVERITIES}
    lines = [
        f"  {summary.codes[code]:>8}  {names[severity(code)]:<13} {title(code, language)}" for code in shown
    ]
    if rest := summary.codes.total() - sum(summary.codes[code] for code in shown):
        lines.append(f"  {rest:>8}  {text('summary-other-findings', language)}")
    return lines
