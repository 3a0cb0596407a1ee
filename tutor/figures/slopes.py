"""Slope triangles and angle arcs: the numbers by which an equation resolves a force."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from operator import itemgetter

import numpy as np

from tutor.exact.vectors import normal
from tutor.figures.clearance import Boxes, boxes_of, gaps, half_size, segment_box, stacked
from tutor.figures.geometry import LEFT, RIGHT, Point, Segment, arc, clamp, dot, polar, turn, unit
from tutor.figures.placing import LEAST_GAP
from tutor.figures.scene import SMALL_TEXT_SIZE, Label, Stroke, moved
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import off_line, off_point
from tutor.notation.notation import Notation
from tutor.notation.tree import Math
from tutor.statics.directions import Direction

# Costs of a mark: enough to try a larger scale, and of running across something.
_CRAMPED = 9.0
_CROSSING = 15.0
_ARC_GAP = 3.0  # from a vertex to the line that an angle is measured from


@dataclass(frozen=True)
class _Mark:
    """One way to draw a triangle or an arc."""

    cost: float
    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]


def slope_mark(
    sketch: Sketch,
    line: Segment,
    direction: Direction,
    notation: Notation,
    key: str = "",
    vertex: Point | None = None,
    thickness: float = 1.4,
) -> None:
    """Mark an inclined direction on `line`, part of the shape `key`.

    An angle is best shown at `vertex`, a point in line with it before its start.
    """
    if direction.degrees is not None:
        text = notation.angle(direction.degrees, extra=1)
        start, end = line
        way = unit(end - start)
        level = RIGHT if way.real > 0 else LEFT
        corners = [(0.0, vertex, way, level)] if vertex is not None else []
        corners += [(4.0, start + share * (end - start), way, level) for share in (0.1, 0.35)]
        corners += [(4.0, end, -way, -level)]
        reach = abs(end - (start if vertex is None else vertex))
        marks = [m for corner in corners for m in _arcs(*corner, text, reach, thickness)]
        sketch.later(Turn.SLOPE, lambda: _choose(sketch, marks, key, line))
    elif direction.sides and direction.hypotenuse is not None:
        run, rise = (notation.number(side, extra=1) for side in direction.sides)
        slant = notation.hypotenuse(direction.hypotenuse)
        marks = list(_triangles(line, (run, rise, slant), thickness))
        sketch.later(Turn.SLOPE, lambda: _choose(sketch, marks, key, line))


def angle_mark(
    sketch: Sketch, vertex: Point, line: Segment, reference: Point, text: Math, key: str = ""
) -> None:
    """Mark the angle at `vertex` between a line that leaves it and the direction `reference`."""
    way, reach = unit(line[1] - line[0]), abs(line[1] - vertex)
    marks = list(_arcs(0.0, vertex, way, reference, text, reach, 1.4))
    sketch.later(Turn.SLOPE, lambda: _choose(sketch, marks, key, line))


def perpendicular(direction: Direction) -> Direction:
    """The slope of a surface whose normal is `direction`."""
    sides, degrees = direction.sides, direction.degrees
    return Direction(
        normal(direction.unit),
        sides and sides[::-1],
        direction.hypotenuse,
        degrees and 90 - degrees,
    )


def _small(text: Math) -> Label:
    return Label((text,), ink="guide", size=SMALL_TEXT_SIZE)


def _triangles(line: Segment, texts: Sequence[Math], thickness: float) -> Iterator[_Mark]:
    """On the line, or standing off it so that all three numbers are on one side."""
    start, end = line
    way, length = unit(end - start), abs(end - start)
    size = clamp(7 / max(min(abs(way.real), abs(way.imag)), 0.1), 15, 24)
    run, rise, slant = map(_small, texts)
    for corner in (complex(size * way.real), 1j * size * way.imag):
        outward = way * (1j if dot(way * 1j, corner) > 0 else -1j)
        level, plumb = (0j, size * way) if corner.real else (size * way, 0j)
        half, clear = half_size(slant), thickness / 2 + 1.6
        labels = (
            _by_leg(run, corner, level, 1j * math.copysign(1, outward.imag), outward, thickness),
            _by_leg(rise, corner, plumb, math.copysign(1, outward.real), outward, thickness),
            replace(slant, centre=off_line(size * way / 2, -outward, clear, half)),
        )
        legs = Stroke((0j, corner, size * way), "guide", 0.5, "slope")
        standoff = 2 * (clear + abs(outward.real) * half.real + abs(outward.imag) * half.imag)
        for rank, share in enumerate((0.6, 0.8, 0.4, 1.0, 0.2, 0.0)):
            at, cost = start + way * (length - size) * share, 0.5 * rank + 0.5 * (outward.imag > 0)
            yield _Mark(cost, (moved(legs, at),), tuple(moved(label, at) for label in labels))
            if rank < 4:
                at += standoff * outward
                apart = moved(replace(legs, closed=True), at)
                yield _Mark(cost + _CRAMPED, (apart,), tuple(moved(label, at) for label in labels))


def _by_leg(
    label: Label, corner: Point, end: Point, side: Point, outward: Point, thickness: float
) -> Label:
    """A label by the middle of a leg, slid towards the corner until it clears the hypotenuse."""
    half, slide = half_size(label), unit(corner - end)
    centre = off_point((corner + end) / 2, side, 1.8, half)
    reach = abs(outward.real) * half.real + abs(outward.imag) * half.imag
    short = thickness / 2 + 1.6 + reach - dot(centre - end, outward)
    return replace(label, centre=centre + slide * max(0.0, short) / max(dot(slide, outward), 0.2))


def _arcs(
    cost: float,
    vertex: Point,
    way: Point,
    reference: Point,
    text: Math,
    reach: float,
    thickness: float,
) -> Iterator[_Mark]:
    sweep, label = turn(reference, way), _small(text)
    half, middle = half_size(label), reference * polar(sweep / 2)
    for rank, radius in enumerate(r for r in (16, 21, 27, 34, 43, 54) if r < max(reach - 6, 17)):
        curve = Stroke(arc(vertex, radius, reference, sweep), "guide", 0.5, "slope")
        side = Stroke(
            (vertex + _ARC_GAP * reference, vertex + (radius + 6) * reference), "guide", 0.5
        )
        past = abs(middle.real) * half.real + abs(middle.imag) * half.imag + 2
        outside = reference * (-1j if sweep > 0 else 1j)
        centres = [(extra / 4, vertex + (radius + past + extra) * middle) for extra in (0, 4, 9)]
        # A narrow angle has its size written just outside it.
        centres += [(6, off_line(vertex + radius * reference, outside, thickness / 2 + 2.6, half))]
        for extra, centre in centres:
            yield _Mark(cost + 0.7 * rank + extra, (curve, side), (replace(label, centre=centre),))


def _choose(sketch: Sketch, marks: list[_Mark], key: str, line: Segment) -> None:
    """Draw the least cramped mark. If none fits, it stands apart, at the end of a leader."""
    best: tuple[float, _Mark] | None = None
    for cost, mark in sorted(
        zip(_costs(sketch, marks, key), marks, strict=True), key=itemgetter(0)
    ):
        if cost >= (best[0] if best else math.inf):
            break
        cost += _crossings(sketch, mark, key)
        if cost < (best[0] if best else math.inf):
            best = cost, mark
    if best:
        sketch.add(*best[1].strokes, *best[1].labels)
        sketch.crowding += (best[0] >= _CRAMPED) + (best[0] >= _CROSSING)
    else:
        sketch.crowding += 2
        sketch.later(Turn.LAST, lambda: sketch.lead_to(_on_its_own(marks), sum(line) / 2, "guide"))


def _on_its_own(marks: list[_Mark]) -> list[Stroke | Label]:
    """A mark with its sloping side drawn in."""
    mark = min(marks, key=lambda mark: (_is_tangled(mark), mark.cost))
    first, *rest = mark.strokes
    if not rest:
        return [replace(first, closed=True), *mark.labels]
    start, end = rest[0].points
    vertex = start - _ARC_GAP * unit(end - start)
    sides = (end, vertex, vertex + abs(end - vertex) * unit(first.points[-1] - vertex))
    return [first, replace(rest[0], points=sides), *mark.labels]


def _costs(sketch: Sketch, marks: list[_Mark], key: str) -> list[float]:
    """Numbers near another arrow, or another mark's numbers, might be taken for theirs."""
    boxes = stacked([boxes_of(label)[0] for mark in marks for label in mark.labels])
    apart, owners = sketch.obstacles.near(boxes)
    weights = [0 if k == key else 1.6 if r in ("label", "slope") else 0.8 for r, k in owners]
    unease = (np.array(weights) * (6.5 - apart)).max(axis=1, initial=0)
    unease[apart.min(axis=1, initial=99) < LEAST_GAP] = np.inf
    each = unease.reshape(len(marks), -1).sum(axis=1).round(6)
    return [mark.cost + float(extra) for mark, extra in zip(marks, each, strict=True)]


def _is_tangled(mark: _Mark) -> bool:
    """Whether its numbers touch each other or its own lines."""
    labels, lines = stacked([boxes_of(label)[0] for label in mark.labels]), _lines(mark)
    between = gaps(labels, labels)[np.triu_indices(len(labels), 1)]
    return bool(gaps(labels, lines).min() < 0.8 or (between < LEAST_GAP).any())


def _lines(mark: _Mark) -> Boxes:
    return stacked([box for stroke in mark.strokes for box in boxes_of(stroke)])


def _crossings(sketch: Sketch, mark: _Mark, key: str) -> float:
    """The cost of the mark's lines running into things."""
    if _is_tangled(mark):
        return math.inf
    apart, owners = sketch.obstacles.near(_lines(mark))
    if (apart[:, [role == "label" for role, _ in owners]] < LEAST_GAP).any():
        return math.inf
    if mark.strokes[0].closed:
        distances = apart.min(axis=0)
        rivals = distances[[role == "arrow" and k != key for role, k in owners]]
        if rivals.min(initial=99) < 12:
            return _CROSSING
    # An arc rightly ends on the bar or arrow that it is measured from.
    points = mark.strokes[0].points
    if len(mark.strokes) > 1:
        points = (points[0] + 4.5 * unit(points[1] - points[0]), *points[2:])
        points = points if len(points) > 1 else points * 2
    crossed = sketch.obstacles.room([segment_box(s) for s in pairwise(points)], [key, "guide"])
    return _CROSSING * float(crossed.min() < 0.8)
