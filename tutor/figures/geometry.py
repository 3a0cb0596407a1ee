"""Plane geometry on the page. A point is the complex number x + yj, in points, with y up."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

Point = complex
Segment = tuple[Point, Point]

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, 0 - 1j


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2


def bounds_of(points: Iterable[Point]) -> Bounds:
    xs, ys = zip(*[(p.real, p.imag) for p in points], strict=True)
    return Bounds(min(xs), min(ys), max(xs), max(ys))


def unit(vector: Point) -> Point:
    return vector / abs(vector) if vector else RIGHT


def polar(degrees: float) -> Point:
    return cmath.rect(1, math.radians(degrees))


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Point, b: Point) -> float:
    return a.real * b.imag - a.imag * b.real


def turn(start: Point, end: Point) -> float:
    """The shorter turn from one direction to another, in degrees counterclockwise."""
    return math.degrees(math.atan2(cross(start, end), dot(start, end)))


def opening(direction: Point, others: Iterable[Point]) -> float:
    """The angle in degrees from a direction to the nearest of some others."""
    return min((abs(turn(direction, other)) for other in others), default=180.0)


def clamp(value: float, least: float, most: float) -> float:
    return max(least, min(most, value))


def arc(centre: Point, radius: float, start: Point, sweep: float) -> tuple[Point, ...]:
    """Points from direction `start` through `sweep` degrees counterclockwise."""
    steps = max(2, math.ceil(math.radians(abs(sweep)) * math.sqrt(radius) * 1.2))
    return tuple(centre + radius * start * polar(sweep * i / steps) for i in range(steps + 1))


def crossing(first: Segment, second: Segment) -> float | None:
    """The share of the way along `first` at which `second` crosses it, if it does."""
    along, other, offset = first[1] - first[0], second[1] - second[0], second[0] - first[0]
    area = cross(along, other)
    if abs(area) < 1e-12:
        return None
    share, other_share = cross(offset, other) / area, cross(offset, along) / area
    return share if 0 <= share < 1 and 0 <= other_share < 1 else None


def distance_to(point: Point, segment: Segment) -> float:
    start, along = segment[0], segment[1] - segment[0]
    share = clamp(dot(point - start, along) / dot(along, along), 0, 1) if along else 0
    return abs(start + share * along - point)


def convex_hull(points: Iterable[Point]) -> tuple[Point, ...]:
    """The corners, counterclockwise."""
    ordered = sorted(set(points), key=lambda p: (p.real, p.imag))
    corners: list[Point] = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for point in sweep:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], point - chain[-2]) <= 1e-9:
                chain.pop()
            chain.append(point)
        corners += chain[:-1]
    return tuple(corners)


def is_inside(point: Point, hull: Sequence[Point]) -> bool:
    """Whether a point is more than a hair inside a convex hull."""
    edges = pairwise([*hull, *hull[:1]])
    return len(hull) > 2 and all(cross(unit(b - a), point - a) > 0.5 for a, b in edges)
