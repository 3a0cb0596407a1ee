"""Values that hold symbols, written from their SymPy expressions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any

import sympy

from tutor.notation import decimals
from tutor.notation.algebra import MINUS, applied, is_negative, negated, side_by_side, total
from tutor.notation.letters import symbol_math
from tutor.notation.numbers import SHORT_DECIMAL, short_fraction, short_surd
from tutor.notation.tree import Fenced, Frac, Math, Num, Root, Sign, Sup, Var, row

_WAVES = (sympy.sin, sympy.cos, sympy.tan)
_WORKING_FIGURES = 30
_SMALL_DENOMINATORS = (2, 3, 4, 5, 6, 8, 16)


def symbolic(expression: Any, digits: int, leading: Sequence[str], decimal: bool = False) -> Math:
    """The `leading` symbols come first in a product. `decimal` rounds even short coefficients."""
    return _Printer(digits, leading).math(_shortened(expression, decimal))


def _shortened(expression: Any, decimal: bool) -> Any:
    """The expression with each numerical coefficient that is long replaced by a decimal."""
    if expression.is_number:
        if expression.is_Rational and decimals.terminating(_fraction(expression), SHORT_DECIMAL):
            return expression
        keep = not decimal and _is_short(expression)
        return expression if keep else expression.evalf(_WORKING_FIGURES)
    if expression.is_Pow:
        return _shortened(expression.base, False) ** expression.exp
    if expression.is_Mul:
        coefficient, rest = expression.as_independent(*expression.free_symbols, as_Add=False)
        if rest.has(sympy.atan) and coefficient.has(sympy.pi):
            return expression
        if rest.is_Add:  # one form for all: 3P/4 + Q/2
            return _shortened(sympy.Add(*(coefficient * term for term in rest.args)), decimal)
        factors = [_shortened(factor, False) for factor in sympy.Mul.make_args(rest)]
        coefficient = _shortened(coefficient, decimal)
        if coefficient == 1:
            return sympy.Mul(*factors)
        return sympy.Mul(*sympy.Mul.make_args(coefficient), *factors, evaluate=False)
    if expression.is_Add:
        alike: dict[Any, Any] = {}
        for term in expression.args:
            coefficient, rest = term.as_independent(*expression.free_symbols, as_Add=False)
            alike[rest] = alike.get(rest, 0) + coefficient
        return sympy.Add(*(_shortened(c, decimal) * _shortened(r, False) for r, c in alike.items()))
    return expression


def _is_difference(factor: Any) -> bool:
    return bool(factor.is_Add) and any(term.could_extract_minus_sign() for term in factor.args)


def _is_short(number: Any) -> bool:
    multiple, root = number.as_coeff_Mul()
    if root == 1:
        return short_fraction(_fraction(multiple)) is not None
    is_surd = root.is_Pow and root.base.is_Integer and root.exp == sympy.S.Half
    return is_surd and short_surd(_fraction(multiple), int(root.base)) is not None


def _fraction(rational: Any) -> Fraction:
    return Fraction(int(rational.p), int(rational.q))


@dataclass(frozen=True)
class _Printer:
    digits: int
    leading: Sequence[str]

    def math(self, expression: Any) -> Math:
        if expression.is_Add:
            terms = [self.math(term) for term in expression.as_ordered_terms()]
            return total(sorted(terms, key=is_negative))
        if expression.has(sympy.atan) and expression.has(sympy.pi) and not expression.is_Function:
            expression = self._in_degrees(expression)
        coefficient, rest = expression.as_coeff_Mul()
        top, bottom = self._coefficient(abs(coefficient))
        factors = [f for f in sympy.Mul.make_args(rest) if f != 1]
        if coefficient < 0 and (difference := next(filter(_is_difference, factors), None)):
            factors[factors.index(difference)], coefficient = -difference, -coefficient
        above = [f for f in factors if not f.as_base_exp()[1].is_negative]
        below = [1 / f for f in factors if f not in above]
        math = self._product(top, above, alone=bool(bottom or below))
        if bottom or below:
            math = Frac(math, self._product(bottom, below, alone=True))
        return negated(math) if coefficient < 0 else math

    def _coefficient(self, size: Any) -> tuple[list[Math], list[Math]]:
        if size.is_Float:
            return [decimals.rounded_math(Decimal(str(size)), self.digits)], []
        fraction = _fraction(size)
        decimal = decimals.terminating(fraction, SHORT_DECIMAL)
        is_simple = fraction.denominator in _SMALL_DENOMINATORS and fraction.numerator < 20
        if decimal is not None and fraction != 1 and not is_simple:
            return [decimals.decimal_math(decimal)], []
        top, bottom = fraction.as_integer_ratio()
        return [Num(str(top))] * (top > 1), [Num(str(bottom))] * (bottom > 1)

    def _product(self, numbers: list[Math], factors: list[Any], alone: bool) -> Math:
        if alone and not numbers and len(factors) == 1 and factors[0].is_Add:
            return self.math(factors[0])
        written = numbers + [self._factor(f) for f in sorted(factors, key=self._place)]
        return side_by_side(written) if written else Num("1")

    def _place(self, factor: Any) -> tuple[int, str]:
        base, exponent = factor.as_base_exp()
        if base.is_Symbol and exponent.is_Integer:
            if base.name == "g":  # mg, as everyone writes it
                return 2, ""
            return 1 if base.name in self.leading else 2, base.name
        if base.is_Function:
            return 5 + isinstance(base, sympy.cos), ""
        return 0 if factor.is_number else 4 - exponent.is_Integer, ""

    def _factor(self, factor: Any) -> Math:
        base, exponent = factor.as_base_exp()
        if exponent == sympy.S.Half:
            return Root(self.math(base))
        power = None if exponent == 1 else self.math(exponent)
        if isinstance(base, _WAVES):
            return applied(type(base).__name__, self._angle(base.args[0]), power)
        math: Math
        if base.is_Symbol:
            math = symbol_math(base.name)
        elif base == sympy.pi:
            math = Var("π")
        elif isinstance(base, sympy.atan):
            math = applied("tan", self.math(base.args[0]), row(MINUS, Num("1")))
        elif isinstance(base, sympy.Abs):
            math = Fenced(self.math(base.args[0]), "||")
        else:
            math = self.math(base) if base.is_Integer else Fenced(self.math(base))
        return math if power is None else Sup(math, power)

    def _angle(self, radians: Any) -> Math:
        degrees = sympy.expand_mul(radians * 180 / sympy.pi)
        terms = [
            row(self.math(_shortened(t, True)), Sign("°")) if t.is_number else self.math(t)
            for t in degrees.as_ordered_terms()
        ]
        return total(sorted(terms, key=is_negative))

    @staticmethod
    def _in_degrees(expression: Any) -> Any:
        """An inverse tangent is read in degrees, which takes up SymPy's factor of 180/π."""
        coefficient, rest = expression.as_independent(*expression.free_symbols, as_Add=False)
        return rest * coefficient * sympy.pi / 180 if coefficient.has(sympy.pi) else expression
