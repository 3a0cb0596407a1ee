"""Answers outside the tolerance that are nevertheless correct work to three figures.

A small difference of large rounded forces can be out by far more than 1%. Such an answer is
accepted if doing the work again to three figures, in some order, arrives at it.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from tutor.checking.replay.arithmetic import half_unit, rounded, vec
from tutor.checking.replay.methods import Solve
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Row
from tutor.checking.replay.trace import Seen, Trace

Keep = Callable[[float], float]

_LEEWAY = 0.25  # of a replay's own error, for an order of work that is not quite the same
_DIRECT = 0.02  # a route that is this accurate shows that a force is small, not zero
_INVISIBLE = 1e-4  # of the forces beside it: three figures cannot tell it from zero
_REACH = 0.1  # of the largest value: rounding moves no answer further
_MOST_SUSPECTS = 12


def _four_after_one(value: float) -> float:
    """The textbook's habit, which the worked solutions follow."""
    return rounded(value, 4 if f"{abs(value):e}".startswith("1") else 3)


# How values are kept, and what else is rounded: 1 the sines and cosines, 2 every term too.
_HABITS: list[tuple[Keep, int]] = [*product((rounded, _four_after_one), range(3)), (float, 1)]


def three_figure_work(model: Model, seen: Mapping[str, Seen], traces: Sequence[Trace]) -> set[str]:
    """Those of the wrong answers that rounding to three figures accounts for."""
    reach = _REACH * max(map(abs, model.truth.values()))
    near = {
        name
        for name, answer in seen.items()
        if answer.is_wrong and abs(answer.value - model.truth[name]) <= reach
    }
    near -= {name for name in near if _is_false_zero(model, name, seen[name], traces)}
    accepted: set[str] = set()
    while suspects := near - accepted:
        found = {
            name
            for trace, (keep, care) in product(traces, _HABITS)
            for name, value, is_own in _replay(model, trace, keep, care, accepted)
            if name in suspects and _arrives(model, name, seen[name], value, is_own)
        }
        rest = [name for name in seen if name in suspects - found][:_MOST_SUSPECTS]
        found.update(name for name in rest if _in_one_equation(model, name, seen, accepted | found))
        if not found:
            break
        accepted |= found
    return accepted


def _is_false_zero(model: Model, name: str, answer: Seen, traces: Sequence[Trace]) -> bool:
    size = abs(model.truth[name])
    if answer.value or size < _INVISIBLE * model.scale(name):
        return False
    return any(t.readings[name].noise < _DIRECT * size for t in traces if name in t.readings)


def _arrives(model: Model, name: str, answer: Seen, value: float, is_own: bool) -> bool:
    """`is_own` when `value` was worked out from the student's own answers alone."""
    truth = model.truth[name]
    leeway = 0.0 if is_own else _LEEWAY * abs(value - truth)
    return abs(answer.value - value) <= half_unit(answer.value) * 1.001 + leeway + 1e-9 * abs(truth)


def _replay(
    model: Model, trace: Trace, keep: Keep, care: int, accepted: Collection[str]
) -> Iterator[tuple[str, float, bool]]:
    """Each answer as rounding gives it, and whether only the student's own values went in."""
    held: dict[str, float] = {}
    own: set[str] = set()
    for solve in (solve for visit in trace.visits for solve in visit.solves):
        rows = [_written(row, solve.open, held, keep, care) for row in solve.rows]
        for name, value in (solve.results(held, rows) or solve.results(held) or {}).items():
            held[name] = keep(value)
            if (answer := trace.seen.get(name)) is not None:
                yield name, value, own.issuperset(solve.gains[name])
                gap = min(abs(answer.value - v) for v in (value, model.truth[name]))
                if keep is not float and (gap <= 2 * half_unit(answer.value) or name in accepted):
                    held[name] = answer.value
                    own.add(name)


def _in_one_equation(
    model: Model, name: str, seen: Mapping[str, Seen], accepted: Collection[str]
) -> bool:
    """Whether any equation gives it from the other answers; the orders tried miss rare ones."""
    sound = set(accepted)
    sound.update(n for n, a in seen.items() if abs(a.value - model.truth[n]) <= 3 * a.slack)
    bodies = [model.whole, *model.acting[name], *model.sections([name])]
    for body in (body for body in bodies if name in body.unknowns):
        rows = model.usual_rows(body, body.unknowns) + model.turned_rows(body, body.unknowns)
        for row in (row for row in rows if name in row.coefficients):
            others = row.coefficients.keys() - {name}
            given = others & seen.keys()
            if not given <= sound or not others <= model.truth.keys():
                continue
            for keep, care in _HABITS:
                held = {n: keep(model.truth[n]) for n in others}
                held |= {} if keep is float else {n: seen[n].value for n in given}
                written = _written(row, (name,), held, keep, care)
                found = Solve((row,), (name,), (name,)).results(held, [written])
                if found and _arrives(model, name, seen[name], found[name], given == others):
                    return True
    return False


def _written(
    row: Row, unknowns: Collection[str], held: Mapping[str, float], keep: Keep, care: int
) -> Row:
    if care:
        ratio = rounded if keep is float else keep
        inclined = [arrow for arrow, effect in row.effects.items() if effect and arrow.is_inclined]
        row = row.altered({arrow: arrow.along(vec(map(ratio, arrow.unit))) for arrow in inclined})
    if care < 2:
        return row
    known = [c * held[name] for name, c in row.coefficients.items() if name not in unknowns]
    unknown = {name: c for name, c in row.coefficients.items() if name in unknowns}
    return replace(row, coefficients=unknown, constant=sum(map(keep, [row.constant, *known])))
