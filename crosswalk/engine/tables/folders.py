"""Where tables are found: in the user's folder first, then among the built-in ones."""

import codecs
import re
from pathlib import Path

from crosswalk.engine.definitions import DefinedKind
from crosswalk.engine.stages import TABLE_STAGES
from crosswalk.errors import OutputError, TableError
from crosswalk.resources import MAPPINGS

KINDS: tuple[DefinedKind, ...] = ("bibliographic", "authority")
_ESCAPE = re.compile(r"\\u([0-9A-Fa-f]{4})")


def layers(user_folder: Path | None) -> list[Path]:
    return [user_folder, MAPPINGS] if user_folder else [MAPPINGS]


def tables_in(folder: Path) -> list[Path]:
    return sorted(filter(_is_table, folder.iterdir())) if folder.is_dir() else []


def user_tables(folder: Path | None) -> list[Path]:
    return sorted(filter(_is_table, folder.rglob("*"))) if folder else []


def fingerprint(folder: Path | None) -> tuple[object, ...]:
    """Changes when the user's tables do."""
    return tuple((path, path.stat().st_mtime_ns, path.stat().st_size) for path in user_tables(folder))


def check_layout(folder: Path) -> None:
    """A table that nothing would read is a fault: its owner believes that it applies."""
    if not folder.is_dir():
        raise TableError(f"{folder}: no such folder; `crosswalk mappings copy DIR` starts one")
    if not user_tables(folder):
        raise TableError(f"{folder}: the folder holds no table (.csv); save each sheet as CSV")
    known = {path.parent.relative_to(MAPPINGS) for path in MAPPINGS.rglob("*.csv")}
    known |= {Path(stage.name, kind) for stage in TABLE_STAGES for kind in ("", *KINDS)}
    for path in user_tables(folder):
        place = path.parent.relative_to(folder)
        if place not in known and place.parts[:1] not in (("definitions",), ("intake",)):
            names = ", ".join(sorted({known_place.parts[0] for known_place in known}))
            raise TableError(f"{path}: no table is read from this place; move it into one of: {names}")


def copy_tables(folder: Path) -> int:
    """Starts a user's folder. The byte-order mark makes Excel read the accents."""
    # The definitions describe the standards; a library adds to them, but has no need of a copy.
    originals = [
        path for path in sorted(MAPPINGS.rglob("*.csv")) if MAPPINGS / "definitions" not in path.parents
    ]
    tables = {folder / path.relative_to(MAPPINGS): path for path in originals}
    if existing := next((path for path in tables if path.exists()), None):
        raise OutputError(f"{existing} exists and may hold your changes; choose a new folder")
    try:
        for copy, original in tables.items():
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(codecs.BOM_UTF8 + original.read_bytes())
    except OSError as error:
        raise OutputError(f"{error.filename}: {error.strerror}") from error
    return len(tables)


def unescaped(cell: str) -> str:
    r"""`\u2117` stands for a character that a Windows-1252 file cannot hold."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), cell) if "\\u" in cell else cell


def _is_table(path: Path) -> bool:
    # Excel and macOS leave companions such as ~$local.csv and ._local.csv beside a file.
    return path.suffix.lower() == ".csv" and not path.name.startswith(("~$", "."))
