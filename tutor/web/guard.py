"""Only the editor's own page may use the server, and only with requests of a sane size."""

from __future__ import annotations

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from tutor.problem import limits

REQUEST_BYTES = 2 * limits.FILE_BYTES  # room for JSON's escapes

_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?")
# Worked solutions bring their styles and fonts inline, and are shown in frames that run no script.
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
        "style-src 'self' 'unsafe-inline'; font-src data:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """Host is checked against DNS rebinding, and Origin against requests from other sites."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app
        if scope["type"] == "http" and not _is_own(Headers(scope=scope)):
            app = PlainTextResponse("Open the editor at the address that it printed.", 403)
        await app(scope, receive, send_with_headers)


def _is_own(headers: Headers) -> bool:
    host = headers.get("host", "")
    own = f"http://{host}"
    return bool(_LOOPBACK.fullmatch(host)) and headers.get("origin", own) == own


async def body_of(request: Request) -> bytes:
    """Counted as it arrives, because Content-Length may be missing."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > REQUEST_BYTES:
            megabytes = limits.FILE_BYTES // 10**6
            raise HTTPException(413, f"This is over the limit of {megabytes} MB.")
    return bytes(body)
