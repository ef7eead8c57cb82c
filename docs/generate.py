"""Write the pages that are made from tables: python docs/generate.py"""

from collections.abc import Iterable
from pathlib import Path

from crosswalk.engine.definitions import DefinedKind, load_definitions
from crosswalk.engine.stages import TABLE_STAGES, Stage
from crosswalk.engine.tables.folders import KINDS
from crosswalk.findings import SEVERITIES
from crosswalk.language import messages
from crosswalk.review.display import FORMAT_NAMES
from crosswalk.review.explanation import Explainer

DOCS = Path(__file__).resolve().parent
_GENERATED = "<!-- Generated from the tables by docs/generate.py. -->"


def pages() -> dict[Path, str]:
    result = {DOCS / "findings.md": _findings()}
    links = []
    for stage in TABLE_STAGES:
        for kind in KINDS:
            name = f"{stage.name}-{kind}.md"
            title = f"{FORMAT_NAMES[stage.source]} to {FORMAT_NAMES[stage.target]}, {kind} records"
            result[DOCS / "reference" / name] = _page(title, _fields(stage, kind))
            links.append(f"- [{title}]({name})")
    advice = [
        "Where each field goes. For its subfields, run `crosswalk mappings explain FORMAT TAG`.",
        "Conditions are written as in [the mapping tables](../tables.md); the first row that fits applies.",
    ]
    result[DOCS / "reference" / "README.md"] = _page("Mapping reference", [*advice, "", *links])
    return result


def _fields(stage: Stage, kind: DefinedKind) -> list[str]:
    explainer = Explainer(stage, kind, None, "en")
    is_copy_usual = "sudoc" in stage
    lines = ["A field that is not listed is copied as it is.", ""] if is_copy_usual else []
    lines += ["| Field | When | Becomes | Note |", "|---|---|---|---|"]
    for tag in sorted(
        load_definitions(stage.source, kind, practice=True), key=lambda tag: (tag != "LDR", tag)
    ):
        rows = [row for row in explainer.field_rows(tag) if row["tag"] not in ("*", "9XX")]
        for index, row in enumerate(rows):
            name = "" if index else f"{tag} {explainer.label(tag)}"
            note = row["note"] + (" (inferred)" if row["basis"] == "inferred" else "")
            lines.append(
                _row(
                    [name, f"`{row['when']}`" if row["when"] else "", explainer.field_outcome(row, tag), note]
                )
            )
    return lines


def _findings() -> str:
    lines = ["The codes in the `code` column of a [report](reports.md), most serious first."]
    for severity in SEVERITIES:
        rows = sorted(
            (code, row["en"]) for code, row in messages("findings").items() if row["severity"] == severity
        )
        lines += ["", f"## {severity}", "", "| Code | Message |", "|---|---|"]
        lines += [_row([f"`{code}`", message.replace("{", "*").replace("}", "*")]) for code, message in rows]
    return _page("Finding codes", lines)


def _page(title: str, lines: Iterable[str]) -> str:
    return "\n".join([_GENERATED, f"# {title}", "", *lines, ""])


def _row(cells: Iterable[str]) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|").replace("<", "&lt;") for cell in cells) + " |"


if __name__ == "__main__":
    for path, content in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(content, "utf-8", newline="\n")
