"""The routes. Each hands the text of a problem to a job in a worker process."""

from __future__ import annotations

import json
import secrets
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from functools import partial
from typing import Any

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from tutor.problem.errors import Fault, ProblemError
from tutor.web import jobs
from tutor.web.arguments import RequestError, checked
from tutor.web.assets import Asset, assets
from tutor.web.guard import Guard, body_of
from tutor.web.sketch import fault_data
from tutor.web.worker import AbandonedError, CrashError, StoppedError, TooSlowError, Worker

DRAWING_SECONDS = 20.0
SOLVE_SECONDS = 10.0
PAGE_SECONDS = 90.0

_STATUS = {
    RequestError: 400,
    ClientDisconnect: 400,
    AbandonedError: 408,
    ProblemError: 422,
    CrashError: 500,
    StoppedError: 503,
    TooSlowError: 503,
}


def create_app(
    opened: str | None = None, name: str = "", solve_seconds: float = SOLVE_SECONDS
) -> Starlette:
    """`opened` is the text of a problem to start with, and `name` what to call its downloads."""
    # Three processes, so that neither a long solve nor a PDF holds up the drawing.
    drawing = Worker(jobs.warm_drawing, DRAWING_SECONDS, grace=1)
    solving = Worker(jobs.warm_solving, solve_seconds, grace=1)
    writing = Worker(jobs.warm_writing, PAGE_SECONDS, grace=3)
    workers = (drawing, solving, writing)
    # The page opens the problem once for each run of the server, and not again on a reload.
    start = None if opened is None else {"text": opened, "name": name, "run": secrets.token_hex(8)}

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        for worker in workers:
            worker.start()
        yield  # the server stops them, before it waits for the requests that they hold up

    async def opening(_: Request) -> Response:
        return _json({"opened": start})

    async def decoding(request: Request) -> Response:
        return await _run(drawing, partial(jobs.decoded, await body_of(request)), request)

    routes = [
        Route("/api/start", opening, methods=["POST"]),
        Route("/api/decode", decoding, methods=["POST"]),
        *(_route(drawing, job) for job in (jobs.sketch, jobs.edit, jobs.library, jobs.generate)),
        *(_route(solving, job) for job in (jobs.solve, jobs.questions, jobs.figure)),
        *(_route(writing, job) for job in (jobs.page, jobs.check, jobs.download)),
        Route("/{name:path}", partial(_asset, assets())),
    ]
    app = Starlette(
        routes=routes,
        middleware=[Middleware(Guard)],
        exception_handlers=dict.fromkeys((*_STATUS, HTTPException), _failure),
        lifespan=lifespan,
    )
    app.state.workers = workers
    return app


def _route(worker: Worker, job: Callable[..., Any]) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            given = json.loads(await body_of(request))
        except (ValueError, RecursionError):
            raise RequestError("The request is not JSON.") from None
        return await _run(worker, partial(job, **checked(job, given)), request)

    return Route(f"/api/{job.__name__}", endpoint, methods=["POST"])


async def _run(worker: Worker, job: Callable[[], Any], request: Request) -> Response:
    async def is_wanted() -> bool:
        return not await request.is_disconnected()

    result = await worker.run(job, is_wanted)
    if isinstance(result, bytes):
        return Response(result, media_type="application/octet-stream")
    return _json(result)


async def _asset(files: dict[str, Asset], request: Request) -> Response:
    if (asset := files.get(request.path_params["name"])) is None:
        raise HTTPException(404)
    return Response(asset.data, media_type=asset.media_type)


async def _failure(_: Request, error: Exception) -> Response:
    status, faults = _STATUS.get(type(error), 500), [Fault(str(error))]
    match error:
        case ProblemError():
            status, faults = 422, list(error.faults)
        case HTTPException():
            status, faults = error.status_code, [Fault(error.detail)]
        case TooSlowError():
            remedy = "Save the problem file and run `tutor solve` on it, which has no time limit."
            faults = [Fault("This took too long and was stopped.", remedy)]
        case StoppedError():
            faults = [Fault("The editor's server was stopped.", "Run `tutor serve` again.")]
        case CrashError():
            remedy = "Your work is safe. The terminal that runs `tutor serve` has the details."
            faults = [Fault("The program failed on this problem.", remedy)]
    return _json({"faults": list(map(fault_data, faults))}, status)


def _json(data: object, status: int = 200) -> Response:
    """In ASCII, so that even a lone surrogate in the user's text can be sent back."""
    return Response(json.dumps(data), status, media_type="application/json")
