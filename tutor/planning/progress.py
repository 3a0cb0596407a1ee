"""A solution in the making: the steps so far and what they have found."""

from __future__ import annotations

import copy
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from tutor import activity
from tutor.planning.cuts import Graph
from tutor.planning.stages import stages_for
from tutor.planning.steps import Reason, Stage, Step, StepKind
from tutor.planning.sums import solvable
from tutor.problem.model import Method
from tutor.statics.freebody import FreeBody, free_body, joints_of, whole
from tutor.statics.linear import Linear
from tutor.statics.structure import Part, Structure

_STEP_KINDS: dict[str, StepKind] = {
    "whole": "reactions",
    "joint": "joint",
    "section": "section",
    "body": "body",
    "end": "body",
}
_AGAINST_THE_METHOD = {("joints", "section"), ("sections", "joint")}


class Progress:
    def __init__(self, structure: Structure, method: Method, fixed: Collection[str]) -> None:
        self.structure = structure
        self.is_truss = structure.problem.kind in ("truss", "space truss")
        self.method: Method = method if self.is_truss else "auto"
        self.fixed = fixed
        self.known: dict[str, Linear] = {}
        self.steps: list[Step] = []
        self.visited: set[FreeBody] = set()
        self.parts = {part: free_body(structure, [part]) for part in structure.forces}
        self.whole = whole(structure) if len(self.parts) > 1 else next(iter(self.parts.values()))
        self.acting: dict[str, list[FreeBody]] = defaultdict(list)
        for body in self.parts.values():
            for name in body.unknowns:
                self.acting[name].append(body)
        self._sides: dict[frozenset[Part], FreeBody] = {}
        self._solvable: dict[tuple[FreeBody, frozenset[str]], tuple[str, ...]] = {}
        # Nobody cuts in two places to spare a reaction that the whole would give.
        self.graph = Graph(structure, through_ground=not self.gives_all(self.whole))

    def fork(self) -> Progress:
        """A copy to try steps on."""
        other = copy.copy(self)
        other.known, other.steps, other.visited = dict(self.known), [], set(self.visited)
        return other

    def side(self, parts: Iterable[Part]) -> FreeBody:
        """The free body of some parts; the same object each time."""
        key = frozenset(parts)
        if len(key) == len(self.parts):
            return self.whole
        if len(key) == 1:
            return self.parts[next(iter(key))]
        if key not in self._sides:
            self._sides[key] = free_body(self.structure, (p for p in self.parts if p in key))
        return self._sides[key]

    def unknowns(self, body: FreeBody) -> list[str]:
        return [name for name in body.unknowns if name not in self.known]

    def pending(self, names: Iterable[str]) -> list[str]:
        """Those of `names` that statics fixes and no step has given yet."""
        return [name for name in names if name in self.fixed and name not in self.known]

    def solvable(self, body: FreeBody, unknowns: Iterable[str] | None = None) -> tuple[str, ...]:
        key = body, frozenset(self.unknowns(body) if unknowns is None else unknowns)
        if key not in self._solvable:
            self._solvable[key] = solvable(self.structure, *key) if key[1] else ()
        return self._solvable[key]

    def gives_all(self, body: FreeBody) -> bool:
        """Whether it has unknowns left, and can be solved for every one."""
        return len(self.solvable(body)) == len(self.unknowns(body)) > 0

    def work(
        self, body: FreeBody, targets: Collection[str] | None = None, dictated: bool = False
    ) -> Step:
        """Add the step that finds `targets` on a free body, or all that it can give."""
        possible, unknowns = self.solvable(body), self.unknowns(body)
        stages = stages_for(self.structure, body, self.known, targets or possible)
        kind = _STEP_KINDS[body.kind]
        step = self.step(
            kind, "few_unknowns" if len(possible) == len(unknowns) else "isolated", stages
        )
        other_method = not dictated and (self.method, kind) in _AGAINST_THE_METHOD
        if dictated or other_method:
            step = replace(step, dictated=dictated, other_method=other_method)
        return self.add(step)

    def step(self, kind: StepKind, reason: Reason, stages: Sequence[Stage]) -> Step:
        """A step that starts from what is known now. It is not yet added."""
        bodies = dict.fromkeys(equation.body for stage in stages for equation in stage.equations)
        unknowns = dict.fromkeys(name for body in bodies for name in self.unknowns(body))
        joints = dict.fromkeys(j for body in bodies for j in joints_of(self.structure, body))
        solves = tuple([name for stage in stages for name in stage.gives])
        return Step(kind, reason, tuple(stages), solves, tuple(unknowns), tuple(joints))

    def add(self, step: Step) -> Step:
        if step.kind in _STEP_KINDS.values():
            if step.revisit != (step.body in self.visited):
                step = replace(step, revisit=not step.revisit)
            self.visited.add(step.body)
        self.steps.append(step)
        activity.tick("steps worked")
        self.known.update(found_by(step))
        return step


def found_by(step: Step) -> Mapping[str, Linear]:
    """The values that a step ends with, its carried forces put back in."""
    gives = {name: value for stage in step.stages for name, value in stage.gives.items()}
    if not step.carried:
        return gives
    closed = {name: gives[name] for name in step.carried if name in gives}
    return {name: gives[name].substituted(closed).settled() for name in step.solves}


def needed_for(steps: Sequence[Step], wanted: Iterable[str]) -> list[Step]:
    """The steps that lead to `wanted`, each still with no more unknowns than it had."""
    needed, kept = set(wanted), []
    for step in reversed(steps):
        if needed.intersection(step.solves):
            kept.append(step)
            needed.update(n for b in step.bodies for n in b.unknowns if n not in step.unknowns)
    return kept[::-1]
