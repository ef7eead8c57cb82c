"""Runs batches in this process, in worker processes or on a cluster, and gives the results in input order."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from crosswalk.engine.batches import BatchResult, Job, run_batch
from crosswalk.engine.saxon import check_address_space
from crosswalk.errors import CrosswalkError
from crosswalk.records.reading import Piece

# Up to here, starting workers takes longer than they save.
_BATCHES_WITHOUT_WORKERS = 24
_BATCHES_AHEAD_PER_WORKER = 6
_MOST_WORKERS_ON_WINDOWS = 61


class Pool(NamedTuple):
    """`work` is what the executor runs on each batch; `size` is how many it runs at once."""

    executor: Executor
    work: Callable[[list[Piece]], BatchResult]
    size: int


def run_batches(
    job: Job, batches: Iterator[list[Piece]], jobs: int | None = None, scheduler: str | None = None
) -> Generator[BatchResult, None, None]:
    if scheduler:
        from crosswalk.engine.cluster import cluster_pool

        with cluster_pool(job, scheduler) as pool:
            yield from _in_order(pool, batches)
        return
    size = jobs or _usable_cores()
    first = list(islice(batches, _BATCHES_WITHOUT_WORKERS + 1)) if size > 1 else []
    if len(first) <= _BATCHES_WITHOUT_WORKERS:
        yield from (run_batch(job, batch) for batch in chain(first, batches))
        return
    with _process_pool(job, size) as pool:
        yield from _in_order(pool, chain(first, batches))


def _in_order(pool: Pool, batches: Iterable[list[Piece]]) -> Iterator[BatchResult]:
    """Reads only a little ahead of the writer, which keeps memory flat."""
    pending: deque[Future[BatchResult]] = deque()
    try:
        for batch in batches:
            pending.append(pool.executor.submit(pool.work, batch))
            if len(pending) >= pool.size * _BATCHES_AHEAD_PER_WORKER:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor as error:
        raise CrosswalkError(
            "a worker process died, perhaps for lack of memory; nothing was written. Try again with --jobs 1"
        ) from error
    finally:
        for future in pending:
            future.cancel()


@contextmanager
def _process_pool(job: Job, size: int) -> Iterator[Pool]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    check_address_space()
    if sys.platform == "win32":
        size = min(size, _MOST_WORKERS_ON_WINDOWS)
    # Spawned everywhere: Windows cannot fork, and Saxon does not survive a fork.
    with ProcessPoolExecutor(size, get_context("spawn"), initializer=_start_worker) as executor:
        yield Pool(executor, partial(run_batch, job), size)


def _start_worker() -> None:
    # Ctrl-C reaches every process of the group; the main one decides what to do.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
