"""Exact values as floats, with each symbol at a value that nothing else happens to equal."""

from __future__ import annotations

import random
from typing import Any

from tutor.exact import Exact, is_symbolic, to_sympy
from tutor.problem.expressions import scope_of
from tutor.problem.model import Problem


class Probe:
    """Symbols stay near the values they are drawn with, so that lengths keep their order."""

    def __init__(self, problem: Problem, seed: int = 0) -> None:
        draw, names = random.Random(seed), scope_of(problem).names if problem.symbols else {}
        drawn = {name: value.amount for name in problem.symbols if (value := names[name])}
        self._symbols = {
            name: float(value) * draw.uniform(*draw.choice([(0.8, 0.95), (1.05, 1.25)]))
            for name, value in drawn.items()
        }
        self._seen: dict[Exact, float] = {}

    def __call__(self, value: Exact) -> float:
        if value.roots is not None or not self._symbols or not is_symbolic(value):
            return float(value)
        if value not in self._seen:
            self._seen[value] = self._evaluated(value)
        return self._seen[value]

    def _evaluated(self, value: Exact) -> float:
        expression: Any = to_sympy(value)
        result = complex(
            expression.xreplace({s: self._symbols[s.name] for s in expression.free_symbols})
        )
        return float(value) if result.imag else result.real
