"""The HTML report: one file, which asks for nothing from the network."""

import base64
import hashlib
import json
from functools import partial
from itertools import takewhile
from pathlib import Path, PurePath
from typing import NamedTuple

import jinja2
import pandas as pd

from crosswalk.findings import Finding
from crosswalk.language import Language, messages, text
from crosswalk.review.display import shortened, visible, visible_pair
from crosswalk.review.reports.overview import Overview
from crosswalk.review.reports.record_view import RecordViewer, record_key
from crosswalk.review.reports.samples import Shown
from crosswalk.review.reports.tally import Tally, field_of
from crosswalk.review.reports.topics import FINDINGS, level_name

_TEMPLATES = Path(__file__).with_name("templates")
_CHART_BARS = 10
_EXCERPT = 120
_SCRIPT_WORDS = "report-script-"


class Bar(NamedTuple):
    """Each part is a level with its count."""

    tag: str
    total: int
    parts: list[tuple[str, int]]


def render_page(overview: Overview, kept: list[Shown]) -> str:
    language = overview.language
    levels = [level for tally in overview.tallies for level in tally.topic.levels]
    sections = [(tally.topic, causes) for tally in overview.tallies if (causes := tally.causes())]
    viewer = RecordViewer(language, overview.options)
    order = [*levels, "clean"]
    records = sorted(map(viewer.view, kept), key=lambda record: order.index(record["level"]))
    words = {
        code.removeprefix(_SCRIPT_WORDS): row[language]
        for code, row in messages("text").items()
        if code.startswith(_SCRIPT_WORDS)
    }
    data = {
        "records": records,
        "phrases": list(viewer.phrases),
        "words": words,
        "levels": {level: level_name(level, language) for level in order},
        "titles": {
            cause.code: topic.title(cause.code, language) for topic, causes in sections for cause in causes
        },
        "sides": [_file_name(side) for side in overview.sides] or [words["before"], words["after"]],
        "isComparison": overview.is_comparison,
        "isSample": len(records) < sum(outcome.number for outcome in overview.outcomes()),
    }
    script = "\n".join(_read(name) for name in ("record.js", "page.js"))
    return (
        _environment(language)
        .get_template("page.html")
        .render(
            overview=overview,
            sections=sections,
            charts=_charts(overview.tallies[0]),
            fields=sorted({tag for tally in overview.tallies for tag in tally.by_field().index}),
            shown={key for record in records for key in record["keys"]},
            kept=len(records),
            # No "<" is left in it, so record text cannot end the element that holds the data.
            data=json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c"),
            style="\n".join(_read(name) for name in ("page.css", "record.css")),
            script=script,
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )


def _read(name: str) -> str:
    return (_TEMPLATES / name).read_text("utf-8")


def _environment(language: Language) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        language=language,
        say=lambda code, **values: text(f"report-{code}", language, **values),
        record_key=record_key,
        excerpts=_excerpts,
        is_told_by_value=_is_told_by_value,
    )
    environment.filters.update(
        number=lambda number: f"{number:,}".replace(",", "\u202f" if language == "fr" else ","),
        level_name=partial(level_name, language=language),
        record_text=lambda value, length=200: shortened(visible(value), length),
        file_name=_file_name,
        field_of=field_of,
    )
    return environment


def _file_name(path: str) -> str:
    return visible(PurePath(path).name or path)


def _is_told_by_value(finding: Finding) -> bool:
    """Whether the message would add nothing to the value, the place and the cause that the page shows."""
    return bool(finding.value.strip()) and finding.message() == finding._replace(detail="").message()


def _excerpts(left: str, right: str) -> list[str]:
    """Two long texts are cut so as to show where they begin to differ."""
    texts = visible_pair(left, right)
    alike = sum(1 for _ in takewhile(bool, map(str.__eq__, *texts)))
    start = max(alike - _EXCERPT // 3, 0) if max(map(len, texts)) > _EXCERPT else 0
    return [shortened("…" * bool(start) + side[start:], _EXCERPT) for side in texts]


def _charts(tally: Tally) -> list[list[Bar]]:
    """Information can dwarf the findings that matter, so those get a chart of their own, shown first."""
    table = tally.by_field()
    tables = [table]
    if tally.topic is FINDINGS and table["info"].any():
        tables.insert(0, table.drop(columns="info"))
    return [bars for bars in map(_bars, tables) if bars]


def _bars(table: pd.DataFrame) -> list[Bar]:
    totals = table.sum(axis=1)
    return [
        Bar(str(tag), total, [(str(level), count) for level, count in table.loc[str(tag)].items() if count])
        for tag, total in totals[totals > 0].nlargest(_CHART_BARS).items()
    ]
