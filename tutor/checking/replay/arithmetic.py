"""Rounding, vectors and small linear systems, in floats."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

Vec = tuple[float, float, float]

FIGURES = 3  # what a student is expected to keep
NEGLIGIBLE = 1e-9  # of the largest number it is compared with
NOWHERE: Vec = (0.0, 0.0, 0.0)
AXES: tuple[Vec, ...] = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


def half_unit(value: float, figures: int = FIGURES) -> float:
    """The most that rounding to so many figures can have moved a value."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(value))) + 1 - figures) if value else 0.0


def rounded(value: float, figures: int = FIGURES) -> float:
    """Halves go away from zero, as they do by hand."""
    return float(f"{value * (1 + 1e-12):.{figures - 1}e}")


def vec(components: Iterable[float]) -> Vec:
    x, y, z, *_ = *components, 0.0
    return x, y, z


def minus(a: Vec, b: Vec) -> Vec:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def times(a: Vec, factor: float) -> Vec:
    return a[0] * factor, a[1] * factor, a[2] * factor


def dot(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec, b: Vec) -> Vec:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(a: Vec) -> Vec | None:
    length = math.hypot(*a)
    return times(a, 1 / length) if length > NEGLIGIBLE else None


def weights_giving(rows: Sequence[Sequence[float]]) -> dict[int, list[float]]:
    """For each column that the rows single out, the weights with which they add up to it alone."""
    width = len(rows[0]) if rows else 0
    pivots: dict[int, list[float]] = {}
    for index, row in enumerate(rows):
        largest = max(map(abs, row), default=0.0)
        if not largest:
            continue
        work = [c / largest for c in row] + [(i == index) / largest for i in range(len(rows))]
        for column, pivot in pivots.items():
            work = _without(work, pivot, column)
        column = max(range(width), key=lambda c: abs(work[c]))
        if abs(work[column]) > NEGLIGIBLE:
            work = [c / work[column] for c in work]
            pivots = {c: _without(pivot, work, column) for c, pivot in pivots.items()}
            pivots[column] = work
    return {
        column: pivot[width:]
        for column, pivot in sorted(pivots.items())
        if all(abs(pivot[c]) < NEGLIGIBLE for c in range(width) if c != column)
    }


def _without(row: list[float], pivot: list[float], column: int) -> list[float]:
    factor = row[column]
    return [a - factor * b for a, b in zip(row, pivot, strict=True)] if factor else row
