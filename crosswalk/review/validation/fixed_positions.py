"""The length and the codes of the leader, of control fields and of coded subfields."""

import re
from collections.abc import Sequence
from datetime import date

from crosswalk.engine.definitions import PositionDefinition, positions
from crosswalk.records.record import Field
from crosswalk.review.validation.inspection import LEADER, Inspection, written

_FILL = "|"
_LENGTH_OF_006 = 18
# Their last positions are mostly blank, and some systems trim them.
_ENDING_IN_BLANKS = ("006", "181")
_VERSION = re.compile(r"([0-9]{8})(?:[01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]\.[0-9]+")
# From here on the leader describes the layout of ISO 2709, and says nothing of the resource.
_ENTRY_MAP = 20
_FAULTS_OF_A_GARBLED_LEADER = 4


def check_fixed_positions(inspection: Inspection) -> None:
    for index, field in inspection.fields():
        if field.is_control:
            if field.tag == "005" and inspection.format != "sudoc":
                match = _VERSION.fullmatch(field.data)
                if not (match and _is_date(match[1])):
                    inspection.report("invalid-date", "005", field.data, "YYYYMMDDhhmmss.f")
            else:
                _check_value(inspection, index, "", field.data)
        elif field.tag < "2" or inspection.user_folder:
            for code, value in field.subfields:
                _check_value(inspection, index, code, value)


def position_place(tag: str, code: str, start: int, length: int) -> str:
    """As in `008/06` and `100$a/22-24`."""
    end = f"-{start + length - 1:02}" if length > 1 else ""
    return f"{tag}{'$' + code if code else ''}/{start:02}{end}"


def _named(inspection: Inspection, field: Field, code: str) -> Sequence[PositionDefinition]:
    leader, folder = inspection.record.leader, inspection.user_folder
    return positions(inspection.format, inspection.kind, field, leader, code, user_folder=folder)


def check_leader(inspection: Inspection) -> bool:
    """False if the leader is too garbled to tell the kind of record."""
    leader = inspection.record.leader
    named = _named(inspection, Field(LEADER, leader), "")
    faulty = [position for position in named if not _fits(leader, [position])]
    if len(faulty) >= _FAULTS_OF_A_GARBLED_LEADER:
        inspection.report("garbled-leader", LEADER, written(leader))
        return False
    for start, length, codes, *_ in faulty:
        place, value = position_place(LEADER, "", start, length), written(leader[start : start + length])
        if len(codes) == 1 and (start >= _ENTRY_MAP or codes[0] != " "):
            if inspection.report("code-to-correct", place, value, written(codes[0])):
                leader = leader[:start] + codes[0] + leader[start + length :]
        else:
            inspection.report("invalid-code", place, value, " ".join(map(written, codes)))
    if leader != inspection.record.leader:
        inspection.correct_leader(leader)
    return True


def _check_value(inspection: Inspection, index: int, code: str, value: str) -> None:
    field = inspection.record.fields[index]
    named = _named(inspection, field, code)
    if not named:
        return
    lengths = _lengths(inspection, field, named)
    if lengths and len(value) not in lengths:
        # Everything after a lost or added character is out of place, so the codes are not judged.
        place = f"{field.tag}${code}" if code else field.tag
        padded = value.ljust(max(lengths))
        if field.tag in _ENDING_IN_BLANKS and len(padded) in lengths and _fits(padded, named):
            if inspection.report("code-to-correct", place, written(value), written(padded)):
                inspection.correct_subfield(index, code, value, padded)
        else:
            inspection.report("wrong-length", place, written(value), f"{len(value)} ≠ {max(lengths)}")
        return
    is_marc21 = inspection.format == "marc21"
    for start, length, codes, *_ in named:
        # Abes writes a real `#` for a blank.
        part = value[start : start + length] if is_marc21 else value[start : start + length].replace("#", " ")
        # UNIMARC agencies leave blank what they do not code.
        if not codes or part in codes or not part.strip(_FILL if is_marc21 else _FILL + " "):
            continue
        if not _is_allowed(
            part, (*codes, *(blank * len(codes[0]) for blank in _FILL + " " * (not is_marc21)))
        ):
            place = position_place(field.tag, code, start, length)
            inspection.report("invalid-code", place, written(part), " ".join(map(written, codes)))
    _check_dates(inspection, field.tag, code, value)


def _lengths(inspection: Inspection, field: Field, named: Sequence[PositionDefinition]) -> list[int]:
    """Empty where any length will do."""
    ends = [position.start + position.length for position in named]
    if inspection.format == "marc21":
        if field.tag == "007":
            # The later positions of several categories are optional; an unknown category has no length.
            return list(range(min(ends[-1], 6), ends[-1] + 1)) if len(ends) > 1 else []
        return [_LENGTH_OF_006 if field.tag == "006" else ends[-1]]
    if (inspection.format, field.tag) == ("sudoc", "008"):
        return [3, 4]
    # A date may stop at any precision. IdRef gives the sex alone, and older records lack 100 $a/23.
    if field.tag == "122" or (inspection.kind, field.tag) == ("authority", "120"):
        return ends
    return ends[-2:] if (inspection.kind, field.tag) == ("authority", "100") else ends[-1:]


def _fits(value: str, named: Sequence[PositionDefinition]) -> bool:
    return all(
        _is_allowed(value[start : start + length], codes) for start, length, codes, *_ in named if codes
    )


def _is_allowed(value: str, codes: Sequence[str]) -> bool:
    width = len(codes[0])
    return all(value[start : start + width] in codes for start in range(0, len(value), width))


def _check_dates(inspection: Inspection, tag: str, code: str, value: str) -> None:
    if (inspection.format, tag) == ("marc21", "008"):
        # Any century will do in which the year 00 has a 29 February.
        entered, form, century, years, year = value[:6], "YYMMDD", "20", (7, 11), "[0-9u]{4}| {4}|[|]{4}"
    elif (inspection.format, tag, code) == ("unimarc", "100", "a"):
        # The BnF writes a full stop for an unknown digit.
        entered, form, century, years, year = value[:8], "YYYYMMDD", "", (9, 13), "[0-9 #.|]{4}"
    else:
        return
    if not _is_date(century + entered):
        inspection.report("invalid-date", position_place(tag, code, 0, len(form)), written(entered), form)
    for start in years if inspection.kind == "bibliographic" else ():
        text = value[start : start + 4]
        # Date 2 of a detailed date holds the month, with or without the day.
        if not re.fullmatch(year, text) and not (value[6] == "e" and re.fullmatch("[0-9]{2}  ", text)):
            inspection.report("invalid-date", position_place(tag, code, start, 4), written(text), "YYYY")


def _is_date(digits: str) -> bool:
    try:
        return digits.isdigit() and bool(date.fromisoformat(digits))
    except ValueError:
        return False
