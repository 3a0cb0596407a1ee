"""Answers outside the tolerance that are nevertheless correct work to three figures.

A small difference of large rounded forces can be out by far more than 1%. Such an answer is
accepted if doing the work again to three figures, in some order, arrives at it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import product

from tutor.checking.replay.arithmetic import half_unit, rounded, vec
from tutor.checking.replay.methods import Solve
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Row
from tutor.checking.replay.trace import Seen, Trace

_LEEWAY = 0.25  # of a replay's own error, for an order of work that is not quite the same
_DIRECT = 0.02  # a route that is this accurate shows that a force is small, not zero


def three_figure_work(model: Model, seen: Mapping[str, Seen], traces: Iterable[Trace]) -> set[str]:
    """Those of the wrong answers that rounding to three figures accounts for."""
    accepted, plainly_not_zero = set(), set()
    for trace, keep, care in product(traces, (rounded, _four_after_one), range(3)):
        for name, value, is_own in _replay(model, trace, keep, care):
            answer, truth = seen[name], model.truth[name]
            window = half_unit(answer.value) * 1.001 + (0 if is_own else _LEEWAY) * abs(
                value - truth
            )
            if answer.is_wrong and abs(answer.value - value) <= window + 1e-9 * abs(truth):
                accepted.add(name)
            if not answer.value and trace.readings[name].noise < _DIRECT * abs(truth):
                plainly_not_zero.add(name)
    return accepted - plainly_not_zero


def _replay(
    model: Model, trace: Trace, keep: Callable[[float], float], care: int
) -> Iterator[tuple[str, float, bool]]:
    """Each answer as rounding gives it, and whether it comes from the student's own values alone.

    With `care` 1 the sines and cosines are rounded too, and with 2 so is every term.
    """
    held: dict[str, float] = {}
    own: set[str] = set()
    for solve in (solve for visit in trace.visits for solve in visit.solves):
        rows = [_written(row, solve, held, keep, care) for row in solve.rows]
        for name, value in (solve.results(held, rows) or solve.results(held) or {}).items():
            held[name] = keep(value)
            if (answer := trace.seen.get(name)) is not None:
                yield name, value, own.issuperset(solve.gains[name])
                near = 2 * half_unit(answer.value)
                if min(abs(answer.value - v) for v in (value, model.truth[name])) <= near:
                    held[name] = answer.value
                    own.add(name)


def _written(
    row: Row, solve: Solve, held: Mapping[str, float], keep: Callable[[float], float], care: int
) -> Row:
    if care:
        inclined = [arrow for arrow, effect in row.effects.items() if effect and arrow.is_inclined]
        row = row.altered({arrow: arrow.along(vec(map(keep, arrow.unit))) for arrow in inclined})
    if care < 2:
        return row
    known = [c * held[name] for name, c in row.coefficients.items() if name not in solve.open]
    unknown = {name: c for name, c in row.coefficients.items() if name in solve.open}
    return replace(row, coefficients=unknown, constant=sum(map(keep, [row.constant, *known])))


def _four_after_one(value: float) -> float:
    """The textbook's habit, which the worked solutions follow."""
    return rounded(value, 4 if f"{abs(value):e}".startswith("1") else 3)
