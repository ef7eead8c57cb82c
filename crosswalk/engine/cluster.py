"""Batches on a Dask cluster. Its workers need crosswalk installed, but no shared folder."""

import atexit
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path

from crosswalk.engine.batches import BatchResult, Job, run_batch
from crosswalk.engine.tables.folders import user_tables
from crosswalk.engine.workers import Pool
from crosswalk.errors import CrosswalkError
from crosswalk.records.reading import Piece

# The user's tables: each file's path within the folder, and its bytes.
Tables = tuple[tuple[str, bytes], ...]

_SECONDS_TO_CONNECT = 15
_SECONDS_FOR_A_WORKER = 120


@contextmanager
def cluster_pool(job: Job, address: str) -> Iterator[Pool]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise CrosswalkError(
            '--scheduler needs Dask: install crosswalk with pip install ".[dask]"'
        ) from error
    try:
        client = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise CrosswalkError(f"{address}: no Dask scheduler answers ({error})") from error
    with client:
        try:
            client.wait_for_workers(1, timeout=_SECONDS_FOR_A_WORKER)
        except TimeoutError as error:
            raise CrosswalkError(f"{address}: the cluster has no worker") from error
        folder = job.conversion.mappings or Path()
        paths = user_tables(job.conversion.mappings)
        tables = tuple((path.relative_to(folder).as_posix(), path.read_bytes()) for path in paths)
        # A path of this system cannot be unpickled on another.
        portable = replace(job, conversion=replace(job.conversion, mappings=None))
        work = partial(_run_remotely, portable, tables, version("marc-crosswalk"))
        try:
            yield Pool(client.get_executor(pure=False), work, len(client.nthreads()))
        except (KilledWorker, CancelledError) as error:
            raise CrosswalkError(
                f"{address}: the cluster lost a batch; nothing was written ({error!r})"
            ) from error


def _run_remotely(job: Job, tables: Tables, release: str, pieces: list[Piece]) -> BatchResult:
    if release != version("marc-crosswalk"):
        raise CrosswalkError(
            f"a Dask worker has crosswalk {version('marc-crosswalk')}; install {release} there"
        )
    if tables:
        job = replace(job, conversion=replace(job.conversion, mappings=_unpacked(tables)))
    return run_batch(job, pieces)


@cache
def _unpacked(tables: Tables) -> Path:
    folder = Path(tempfile.mkdtemp(prefix="crosswalk-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name, content in tables:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder
