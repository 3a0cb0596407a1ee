"""How a frame is held: the usual supports, and built-in ends, cable anchors and pulley hangers."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from tutor.figures.frames.distributed import bands_of, reach_over
from tutor.figures.frames.drawing import Drawing
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, opening, unit
from tutor.figures.parts import Look, bar
from tutor.figures.scene import Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.supports import draw_supports, ground
from tutor.notation.notation import Notation
from tutor.problem.model import Support

_HANGER = Look(4.4, "ink", "ground")
_WALL = 17.0
_SIZE = 1.25  # of a support under a body, which is broader than the bar of a truss


def support_frame(sketch: Sketch, drawing: Drawing, notation: Notation | None = None) -> None:
    """Call it once the bodies are drawn. With a `notation`, inclined ones have slopes marked."""
    barred = {joint for each in drawing.piece.bars for joint in each.path}
    usual = []
    for support in drawing.piece.problem.supports:
        joint = support.joint
        if support.kind == "fixed":
            _built_in(sketch, drawing, support)
        elif support.kind == "pin" and joint in drawing.piece.radii:
            _hanger(sketch, drawing, joint)
        elif support.kind == "pin" and joint not in barred:
            way = _away(drawing, joint)
            sketch.add(*ground(drawing.at[joint] + 3 * way, way, 11, f"support {joint}"))
        else:
            usual.append(support)
    covered = partial(reach_over, bands_of(drawing))
    draw_supports(sketch, usual, drawing.at, drawing.spokes, notation, _SIZE, covered)


def _away(drawing: Drawing, joint: str) -> Point:
    """The side, level or plumb, that is farthest from all that meets at a joint."""
    spokes = drawing.spokes[joint]
    return max((UP, DOWN, LEFT, RIGHT), key=lambda way: round(opening(way, spokes)))


def _hanger(sketch: Sketch, drawing: Drawing, joint: str) -> None:
    way, key = _away(drawing, joint), f"support {joint}"
    end = drawing.at[joint] + (drawing.radius(joint) + 9) * way
    bar(sketch, (drawing.at[joint], end), _HANGER, key)
    _wall(sketch, end, way, 12, key)


def _built_in(sketch: Sketch, drawing: Drawing, support: Support) -> None:
    joint = support.joint
    spokes, way = drawing.spokes[joint], _away(drawing, joint)
    if len(spokes) == 1 and dot(way, -spokes[0]) < 0.85:
        way = -unit(spokes[0])
    if opening(way, spokes) > 100:
        _wall(sketch, drawing.at[joint], way, _WALL, f"support {joint}")
    else:  # held along its length, so it lies against the wall
        sketch.add(*ground(drawing.at[joint] + 4 * way, way, _WALL, f"support {joint}"))


def _wall(sketch: Sketch, at: Point, way: Point, half_width: float, key: str) -> None:
    """A wall that hides the round end of the bar that runs into it."""
    corners = tuple(at + corner * way for corner in (6j, 4.4 + 6j, 4.4 - 6j, -6j))
    sketch.add(Stroke(corners, None, 0, "bar", key, "paper", closed=True))
    sketch.add(*(replace(shape, role="bar") for shape in ground(at, way, half_width, key)))
