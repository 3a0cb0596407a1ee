"""Run jobs in a process that is kept warm, and that is killed when a job runs too long."""

from __future__ import annotations

import asyncio
import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import resource_tracker
from typing import Any

from tutor.problem.errors import ProblemError
from tutor.web.arguments import RequestError

Job = Callable[[], Any]  # anything that can be pickled, such as a partial of a function
IsWanted = Callable[[], Awaitable[bool]]

_POLL_SECONDS = 0.1


class TooSlowError(Exception):
    """The job ran past its time limit."""


class AbandonedError(Exception):
    """Nobody is waiting for the job any more."""


class StoppedError(Exception):
    """The server is closing."""


class CrashError(Exception):
    """The job failed through a fault of the program, or its process died."""


class Worker:
    """One job at a time.

    A job that nobody waits for gets `grace` seconds to end, since a new process must warm up again.
    """

    def __init__(self, warm_up: Job, limit: float, grace: float) -> None:
        self.warm_up, self.limit, self.grace = warm_up, limit, grace
        self._turn = asyncio.Lock()
        self._is_stopped = False

    def start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, self.warm_up), daemon=True)
        with _interrupts_held():
            self._process.start()
        self._is_warm = False
        theirs.close()

    def stop(self) -> None:
        """For good: the job that is running, and those that wait, raise StoppedError."""
        self._is_stopped = True
        self._kill()

    async def run(self, job: Job, is_wanted: IsWanted) -> Any:
        async with self._turn:
            if not self._process.is_alive():
                self._replace()
            if not await is_wanted():
                raise AbandonedError
            try:
                outcome = await self._outcome(job, is_wanted)
            except (EOFError, OSError):
                self._replace()
                raise CrashError from None
            except BaseException:
                self._replace()
                raise
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    async def _outcome(self, job: Job, is_wanted: IsWanted) -> Any:
        if not self._is_warm:
            await asyncio.to_thread(self._pipe.recv)
            self._is_warm = True
        self._pipe.send(job)
        started = time.monotonic()
        while not await asyncio.to_thread(self._pipe.poll, _POLL_SECONDS):
            elapsed = time.monotonic() - started
            if elapsed > self.limit:
                raise TooSlowError
            if elapsed > self.grace and not await is_wanted():
                raise AbandonedError
        return self._pipe.recv()

    def _kill(self) -> None:
        self._process.kill()
        self._process.join()

    def _replace(self) -> None:
        if self._is_stopped:
            raise StoppedError
        self._kill()
        self.start()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile never sees Ctrl+C, not even while it is still importing."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # starting it later would let interrupts through again
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end_with_server() -> None:
    """Even when the server is killed in the middle of a job."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


def _work(pipe: Any, warm_up: Job) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which ends this
    threading.Thread(target=_end_with_server, daemon=True).start()
    _attempt(warm_up)
    with suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            pipe.send(_attempt(pipe.recv()))


def _attempt(job: Job) -> Any:
    try:
        return job()
    except (ProblemError, RequestError) as error:
        return error
    except Exception:
        traceback.print_exc()
        return CrashError()
