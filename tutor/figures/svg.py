"""A scene as compact SVG.

matplotlib's own SVG backend takes its ids from global settings and writes a style sheet that
would leak into the page around it, so only the glyph outlines come from matplotlib here.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from itertools import groupby

from matplotlib.path import Path as Outline

from tutor.figures.geometry import RIGHT, Point, turn
from tutor.figures.glyphs import EM, Glyph
from tutor.figures.palette import Palette
from tutor.figures.scene import Disc, Label, Scene, Shape
from tutor.figures.typeset import RULE_WIDTH, typeset

_COMMANDS = {Outline.MOVETO: "m", Outline.LINETO: "l", Outline.CURVE3: "q", Outline.CURVE4: "c"}
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def svg(scene: Scene, palette: Palette, id_prefix: str) -> str:
    prefix = escape(id_prefix)
    settings = [typeset(label.lines, label.size) for label in scene.labels]
    glyphs = {letter.glyph.name: letter.glyph for s in settings for letter in s.letters}
    width, height = _number(scene.width), _number(scene.height)
    return "".join(
        [
            '<svg xmlns="http://www.w3.org/2000/svg" role="img" '
            f'aria-label="{escape(_NOT_IN_XML.sub(" ", scene.alt))}" '
            f'width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}"><defs>',
            *(f'<path id="{prefix}{name}" d="{_outline(g)}"/>' for name, g in glyphs.items()),
            f'</defs><g transform="matrix(1 0 0 -1 0 {height})" fill="none" '
            'stroke-linecap="round" stroke-linejoin="round">',
            *_shapes(scene.shapes, palette),
            *(_label(label, palette, prefix) for label in scene.labels),
            "</g></svg>\n",
        ]
    )


def _shapes(shapes: Iterable[Shape], palette: Palette) -> Iterable[str]:
    """Neighbours that look alike share their attributes."""
    for style, alike in groupby(shapes, lambda shape: _style(shape, palette)):
        elements = [_element(shape) for shape in alike]
        if len(elements) == 1:
            yield f"<{elements[0]}{style}/>"
        else:
            yield f"<g{style}><{'/><'.join(elements)}/></g>"


def _style(shape: Shape, palette: Palette) -> str:
    style = f' fill="{palette[shape.fill]}"' if shape.fill else ""
    if shape.ink:
        style += f' stroke="{palette[shape.ink]}" stroke-width="{_number(shape.width)}"'
    if not isinstance(shape, Disc) and shape.dash:
        style += f' stroke-dasharray="{" ".join(map(_number, shape.dash))}"'
    return style


def _element(shape: Shape) -> str:
    if isinstance(shape, Disc):
        x, y, radius = map(_number, (shape.centre.real, shape.centre.imag, shape.radius))
        return f'circle cx="{x}" cy="{y}" r="{radius}"'
    return f'path d="{_path(shape.points)}{"z" if shape.closed else ""}"'


def _label(label: Label, palette: Palette, prefix: str) -> str:
    setting, colour = typeset(label.lines, label.size), palette[label.ink]
    place = f"translate({_pair(label.centre)})"
    if label.along != RIGHT:
        place += f"rotate({_number(turn(RIGHT, label.along))})"
    parts = [f'<g transform="{place}" fill="{colour}">']
    for (size, stretch), letters in groupby(setting.letters, lambda each: each[2:]):
        across, up = size / EM, size * stretch / EM
        parts.append(f'<g transform="scale({across:.4g} {up:.4g})">')
        parts += [
            f'<use href="#{prefix}{glyph.name}" x="{at.real / across:.0f}" y="{at.imag / up:.0f}"/>'
            for glyph, at, _, _ in letters
        ]
        parts.append("</g>")
    if setting.rules:
        rules = "".join(map(_path, setting.rules))
        parts.append(
            f'<path d="{rules}" fill="none" stroke="{colour}" stroke-width="{RULE_WIDTH}"/>'
        )
    return "".join([*parts, "</g>"])


@lru_cache(maxsize=2048)
def _outline(glyph: Glyph) -> str:
    """Path data in whole numbers, each relative to the point before."""
    data, x, y, start = [], 0, 0, (0, 0)
    for values, code in glyph.outline.iter_segments(simplify=False):
        if code == Outline.CLOSEPOLY:
            data.append("z")
            x, y = start
            continue
        points = [(int(a), int(b)) for a, b in zip(values[::2], values[1::2], strict=True)]
        data.append(_COMMANDS[code] + " ".join(f"{a - x} {b - y}" for a, b in points))
        x, y = points[-1]
        if code == Outline.MOVETO:
            start = (x, y)
    return "".join(data).replace(" -", "-")


def _path(points: Iterable[Point]) -> str:
    return "M" + " ".join(map(_pair, points))


def _pair(point: Point) -> str:
    return f"{_number(point.real)} {_number(point.imag)}"


def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"
