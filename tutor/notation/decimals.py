"""Decimals: rounding to significant figures, and writing them down."""

from __future__ import annotations

from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from tutor.notation.tree import Math, Num, Op, Row, Sign, Sup, row

# Powers of ten of the first figure for which a number is written out in full.
_PLAIN_RANGE = range(-4, 7)
_MOST_FIGURES = 60


def rounded(value: Decimal, digits: int) -> Decimal:
    """To `digits` significant figures, and one more when the first is 1. Zeros are kept."""
    if not value:
        return Decimal(0)
    figures = digits + (value.as_tuple().digits[0] == 1)
    result = _context(figures).plus(value)
    last_place = Decimal((0, (1,), result.adjusted() - figures + 1))
    return _context(figures).quantize(result, last_place)


def terminating(value: Fraction, figures: int) -> Decimal | None:
    """The fraction as a decimal, if it ends within so many significant figures."""
    context = _context(min(figures, _MOST_FIGURES))
    result = context.divide(value.numerator, value.denominator)
    return context.normalize(result) if Fraction(result) == value else None


def rounded_math(value: Decimal, digits: int) -> Math:
    return decimal_math(rounded(value, digits), is_rounded=True)


def decimal_math(value: Decimal, is_rounded: bool = False) -> Math:
    size = value.copy_abs()
    math: Math
    if not size:
        return Num("0")
    if size.adjusted() in _PLAIN_RANGE:
        math = Num(f"{size:f}", is_rounded)
    else:
        mantissa, exponent = f"{size:e}".split("e")
        power = Sup(Num("10"), decimal_math(Decimal(exponent)))
        # The inner row keeps a line from breaking at the ×.
        math = Row((Row((Num(mantissa, is_rounded), Op("×"), power)),))
    return row(Sign("−"), math) if value < 0 else math


def _context(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP, Emax=MAX_EMAX, Emin=MIN_EMIN)
