"""Which results are worked in decimals. One that comes from rounded numbers is shown rounded."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import is_symbolic, settled
from tutor.notation.algebra import is_rounded
from tutor.notation.notation import Notation
from tutor.notation.numbers import short_fraction
from tutor.planning.steps import Analysis, Stage
from tutor.writeup.terms import Pen


def rounded_results(analysis: Analysis, notation: Notation) -> frozenset[str]:
    """A tidy surd at the end of a line of decimals would seem to come from nowhere."""
    names: set[str] = set()
    for step in analysis.steps:
        for stage in step.stages:
            for name in stage.gives:
                value = analysis.values.get(name)
                if value is None or is_symbolic(value):
                    continue
                if not is_rounded(notation.in_decimals(value, extra=2)):
                    continue
                stages = step.stages if step.carried else [stage]
                if is_rounded(notation.number(value)) or _has_rounding(stages, notation, names):
                    names.add(name)
    return frozenset(names)


def needs_decimals(stages: Sequence[Stage]) -> bool:
    """An elimination stays exact only while one unknown is a simple fraction of another."""
    factors = [
        settled(factor)
        for stage in stages
        for isolation in stage.isolations
        for factor in isolation.expression.terms.values()
    ]
    if any(map(is_symbolic, factors)):
        return False
    return any(f.fraction is None or short_fraction(f.fraction) is None for f in factors)


def _has_rounding(stages: Sequence[Stage], notation: Notation, rounded: set[str]) -> bool:
    return needs_decimals(stages) or any(
        not rounded.isdisjoint(equation.linear.terms)
        or is_rounded(Pen(notation).terms(equation.terms, {}))
        for stage in stages
        for equation in stage.equations
    )
