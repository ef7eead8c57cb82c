"""UTF-8 that was read as Latin-1 or Windows-1252 and encoded again: `Ã©` for `é`."""

import re

_WINDOWS = {bytes([code]).decode("cp1252", "ignore"): code for code in range(0x80, 0xA0)}
_AS_BYTE = {ord(character): code for character, code in _WINDOWS.items() if character}
_TRAIL = f"[\x80-\xbf{''.join(_WINDOWS)}]"
SUSPECT = re.compile(f"[Â-ô]{_TRAIL}")
_RUN = re.compile(f"(?:[Â-ß]{_TRAIL}|[à-ï]{_TRAIL}{{2}}|[ð-ô]{_TRAIL}{{3}})+")
# Latin letters, accents and common signs. Alone, anything else may be honest text, such as `é\u00a0»`.
_TELLTALE = re.compile(
    "[\xa0-\u017f\u0218-\u021b\u02b9-\u02bc\u0300-\u032f\u1e00-\u1eff\u2010-\u2122\x88\x89\x98\x9c]"
)
_AFTER_A_WORD = "\u00a0»”’“…®™–—\x9c\x89"
_MAX_ROUNDS = 3


def repair(text: str) -> str:
    for _ in range(_MAX_ROUNDS):
        text = _RUN.sub(_repair_run, text)
    return text


def example(text: str) -> str:
    """The first damaged passage, or nothing when the text is sound."""
    suspect = SUSPECT.search(text)
    for found in _RUN.finditer(text, suspect.start()) if suspect else ():
        if _repair_run(found) != found[0]:
            before = re.split("[\x1e\x1f].?", text[max(0, found.start() - 15) : found.start()])[-1]
            return before + re.split("[\x1e\x1f]", text[found.start() : found.start() + 25])[0]
    return ""


def _repair_run(found: re.Match[str]) -> str:
    run, text = found[0], found.string
    try:
        repaired = run.translate(_AS_BYTE).encode("latin-1").decode()
    except UnicodeError:
        return run
    if len(repaired) > 1:
        return repaired
    before, after = text[found.start() - 1 : found.start()], text[found.end() : found.end() + 1]
    # A word in capitals that ends in Ã or Å, and then a closing mark.
    if before.isupper() and run[1] in _AFTER_A_WORD and not after.isalpha():
        return run
    # A Greek or Cyrillic word of one letter, among longer ones.
    beside = text[max(0, found.start() - 4) : found.start()] + text[found.end() : found.end() + 4]
    is_short_word = run[0] in "ÎÏÐÑ" and _RUN.search(beside) is not None
    return repaired if is_short_word or _TELLTALE.match(repaired) else run
