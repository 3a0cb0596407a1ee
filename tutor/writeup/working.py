"""A stage's equations, from symbols through numbers to results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.notation.algebra import NOUGHT, equated, is_rounded
from tutor.notation.plain import plain
from tutor.notation.tree import Math, Sign, Word
from tutor.planning.steps import Isolation, Stage, Step
from tutor.statics.equations import Equation, Term
from tutor.statics.linear import Linear
from tutor.writeup import calculator
from tutor.writeup.document import Gap, Leaf, Line, Working
from tutor.writeup.outcomes import result_line
from tutor.writeup.page import Page
from tutor.writeup.sums import label
from tutor.writeup.terms import Pen

_MOST_EXTRA_FIGURES = 6
_MOST_EQUATIONS_IN_FULL = 3


class Board:
    """The working of one step. It remembers what the stages so far have given."""

    def __init__(self, page: Page, step: Step) -> None:
        self.page = page
        names = dict.fromkeys(name for body in step.bodies for name in body.unknowns)
        self.known = {n: Linear({}, value) for n, value in page.known_before(step, names).items()}
        self._left_out = set(page.zero_members(step, names))
        self._tags = 0

    def terms(self, equation: Equation) -> list[Term]:
        return [term for term in equation.terms if term.force.unknown not in self._left_out]

    def open_names(self, equation: Equation) -> list[str]:
        return [name for name in equation.body.unknowns if name not in self.known]

    def work(self, stage: Stage) -> list[Leaf]:
        """A working for each equation, then those of the elimination if there are several."""
        pen = self._pen(stage)
        workings = self._workings(stage, pen)
        self.known.update(stage.gives)
        self._tags += len(stage.equations) if len(stage.equations) > 1 else 0
        return self._shown(workings, kept=len(stage.equations))

    def check(self, equation: Equation) -> list[Leaf]:
        terms, pen = self.terms(equation), Pen(self.page.notation)
        if not terms:
            return []
        values = [
            Linear({}, term.coefficient)
            if not term.force.unknown
            else Linear().plus(self.known[term.force.unknown], term.coefficient)
            for term in terms
        ]
        lines = [equated(pen.terms(terms, known), NOUGHT) for known in ({}, self.known)]
        if sum(bool(value.constant) for value in values) > 1:
            lines.append(equated(pen.added([v.constant for v in values if v.constant]), NOUGHT))
        *before, last = _without_repeats(map(Line, lines))
        working = Working(label(self.page, equation), (*before, replace(last, outcome=Sign("✓"))))
        return self._shown([working], kept=1)

    def back_substitution(self, step: Step) -> list[Leaf]:
        """The forces that were found in terms of the carried ones."""
        values = self.page.analysis.values
        final = {name: Linear({}, values[name]) for name in step.solves}
        forces = [force for body in step.bodies for force in body.forces]
        lines = []
        for name in step.solves:
            expression = self.known.get(name, Linear())
            if expression.terms:
                working = self._evaluated(name, expression, final)
                lines.append(result_line(self.page, name, values[name], forces, working))
        return self._shown([Working(None, tuple(lines))], kept=1) if lines else []

    def _evaluated(self, name: str, expression: Linear, known: dict[str, Linear]) -> Math | None:
        """The expression with numbers in, unless that is already the answer."""
        if not expression.terms.keys() <= known.keys():
            return None
        notation = self.page.notation
        if _is_plain_copy(expression):
            return Pen(notation).linear(expression)
        for extra in range(1, _MOST_EXTRA_FIGURES + 1):
            math = Pen(notation, extra).linear(expression, known)
            if self._holds(equated(notation.name(name), math), [name]):
                break
        return math

    def _shown(self, workings: Sequence[Working], kept: int) -> list[Leaf]:
        """With gaps, only the labels of the first few are `kept`."""
        if not self.page.has_gaps:
            return list(workings)
        gaps: list[Leaf] = [Gap(max(len(w.lines), 2), w.label) for w in workings[:kept]]
        rest = sum(len(working.lines) for working in workings[kept:])
        return [*gaps, Gap(rest)] if rest else gaps

    def _pen(self, stage: Stage) -> Pen:
        """The fewest figures with which each printed line leads to the printed results."""
        for extra in range(1, _MOST_EXTRA_FIGURES + 1):
            pen = Pen(self.page.notation, extra)
            lines = [self._opening(equation, pen)[-1].math for equation in stage.equations]
            if len(stage.equations) > 1:
                lines += [pen.collected(row) for row in stage.rows]
                lines += [line for i in stage.isolations for line in self._reduced(stage, i, pen)]
            names = [*stage.gives, *(name for row in stage.rows for name in row.terms)]
            if all(self._holds(line, names, stage.gives) for line in lines):
                break
        return pen

    def _holds(self, line: Math, names: Sequence[str], targets: Iterable[str] = ()) -> bool:
        page, values = self.page, self.page.analysis.values
        if page.problem.symbols or not is_rounded(line):
            return True
        carried = [name for value in self.known.values() for name in value.terms]
        if any(name not in values for name in (*names, *carried)):
            return True
        others = {page.notation.name(n): float(values[n]) for n in (*names, *carried)}
        return all(
            calculator.leads_to(line, page.notation.name(n), values[n], others, page.options.digits)
            for n in targets or names
        )

    def _workings(self, stage: Stage, pen: Pen) -> list[Working]:
        if len(stage.equations) == 1:
            return [self._single(stage, pen)]
        workings = []
        for index, (equation, row) in enumerate(zip(stage.equations, stage.rows, strict=True)):
            lines = self._opening(equation, pen)
            if len(self.terms(equation)) > len(row.terms) + bool(row.constant) or _has_arms(
                equation
            ):
                lines.append(Line(pen.collected(row)))
            *before, last = _without_repeats(lines)
            tagged = replace(last, tag=self._tag(index))
            workings.append(Working(label(self.page, equation), (*before, tagged)))
        return workings + self._elimination(stage, pen)

    def _single(self, stage: Stage, pen: Pen) -> Working:
        (equation,), (row,) = stage.equations, stage.rows
        lines = self._opening(equation, pen)
        for name, value in stage.gives.items():
            appearances = sum(self._holds_name(term, name) for term in equation.terms)
            if appearances > 1 and row.terms[name] != 1 and (row.constant or value.terms):
                lines.append(Line(pen.collected(_leading_positive(row))))
            lines.append(self._result(stage, name, value, pen))
        return Working(label(self.page, equation), _without_repeats(lines))

    def _holds_name(self, term: Term, name: str) -> bool:
        unknown = term.force.unknown
        return unknown == name or (unknown in self.known and name in self.known[unknown].terms)

    def _opening(self, equation: Equation, pen: Pen) -> list[Line]:
        """In symbols, then with the known values put in."""
        terms = self.terms(equation)
        lines = [Line(equated(pen.terms(terms, {}), NOUGHT))]
        if any(term.force.unknown in self.known for term in terms):
            lines.append(Line(equated(pen.terms(terms, self.known), NOUGHT)))
        return lines

    def _result(self, stage: Stage, name: str, value: Linear, pen: Pen) -> Line:
        if value.terms:
            return Line(equated(self.page.notation.name(name), pen.linear(value)))
        forces = [force for equation in stage.equations for force in equation.body.forces]
        return result_line(self.page, name, value.constant, forces)

    def _elimination(self, stage: Stage, pen: Pen) -> list[Working]:
        """Solve each equation for one unknown and put that in the next; then go back up."""
        workings = []
        for isolation in stage.isolations:
            lines = [Line(math) for math in self._reduced(stage, isolation, pen)]
            verb = "Into" if lines else "From"
            lines.append(self._result(stage, isolation.unknown, isolation.expression, pen))
            heading = Word(f"{verb} {self._tag(isolation.row)}")
            workings.append(Working(heading, _without_repeats(lines)))
        forces = [force for equation in stage.equations for force in equation.body.forces]
        back = []
        for isolation in reversed(stage.isolations):
            name, expression = isolation.unknown, isolation.expression
            if expression.terms.keys().isdisjoint(stage.gives):
                continue
            value = stage.gives[name]
            if value.terms:
                back.append(self._result(stage, name, value, pen))
            else:
                working = self._evaluated(name, expression, dict(stage.gives))
                back.append(result_line(self.page, name, value.constant, forces, working))
        return [*workings, Working(Word("Then"), tuple(back))] if back else workings

    def _reduced(self, stage: Stage, isolation: Isolation, pen: Pen) -> Iterator[Math]:
        """An isolation's equation as the earlier ones are put into it, one at a time."""
        row = stage.rows[isolation.row]
        in_full = len(stage.equations) <= _MOST_EQUATIONS_IN_FULL
        for earlier in stage.isolations[: stage.isolations.index(isolation)]:
            if earlier.unknown in row.terms:
                known = {earlier.unknown: earlier.expression}
                if in_full:
                    yield pen.collected(row, known)
                row = row.substituted(known).settled()
        if row is not stage.rows[isolation.row] and row.terms[isolation.unknown] != 1:
            yield pen.collected(row)

    def _tag(self, row: int) -> str:
        return f"({self._tags + row + 1})"


def _has_arms(equation: Equation) -> bool:
    return any(term.arm is not None for term in equation.terms)


def _is_plain_copy(expression: Linear) -> bool:
    """F or −F."""
    sizes = [abs(coefficient) for coefficient in expression.terms.values()]
    return not expression.constant and sizes == [1]


def _leading_positive(row: Linear) -> Linear:
    first = next(iter(row.terms.values()))
    return Linear().plus(row, first / abs(first))


def _without_repeats(lines: Iterable[Line]) -> tuple[Line, ...]:
    """Of two lines that read the same, the later one stays: it may have the outcome."""
    kept: list[Line] = []
    for line in lines:
        if kept and _reading(kept[-1]) == _reading(line):
            kept.pop()
        kept.append(line)
    return tuple(kept)


def _reading(line: Line) -> str:
    return plain(line.math).replace(" ", "").replace("(", "").replace(")", "")
