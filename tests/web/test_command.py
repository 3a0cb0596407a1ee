"""`tutor serve` as a process: it ends quietly, and takes its workers with it."""

import http.client
import json
import os
import signal
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from urllib.parse import urlsplit

import httpx
import pytest

from tests.web.serving import ENDLESS, PATIENCE


@contextmanager
def running():
    command = [sys.executable, "-m", "tutor", "serve", "--no-browser", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, start_new_session=True, **pipes) as process:
        try:
            yield process, process.stdout.readline().split()[4]
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def sent(address, job, **arguments):
    """A request whose answer is not waited for."""
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("POST", f"/api/{job}", json.dumps(arguments))
    return closing(connection)


def last_words(process):
    """The workers share the pipe, so it ends only when they all have."""
    return process.communicate(timeout=PATIENCE)[0]


def test_ctrl_c_while_the_workers_start():
    with running() as (process, address):
        httpx.get(address, timeout=PATIENCE, trust_env=False)
        os.killpg(process.pid, signal.SIGINT)
        assert (last_words(process), process.returncode) == ("", 0)


@pytest.mark.parametrize("is_killed", [False, True], ids=["ctrl_c", "killed"])
def test_ending_in_the_middle_of_a_solve(is_killed):
    with running() as (process, address), httpx.Client(base_url=address, trust_env=False) as client:
        client.post("/api/solve", json={"text": ""}, timeout=PATIENCE)  # the worker is now warm
        with sent(address, "solve", text=ENDLESS):
            client.get("/", timeout=PATIENCE)  # the solve, sent before this, has been taken up
            if is_killed:
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGINT)
            assert last_words(process) == ""
