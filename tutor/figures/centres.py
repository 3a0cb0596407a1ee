"""Moment centres, also far off the structure, and the lines of action that meet in them."""

from __future__ import annotations

from tutor.figures.geometry import RIGHT, UP, Bounds, Point, clamp, dot, unit
from tutor.figures.marks import line_of_action, moment_centre
from tutor.figures.scene import Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.spots import around
from tutor.figures.view import extent_of, largest_scale
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Math, Space, Word, row
from tutor.statics.equations import Sum

# A centre that would shrink the free body to less than this on the page is drawn nearer to it.
_LEAST_SIZE = 150.0
_NEARER = 0.5  # times the free body's size
_BREAK = 1.5 + 3j  # half the tick that ends a broken line


def named_centre(sketch: Sketch, at: Point, summed: Sum, notation: Notation) -> None:
    """Ring a centre, and name it unless it is a pin of the sketch."""
    name = notation.point(summed)
    key = summed.joints[0] if summed.joints else f"centre {plain(name)}"
    if key not in sketch.anchors:
        sketch.label(name, around(at, distances=(7.5, 10, 14, 18)), "focus", names=("pin", key))
    moment_centre(sketch, at, key)


def within_reach(extent: Bounds, at: Point) -> Point:
    """Where to draw a centre of a free body of this extent, in the problem's units."""
    corners = [complex(extent.left, extent.bottom), complex(extent.right, extent.top)]
    size = max(extent.width, extent.height)
    if size * largest_scale(extent_of([*corners, at])) >= _LEAST_SIZE:
        return at
    edge = _nearest(at, extent)
    return edge + unit(at - edge) * _NEARER * size if abs(at - edge) > _NEARER * size else at


def farther(name: Math) -> Math:
    return row(name, Space("word"), Word("is farther off than it is drawn."))


def broken_line(sketch: Sketch, start: Point, way: Point, centre: Point, extent: Bounds) -> None:
    """A line of action to a centre that is drawn nearer than it is, outside `extent` on the page.

    It keeps its true direction `way` on both sides of a break.
    """
    outside = centre - _nearest(centre, extent)
    axis = max((RIGHT, UP), key=lambda axis: abs(dot(outside, axis) * dot(way, axis)))
    gap, whole = (dot(step, axis) / (dot(way, axis) or 1) for step in (outside, centre - start))
    ends = (start + (whole - 0.55 * gap) * way, centre - 0.42 * gap * way)
    line_of_action(sketch, start, ends[0])
    line_of_action(sketch, ends[1], centre - 5 * way)
    sketch.add(*(Stroke((end - _BREAK * way, end + _BREAK * way), "guide") for end in ends))


def _nearest(point: Point, bounds: Bounds) -> Point:
    x, y = (
        clamp(point.real, bounds.left, bounds.right),
        clamp(point.imag, bounds.bottom, bounds.top),
    )
    return complex(x, y)
