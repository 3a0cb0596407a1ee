"""The supports of a space truss, each on a small pad, and the floor or wall that they share."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from tutor.exact.vectors import floats
from tutor.figures.clearance import Floats
from tutor.figures.geometry import Point, convex_hull, opening, unit
from tutor.figures.parts import Look, bar
from tutor.figures.scene import SMALL_TEXT_SIZE, Disc, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.space.drawing import SpaceDrawing
from tutor.figures.space.loading import along
from tutor.figures.space.viewpoint import View, ground_of, towards_ground
from tutor.figures.spots import around
from tutor.notation.notation import Notation
from tutor.problem.model import Support
from tutor.statics.directions import of_heading

_LINK = Look(3.0, "ink", "ground")
_REACH = {"link": 25.0, "cable": 36.0, "roller": 8.5}
_SOCKET = 10.0
_PAD = 7.5
_FLOOR_MARGIN = 15.0
_CLEAR_ANGLE = 15.0


def support_in_space(
    sketch: Sketch,
    drawing: SpaceDrawing,
    notation: Notation | None = None,
    only: Sequence[Support] | None = None,
) -> None:
    """With a `notation`, the directions of inclined supports are written beside them."""
    every, view = drawing.structure.problem.supports, drawing.view
    supports = [each for each in (every if only is None else only) if each.joint in drawing.at]
    taken = {support.joint: list(drawing.spokes[support.joint]) for support in supports}
    if len(supports) == len(every):
        _floor(sketch, drawing)
    for index, support in enumerate(supports):
        outward = _outward(drawing, support, taken[support.joint])
        taken[support.joint].append(view.project(outward))
        key = f"support {support.joint} {index}"
        foot = _symbol(sketch, view, support.kind, drawing.at[support.joint], outward, key)
        direction = of_heading(support.heading) if support.heading else None
        if notation and direction and direction.axis is None:
            place = around(foot, view.project(outward), (9, 12, 16))
            text = along(direction, notation)
            sketch.label(text, place, "guide", size=SMALL_TEXT_SIZE, turn=Turn.SLOPE)


def _outward(drawing: SpaceDrawing, support: Support, taken: Sequence[Point]) -> Floats:
    """The direction in space from the joint to the ground: the usual one, unless a bar hides it."""
    usual = towards_ground(drawing.structure.problem, support)
    others = [-usual] if support.heading else [*-np.eye(3), *np.eye(3)]

    def room(way: Floats) -> float:
        return opening(drawing.view.project(way), taken)

    if support.kind == "cable" or room(usual) >= _CLEAR_ANGLE:
        return usual
    return max([usual, *others], key=lambda way: min(room(way), 60))


def _symbol(sketch: Sketch, view: View, kind: str, at: Point, outward: Floats, key: str) -> Point:
    """Returns where it meets the ground."""
    way = unit(view.project(outward))
    foot = at + _REACH.get(kind, _SOCKET) * way
    sketch.add(Stroke(_pad(view, foot, outward), "ink", 0.6, "support", key, "ground", closed=True))
    if kind == "link":
        bar(sketch, (at, foot), _LINK, key)
        sketch.add(Disc(foot, 1.7, "ink", 0.7, "bar", key))
    elif kind == "cable":
        sketch.add(
            Stroke((at, foot), "ink", 1.0, "support", key), Disc(foot, 1.7, role="support", key=key)
        )
    elif kind == "roller":
        sketch.add(Disc(at + 4.6 * way, 4.2, "ink", 0.7, "support", key))
    else:
        cone = (
            at,
            foot + 4.6j * way,
            foot + (1.3 + 2.5j) * way,
            foot + (1.3 - 2.5j) * way,
            foot - 4.6j * way,
        )
        sketch.add(Stroke(cone, "ink", 0.7, "support", key, "bar", closed=True))
        sketch.add(Disc(at, 4.2, "ink", 0.7, "support", key, "bar"))
    return foot


def _pad(view: View, centre: Point, normal: Floats) -> tuple[Point, ...]:
    """A small square at right angles to a direction."""
    first = np.cross(normal, np.eye(3)[int(np.abs(normal).argmin())])
    first /= np.linalg.norm(first)
    a, b = (_PAD * view.project(side) for side in (first, np.cross(normal, first)))
    return centre + a + b, centre + a - b, centre - a - b, centre - a + b


def _floor(sketch: Sketch, drawing: SpaceDrawing) -> None:
    problem, view = drawing.structure.problem, drawing.view
    ground = ground_of(problem)
    if ground is None or drawing.omitted or {s.kind for s in problem.supports} & {"link", "cable"}:
        return
    axis, side = ground
    held = np.array([floats(problem.joints[s.joint]) for s in problem.supports]) * drawing.scale
    margins = [(-_FLOOR_MARGIN, _FLOOR_MARGIN)] * 3
    margins[axis] = (side * _SOCKET / abs(view.axes[axis]),) * 2
    # Its edges follow the axes, which shows how they run.
    spans = zip(held.min(axis=0), held.max(axis=0), margins, strict=True)
    sides = [(low + before, high + after) for low, high, (before, after) in spans]
    corners = convex_hull(view.project(corner) for corner in product(*sides))
    floor = Stroke(corners, None, 0, "shade", "floor", "floor", closed=True)
    sketch.add(floor)
    # Names may lie on it, but it counts in the sketch's size and keeps the axes off.
    sketch.later(Turn.LAST, lambda: sketch.obstacles.add(floor))
