"""XSLT written from the tables, for what is too slow to look up record by record.

Saxon compiles a regular expression again at each use unless the stylesheet spells it out, and a condition
written as XPath runs several times faster than one read from a map.
"""

import re
from html import escape

from crosswalk.engine.tables.lookups import Lookups

_CONDITION_PARAMETERS = {"field": "element()", "subfields": "xs:string*", "index": "xs:integer"}
_STEP_PARAMETERS = {"value": "xs:string", "field": "element()"}
_SPECIAL_IN_PATTERN = re.compile(r"[.\\?*+|^$()\[\]{}]")


class Generated:
    """Collects declarations. The same function asked for twice is declared once."""

    def __init__(self) -> None:
        self._declarations: list[str] = []
        self._names: dict[tuple[str, ...], str] = {}
        self._indexes: dict[str, dict[str, str]] = {"conditions": {}, "steps": {}}

    def function(self, prefix: str, parameters: dict[str, str], result: str, body: str) -> str:
        """The name, such as `cw:when-12`, of a function with this XPath body."""
        key = (prefix, result, body, *parameters)
        if key not in self._names:
            name = self._names[key] = f"{prefix}-{len(self._names)}"
            signature = "".join(
                f'<xsl:param name="{item}" as="{kind}"/>' for item, kind in parameters.items()
            )
            self._declarations.append(
                f'  <xsl:function name="{name}" as="{result}">{signature}'
                f'<xsl:sequence select="{_attribute(body)}"/></xsl:function>'
            )
        return self._names[key]

    def variable(self, name: str, body: str, *, static: bool = False) -> None:
        flag = ' static="yes"' if static else ""
        self._declarations.append(f'  <xsl:variable name="{name}"{flag} select="{_attribute(body)}"/>')

    def condition(self, expression: str) -> str:
        """Its key in `$all-conditions`."""
        name = self.function("cw:when", _CONDITION_PARAMETERS, "xs:boolean", expression)
        return self._key("conditions", f"{name}#3")

    def steps(self, expression: str) -> str:
        """Their key in `$all-steps`."""
        name = self.function("cw:steps", _STEP_PARAMETERS, "xs:string*", expression)
        return self._key("steps", f"{name}#2")

    def word_pattern(self, name: str, lookups: Lookups) -> None:
        """Declares `$pattern-of-NAME`: a word list as alternatives in a pattern, the longest first."""
        words = sorted(lookups.words[name], key=len, reverse=True)
        pattern = "|".join(_SPECIAL_IN_PATTERN.sub(r"\\\g<0>", word) for word in words)
        self.variable(f"pattern-of-{name}", literal(f"(?:{pattern})"), static=True)

    def text(self) -> str:
        indexes = []
        for name, keys in self._indexes.items():
            entries = ", ".join(f"'{key}': {function}" for function, key in keys.items())
            indexes.append(f'  <xsl:variable name="all-{name}" as="map(*)" select="map {{ {entries} }}"/>')
        return "\n".join(["", *self._declarations, *indexes, ""])

    def _key(self, index: str, function: str) -> str:
        return self._indexes[index].setdefault(function, str(len(self._indexes[index])))


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _attribute(text: str) -> str:
    return escape(text, quote=False).replace('"', "&quot;").replace("\t", "&#9;").replace("\n", "&#10;")
