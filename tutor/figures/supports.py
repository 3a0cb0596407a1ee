"""Symbols for supports, each standing on the side away from the structure."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, opening, unit
from tutor.figures.parts import Look, bar
from tutor.figures.scene import Disc, Shape, Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.slopes import perpendicular, slope_mark
from tutor.notation.notation import Notation
from tutor.problem.model import Support
from tutor.statics.directions import Direction, of_heading

_HEIGHT = 14.0
_LINK_LENGTH = 34.0
_CABLE_LENGTH = 48.0
_SLANTED_LENGTH = 54.0
_CLEAR_ANGLE = 50.0  # a bar nearer than this would run through the symbol
_LINK = Look(3.2, "ink", "ground")


def draw_supports(
    sketch: Sketch,
    supports: Sequence[Support],
    at: Mapping[str, Point],
    spokes: Mapping[str, Sequence[Point]],
    notation: Notation | None = None,
) -> None:
    """Plane supports. `spokes` are the directions in which bars leave each joint.

    With a `notation`, the inclined ones have their slopes marked.
    """
    taken = {support.joint: list(spokes.get(support.joint, ())) for support in supports}
    for support in sorted(supports, key=lambda each: each.heading is None):
        joint = support.joint
        if support.heading is None:
            wall = _wall(joint, supports, at)
            way = _footing(support.kind == "fixed", taken[joint], wall)
        else:
            way = _side(support, taken[joint])
        taken[joint].append(way)
        key = f"support {joint} {len(taken[joint])}"
        direction = of_heading(support.heading) if support.heading else None
        if direction and direction.axis is None and notation:
            _inclined(sketch, support.kind, at[joint], way, direction, notation, key)
        else:
            support_symbol(sketch, support.kind, at[joint], way, key)


def support_symbol(
    sketch: Sketch, kind: str, at: Point, way: Point, key: str = "", length: float | None = None
) -> None:
    """One symbol, with the ground in direction `way` from the joint."""

    def outline(*corners: Point) -> Stroke:
        points = tuple(at + corner * way for corner in corners)
        return Stroke(points, "ink", 0.7, "support", key, "ground", closed=True)

    square = max((DOWN, UP, LEFT, RIGHT), key=lambda side: round(dot(side, way), 6))
    if kind == "fixed":
        sketch.add(*ground(at, way, 17, key))
    elif kind in ("pin", "ball"):
        sketch.add(outline(-1 + 0j, _HEIGHT + 8j, _HEIGHT - 8j))
        sketch.add(*ground(at + _HEIGHT * way, way, 13, key))
    elif kind == "roller":
        sketch.add(outline(-1 + 0j, 9.4 + 7.5j, 9.4 - 7.5j))
        wheels = [at + complex(11.7, across) * way for across in (-4, 4)]
        sketch.add(*(Disc(wheel, 2.2, "ink", 0.7, "support", key) for wheel in wheels))
        sketch.add(*ground(at + _HEIGHT * way, way, 13, key))
    elif kind == "link":
        end = at + (length or _LINK_LENGTH) * way
        bar(sketch, (at, end), _LINK, key)
        bracket = (end + corner * square for corner in (-1, 7 + 5j, 7 - 5j))
        sketch.add(outline(*((corner - at) / way for corner in bracket)))
        sketch.add(*ground(end + 7 * square, square, 9, key))
        sketch.add(Disc(end, 1.8, "ink", 0.7, "pin", key))
    else:
        end = at + (length or _CABLE_LENGTH) * way
        sketch.add(Stroke((at, end), "ink", 1.0, "support", key))
        sketch.add(Disc(end, 1.8, "ink", 0.7, "support", key))
        sketch.add(*ground(end + 2 * square, square, 9, key))


def ground(at: Point, way: Point, half_width: float, key: str = "") -> list[Shape]:
    """A hatched surface through `at`, solid on the side `way`."""
    across = way * 1j
    surface = Stroke(
        (at - half_width * across, at + half_width * across), "ink", 0.9, "support", key
    )
    count = round(2 * half_width / 3.7)
    roots = [at + across * (half_width - 3.7 * i) for i in range(count)]
    hatch = [(root, root + 3.7 * (way - across)) for root in roots]
    return [surface, *(replace(surface, points=line, width=0.45) for line in hatch)]


def _inclined(
    sketch: Sketch,
    kind: str,
    at: Point,
    way: Point,
    direction: Direction,
    notation: Notation,
    key: str,
) -> None:
    support_symbol(sketch, kind, at, way, key, _SLANTED_LENGTH)
    if kind != "roller":
        line = (at + 12 * way, at + (_SLANTED_LENGTH - 6) * way)
        slope_mark(sketch, line, direction, notation, key, at, _LINK.width)
        return
    # A roller is given by the slope of its surface, which is drawn on to make room for the mark.
    foot, downhill = at + _HEIGHT * way, way * (1j if (way * 1j).imag < 0 else -1j)
    surface = (foot + 46 * downhill, foot + 15 * downhill)
    sketch.add(Stroke((surface[0], foot), "ink", 0.9, "support", key))
    slope_mark(sketch, surface, perpendicular(direction), notation, key, surface[0], 0.9)


def _side(support: Support, taken: Sequence[Point]) -> Point:
    """A cable pulls towards its anchor; a roller or link pushes, unless bars are in the way."""
    assert support.heading is not None
    reaction = unit(complex(*map(float, support.heading.vector)))
    if support.kind == "cable":
        return reaction
    behind, ahead = opening(-reaction, taken), opening(reaction, taken)
    return reaction if behind < _CLEAR_ANGLE and ahead > behind + 1 else -reaction


def _wall(joint: str, supports: Iterable[Support], at: Mapping[str, Point]) -> Point | None:
    """The side on which a wall or ceiling holds this joint and another, with nothing beyond it."""
    offsets = [at[s.joint] - at[joint] for s in supports if s.joint != joint and _on_wall(s)]
    for way in (LEFT, RIGHT):
        shared = any(abs(dot(offset, way)) < 0.25 * abs(offset) for offset in offsets)
        if shared and all(dot(point - at[joint], way) < 20 for point in at.values()):
            return way
    return None


def _on_wall(support: Support) -> bool:
    return support.heading is None or bool(support.heading.vector[0])


def _footing(fixed: bool, taken: Sequence[Point], wall: Point | None) -> Point:
    if fixed and taken:
        return -unit(sum(taken, 0j) or taken[0] * 1j)
    for way in (wall, DOWN):
        if way and opening(way, taken) >= _CLEAR_ANGLE:
            return way
    return max((UP, LEFT, RIGHT, DOWN), key=lambda way: round(min(opening(way, taken), 85)))
