"""Symbols for supports, each standing on the side away from the structure."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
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
_LENGTHS = {"link": 34.0, "cable": 48.0}
_SLANTED_LENGTH = 54.0
_CLEAR_ANGLE = 50.0  # a bar nearer than this would run through the symbol
_LINK = Look(3.2, "ink", "ground")


def draw_supports(
    sketch: Sketch,
    supports: Sequence[Support],
    at: Mapping[str, Point],
    spokes: Mapping[str, Sequence[Point]],
    notation: Notation | None = None,
    size: float = 1.0,
    covered: Callable[[Point, Point], float] = lambda at, way: 0.0,
) -> None:
    """Plane supports. `spokes` are the directions in which bars leave each joint.

    With a `notation`, the inclined ones have their slopes marked. A link or cable reaches past
    the distance for which its way from the joint is `covered`.
    """
    taken = {support.joint: list(spokes.get(support.joint, ())) for support in supports}
    for support in sorted(supports, key=lambda each: each.heading is None):
        joint = support.joint
        if support.heading is None:
            wall = _wall(joint, supports, at)
            hangs = all(way.imag < -0.45 for way in taken[joint]) and not covered(at[joint], UP)
            way = _footing(taken[joint], wall, UP if hangs else DOWN)
        else:
            way = _side(support, taken[joint])
        taken[joint].append(way)
        key = f"support {joint} {len(taken[joint])}"
        direction = of_heading(support.heading) if support.heading else None
        sloped = direction if direction and direction.axis is None and notation else None
        length = _SLANTED_LENGTH if sloped else _LENGTHS.get(support.kind, 0.0)
        length = max(length, covered(at[joint], way) + (38 if sloped else 14))
        if support.kind in _LENGTHS:
            _tie(sketch, support.kind, at[joint], at[joint] + length * way, key)
        else:
            _bearing(sketch, support.kind, at[joint], size * way, key)
        if sloped and notation and support.kind == "roller":
            _mark_surface(sketch, at[joint] + size * _HEIGHT * way, way, sloped, notation, key)
        elif sloped and notation:
            line = (at[joint] + 12 * way, at[joint] + (length - 6) * way)
            slope_mark(sketch, line, sloped, notation, key, at[joint], _LINK.width)


def _bearing(sketch: Sketch, kind: str, at: Point, down: Point, key: str) -> None:
    """A pin or a roller. `down` points to the ground, and its length scales the symbol."""
    base = 9.4 + 7.5j if kind == "roller" else _HEIGHT + 8j
    sketch.add(_bracket(at, down, base, key))
    if kind == "roller":
        wheels = [at + complex(11.7, across) * down for across in (-4, 4)]
        sketch.add(*(Disc(wheel, 2.2 * abs(down), "ink", 0.7, "support", key) for wheel in wheels))
    sketch.add(*ground(at + _HEIGHT * down, unit(down), 13, key))


def _tie(sketch: Sketch, kind: str, at: Point, end: Point, key: str) -> None:
    """A link or a cable, to a level or plumb surface."""
    square = max((DOWN, UP, LEFT, RIGHT), key=lambda side: round(dot(side, unit(end - at)), 6))
    if kind == "link":
        bar(sketch, (at, end), _LINK, key)
        sketch.add(_bracket(end, square, 7 + 5j, key), *ground(end + 7 * square, square, 9, key))
        sketch.add(Disc(end, 1.8, "ink", 0.7, "pin", key))
    else:
        sketch.add(Stroke((at, end), "ink", 1.0, "support", key))
        sketch.add(Disc(end, 1.8, "ink", 0.7, "support", key))
        sketch.add(*ground(end + 2 * square, square, 9, key))


def _bracket(at: Point, down: Point, base: Point, key: str) -> Stroke:
    corners = tuple(at + corner * down for corner in (-1, base, base.conjugate()))
    return Stroke(corners, "ink", 0.7, "support", key, "ground", closed=True)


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


def _mark_surface(
    sketch: Sketch, foot: Point, way: Point, direction: Direction, notation: Notation, key: str
) -> None:
    """A roller is given by the slope of its surface, which is drawn on to hold the mark."""
    downhill = way * (1j if (way * 1j).imag < 0 else -1j)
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


def _footing(taken: Sequence[Point], wall: Point | None, usual: Point) -> Point:
    for way in (wall, usual):
        if way and opening(way, taken) >= _CLEAR_ANGLE:
            return way
    return max((UP, LEFT, RIGHT, DOWN), key=lambda way: round(min(opening(way, taken), 85)))
