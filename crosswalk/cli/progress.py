"""A progress bar on a terminal, and nothing in a pipe."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

_SECONDS_BEFORE_SHOWING = 1.0


@contextmanager
def progress_bar(paths: Iterable[Path]) -> Iterator[Callable[[int], None] | None]:
    """Gives the readers' `progress` callback, which takes a number of bytes."""
    if not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    sizes = [path.stat().st_size if path.is_file() else None for path in paths]
    total = None if None in sizes else sum(filter(None, sizes))
    with tqdm(total=total, unit="B", unit_scale=True, leave=False, delay=_SECONDS_BEFORE_SHOWING) as bar:

        def advance(size: int) -> None:
            bar.update(size)

        yield advance
