"""Symbols, roots, powers and trigonometry in degrees.

Each raises ValueError outside its domain and ZeroDivisionError at a pole.
"""

from __future__ import annotations

import hashlib
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

from tutor.exact.forms import is_symbolic, settled
from tutor.exact.number import DIGITS, ONE, ZERO, Exact, generated, generators_of, number
from tutor.exact.roots import surd_root

_SINES = {
    0: ZERO,
    15: Exact({6: 1, 2: -1}, 4),
    30: Exact({1: 1}, 2),
    45: Exact({2: 1}, 2),
    60: Exact({3: 1}, 2),
    75: Exact({6: 1, 2: 1}, 4),
    90: ONE,
}


def symbol(name: str, drawn_as: float = 1.0) -> Exact:
    """A positive symbol. It is evaluated within 0.1% of `drawn_as`, at no special point."""
    noise = int.from_bytes(hashlib.sha512(name.encode()).digest())
    nudge = DIGITS.add(1, DIGITS.divide(noise, 1000 * 2**512))
    return generated("symbol", DIGITS.multiply(Decimal(drawn_as), nudge), name=name)


def pi() -> Exact:
    return generated("pi", Decimal(str(_precise().pi)))


def sqrt(value: Exact) -> Exact:
    value = settled(value)
    if value.sign < 0:
        raise ValueError("the square root of a negative number")
    root = surd_root(value)
    return generated("sqrt", DIGITS.sqrt(value.digits), value) if root is None else root


def power(base: Exact, exponent: Fraction) -> Exact:
    """The caller bounds the exponent."""
    if exponent.denominator == 2:
        return power(sqrt(base), exponent * 2)
    if exponent < 0:
        return power(base, -exponent).inverse()
    if exponent.denominator > 1 and base:
        if base.sign < 0:
            raise ValueError("a fractional power of a negative number")
        digits = DIGITS.power(base.digits, number(exponent).digits)
        return settled(generated("power", digits, base, number(exponent)))
    result = ONE
    for bit in f"{exponent.numerator:b}":
        result = result * result * (base if bit == "1" else ONE)
    return result


def sin(degrees: Exact) -> Exact:
    return _wave("sin", degrees)


def cos(degrees: Exact) -> Exact:
    return _wave("cos", degrees)


def tan(degrees: Exact) -> Exact:
    value, fraction = settled(sin(degrees) / cos(degrees)), degrees.fraction
    if value.roots is not None or fraction is None:
        return value
    # As one generator, a sum of tangents stays a sum rather than one long fraction.
    acute = min(fraction % 180, -fraction % 180)
    return generated("tan", abs(value).digits, number(acute)) * value.sign


def atan(value: Exact) -> Exact:
    """In degrees, like `asin` and `acos`."""
    if value.sign <= 0:
        return -atan(-value) if value else ZERO
    angle = _precise().degrees(_precise().atan(str(value.digits)))
    return settled(generated("atan", Decimal(str(angle)), value))


def asin(value: Exact) -> Exact:
    if abs(value) > 1:
        raise ValueError("a sine or cosine beyond 1")
    return number(90 * value.sign) if abs(value) == 1 else atan(value / sqrt(1 - value * value))


def acos(value: Exact) -> Exact:
    return 90 - asin(value)


def _wave(function: str, degrees: Exact) -> Exact:
    """Reduce to an acute angle, so that related angles share their generators."""
    degrees = settled(degrees)
    if is_symbolic(degrees):
        quarters, acute = _symbolic_quarters(degrees)
    else:
        quarters = int(DIGITS.divide(degrees.digits, 90).__floor__())
        acute = degrees - 90 * quarters
        if quarters % 2:  # measure from the horizontal, as the angle would be drawn
            quarters, acute = quarters + 1, acute - 90
    quarters += function == "cos"
    sign = -1 if quarters % 4 > 1 else 1
    function = "cos" if quarters % 2 else "sin"
    if acute.sign < 0:
        acute, sign = -acute, -sign if function == "sin" else sign
    fraction = acute.fraction
    if fraction is not None and fraction in _SINES:
        return _SINES[int(fraction if function == "sin" else 90 - fraction)] * sign
    precise = _precise()
    digits = Decimal(
        str(getattr(precise, function)(precise.radians(precise.mpf(str(acute.digits)))))
    )
    value = generated(function, digits, acute)
    return (settled(value) if fraction is None else value) * sign


def _symbolic_quarters(degrees: Exact) -> tuple[int, Exact]:
    """Write 180 − θ as two quarter turns and −θ."""
    for generator in sorted(generators_of(degrees)):
        if generator.function == "symbol":
            angle = generated("symbol", generator.value, name=generator)
            for candidate in (angle, -angle):
                rest = settled(degrees - candidate).fraction
                if rest is not None and rest % 90 == 0:
                    return rest // 90, candidate
    return 0, degrees


@cache
def _precise() -> Any:
    import mpmath

    context = mpmath.mp.clone()
    context.dps = DIGITS.prec + 5
    return context
