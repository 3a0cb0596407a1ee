"""The terms of an equation, written as force times arm."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from tutor.exact import ZERO, Exact, is_symbolic
from tutor.notation.algebra import (
    NOUGHT,
    balance,
    is_negative,
    is_rounded,
    is_sum,
    items_of,
    negated,
    side_by_side,
    tidy,
    total,
)
from tutor.notation.notation import Notation
from tutor.notation.tree import Fenced, Frac, Math, Num, Root, Sub, Var, Word
from tutor.statics.equations import Term
from tutor.statics.linear import Linear

Known = Mapping[str, Linear]

_FIGURES_OF_A_GIVEN = 8


@dataclass(frozen=True)
class Pen:
    """Writes long numbers with `extra` figures more than an answer has.

    `decimal` rounds fractions and roots too, which would be clumsy among rounded numbers.
    """

    notation: Notation
    extra: int = 1
    decimal: bool = False
    rounded: frozenset[str] = frozenset()  # names whose values are always written that way

    def number(self, value: Exact) -> Math:
        written = self.notation.number(value, self.extra)
        if self.decimal and any(isinstance(item, Frac | Root) for item in items_of(written)):
            return self.notation.in_decimals(value, self.extra)
        return written

    def terms(self, terms: Iterable[Term], known: Known) -> Math:
        """Their sum, with what is `known` in place of its name."""
        return _sum([self._term(term, known) for term in terms])

    def linear(self, linear: Linear, known: Known | None = None) -> Math:
        """A positive constant leads negative terms, so that it reads 12 − 2F."""
        terms = [
            self._multiple(coefficient, name, (known or {}).get(name))
            for name, coefficient in linear.terms.items()
        ]
        if linear.constant:
            constant = self.number(linear.constant)
            leads = bool(terms) and is_negative(terms[0]) and not is_negative(constant)
            terms.insert(0 if leads else len(terms), constant)
        written = _sum(terms) if linear.terms else total(terms)
        if not self.decimal and is_rounded(written):
            return replace(self, decimal=True).linear(linear, known)
        return written

    def collected(self, linear: Linear, known: Known | None = None) -> Math:
        """The equation `linear` = 0 with its unknowns on the left and its constant on the right."""
        equation = balance(self.linear(Linear(linear.terms), known), self.number(-linear.constant))
        if not self.decimal and is_rounded(equation):
            return replace(self, decimal=True).collected(linear, known)
        return equation

    def balanced(self, values: list[Exact], follows_rounding: bool) -> Math:
        """Values that add up to zero: each of them, or the two totals if that is neater."""
        numbers = [self.number(value) for value in values]
        is_long = follows_rounding or any(
            is_rounded(number) or is_sum(number) for number in numbers
        )
        if is_long and not any(map(is_symbolic, values)):
            half = sum((value for value in values if value > 0), ZERO)
            size = self.notation.in_decimals(half, self.extra)
            numbers = [size, negated(size)]
        return balance(total(Fenced(n) if is_sum(n) else n for n in numbers))

    def _term(self, term: Term, known: Known) -> Math:
        force = term.force
        before: list[Math] = []
        after: list[Math] = []
        if term.arm is not None:
            before.append(Fenced(self._given(term.arm, is_worked_out=term.component is None)))
        if term.ratio is not None:
            ratio = self.notation.ratio(term.ratio, self.extra)
            (after if term.ratio.function else before).append(ratio)
        if force.unknown is None:
            product = _product(before, self._given(force.size, force.role == "weight"), after)
        else:
            before += [self._given(force.size)] if force.size != 1 else []
            product = self._times(before, force.unknown, known.get(force.unknown), after)
        return _signed(product, term.sign)

    def _multiple(self, coefficient: Exact, name: str, value: Linear | None) -> Math:
        sign = -1 if is_negative(self.number(coefficient)) else 1
        before, after = _split(self.number(coefficient * sign)) if coefficient != sign else ([], [])
        return _signed(self._times(before, name, value, after), sign)

    def _times(
        self, before: list[Math], name: str, value: Linear | None, after: list[Math]
    ) -> Math:
        pen = replace(self, decimal=True) if name in self.rounded else self
        written = self.notation.name(name) if value is None else pen.linear(value)
        if written == NOUGHT and not before:
            return NOUGHT
        return _product(before, written, after)

    def _given(self, value: Exact, is_worked_out: bool = False) -> Math:
        """An arm or a load. One that was worked out and is no plain number is rounded."""
        written = self.notation.number(value, self.extra, _FIGURES_OF_A_GIVEN)
        is_clumsy = is_sum(written) or (is_worked_out and value.fraction is None)
        if is_clumsy and not is_symbolic(value):
            return self.notation.in_decimals(value, self.extra)
        return written


def _split(factor: Math) -> tuple[list[Math], list[Math]]:
    """What stands before a name and what after it: 2 sin θ gives 2F sin θ."""
    items = items_of(factor)
    start = next((i for i, item in enumerate(items) if isinstance(item, Word)), None)
    if start is None or is_sum(factor):
        return [factor], []
    return [tidy(items[: start - 1])] if start else [], [tidy(items[start:])]


def _product(before: list[Math], value: Math, after: list[Math]) -> Math:
    """A name or a value, with the factors written before it and the sine or cosine after it."""
    is_name = isinstance(value, Var | Sub)
    if before:
        bare = not before[1:] and (
            isinstance(before[0], Frac) or (is_name and not is_sum(before[0]))
        )
        factors = before if bare else [f if isinstance(f, Fenced) else Fenced(f) for f in before]
        return side_by_side([*factors, value if is_name else Fenced(value), *after], spaced=True)
    is_awkward = bool(after) and not (is_name or isinstance(value, Num))
    needs_brackets = is_awkward or is_sum(value) or is_negative(value)
    return side_by_side([Fenced(value) if needs_brackets else value, *after])


def _signed(product: Math, sign: int) -> Math:
    return product if sign > 0 or product == NOUGHT else negated(product)


def _sum(terms: list[Math]) -> Math:
    """A negative value needs no brackets when it comes first."""
    if terms and isinstance(first := terms[0], Fenced) and not is_sum(first.inner):
        terms = [first.inner, *terms[1:]]
    return total(terms)
