"""Run jobs in a process that is kept warm, and that is killed when a job runs too long."""

from __future__ import annotations

import asyncio
import multiprocessing
import signal
import time
import traceback
from collections.abc import Awaitable, Callable
from contextlib import suppress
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


class CrashError(Exception):
    """The job failed through a fault of the program, or its process died."""


class Worker:
    """One job at a time.

    A job that nobody waits for gets `grace` seconds to end, since a new process must warm up again.
    """

    def __init__(self, warm_up: Job, limit: float, grace: float) -> None:
        self.warm_up, self.limit, self.grace = warm_up, limit, grace
        self._turn = asyncio.Lock()

    def start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs, self.warm_up), daemon=True)
        self._process.start()
        self._is_warm = False
        theirs.close()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()

    async def run(self, job: Job, is_wanted: IsWanted) -> Any:
        async with self._turn:
            if not self._process.is_alive():
                self.start()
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

    def _replace(self) -> None:
        self.stop()
        self.start()


def _work(pipe: Any, warm_up: Job) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which ends this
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
