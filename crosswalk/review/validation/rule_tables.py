"""Read the tables of `mappings/validation/`, with a library's own rows after the built-in ones."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from crosswalk.errors import TableError
from crosswalk.records.record import FORMATS
from crosswalk.resources import MAPPINGS
from crosswalk.tables import Row, read_table


def check_user_folder(folder: Path) -> None:
    """A misnamed table would otherwise be passed over in silence."""
    if not folder.is_dir():
        raise TableError(f"{folder}: no such folder")
    names = sorted(path.name for path in (MAPPINGS / "validation").glob("*.csv"))
    for path in (folder / "validation").glob("*.csv"):
        if path.name not in names:
            raise TableError(f"{path}: a table of rules is named one of: {', '.join(names)}")


def rule_rows(name: str, columns: Sequence[str], user_folder: Path | None) -> list[Row]:
    paths = _paths("validation", name, user_folder)
    return [row for path in paths for row in read_table(path, columns, ("source",))]


def code_rows(name: str, columns: Sequence[str], user_folder: Path | None) -> list[Row]:
    """A list of `mappings/codes/`, which the converter uses too."""
    return [row for path in _paths("codes", name, user_folder) for row in read_table(path, columns)]


def placed_rows(
    name: str, columns: Sequence[str], formats: Sequence[str], kind: str, user_folder: Path | None
) -> Iterator[tuple[str, Row]]:
    """The rows about these formats and this kind of record, once for each tag that they stand for."""
    for row in rule_rows(name, ("format", "kind", "tag", "subfield", *columns), user_folder):
        row_format, row_kind = (
            row.choice("format", FORMATS),
            row.choice("kind", ("bibliographic", "authority")),
        )
        if row_format in formats and row_kind == kind:
            yield from ((tag, row) for tag in tags(row))


def tags(row: Row) -> list[str]:
    """The tags that the row's tag stands for: 76X is 760 to 769."""
    tag = row.tag("tag")
    stem = tag.rstrip("X")
    width = len(tag) - len(stem)
    return [f"{stem}{number:0{width}}" for number in range(10**width)] if width else [tag]


def _paths(subfolder: str, name: str, user_folder: Path | None) -> list[Path]:
    paths = (folder / subfolder / f"{name}.csv" for folder in (MAPPINGS, user_folder) if folder)
    return [path for path in paths if path.exists()]
