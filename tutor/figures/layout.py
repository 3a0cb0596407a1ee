"""Sizing a sketch, and putting sketches together."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from tutor.figures.clearance import Box, extents, stacked
from tutor.figures.geometry import RIGHT, Point
from tutor.figures.sketch import MARGIN, Sketch


class Limit(NamedTuple):
    width: float
    height: float


PAGE = Limit(450, 330)
BESIDE_EQUATIONS = Limit(200, 230)
_MOST_TRIES = 5
_GROWTH = 1.22
_LEAST_SHARE = 0.45  # of the first scale; past that, long labels make the figure large instead


def fitted(
    draw: Callable[[float], Sketch], extent: Point, scale: float, limit: Limit = PAGE
) -> Sketch:
    """Draw at `scale`; then smaller if that passes the limit, or larger if it is crowded.

    `extent` is the width and height, at scale 1, of the part that grows with the scale.
    """
    tried: list[tuple[tuple[float, int], Sketch]] = []
    smallest = _LEAST_SHARE * scale
    for _ in range(_MOST_TRIES):
        sketch = draw(scale)
        sketch.settle()
        bounds = sketch.bounds
        spare = complex(limit.width - bounds.width, limit.height - bounds.height)
        spare -= 2 * MARGIN * (1 + 1j)
        excess = max(0.0, -spare.real, -spare.imag)
        tried.append(((excess, sketch.crowding), sketch))
        largest = scale + min(
            (spare.real - 2) / max(extent.real, 1e-9 * abs(extent)),
            (spare.imag - 2) / max(extent.imag, 1e-9 * abs(extent)),
        )
        if excess and scale > smallest:
            scale = max(largest, 0.7 * scale, smallest)
        elif not excess and sketch.crowding and largest > 1.04 * scale:
            scale = min(largest, _GROWTH * scale)
        else:
            break
    return min(tried, key=lambda entry: entry[0])[1]


def tuck(sketch: Sketch, inset: Sketch, corner: Point, widest: float = PAGE.width) -> None:
    """Put `inset` in the free place that enlarges the sketch least, best towards `corner`."""
    sketch.settle()
    inset.settle()
    outer, inner, gap = sketch.bounds, inset.bounds, 10.0
    half = complex(inner.width, inner.height) / 2

    def stops(low: float, high: float, reach: float) -> list[float]:
        outside = (-reach - gap - 1, -reach, -reach / 2, 0.0, reach / 2, reach)
        return [(low + high) / 2, *(low + d for d in outside), *(high - d for d in outside)]

    boxes = [
        Box(complex(x, y), RIGHT, half)
        for x in stops(outer.left, outer.right, half.real)
        for y in stops(outer.bottom, outer.top, half.imag)
    ]
    candidates = stacked(boxes)
    left, bottom, right, top = extents(candidates)
    width = np.maximum(right, outer.right) - np.minimum(left, outer.left)
    height = np.maximum(top, outer.top) - np.minimum(bottom, outer.bottom)
    away = candidates[:, 0] - outer.centre
    x, y = away.real / (outer.width / 2 + half.real), away.imag / (outer.height / 2 + half.imag)
    cost = 2 * (width + height) + 40 * np.maximum(width + 2 * MARGIN - widest, 0)
    cost -= 9 * (x * corner.real + y * corner.imag) + 9 * (np.abs(x) + np.abs(y))
    cost[(sketch.obstacles.room(boxes) < gap) | _enclosed(sketch, boxes)] = np.inf
    sketch.paste(inset, boxes[int(cost.round(6).argmin())].centre - inner.centre)


def _enclosed(sketch: Sketch, boxes: list[Box]) -> np.ndarray:
    """Whether each box has drawing on three or four sides of it."""
    left, bottom, right, top = extents(sketch.obstacles.boxes)
    centres = stacked(boxes)[:, :1]
    x, y = centres.real, centres.imag
    level, plumb = (bottom <= y) & (y <= top), (left <= x) & (x <= right)
    sides = [level & (left < x), level & (right > x), plumb & (bottom < y), plumb & (top > y)]
    enclosed: np.ndarray = np.sum([side.any(axis=1) for side in sides], axis=0) > 2
    return enclosed


def put_below(sketch: Sketch, other: Sketch, gap: float = 8.0) -> None:
    sketch.settle()
    other.settle()
    outer, inner = sketch.bounds, other.bounds
    across = outer.centre.real - inner.centre.real
    sketch.paste(other, complex(across, outer.bottom - gap - inner.top))


def side_by_side(
    sketches: Sequence[Sketch], widest: float = PAGE.width, gap: float = 18, level: bool = False
) -> Sketch:
    """Sketches in centred rows, as many to a row as fit; if `level`, with their origins in line."""
    rows: list[Sketch] = []
    for sketch in sketches:
        sketch.settle()
        bounds = sketch.bounds
        if rows and rows[-1].bounds.width + gap + bounds.width + 2 * MARGIN <= widest:
            left = rows[-1].bounds.right + gap
        else:
            rows.append(Sketch())
            left = 0.0
        rows[-1].paste(sketch, complex(left - bounds.left, 0 if level else -bounds.centre.imag))
    for row in rows[1:]:
        put_below(rows[0], row, gap / 2)
    return rows[0]
