"""Exact numbers as SymPy expressions."""

from __future__ import annotations

from typing import Any

from tutor.exact.forms import form_of, is_symbolic
from tutor.exact.number import Exact, Generator
from tutor.exact.polynomials import Polynomial

# SymPy's `factor` is worth its time on an expression that a reader will be shown.
_MOST_TERMS_TO_FACTOR = 12


def to_sympy(value: Exact) -> Any:
    """The SymPy expression, with angles in radians and symbols positive."""
    import sympy

    if value.roots is not None:
        parts = (
            sympy.Rational(n, value.denominator) * sympy.sqrt(r) for r, n in value.roots.items()
        )
        return sympy.Add(*parts)
    form = form_of(value)
    symbolic = is_symbolic(value)
    leaves: dict[Generator, Any] = {}
    factors = [_polynomial(f, leaves, symbolic) ** power for f, power in form.factors.items()]
    expression = sympy.Mul(to_sympy(form.scale), *factors)
    if symbolic and sum(len(f.terms) for f in form.factors) <= _MOST_TERMS_TO_FACTOR:
        return _with_tangents(expression)
    return expression


def _polynomial(polynomial: Polynomial, leaves: dict[Generator, Any], symbolic: bool) -> Any:
    import sympy

    terms = []
    for monomial, coefficient in polynomial.terms.items():
        leaves.update({g: _generator(g) for g in monomial if g not in leaves})
        terms.append(sympy.Mul(to_sympy(coefficient), *(leaves[g] for g in monomial)))
    total = sympy.Add(*terms)
    if symbolic and 1 < len(terms) <= _MOST_TERMS_TO_FACTOR:
        return _factored(total)
    return sympy.Mul(*total.primitive(), evaluate=False) if len(terms) > 1 else total


def _factored(expression: Any) -> Any:
    import sympy

    plain = sympy.factor(expression)
    squares = {s**2: 1 - sympy.cos(s.args[0]) ** 2 for s in expression.atoms(sympy.sin)}
    if not squares:
        return plain
    return min(plain, sympy.factor(expression.xreplace(squares)), key=sympy.count_ops)


def _with_tangents(expression: Any) -> Any:
    """Write sin θ / cos θ as tan θ."""
    import sympy

    for sine in expression.atoms(sympy.sin):
        angle = sine.args[0]
        other = expression.xreplace({sine: sympy.tan(angle) * sympy.cos(angle)})
        if other.count(sympy.cos) < expression.count(sympy.cos):
            expression = other
    return expression


def _generator(generator: Generator) -> Any:
    import sympy

    arguments = [to_sympy(argument) for argument in generator.arguments]
    match generator.function:
        case "symbol":
            return sympy.Symbol(str(generator), positive=True)
        case "pi":
            return sympy.pi
        case "sqrt":
            return sympy.sqrt(arguments[0])
        case "power":
            return arguments[0] ** arguments[1]
        case "atan":
            return 180 * sympy.atan(arguments[0]) / sympy.pi
        case name:
            return getattr(sympy, name)(sympy.expand_mul(arguments[0] * sympy.pi / 180))
