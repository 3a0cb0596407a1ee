"""When no free body gives anything alone: a pair of equations, or forces carried as symbols."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tutor.exact import ONE
from tutor.planning.progress import Progress
from tutor.planning.sections import sections_through
from tutor.planning.stages import live_terms, solve_together, stages_for
from tutor.planning.steps import Stage, Step
from tutor.planning.sums import natural_sums
from tutor.statics.elimination import eliminate
from tutor.statics.equations import Equation, Sum, collect, standard_sums, write
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear

_MOST_FIRST_CHOICES = 12


def work_pair(progress: Progress, bodies: Iterable[FreeBody] = ()) -> bool:
    """Two free bodies that each give an equation in the same two unknowns, as at three hinges."""
    structure = progress.structure
    by_unknowns: dict[frozenset[str], list[tuple[FreeBody, Sum, Linear]]] = {}
    pairs: list[tuple[Equation, Equation]] = []
    for body in bodies or _pair_bodies(progress):
        unknowns = progress.unknowns(body)
        forces = [force for force in body.forces if force.unknown in unknowns]
        for summed in natural_sums(structure, body, forces):
            row = collect(forces, summed)
            if len(row.terms) == 2 and len(progress.pending(row.terms)) == 2:
                earlier = by_unknowns.setdefault(frozenset(row.terms), [])
                pairs += [
                    (write(structure, other, other_sum), write(structure, body, summed))
                    for other, other_sum, other_row in earlier
                    if eliminate([other_row, row]).rank == 2
                ]
                earlier.append((body, summed, row))
    if not pairs:
        return False

    def effort(pair: tuple[Equation, Equation]) -> tuple[int, int]:
        groups = sum(e.body.kind == "body" and len(e.body.parts) > 1 for e in pair)
        return groups, sum(live_terms(equation, progress.known) for equation in pair)

    stage = solve_together(min(pairs, key=effort), progress.known, progress.fixed)
    progress.add(progress.step("system", "pair", [stage]))
    return True


def _pair_bodies(progress: Progress) -> Iterator[FreeBody]:
    bodies = dict.fromkeys([progress.whole, *progress.parts.values()])
    for name in progress.pending(progress.graph.edges_of):
        bodies.update(dict.fromkeys(sections_through(progress, name, 3)))
    return (body for body in bodies if progress.pending(body.unknowns))


def work_carried(progress: Progress) -> None:
    """Carry unknowns through the parts as symbols until leftover equations fix something."""
    bodies = sorted(progress.parts.values(), key=lambda body: len(progress.unknowns(body)))
    choices = dict.fromkeys(name for body in bodies for name in progress.pending(body.unknowns))
    steps = (_Carrying(progress).run(name) for name in list(choices)[:_MOST_FIRST_CHOICES])
    progress.add(min(steps, key=lambda step: (len(step.carried), len(step.equations))))


class _Carrying:
    def __init__(self, progress: Progress) -> None:
        self.start, self.trial = progress, progress.fork()
        self.carried: list[str] = []
        self.stages: list[Stage] = []
        self.closing: list[Equation] = []
        self.closed: dict[str, Linear] = {}  # carried unknowns that the closing equations give
        self.bodies = list(dict.fromkeys([*progress.parts.values(), progress.whole]))

    def run(self, first: str) -> Step:
        pending = self.carry(first)
        while not (found := self.found()):
            if pending:
                pending += self.visit(pending.pop(0))
            else:
                stuck = (self.trial.unknowns(body) for body in self.bodies)
                pending = self.carry(min(filter(None, stuck), key=len)[0])
        return self.step(found)

    def carry(self, name: str) -> list[FreeBody]:
        self.carried.append(name)
        self.trial.known[name] = Linear({name: ONE})
        return self.touching([name])

    def touching(self, names: list[str]) -> list[FreeBody]:
        whole = [self.start.whole] if set(names) & set(self.start.whole.unknowns) else []
        return [body for name in names for body in self.start.acting[name]] + whole

    def visit(self, body: FreeBody) -> list[FreeBody]:
        trial, structure = self.trial, self.trial.structure
        names: list[str] = []
        if possible := trial.solvable(body):
            for stage in stages_for(structure, body, trial.known, possible):
                self.stages.append(stage)
                trial.known.update(stage.gives)
                names += stage.gives
        for summed in standard_sums(structure, body):
            equation = write(structure, body, summed)
            if all(name in trial.known for name in equation.linear.terms):
                row = equation.linear.substituted(trial.known).substituted(self.closed)
                if row.terms:
                    self.closing.append(equation)
                    self.closed = dict(self.close().gives)
        return self.touching(names)

    def close(self) -> Stage:
        return solve_together(self.closing, self.trial.known, self.carried)

    def found(self) -> list[str]:
        names = [*self.carried, *(name for stage in self.stages for name in stage.gives)]
        return [n for n in names if not self.trial.known[n].substituted(self.closed).terms]

    def step(self, found: list[str]) -> Step:
        """Keep only the stages that lead to the closing equations or to the first find."""
        needed = {found[0], *(name for e in self.closing for name in e.linear.terms)}
        kept = [self.close()] if self.closing else []
        for stage in reversed(self.stages):
            if needed.intersection(stage.gives):
                kept.insert(0, stage)
                needed.update(stage.gives, *(e.linear.terms for e in stage.equations))
        return replace(
            self.start.step("system", "carried", kept),
            carried=tuple(name for name in self.carried if name in needed),
            solves=tuple(name for name in found if name in needed),
        )
