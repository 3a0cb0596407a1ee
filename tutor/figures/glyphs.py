"""Outlines of letters, from the fonts that matplotlib ships."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

import matplotlib
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path as Outline

Face = Literal["upright", "italic", "bold"]

EM = 1000  # outlines are in thousandths of the text size
_FONT_FILES: dict[Face, tuple[str, ...]] = {
    "upright": ("STIXGeneral", "DejaVuSerif", "DejaVuSans"),
    "italic": ("STIXGeneralItalic", "STIXGeneral", "DejaVuSerif-Italic", "DejaVuSans"),
    "bold": ("STIXGeneralBol", "STIXGeneral", "DejaVuSerif-Bold", "DejaVuSans"),
}


@dataclass(frozen=True, eq=False)
class Glyph:
    """A letter's outline, with its advance and the reach of its ink in ems."""

    name: str
    outline: Outline
    advance: float
    left: float
    bottom: float
    right: float
    top: float


@lru_cache(maxsize=2048)
def glyph(character: str, face: Face) -> Glyph:
    """A character that no font has is drawn as the last font's empty box."""
    for file in _FONT_FILES[face]:
        # A font object remembers its last glyph, so threads must not share one.
        font = FT2Font(str(Path(matplotlib.get_data_path(), "fonts", "ttf", f"{file}.ttf")))
        if index := font.get_char_index(ord(character)):
            break
    font.set_size(EM, 72)
    loaded = font.load_glyph(index, flags=LoadFlags.NO_HINTING)
    vertices, codes = font.get_path()
    inked = vertices[codes != Outline.CLOSEPOLY] / EM
    reach = (*inked.min(axis=0), *inked.max(axis=0)) if len(inked) else (0, 0, 0, 0)
    return Glyph(
        f"{face[0]}{ord(character):x}",
        Outline(vertices.round(), codes if len(codes) else None),
        loaded.linearHoriAdvance / 65536 / EM,
        *map(float, reach),
    )
