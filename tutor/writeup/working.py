"""The working of one step, with enough figures that a calculator gives the printed results."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.notation.algebra import balance, is_rounded
from tutor.notation.tree import Math, Sign
from tutor.planning.steps import Stage, Step
from tutor.statics.equations import Equation, Term
from tutor.statics.linear import Linear
from tutor.writeup import calculator
from tutor.writeup.document import Gap, Leaf, Line, Working
from tutor.writeup.lines import StageLines, evaluated, without_repeats
from tutor.writeup.outcomes import result_line
from tutor.writeup.page import Page
from tutor.writeup.precision import needs_decimals
from tutor.writeup.sums import label
from tutor.writeup.terms import Known, Pen

_MOST_EXTRA_FIGURES = 9


class Board:
    """It remembers what the step's stages so far have given."""

    def __init__(self, page: Page, step: Step) -> None:
        self.page, self.step = page, step
        names = dict.fromkeys(name for body in step.bodies for name in body.unknowns)
        self.known = {n: Linear({}, value) for n, value in page.known_before(step, names).items()}
        self._left_out = set(page.zero_members(step, names))
        self._pen = Pen(page.notation, rounded=page.rounded_results)
        self._next_tag = 1

    def terms(self, equation: Equation) -> list[Term]:
        return [term for term in equation.terms if term.force.unknown not in self._left_out]

    def work(self, stage: Stage) -> list[Leaf]:
        terms = {equation: self.terms(equation) for equation in stage.equations}
        names = [*self.step.carried, *(name for row in stage.rows for name in row.terms)]
        for pen in self._pens(self.step.stages if self.step.carried else [stage]):
            lines = StageLines(self.page, stage, terms, self.known, pen, self._next_tag)
            if self._give(lines.equations(), names, stage.gives):
                break
        workings = self._as_equal_force(stage) or lines.workings()
        self.known.update(stage.gives)
        self._next_tag += len(stage.equations) if stage.equations[1:] else 0
        return self._shown(workings, kept=len(stage.equations))

    def _as_equal_force(self, stage: Stage) -> list[Working]:
        """One line, where an earlier step has shown the force to equal a known one."""
        equation, *others = stage.equations
        if others or self.step.carried or equation.body not in self.page.joints_with_equal_forces:
            return []
        terms, ((name, value),) = self.terms(equation), stage.gives.items()
        if len(terms) != 2 or terms[0].coefficient + terms[1].coefficient:
            return []
        partner = next(term.force.unknown for term in terms if term.force.unknown != name)
        written = self.page.notation.name(partner or name)
        line = result_line(self.page, name, value.constant, equation.body.forces, written)
        return [Working(label(self.page, equation), (line,))]

    def check(self, equation: Equation) -> list[Leaf]:
        terms, pen = self.terms(equation), self._pen
        lines = [balance(pen.terms(terms, known)) for known in ({}, self.known)]
        if any(term.arm or term.ratio for term in terms):
            values = [
                term.coefficient
                * (self.known[name].constant if (name := term.force.unknown) else 1)
                for term in terms
            ]
            lines.append(pen.balanced([value for value in values if value], is_rounded(lines[-1])))
        *before, last = without_repeats(map(Line, lines))
        working = Working(label(self.page, equation), (*before, replace(last, outcome=Sign("✓"))))
        return self._shown([working], kept=1)

    def back_substitution(self) -> list[Leaf]:
        """The forces that were found in terms of the carried ones."""
        step, values = self.step, self.page.analysis.values
        forces = [force for body in step.bodies for force in body.forces]
        closed = {name: self.known[name] for name in step.carried if name in self.known}
        lines = [
            result_line(self.page, name, values[name], forces, self._evaluated(name, closed))
            for name in step.solves
            if self.known[name].terms
        ]
        return self._shown([Working(None, tuple(lines))], kept=1) if lines else []

    def _evaluated(self, name: str, closed: Known) -> Math:
        for pen in self._pens(self.step.stages):
            math = evaluated(pen, self.known[name], closed)
            equation = balance(self.page.notation.name(name), math)
            if self._give([equation], [name, *self.step.carried], [name]):
                break
        return math

    def _pens(self, stages: Sequence[Stage]) -> Iterator[Pen]:
        decimal = needs_decimals(stages)
        return (
            replace(self._pen, extra=n, decimal=decimal) for n in range(1, _MOST_EXTRA_FIGURES + 1)
        )

    def _give(self, equations: Iterable[Math], names: list[str], targets: Collection[str]) -> bool:
        """Whether each equation as printed gives the `targets` in it as they are printed."""
        notation, values = self.page.notation, self.page.analysis.values
        if self.page.problem.symbols or any(name not in values for name in names):
            return True
        if not (rounded := list(filter(is_rounded, equations))):
            return True
        others = {notation.name(name): float(values[name]) for name in names}
        return all(
            calculator.leads_to(line, notation.name(name), values[name], others, notation.digits)
            for line in rounded
            for name in targets
        )

    def _shown(self, workings: Sequence[Working], kept: int) -> list[Leaf]:
        """With gaps, only the labels of the first few are `kept`."""
        if not self.page.has_gaps:
            return list(workings)
        gaps: list[Leaf] = [Gap(max(len(w.lines), 2), w.label) for w in workings[:kept]]
        rest = sum(len(working.lines) for working in workings[kept:])
        return [*gaps, Gap(rest)] if rest else gaps
