"""Give every record a leader of 24 characters."""

import re

from crosswalk.records.draft import Draft
from crosswalk.records.record import Format

BLANK = " " * 24
_SOUND = re.compile(r'[ -"$-[\]_-~]{24}')
_HAS_CODES = re.compile(".{6}[a-z].{3}(?:22|  )")
_ASSUMED = {"marc21": "00000nam a2200000uu 4500", "unimarc": "00000nam  2200000   450 "}
# A leader whose runs of blanks were collapsed or trimmed, as happens to indented XML.
_COLLAPSED = re.compile(r" ?(\d{5})? ?([a-z].{1,4}?)22 ?(\d{5})?(.{0,4}?)45(.{0,2})")


def clean_leader(draft: Draft, format: Format) -> None:
    given = draft.leader
    if format == "sudoc":
        draft.leader = BLANK
    elif not _SOUND.fullmatch(given) or given == BLANK:
        leader = re.sub(r"[^ -~]|[#\\^]", " ", given.strip("\r\n\t") if len(given) > 24 else given)
        fitted = leader if len(leader) == 24 else _refit(leader)
        if not _HAS_CODES.match(fitted):
            draft.leader = _ASSUMED[format]
            draft.note("leader-missing", "LDR", given.strip(), draft.leader)
            return
        draft.leader = fitted
        draft.note("leader-repaired", "LDR", given, fitted)
        if format == "marc21":
            _blank_coded_fields(draft, {sign for sign in "#\\^" if sign in given})


def _refit(leader: str) -> str:
    if len(leader) > 24 and len(leader.strip()) >= 23:
        return leader.strip().ljust(24)[:24]
    parts = _COLLAPSED.fullmatch(re.sub(" +", " ", leader))
    if not parts or (leader[10:12] == "22" and leader[20:22] == "45"):
        return leader.ljust(24)[:24]
    length, codes, base, levels, end = parts.groups("")
    codes = codes.replace(" ", " " * (6 - len(codes)), 1).ljust(5)
    if len(levels) != 3 or not base:
        levels = levels.strip()
        # The encoding level is a digit or a capital, and the form of description a small letter.
        levels = " " + levels if len(levels) == 1 and levels.islower() else levels
    return f"{length:5}{codes}22{base:5}{levels:3.3}45{end:2}"


def _blank_coded_fields(draft: Draft, signs: set[str]) -> None:
    """A system that writes ^ for a blank in the leader does so in 006, 007 and 008 too."""
    blanks = dict.fromkeys(map(ord, signs), " ")
    for index, tag in enumerate(draft.tags):
        if tag in ("006", "007", "008"):
            draft.values[index] = draft.values[index].translate(blanks)
