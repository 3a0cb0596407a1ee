"""The terms of an equation, written as force times arm."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from tutor.exact import Exact
from tutor.notation.algebra import (
    equated,
    is_negative,
    is_sum,
    negated,
    side_by_side,
    total,
)
from tutor.notation.notation import Notation
from tutor.notation.numbers import TYPED_DECIMAL
from tutor.notation.tree import Fenced, Frac, Math, Num, Sub, Var
from tutor.statics.equations import Term
from tutor.statics.linear import Linear

Known = Mapping[str, Linear]


@dataclass(frozen=True)
class Pen:
    """Writes long numbers with `extra` figures more than an answer has."""

    notation: Notation
    extra: int = 1

    def number(self, value: Exact) -> Math:
        return self.notation.number(value, self.extra)

    def terms(self, terms: Iterable[Term], known: Known) -> Math:
        """Their sum, with what is `known` in place of its name."""
        return total(self._term(term, known) for term in terms)

    def added(self, values: Iterable[Exact]) -> Math:
        numbers = map(self.number, values)
        return total(Fenced(number) if is_sum(number) else number for number in numbers)

    def linear(self, linear: Linear, known: Known | None = None) -> Math:
        """Positive terms come first, so that it reads 12 − 2F."""
        terms = [
            self._multiple(coefficient, name, (known or {}).get(name))
            for name, coefficient in linear.terms.items()
        ]
        if linear.constant:
            constant = self.number(linear.constant)
            leads = bool(terms) and is_negative(terms[0]) and not is_negative(constant)
            terms.insert(0 if leads else len(terms), constant)
        return total(terms)

    def collected(self, linear: Linear, known: Known | None = None) -> Math:
        """The equation `linear` = 0 with its unknowns on the left and its constant on the right."""
        left = self.linear(Linear(linear.terms), known)
        return equated(left, self.number(-linear.constant))

    def _term(self, term: Term, known: Known) -> Math:
        force = term.force
        before: list[Math] = []
        after: list[Math] = []
        if term.arm is not None:
            before.append(Fenced(self._typed(term.arm)))
        if term.ratio is not None:
            ratio = self.notation.ratio(term.ratio, self.extra)
            (after if term.ratio.function else before).append(ratio)
        if force.unknown is None:
            product = _product(before, self._typed(force.size), after)
        else:
            before += [self._typed(force.size)] if force.size != 1 else []
            product = self._times(before, force.unknown, known.get(force.unknown), after)
        return _signed(product, term.sign)

    def _multiple(self, coefficient: Exact, name: str, value: Linear | None) -> Math:
        written = self.number(coefficient)
        sign = -1 if is_negative(written) else 1
        size = self.number(coefficient * sign)
        return _signed(self._times([] if size == Num("1") else [size], name, value, []), sign)

    def _times(
        self, before: list[Math], name: str, value: Linear | None, after: list[Math]
    ) -> Math:
        if value is not None:
            return _product(before, self.linear(value), after)
        factors = [_bracketed(f) if len(before) > 1 or is_sum(f) else f for f in before]
        return side_by_side([*factors, self.notation.name(name), *after], spaced=True)

    def _typed(self, value: Exact) -> Math:
        return self.notation.number(value, self.extra, TYPED_DECIMAL // 2)


def _product(before: list[Math], value: Math, after: list[Math]) -> Math:
    """A value with the factors written before it and the sine or cosine after it."""
    is_letter = isinstance(value, Var | Sub)
    if before:
        lone_fraction = len(before) == 1 and isinstance(before[0], Frac)
        factors = before if lone_fraction else [_bracketed(factor) for factor in before]
        return side_by_side([*factors, value if is_letter else Fenced(value), *after], spaced=True)
    needs_brackets = is_sum(value) or is_negative(value)
    if after and not (is_letter or isinstance(value, Num)):
        needs_brackets = True
    return side_by_side([Fenced(value) if needs_brackets else value, *after])


def _bracketed(math: Math) -> Math:
    return math if isinstance(math, Fenced) else Fenced(math)


def _signed(product: Math, sign: int) -> Math:
    return product if sign > 0 else negated(product)
