"""The choices that hold for a whole intake."""

from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Literal

from crosswalk.engine.stages import Conversion, Imprint, Unmapped
from crosswalk.records.record import Format

ImprintChoice = Literal["keep", "210"]
PaidLinks = Literal["856", "859"]


@dataclass(frozen=True)
class Settings:
    """What is None is told from the records; `imprint` then follows Abes's decision tree."""

    source: str | None = None
    catalogue_format: Format | None = None
    changed_only: bool = False
    imprint: ImprintChoice | None = None
    paid_links: PaidLinks | None = None
    unmapped: Unmapped = "keep"
    mappings: Path | None = None
    now: datetime = field(default_factory=datetime.now)

    @property
    def today(self) -> str:
        return self.now.strftime("%Y%m%d")

    def conversion(self, target: Format, imprint: Imprint | None) -> Conversion:
        return Conversion(target, imprint, unmapped=self.unmapped, mappings=self.mappings, today=self.today)
