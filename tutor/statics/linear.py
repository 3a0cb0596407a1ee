"""Linear expressions in named unknowns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from tutor.exact import ZERO, Exact, settled


@dataclass(frozen=True)
class Linear:
    """Σ coefficient × unknown + constant, with no zero coefficient."""

    terms: Mapping[str, Exact] = field(default_factory=dict)
    constant: Exact = ZERO

    def plus(self, other: Linear, factor: Exact) -> Linear:
        terms = dict(self.terms)
        add_terms(terms, other.terms, factor)
        return Linear(terms, self.constant + other.constant * factor)

    def substituted(self, known: Mapping[str, Linear]) -> Linear:
        terms: dict[str, Exact] = {}
        constant = self.constant
        for name, coefficient in self.terms.items():
            if (value := known.get(name)) is None:
                add_term(terms, name, coefficient)
            else:
                add_terms(terms, value.terms, coefficient)
                constant += value.constant * coefficient
        return Linear(terms, constant)

    def solved_for(self, name: str) -> Linear:
        """What `name` equals when this expression is zero."""
        factor = -self.terms[name].inverse()
        others = {other: c * factor for other, c in self.terms.items() if other != name}
        return Linear(others, self.constant * factor)

    def settled(self) -> Linear:
        return Linear({name: settled(c) for name, c in self.terms.items()}, settled(self.constant))


def add_term(total: dict[str, Exact], name: str, coefficient: Exact) -> None:
    if name in total:
        coefficient += total[name]
    if coefficient:
        total[name] = coefficient
    else:
        total.pop(name, None)


def add_terms(total: dict[str, Exact], terms: Mapping[str, Exact], factor: Exact) -> None:
    for name, coefficient in terms.items():
        add_term(total, name, coefficient * factor)
