"""Forces and couples on a piece of a frame."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from tutor.figures.arrows import (
    ARROW_LENGTH,
    SLANTED_ARROW_LENGTH,
    Caption,
    Shaft,
    couple_arrow,
    force_arrow,
)
from tutor.figures.captions import Captions, bearing, listing, said
from tutor.figures.clearance import Floats, gaps, segment_box, stacked
from tutor.figures.frames.distributed import Band, depth_over
from tutor.figures.frames.drawing import Drawing
from tutor.figures.geometry import Point, clamp, is_inside, opening, unit
from tutor.figures.sketch import Sketch
from tutor.figures.truss.loading import Applied, mark_force
from tutor.figures.view import flat
from tutor.statics.structure import Force

_STANDOFF = 5.0  # clears a body's face
_LANE = 8.5  # from the middle of a body to an arrow alongside it
_OVER_BAND = 18.0


class Shown(NamedTuple):
    """A force or couple as it is drawn: reversed, when `sign` is −1."""

    force: Force
    caption: Caption
    sign: int = 1

    @property
    def way(self) -> Point:
        return self.sign * flat(self.force.direction.unit) if self.force.direction else 0j


class _Option(NamedTuple):
    cost: float
    shaft: Shaft


def shown(forces: Iterable[Force], captions: Captions) -> list[Shown]:
    """A name that acts several times has a number added to its key."""
    return keyed(Shown(force, captions.of(force)) for force in forces)


def keyed(forces: Iterable[Shown]) -> list[Shown]:
    found: dict[str, Shown] = {}
    for index, each in enumerate(forces):
        name = each.force.unknown
        key = name if name and name not in found else f"{name or 'load'} {index}"
        caption = Caption(key, each.caption.ink, each.caption.wordings, each.caption.suspect)
        found[key] = each._replace(caption=caption)
    return list(found.values())


def described(forces: Iterable[Shown]) -> str:
    def words(each: Shown) -> str:
        force = each.force
        sense = "counterclockwise" if force.turn * each.sign > 0 else "clockwise"
        where = f" at {force.joint}" if force.joint else ""
        return f"{said(each.caption)} {bearing(each.way) if force.direction else sense}{where}"

    return listing(map(words, forces))


def draw_forces(
    sketch: Sketch,
    drawing: Drawing,
    forces: Sequence[Shown],
    captions: Captions,
    bands: Sequence[Band] = (),
    sloped: Callable[[Force], bool] = lambda _: True,
) -> dict[Force, Shaft]:
    """Draw them all, with the slopes of those that are `sloped`. Returns where the arrows lie."""
    straight = [each for each in forces if each.force.direction]
    marked = [
        bool(e.force.direction and e.force.direction.axis is None and sloped(e.force))
        for e in straight
    ]
    options = [
        _options(sketch, drawing, each, bands, SLANTED_ARROW_LENGTH if mark else ARROW_LENGTH - 2)
        for each, mark in zip(straight, marked, strict=True)
    ]
    shafts = _untangled(options)
    for each, shaft, mark in zip(straight, shafts, marked, strict=True):
        force_arrow(sketch, shaft, each.caption)
        if mark and each.force.direction:
            at, applied = (
                drawing.point_of(each.force),
                Applied("", each.force.direction, each.caption),
            )
            mark_force(sketch, shaft, at, applied, captions.notation)
    for each in forces:
        if each.force.direction is None:
            couple_arrow(
                sketch,
                _couple_centre(drawing, each.force),
                each.force.turn * each.sign,
                each.caption,
            )
    return {each.force: shaft for each, shaft in zip(straight, shafts, strict=True)}


def _options(
    sketch: Sketch, drawing: Drawing, each: Shown, bands: Sequence[Band], length: float
) -> list[_Option]:
    """The places for one arrow, costed against what is drawn already."""
    force, at = each.force, drawing.point_of(each.force)
    if force.role == "cable" or force.part.kind == "end":
        past = drawing.rim(force.joint) / 2
        return [_Option(0, Shaft(at, at + (length + past) * each.way, True))]
    if depth := depth_over(bands, at, -each.way):
        reach = max(depth + _OVER_BAND, _STANDOFF + length)
        return [_Option(0, Shaft(at - _STANDOFF * each.way, at - reach * each.way, False))]
    length = max(length, drawing.rim(force.joint) + 14)
    cables = {s.joint for s in drawing.piece.problem.supports if s.kind == "cable"}
    hanging = force.mass is not None or force.role == "weight"
    by_cable = force.role == "reaction" and force.joint in cables
    options = []
    for pulls in (True, False):
        way = each.way if pulls else -each.way
        if force.role == "member" or by_cable:
            cost = 6.0 * (pulls != (each.sign > 0))
        elif force.role == "pin":
            cost = float(not pulls)
        else:
            cost = (pulls != hanging) + 2.0 * is_inside(at + 12 * way, drawing.hull)
        standoff = _standoff(drawing, force.joint, way)
        starts = [(0.0, standoff * way), (14.0, (standoff + length + 3) * way)]
        starts += [(10.0, (2 + side) * way) for side in (_LANE * 1j, -_LANE * 1j)]
        for extra, start in starts:
            shaft = Shaft(at + start, at + start + length * way, pulls)
            options.append(_Option(cost + extra, shaft))
    blocked = _blocked(sketch, [option.shaft for option in options], force)
    return [
        _Option(cost + more, shaft) for (cost, shaft), more in zip(options, blocked, strict=True)
    ]


def _standoff(drawing: Drawing, joint: str | None, way: Point) -> float:
    """An arrow at a narrow angle to a body starts where it leaves the body's face."""
    if not drawing.piece.bars:
        return _STANDOFF - 1
    degrees = opening(way, drawing.spokes.get(joint or "", ()))
    return _STANDOFF / math.sin(math.radians(clamp(degrees + 8, 30, 90)))


def _blocked(sketch: Sketch, shafts: Sequence[Shaft], force: Force) -> Floats:
    """The cost of each arrow's lying over other things, and of a cramped far end."""
    shares = (0.12, 0.3, 0.5, 0.75, 1.0, 1.3)
    points = [s.near + share * (s.far - s.near) for s in shafts for share in shares]
    ignoring = ["guide", f"pulley {force.joint}"]
    room = sketch.obstacles.room([segment_box((p, p)) for p in points], ignoring)
    room = room.reshape(len(shafts), len(shares))
    over = (np.clip(3 - room[:, :-1], 0, 3) * 1.6).sum(axis=1)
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
            clashes[i, j] = 30 * (apart < 1.5) + 1.2 * np.clip(7 - apart, 0, 7)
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


def _outer(shaft: Shaft) -> tuple[Point, Point]:
    """Arrows at one point are bound to be close at their near ends."""
    way = unit(shaft.far - shaft.near)
    return shaft.near + 6 * way, shaft.far


def _couple_centre(drawing: Drawing, force: Force) -> Point:
    """A couple may act anywhere on its body, so one with no point goes where there is most room."""
    if force.joint:
        return drawing.at[force.joint]
    at, body = drawing.at, force.part.name
    segments = [s for bar in drawing.piece.bars if bar.body == body for s in bar.segments]
    loaded = [(at[d.start], at[d.end]) for d in drawing.piece.problem.distributed if d.body == body]

    def room(ends: tuple[str, str]) -> tuple[bool, int]:
        middle = (at[ends[0]] + at[ends[1]]) / 2
        covered = any(abs(a - middle) + abs(middle - b) < abs(a - b) + 1e-6 for a, b in loaded)
        return not covered, round(abs(at[ends[1]] - at[ends[0]]) * 100 / drawing.scale)

    start, end = max(segments, key=room)
    return (at[start] + at[end]) / 2
