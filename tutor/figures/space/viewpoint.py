"""Which way is up in a space truss, and the direction from which it is seen most clearly."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from typing import SupportsFloat

import numpy as np
from numpy.typing import NDArray

from tutor.exact.vectors import floats
from tutor.figures.clearance import Floats
from tutor.figures.geometry import Point
from tutor.problem.model import Problem, Support
from tutor.statics.structure import Structure

Points = NDArray[np.complex128]  # one row for each view

# Degrees. With y up, books look from the +z side, a little to the right and a little above.
_AZIMUTHS = range(-78, 79, 4)
_ELEVATIONS = (12, 17, 22, 28, 34)
_USUAL = (30, 22)
_MOST_BARS = 48  # a larger truss is judged by its first bars


@dataclass(frozen=True)
class View:
    """A parallel projection: where each coordinate axis goes, and how fast it nears the eye."""

    axes: tuple[Point, ...]
    eye: tuple[float, ...]

    def project(self, vector: Iterable[SupportsFloat]) -> Point:
        return sum((float(c) * axis for c, axis in zip(vector, self.axes, strict=True)), 0j)

    def nearness(self, vector: Iterable[SupportsFloat]) -> float:
        return sum(float(c) * share for c, share in zip(vector, self.eye, strict=True))


def upright_axis(problem: Problem) -> int:
    """y, unless the loads and the supports speak for z."""
    loads = [np.array(floats(load.heading.vector)) * load.size.value.sign for load in problem.loads]
    lines = [np.array(floats(s.heading.vector)) for s in problem.supports if s.heading]
    if problem.self_weight or any(load.size.mass is not None for load in problem.loads):
        return 1

    def share_along(vectors: Sequence[Floats], axis: int, sign: int) -> float:
        cosines = [sign * vector[axis] / np.linalg.norm(vector) for vector in vectors]
        return sum(cosine > 0.7 for cosine in cosines) / max(len(cosines), 1)

    def evidence(axis: int) -> float:
        stands = ground_of(problem) == (axis, -1)
        return 2 * share_along(loads, axis, -1) + 1.2 * stands + 0.5 * share_along(lines, axis, 1)

    return 2 if evidence(2) > evidence(1) else 1


def ground_of(problem: Problem) -> tuple[int, int] | None:
    """The floor, wall or ceiling that holds every support: its axis, and the side it is on."""
    held = {problem.joints[support.joint] for support in problem.supports}
    for axis in (1, 2, 0):
        levels = {point[axis] for point in held}
        if len(held) > 2 and len(levels) == 1:
            level = float(levels.pop())
            sides = {np.sign(level - float(point[axis])) for point in problem.joints.values()}
            if len(sides - {0}) == 1:
                return axis, int(sum(sides))
    return None


def towards_ground(problem: Problem, support: Support) -> Floats:
    """The direction from a joint in which its support is best drawn."""
    if support.heading is None:
        axis, side = ground_of(problem) or (upright_axis(problem), -1)
        way: Floats = side * np.eye(3)[axis]
        return way
    way = np.array(floats(support.heading.vector))
    return way / float(np.linalg.norm(way)) * (1 if support.kind == "cable" else -1)


@lru_cache(maxsize=2)
def view_of(structure: Structure) -> View:
    """The same for every figure of a problem."""
    angles = np.array([(a, e) for a in _AZIMUTHS for e in _ELEVATIONS], dtype=float)
    axes, eyes = _cameras(angles, upright_axis(structure.problem))
    cost = _confusion(structure.problem, axes)
    cost += np.abs(angles - _USUAL) @ np.array([0.022, 0.06])
    best = int(cost.round(6).argmin())
    return View(tuple(axes[best].tolist()), tuple(eyes[best].tolist()))


def _cameras(angles: Floats, up: int) -> tuple[Points, Floats]:
    azimuth, elevation = np.radians(angles).T
    sine, cosine, rise, run = np.sin(azimuth), np.cos(azimuth), np.sin(elevation), np.cos(elevation)
    axes = np.stack([cosine - 1j * sine * rise, 1j * run, -sine - 1j * cosine * rise], axis=1)
    eyes = np.stack([sine * run, rise, cosine * run], axis=1)
    # Shifting the axes round keeps them right-handed.
    return np.roll(axes, up - 1, axis=1), np.roll(eyes, up - 1, axis=1)


def _confusion(problem: Problem, axes: Points) -> Floats:
    """For each view, how much hides behind or runs along something else."""
    members = [(member.start, member.end) for member in problem.members[:_MOST_BARS]]
    index = {j: i for i, j in enumerate(dict.fromkeys(joint for ends in members for joint in ends))}
    space = np.array([floats(problem.joints[joint]) for joint in index])
    ends = np.array([(index[start], index[end]) for start, end in members])
    bars = space[ends[:, 1]] - space[ends[:, 0]]
    space /= np.median(np.linalg.norm(bars, axis=1))
    page = axes @ space.T
    spokes = [
        (j, way) for (a, b), bar in zip(ends, bars, strict=True) for j, way in ((a, bar), (b, -bar))
    ]
    spokes += [(index[joint], way) for joint, way in _outer_lines(problem) if joint in index]
    lines = np.concatenate([bars, 2 * np.eye(3)])
    shortened = np.abs(axes @ lines.T) / np.linalg.norm(lines, axis=1)
    cost: Floats = 4 * _short_of(shortened, 0.6)
    cost += 2 * _narrow_angles(axes, [(-1, way) for way in (*np.eye(3), *-np.eye(3))])
    return cost + _narrow_angles(axes, spokes) + _hidden(space, page, ends) + _crossings(page, ends)


def _outer_lines(problem: Problem) -> list[tuple[str, Floats]]:
    """Where loads and supports leave their joints. A load may take either side."""
    lines = []
    for load in problem.loads:
        lines += [(load.joint, sign * np.array(floats(load.heading.vector))) for sign in (1, -1)]
    for support in problem.supports:
        lines += [(support.joint, towards_ground(problem, support))] * 2
    return lines


def _short_of(amounts: Floats, enough: float | Floats) -> Floats:
    """From 0 for each amount that is enough to 1 for one that is nothing, summed by view."""
    total: Floats = (
        np.clip(1 - amounts / np.maximum(enough, 1e-9), 0, 1) ** 2 * (np.array(enough) > 1e-6)
    ).sum(axis=1)
    return total


def _narrow_angles(axes: Points, spokes: Sequence[tuple[int, Floats]]) -> Floats:
    """Lines from one joint that look much closer in direction than they are."""
    pairs = np.array([(a, b) for (i, a), (j, b) in combinations(spokes, 2) if i == j])
    pairs = pairs.reshape(-1, 2, 3) / np.linalg.norm(pairs.reshape(-1, 2, 3), axis=2, keepdims=True)
    true = np.arccos((pairs[:, 0] * pairs[:, 1]).sum(axis=1).clip(-1, 1))
    seen = np.abs(np.angle((axes @ pairs[:, 0].T) * (axes @ pairs[:, 1].T).conj()))
    return 3 * _short_of(seen, np.minimum(0.7 * true, np.radians(24)))


def _hidden(space: Floats, page: Points, ends: NDArray[np.int_]) -> Floats:
    """Joints that seem to lie on bars that are not theirs."""
    joint, bar = np.nonzero(~(np.arange(len(space))[:, None, None] == ends).any(axis=2))
    start, along = page[:, ends[bar, 0]], page[:, ends[bar, 1]] - page[:, ends[bar, 0]]
    offset = page[:, joint] - start
    share = ((offset * along.conj()).real / np.maximum(np.abs(along) ** 2, 1e-12)).clip(0, 1)
    return 5 * _short_of(np.abs(offset - share * along), 0.17)


def _crossings(page: Points, ends: NDArray[np.int_]) -> Floats:
    first, second = np.triu_indices(len(ends), 1)
    apart = ~(ends[first, :, None] == ends[second, None, :]).any(axis=(1, 2))
    a, b, c, d = (page[:, ends[bars[apart], i]] for bars in (first, second) for i in (0, 1))

    def straddles(p: Points, q: Points, r: Points, s: Points) -> NDArray[np.bool_]:
        return ((q - p).conj() * (r - p)).imag * ((q - p).conj() * (s - p)).imag < 0

    count: Floats = 0.25 * (straddles(a, b, c, d) & straddles(c, d, a, b)).sum(axis=1)
    return count
