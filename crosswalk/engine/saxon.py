"""Saxon, started once a process."""

import json
import sys
import threading
from functools import cache, lru_cache
from typing import Any

from crosswalk.errors import CrosswalkError

# saxonche 13 reserves this much address space, and aborts the process if it cannot.
_ADDRESS_SPACE = 32 * 2**30


class StylesheetError(Exception):
    """Saxon gave up on a whole batch."""


class Transformer:
    """A compiled stylesheet with its parameters."""

    def __init__(self, stylesheet: str, parameters: dict[str, object]) -> None:
        self._executable = _compile(stylesheet).clone()
        # The executable remembers its input, so threads take turns.
        self._in_use = threading.Lock()
        # Saxon does not own these values: they must outlive the executable.
        self._parameters = {name: _as_xdm(value) for name, value in parameters.items()}
        for name, value in self._parameters.items():
            self._executable.set_parameter(name, value)

    def run(self, xml: str) -> str:
        from saxonche import PySaxonApiError

        try:
            with self._in_use:
                document = _processor().parse_xml(xml_text=xml, encoding="utf-8")
                self._executable.set_initial_match_selection(xdm_value=document)
                result: str = self._executable.apply_templates_returning_string(encoding="utf-8")
        except PySaxonApiError as error:
            raise StylesheetError(" ".join(str(error).split())) from error
        return result


@cache
def pattern_fault(pattern: str) -> str:
    """Why this is not an XPath regular expression, or '' if it is one."""
    from saxonche import PySaxonApiError

    xpath = _processor().new_xpath_processor()
    quoted = pattern.replace("'", "''")
    try:
        xpath.evaluate(f"matches('', '{quoted}')", encoding="utf-8")
    except PySaxonApiError as error:
        return " ".join(str(error).split())
    return ""


def _as_xdm(value: object) -> Any:
    # The processor's own parse_json leaves tabs and backslashes escaped.
    xpath = _processor().new_xpath_processor()
    text = _processor().make_string_value(json.dumps(value), encoding="utf-8")
    xpath.set_context(xdm_item=text)
    return xpath.evaluate_single("parse-json(.)")


@lru_cache(maxsize=16)
def _compile(stylesheet: str) -> Any:
    return (
        _processor().new_xslt30_processor().compile_stylesheet(stylesheet_text=stylesheet, encoding="utf-8")
    )


@cache
def _processor() -> Any:
    check_address_space()
    from saxonche import PySaxonProcessor

    return PySaxonProcessor(license=False)


def check_address_space() -> None:
    if sys.platform == "win32":
        return
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit == resource.RLIM_INFINITY or limit > _ADDRESS_SPACE + 2**31:
        return
    from importlib.metadata import version

    if int(version("saxonche").partition(".")[0]) >= 13:
        raise CrosswalkError(
            f"saxonche 13 cannot start under an address-space limit (ulimit -v) of {limit / 2**30:.0f} GiB; "
            'lift the limit, or run: pip install "saxonche<13"'
        )
