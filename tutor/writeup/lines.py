"""The lines that take one stage's equations from symbols through numbers to results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.notation.algebra import balance
from tutor.notation.plain import plain
from tutor.notation.tree import Math, Word
from tutor.planning.steps import Isolation, Stage
from tutor.statics.equations import Equation, Term
from tutor.statics.linear import Linear
from tutor.writeup.document import Line, Working
from tutor.writeup.outcomes import result_line
from tutor.writeup.page import Page
from tutor.writeup.sums import label
from tutor.writeup.terms import Known, Pen

_MOST_EQUATIONS_IN_FULL = 3


@dataclass(frozen=True)
class StageLines:
    page: Page
    stage: Stage
    terms: Mapping[Equation, Sequence[Term]]  # those that are shown
    known: Known
    pen: Pen
    first_tag: int

    def workings(self) -> list[Working]:
        """One for each equation, then those of the elimination if there are several."""
        equations = self.stage.equations
        if len(equations) == 1:
            results = [self._result(name, value) for name, value in self.stage.gives.items()]
            lines = [*map(Line, self._single), *results]
            return [Working(label(self.page, equations[0]), without_repeats(lines))]
        workings = []
        for index, equation in enumerate(equations):
            *before, last = without_repeats(map(Line, self._numbered[index]))
            tagged = replace(last, tag=self._tag(index))
            workings.append(Working(label(self.page, equation), (*before, tagged)))
        return [*workings, *map(self._isolated, self.stage.isolations), *self._back()]

    def equations(self) -> Iterator[Math]:
        """The lines with numbers in that a student would go on from."""
        if len(self.stage.equations) == 1:
            yield from self._single[self._has_known(self.stage.equations[0]) :]
            return
        for isolation in self.stage.isolations:
            yield self._numbered[isolation.row][-1]
            yield from self._substituted(isolation)
            if isolation.expression.terms:
                yield self._result(isolation.unknown, isolation.expression).math

    def _has_known(self, equation: Equation) -> bool:
        return any(term.force.unknown in self.known for term in self.terms[equation])

    def _written(self, equation: Equation, known: Known) -> Math:
        return balance(self.pen.terms(self.terms[equation], known))

    def _opening(self, equation: Equation) -> list[Math]:
        """In symbols, then with the known values put in."""
        lines = [self._written(equation, {})]
        return [*lines, self._written(equation, self.known)] if self._has_known(equation) else lines

    @cached_property
    def _single(self) -> list[Math]:
        """An unknown that stands in several terms is collected before it is solved for."""
        (equation,), (row,) = self.stage.equations, self.stage.rows
        lines = self._opening(equation)
        for name in self.stage.gives:
            holding = [term for term in equation.terms if name in self._names_in(term)]
            if holding[1:] and abs(row.terms[name]) != 1 and (row.constant or len(row.terms) > 1):
                lines.append(self.pen.collected(_leading_positive(row)))
        return lines

    def _names_in(self, term: Term) -> Iterable[str | None]:
        name = term.force.unknown
        return self.known[name].terms if name and name in self.known else (name,)

    @cached_property
    def _numbered(self) -> list[list[Math]]:
        """The lines of each equation that is solved together with others."""
        pairs = enumerate(zip(self.stage.equations, self.stage.rows, strict=True))
        return [
            self._opening(equation) + ([self.pen.collected(row)] if self._tidied(index) else [])
            for index, (equation, row) in pairs
        ]

    def _tidied(self, index: int) -> bool:
        """Whether an equation is collected before the elimination uses it."""
        terms, row = self.terms[self.stage.equations[index]], self.stage.rows[index]
        numbers = [t for t in terms if t.force.unknown is None or t.force.unknown in self.known]
        has_products = any(term.arm or term.ratio for term in numbers)
        has_repeats = len(numbers) > 1 or len(terms) - len(numbers) != len(row.terms)
        return self.pen.decimal or has_products or has_repeats

    def _isolated(self, isolation: Isolation) -> Working:
        lines = list(map(Line, self._substituted(isolation)))
        heading = Word(f"{'Into' if lines else 'From'} {self._tag(isolation.row)}")
        lines.append(self._result(isolation.unknown, isolation.expression))
        return Working(heading, without_repeats(lines))

    def _substituted(self, isolation: Isolation) -> list[Math]:
        """An isolation's equation as the earlier ones are put into it, one at a time."""
        stage, index = self.stage, isolation.row
        lines: list[Math] = []
        row = stage.rows[index]
        for earlier in stage.isolations[: stage.isolations.index(isolation)]:
            if earlier.unknown in row.terms:
                known = {earlier.unknown: earlier.expression}
                if lines or self._tidied(index):
                    lines.append(self.pen.collected(row, known))
                else:
                    lines.append(self._written(stage.equations[index], {**self.known, **known}))
                row = row.substituted(known).settled()
        if not lines:
            return []
        if len(stage.equations) > _MOST_EQUATIONS_IN_FULL:
            return [self.pen.collected(row)]
        return lines if row.terms[isolation.unknown] == 1 else [*lines, self.pen.collected(row)]

    def _back(self) -> list[Working]:
        gives, lines = self.stage.gives, []
        for isolation in reversed(self.stage.isolations):
            name, expression = isolation.unknown, isolation.expression
            if not expression.terms.keys().isdisjoint(gives):
                working = None
                if not gives[name].terms and expression.terms.keys() <= gives.keys():
                    working = evaluated(self.pen, expression, gives)
                lines.append(self._result(name, gives[name], working))
        return [Working(Word("Then"), tuple(lines))] if lines else []

    def _result(self, name: str, value: Linear, working: Math | None = None) -> Line:
        if value.terms:
            return Line(balance(self.page.notation.name(name), self.pen.linear(value)))
        forces = (force for equation in self.stage.equations for force in equation.body.forces)
        return result_line(self.page, name, value.constant, forces, working)

    def _tag(self, index: int) -> str:
        return f"({self.first_tag + index})"


def evaluated(pen: Pen, expression: Linear, known: Known) -> Math:
    """The expression with its numbers in, unless it is just F or −F."""
    sizes = [abs(coefficient) for coefficient in expression.terms.values()]
    return pen.linear(expression, None if sizes == [1] and not expression.constant else known)


def without_repeats(lines: Iterable[Line]) -> tuple[Line, ...]:
    """Of two lines that read the same, the later one stays: it may have the outcome."""
    kept: list[Line] = []
    for line in lines:
        if kept and _reading(kept[-1]) == _reading(line):
            kept.pop()
        kept.append(line)
    return tuple(kept)


def _reading(line: Line) -> str:
    return plain(line.math).replace(" ", "").replace("(", "").replace(")", "")


def _leading_positive(row: Linear) -> Linear:
    first = next(iter(row.terms.values()))
    return Linear().plus(row, first / abs(first))
