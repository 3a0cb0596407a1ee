"""What every part of the write-up needs to know about the solution it belongs to."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from tutor.exact import Exact, Vector, is_symbolic
from tutor.notation.algebra import listed
from tutor.notation.letters import label_math
from tutor.notation.notation import Notation
from tutor.notation.tree import Fenced, Math
from tutor.options import Options
from tutor.planning.steps import Analysis, Step
from tutor.statics.equations import Equation
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Part
from tutor.writeup.document import Text
from tutor.writeup.precision import rounded_results
from tutor.writeup.words import agree, brief_listing, listing, say


class Page:
    def __init__(self, analysis: Analysis, options: Options) -> None:
        self.analysis = analysis
        self.options = options
        self.structure = analysis.structure
        self.problem = analysis.problem
        self.quantities = analysis.structure.quantities
        self.notation = Notation(analysis.structure, options, analysis.steps)
        self.steps = tuple(step for step in analysis.steps if step.kind != "check")
        self.checks = tuple(step for step in analysis.steps if step.kind == "check")
        self.has_gaps = options.gaps and options.style == "handout"
        self.is_truss = self.problem.kind in ("truss", "space truss")
        self.in_space = self.problem.dimension == 3
        self._places = {id(step): place for place, step in enumerate(analysis.steps)}
        counters: defaultdict[str, Iterator[int]] = defaultdict(itertools.count)
        self._turns = {id(step): next(counters[step.kind]) for step in analysis.steps}
        self._solved_at = {name: self.place(s) for s in analysis.steps for name in s.solves}

    @cached_property
    def noun(self) -> str:
        """What to call the structure."""
        problem = self.problem
        if self.is_truss:
            return "truss"
        if self.has_free_load:
            return "structure"
        if problem.members or problem.cables:
            return problem.kind
        if len({point[1] for point in problem.joints.values()}) == 1 and not problem.unknowns:
            return "beam"
        return "body" if len(problem.bodies) == 1 and not problem.unknowns else problem.kind

    @cached_property
    def has_free_load(self) -> bool:
        """Whether a sought load may have any size, as on a structure that is rigid."""
        return not set(self.problem.unknowns).isdisjoint(self.analysis.classification.self_stressed)

    @cached_property
    def rounded_results(self) -> frozenset[str]:
        return rounded_results(self.analysis, self.notation)

    @cached_property
    def first_of_kind(self) -> Mapping[str, Step]:
        return {step.kind: step for step in reversed(self.steps)}

    @cached_property
    def first_to_draw_members(self) -> Step | None:
        drawn = (step for step in self.steps if step.kind in ("joint", "section", "body"))
        return next((step for step in drawn if any(map(self.is_member, step.unknowns))), None)

    @cached_property
    def _last_needed_at(self) -> Mapping[str, int]:
        needed = {
            name: self.place(step)
            for step in self.steps
            for equation in step.equations
            for name in equation.linear.terms
        }
        return needed | dict.fromkeys(self.analysis.asked, len(self.analysis.steps))

    def is_needed_after(self, step: Step, name: str) -> bool:
        return self._last_needed_at.get(name, -1) > self.place(step)

    def turn(self, step: Step) -> int:
        """How many steps of its kind came before, so that like steps can be worded differently."""
        return self._turns[id(step)]

    def place(self, step: Step) -> int:
        return self._places[id(step)]

    def known_before(self, step: Step, names: Iterable[str]) -> dict[str, Exact]:
        place = self.place(step)
        values = self.analysis.values
        return {name: values[name] for name in names if self._solved_at.get(name, place) < place}

    def zero_members(self, step: Step, names: Iterable[str]) -> list[str]:
        """Those that earlier steps found to be zero, which equations and sketches leave out."""
        known = self.known_before(step, names)
        return [n for n, value in known.items() if not value and self.is_member(n)]

    def is_member(self, name: str) -> bool:
        return self.quantities[name].kind == "member"

    def is_reaction(self, name: str) -> bool:
        return self.quantities[name].kind in ("reaction", "moment")

    def forces_at(self, joint: str) -> tuple[Force, ...]:
        return self.structure.forces.get(Part("joint", joint), ())

    @cached_property
    def joints_with_equal_forces(self) -> frozenset[FreeBody]:
        return frozenset(step.body for step in self.steps if step.kind == "relation")

    @cached_property
    def first_simultaneous(self) -> Step | None:
        return next((s for s in self.steps if any(t.equations[1:] for t in s.stages)), None)

    @cached_property
    def first_slanting_moment(self) -> Equation | None:
        moments = (e for step in self.steps for e in step.equations if e.sum.point is not None)
        return next((e for e in moments if e.sum.direction and e.sum.direction.axis is None), None)

    @cached_property
    def length_heading(self) -> str:
        """The unit to put after a heading over lengths."""
        lengths = (c for point in self.problem.joints.values() for c in point)
        unit = self.problem.units.length
        return f" ({unit})" if unit and not any(map(is_symbolic, lengths)) else ""

    def names(self, names: Iterable[str]) -> Text:
        return brief_listing([self.notation.name(name) for name in names])

    def solved(self, step: Step) -> Text:
        """What a step finds, in the order of its free body rather than of its equations."""
        return self.names(name for name in step.unknowns if name in step.solves)

    def members(self, names: Iterable[str]) -> Text:
        return brief_listing([self.notation.member(name) for name in names])

    def joints(self, names: Iterable[str]) -> Text:
        return brief_listing([self.notation.joint(name) for name in names])

    def bodies(self, names: Iterable[str]) -> Text:
        return listing(map(label_math, names))

    def the_joints(self, names: Iterable[str], noun: str = "joint") -> Text:
        """joint A, or joints A and B."""
        joints = list(names)
        return say("{} {}", agree(joints, noun, noun + "s"), self.joints(joints))

    def coordinates(self, point: Vector) -> Math:
        return Fenced(listed(map(self.notation.given, point)))
