"""Exact Gaussian elimination on sparse equations."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from tutor.exact import ONE
from tutor.statics.linear import Linear


@dataclass(frozen=True)
class Isolation:
    """Equation number `row`, with the earlier pivots put in, solved for one unknown."""

    row: int
    reduced: Linear  # equals zero
    unknown: str
    expression: Linear  # may hold unknowns that later pivots give


@dataclass(frozen=True)
class Echelon:
    pivots: tuple[Isolation, ...]
    consistent: bool

    @property
    def rank(self) -> int:
        return len(self.pivots)

    def solution(self) -> dict[str, Linear]:
        """Each pivot's unknown in terms of the unknowns that stay free."""
        values: dict[str, Linear] = {}
        for pivot in reversed(self.pivots):
            values[pivot.unknown] = pivot.expression.substituted(values)
        return values


def eliminate(equations: Iterable[Linear], keeping: frozenset[str] = frozenset()) -> Echelon:
    """Shortest row first, which keeps a truss's equations sparse. `keeping` are never pivots."""
    rows = dict(enumerate(equations))
    holding: dict[str, set[int]] = defaultdict(set)
    for index, row in rows.items():
        for name in row.terms:
            holding[name].add(index)

    def entry(index: int) -> tuple[int, int]:
        return len(rows[index].terms.keys() - keeping), index

    queue = sorted(map(entry, rows))
    pivots, consistent = [], True
    while queue:
        length, index = heapq.heappop(queue)
        if index not in rows or (length, index) != entry(index):
            continue
        row = rows.pop(index)
        for name in row.terms:
            holding[name].discard(index)
        if not length:
            consistent = consistent and not row.constant
            continue
        unknown = min((n for n in row.terms if n not in keeping), key=lambda n: len(holding[n]))
        pivot = Isolation(index, row, unknown, row.solved_for(unknown))
        pivots.append(pivot)
        for other in holding.pop(unknown):
            rows[other] = changed = rows[other].substituted({unknown: pivot.expression})
            for name in pivot.expression.terms:
                (holding[name].add if name in changed.terms else holding[name].discard)(other)
            heapq.heappush(queue, entry(other))
    return Echelon(tuple(pivots), consistent)


def null_space(equations: Iterable[Linear], names: Iterable[str]) -> list[Linear]:
    """A basis of the solutions of homogeneous equations, each as its entries by name."""
    solution = eliminate(equations).solution()
    basis = {name: {name: ONE} for name in names if name not in solution}
    for name, value in solution.items():
        for free, coefficient in value.terms.items():
            basis[free][name] = coefficient
    return [Linear(entries) for entries in basis.values()]
