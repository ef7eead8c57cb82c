"""The findings that a library does not want, such as those about a local habit."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from crosswalk.errors import CrosswalkError
from crosswalk.language import messages

_TAG = re.compile("[0-9A-Z]{3,4}|e[0-9X]{2}|[0-9][0-9x]x")


class Skipped:
    """Each item is a finding code, a tag such as 801 or 6XX, or `code:tag`; commas separate several."""

    def __init__(self, items: Iterable[str]) -> None:
        names = [
            name.strip()
            for item in ([items] if isinstance(items, str) else items)
            for name in item.split(",")
        ]
        self._rules = [_parse(name) for name in names if name]

    def covers(self, code: str, place: str) -> bool:
        return any(skipped in ("", code) and place.startswith(stem) for skipped, stem in self._rules)


def _parse(name: str) -> tuple[str, str]:
    code, _, tag = ("", "", name) if _TAG.fullmatch(name) else name.partition(":")
    if (code and code not in messages("findings")) or (tag and not _TAG.fullmatch(tag)) or not (code or tag):
        nearest = get_close_matches(code, messages("findings"), n=1)
        hint = f"; did you mean {nearest[0]}?" if nearest and nearest[0] != code else ""
        raise CrosswalkError(f"cannot skip '{name}': it is not a finding code, a tag or code:tag{hint}")
    return code, tag.rstrip("Xx")
