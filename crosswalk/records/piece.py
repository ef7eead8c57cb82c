"""What the readers share: options, limits, and the bytes of one record on their way to a worker."""

from dataclasses import dataclass
from typing import NamedTuple

from crosswalk.records.charsets.names import canonical_name
from crosswalk.records.record import Format

# The largest real record met, a Sudoc serial with 1,100 holdings fields, has 750 kB of XML.
MAX_RECORD_BYTES = 8 * 2**20
# How far to look for the end of an oversized record, so as to set it aside and go on.
MAX_SEARCH_BYTES = 32 * 2**20
MAX_NESTING = 64
# Bounds the memory of a record whose fields are tiny: objects of JSON, elements of XML, lines of text.
MAX_ELEMENTS = 250_000
# Unicode normalization takes time with the square of their number.
MAX_ACCENTS_ON_A_LETTER = 500


@dataclass(frozen=True)
class ReadOptions:
    """`format` and `encoding` are detected unless given."""

    format: Format | None = None
    encoding: str | None = None
    repair_encoding: bool = False

    def __post_init__(self) -> None:
        if self.encoding is not None:
            object.__setattr__(self, "encoding", canonical_name(self.encoding))


class Note(NamedTuple):
    """A finding that has no record to belong to yet."""

    code: str
    source: str = ""
    value: str = ""
    detail: str = ""


class Piece(NamedTuple):
    """`container` names the module that parses `data`, or is NOTICE or BROKEN."""

    container: str
    data: bytes
    notes: tuple[Note, ...] = ()
    # The encoding that the neighbouring records suggest.
    encoding: str = ""
    file: str = ""
    position: int = 0
    # False when an earlier record was written the same way, so that a trait of the file is reported once.
    is_first_of_kind: bool = True
    # The file was in UTF-16 or the like, and `data` is now UTF-8 whatever the options say.
    is_transcoded: bool = False
    # False for a break in the file between records, which matters only if a record came before it.
    is_record: bool = True
    # What an XML declaration says.
    declared_encoding: str = ""

    @property
    def size(self) -> int:
        return len(self.data)


# Something to report that is not a record.
NOTICE = "notice"
# A record that is already known to be unreadable; its notes say why.
BROKEN = "broken"


def notice(code: str, value: str = "", detail: str = "") -> Piece:
    return Piece(NOTICE, b"", (Note(code, "", value, detail),))


def broken(data: bytes, code: str, detail: str = "") -> Piece:
    return Piece(BROKEN, data, (Note(code, detail=detail),))


class Refusal(Exception):
    """One record cannot be read or written. The arguments are those of a Note."""

    def __init__(self, code: str, source: str = "", value: str = "", detail: str = "") -> None:
        super().__init__(code)
        self.note = Note(code, source, value, detail)


class LimitError(Exception):
    """The rest of a file cannot be read in bounded time and memory."""


def check_search_limit(size: int, lines: int = 0) -> None:
    if lines > MAX_ELEMENTS:
        raise LimitError(f"no record ends within the limit of {MAX_ELEMENTS:,} lines")
    if size > MAX_SEARCH_BYTES:
        raise LimitError(
            f"no record ends within {MAX_SEARCH_BYTES >> 20} MB (the limit for a record is "
            f"{MAX_RECORD_BYTES >> 20} MB); the file is damaged or does not hold catalogue records"
        )
