"""Runs calls on several cores, and stops them all at once on an error or Ctrl-C."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import TypeVar

from tutor.problem.errors import Fault, ProblemError

Progress = Callable[[str, int, int], None]  # what is being made, how many are done, of how many

_T = TypeVar("_T")
_MOST_JOBS = 61  # Windows can wait on no more


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


class Workers:
    """With one job, calls run in this process."""

    def __init__(self, jobs: int, progress: Progress | None) -> None:
        self._progress = progress
        self._others = set(multiprocessing.active_children())
        self._pool = None
        if jobs > 1:
            # Not fork: it is unsafe once Typst has started threads, and Windows lacks it.
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(min(jobs, _MOST_JOBS), context, _start_worker)

    def run(self, what: str, calls: Sequence[Callable[[], _T]]) -> list[_T]:
        """The results, in the order of the calls."""
        if self._pool is not None:
            with _interrupts_held():
                calls = [self._pool.submit(call).result for call in calls]
        results = []
        for call in calls:
            results.append(call())
            if self._progress:
                self._progress(what, len(results), len(calls))
        return results

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if self._pool is None:
            return
        if error is not None:
            for worker in set(multiprocessing.active_children()) - self._others:
                worker.terminate()
        self._pool.shutdown()
        if isinstance(error, BrokenProcessPool):
            cause = "A worker process stopped, perhaps for lack of memory. Nothing was written."
            raise ProblemError(Fault(cause, "Try again with fewer jobs: --jobs 1.")) from error


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits the mask, so Ctrl-C cannot make it print a traceback as it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """A worker whose parent was killed would wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
