"""Numbers as they are written: exact while that is short, else rounded."""

from __future__ import annotations

import math
from fractions import Fraction

from tutor.exact import Exact
from tutor.notation import decimals
from tutor.notation.algebra import NOUGHT, negated, side_by_side, total
from tutor.notation.tree import Frac, Math, Num, Root

SHORT_DECIMAL = 6  # significant figures
TYPED_DECIMAL = 10  # any longer comes from converting a unit
_LARGEST_DENOMINATOR = 40
_MOST_FIGURES_IN_A_FRACTION = 5
_MOST_FIGURES_IN_A_SURD = 5
_FIGURES_UNDER_A_ROOT = 4


def short_form(value: Exact, figures: int = SHORT_DECIMAL) -> Math | None:
    """4.8, 80/3, 5√2/2 or 10 + 5√3; None for anything longer."""
    roots = value.roots
    if roots is None or len(roots) > 2:
        return None
    if (fraction := value.fraction) is not None:
        return short_fraction(fraction, figures)
    parts = sorted(roots.items(), key=lambda part: (part[1] < 0, part[0]))
    if len(parts) == 1:
        return short_surd(Fraction(parts[0][1], value.denominator), parts[0][0])
    if value.denominator > 1 or _figures(*roots, *roots.values()) > _MOST_FIGURES_IN_A_SURD + 2:
        return None
    return total(_multiple_of_root(n, radicand) for radicand, n in parts)


def short_fraction(value: Fraction, figures: int = SHORT_DECIMAL) -> Math | None:
    if not value:
        return NOUGHT
    if (decimal := decimals.terminating(value, figures)) is not None:
        return decimals.decimal_math(decimal)
    top, bottom = abs(value.numerator), value.denominator
    if not 1 < bottom <= _LARGEST_DENOMINATOR:
        return None
    if _figures(top, bottom) > _MOST_FIGURES_IN_A_FRACTION:
        return None
    fraction = Frac(Num(str(top)), Num(str(bottom)))
    return negated(fraction) if value < 0 else fraction


def short_surd(multiple: Fraction, radicand: int) -> Math | None:
    top, bottom = abs(multiple.numerator), multiple.denominator
    if bottom > _LARGEST_DENOMINATOR or _figures(top, bottom, radicand) > _MOST_FIGURES_IN_A_SURD:
        return None
    surd = _multiple_of_root(top, radicand)
    if bottom > 1:
        surd = Frac(surd, Num(str(bottom)))
    return negated(surd) if multiple < 0 else surd


def in_decimals(value: Exact, digits: int) -> Math:
    """Rounded, with no zeros added to a decimal that is exact: 7.2, but 7.20 for 7.204."""
    if Fraction(decimal := decimals.rounded(value.digits, digits)) == value.fraction:
        return decimals.decimal_math(decimal.normalize())
    return decimals.rounded_math(value.digits, digits)


def as_root(value: Exact) -> Math | None:
    """A hypotenuse as it comes from Pythagoras: √244, not 2√61."""
    square = (value * value).fraction
    decimal = None if square is None else decimals.terminating(square, _FIGURES_UNDER_A_ROOT)
    if decimal is None or not -2 <= decimal.adjusted() < _FIGURES_UNDER_A_ROOT:
        return None
    return Root(decimals.decimal_math(decimal))


def _multiple_of_root(multiple: int, radicand: int) -> Math:
    factors: list[Math] = [Num(str(abs(multiple)))] if abs(multiple) > 1 or radicand == 1 else []
    if radicand > 1:
        factors.append(Root(Num(str(radicand))))
    product = side_by_side(factors)
    return negated(product) if multiple < 0 else product


def _figures(*whole_numbers: int) -> int:
    return sum(int(math.log10(abs(n))) + 1 for n in whole_numbers if abs(n) > 1)
