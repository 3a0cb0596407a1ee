"""Sparse polynomials in generators, with surd coefficients."""

from __future__ import annotations

from tutor.exact.number import ZERO, Exact, Generator

Monomial = tuple[Generator, ...]  # sorted, with a generator repeated for each power
Terms = dict[Monomial, Exact]


class Polynomial:
    """A hashable polynomial, scaled by `primitive` so that multiples of it compare equal."""

    __slots__ = ("_hash", "terms")

    def __init__(self, terms: Terms) -> None:
        self.terms = terms
        self._hash = hash(frozenset(terms))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polynomial) and self.terms == other.terms


def leading(terms: Terms) -> Monomial:
    return max(terms, key=lambda monomial: (len(monomial), monomial))


def add_multiple(total: Terms, terms: Terms, monomial: Monomial, factor: Exact) -> None:
    """total += factor × monomial × terms."""
    for other, coefficient in terms.items():
        key = tuple(sorted(monomial + other)) if monomial else other
        if value := total.get(key, ZERO) + factor * coefficient:
            total[key] = value
        else:
            del total[key]


def multiply(a: Terms, b: Terms) -> Terms:
    product: Terms = {}
    for monomial, coefficient in a.items():
        add_multiple(product, b, monomial, coefficient)
    return product


def without(monomial: Monomial, divisor: Monomial) -> Monomial | None:
    rest = list(monomial)
    for generator in divisor:
        if generator not in rest:
            return None
        rest.remove(generator)
    return tuple(rest)


def divide(dividend: Terms, divisor: Terms) -> Terms | None:
    """The quotient, or None when there would be a remainder."""
    head = leading(divisor)
    scale = divisor[head].inverse()
    if scale.roots is None:
        return None
    rest, quotient = dict(dividend), {}
    while rest:
        top = leading(rest)
        monomial = without(top, head)
        if monomial is None:
            return None
        quotient[monomial] = factor = rest[top] * scale
        add_multiple(rest, divisor, monomial, -factor)
    return quotient


def primitive(terms: Terms) -> tuple[Exact, Monomial, Polynomial]:
    """Split off the leading coefficient and the monomial that every term shares."""
    shared = [*next(iter(terms))]
    for monomial in terms:
        if not shared:
            break
        shared = [g for i, g in enumerate(shared) if shared[: i + 1].count(g) <= monomial.count(g)]
    scale = terms[leading(terms)]
    if scale.roots and len(scale.roots) > 2:
        radicand = min(scale.roots)
        scale = Exact({radicand: scale.roots[radicand]}) / scale.denominator
    inverse, common = scale.inverse(), tuple(shared)
    rest = {without(monomial, common) or (): c * inverse for monomial, c in terms.items()}
    return scale, common, Polynomial(rest)
