"""Checks on the arguments of the API, which no command line has parsed."""

from collections.abc import Collection, Iterable, Iterator
from os import PathLike
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pymarc


def check_choices(**arguments: tuple[str | None, Collection[str]]) -> None:
    """Each argument is its value, which may be None, and the values allowed."""
    for name, (value, allowed) in arguments.items():
        if value is not None and value not in allowed:
            raise ValueError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")


def each_record(
    records: "Iterable[pymarc.Record | None] | pymarc.Record",
) -> "Iterator[pymarc.Record | None]":
    """One record or several. pymarc's reader gives None for a record that it could not read."""
    import pymarc

    if isinstance(records, str | bytes | PathLike):
        raise TypeError("give pymarc records, not a file name; crosswalk.read(path) reads them")
    for record in [records] if isinstance(records, pymarc.Record) else records:
        if record is not None and not isinstance(record, pymarc.Record):
            raise TypeError(f"expected a pymarc.Record, not {type(record).__name__}")
        yield record
