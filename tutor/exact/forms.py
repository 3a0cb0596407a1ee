"""The algebra of deferred numbers: each is a surd times powers of polynomials.

Denominators stay factored and cancel by trial division. A general GCD in a dozen generators
takes seconds, and statics only ever cancels a determinant that it divided by earlier.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from tutor.exact import polynomials
from tutor.exact.number import (
    CANCELLED_DIGITS,
    DIGITS,
    ONE,
    ZERO,
    Exact,
    Generator,
    generators_of,
    number,
)
from tutor.exact.polynomials import Monomial, Polynomial, Terms
from tutor.exact.roots import rational_root

_LARGEST_HIDDEN_DENOMINATOR = 10**15


class Form(NamedTuple):
    scale: Exact
    factors: dict[Polynomial, int]


def form_of(value: Exact) -> Form:
    """Carry out the recipe. A long truss nests deeper than Python may recurse."""
    if value.roots is not None:
        return Form(value, {})
    pending = [value]
    while pending:
        node = pending[-1]
        if node.form is not None:
            pending.pop()
            continue
        operation, *operands = node.recipe
        if operation == "generator":
            node.form = Form(ONE, {_single(operands[0]): 1})
        elif waiting := [o for o in operands if o.roots is None and o.form is None]:
            pending += waiting
        else:
            node.form = _OPERATIONS[operation](*map(form_of, operands))
    form: Form = value.form
    return form


def is_symbolic(value: Exact) -> bool:
    """Whether a symbol remains once everything has cancelled."""
    if not any(generator.symbolic for generator in generators_of(value)):
        return False
    return any(g.symbolic for f in form_of(value).factors for m in f.terms for g in m)


def every_term_has(value: Exact, symbols: Collection[str]) -> bool:
    """Whether each term, once multiplied out, holds one of `symbols`."""

    def holds(generator: Generator) -> bool:
        inner = (g for argument in generator.arguments for g in generators_of(argument))
        return generator in symbols or any(g in symbols for g in inner)

    factors = form_of(value).factors
    return any(all(any(map(holds, monomial)) for monomial in f.terms) for f in factors)


def settled(value: Exact) -> Exact:
    """The same number as a surd, when an identity or a cancellation has made it one."""
    if value.roots is not None:
        return value
    if (fraction := _hidden_fraction(value.digits)) is not None:
        return number(fraction)
    square = _hidden_fraction(DIGITS.multiply(value.digits, value.digits))
    if square is not None and (root := rational_root(square)) is not None:
        return root * value.sign
    if any(generator.symbolic for generator in value.generators):
        form = form_of(value)
        if not form.factors:
            return form.scale
    return value


def proven_sign(value: Exact) -> int | None:
    """The sign for all positive symbols and acute symbolic angles; None when it depends on them."""
    if not is_symbolic(value):
        return value.sign
    odd = (factor for factor, power in form_of(value).factors.items() if power % 2)
    return value.sign if all(map(_keeps_its_sign, odd)) else None


def _keeps_its_sign(polynomial: Polynomial) -> bool:
    by_symbols: dict[Monomial, Decimal] = {}
    for monomial, coefficient in polynomial.terms.items():
        symbols, digits = tuple(g for g in monomial if g.symbolic), coefficient.digits
        if not all(map(_is_positive, symbols)):
            return False
        for generator in monomial:
            if not generator.symbolic:
                digits = DIGITS.multiply(digits, generator.value)
        by_symbols[symbols] = DIGITS.add(by_symbols.get(symbols, Decimal(0)), digits)
    return len({digits > 0 for digits in by_symbols.values()}) == 1


def _is_positive(generator: Generator) -> bool:
    if generator.function in ("sin", "cos", "tan"):
        (angle,) = generator.arguments
        return any(g.function == "symbol" and g.value == angle.digits for g in angle.generators)
    return generator.function in ("symbol", "sqrt", "power")


def _hidden_fraction(digits: Decimal) -> Fraction | None:
    if abs(digits.adjusted()) > 25:
        return None
    # Continued-fraction convergents, in integers: `Fraction.limit_denominator` is slower.
    top, bottom = digits.as_integer_ratio()
    p, q, last_p, last_q = 1, 0, 0, 1
    while bottom and q <= _LARGEST_HIDDEN_DENOMINATOR:
        whole, rest = divmod(top, bottom)
        if q and whole > 10**40:
            break
        p, q, last_p, last_q = whole * p + last_p, whole * q + last_q, p, q
        top, bottom = bottom, rest
    error = DIGITS.subtract(digits, DIGITS.divide(p, q))
    close = not error or error.adjusted() < digits.adjusted() - CANCELLED_DIGITS
    return Fraction(p, q) if close else None


def _single(generator: Generator) -> Polynomial:
    return Polynomial({(generator,): ONE})


def _product(a: Form, b: Form) -> Form:
    factors = dict(a.factors)
    for factor, power in b.factors.items():
        factors[factor] = factors.get(factor, 0) + power
    return Form(a.scale * b.scale, {factor: power for factor, power in factors.items() if power})


def _inverse(a: Form) -> Form:
    if (scale := a.scale.inverse()).roots is not None:
        return Form(scale, {factor: -power for factor, power in a.factors.items()})
    return _inverse(_product(_factored({(): a.scale}), Form(ONE, a.factors)))


def _sum(a: Form, b: Form) -> Form:
    shared = {f: min(a.factors.get(f, 0), b.factors.get(f, 0)) for f in a.factors | b.factors}
    total = _expanded(a, shared)
    polynomials.add_multiple(total, _expanded(b, shared), (), ONE)
    if not total:
        return Form(ZERO, {})
    for factor in shared:
        while shared[factor] < 0 and len(factor.terms) > 1:
            if (quotient := polynomials.divide(total, factor.terms)) is None:
                break
            total = quotient
            shared[factor] += 1
    return _product(_factored(total), Form(ONE, shared))


def _expanded(form: Form, leaving: dict[Polynomial, int]) -> Terms:
    terms: Terms = {(): form.scale} if form.scale else {}
    for factor, power in leaving.items():
        for _ in range(form.factors.get(factor, 0) - power):
            terms = polynomials.multiply(factor.terms, terms)
    return terms


def _factored(terms: Terms) -> Form:
    scale, monomial, rest = polynomials.primitive(terms)
    factors = {_single(generator): monomial.count(generator) for generator in monomial}
    if rest.terms != {(): ONE}:
        factors[rest] = 1
    return Form(scale, factors)


_OPERATIONS: dict[str, Callable[..., Form]] = {"+": _sum, "*": _product, "/": _inverse}
