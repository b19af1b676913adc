"""Run a job over batches in several processes, in order and in bounded memory."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import wait
from queue import Queue
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_WAITING_PER_WORKER = 3
_MOST_ON_WINDOWS = 61  # it cannot wait for more processes


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent alone answers Ctrl-C
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        wait([parent.sentinel])
        os._exit(1)


def ordered_map(
    job: Callable[[Item], Result], items: Iterable[Item], workers: int
) -> Iterator[Result]:
    """Yield each result as soon as it and all before it are done."""
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    if sys.platform == "win32":
        workers = min(workers, _MOST_ON_WINDOWS)
    pool = ProcessPoolExecutor(workers, context, _start_worker)
    pool.submit(int).result()  # fork the workers before there is a second thread
    waiting: Queue[Future[Result] | BaseException | None] = Queue(workers * _WAITING_PER_WORKER)

    def feed() -> None:
        # A thread of its own, so that a result never waits for more input.
        try:
            for item in items:
                waiting.put(pool.submit(job, item))
            waiting.put(None)
        except BaseException as error:
            waiting.put(error)

    threading.Thread(target=feed, daemon=True).start()
    try:
        while (future := waiting.get()) is not None:
            if isinstance(future, BaseException):
                raise future
            yield future.result()
    except BrokenProcessPool:
        raise OSError("a worker process was killed, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)
