"""A smooth line that crosses the cut members of a section, and no others."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tutor.figures.geometry import (
    RIGHT,
    UP,
    Point,
    Segment,
    bounds_of,
    convex_hull,
    crossing,
    dot,
    is_inside,
    polar,
    unit,
)

Line = tuple[Point, ...]
Points = NDArray[np.complex128]

_OVERHANG = 15.0  # past the outermost cut member
_ROOM = 7.0  # from joints and uncut members
_STEP = 4.0
_MOST_CELLS = 70  # along a side of the grid


def cut_lines(
    cut: Sequence[Segment], kept: Sequence[Segment], gone: Sequence[Segment]
) -> list[Line]:
    """`cut` runs from kept ends. `kept` and `gone` are the two sides; a joint has no length.

    Where uncut members of the two sides cross on the page no such line exists, and each cut
    member gets a short stroke of its own.
    """
    uncut = [*kept, *gone]
    for lines in _candidates(cut, kept, gone):
        crosses = [sum(len(_crossings(line, member)) for line in lines) for member in cut]
        if set(crosses) == {1} and not any(_touches(line, uncut) for line in lines):
            return lines
    return [_tick(member, [*uncut, *cut]) for member in cut]


def _candidates(
    cut: Sequence[Segment], kept: Sequence[Segment], gone: Sequence[Segment]
) -> Iterator[list[Line]]:
    hull = convex_hull(end for segment in [*kept, *gone] for end in segment)
    room = max(_ROOM, 0.17 * min(abs(far - near) for near, far in cut))
    for normal in (RIGHT, UP, *(polar(sign * d) for d in range(10, 90, 10) for sign in (1, -1))):
        line = _straight(cut, normal)
        if line and _distances(_resampled(np.array(line)), [*kept, *gone]).min() > room:
            yield [line]
    splits = [
        near + _free_share((near, far), [*cut, *kept, *gone]) * (far - near) for near, far in cut
    ]
    near_halves = [
        (near, at - unit(far - near)) for (near, far), at in zip(cut, splits, strict=True)
    ]
    far_halves = [(at + unit(far - near), far) for (near, far), at in zip(cut, splits, strict=True)]
    for inside, outside in (([*kept, *near_halves], [*gone, *far_halves]), (kept, gone)):
        pieces = [p for c in _watershed(cut, inside, outside) for p in _trimmed(c, cut, hull)]
        for rounds in (150, 30, 4):
            yield [_relaxed(piece, [*kept, *gone], rounds) for piece in pieces]


def _straight(cut: Sequence[Segment], normal: Point) -> Line | None:
    """The line midway between the kept and the far ends, if one with this normal parts them."""
    normal = normal if dot(cut[0][1] - cut[0][0], normal) > 0 else -normal
    low, high = max(dot(near, normal) for near, _ in cut), min(dot(far, normal) for _, far in cut)
    if high - low < 2 * _ROOM:
        return None
    level, along = low + 0.45 * (high - low), normal * 1j
    points = [a + (b - a) * (level - dot(a, normal)) / dot(b - a, normal) for a, b in cut]
    points.sort(key=lambda point: dot(point, along))
    return points[0] - _OVERHANG * along, points[-1] + _OVERHANG * along


def _free_share(member: Segment, others: Sequence[Segment]) -> float:
    """The middle of the longest stretch of a member that nothing crosses."""
    shares = [share for other in others if (share := crossing(member, other)) is not None]
    low, high = max(pairwise(sorted([0, 1, *shares])), key=lambda s: round(s[1] - s[0], 3))
    return (low + high) / 2


def _watershed(
    cut: Sequence[Segment], inside: Sequence[Segment], outside: Sequence[Segment]
) -> list[Points]:
    """The curves that are as far from one side as from the other, near the cut."""
    from contourpy import contour_generator

    bounds, border = bounds_of(end for member in cut for end in member), 3 * _OVERHANG
    step = max(_STEP, (max(bounds.width, bounds.height) + 2 * border) / _MOST_CELLS)
    xs = np.arange(bounds.left - border, bounds.right + border, step)
    ys = np.arange(bounds.bottom - border, bounds.top + border, step)
    grid = (xs[None, :] + 1j * ys[:, None]).ravel()
    field = _distances(grid, inside) - _distances(grid, outside)
    contours = contour_generator(xs, ys, field.reshape(len(ys), len(xs))).lines(0.0)
    return [np.asarray(contour) @ np.array([1, 1j]) for contour in contours]


def _trimmed(curve: Points, cut: Sequence[Segment], hull: Sequence[Point]) -> list[Points]:
    """The stretch of a curve that crosses cut members. A loop is opened outside the truss."""
    curve = _resampled(curve)
    if curve[0] == curve[-1]:
        outside = [i for i, point in enumerate(curve) if not is_inside(point, hull)]
        if not outside:
            return [curve] if any(_crossings(tuple(curve), member) for member in cut) else []
        opening = outside[int(_distances(curve[outside], cut).argmax())]
        curve = np.concatenate([curve[opening:-1], curve[:opening]])
    hits = [index for member in cut for index in _crossings(tuple(curve), member)]
    spare = round(_OVERHANG / _STEP)
    return [curve[max(0, min(hits) - spare) : max(hits) + spare + 2]] if hits else []


def _relaxed(curve: Points, uncut: Sequence[Segment], rounds: int) -> Line:
    """The curve pulled smooth, but no nearer to the uncut members than it has to be."""
    closed = bool(curve[0] == curve[-1])
    points = curve[:-1] if closed else curve
    nearby = [s for s, far in zip(uncut, _gaps(points, uncut).min(axis=0), strict=True) if far < 50]
    least = np.minimum(_distances(points, nearby), 1.7 * _ROOM)
    for done in range(0, rounds + 6, 2):
        smoother = _smoothed(_smoothed(points, closed), closed)
        free = done >= rounds or _distances(smoother, nearby) >= least
        points = np.where(free, smoother, points)
    return tuple(map(complex, [*points, points[0]] if closed else points))


def _smoothed(points: Points, closed: bool) -> Points:
    before, after = (
        np.concatenate([points[-1:], points[:-1]]),
        np.concatenate([points[1:], points[:1]]),
    )
    smoother: Points = (before + points + after) / 3
    if not closed:
        smoother[[0, -1]] = points[[0, -1]]
    return smoother


def _resampled(curve: Points) -> Points:
    run = np.concatenate([[0], np.abs(np.diff(curve)).cumsum()])
    even: Points = np.interp(np.linspace(0, run[-1], int(run[-1] / _STEP) + 3), run, curve)
    return even


def _gaps(points: Points, segments: Sequence[Segment]) -> NDArray[np.float64]:
    starts, ends = np.array(segments, dtype=complex).reshape(-1, 2).T
    along, offset = ends - starts, points[:, None] - starts
    share = (offset * along.conj()).real / np.maximum(np.abs(along) ** 2, 1e-9)
    apart: NDArray[np.float64] = np.abs(offset - share.clip(0, 1) * along)
    return apart


def _distances(points: Points, segments: Sequence[Segment]) -> NDArray[np.float64]:
    """From each point to the nearest segment, taken in batches to bound the memory used."""
    nearest = np.full(len(points), 1e9)
    for first in range(0, len(segments), 64):
        nearest = np.minimum(nearest, _gaps(points, segments[first : first + 64]).min(axis=1))
    return nearest


def _crossings(line: Line, member: Segment) -> list[int]:
    return [i for i, step in enumerate(pairwise(line)) if crossing(step, member) is not None]


def _touches(line: Line, uncut: Sequence[Segment]) -> bool:
    """Points a step apart cannot all be over half a step from a member that their line crosses."""
    return bool(_distances(_resampled(np.array(line)), uncut).min() <= _STEP / 2)


def _tick(member: Segment, others: Sequence[Segment]) -> Line:
    near, far = member
    at = near + _free_share(member, others) * (far - near)
    room = _distances(np.array([at]), [other for other in others if other != member])[0]
    across = min(9.0, 0.7 * float(room)) * unit(far - near) * 1j
    return at - across, at + across
