"""Chains of dimensions, outside everything else in a sketch."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, pairwise, product
from typing import NamedTuple

from tutor.exact import Exact, settled
from tutor.figures.arrows import head
from tutor.figures.clearance import Box, half_size, segment_box, stacked
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, Segment, clamp, dot, unit
from tutor.figures.scene import Label, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import Place, Spot, off_line
from tutor.notation.notation import Notation
from tutor.notation.tree import Math, Num, Op, row

_STANDOFF = 9.0
_LINE_WIDTH = 0.45
_HEAD = 4.6
_NOT_A_MINUS = 7.0  # a level line that ends nearer to a number reads as its sign
_OFFSETS = (15.0, 22.0, 30.0)  # from a bar to a dimension that runs along it
_LONGEST_PLAIN_RUN = 8  # more equal lengths than this are written as one: 12 × 3 m
_MOST_TO_SHARE_OUT = 24
_RELUCTANCE = {UP: 45, LEFT: 4}  # chains are looked for below and to the right


class Station(NamedTuple):
    """A point that is dimensioned: its true coordinate along the chain, and where it is drawn."""

    coordinate: Exact
    at: Point
    is_datum: bool = False  # the others are measured from it, so it is in every chain


Group = list[Station]  # all the stations at one coordinate


class _Span(NamedTuple):
    start: Group
    end: Group
    text: Math
    between: Sequence[Group] = ()  # the inner stations of a few equal lengths written as one


def dimension_chains(
    sketch: Sketch, across: Iterable[Station], up: Iterable[Station], notation: Notation
) -> None:
    """A level chain through the stations `across` and an upright one through those `up`.

    Call it when all else is drawn: each goes on the side that its stations are nearer to.
    """
    sketch.settle()
    bounds, chains = sketch.bounds, []
    edges = {DOWN: -bounds.bottom, UP: bounds.top, RIGHT: bounds.right, LEFT: -bounds.left}
    for stations, along, sides in ((across, RIGHT, (DOWN, UP)), (up, UP, (RIGHT, LEFT))):
        groups = _grouped(stations)
        if len(groups) < 2:
            continue
        if halves := _shared_out(groups, along, sides[0], notation):
            chains += [
                (_spans(h, along, notation), along, s) for h, s in zip(halves, sides, strict=True)
            ]
            continue
        spans = _spans(groups, along, notation)
        if _too_crowded(spans, along):
            spans = _spans([groups[0], groups[-1]], along, notation)
        chains.append((spans, along, _nearer_side(groups, sides, edges)))
    for spans, along, side in chains:
        _chain(sketch, spans, along, side, edges[side] + _STANDOFF)
    sketch.settle()


def _nearer_side(
    groups: Sequence[Group], sides: Sequence[Point], edges: Mapping[Point, float]
) -> Point:
    def remoteness(side: Point) -> float:
        reaches = [edges[side] - _reach(group, side) for group in groups]
        return sum(reaches) / len(groups) + _RELUCTANCE.get(side, 0)

    return min(sides, key=remoteness)


def _reach(group: Group, side: Point) -> float:
    return max(dot(station.at, side) for station in group)


def _shared_out(
    groups: Sequence[Group], along: Point, side: Point, notation: Notation
) -> tuple[list[Group], list[Group]] | None:
    """Two chains, on this side and the other, if that mends most of the cramp in a single one."""

    def cramp(*chains: Sequence[Group]) -> int:
        return sum(
            dot(span.end[0].at - span.start[0].at, along) < _room_for(span.text, along) - 2
            for chain in chains
            for span in _spans(chain, along, notation)
        )

    def halves(near: set[int]) -> tuple[list[Group], list[Group]]:
        own, other = (
            [groups[i] for i in inner if (i in near) == mine or any(s.is_datum for s in groups[i])]
            for mine in (True, False)
        )
        return [groups[0], *own, groups[-1]], [groups[0], *other, groups[-1]]

    inner = range(1, len(groups) - 1)
    if len(groups) > _MOST_TO_SHARE_OUT or (before := cramp(groups)) < 3:
        return None
    edge = max(_reach(group, side) for group in groups)
    near = {i for i in inner if _reach(groups[i], side) > edge - 5}
    for i in sorted(set(inner) - near, key=lambda i: -_reach(groups[i], side)):
        if cramp(*halves(near | {i})) < cramp(*halves(near)):
            near.add(i)
    return halves(near) if 2 * cramp(*halves(near)) <= before else None


def in_rows(rows: Sequence[Sequence[Station]], along: Point) -> list[Sequence[Station]]:
    """Rows of stations along one axis as one chain; or apart, if that avoids most slivers."""
    together = [station for stations in rows for station in stations]
    apart = sum(_slivers(stations, along) for stations in rows)
    return list(rows) if 2 * apart < _slivers(together, along) else [together]


def _slivers(stations: Iterable[Station], along: Point) -> int:
    """How many spans of a chain are too short to see."""
    return sum(dot(b[0].at - a[0].at, along) < 2 * _HEAD for a, b in pairwise(_grouped(stations)))


def dimension_line(sketch: Sketch, start: Point, end: Point, text: Math, side: Point) -> None:
    """One dimension in any direction, with its text best on the `side` given."""
    length = abs(end - start)
    along = (end - start) / length if length else side * 1j
    sketch.add(Stroke((start, end), "guide", _LINE_WIDTH, "dimension"))
    outward = along if length > 2.6 * _HEAD else -along  # a short span has its heads outside
    sketch.add(head(end, outward, "guide", _HEAD, "dimension"))
    sketch.add(head(start, -outward, "guide", _HEAD, "dimension"))
    middle = (start + end) / 2

    def spots(half: Point) -> list[Spot]:
        reach = abs(along.real) * half.real + abs(along.imag) * half.imag
        # Text that is longer than its span may slide a little, but stays across the middle.
        slack = clamp(reach + 2.5 - length / 2, 0, 0.6 * reach)
        gap = _NOT_A_MINUS + 1.6 if not along.real and length < 2 * half.imag else 3.2
        return [
            Spot(off_line(middle + shift * along, way, gap, half), cost + abs(shift) / 2)
            for way, cost in ((side, 0), (-side, 6))
            for shift in (0.0, slack, -slack)
        ]

    sketch.label(text, Place(middle, spots), "guide", turn=Turn.LAST)


def dimensions_along(sketch: Sketch, spans: Sequence[tuple[Segment, Math]]) -> bool:
    """A chain parallel to stretches of one straight line. Returns whether it had room."""
    start, end = spans[0][0]
    normal = unit(end - start) * 1j
    outward = (start + end) / 2 - sketch.bounds.centre + DOWN
    sides = sorted((normal, -normal), key=lambda side: -dot(side, outward))

    def boxes(side: Point, offset: float) -> Iterator[Box]:
        for (a, b), text in spans:
            half = half_size(Label((text,)))
            yield segment_box((a + offset * side, b + offset * side))
            yield Box(off_line((a + b) / 2 + offset * side, side, 3.2, half), RIGHT, half)

    for offset, side in product(_OFFSETS, sides):
        if sketch.obstacles.room(list(boxes(side, offset))).min() > 2:
            for point in dict.fromkeys(point for ends, _ in spans for point in ends):
                _extension(sketch, point + offset * side, point, side)
            for (a, b), text in spans:
                dimension_line(sketch, a + offset * side, b + offset * side, text, side)
            return True
    return False


def _grouped(stations: Iterable[Station]) -> list[Group]:
    ordered = sorted(stations, key=lambda station: float(station.coordinate))
    return [list(group) for _, group in groupby(ordered, lambda station: station.coordinate)]


def _spans(groups: Sequence[Group], along: Point, notation: Notation) -> list[_Span]:
    spans = []
    lengths = [(settled(b[0].coordinate - a[0].coordinate), a, b) for a, b in pairwise(groups)]
    for length, equal in groupby(lengths, lambda entry: entry[0]):
        run = [(a, b) for _, a, b in equal]
        text = notation.length(length, given=_could_be_typed(length))
        share = min(dot(b[0].at - a[0].at, along) for a, b in run) / _room_for(text, along)
        if len(run) > _LONGEST_PLAIN_RUN or (len(run) > 1 and share < (1 if run[2:] else 0.6)):
            between = [a for a, _ in run[1:] if len(run) <= _LONGEST_PLAIN_RUN]
            text = row(Num(str(len(run))), Op("×"), text)
            spans.append(_Span(run[0][0], run[-1][1], text, between))
        else:
            spans += [_Span(a, b, text) for a, b in run]
    return spans


def _could_be_typed(length: Exact) -> bool:
    """A decimal that ends, or a simple fraction."""
    fraction = length.fraction
    return fraction is not None and (fraction.denominator <= 12 or not 10**9 % fraction.denominator)


def _room_for(text: Math, along: Point) -> float:
    return 2 * dot(half_size(Label((text,))), along) + 4


def _too_crowded(spans: Sequence[_Span], along: Point) -> bool:
    """Whether the texts of a long chain would not fit even in two rows."""
    length = dot(spans[-1].end[0].at - spans[0].start[0].at, along)
    return len(spans) > 12 and sum(_room_for(span.text, along) for span in spans) > 1.8 * length


def _chain(sketch: Sketch, spans: list[_Span], along: Point, side: Point, level: float) -> None:
    def foot(group: Group) -> Point:
        return dot(group[0].at, along) * along + level * side

    for group in [spans[0].start, *(g for span in spans for g in (*span.between, span.end))]:
        nearest = max((station.at for station in group), key=lambda at: dot(at, side))
        _extension(sketch, foot(group), nearest, side)
    for span in spans:
        dimension_line(sketch, foot(span.start), foot(span.end), span.text, side)


def _extension(sketch: Sketch, foot: Point, point: Point, side: Point) -> None:
    """A thin line from the chain to a point, broken wherever something is in its way."""
    steps = [foot - 2 * i * side for i in range(2, int(abs(point - foot) / 2) - 1)]
    samples = [(foot + 1.6 * side, True), (foot - 1.6 * side, True)]
    if steps:
        apart, owners = sketch.obstacles.near(stacked([Box(step, side, 0j) for step in steps]))
        gap = {"dimension": -99.0, "label": _NOT_A_MINUS if side.real else 2.4}
        free = (apart - [gap.get(role, 2.4) for role, _ in owners]).min(axis=1, initial=1) > 0
        samples += zip(steps, free.tolist(), strict=True)
    for clear, stretch in groupby(samples, lambda sample: sample[1]):
        points = [at for at, _ in stretch]
        if clear and (points[0] == samples[0][0] or len(points) > 4):
            sketch.add(Stroke((points[0], points[-1]), "guide", 0.3, "dimension"))
