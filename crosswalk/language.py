"""The wording of findings, reports and summaries, in English and French.

`messages/findings-*.csv` declare each finding code with its severity; `messages/text-*.csv` hold the rest.
"""

import locale
import os
from functools import cache
from typing import Literal

from crosswalk.resources import PACKAGE
from crosswalk.tables import Row, read_table

Language = Literal["en", "fr"]
LANGUAGES: tuple[Language, ...] = ("en", "fr")


def system_language() -> Language:
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    # Windows sets none of these, and names its locale like "French_France".
    name = next(filter(None, settings), None) or locale.setlocale(locale.LC_CTYPE)
    return "fr" if name.lower().startswith("fr") else "en"


@cache
def messages(kind: Literal["findings", "text"]) -> dict[str, Row]:
    paths = sorted((PACKAGE / "messages").glob(f"{kind}-*.csv"))
    return {row["code"]: row for path in paths for row in read_table(path, ("code", *LANGUAGES))}


def text(code: str, language: Language, /, **values: object) -> str:
    return messages("text")[code][language].format(**values)
