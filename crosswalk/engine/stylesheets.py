"""The stylesheet modules of a stage, and the names that they offer to the tables."""

import re
from functools import cache
from pathlib import Path

from crosswalk.engine.stages import Stage
from crosswalk.resources import XSLT

_NAMED_FUNCTION = re.compile(r'<xsl:function name="(rule|value|test):([\w-]+)"')
_CODE_LIST = re.compile(r"\$codes\('([\w-]+:[\w-]+>[\w-]+)'\)")
_WORD_PATTERN = re.compile(r"\$pattern-of-([\w-]+)")
_NAMESPACES = {
    "xsl": "http://www.w3.org/1999/XSL/Transform",
    "xs": "http://www.w3.org/2001/XMLSchema",
    "map": "http://www.w3.org/2005/xpath-functions/map",
    "cw": "urn:crosswalk",
    **{family: f"urn:crosswalk:{family}" for family in ("rule", "value", "test")},
}


def modules(stage: Stage) -> list[Path]:
    folders = ["common"] if stage.imprint else ["common", "mapping"]
    if not stage.imprint:
        # Rules that serve both directions between two formats.
        folders.append("sudoc-shared" if "sudoc" in stage else "marc-shared")
    return [path for folder in (*folders, stage.name) for path in sorted((XSLT / folder).glob("*.xsl"))]


def main_module(stage: Stage, generated: str) -> str:
    """What is generated comes first, since a static variable must stand before its use."""
    includes = "".join(f'<xsl:include href="{path.as_uri()}"/>' for path in modules(stage))
    namespaces = "".join(f' xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    return f'<xsl:stylesheet version="3.0"{namespaces}>{generated}{includes}</xsl:stylesheet>'


def named_functions(stage: Stage) -> dict[str, list[str]]:
    """What a row may name: `rule` for a field, `value` for a subfield, `test` in a condition."""
    names: dict[str, list[str]] = {"rule": [], "value": [], "test": []}
    for family, name in _NAMED_FUNCTION.findall(_text(stage)):
        names[family].append(name)
    return names


def code_lists(stage: Stage) -> list[str]:
    return _CODE_LIST.findall(_text(stage))


def word_patterns(stage: Stage) -> list[str]:
    return sorted(set(_WORD_PATTERN.findall(_text(stage))))


@cache
def _text(stage: Stage) -> str:
    return "".join(path.read_text("utf-8") for path in modules(stage)).replace("&gt;", ">")
