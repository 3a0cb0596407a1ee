"""Painting a booklet's figures, and naming the files they go to."""

from __future__ import annotations

import re
import unicodedata
import zlib
from typing import TYPE_CHECKING

from tutor.activity import tick
from tutor.options import FigureFormat, Options
from tutor.render import outline
from tutor.writeup.document import Booklet, Figure

if TYPE_CHECKING:
    from tutor.figures.paint import Picture


def painted(figure: Figure, format: FigureFormat, options: Options, id_prefix: str = "") -> Picture:
    from tutor.figures.paint import paint

    picture = paint(figure.draw(), format, options.black_and_white, id_prefix)
    tick("figures drawn")
    return picture


def paint_all(booklet: Booklet, format: FigureFormat, options: Options) -> dict[str, Picture]:
    """Every figure, by its name behind its problem's prefix."""
    return {
        part.prefix + figure.name: painted(figure, format, options)
        for part in outline.parts(booklet)
        for figure in outline.figures(part.document)
    }


def folder_name(stem: str) -> str:
    """`STEM-figures`, in characters that LaTeX and Markdown take in a path as they are."""
    letters = unicodedata.normalize("NFKD", stem).encode("ascii", "ignore").decode()
    safe = re.sub(r"[^A-Za-z0-9_]+", "-", letters).strip("-")
    if safe != stem:  # two stems must never share a folder
        safe += f"-{zlib.crc32(stem.encode(errors='replace')):08x}"
    return f"{safe}-figures".lstrip("-")
