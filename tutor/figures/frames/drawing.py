"""A piece of a frame laid on the page, and the scale that suits it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from tutor.figures.frames.pieces import CableEnd, Piece, Stretch, piece_of
from tutor.figures.geometry import Point, Segment, convex_hull, polar, unit
from tutor.figures.layout import Limit
from tutor.figures.view import extent_of, flat, largest_scale
from tutor.statics.structure import Force

_LEAST_RADIUS = 7.0
_EASY_RADIUS = 14.0
_LONE_RADIUS = 28.0  # the most, with no bars to set the scale
_EASY_SPACING = 36.0  # between two named points
_MOST_ZOOM = 1.3  # that small details may ask for
_FREE_END = 24.0  # of a cable, beyond its pulley
_MOST_COMPARED = 60


@dataclass(frozen=True)
class Drawing:
    piece: Piece
    scale: float

    @cached_property
    def at(self) -> Mapping[str, Point]:
        return {joint: point * self.scale for joint, point in self.piece.points.items()}

    @cached_property
    def spokes(self) -> Mapping[str, Sequence[Point]]:
        """The directions in which bars and cables leave each point."""
        found: dict[str, list[Point]] = {joint: [] for joint in self.at}
        for bar in self.piece.bars:
            for start, end in bar.segments:
                way = unit(self.at[end] - self.at[start])
                found[start].append(way)
                found[end].append(-way)
        for stretch in self.piece.stretches:
            for tied, way in ((stretch.start, _way(stretch)), (stretch.end, -_way(stretch))):
                if tied.joint in found:
                    found[tied.joint].append(way)
        return found

    @cached_property
    def hull(self) -> tuple[Point, ...]:
        """Of the whole frame, so that a load keeps its side from one figure to the next."""
        return convex_hull(flat(at) * self.scale for at in self.piece.problem.joints.values())

    def radius(self, pulley: str) -> float:
        """A pulley too small to see is drawn larger."""
        true = next(float(p.radius) for p in self.piece.problem.pulleys if p.joint == pulley)
        return max(true * self.scale, _LEAST_RADIUS)

    def rim(self, joint: str | None) -> float:
        """The radius of the pulley at a joint, or 0."""
        return self.radius(joint) if joint and joint in self.piece.radii else 0.0

    def cable(self, stretch: Stretch) -> Segment:
        way = _way(stretch)
        if stretch.start.joint is None:
            end = self._touch(stretch.end, way)
            return end - self._free_length(stretch, stretch.end) * way, end
        start = self._touch(stretch.start, way)
        if stretch.end.joint is None:
            return start, start + self._free_length(stretch, stretch.start) * way
        return start, self._touch(stretch.end, way)

    def point_of(self, force: Force) -> Point:
        if force.role == "cable" or force.part.kind == "end":
            for stretch in self.piece.stretches:
                ends = (stretch.start, stretch.end)
                for end, other, at in zip(ends, ends[::-1], self.cable(stretch), strict=True):
                    here = (end.part, end.point) == (force.part, force.point)
                    if here and force.source in (None, other.part):
                        return at
        return flat(force.point) * self.scale

    def _touch(self, end: CableEnd, way: Point) -> Point:
        assert end.joint is not None
        centre = flat(self.piece.problem.joints[end.joint]) * self.scale
        return centre - 1j * way * end.turn * self.radius(end.joint) if end.turn else centre

    def _free_length(self, stretch: Stretch, held: CableEnd) -> float:
        """A level or plumb end has the same arm however long it is drawn."""
        reach = flat(stretch.end.point) - flat(stretch.start.point)
        if abs(reach.real * reach.imag) > 1e-9 * abs(reach) ** 2:
            return abs(reach) * self.scale
        return _FREE_END + (self.radius(held.joint) if held.joint and held.turn else 0)


def _way(stretch: Stretch) -> Point:
    return unit(flat(stretch.end.point) - flat(stretch.start.point))


def outline_of(piece: Piece) -> list[Point]:
    """Points that span a piece, in the problem's units."""
    rims = [
        piece.points[joint] + radius * polar(degrees)
        for joint, radius in piece.radii.items()
        for degrees in range(0, 360, 90)
    ]
    ends = [e for s in piece.stretches for e in (s.start, s.end) if e.part in piece.parts]
    return [*piece.points.values(), *rims] or [flat(end.point) for end in ends]


def sized(pieces: Iterable[Piece], box: Limit, also: Iterable[Point] = ()) -> tuple[Point, float]:
    """The extent of some pieces, and a scale that fills `box`, or more if details are small."""
    pieces = list(pieces)
    extent = extent_of([*also, *(point for piece in pieces for point in outline_of(piece))])
    if not extent:  # a lone pin; a cable's free end is as long as in the whole frame
        extent = extent_of(outline_of(piece_of(pieces[0].structure))) or 1 + 1j
    filling = 1 / max(extent.real / box.width, extent.imag / box.height)
    wanted = [filling]
    for piece in pieces:
        points = list(piece.points.values())[:_MOST_COMPARED]
        wanted += [_EASY_SPACING / abs(a - b) for a, b in combinations(points, 2) if a != b]
        wanted += [_EASY_RADIUS / radius for radius in piece.radii.values()]
    largest = [_MOST_ZOOM * filling, largest_scale(extent)]
    if not any(piece.bars for piece in pieces):
        largest += [_LONE_RADIUS / r for piece in pieces for r in piece.radii.values()]
    return extent, min(max(wanted), *largest)
