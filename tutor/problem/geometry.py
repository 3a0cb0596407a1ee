"""Joints that coincide, and joints that lie on a bar which does not end there."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from tutor.exact import Vector, vectors

_ON_THE_BAR = 1e-9  # as a share of its length; only a sieve, before the exact test
# A fan of long bars has most joints beside most bars. The search only warns, so it may stop.
_MOST_CANDIDATES = 500_000


def coincident(points: Mapping[str, Vector]) -> Iterator[tuple[str, str]]:
    seen: dict[Vector, str] = {}
    for name, point in points.items():
        if (first := seen.setdefault(point, name)) != name:
            yield first, name


def joints_on_bars(
    points: Mapping[str, Vector], bars: Iterable[tuple[str, str]]
) -> Iterator[tuple[str, tuple[str, str]]]:
    """Each joint strictly between the ends of a bar, with that bar."""
    at = {name: vectors.floats(point) for name, point in points.items()}
    axes = range(len(next(iter(at.values()), ())))
    names = [sorted(at, key=lambda name: at[name][axis]) for axis in axes]
    places = [[at[name][axis] for name in names[axis]] for axis in axes]
    budget = _MOST_CANDIDATES
    for bar in bars:
        a, b = at[bar[0]], at[bar[1]]
        length = math.dist(a, b)
        margin = length * _ON_THE_BAR
        # Look only at the joints level with the bar, along the axis where they are fewest.
        count, axis, first = min([_level_with(places[i], a[i], b[i], margin, i) for i in axes])
        if (budget := budget - count) < 0:
            return
        for name in names[axis][first : first + count]:
            if name in bar or math.dist(a, at[name]) + math.dist(at[name], b) > length + margin:
                continue
            if _between(points[name], points[bar[0]], points[bar[1]]):
                yield name, bar


def through_every_point(path: tuple[str, ...], points: Mapping[str, Vector]) -> tuple[str, ...]:
    """The path, stopping at each of its own points that it would pass over.

    So A, C, B with B between the others is A, B, C, and no stretch is there twice in two forms.
    """
    if len(set(path)) < 3 or not all(joint in points for joint in path):
        return path
    passed: dict[tuple[str, str], list[str]] = {}
    for joint, bar in joints_on_bars({j: points[j] for j in path}, set(pairwise(path))):
        passed.setdefault(bar, []).append(joint)
    if not passed:
        return path
    full = [path[0]]
    for a, b in pairwise(path):
        full += [*in_order_along(passed.get((a, b), []), a, b, points), b]
    for _ in range(2):  # at each end, drop what only retraces
        while {*full[-2:]} in map(set, pairwise(full[:-1])):
            full.pop()
        full.reverse()
    return tuple(full)


def in_order_along(
    joints: Iterable[str], start: str, end: str, points: Mapping[str, Vector]
) -> list[str]:
    along = vectors.subtract(points[end], points[start])
    return sorted(joints, key=lambda joint: vectors.dot(points[joint], along))


def _level_with(
    places: list[float], a: float, b: float, margin: float, axis: int
) -> tuple[int, int, int]:
    first = bisect_left(places, min(a, b) - margin)
    return bisect_right(places, max(a, b) + margin) - first, axis, first


def _between(point: Vector, a: Vector, b: Vector) -> bool:
    to_a, to_b = vectors.subtract(a, point), vectors.subtract(b, point)
    return vectors.parallel(to_a, to_b) and vectors.dot(to_a, to_b).sign < 0
