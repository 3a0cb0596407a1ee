"""Arrows for forces and couples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tutor.figures.clearance import Box, Floats, segment_box, stacked
from tutor.figures.geometry import UP, Point, arc, is_inside, polar, unit
from tutor.figures.scene import Ink, Role, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import Place, around, beside, beyond
from tutor.notation.tree import Math

ARROW_LENGTH = 32.0
SLANTED_ARROW_LENGTH = 46.0  # leaves room for a slope triangle
HEAD_LENGTH = 7.5
_SHAFT_WIDTH = 1.4
_STAKES = np.array([1, 1, 1, 1, 1.6])  # on room along an arrow; its label goes at the far end
_IN_THE_WAY = {"support": 2.5, "arrow": 1.5, "label": 3.0, "guide": 0.1, "leader": 0.1, "cut": 0.1}


@dataclass(frozen=True)
class Caption:
    """How a force is shown. `wordings` are ways to break its label into lines, best first."""

    key: str  # unique in the sketch
    ink: Ink
    wordings: tuple[tuple[Math, ...], ...] = ()
    suspect: bool = False


class Shaft(NamedTuple):
    """Where an arrow lies: from the end `near` its point of action to the `far` end."""

    near: Point
    far: Point
    pulls: bool = True  # the head is at the far end


def head(
    tip: Point,
    direction: Point,
    ink: Ink,
    length: float = HEAD_LENGTH,
    role: Role = "arrow",
    key: str = "",
) -> Stroke:
    back, side = tip - length * direction, 0.3j * length * direction
    fill: Ink = "unknown_head" if ink == "unknown" else ink
    return Stroke((tip, back + side, back - side), ink, length / 12, role, key, fill, closed=True)


def arrow(
    tail: Point,
    tip: Point,
    ink: Ink,
    key: str = "",
    weight: float = 1.0,
    role: Role = "arrow",
) -> tuple[Stroke, Stroke]:
    """The shaft and the head; a `weight` under 1 makes both lighter."""
    direction = unit(tip - tail)
    length = min(HEAD_LENGTH * (0.45 + 0.55 * weight), abs(tip - tail))
    shaft = Stroke((tail, tip - length * direction), ink, _SHAFT_WIDTH * weight, role, key)
    return shaft, head(tip, direction, ink, length, role, key)


def clear_shaft(
    sketch: Sketch,
    point: Point,
    direction: Point,
    length: float = ARROW_LENGTH,
    hull: Sequence[Point] = (),
    standoff: float = 3.5,
    pull: bool = True,
    elastic: bool = False,
) -> Shaft:
    """Room for a force at `point`: pulling or pushing, whichever is clear and outside `hull`.

    With both ways taken, it goes beside the bar; or behind whatever is in the way, and then this
    draws a dotted line that ties it to its point. An `elastic` one may stop short of a bar that it
    would end on, or run past it.
    """
    options: list[tuple[float, Shaft]] = []
    for pulls in (pull, not pull):
        way = direction if pulls else -direction
        starts = [(0.0, standoff * way), (14.0, (standoff + 22) * way)]
        starts += [(15.0, (standoff + ARROW_LENGTH + 4) * way)]
        starts += [(15.0, (standoff + 3 + side) * way) for side in (7j, -7j)]
        sized = [(cost, start, length) for cost, start in starts]
        sized += [(2.5, standoff * way, share * length) for share in (0.72, 1.45, 1.9) if elastic]
        for cost, start, reach in sized:
            shaft = Shaft(point + start, point + start + reach * way, pulls)
            cost += (pulls != pull) + 5 * is_inside(point + start + 0.7 * length * way, hull)
            options.append((cost, shaft))

    costs = np.array([cost for cost, _ in options]) + _obstruction(sketch, options, point)
    shaft = options[int(costs.round(6).argmin())][1]
    if abs(shaft.near - point) > standoff + 12:
        tie = (point + standoff * unit(shaft.near - point), shaft.near)
        sketch.add(Stroke(tie, "ink", 0.6, "leader", dash=(0.6, 1.8)))
    return shaft


def _obstruction(sketch: Sketch, options: Sequence[tuple[float, Shaft]], point: Point) -> Floats:
    """The cost of each shaft's surroundings. Crossing a bar costs less than running along one."""
    samples = []
    for _, (near, far, _) in options:
        way, step = unit(far - near), (abs(far - near) + 6) / len(_STAKES)
        samples += [Box(near + (i + 0.5) * step * way, way, step / 2) for i in range(len(_STAKES))]
    apart, owners = sketch.obstacles.near(stacked(samples))
    weights = np.array([_IN_THE_WAY.get(role, 1.0) for role, _ in owners])
    # Near the point of action all bars come together, so less room is asked for there.
    wanted = np.clip([(abs(box.centre - point) - 10) / 2.5 for box in samples], -9, 6)[:, None]
    cramp = 0.45 * np.maximum(wanted - np.maximum(apart, 0), 0) + 3.5 * ((apart < 1) & (wanted > 1))
    costs: Floats = (cramp * weights).max(axis=1, initial=0).reshape(-1, len(_STAKES)) @ _STAKES
    return costs


def force_arrow(sketch: Sketch, shaft: Shaft, caption: Caption) -> None:
    """Draw a force, with its label at or beside the far end."""
    near, far, pulls = shaft
    sketch.add(*arrow(*((near, far) if pulls else (far, near)), caption.ink, caption.key))
    along = beside(near, far, 4.2, (0.85, 1.0, 0.65, 1.15, 0.45, 0.25))
    place = beyond(far, unit(far - near)) | along.costing(3)
    _caption(sketch, (near, far), place, caption, Turn.FORCE)


def couple_arrow(
    sketch: Sketch, centre: Point, turn: int, caption: Caption, radius: float = 15.0
) -> None:
    """A curved arrow, counterclockwise when `turn` is 1, with its ends where there is room."""
    middles = [UP * polar(45 * i) for i in (0, 1, -1, 2, -2, 3, -3, 4)]
    curves = [arc(centre, radius, way * polar(-110 * turn), 195 * turn) for way in middles]

    def cramp(curve: tuple[Point, ...]) -> float:
        room = sketch.obstacles.room([segment_box((point, point)) for point in curve])
        return float((room < 3).sum() + 3 * (room[-3:] < 5).sum())

    middle, curve = min(zip(middles, curves, strict=True), key=lambda pair: cramp(pair[1]))
    heading = unit(curve[-1] - centre) * polar(turn * 102)
    sketch.add(
        Stroke(curve, caption.ink, _SHAFT_WIDTH, "arrow", caption.key),
        head(curve[-1] + HEAD_LENGTH * heading, heading, caption.ink, key=caption.key),
    )
    place = around(centre, middle, [radius + gap for gap in (3.5, 7, 11, 16)])
    # Its label may stand anywhere round it, so the names of points choose first.
    _caption(sketch, curve, Place(centre + radius * middle, place.spots), caption, Turn.NAME)


def _caption(
    sketch: Sketch, line: tuple[Point, ...], place: Place, caption: Caption, turn: Turn
) -> None:
    if caption.suspect:
        sketch.add(Stroke(line, "suspect", 8.5, "shade", caption.key))
    if caption.wordings:
        names: tuple[Role, str] = ("arrow", caption.key)
        sketch.label(caption.wordings, place, caption.ink, names=names, turn=turn)
