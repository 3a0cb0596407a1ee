"""Where a label may stand, and how much less welcome each place is than the best."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tutor.figures.geometry import RIGHT, UP, Point, clamp, dot, polar, unit


class Spot(NamedTuple):
    centre: Point
    cost: float = 0.0  # 1 is about as bad as standing a point farther away
    along: Point = RIGHT


@dataclass(frozen=True)
class Place:
    """`spots` lists the places for a label of a given half size; a leader ends at `target`."""

    target: Point
    spots: Callable[[Point], list[Spot]]

    def __or__(self, other: Place) -> Place:
        return Place(self.target, lambda half: self.spots(half) + other.spots(half))

    def costing(self, extra: float) -> Place:
        return Place(
            self.target, lambda half: [Spot(at, c + extra, way) for at, c, way in self.spots(half)]
        )


_COMPASS = tuple(polar(15 * i) for i in range(24))


def off_point(point: Point, direction: Point, distance: float, half: Point) -> Point:
    """The centre of an upright label whose near edge is `distance` from a point."""
    x, y = clamp(1.5 * direction.real, -1, 1), clamp(1.5 * direction.imag, -1, 1)
    return point + distance * direction + complex(x * half.real, y * half.imag)


def off_line(point: Point, normal: Point, distance: float, half: Point) -> Point:
    """The centre of an upright label whose nearest corner is `distance` from a line."""
    x, y = normal.real, normal.imag
    corner = complex(clamp(4 * x, -1, 1) * half.real, clamp(4 * y, -1, 1) * half.imag) * 0.6
    reach = abs(x) * half.real + abs(y) * half.imag - dot(corner, normal)
    return point + corner + (distance + reach) * normal


def around(
    point: Point, prefer: Point = UP, distances: Sequence[float] = (5.5, 8.5, 12, 16)
) -> Place:
    """On any side of a point, and best towards `prefer`."""

    def spots(half: Point) -> list[Spot]:
        return [
            Spot(off_point(point, way, far, half), far - distances[0] + 2 - 2 * dot(way, prefer))
            for far in distances
            for way in _COMPASS
        ]

    return Place(point, spots)


def beyond(end: Point, direction: Point, distance: float = 3.0) -> Place:
    """Past the end of a line that runs in `direction`."""

    def spots(half: Point) -> list[Spot]:
        return [
            Spot(
                off_point(end, direction * polar(swing), far, half),
                abs(swing) / 14 + far - distance,
            )
            for far in (distance, distance + 3)
            for swing in (0, 25, -25, 50, -50)
        ]

    return Place(end, spots)


def beside(
    start: Point,
    end: Point,
    distance: float = 3.0,
    shares: Sequence[float] = (0.5, 0.4, 0.6, 0.3, 0.7),
    prefer: Point = UP,
    turned: bool = False,
) -> Place:
    """On either side of a line, best at the first of `shares`; if `turned`, parallel to it."""
    direction = unit(end - start)
    upright = direction.real > 1e-6 or (abs(direction.real) <= 1e-6 and direction.imag > 0)
    reading = direction if upright else -direction

    def spots(half: Point) -> list[Spot]:
        found = []
        for rank, share in enumerate(shares):
            point = start + share * (end - start)
            for normal in (direction * 1j, direction * -1j):
                cost = rank + 0.5 - 0.5 * dot(normal, prefer)
                if turned:
                    found.append(Spot(point + normal * (distance + half.imag), cost, reading))
                else:
                    found.append(Spot(off_line(point, normal, distance, half), cost))
        return found

    return Place(start + shares[0] * (end - start), spots)
