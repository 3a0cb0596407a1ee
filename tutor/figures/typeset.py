"""Lays out a `Math` tree as glyphs and rules, so that a label can be measured and painted."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from tutor.figures.geometry import Point
from tutor.figures.glyphs import Face, Glyph, glyph
from tutor.notation import tree
from tutor.notation.tree import Math

RULE_WIDTH = 0.5
_CAP_HEIGHT = 0.67
_AXIS_HEIGHT = 0.26
_SCRIPT = 0.72
_FRACTION = 0.88
_SPACES = {"thin": 0.18, "word": 0.27, "wide": 0.8}


class Letter(NamedTuple):
    glyph: Glyph
    origin: Point
    size: float
    stretch: float = 1.0  # of a tall bracket


@dataclass(frozen=True)
class Setting:
    """Set type, measured from the left end of its baseline."""

    width: float
    top: float = 0.0
    bottom: float = 0.0
    letters: tuple[Letter, ...] = ()
    rules: tuple[tuple[Point, ...], ...] = ()

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def moved(self, offset: Point) -> Setting:
        return Setting(
            self.width + offset.real,
            self.top + offset.imag,
            self.bottom + offset.imag,
            tuple([Letter(g, at + offset, size, tall) for g, at, size, tall in self.letters]),
            tuple([tuple([point + offset for point in rule]) for rule in self.rules]),
        )


@lru_cache(maxsize=2048)
def typeset(lines: tuple[Math, ...], size: float) -> Setting:
    """Lines one under another, with the middle of the whole at the origin."""
    settings = [_set(line, size) for line in lines]
    width = max(setting.width for setting in settings)
    placed: list[Setting] = []
    for setting in settings:
        drop = placed[-1].bottom - 0.22 * size - setting.top if placed else 0.0
        placed.append(setting.moved(complex((width - setting.width) / 2, drop)))
    block = _overlay(placed)
    return replace(block.moved(-complex(width, block.top + block.bottom) / 2), width=width)


def _set(math: Math, size: float) -> Setting:
    match math:
        case tree.Num(text) | tree.Word(text) | tree.Sign(text):
            return _text(text, "upright", size)
        case tree.Var(text):
            return _text(text, "italic", size)
        case tree.Bold(text):
            return _text(text, "bold", size)
        case tree.Op(symbol):
            space = Setting(0.24 * size)
            return _row([space, _text(symbol, "upright", size), space])
        case tree.Space(width):
            return Setting(_SPACES[width] * size)
        case tree.Row(items):
            return _row(_set(item, size) for item in items)
        case tree.Sub(base, index):
            lowered = _set(index, _SCRIPT * size).moved(complex(-0.06, -0.2) * size)
            return _row([_set(base, size), lowered])
        case tree.Sup(base, exponent):
            under = _set(base, size)
            return _row([under, _set(exponent, _SCRIPT * size).moved(1j * (under.top - size / 3))])
        case tree.Frac(top, bottom):
            return _fraction(_set(top, _FRACTION * size), _set(bottom, _FRACTION * size), size)
        case tree.Root(radicand):
            return _root(_set(radicand, size), size)
        case tree.Fenced(inner, fences):
            inside = _set(inner, size)
            return _row([_fence(fences[0], inside, size), inside, _fence(fences[1], inside, size)])


def _text(text: str, face: Face, size: float) -> Setting:
    glyphs = [glyph(character, face) for character in unicodedata.normalize("NFC", text)]
    if not glyphs:
        return Setting(0.0)
    letters, x = [], max(0.0, -glyphs[0].left)
    for each in glyphs:
        if each.right > each.left:
            letters.append(Letter(each, complex(x * size), size))
        x += each.advance
    overhang = max(0.0, glyphs[-1].right - glyphs[-1].advance)
    top, bottom = max(_CAP_HEIGHT, *(g.top for g in glyphs)), min(0, *(g.bottom for g in glyphs))
    return Setting((x + overhang) * size, top * size, bottom * size, tuple(letters))


def _row(settings: Iterable[Setting]) -> Setting:
    placed = [Setting(0.0)]
    for setting in settings:
        placed.append(setting.moved(complex(placed[-1].width)))
    return _overlay(placed)


def _overlay(settings: list[Setting]) -> Setting:
    return Setting(
        max(setting.width for setting in settings),
        max(setting.top for setting in settings),
        min(setting.bottom for setting in settings),
        tuple([letter for setting in settings for letter in setting.letters]),
        tuple([rule for setting in settings for rule in setting.rules]),
    )


def _fraction(top: Setting, bottom: Setting, size: float) -> Setting:
    width, axis, gap = max(top.width, bottom.width) + 0.3 * size, _AXIS_HEIGHT * size, 0.16 * size
    rule = (complex(0.08 * size, axis), complex(width - 0.08 * size, axis))
    above = top.moved(complex((width - top.width) / 2, axis + gap - top.bottom))
    below = bottom.moved(complex((width - bottom.width) / 2, axis - gap - bottom.top))
    return _overlay([Setting(width, rules=(rule,)), above, below])


def _root(radicand: Setting, size: float) -> Setting:
    top, bottom = radicand.top + 0.15 * size, radicand.bottom - 0.04 * size
    hook, width = bottom + 0.42 * size, radicand.width + 0.62 * size
    sign = (
        complex(0.04 * size, hook - 0.06 * size),
        complex(0.14 * size, hook),
        complex(0.3 * size, bottom),
        complex(0.52 * size, top),
        complex(width - 0.03 * size, top),
    )
    frame = Setting(width, top + RULE_WIDTH / 2, bottom - RULE_WIDTH / 2, rules=(sign,))
    return _overlay([frame, radicand.moved(complex(0.56 * size))])


def _fence(character: str, inside: Setting, size: float) -> Setting:
    if inside.height < 1.15 * size:
        return _text(character, "upright", size)
    mark = glyph(character, "upright")
    stretch = inside.height / ((mark.top - mark.bottom) * size)
    letter = Letter(mark, 1j * (inside.bottom - mark.bottom * size * stretch), size, stretch)
    return Setting(mark.advance * size, inside.top, inside.bottom, (letter,))
