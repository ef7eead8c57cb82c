"""A conversion and the stages that it passes through. UNIMARC stands in the middle."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

from crosswalk.records.record import Format

Imprint = Literal["keep", "214", "210"]
Policy = Literal["sudoc", "all"]
Unmapped = Literal["keep", "drop"]


class Stage(NamedTuple):
    """One run of one stylesheet. A stage from a format to itself changes the publication statements."""

    source: Format
    target: Format
    imprint: str = ""

    @property
    def name(self) -> str:
        return "imprint" if self.imprint else f"{self.source}-to-{self.target}"


TABLE_STAGES = (
    Stage("unimarc", "marc21"),
    Stage("marc21", "unimarc"),
    Stage("unimarc", "sudoc"),
    Stage("sudoc", "unimarc"),
)


@dataclass(frozen=True)
class Conversion:
    """What to make of records. With no `target` each keeps its format, as in `upgrade-210`."""

    target: Format | None
    imprint: Imprint | None = None
    policy: Policy = "all"
    unmapped: Unmapped = "keep"
    punctuation: bool = True
    serial_relators: bool = False
    mappings: Path | None = None
    # Fixed once, so that a run over midnight, or on several machines, dates all its records alike.
    today: str = field(default_factory=lambda: date.today().strftime("%Y%m%d"))

    def route(self, source: Format) -> list[Stage]:
        target = self.target or source
        change = {"214": f"214-{self.policy}", "210": "210"}.get(self.imprint or "", "")
        if source == target:
            return [Stage(source, source, change)] if change else []
        if self.imprint is None and target == "sudoc":
            change = "214-new"
        return [
            *([Stage(source, "unimarc")] if source != "unimarc" else []),
            *([Stage("unimarc", "unimarc", change)] if change else []),
            *([Stage("unimarc", target)] if target != "unimarc" else []),
        ]

    def options(self, stage: Stage, kind: str) -> dict[str, str | bool]:
        """The `$options` of the stylesheets."""
        return {
            "source": stage.source,
            "target": stage.target,
            "kind": kind,
            "imprint": stage.imprint,
            "unmapped": self.unmapped,
            "punctuation": self.punctuation,
            "serial-relators": self.serial_relators,
            "today": self.today,
        }
