"""Small things that explain a sketch: axes, moment centres, notes and legends."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from tutor.figures.arrows import arrow
from tutor.figures.clearance import half_size
from tutor.figures.geometry import RIGHT, UP, Point, Segment, bounds_of, unit
from tutor.figures.layout import PAGE, Limit, put_below, side_by_side
from tutor.figures.parts import Look, bar
from tutor.figures.scene import SMALL_TEXT_SIZE, Disc, Ink, Label, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import beyond
from tutor.notation.notation import Notation
from tutor.notation.tree import Math, Space, Var, Word, row

_PLANE_AXES = ((RIGHT, Var("x")), (UP, Var("y")))
AXIS_LENGTH = 19.0
_LOCATOR = Limit(72, 36)
_LETTER_WIDTH = 0.44 * SMALL_TEXT_SIZE


def axes(directions: Sequence[tuple[Point, Math]] = _PLANE_AXES) -> Sketch:
    """Small named axes, to `tuck` into a sketch."""
    sketch = Sketch()
    for way, name in directions:
        named_axis(sketch, AXIS_LENGTH * way, name)
    return sketch


def named_axis(sketch: Sketch, tip: Point, name: Math, key: str = "") -> None:
    sketch.add(*arrow(0j, tip, "guide", key, 0.36, "guide"))
    sketch.label(name, beyond(tip, unit(tip), 2.2), "guide", turn=Turn.FIRST)


def moment_centre(sketch: Sketch, at: Point, key: str) -> None:
    """A ring round the point, which is a pin or gets a dot."""
    sketch.add(Disc(at, 5.2, "focus", 1.1, "pin", key, fill=None))
    if key not in sketch.anchors:
        sketch.add(Disc(at, 1.5, None, 0, "pin", key, "focus"))


def line_of_action(sketch: Sketch, start: Point, end: Point) -> None:
    sketch.add(Stroke((start, end), "guide", 0.5, "guide", dash=(3, 2.5)))


def note(sketch: Sketch, *texts: Math | str) -> None:
    """Small print under the sketch, as many sentences to a line as fit."""
    sketch.settle()
    widest = max(sketch.bounds.width, 180)
    sentences = [
        _small_print(tuple(map(Word, textwrap.wrap(text, int(widest / _LETTER_WIDTH)))))
        if isinstance(text, str)
        else _small_print((text,))
        for text in texts
    ]
    if sentences:
        put_below(sketch, side_by_side(sentences, widest, gap=5, level=True), 7)


def own_weight(notation: Notation) -> list[Math]:
    """The note that stands for the members' weight where it is not drawn."""
    intensity = notation.structure.problem.self_weight
    if not intensity:
        return []
    weight = notation.intensity(intensity, given=True)
    return [row(Word("Each member weighs"), Space("word"), weight, Word("."))]


def _small_print(lines: tuple[Math, ...]) -> Sketch:
    """Words that start at the origin, with the middle of their capitals level with it."""
    sketch, half = Sketch(), half_size(Label(lines, size=SMALL_TEXT_SIZE))
    sketch.add(Label(lines, complex(half.real, 3.2 - half.imag), "guide", SMALL_TEXT_SIZE))
    return sketch


def legend(sketch: Sketch, entries: Sequence[tuple[Look | Ink | None, str]]) -> None:
    """A key under the sketch: a bar in each look or an arrow in each ink, with its meaning."""
    samples = []
    for look, meaning in entries:
        sample = _small_print((Word(meaning),))
        if isinstance(look, Look):
            bar(sample, (-22 + 0j, -7 + 0j), look)
        elif look:
            sample.add(*arrow(-24 + 0j, -5 + 0j, look, role="guide"))
        samples.append(sample)
    sketch.settle()
    widest = min(max(sketch.bounds.width, 290), PAGE.width)
    put_below(sketch, side_by_side(samples, widest, gap=12, level=True), 10)


def locator(lines: Sequence[Segment], own: Sequence[Segment], at: Point | None = None) -> Sketch:
    """A thumbnail of a structure, in any units, with its `own` lines and a point picked out."""
    bounds = bounds_of(end for line in [*lines, *own, (at or 0j,) * (not lines)] for end in line)
    widest = _LOCATOR.width if len(lines) > 12 else 0.75 * _LOCATOR.width
    scale = 1 / (max(bounds.width / widest, bounds.height / _LOCATOR.height) or 1)
    sketch = Sketch()
    sketch.add(*(Stroke((a * scale, b * scale), "ghost", 0.6) for a, b in lines))
    sketch.add(*(Stroke((a * scale, b * scale), "guide", 0.8) for a, b in own))
    if at is not None:
        sketch.add(Disc(at * scale, 2.4, "paper", 0.6, "guide", fill="focus"))
    return sketch
