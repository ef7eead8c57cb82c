"""Tags, indicators, subfields, repeatability and required fields, from the definition tables."""

import re
from collections import Counter

from crosswalk.engine.definitions import FieldDefinition, positions
from crosswalk.records.record import Field
from crosswalk.review.validation.inspection import Inspection, written

_SUDOC_ITEM = re.compile("e[0-9]{2}")
_FILL, _LOCAL = "|", "9"
_MARC21_COPIES_AND_PARTS = re.compile("300|505|774|84|85[2-5]|8[67]")
_UNIMARC_COPIES_AND_PARTS = re.compile("141|215|31[678]|327|46|852")
_MAIN_ENTRIES = {"marc21": ("100", "110", "111", "130"), "unimarc": ("700", "710", "720", "740")}


def check_structure(inspection: Inspection) -> None:
    seen: set[Field] = set()
    counts: Counter[str] = Counter()
    for index, field in inspection.fields():
        if not inspection.is_local(field.tag):
            if field in seen and not _may_be_identical(inspection, field):
                if inspection.report("identical-field", field.tag, field.display()):
                    inspection.correct(index, None)
                continue
            seen.add(field)
        elif inspection.format == "sudoc" and _SUDOC_ITEM.fullmatch(field.tag):
            counts.clear()  # what may not repeat within an item may come again in the next
        definition = _definition(inspection, field)
        if definition and _check_field(inspection, index, definition) and not _is_parallel(inspection, field):
            # In an export, $5 tells the items apart.
            key = field.tag + (field.first("5") if inspection.is_local(field.tag) else "")
            counts[key] += 1
            if counts[key] > 1 and not definition.repeatable:
                inspection.report("repeated-field", field.tag, field.display())
    _check_presence(inspection)


def _may_be_identical(inspection: Inspection, field: Field) -> bool:
    """Two copies or two parts may read the same, and so may the notes that follow two addresses."""
    tags = _MARC21_COPIES_AND_PARTS if inspection.format == "marc21" else _UNIMARC_COPIES_AND_PARTS
    return bool(tags.match(field.tag)) or (field.tag == "856" and not field.first("u"))


def _definition(inspection: Inspection, field: Field) -> FieldDefinition | None:
    tag = field.tag
    if inspection.format == "marc21" and tag == "880":
        if not (tag := field.first("6")[:3]):
            inspection.report("missing-subfield", "880$6", field.display())
            return None
    elif inspection.format == "sudoc" and _SUDOC_ITEM.fullmatch(tag):
        tag = "e01"
    if inspection.is_local(tag):
        return inspection.definitions.get(tag) if inspection.is_sudoc or inspection.is_own(tag) else None
    # MARC 21 defines 886 for bibliographic records only, but a converted authority record has it too.
    if tag not in inspection.definitions and tag != "886":
        inspection.report("undefined-field", field.tag, field.display())
    return inspection.definitions.get(tag)


def _is_parallel(inspection: Inspection, field: Field) -> bool:
    """Whether the field repeats another in a second script."""
    if inspection.format == "marc21":
        return field.tag == "880"
    script = field.first("7")
    if not script:
        return False
    return any(other.first("7") != script for other in inspection.record.tagged(field.tag))


def _check_field(inspection: Inspection, index: int, definition: FieldDefinition) -> bool:
    """Whether the field stays."""
    field = inspection.record.fields[index]
    if definition.obsolete:
        inspection.report("obsolete-field", field.tag, field.display())
    if field.is_control:
        if not field.data.strip() or (not definition.is_control and len(field.data) <= len("##")):
            if inspection.report("field-without-data", field.tag, field.display()):
                inspection.correct(index, None)
            return False
        if not definition.is_control:
            inspection.report("field-without-subfields", field.tag, field.display())
        return True
    if definition.is_control:
        # A control field with a 9, such as 009, may be a data field elsewhere.
        if not inspection.is_local(field.tag):
            inspection.report("control-field-with-subfields", field.tag, field.display())
        return True
    if not _check_emptiness(inspection, index):
        return False
    _check_indicators(inspection, index, definition)
    # The tables name holdings fields and long obsolete fields without listing their subfields.
    if len(definition.subfields) > 1:
        _check_subfields(inspection, inspection.record.fields[index], definition)
    return True


def _check_emptiness(inspection: Inspection, index: int) -> bool:
    """Whether anything is left of the field."""
    field = inspection.record.fields[index]
    subfields = field.subfields
    # Empty subfields mark an open run in holdings. Blanks are a value in coded data, and in 886 $b.
    if all(value.strip() for _, value in subfields) or inspection.is_local(field.tag) or field.tag == "886":
        return True
    empty = [
        (code, value)
        for code, value in subfields
        if not value or not (value.strip() or _is_coded(inspection, field, code))
    ]
    kept = [subfield for subfield in subfields if subfield not in empty]
    if not kept:
        if inspection.report("field-without-data", field.tag, field.display()):
            inspection.correct(index, None)
    elif empty:
        places = [f"{field.tag}${code}" for code in dict(empty)]
        if sum(inspection.report("subfield-without-data", place, field.display()) for place in places):
            inspection.correct(index, Field.of(field.tag, field.indicators, kept))
    return bool(kept)


def _is_coded(inspection: Inspection, field: Field, code: str) -> bool:
    return code == "9" or bool(positions(inspection.format, inspection.kind, field, "", code))


def _check_indicators(inspection: Inspection, index: int, definition: FieldDefinition) -> None:
    field = inspection.record.fields[index]
    is_marc21 = inspection.format == "marc21"
    for number, (value, allowed) in enumerate(zip(field.indicators, definition.indicators, strict=False), 1):
        if value in allowed or value == _LOCAL or (value == _FILL and not is_marc21):
            continue
        place = f"{field.tag} ind{number}"
        if value in definition.obsolete_indicators[number - 1]:
            inspection.report("obsolete-indicator", place, written(value), " ".join(written(allowed)))
        # UNIMARC goes on giving meanings to undefined indicators, so a digit there may say something.
        elif allowed == " " and (is_marc21 or not value.isdigit()):
            if inspection.report("indicator-not-blank", place, value):
                inspection.correct_indicator(index, number, " ")
        else:
            inspection.report("invalid-indicator", place, written(value), " ".join(written(allowed)))


def _check_subfields(inspection: Inspection, field: Field, definition: FieldDefinition) -> None:
    seen = set()
    for code, value in inspection.subfields(field):
        subfield = definition.subfields.get(code)
        if subfield is None:
            inspection.report("undefined-subfield", f"{field.tag}${code}", value)
        elif subfield.obsolete:
            inspection.report("obsolete-subfield", f"{field.tag}${code}", value)
        elif code in seen and not subfield.repeatable:
            inspection.report("repeated-subfield", f"{field.tag}${code}", value)
        seen.add(code)
    for code in inspection.required.subfields.get(definition.tag, ()):
        if code not in seen:
            inspection.report("missing-subfield", f"{field.tag}${code}", field.display())


def _check_presence(inspection: Inspection) -> None:
    tags = {field.tag for field in inspection.record.fields}
    for tag in inspection.required.fields:
        if tag not in tags:
            inspection.report("missing-field", tag)
    if inspection.kind == "authority":
        block = "1" if inspection.format == "marc21" else "2"
        main = sorted(tag for tag in tags if tag[:1] == block and not inspection.is_local(tag))
        if not main:
            inspection.report("missing-field", f"{block}XX")
    else:
        main = [tag for tag in _MAIN_ENTRIES.get(inspection.format, _MAIN_ENTRIES["unimarc"]) if tag in tags]
    if len(main) > 1:
        inspection.report("several-main-headings", main[1], ", ".join(main))
