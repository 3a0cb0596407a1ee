"""Arithmetic on typed values: it checks their dimensions and keeps their size within the limits."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction

from tutor import exact
from tutor.exact import Exact
from tutor.problem import limits
from tutor.problem.errors import ProblemError
from tutor.problem.faults import refusal
from tutor.problem.units import ANGLE, LENGTH, PLAIN, Dimension

_LARGEST_INTEGER = 10**limits.DIGITS
_QUOTIENTS = {"cot": ("cos", "sin"), "sec": ("", "cos"), "csc": ("", "sin")}


@dataclass(frozen=True, slots=True)
class Value:
    """`amount` in the problem's units; times the sought quantity `unknown`, if there is one."""

    amount: Exact
    dimension: Dimension = PLAIN  # of the units that were typed
    is_open: bool = False  # holds a name with no unit, which may stand for any kind of quantity
    unknown: str | None = None
    terms: int = 1  # bounds on the size of the expression, multiplied out
    degree: int = 0

    def fits(self, dimension: Dimension) -> bool:
        """A bare number is in the problem's units, whatever it measures."""
        own = self.dimension
        if own in (PLAIN, dimension):
            return True
        lacking = dimension.times(own, -1)
        # With plain P and L, both `P * 2 m` and `3 kN/m * L` are sound.
        return (
            self.is_open and lacking.force in (0, 1) and not any(lacking[2:]) and any(dimension[:2])
        )


def negative(a: Value) -> Value:
    return replace(a, amount=-a.amount)


def add(a: Value, b: Value) -> Value:
    if a.unknown != b.unknown:
        raise _not_a_multiple(a.unknown or b.unknown)
    if not (a.fits(b.dimension) or b.fits(a.dimension)):
        raise refusal(None, f"It adds {a.dimension} and {b.dimension}.", "Check the units.")
    firm = max(a, b, key=lambda value: (value.dimension != PLAIN, not value.is_open))
    is_open = firm.is_open if firm.dimension != PLAIN else a.is_open or b.is_open
    terms, degree = a.terms + b.terms, max(a.degree, b.degree)
    return bounded(Value(a.amount + b.amount, firm.dimension, is_open, a.unknown, terms, degree))


def multiply(a: Value, b: Value) -> Value:
    if a.unknown and b.unknown:
        raise _not_a_multiple(a.unknown)
    dimension, is_open = a.dimension.times(b.dimension), a.is_open or b.is_open
    terms, degree = a.terms * b.terms, a.degree + b.degree
    product = a.amount * b.amount
    return bounded(Value(product, dimension, is_open, a.unknown or b.unknown, terms, degree))


def divide(a: Value, b: Value) -> Value:
    _need_known(b)
    inverse = replace(b, amount=b.amount.inverse(), dimension=PLAIN.times(b.dimension, -1))
    return multiply(a, bounded(inverse))


def power(base: Value, exponent: Value) -> Value:
    _need_known(base, exponent)
    n = exponent.amount.fraction
    if n is None or exponent.dimension != PLAIN:
        raise refusal(None, "An exponent is not a plain fraction.", "Use one such as 2 or (1/3).")
    if max(abs(n.numerator), n.denominator) > limits.EXPONENT:
        cause = f"An exponent is over the limit of {limits.EXPONENT}."
        raise refusal(None, cause, "Use a smaller one.")
    if n.denominator > 1:
        root = Fraction(1, n.denominator)
        dimension = PLAIN.times(base.dimension, root)
        base = _function_of(base, exact.power(base.amount, root), dimension, base.is_open)
    result = Value(exact.ONE)
    for _ in range(abs(n.numerator)):
        result = multiply(result, base)
    return divide(Value(exact.ONE), result) if n < 0 else result


def call(function: str, argument: Value) -> Value:
    _need_known(argument)
    if function == "sqrt":
        return power(argument, Value(exact.number(Fraction(1, 2))))
    if function in _QUOTIENTS:
        top, bottom = (call(f, argument) if f else Value(exact.ONE) for f in _QUOTIENTS[function])
        return divide(top, bottom)
    if function in ("sin", "cos", "tan"):
        return _function_of(argument, getattr(exact, function)(degrees(argument)), PLAIN)
    if argument.dimension != PLAIN and not (
        argument.is_open and argument.dimension[1:] == LENGTH[1:]
    ):
        raise refusal(None, f"{function} is given {argument.dimension}.", "Give it a ratio.")
    return _function_of(argument, getattr(exact, function)(argument.amount), ANGLE)


def degrees(angle: Value) -> Exact:
    if not angle.fits(ANGLE):
        raise refusal(None, f"It has {angle.dimension} for an angle.", "Give the angle in degrees.")
    amount = angle.amount
    has_pi = amount.roots is None and any(g.function == "pi" for g in amount.generators)
    if has_pi and angle.dimension == PLAIN and exact.settled(amount / exact.pi()).fraction:
        remedy = "Write it in degrees, or put `rad` after it."
        raise refusal(None, "Angles are in degrees, and this one looks like radians.", remedy)
    return amount


def bounded(value: Value) -> Value:
    amount = value.amount
    if amount.roots is not None:
        integers = (amount.denominator, *amount.roots, *map(abs, amount.roots.values()))
        if max(integers) > _LARGEST_INTEGER:
            cause = f"Its exact value is over the limit of {limits.DIGITS} digits."
            raise refusal(None, cause, "Round it, or choose other units.")
        value = replace(value, terms=len(amount.roots) or 1, degree=0)
    if amount and abs(amount.digits.adjusted()) > limits.POWER_OF_TEN:
        cause = f"It is beyond the limits of 1e-{limits.POWER_OF_TEN} and 1e{limits.POWER_OF_TEN}."
        raise refusal(None, cause, "Choose other units.")
    if value.terms > limits.TERMS or value.degree > limits.DEGREE:
        limit = f"{limits.TERMS} terms or degree {limits.DEGREE}"
        cause = f"Multiplied out, it is over the limit of {limit}."
        raise refusal(None, cause, "Simplify it, or give numbers for some of its parts.")
    return value


def _function_of(
    argument: Value, amount: Exact, dimension: Dimension, is_open: bool = False
) -> Value:
    """A root's square is its argument again, so it counts for as many terms."""
    degree = argument.degree + 1
    return bounded(Value(amount, dimension, is_open, None, argument.terms, degree))


def _need_known(*values: Value) -> None:
    for value in values:
        if value.unknown:
            raise _not_a_multiple(value.unknown)


def _not_a_multiple(unknown: str | None) -> ProblemError:
    remedy = f"Write {unknown} or a multiple such as 2*{unknown}, and the rest as another load."
    return refusal(None, f"It is not a plain multiple of the unknown {unknown}.", remedy)
