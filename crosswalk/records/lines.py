"""Lines of text, whatever ends them."""

import re
from collections.abc import Iterable, Iterator

from crosswalk.records.piece import check_search_limit

# Files are edited and pasted on Windows more than anywhere else.
NEWLINE = "\r\n"
# A line that is not blank, with its end and the blank lines after it.
_LINE = re.compile(rb"[^\r\n]*[\r\n](?:\s*[\r\n])?|[^\r\n]+")
_BLANK_LINE = re.compile(rb"(?:\r*\n|\r(?!\r*\n))[ \t\x0c]*[\r\n]")


def read_lines(chunks: Iterable[bytes]) -> Iterator[bytes]:
    held = bytearray()
    for chunk in chunks:
        held += chunk
        if b"\n" in chunk or b"\r" in chunk:
            # The last line may go on in the next chunk, and so may the blank lines after it.
            end = len(held.rstrip())
            start = max(held.rfind(b"\n", 0, end), held.rfind(b"\r", 0, end)) + 1
            yield from _LINE.findall(bytes(held[:start]))
            del held[:start]
        check_search_limit(len(held))
    yield from _LINE.findall(bytes(held))


def ends_paragraph(line: bytes) -> bool:
    """Whether a blank line follows this one."""
    return _BLANK_LINE.search(line[len(line.rstrip()) :][:80]) is not None


def split_lines(text: str) -> list[str]:
    """Unlike str.splitlines, leaves alone the separators that a value may hold."""
    return re.split(r"\r\n?|\n", text)
