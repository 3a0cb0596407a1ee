"""A teacher's conditions on a draw, such as `a < L` or `5 < |F_BC| < 50`."""

from __future__ import annotations

import operator
import re
from dataclasses import dataclass, replace

from tutor.exact import Exact, is_symbolic
from tutor.planning.steps import Analysis
from tutor.problem.errors import Place, ProblemError
from tutor.problem.expressions import Scope, measure, named
from tutor.problem.faults import listed, refusal, text_of
from tutor.problem.nodes import Node
from tutor.problem.text import normalise, quoted

_COMPARISONS = {
    **dict.fromkeys(("<=", "≤"), operator.le),
    **dict.fromkeys((">=", "≥"), operator.ge),
    **dict.fromkeys(("!=", "≠"), operator.ne),
    **dict.fromkeys(("==", "="), operator.eq),
    "<": operator.lt,
    ">": operator.gt,
}
_SIGN = re.compile(f"({'|'.join(_COMPARISONS)})")
_MAGNITUDE = re.compile(r"\|([^|]*)\||abs ?\(([^()]*)\)")


@dataclass(frozen=True)
class Condition:
    text: str
    place: Place

    def holds(self, analysis: Analysis) -> bool:
        """Raises ProblemError when it cannot be evaluated."""
        parts = _SIGN.split(self.text)
        scope = _scope(analysis)
        try:
            sides = [_side(text.strip(), scope) for text in parts[::2]]
        except ProblemError as error:
            raise ProblemError(*(replace(f, place=self.place) for f in error.faults)) from None
        pairs = zip(parts[1::2], sides, sides[1:], strict=False)
        return all(_COMPARISONS[sign](left, right) for sign, left, right in pairs)


def read_condition(node: Node, place: Place) -> Condition:
    text = normalise(text_of(node, "a condition such as `a < L`"))
    sides = _SIGN.split(text)[::2]
    if len(sides) < 2 or not all(map(str.strip, sides)):
        remedy = "Write it like `a < L` or `5 < abs(F_BC) < 50`."
        raise refusal(node, f"{quoted(text)} does not compare two values.", remedy)
    return Condition(text, place)


def _scope(analysis: Analysis) -> Scope:
    results = {name: analysis.values[name] for name in analysis.asked if name in analysis.values}
    known = {
        name: named(value)
        for name, value in {**results, **analysis.problem.parameters}.items()
        if name.isidentifier() and not is_symbolic(value)
    }
    advice = f"Use a parameter or an answer that is a number: {listed(known, 'or', most=30)}."
    return Scope(analysis.problem.units, known, advice)


def _side(text: str, scope: Scope) -> Exact:
    if match := _MAGNITUDE.fullmatch(text):
        return abs(measure(match[1] or match[2] or "", scope).amount)
    return measure(text, scope).amount
