"""Where the arrows on a frame go: pushing or pulling, alongside a body, or behind another."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from tutor.figures.arrows import ARROW_LENGTH, Shaft
from tutor.figures.clearance import Floats, gaps, segment_box, stacked
from tutor.figures.frames.distributed import Band, depth_over
from tutor.figures.frames.drawing import Drawing
from tutor.figures.geometry import Point, Segment, clamp, is_inside, opening, unit
from tutor.figures.sketch import Sketch
from tutor.statics.structure import Force

_STANDOFF = 5.0  # clears a body's face
_PAST_SUPPORT = 22.0
_LANE = 8.5  # from the middle of a body to an arrow alongside it
_OVER_BAND = 18.0
_STEP = 13.0  # the room for a line of text
_MOST_STEPS = 4


class Wanted(NamedTuple):
    """An arrow to place. It points against its force's positive sense when `sign` is −1."""

    force: Force
    way: Point
    sign: int
    length: float


class _Option(NamedTuple):
    cost: float
    shaft: Shaft


def shafts_for(
    sketch: Sketch, drawing: Drawing, arrows: Sequence[Wanted], bands: Sequence[Band]
) -> list[Shaft]:
    """Places that are clear of what is drawn, and of one another."""
    return _untangled([_options(sketch, drawing, arrow, bands) for arrow in arrows])


def staggered(shafts: Sequence[Shaft], widths: Sequence[float]) -> list[Shaft]:
    """Upright arrows too close for labels of these widths get different lengths."""
    ways = [unit(shaft.far - shaft.near) for shaft in shafts]
    upright = [i for i, way in enumerate(ways) if abs(way.real) < 1e-9]
    rows: list[list[int]] = []
    for i in sorted(upright, key=lambda i: shafts[i].far.real):
        for row in rows:
            apart, room = shafts[i].far - shafts[row[-1]].far, (widths[i] + widths[row[-1]]) / 2 + 3
            if ways[i].imag * ways[row[-1]].imag > 0 and abs(apart.imag) < 9 and apart.real < room:
                row.append(i)
                break
        else:
            rows.append([i])
    found = list(shafts)
    for row in (row for row in rows if len(row) > 2):  # two can have their labels to either side
        spacing = min(shafts[b].far.real - shafts[a].far.real for a, b in pairwise(row))
        alternate = spacing > max(widths[i] for i in row) / 2 + 7
        for rank, i in enumerate(row):
            steps = rank % 2 if alternate else min(rank, len(row) - 1 - rank, _MOST_STEPS)
            found[i] = shafts[i]._replace(far=shafts[i].far + steps * _STEP * ways[i])
    return found


def _options(
    sketch: Sketch, drawing: Drawing, arrow: Wanted, bands: Sequence[Band]
) -> list[_Option]:
    force, at = arrow.force, drawing.point_of(arrow.force)
    if force.role == "cable" or force.part.kind == "end":
        reach = arrow.length + drawing.rim(force.joint) / 2
        return [_Option(0, Shaft(at, at + reach * arrow.way, True))]
    options = [option for pulls in (True, False) for option in _on_side(drawing, arrow, pulls)]
    blocked = _blocked(sketch, [option.shaft for option in options], force)
    options = [_Option(o.cost + more, o.shaft) for o, more in zip(options, blocked, strict=True)]
    for pulls in (False, True):
        way = arrow.way if pulls else -arrow.way
        is_at_home = force.role == "resultant" or (force.role == "load" and not pulls)
        if is_at_home and (depth := depth_over(bands, at, way)):
            reach = max(depth + _OVER_BAND, _STANDOFF + arrow.length)
            through = Shaft(at + _STANDOFF * way, at + reach * way, pulls)
            return [_Option(-6 if force.role == "resultant" else -3, through), *options]
    return options


def _on_side(drawing: Drawing, arrow: Wanted, pulls: bool) -> list[_Option]:
    force, at = arrow.force, drawing.point_of(arrow.force)
    way, rim = arrow.way if pulls else -arrow.way, drawing.rim(force.joint)
    length, standoff = max(arrow.length, rim + 14), _standoff(drawing, force.joint, way, pulls)
    starts = [(0.0, standoff), (11.0, _PAST_SUPPORT), (14.0, standoff + length + 3)]
    # Alongside a pulley's pin, an arrow would pass for a cable.
    lanes = [] if rim else [(10.0, 2 + side * _LANE) for side in (1j, -1j)]
    cost = _side_cost(drawing, arrow, pulls)
    return [
        _Option(cost + extra, Shaft(at + start * way, at + (start + length) * way, pulls))
        for extra, start in [*starts, *lanes]
    ]


def _side_cost(drawing: Drawing, arrow: Wanted, pulls: bool) -> float:
    """A tension pulls; so does a weight. Other forces from outside push from outside."""
    force, supports = arrow.force, drawing.piece.problem.supports
    on_cable = any(s.kind == "cable" and s.joint == force.joint for s in supports)
    if force.role == "member" or (force.role == "reaction" and on_cable):
        return 9.0 * (pulls != (arrow.sign > 0))
    side = arrow.way if pulls else -arrow.way
    if drawing.rim(force.joint) and opening(side, drawing.spokes[force.joint or ""]) < 30:
        return 4.0  # between the strands of a cable, its label would have no room
    if force.role == "pin":
        return float(not pulls)
    hangs = force.mass is not None or force.role == "weight"
    onward = drawing.point_of(force) + 12 * side
    return (pulls != hangs) + 2.0 * is_inside(onward, drawing.hull)


def _standoff(drawing: Drawing, joint: str | None, way: Point, pulls: bool) -> float:
    """An arrowhead at a narrow angle to a body stops at the body's face."""
    if pulls or not drawing.piece.bars:
        return _STANDOFF - 1
    degrees = opening(way, drawing.spokes.get(joint or "", ()))
    return _STANDOFF / math.sin(math.radians(clamp(degrees + 8, 30, 90)))


def _blocked(sketch: Sketch, shafts: Sequence[Shaft], force: Force) -> Floats:
    """The cost of each arrow's lying over other things, and of a cramped far end."""
    shares = (0.15, 0.3, 0.5, 0.75, 1.0, 1.3)
    points = [s.near + share * (s.far - s.near) for s in shafts for share in shares]
    ignoring = ["guide", "cut", f"pulley {force.joint}"]
    room = sketch.obstacles.room([segment_box((p, p)) for p in points], ignoring)
    room = room.reshape(len(shafts), len(shares))
    over = (np.clip(3 - room[:, :-1], 0, 3) * 1.9).sum(axis=1)
    cost: Floats = over + 0.4 * np.clip(8 - room[:, -1], 0, 8)
    return cost


def _untangled(options: Sequence[Sequence[_Option]]) -> list[Shaft]:
    """One option of each, so that arrows keep off one another. Pairs are improved in turn."""
    boxes = [stacked([segment_box(_outer(o.shaft)) for o in each]) for each in options]
    costs = [np.array([option.cost for option in each]) for each in options]
    clashes = {}
    for i, j in combinations(range(len(options)), 2):
        if abs(options[i][0].shaft.near - options[j][0].shaft.near) < 4 * ARROW_LENGTH:
            apart = gaps(boxes[i], boxes[j])
            clashes[i, j] = 40 * (apart < 1.5) + 1.2 * np.clip(7 - apart, 0, 7)
            clashes[j, i] = clashes[i, j].T
    chosen = [int(cost.round(6).argmin()) for cost in costs]

    def given_others(i: int, but: int) -> Floats:
        near = (j for j in range(len(options)) if j != but and (i, j) in clashes)
        total: Floats = costs[i] + sum(clashes[i, j][:, chosen[j]] for j in near)
        return total

    for i, j in [pair for pair in clashes if pair[0] < pair[1] and clashes[pair].any()] * 2:
        together = given_others(i, j)[:, None] + given_others(j, i) + clashes[i, j]
        chosen[i], chosen[j] = divmod(int(together.round(6).argmin()), len(options[j]))
    return [each[index].shaft for each, index in zip(options, chosen, strict=True)]


def _outer(shaft: Shaft) -> Segment:
    """Arrows at one point are bound to be close at their near ends."""
    way = unit(shaft.far - shaft.near)
    return shaft.near + 6 * way, shaft.far
