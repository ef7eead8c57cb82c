"""Read the tables of `mappings/validation/`, with a library's own rows after the built-in ones."""

from collections.abc import Sequence
from pathlib import Path

from crosswalk.errors import TableError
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
    paths = [folder / "validation" / f"{name}.csv" for folder in (MAPPINGS, user_folder) if folder]
    return [row for path in paths if path.exists() for row in read_table(path, columns, ("source",))]


def tags(row: Row) -> list[str]:
    """The tags that the row's tag stands for: 76X is 760 to 769."""
    tag = row.tag("tag")
    stem = tag.rstrip("X")
    width = len(tag) - len(stem)
    return [f"{stem}{number:0{width}}" for number in range(10**width)] if width else [tag]
