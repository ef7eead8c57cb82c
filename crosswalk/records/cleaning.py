"""Make a draft into a record that the rest of the program can trust, with a note for each repair."""

import re
import unicodedata
from typing import Literal

from crosswalk.records.charsets import double_encoding
from crosswalk.records.draft import Draft
from crosswalk.records.piece import MAX_ACCENTS_ON_A_LETTER, Refusal
from crosswalk.records.record import NON_FILING_BEGIN, NON_FILING_END, SUBFIELD, Format

Normalization = Literal["NFC", "NFD"]

# What XML forbids, but for the two delimiters, and the noncharacters that the engine keeps for itself.
_UNWANTED = "\x00-\x08\x0b\x0c\x0e-\x1d\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff"
_FORBIDDEN = re.compile(f"[{_UNWANTED}\x1e]")
_NEEDS_CARE = re.compile(f"[{_UNWANTED}\x88\x89\ufffd]")
_PLAIN = b"\t\n\r" + bytes(range(0x1E, 0x80))
_MAY_COMPOSE = re.compile("[^\x00-\u02ff\u0400-\u0482\u2010-\u20cf]")
_LONG_RUN_OF_SIGNS = re.compile(rf"(?<![^\w -~])[^\w -~]{{{MAX_ACCENTS_ON_A_LETTER},}}")
_ODD_CODE = re.compile("\x1f(?![!-~])")
_ODD_FIELD_START = re.compile('\x1e(?![ -"$-[\\]_-~]{2}\x1f)')
_PLAIN_TAGS = re.compile(r"((?:00\d )*)(?:(?!00)\d{3} )*", re.ASCII)
_BLANK_SIGNS = "#\\^"
_AS_BLANKS = str.maketrans(_BLANK_SIGNS, "   ")
# After Â to Å, these two are the second half of a letter that was encoded twice.
_OLD_NON_FILING = re.compile("(?<![Â-Å])[\x88\x89]")


def clean_fields(draft: Draft, repair_encoding: bool) -> None:
    """Checks the whole record's text at once, and goes field by field only where that finds something."""
    text = "\x1e".join(draft.values)
    # Usually a handful of characters, which are far quicker to search than the text.
    special = text.encode("utf-8", "surrogatepass").translate(None, _PLAIN).decode("utf-8", "surrogatepass")
    needs_care = _NEEDS_CARE.search(special) or text.count("\x1e") >= len(draft.values)
    if double_encoding.SUSPECT.search(special) and (damaged := double_encoding.example(text)):
        draft.note("double-encoding-repaired" if repair_encoding else "double-encoding", value=damaged)
        if repair_encoding:
            draft.values = [double_encoding.repair(value) for value in draft.values]
            needs_care = True
    if len(special) > MAX_ACCENTS_ON_A_LETTER:
        _refuse_piled_accents(text)
    if needs_care:
        draft.values = [_clean_text(draft, *field) for field in zip(draft.tags, draft.values, strict=True)]
        text = "\x1e".join(draft.values)
    elif _MAY_COMPOSE.search(special):
        draft.values = [value if value.isascii() else normalise(value, "NFC") for value in draft.values]
    if not _is_well_shaped(draft, text):
        _reshape(draft)


def normalise(data: str, form: Normalization) -> str:
    """Value by value, lest an accent at the start of a value join the subfield code."""
    if unicodedata.is_normalized(form, data):
        return data
    head, *subfields = data.split(SUBFIELD)
    parts = (part[:1] + unicodedata.normalize(form, part[1:]) for part in subfields)
    return SUBFIELD.join([unicodedata.normalize(form, head), *parts])


def report_unusual_tags(draft: Draft, format: Format) -> None:
    if format != "sudoc" and not "".join(draft.tags).isdigit():
        for tag in dict.fromkeys(tag for tag in draft.tags if not tag.isdigit()):
            draft.note("unusual-tag", tag)


def _refuse_piled_accents(text: str) -> None:
    for run in _LONG_RUN_OF_SIGNS.findall(text):
        if sum(map(bool, map(unicodedata.combining, run))) > MAX_ACCENTS_ON_A_LETTER:
            raise Refusal("too-many-accents", detail=str(MAX_ACCENTS_ON_A_LETTER))


def _clean_text(draft: Draft, tag: str, data: str) -> str:
    if removed := _FORBIDDEN.findall(data):
        draft.note("control-characters", tag, name_characters(removed))
        data = _FORBIDDEN.sub("", data)
    if data.isascii():
        return data
    if "\ufffd" in data:
        draft.note("replacement-character", tag, data[max(0, data.index("\ufffd") - 30) :][:60])
    data = normalise(data, "NFC")
    return _OLD_NON_FILING.sub(lambda mark: NON_FILING_BEGIN if mark[0] == "\x88" else NON_FILING_END, data)


def name_characters(characters: list[str]) -> str:
    return " ".join(f"U+{ord(character):04X}" for character in dict.fromkeys(characters))


def _is_well_shaped(draft: Draft, text: str) -> bool:
    tags = " ".join(draft.tags) + " "
    plain = _PLAIN_TAGS.fullmatch(tags)
    if not plain or len(tags) != 4 * len(draft.tags) or _ODD_CODE.search(text):
        return False
    controls = "\x1e".join(draft.values[: plain.end(1) // 4])
    if not plain[1]:
        return not _ODD_FIELD_START.search("\x1e" + text)
    return SUBFIELD not in controls and not _ODD_FIELD_START.search(text, len(controls))


def _reshape(draft: Draft) -> None:
    fields = list(zip(draft.tags, draft.values, strict=True))
    draft.tags, draft.values = [], []
    blank_signs: dict[str, None] = {}
    for given_tag, data in fields:
        tag = _repair_tag(draft, given_tag)
        if SUBFIELD not in data and not (tag.isdigit() and tag >= "010"):
            draft.add(tag, data)
            continue
        head, *subfields = data.split(SUBFIELD)
        if len(head) == 2 and head != head.translate(_AS_BLANKS):
            blank_signs[tag] = None
        indicators, stray = _repair_indicators(draft, tag, head, bool(subfields))
        if stray:
            subfields.insert(0, "a" + stray)
        kept = [part for part in subfields if part]
        for part in kept:
            if not "!" <= part[0] <= "~":
                draft.note("unusual-subfield-code", f"{tag}${part[0]}", part[1:])
        if not kept:
            draft.note("blank-field-removed", tag)
            continue
        if len(kept) < len(subfields):
            draft.note("empty-delimiter", tag)
        draft.add(tag, SUBFIELD.join([indicators, *kept]))
    if blank_signs:
        draft.note("blank-indicator-sign", value=" ".join(blank_signs))


def _repair_tag(draft: Draft, tag: str) -> str:
    if len(tag) in (3, 4) and tag.isascii() and tag.isalnum() and tag != "LDR":
        return tag
    trimmed = _FORBIDDEN.sub("", tag).strip()
    repaired = re.sub("[^0-9A-Za-z]", "X", trimmed if len(trimmed) <= 4 else trimmed[:3])
    repaired = repaired.zfill(3) if repaired.isdigit() else repaired.ljust(3, "X")
    # Text containers would take a field of this name for the start of another record.
    repaired = "LDX" if repaired == "LDR" else repaired
    draft.note("tag-repaired", repaired, tag)
    return repaired


def _repair_indicators(draft: Draft, tag: str, given: str, has_subfields: bool) -> tuple[str, str]:
    """Two indicators, and any text that stood between them and the first subfield."""
    head = given.translate(_AS_BLANKS)
    if len(head) == 2 and head.isascii() and head.isprintable() and (has_subfields or _are_indicators(head)):
        return head, ""
    if not head.strip() and not has_subfields:
        return "  ", ""
    if not has_subfields or len(head.strip()) > 3:
        indicators, stray = (
            (head[:2], given[2:]) if len(head) > 2 and _are_indicators(head[:2]) else ("  ", given)
        )
        draft.note("text-without-subfield", tag, given)
        return indicators, stray
    # Of three, as in `##1`, the blanks in front are a default that the exporter failed to overwrite.
    significant = head.strip() if head[2:].strip() else head
    indicators = "".join(item if " " <= item <= "~" else " " for item in significant.ljust(2)[:2])
    draft.note_indicators(tag, given, indicators, head.rstrip() == indicators.rstrip())
    return indicators, ""


def _are_indicators(text: str) -> bool:
    return all(character in " 0123456789|" for character in text)
