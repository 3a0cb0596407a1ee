"""Equations that no step needed, which the answers must satisfy all the same."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from tutor.planning.progress import Progress
from tutor.planning.stages import live_terms, solve_together
from tutor.planning.steps import Step
from tutor.planning.sums import natural_sums
from tutor.statics.elimination import eliminate
from tutor.statics.equations import Equation, Sum, standard_sums, write
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear

_MOST_EQUATIONS = 3


def add_checks(progress: Progress) -> None:
    """Prefer a free body that no step used: it tests the most."""
    used = _Used(progress)
    room = _MOST_EQUATIONS - sum(
        len(step.equations) for step in progress.steps if step.kind == "check"
    )
    chosen: list[list[Equation]] = []
    spare = [body for body in (progress.whole, *progress.parts.values()) if body not in used.counts]
    for body in [*spare, *reversed(used.counts)]:
        count = min(room, body.equation_count - used.counts[body])
        if count > 0:
            sums = standard_sums(progress.structure, body)
            if equations := list(islice(used.telling(body, sums), count)):
                chosen.append(equations)
                room -= len(equations)
    if room == _MOST_EQUATIONS:
        chosen = [[equation] for equation in islice(_second_opinions(progress, used), 1)]
    for equations in chosen[: 2 if progress.is_truss else 1]:
        progress.add(check_step(progress, equations, equations[0].body in used.counts))


def check_step(progress: Progress, equations: Sequence[Equation], used: bool) -> Step:
    stages = [solve_together([equation], progress.known, ()) for equation in equations]
    return progress.step("check", "spare_equation" if used else "spare_body", stages)


def _second_opinions(progress: Progress, used: _Used) -> Iterator[Equation]:
    """With no spare equation, another sum on a rigid free body still tests the arithmetic."""
    for body in reversed(used.counts):
        if body.kind not in ("joint", "end"):
            yield from used.telling(body, natural_sums(progress.structure, body, body.forces[:12]))


class _Used:
    """The equations that the reader has already seen."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.counts: Counter[FreeBody] = Counter()
        self.rows: dict[frozenset[str], list[Linear]] = defaultdict(list)
        for step in progress.steps:
            for equation in step.equations if step.kind != "relation" else ():
                self.counts[equation.body] += 1
                self.rows[frozenset(equation.linear.terms)].append(equation.linear)

    def telling(self, body: FreeBody, sums: Iterable[Sum]) -> Iterator[Equation]:
        """New equations in which known forces, at least one of them found, must cancel."""
        known = self.progress.known
        for summed in sums:
            equation = write(self.progress.structure, body, summed)
            row = equation.linear
            seen = self.rows[frozenset(row.terms)]
            if (
                all(name in known for name in row.terms)
                and live_terms(equation, known) > 1
                and any(known[name].constant for name in row.terms)
                and all(eliminate([row, other]).rank == 2 for other in seen)
            ):
                seen.append(row)
                yield equation
