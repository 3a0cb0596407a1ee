"""Exact numbers as text in SymPy's syntax.

Only symbolic values go through SymPy, which factors them for the reader. Building its expression
for a force in five unrelated angles would take ten times as long as solving the truss.
"""

from __future__ import annotations

import math
from itertools import groupby

from tutor.exact.convert import to_sympy
from tutor.exact.forms import form_of, is_symbolic
from tutor.exact.number import ONE, Exact, Generator
from tutor.exact.polynomials import Polynomial


def exact_text(value: Exact) -> str:
    """What `sympy.sympify` reads back as the value, with angles in radians."""
    return str(to_sympy(value)) if is_symbolic(value) else _Printer().number(value)


class _Printer:
    def __init__(self) -> None:
        self.generators: dict[Generator, str] = {}

    def number(self, value: Exact) -> str:
        scale, factors = form_of(value)
        above: list[str] = []
        below: list[str] = []
        for polynomial, power in factors.items():
            whole = math.lcm(*(c.denominator for c in polynomial.terms.values()))
            for _ in range(abs(power)):
                scale = scale / whole if power > 0 else scale * whole
            text = _raised(self.polynomial(polynomial, whole), abs(power))
            (above if power > 0 else below).append(text)
        return _sum(_terms(scale, sorted(above), sorted(below)))

    def polynomial(self, polynomial: Polynomial, multiple: int) -> str:
        terms = []
        for monomial, coefficient in sorted(polynomial.terms.items(), key=lambda term: term[0]):
            powers = [_raised(self.generator(g), len(list(run))) for g, run in groupby(monomial)]
            terms += _terms(coefficient * multiple, powers, [])
        return f"({_sum(terms)})" if len(terms) > 1 else terms[0]

    def generator(self, generator: Generator) -> str:
        if generator not in self.generators:
            self.generators[generator] = self.call(generator.function, *generator.arguments)
        return self.generators[generator]

    def call(self, function: str, first: Exact = ONE, second: Exact = ONE) -> str:
        match function:
            case "pi":
                return "pi"
            case "sqrt":
                return f"sqrt({self.number(first)})"
            case "power":
                return f"(({self.number(first)})**({self.number(second)}))"
            case "atan":
                return f"(180*atan({self.number(first)})/pi)"
        if first.roots is None:
            return f"{function}(pi*({self.number(first)})/180)"
        return f"{function}({_sum(_terms(first / 180, ['pi'], []))})"


def _terms(surd: Exact, above: list[str], below: list[str]) -> list[str]:
    """The signed terms of surd × above ÷ below."""
    roots = sorted((surd.roots or {}).items())
    if len(roots) > 1 and (above or below):
        return _terms(ONE, [f"({_sum(_terms(surd, [], []))})", *above], below)
    terms = []
    for radicand, numerator in roots:
        shared = math.gcd(numerator, surd.denominator)
        top, bottom = abs(numerator) // shared, surd.denominator // shared
        factors = [str(top)] * (top > 1) + [f"sqrt({radicand})"] * (radicand > 1) + above
        divisors = [str(bottom)] * (bottom > 1) + below
        divisor = (
            f"/({'*'.join(divisors)})" if len(divisors) > 1 else "".join(f"/{d}" for d in divisors)
        )
        terms.append("-" * (numerator < 0) + ("*".join(factors) or "1") + divisor)
    return terms


def _sum(terms: list[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _raised(text: str, power: int) -> str:
    return text if power == 1 else f"{text}**{power}"
