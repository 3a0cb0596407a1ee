"""A plane truss laid on the page, with the middle of a very long one left out."""

from __future__ import annotations

import statistics
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

from tutor.exact import Vector
from tutor.figures.dimensions import Station
from tutor.figures.geometry import (
    RIGHT,
    UP,
    Point,
    Segment,
    bounds_of,
    clamp,
    convex_hull,
    dot,
    unit,
)
from tutor.figures.layout import PAGE, fitted
from tutor.figures.names import name_joints
from tutor.figures.parts import MEMBER, PIN_RADIUS, Look, bar, pin
from tutor.figures.scene import Ink, Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.view import extent_of, flat, largest_scale, natural_scale
from tutor.notation.notation import Notation
from tutor.statics.structure import Structure

# Lengths on the page of a typical member.
_FULL_DETAIL = 40.0
_LEAST_FOR_NAMES = 19.0
_LEAST_UNBROKEN = 27.0
_IN_BROKEN_VIEW = 46 + 34j  # of a long truss, and of a tall one
_BREAK_WIDTH = 12.0
_MOST_SUPPORTS_SHOWN = 3


@dataclass(frozen=True, eq=False)
class Truss:
    """The geometry in floats. Members go by the names of their forces."""

    points: Mapping[str, Point]
    members: Mapping[str, tuple[str, str]]
    meeting: Mapping[str, Sequence[tuple[str, str]]]  # each joint's members, with their far ends
    supported: Collection[str] = ()

    @cached_property
    def middle(self) -> Point:
        return bounds_of(self.points.values()).centre

    def length(self, member: str) -> float:
        start, end = self.members[member]
        return abs(self.points[end] - self.points[start])


@lru_cache(maxsize=2)
def truss_of(structure: Structure) -> Truss:
    points = {name: flat(point) for name, point in structure.problem.joints.items()}
    quantities = structure.quantities.values()
    members = {q.name: (q.joints[0], q.joints[1]) for q in quantities if q.kind == "member"}
    meeting: dict[str, list[tuple[str, str]]] = {name: [] for name in points}
    for name, (start, end) in members.items():
        meeting[start].append((name, end))
        meeting[end].append((name, start))
    return Truss(points, members, meeting, [s.joint for s in structure.problem.supports])


@dataclass(frozen=True)
class Drawing:
    """Some joints of a truss at a scale. Stretches of the `axis` in `omitted` are left out."""

    truss: Truss
    joints: Collection[str]
    scale: float
    typical: float  # a member's length, in the problem's units
    axis: Point = RIGHT
    omitted: tuple[tuple[float, float], ...] = ()

    def place(self, point: Point) -> Point:
        along, shift = dot(point, self.axis), 0.0
        for low, high in self.omitted:
            share = clamp((along - low) / (high - low), 0, 1)
            shift += share * ((high - low) * self.scale - _BREAK_WIDTH)
        return point * self.scale - shift * self.axis

    def shows(self, point: Point) -> bool:
        return not any(low < dot(point, self.axis) < high for low, high in self.omitted)

    @cached_property
    def at(self) -> Mapping[str, Point]:
        """Where the joints that are shown lie."""
        points = self.truss.points
        return {j: self.place(points[j]) for j in self.joints if self.shows(points[j])}

    @cached_property
    def spokes(self) -> Mapping[str, Sequence[Point]]:
        points, meeting = self.truss.points, self.truss.meeting
        return {j: [unit(points[far] - points[j]) for _, far in meeting[j]] for j in self.at}

    @cached_property
    def hull(self) -> tuple[Point, ...]:
        return convex_hull(self.at.values())

    @cached_property
    def bars(self) -> Mapping[str, Segment]:
        """The members between these joints; one that runs into a break stops there."""
        found = {}
        for joint in self.at:
            for member, far in self.truss.meeting[joint]:
                if far in self.joints and member not in found:
                    found[member] = (self.at[joint], self._reach(joint, far))
        return found

    @property
    def weight(self) -> float:
        """The share of their full width that bars are drawn at."""
        return min(1.0, self.typical * self.scale / _FULL_DETAIL)

    @property
    def is_dense(self) -> bool:
        """Whether there is no room to label everything."""
        return self.weight < 1 and len(self.at) > 16

    def stations(self, points: Iterable[Vector], axis: int) -> list[Station]:
        """Those that are shown; and, to be counted, those in a break if all are evenly spaced."""
        found = [(Station(p[axis], self.place(flat(p))), self.shows(flat(p))) for p in points]
        if self.omitted and bool(self.axis.imag) == bool(axis):
            stops = sorted({float(station.coordinate) for station, _ in found})
            steps = [b - a for a, b in pairwise(stops)]
            if steps and max(steps) - min(steps) < 1e-9 * max(steps):
                return [station for station, _ in found]
        return [station for station, shown in found if shown]

    def draw(self, sketch: Sketch, look: Callable[[str], Look] = lambda _: MEMBER) -> None:
        looks = {member: look(member) for member in self.bars}
        for member in sorted(looks, key=lambda member: looks[member].edge != "ghost"):
            bar(sketch, self.bars[member], looks[member].thinned(self.weight), member)
        for low, high in self.omitted:
            self._mark_break(sketch, low)
            self._mark_break(sketch, high)

    def draw_joints(
        self,
        sketch: Sketch,
        notation: Notation,
        joints: Iterable[str],
        vital: Collection[str] = (),
        ink: Ink = "ink",
    ) -> None:
        """Pins and names. In a dense drawing only the `vital` joints are sure of a name."""
        shown = [joint for joint in joints if joint in self.at]
        if self.typical * self.scale < _LEAST_FOR_NAMES and self.is_dense:
            sketch.anchors.update({joint: self.at[joint] for joint in shown})
            shown = [joint for joint in shown if joint in vital]
        for joint in shown:
            edge: Ink = "ink" if ink == "ink" else "ghost"
            pin(sketch, self.at[joint], joint, edge, PIN_RADIUS * max(self.weight, 0.65))
        if shown:
            crowded = self.is_dense or self.omitted
            sure = [joint for joint in shown if joint in vital or not crowded]
            name_joints(sketch, sure, notation, self.spokes, ink)
            rest = [joint for joint in shown if joint not in sure]
            name_joints(sketch, rest, notation, self.spokes, ink, True, (4.5, 7, 9.5))

    def _reach(self, joint: str, far: str) -> Point:
        start, end = self.truss.points[joint], self.truss.points[far]
        if far in self.at:
            return self.at[far]
        first, last = dot(start, self.axis), dot(end, self.axis)
        edges = [(edge - first) / (last - first) for gap in self.omitted for edge in gap]
        return self.place(start + min(share for share in edges if share > 0) * (end - start))

    def _mark_break(self, sketch: Sketch, edge: float) -> None:
        across = self.axis * 1j
        foot = self.place(edge * self.axis)
        ends = [end for _, end in self.bars.values() if abs(dot(end - foot, self.axis)) < 1e-3]
        if ends:
            reach = [dot(end, across) for end in ends]
            low, high = foot + (min(reach) - 4) * across, foot + (max(reach) + 4) * across
            kink = [(low + high) / 2 + z * across for z in (-3, -1 + 2.2j, 1 - 2.2j, 3)]
            sketch.add(Stroke((low, *kink, high), "guide", 0.5, "cut", "break"))


def drawn(
    truss: Truss,
    draw: Callable[[Drawing], Sketch],
    joints: Collection[str] | None = None,
    focus: Sequence[Point] = (),
    zoom: float = 1.0,
) -> Sketch:
    """Have `draw` sketch the truss, or some `joints` of it, at a scale that suits.

    The `focus` points are kept in the picture, also in a broken view.
    """
    joints = truss.points if joints is None else joints
    points = [*(truss.points[joint] for joint in joints), *focus]
    members = {member for joint in joints for member, _ in truss.meeting[joint]}
    lengths = [truss.length(member) for member in members]
    extent, typical = extent_of(points), statistics.median(lengths or [1.0])
    scale = min(zoom * natural_scale(extent, lengths), largest_scale(extent))
    if scale * typical < _LEAST_UNBROKEN:
        scale = largest_scale(extent)
    axis = RIGHT if extent.real / PAGE.width > extent.imag / PAGE.height else UP
    omitted: tuple[tuple[float, float], ...] = ()
    if scale * typical < _LEAST_UNBROKEN and len(joints) > 16:
        broken = min(
            dot(_IN_BROKEN_VIEW, axis) / typical, largest_scale(extent - dot(extent, axis) * axis)
        )
        if broken * typical >= _LEAST_UNBROKEN or not dot(extent, axis * 1j):
            room = dot(complex(PAGE.width - 125, PAGE.height - 120), axis) / broken
            held = [truss.points[joint] for joint in truss.supported if joint in joints]
            stops, supports, wanted = ([dot(p, axis) for p in ps] for ps in (points, held, focus))
            omitted = _omitted(sorted(set(stops)), supports, wanted, room)
            extent -= axis * sum(high - low for low, high in omitted)
            scale = broken if omitted else scale
    return fitted(lambda s: draw(Drawing(truss, joints, s, typical, axis, omitted)), extent, scale)


def _omitted(
    stops: list[float], supports: list[float], focus: list[float], room: float
) -> tuple[tuple[float, float], ...]:
    """The stretches to leave out so that the ends, the supports and the focus fit the room."""
    first, last = stops[0], stops[-1]
    wanted = [(first, first), (last, last), *((at, at) for at in supports[:_MOST_SUPPORTS_SHOWN])]
    if focus:
        wanted.append((min(focus), max(focus)))
    elif not any(first < at < last for at in supports):
        wanted.append(((first + last) / 2,) * 2)
    kept: list[tuple[float, float]] = []
    for low, high in sorted(wanted):
        if kept and low < kept[-1][1] + room / 4:
            low, high = kept[-1][0], max(high, kept.pop()[1])
        kept.append((low, high))
    each = max(0.0, room - sum(high - low for low, high in kept)) / len(kept)
    windows = [
        (low - (each if high == last else each / 2), high + (each if low == first else each / 2))
        for low, high in kept
    ]
    gaps = []
    for (_, start), (stop, _) in pairwise(windows):
        before, after = bisect_right(stops, start) - 1, bisect_left(stops, stop)
        if after - before > 2:
            left = stops[before] + 0.4 * (stops[before + 1] - stops[before])
            gaps.append((left, stops[after] - 0.4 * (stops[after] - stops[after - 1])))
    return tuple(gaps)
