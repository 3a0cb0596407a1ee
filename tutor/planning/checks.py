"""Equations that no step needed, which the answers must satisfy all the same."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tutor.planning.progress import Progress
from tutor.planning.stages import live_terms, solve_together
from tutor.planning.steps import Step
from tutor.planning.sums import natural_sums
from tutor.statics.equations import Equation, Sum, standard_sums, write
from tutor.statics.freebody import FreeBody

_MOST_BODIES = 3


def add_checks(progress: Progress) -> None:
    """The spare equations number as many as a rigid body has: show up to that many."""
    used: dict[FreeBody, list[Sum]] = defaultdict(list)
    for step in progress.steps:
        for equation in step.equations if step.kind != "relation" else ():
            used[equation.body].append(equation.sum)
    room = progress.whole.equation_count
    room -= sum(len(step.equations) for step in progress.steps if step.kind == "check")
    chosen = []
    spare = [body for body in (progress.whole, *progress.parts.values()) if body not in used]
    for body in dict.fromkeys([*spare, *reversed(used)]):
        count = min(room, body.equation_count - len(used.get(body, ())))
        if count > 0 and len(chosen) < _MOST_BODIES:
            sums = standard_sums(progress.structure, body)
            if equations := _telling(progress, body, sums, used.get(body, []))[:count]:
                chosen.append(equations)
                room -= len(equations)
    if room == progress.whole.equation_count:
        chosen = [[equation] for equation in _second_opinions(progress, used)][:1]
    for equations in chosen:
        progress.add(check_step(progress, equations, equations[0].body in used))


def check_step(progress: Progress, equations: Sequence[Equation], used: bool) -> Step:
    stages = [solve_together([equation], progress.known, ()) for equation in equations]
    return progress.step("check", "spare_equation" if used else "spare_body", stages)


def _second_opinions(progress: Progress, used: dict[FreeBody, list[Sum]]) -> Iterator[Equation]:
    """With no spare equation, another sum on a rigid free body still tests the arithmetic."""
    for body, sums in reversed(used.items()):
        if body.kind not in ("joint", "end"):
            others = natural_sums(progress.structure, body, body.forces[:12])
            yield from _telling(progress, body, list(others), sums)[:1]


def _telling(
    progress: Progress, body: FreeBody, sums: Sequence[Sum], used: Sequence[Sum]
) -> list[Equation]:
    """Unused equations in which known forces, at least one of them found, must cancel."""
    equations = (write(progress.structure, body, summed) for summed in sums if summed not in used)
    return [
        equation
        for equation in equations
        if all(name in progress.known for name in equation.linear.terms)
        and live_terms(equation, progress.known) > 1
        and any(progress.known[name].constant for name in equation.linear.terms)
    ]
