"""The page's files, read once at the start. A request can only pick one of them by name."""

from __future__ import annotations

from typing import NamedTuple

from tutor.figures.palette import COLOUR
from tutor.resources import TEMPLATES

# Not from `mimetypes`, which on Windows may call a script text/plain.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


class Asset(NamedTuple):
    data: bytes
    media_type: str


def assets() -> dict[str, Asset]:
    folder = TEMPLATES / "editor"
    found = {
        path.relative_to(folder).as_posix(): Asset(path.read_bytes(), _TYPES[path.suffix])
        for path in folder.rglob("*")
        if path.suffix in _TYPES
    }
    inks = "".join(f"--{ink.replace('_', '-')}: {colour}; " for ink, colour in COLOUR.items())
    found["css/palette.css"] = Asset(f":root {{ {inks}}}\n".encode(), _TYPES[".css"])
    found[""] = found.pop("index.html")
    return found
