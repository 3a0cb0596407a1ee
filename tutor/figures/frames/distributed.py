"""Distributed loads: a band of small arrows whose lengths follow the intensity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tutor.exact import Exact
from tutor.figures.arrows import arrow
from tutor.figures.frames.drawing import Drawing
from tutor.figures.geometry import (
    UP,
    Point,
    Segment,
    cross,
    crossing,
    distance_to,
    dot,
    opening,
    unit,
)
from tutor.figures.parts import BODY
from tutor.figures.scene import Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.slopes import slope_mark
from tutor.figures.spots import Place, beside, beyond
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.problem.model import DistributedLoad
from tutor.statics.directions import of_heading

_TALLEST = 26.0
_SHORTEST = 13.0  # the taller end of the lightest load
_SPACING = 12.0
_FARTHEST = 90.0  # that a link or cable is drawn out to clear a load
_GRAZING = 0.34  # the sine of the least angle at which arrows can stand on a body
_SURFACE = BODY.width / 2 + 0.4


@dataclass(frozen=True)
class Band:
    """A load's outline: from the line `base`, `heights` in the direction `out`."""

    load: DistributedLoad
    line: Segment  # the middle of the body
    base: Segment
    out: Point
    heights: tuple[float, float]  # negative where the load changes sign
    way: Point  # of the load, where its height is positive

    def foot(self, share: float) -> Point:
        """Where the load changes sign, it stands on the other face of the body."""
        start, end = self.line if self.height(share) < 0 and self.is_upon else self.base
        beneath = _surface(self.line, self.out) if self.height(share) < 0 and self.is_upon else 0
        return start + share * (end - start) - beneath

    def height(self, share: float) -> float:
        return self.heights[0] + share * (self.heights[1] - self.heights[0])

    def top(self, share: float) -> Point:
        return self.foot(share) + self.height(share) * self.out

    @property
    def is_upon(self) -> bool:
        return abs(self.base[0] - self.line[0] - _surface(self.line, self.out)) < 1e-6

    @property
    def is_grazing(self) -> bool:
        """Whether the load runs along the body, not onto it."""
        return abs(dot(self.way, self.out)) < 0.99

    def share_at(self, point: Point) -> float | None:
        """How far along the loaded stretch a point of the body lies, if it is on it."""
        start, end = self.line
        local = (point - start) / (end - start)
        return local.real if abs(local.imag) < 1e-6 and -1e-6 < local.real < 1 + 1e-6 else None


def bands_of(drawing: Drawing) -> list[Band]:
    """Loads on one stretch stand on one another. Heights compare across the whole problem."""
    every = [load for load in drawing.piece.problem.distributed if any(load.intensities)]
    greatest = max((abs(float(w)) for load in every for w in load.intensities), default=1.0)
    bodies = {bar.body for bar in drawing.piece.bars}
    bands: list[Band] = []
    for load in every:
        if load.body in bodies and load.start != load.end:
            band = _band(drawing, load, greatest)
            bands.append(_lifted(band, bands))
    return bands


def depth_over(bands: Sequence[Band], point: Point, out: Point) -> float:
    """How far distributed loads reach from a point of a body in the direction `out`."""
    tops = [b.top(share) for b in bands if (share := b.share_at(point)) is not None]
    depths = [dot(top - point, out) for top in tops if abs(cross(unit(top - point), out)) < 0.02]
    return max([0.0, *depths])


def reach_over(bands: Sequence[Band], point: Point, way: Point) -> float:
    """How far a line from a point runs, in any direction, before it has left every load behind."""
    ray = (point, point + _FARTHEST * way)
    edges = (edge for band in bands for corners in _outlines(band) for edge in pairwise(corners))
    return _FARTHEST * max((crossing(ray, edge) or 0.0 for edge in edges), default=0.0)


def draw_band(sketch: Sketch, band: Band, notation: Notation, key: str) -> None:
    for corners in _outlines(band):
        sketch.add(Stroke(corners, None, 0, "shade", key, "ghost_bar", closed=True))
        sketch.add(Stroke(corners[1:3], "load", 0.7, "arrow", key))
        # A letter would fit between two arrows, but is hard to read there.
        sketch.obstacles.add(Stroke(((corners[0] + corners[1]) / 2, (corners[2] + corners[3]) / 2)))
    for tail, tip in _arrows(band):
        sketch.add(*arrow(tail, tip, "load", key, 0.45))
    if band.is_grazing:
        sketch.add(
            *(Stroke((band.foot(s), band.top(s)), "load", 0.5, "arrow", key) for s in (0, 1))
        )
    elif not band.is_upon and band.load.per == "horizontal":
        sketch.add(Stroke(band.base, "load", 0.5, "arrow", key))
        for foot, point in zip(band.base, band.line, strict=True):
            if abs(foot - point) > 12:
                drop = (foot, point + 6 * band.out)
                sketch.add(Stroke(drop, "guide", 0.4, "guide", key, dash=(2, 2)))
    _label(sketch, band, notation)
    _mark_slope(sketch, band, notation, key)


def shade_band(sketch: Sketch, band: Band, split: bool) -> None:
    """The outline alone, behind the resultants; if `split`, as a rectangle and a triangle."""
    for corners in _outlines(band):
        sketch.add(Stroke(corners, None, 0, "shade", fill="ghost_bar", closed=True))
        sketch.add(Stroke(corners, "ghost", 0.6, "guide", closed=True, dash=(2.5, 2)))
    low = min(band.heights)
    if split and 0 < low < max(band.heights):
        line = tuple(foot + low * band.out for foot in band.base)
        sketch.add(Stroke(line, "ghost", 0.6, "guide", dash=(2.5, 2)))


def _band(drawing: Drawing, load: DistributedLoad, greatest: float) -> Band:
    line = start, end = drawing.at[load.start], drawing.at[load.end]
    first, last = map(float, load.intensities)
    peak = max(first, last, key=abs)
    way = unit(flat(load.heading.vector) * peak)
    tallest = _SHORTEST + (_TALLEST - _SHORTEST) * abs(peak) / greatest
    heights = tallest * first / peak, tallest * last / peak
    along, out = unit(end - start), way if _lifts(drawing, load, way) else -way
    if load.per == "horizontal" and abs(way.real) < 1e-9 and abs(along.real * along.imag) > 1e-9:
        level = max(dot(start, out), dot(end, out)) + _SURFACE + 3
        base = (start.real + level * out, end.real + level * out)
        return Band(load, line, base, out, heights, way)
    if abs(cross(along, way)) < _GRAZING:
        out = max((along * 1j, along * -1j), key=lambda side: dot(side, -way + 0.1 * UP - 0.01))
        heights = 0.7 * heights[0], 0.7 * heights[1]
    lift = _surface(line, out)
    return Band(load, line, (start + lift, end + lift), out, heights, way)


def _lifts(drawing: Drawing, load: DistributedLoad, way: Point) -> bool:
    """Whether an upward load is drawn pulling from above, since something is in its way below."""
    start, end = drawing.at[load.start], drawing.at[load.end]
    held = {support.joint for support in drawing.piece.problem.supports}
    loaded = [joint for joint, at in drawing.at.items() if distance_to(at, (start, end)) < 0.01]
    blocked = (j in held or opening(-way, drawing.spokes[j]) < 30 for j in loaded)
    return way.imag > 0.5 and any(blocked)


def _surface(line: Segment, out: Point) -> Point:
    """From the middle of a body to its face."""
    return _SURFACE / max(abs(cross(unit(line[1] - line[0]), out)), _GRAZING) * out


def _lifted(band: Band, earlier: Sequence[Band]) -> Band:
    lift = 0.0
    for other in earlier:
        samples = [band.line[0] + s * (band.line[1] - band.line[0]) for s in (0.02, 0.5, 0.98)]
        samples += [other.line[0] + s * (other.line[1] - other.line[0]) for s in (0.02, 0.98)]
        shared = [(band.share_at(p), other.share_at(p)) for p in samples]
        for own, theirs in shared:
            if own is not None and theirs is not None and dot(band.out, other.out) > 0:
                normal = unit(band.base[1] - band.base[0]) * 1j
                rise = dot(other.top(theirs) - band.foot(own), normal) / dot(band.out, normal)
                lift = max(lift, rise + 2)
    return replace(band, base=(band.base[0] + lift * band.out, band.base[1] + lift * band.out))


def _outlines(band: Band) -> Iterator[tuple[Point, ...]]:
    """Foot, top, top, foot of each stretch of one sign."""
    first, last = band.heights
    zero = first / (first - last) if first * last < 0 else None
    for start, end in [(0.0, 1.0)] if zero is None else [(0.0, zero - 1e-6), (zero + 1e-6, 1.0)]:
        yield band.foot(start), band.top(start), band.top(end), band.foot(end)


def _arrows(band: Band) -> Iterator[Segment]:
    length = abs(band.base[1] - band.base[0])
    if band.is_grazing:
        count = max(1, round(length / 17))
        for share in ((i + 0.5) / count for i in range(count)):
            if abs(height := band.height(share)) > 5:
                middle = (band.foot(share) + band.top(share)) / 2
                half = 5.5 * band.way * (1 if height > 0 else -1)
                yield middle - half, middle + half
        return
    count = max(2, round(length / _SPACING))
    for share in (i / count for i in range(count + 1)):
        if abs(band.height(share)) > 5.5:
            top, foot = band.top(share), band.foot(share)
            yield (foot, top) if dot(band.way, band.out) > 0 else (top, foot)


def _label(sketch: Sketch, band: Band, notation: Notation) -> None:
    def write(intensity: Exact, place: Place) -> None:
        text = notation.intensity(abs(intensity), given=True)
        sketch.label(text, place, "load", turn=Turn.FORCE)

    first, last = band.load.intensities
    tops = band.top(0), band.top(1)
    along = unit(tops[1] - tops[0])
    problem = notation.structure.problem
    ends = {(load.end, load.intensities[1], load.heading) for load in problem.distributed}
    is_continued = (band.load.start, first, band.load.heading) in ends  # as across a hinge
    if first == last:
        outside = beside(*tops, 2.5, (0.5, 0.35, 0.65, 0.2, 0.8), band.out)
        aside = beyond((tops[0] + band.foot(0)) / 2, -along) | beyond(
            (tops[1] + band.foot(1)) / 2, along
        )
        write(first, outside | aside.costing(7))
        return
    for share, intensity, side in ((0, first, -along), (1, last, along)):
        if intensity and (share or not is_continued):
            top, foot = band.top(share), band.foot(share)
            aside = beyond((top + foot) / 2, side).costing(4)
            over = beside(top, top - 44 * side, 2.5, (0.5, 0.7), unit(top - foot)).costing(3)
            write(intensity, beyond(top, unit(top - foot)) | over | aside)


def _mark_slope(sketch: Sketch, band: Band, notation: Notation, key: str) -> None:
    """Only a load that is neither level, plumb, along the body nor square to it needs one."""
    direction, turned = of_heading(band.load.heading), band.way / unit(band.line[1] - band.line[0])
    if direction.axis is None and abs(turned.real * turned.imag) > 1e-6:
        top = band.top(0.75 if band.heights[1] >= band.heights[0] else 0.25)
        line = (top, top + 36 * band.out)
        sketch.add(Stroke(line, "guide", 0.5, "guide", f"{key} slope"))
        slope_mark(sketch, line, direction, notation, f"{key} slope", top, 0.5)
