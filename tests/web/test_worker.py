"""A job that runs too long, or that nobody waits for, costs its process and nothing more."""

import asyncio
import os
import time
from functools import partial

import pytest

from tutor.web.worker import AbandonedError, CrashError, TooSlowError, Worker

ENDLESS = partial(time.sleep, 3600)


async def wanted():
    return True


def after(job, error, limit=60, is_wanted=wanted):
    """Whether the process is the same one after a job has failed."""

    async def run():
        worker = Worker(int, limit=60, grace=0)
        worker.start()
        try:
            first = await worker.run(os.getpid, wanted)
            worker.limit = limit
            with pytest.raises(error):
                await worker.run(job, is_wanted)
            worker.limit = 60
            return first == await worker.run(os.getpid, wanted)
        finally:
            worker.stop()

    return "same" if asyncio.run(run()) else "new"


def test_a_job_that_runs_too_long_is_killed():
    assert after(ENDLESS, TooSlowError, limit=0.2) == "new"


def test_a_job_is_killed_when_its_page_stops_waiting():
    answers = iter([True, False])

    async def for_a_while():
        return next(answers)

    assert after(ENDLESS, AbandonedError, is_wanted=for_a_while) == "new"


def test_a_process_that_dies_is_replaced():
    assert after(partial(os._exit, 1), CrashError) == "new"


def test_a_job_that_fails_leaves_the_process_warm():
    assert after(partial(int, "x"), CrashError) == "same"
