"""One self-contained stylesheet for a conversion, with the tables inside.

Each stage is copied once for each kind of record, into a namespace of its own, because a stage holds its
tables in global variables.
"""

import json
import re
from html import escape

from crosswalk.engine import stylesheets
from crosswalk.engine.definitions import DefinedKind
from crosswalk.engine.stages import Conversion, Stage
from crosswalk.engine.tables.compiled import check_user_tables, compile_tables
from crosswalk.engine.tables.folders import KINDS
from crosswalk.errors import CrosswalkError
from crosswalk.records.record import Format
from crosswalk.resources import XSLT

_END = "</xsl:stylesheet>"
_START = re.compile(r"<\?xml.*?\?>|<xsl:stylesheet[^>]*>")
_DECLARATION = re.compile(r'^  <xsl:(?:variable|function|key)(?= name=")', re.MULTILINE)
_GLOBAL = re.compile(r'^  <xsl:(?:variable|param) name="([\w-]+)"', re.MULTILINE)
# The frame has its own way in and out.
_ENTRY_POINT = re.compile(
    r"^  <xsl:(?:output|param) .*?/>|^  <xsl:template .*?</xsl:template>", re.M | re.DOTALL
)
_PREFIXES = {"cw": "", "rule": ":rule", "value": ":value", "test": ":test"}
_TABLES = """
  <xsl:variable name="tables-text">{tables}</xsl:variable>
  <xsl:variable name="options-text">{options}</xsl:variable>
  <xsl:variable name="tables" as="map(*)" select="parse-json($tables-text)"/>
  <xsl:variable name="options" as="map(*)" select="
      map:put(parse-json($options-text), 'today', format-date(current-date(), '[Y0001][M01][D01]'))"/>
"""
_ROUTES = """
  <xsl:variable name="source" select="'{source}'"/>
  <xsl:function name="cw:stages">
    <xsl:param name="kind"/>
    <xsl:sequence select="{choices}()"/>
  </xsl:function>
"""


def export_stylesheet(source: Format, conversion: Conversion) -> str:
    if source == conversion.target:
        raise CrosswalkError(f"there is nothing to export from {source} to {source}; choose two formats")
    check_user_tables(conversion.mappings)
    copies, choices = [], ""
    for kind in KINDS:
        route = [stage for stage in conversion.route(source) if kind == "bibliographic" or not stage.imprint]
        copies += [_copy(stage, kind, conversion) for stage in route]
        entry_points = ", ".join(f"Q{{{_namespace(stage, kind)}}}guarded-records#1" for stage in route)
        choices += f"if ($kind eq '{kind}') then ({entry_points}) else "
    frame = (XSLT / "export" / "marcxml.xsl").read_text("utf-8")
    return frame.replace(_END, _ROUTES.format(source=source, choices=choices) + "".join(copies) + _END)


def _namespace(stage: Stage, kind: DefinedKind) -> str:
    return f"urn:crosswalk:{stage.name}:{kind}"


def _copy(stage: Stage, kind: DefinedKind, conversion: Conversion) -> str:
    modules = "".join(path.read_text("utf-8") for path in stylesheets.modules(stage))
    tables = compile_tables(stage, kind, conversion.mappings)
    text = _TABLES + tables.generated + _ENTRY_POINT.sub("", _START.sub("", modules).replace(_END, ""))
    names = "|".join(_GLOBAL.findall(text))
    text = re.sub(rf'(\$|<xsl:(?:variable|param|with-param) name=")({names})(?![\w-])', r"\1cw:\2", text)
    namespace = _namespace(stage, kind)
    prefixes = "".join(f' xmlns:{prefix}="{namespace}{suffix}"' for prefix, suffix in _PREFIXES.items())
    text = _DECLARATION.sub(lambda tag: tag[0] + prefixes, text.replace("urn:crosswalk", namespace))
    data = {
        "tables": tables.data,
        "options": {**conversion.options(stage, kind), "today": ""},
    }
    for name, value in data.items():
        text = text.replace(f">{{{name}}}<", f">{escape(json.dumps(value), quote=False)}<", 1)
    return text
