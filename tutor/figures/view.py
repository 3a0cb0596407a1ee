"""From a problem's coordinates to the page, and a scale to start from."""

from __future__ import annotations

import statistics
from collections.abc import Iterable, Sequence

from tutor.exact import Vector
from tutor.figures.geometry import Point, bounds_of
from tutor.figures.layout import PAGE, Limit

_TYPICAL_BAR = 80.0
_SHORTEST_BAR = 42.0
_LEAST_SIZE = 120.0
_SURROUND = 70.0  # the least that supports, arrows and dimensions add


def flat(vector: Vector) -> Point:
    """A plane point or direction, in the problem's own units."""
    return complex(float(vector[0]), float(vector[1]))


def extent_of(points: Iterable[Point]) -> Point:
    bounds = bounds_of(points)
    return complex(bounds.width, bounds.height)


def largest_scale(extent: Point, limit: Limit = PAGE) -> float:
    shares = (extent.real / (limit.width - _SURROUND), extent.imag / (limit.height - _SURROUND))
    return 1 / (max(shares) or 1)


def natural_scale(extent: Point, lengths: Sequence[float], limit: Limit = PAGE) -> float:
    """Points for each unit of length: small for a simple structure, yet with room on short bars."""
    lengths = [length for length in lengths if length] or [abs(extent) or 1]
    typical = statistics.median(lengths)
    wanted = max(
        _TYPICAL_BAR / typical,
        _SHORTEST_BAR / max(min(lengths), typical / 3),
        _LEAST_SIZE / max(extent.real, extent.imag, typical),
    )
    return min(wanted, largest_scale(extent, limit))
