"""What each format defines: fields, indicators, subfields and fixed positions.

The tables are in `mappings/definitions/`, whose README describes their columns and layers.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from crosswalk.errors import TableError
from crosswalk.language import Language
from crosswalk.records.record import FORMATS, Field, Format
from crosswalk.resources import MAPPINGS
from crosswalk.tables import Row, read_table

DefinedKind = Literal["bibliographic", "authority"]

_BUILT_IN = MAPPINGS / "definitions"
_FOLDERS = [f"{format}-{kind}" for format in FORMATS for kind in ("bibliographic", "authority")]
_FIELD_COLUMNS = ("subfield", "repeatable", "status", "ind1", "ind2", "en", "fr", "source")
_POSITION_COLUMNS = ("subfield", "material", "length", "codes", "en", "fr", "source")
_REPEATABLE = ("", "r", "nr")
_STATUSES = ("", "optional", "required", "obsolete")
_TAG = re.compile("[0-9A-Za-z]{3,4}")
_INDICATOR = re.compile(r"[^()]|\(.\)")
# MARC 21 006/01-17 are 008/18-34.
_OFFSET_OF_006 = 17


class SubfieldDefinition(NamedTuple):
    code: str
    en: str = ""
    fr: str = ""
    repeatable: bool = True
    required: bool = False
    obsolete: bool = False

    def label(self, language: Language) -> str:
        return _label(self.en, self.fr, language)


_NEW_SUBFIELD = SubfieldDefinition("")


class FieldDefinition(NamedTuple):
    """Each string of `indicators` holds the characters allowed in that position, a blank as a space."""

    tag: str
    subfields: Mapping[str, SubfieldDefinition]
    en: str = ""
    fr: str = ""
    repeatable: bool = True
    required: bool = False
    obsolete: bool = False
    indicators: tuple[str, str] = ("", "")
    obsolete_indicators: tuple[str, str] = ("", "")

    @property
    def is_control(self) -> bool:
        return not self.subfields

    def label(self, language: Language) -> str:
        return _label(self.en, self.fr, language)


class PositionDefinition(NamedTuple):
    """Without `codes` the content is free. Codes shorter than `length` stand side by side in it."""

    start: int
    length: int
    codes: tuple[str, ...]
    en: str
    fr: str

    def label(self, language: Language) -> str:
        return _label(self.en, self.fr, language)


@cache
def load_definitions(
    format: Format, kind: DefinedKind, *, practice: bool = False, user_folder: Path | None = None
) -> Mapping[str, FieldDefinition]:
    """The fields by tag, `LDR` included. `practice` adds what agencies use beyond the standard."""
    if format == "sudoc":
        layers = [
            _built_in("unimarc", kind, "fields") + _built_in("unimarc", kind, "practice"),
            _built_in("sudoc", kind, "fields"),
        ]
    else:
        layers = [_built_in(format, kind, "fields"), _built_in(format, kind, "practice") if practice else []]
    layers.append(_users(user_folder, format, kind, of_positions=False))
    rows = [row for paths in layers for path in paths for row in read_table(path, ("tag",), _FIELD_COLUMNS)]
    return _fields(rows)


def positions(
    format: Format,
    kind: DefinedKind,
    field: Field,
    leader: str,
    code: str = "",
    *,
    user_folder: Path | None = None,
) -> Sequence[PositionDefinition]:
    """The named positions of a control field, of the leader (tag `LDR`), or of the subfield `code`."""
    material = ""
    if format == "marc21" and kind == "bibliographic":
        if field.tag == "008":
            material = _material(leader[6:7], leader[7:8])
        elif field.tag == "006":
            material = _material(field.data[:1], "")
        elif field.tag == "007":
            material = field.data[:1]
    return _positions(format, kind, field.tag, code, material, user_folder)


def _label(en: str, fr: str, language: Language) -> str:
    return (fr or en) if language == "fr" else (en or fr)


def _built_in(format: Format, kind: DefinedKind, prefix: str) -> list[Path]:
    return sorted((_BUILT_IN / f"{format}-{kind}").glob(f"{prefix}*.csv"))


def _users(folder: Path | None, format: Format, kind: DefinedKind, *, of_positions: bool) -> list[Path]:
    if folder is None:
        return []
    paths = sorted(path for path in (folder / "definitions").rglob("*") if path.suffix.lower() == ".csv")
    for path in paths:
        if path.parent.name.lower() not in _FOLDERS:
            raise TableError(f"{path}: a table of definitions goes in a folder named {', '.join(_FOLDERS)}")
    return [
        path
        for path in paths
        if path.parent.name.lower() == f"{format}-{kind}"
        and path.name.lower().startswith("positions") == of_positions
    ]


def _tag(row: Row) -> str:
    tag = row.tag("tag")
    if not _TAG.fullmatch(tag):
        raise row.fault("tag", f"'{tag}' is not a tag")
    return tag


def _code(row: Row) -> str:
    code = row["subfield"].removeprefix("$")
    if len(code) != 1:
        raise row.fault("subfield", f"'{row['subfield']}' is not a subfield code of one character")
    return code


def _fields(rows: Iterable[Row]) -> dict[str, FieldDefinition]:
    fields: dict[str, FieldDefinition] = {}
    subfields: dict[str, dict[str, SubfieldDefinition]] = {}
    tag, own = "LDR", subfields.setdefault("LDR", {})
    for row in rows:
        # Most rows go on with the field of the row above.
        if row["tag"] != tag:
            tag = _tag(row)
            own = subfields.setdefault(tag, {})
        if not row["subfield"]:
            fields[tag] = _field(row, fields.get(tag) or FieldDefinition(tag, own))
        elif tag in fields or "X" in tag:
            code = _code(row)
            own[code] = SubfieldDefinition(code, *_facts(row, own.get(code, _NEW_SUBFIELD)))
        else:
            raise row.fault("tag", f"field {tag} is not declared; put a row without a subfield before this")
    # A pattern such as 4XX gives its subfields to every data field of the block; the narrowest wins.
    patterns = sorted((tag for tag in subfields if tag not in fields), key=lambda tag: tag.count("X"))
    for pattern in patterns:
        prefix = pattern.rstrip("X")
        for tag, field in fields.items():
            if tag.startswith(prefix) and (field.subfields or any(field.indicators)):
                for code, subfield in subfields[pattern].items():
                    subfields[tag].setdefault(code, subfield)
    for tag, field in fields.items():
        if field.subfields and not all(field.indicators):
            first, second = field.indicators
            fields[tag] = field._replace(indicators=(first or " ", second or " "))
    return fields


def _facts(row: Row, below: FieldDefinition | SubfieldDefinition) -> tuple[str, str, bool, bool, bool]:
    """An empty cell keeps what the layer below says."""
    cell = row.cells.get  # quicker than row[...], over thousands of rows
    repeatable = cell("repeatable") and row.choice("repeatable", _REPEATABLE)
    status = cell("status") and row.choice("status", _STATUSES)
    return (
        cell("en") or below.en,
        cell("fr") or below.fr,
        repeatable == "r" if repeatable else below.repeatable,
        status == "required" if status else below.required,
        status == "obsolete" if status else below.obsolete,
    )


def _field(row: Row, below: FieldDefinition) -> FieldDefinition:
    current, obsolete = list(below.indicators), list(below.obsolete_indicators)
    for index, column in enumerate(("ind1", "ind2")):
        if values := row[column].split():
            if not all(_INDICATOR.fullmatch(value) for value in values):
                raise row.fault(column, f"'{row[column]}' is not a list of values such as '# 0 1'")
            current[index] = "".join(value for value in values if len(value) == 1).replace("#", " ")
            obsolete[index] = "".join(value[1] for value in values if len(value) > 1).replace("#", " ")
    return FieldDefinition(
        below.tag, below.subfields, *_facts(row, below), (current[0], current[1]), (obsolete[0], obsolete[1])
    )


def _material(record_type: str, level: str) -> str:
    if record_type == "s" or (record_type == "a" and level in ("b", "i", "s")):
        return "continuing resources"
    return _materials().get(record_type, "")


@cache
def _materials() -> dict[str, str]:
    rows = read_table(_BUILT_IN / "marc21-bibliographic" / "materials.csv", ("type", "material"))
    return {row["type"]: row["material"] for row in rows}


@cache
def _positions(
    format: Format, kind: DefinedKind, tag: str, code: str, material: str, user_folder: Path | None
) -> tuple[PositionDefinition, ...]:
    table = _position_table(format, kind, user_folder)
    found = table.get((tag, code, ""), {}) | table.get((tag, code, material), {})
    if tag == "006" and material:
        for position in table.get(("008", "", material), {}).values():
            start = position.start - _OFFSET_OF_006
            found.setdefault(start, position._replace(start=start))
    return tuple(found[start] for start in sorted(found))


@cache
def _position_table(
    format: Format, kind: DefinedKind, user_folder: Path | None
) -> dict[tuple[str, str, str], dict[int, PositionDefinition]]:
    table: dict[tuple[str, str, str], dict[int, PositionDefinition]] = {}
    for path in _built_in(format, kind, "positions") + _users(user_folder, format, kind, of_positions=True):
        for row in read_table(path, ("tag", "start"), _POSITION_COLUMNS):
            place = (_tag(row), row["subfield"] and _code(row), row["material"].lower())
            known, start = table.setdefault(place, {}), row.number("start")
            known[start] = _position(row, known.get(start) or PositionDefinition(start, 1, (), "", ""))
    return table


def _position(row: Row, below: PositionDefinition) -> PositionDefinition:
    length = row.number("length") if row["length"] else below.length
    codes = tuple(code.replace("#", " ") for code in row["codes"].split()) or below.codes
    if any(len(code) != len(codes[0]) or length % len(code) for code in codes):
        raise row.fault("codes", f"the codes must be of one length, which fits into {length} positions")
    return PositionDefinition(below.start, length, codes, row["en"] or below.en, row["fr"] or below.fr)
