"""Running Typst in memory, with the fonts it carries and no others."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import typst

from tutor.options import Options
from tutor.problem.errors import Place
from tutor.render import templating

_TEMPLATES = ("style.typ", "page.typ", "slides.typ")
_EMPTY_RUNS = 5  # fewer than ten, so that the next document still finds the fonts and styles
_UNUSUAL = re.compile("[^\n -\u017fα-ωΑ-Ρ–—‘’“”′−≈⇒✓←-↓↖-↙↺↻⊥∥\u200b]")
_POSITION = re.compile(rf"({'|'.join(map(re.escape, _TEMPLATES))}):(\d+):\d+")


def compiled(source: str, figures: Mapping[str, bytes], options: Options) -> bytes:
    files = {"main.typ": source.encode(), **figures}
    for name in _TEMPLATES:
        files[name] = templating.fill(f"pdf/{name}", options.templates, options=options).encode()
    try:
        return _pdf(files)
    except typst.TypstError as error:
        place = _place(error, options.templates)
        if place is None:
            raise
        raise templating.template_error(error.message, place) from error
    finally:
        _age_cache()


def _age_cache() -> None:
    """Typst keeps a document's layout in memory for ten more runs; empty ones use those up."""
    for _ in range(_EMPTY_RUNS):
        _pdf(b"")


def missing_characters(source: str) -> list[str]:
    return [each for each in sorted(set(_UNUSUAL.findall(source))) if not _has_glyph(each)]


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _pdf(files: Any, **settings: Any) -> bytes:
    data = typst.compile(files, font_paths=_fonts(), format="pdf", **settings)
    assert isinstance(data, bytes)
    return data


@lru_cache(maxsize=4096)
def _has_glyph(character: str) -> bool:
    """Typst reports a missing glyph only when it is asked for archival PDF."""
    try:
        _pdf(f"\\u{{{ord(character):x}}}".encode(), pdf_standards="a-2b", timestamp=0)
    except typst.TypstError:
        return False
    return True


def _place(error: typst.TypstError, folder: Path | None) -> Place | None:
    """Where the user's templates went wrong; None if they override nothing that Typst reads."""
    own = [name for name in _TEMPLATES if folder and Path(folder, "pdf", name).is_file()]
    if folder is None or not own:
        return None
    for name, line in _POSITION.findall(error.diagnostic):
        if name in own:
            return Place(str(Path(folder, "pdf", name)), int(line))
    return Place(str(Path(folder, "pdf", own[0])))
