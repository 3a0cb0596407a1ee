"""Gravity, and masses as weights."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from tutor.exact import Exact, is_symbolic, number
from tutor.problem.errors import ProblemError
from tutor.problem.expressions import measure
from tutor.problem.faults import describe, refusal, text_of
from tutor.problem.model import Size
from tutor.problem.nodes import Node, Scalar
from tutor.problem.reading import Reading
from tutor.problem.tokens import tokens_of
from tutor.problem.units import (
    ACCELERATION,
    CUSTOMARY_UNITS,
    FORCE,
    INTENSITY,
    LENGTH,
    MASS,
    MASS_IN_SLUGS,
    PLAIN,
    size_of,
)
from tutor.problem.values import Value

_STANDARD = number(Fraction("9.81"))
_CUSTOMARY = number(Fraction("32.2") * size_of("ft"))  # what books that use slugs take
_LIKE_G = re.compile(r"g|9[.,]8\d*|32[.,](2|17\d*)")


@dataclass
class Gravity:
    reading: Reading
    given: Exact | None = None  # in m/s²; a symbol or parameter named g will do
    used: Exact | None = None  # once a mass in kilograms has been weighed

    def weigh(self, node: Node) -> Size:
        units = self.reading.scope.units
        value = measure(text_of(node, "a mass"), self.reading.scope)
        if value.amount.sign < 0:
            raise refusal(node, f"The mass {describe(node)} is negative.", "Drop the sign.")
        if value.unknown:
            remedy = f"Seek the weight, with `weight: {value.unknown}`."
            raise refusal(node, "A mass cannot be the unknown.", remedy)
        self._take_declared_g(node)
        if value.dimension == FORCE:  # a mass of 200 lb weighs 200 lb
            return Size(value.amount)
        self._refuse_factor_g(node)
        if value.dimension == MASS_IN_SLUGS:
            return Size(self._of_slugs(value.amount))
        if not value.fits(MASS):
            cause = f"{describe(node)} is {value.dimension}, not a mass."
            raise refusal(node, cause, "Give it in kg, g, tonne, lb or slug.")
        if value.dimension == PLAIN and units.force in CUSTOMARY_UNITS:
            raise refusal(node, f"The mass {describe(node)} has no unit.", "Add lb, slug or kg.")
        return Size(self._of_kilograms(value, node), mass=value.amount)

    def intensity(self, node: Node) -> Exact:
        """A force per length, or the weight of a mass per length."""
        text, scope = text_of(node, "a number"), self.reading.scope
        try:
            value = measure(text, scope)
        except ProblemError:
            return self.reading.number(node, INTENSITY)  # says the same, with the line
        mass = value.dimension.times(LENGTH)
        if mass not in (MASS, MASS_IN_SLUGS) or value.unknown:
            return self.reading.number(node, INTENSITY)
        self._refuse_factor_g(node)
        self._take_declared_g(node)
        return self._of_kilograms(value, node) if mass == MASS else self._of_slugs(value.amount)

    def _refuse_factor_g(self, node: Node) -> None:
        tokens = tokens_of(node, self.reading.scope.names)
        factors = [token.text for token in tokens if token.kind in ("name", "number")]
        is_divided = any(a.text == "/" and _LIKE_G.fullmatch(b.text) for a, b in pairwise(tokens))
        if len(factors) > 1 and any(map(_LIKE_G.fullmatch, factors)) and not is_divided:
            cause = f"{describe(node)} seems to multiply a mass by g, which would be done twice."
            raise refusal(node, cause, "Give the mass alone, as one number.")

    def _take_declared_g(self, node: Node) -> None:
        if self.given is None and "g" in self.reading.scope.names:
            self.given = _acceleration(Scalar(node.line, 0, 0, "g"), self.reading)

    def _of_slugs(self, amount: Exact) -> Exact:
        length = size_of(self.reading.scope.units.length)
        return amount * (self.given or _CUSTOMARY) / number(length)

    def _of_kilograms(self, mass: Value, node: Node) -> Exact:
        force = self.reading.scope.units.force
        if mass.dimension != PLAIN and not force:
            cause = "A mass has a unit, but the problem has no force unit for its weight."
            raise refusal(node, cause, "Add `units: {length: m, force: N}`.")
        self.used = self.given or _STANDARD
        return mass.amount * self.used / number(size_of(force or "N"))


def read_gravity(node: Node | None, reading: Reading) -> Gravity:
    gravity = Gravity(reading)
    if node is not None:
        with reading.faults.about(node, "g"):
            gravity.given = _acceleration(node, reading)
    return gravity


def _acceleration(node: Node, reading: Reading) -> Exact:
    """In m/s². A bare number is that too, except for the 32.2 of a problem in feet or inches."""
    units = reading.scope.units
    length = units.length or "m"
    scope = replace(reading.scope, units=replace(units, length=length))
    text = text_of(node, "a number").replace("N/kg", "m/s^2").replace("/s2", "/s^2")
    value = measure(text, scope, ACCELERATION)
    g = value.amount
    if g.sign <= 0 or value.unknown:
        raise refusal(
            node, "Gravity is not a positive number.", "Write `g: 9.81`; weights act down."
        )
    if value.dimension != PLAIN:
        return g * number(size_of(length))
    if is_symbolic(g) or not units.force or 9 <= g <= 10:
        return g
    if length in CUSTOMARY_UNITS and 32 <= g <= 33:
        return g * number(size_of("ft"))
    if length in CUSTOMARY_UNITS or g > 30:
        raise refusal(node, f"{describe(node)} has no clear unit.", "Add m/s^2 or ft/s^2.")
    return g
