"""A comparison as coloured lines. The signs say the same without colour."""

from collections.abc import Iterator

from click import echo, style

from crosswalk.findings import Finding, title
from crosswalk.language import Language, messages, text
from crosswalk.review.diff.compare import Difference
from crosswalk.review.diff.highlight import Runs, changed_words
from crosswalk.review.diff.job import OUTCOMES, Diff, Pair, casts_doubt
from crosswalk.review.diff.remarks import remarks
from crosswalk.review.display import record_title, shortened, visible, visible_pair

_SIGNS = {"removed": "-", "added": "+", "changed": "~"}
_COLOURS = {"removed": "red", "added": "green", "changed": "yellow"}
_FINDINGS_PRINTED = 10
_MESSAGE_LENGTH = 300


class Printer:
    """Differences go to standard output; findings and totals to standard error."""

    def __init__(self, language: Language, limit: int | None, color: bool | None) -> None:
        self._language, self._limit, self._color = language, limit, color
        self._differing = 0
        self._after_list = False
        self._findings: list[Finding] = []

    def will_print(self, pair: Pair) -> bool:
        return bool(pair.differences) and (self._limit is None or self._differing < self._limit)

    def add(self, pair: Pair) -> None:
        self._keep(pair.findings)
        if self.will_print(pair):
            is_block = pair.outcome == "diff-different"
            gap = "\n" if self._differing and (is_block or not self._after_list) else ""
            echo(gap + "\n".join(_pair_lines(pair, self._language)), color=self._color)
            self._after_list = not is_block
        self._differing += bool(pair.differences)

    def print_summary(self, diff: Diff) -> None:
        self._keep(diff.notices)
        language, totals = self._language, diff.summary.totals
        lines = [""] if self._differing and self._limit != 0 else []
        if self._limit and self._differing > self._limit:
            lines += [text("diff-more-records", language, count=self._differing - self._limit), ""]
        for finding in self._findings:
            origin = text("report-origin", language, file=finding.file, position=finding.record)
            message = shortened(finding.message(language), _MESSAGE_LENGTH)
            lines.append(style(visible(f"{origin if finding.record else finding.file}: {message}"), "yellow"))
        if not diff.found_differences:
            lines.append(style(text("report-verdict-no-differences", language), "green", bold=True))
        lines += [
            f"{totals[outcome]:>8}  {text(outcome, language)}" for outcome in OUTCOMES if totals[outcome]
        ]
        if notable := [
            (code, count) for code, count in diff.summary.codes.most_common() if _is_notable(code)
        ]:
            lines.append(text("diff-findings", language))
            lines += [f"{count:>8}  {title(code, language)}" for code, count in notable]
        echo("\n".join([*lines, " ".join(remarks(diff, language))]), err=True, color=self._color)

    def _keep(self, findings: list[Finding]) -> None:
        if len(self._findings) < _FINDINGS_PRINTED:
            self._findings += filter(casts_doubt, findings)


def _is_notable(code: str) -> bool:
    return messages("findings")[code]["severity"] != "info"


def _pair_lines(pair: Pair, language: Language) -> Iterator[str]:
    entry = pair.entry
    if entry.record is None:
        return
    name = visible(pair.id)
    if pair.left and pair.right and pair.right.id not in ("", pair.id):
        name += f" / {visible(pair.right.id)}"
    heading = f"{style(name, bold=True)}  {record_title(entry.record, entry.format)}".rstrip()
    if pair.outcome != "diff-different":
        change = pair.differences[0].change
        yield f"{style(f'{_SIGNS[change]} {text(pair.outcome, language)}', _COLOURS[change])}  {heading}"
        return
    yield heading
    for difference in pair.differences:
        yield from _difference_lines(difference, pair.label(difference, language))


def _difference_lines(difference: Difference, label: str) -> Iterator[str]:
    change = difference.change
    place = style(f"{_SIGNS[change]} {visible(difference.place)}", _COLOURS[change], bold=True)
    heading = f"  {place} {style(label, 'cyan')}" if label else f"  {place}"
    left, right = visible_pair(difference.left, difference.right)
    if difference.scope in ("position", "indicator"):
        yield f"{heading}  {style(left or '∅', 'red')} → {style(right or '∅', 'green')}"
        return
    yield heading
    left_runs, right_runs = changed_words(left, right) if change == "changed" else ([left], [right])
    if change != "added":
        yield _value_line("removed", left_runs)
    if change != "removed":
        yield _value_line("added", right_runs)


def _value_line(change: str, pieces: Runs) -> str:
    colour = _COLOURS[change]
    value = "".join(style(piece, colour, reverse=bool(index % 2)) for index, piece in enumerate(pieces))
    return f"      {style(_SIGNS[change], colour)} {value}"
