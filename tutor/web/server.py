"""Listen on the loopback address, and nowhere else."""

from __future__ import annotations

import errno
import socket

import uvicorn
from starlette.applications import Starlette

from tutor.problem.errors import Fault, ProblemError

_LOOPBACK = "127.0.0.1"


def listen(port: int) -> socket.socket:
    """Port 0 takes any free one."""
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        remedy = "Choose another with --port, or any free one with --port 0."
        if error.errno == errno.EADDRINUSE:
            cause = f"Port {port} is in use, perhaps by an editor at http://{_LOOPBACK}:{port}/."
        else:
            cause = f"Port {port} cannot be used ({error.strerror})."
        raise ProblemError(Fault(cause, remedy)) from None
    # Connections inherit this. Without it, each small reply waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    return f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"


class Server(uvicorn.Server):
    """Start it with `.run([listener])`."""

    def __init__(self, app: Starlette) -> None:
        config = uvicorn.Config(
            app, log_level="warning", ws="none", proxy_headers=False, timeout_graceful_shutdown=2
        )
        super().__init__(config)
        self._workers = app.state.workers

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        for worker in self._workers:
            worker.stop()
        await super().shutdown(sockets)
