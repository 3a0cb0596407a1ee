"""Directions, and the slope or angle by which a reader is shown each."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from tutor.exact import ONE, Exact, Vector, atan, cos, is_symbolic, number, settled, sin, sqrt
from tutor.exact.number import generators_of
from tutor.exact.vectors import basis, dot, scale
from tutor.problem.model import Heading

_LARGEST_TIDY_SIDE = 40


@dataclass(frozen=True)
class Ratio:
    """A positive share of a force, as it is written: `top`/`bottom`, or `function`(`degrees`).

    With neither, only the value is shown.
    """

    value: Exact
    top: Exact | None = None
    bottom: Exact | None = None
    function: Literal["sin", "cos"] | None = None
    degrees: Exact | None = None


@dataclass(frozen=True)
class Direction:
    """A unit vector. An inclined one has a slope triangle (`sides`) or an angle (`degrees`)."""

    unit: Vector
    sides: Vector | None = None  # run and rise (and depth), each positive or zero
    hypotenuse: Exact | None = None
    degrees: Exact | None = None  # acute, from the horizontal

    @cached_property
    def axis(self) -> int | None:
        """The coordinate axis it lies along, if any."""
        return None if self.sides or self.degrees else next(i for i, c in enumerate(self.unit) if c)

    def reversed(self) -> Direction:
        return Direction(tuple([-c for c in self.unit]), self.sides, self.hypotenuse, self.degrees)

    def ratio(self, axis: int) -> Ratio | None:
        """The share along a coordinate axis; None when the force lies along one."""
        value = abs(self.unit[axis])
        if self.sides:
            return Ratio(value, self.sides[axis], self.hypotenuse)
        if self.degrees:
            return Ratio(value, function="sin" if axis else "cos", degrees=self.degrees)
        return None


def along_axis(axis: int, dimension: int) -> Direction:
    return Direction(basis(axis, dimension))


def of_heading(heading: Heading) -> Direction:
    direction, _ = measure(heading.vector, by_angle=heading.degrees is not None)
    return direction


def measure(vector: Vector, by_angle: bool = False) -> tuple[Direction, Exact]:
    """A vector's direction and length. `by_angle` prefers 45° to a 1:1 slope."""
    lead = abs(next(c for c in vector if c))
    shape = tuple([settled(c / lead) for c in vector])
    if sum(map(bool, shape)) == 1:
        return Direction(tuple([number(c.sign) for c in shape])), lead
    if len(vector) == 2 and (degrees := _round_angle(shape, by_angle)) is not None:
        unit = scale(shape, cos(degrees))  # not (cos, sin): tan × cos must cancel against tan
        return Direction(unit, degrees=degrees), settled(lead / cos(degrees))
    sides = _tidy_sides(shape, lead)
    # Taking the root of the shape keeps a common symbol out of it: 5a, not √(25a²).
    along, stretch = (shape, lead) if all(c.roots is not None for c in shape) else (vector, ONE)
    norm = sqrt(dot(along, along))
    unit, length = scale(along, norm.inverse()), norm * stretch
    if sides is not None:
        return Direction(unit, sides, sqrt(dot(sides, sides))), length
    if len(vector) == 2 and not any(map(is_symbolic, shape)):
        return Direction(unit, degrees=atan(abs(shape[1]))), length
    return Direction(unit, tuple(map(abs, vector)), length), length


def _round_angle(shape: Vector, by_angle: bool) -> Exact | None:
    """The angle from the horizontal, when it is one that the user could have typed."""
    slope = abs(shape[1])
    if slope.fraction is not None:
        return number(45) if by_angle and slope == 1 else None
    angles = [g.arguments[0] for g in sorted(generators_of(slope)) if g.function in ("sin", "cos")]
    candidates = [*angles, *(90 - angle for angle in angles)]
    if not is_symbolic(slope):
        measured = math.degrees(math.atan(float(slope)))
        nearest = Fraction(round(measured * 100), 100)
        candidates = [number(nearest)] if abs(measured - nearest) < 1e-9 else []
    return next((a for a in candidates if 0 < a < 90 and sin(a) == slope * cos(a)), None)


def _tidy_sides(shape: Vector, lead: Exact) -> Vector | None:
    """Small whole numbers where the slope has them, else the lengths themselves."""
    fractions = [c.fraction for c in shape]
    ratios = [abs(f) for f in fractions if f is not None]
    if len(ratios) < len(shape):
        return None
    whole = math.lcm(*(ratio.denominator for ratio in ratios))
    true_lengths = lead.fraction is not None
    # In space the sides are those of the table of position vectors.
    if true_lengths and (len(shape) == 3 or whole * max(ratios) > _LARGEST_TIDY_SIDE):
        return tuple([lead * number(ratio) for ratio in ratios])
    return tuple([number(ratio * whole) for ratio in ratios])
