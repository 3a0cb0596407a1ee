"""A structure in floats: its true values, its free bodies and their equations."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, islice

from tutor.checking.probe import Probe
from tutor.checking.replay.arithmetic import AXES, NOWHERE, Vec, cross, minus, times, unit, vec
from tutor.checking.replay.rows import Arrow, Axis, Row, balance
from tutor.exact import Vector
from tutor.planning.cuts import Graph
from tutor.planning.steps import Analysis
from tutor.statics.classification import classify
from tutor.statics.freebody import FreeBody, free_body
from tutor.statics.structure import Force, Part

_SYMBOL_TRIALS = 3
_MOST_FORCES_TO_CUT = 24
_MOST_MEETINGS = 6


class Model:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.structure = structure = analysis.structure
        self.probe = Probe(structure.problem)
        self.exact = classify(structure)[1]
        self.truth = {name: self.probe(value) for name, value in self.exact.items()}
        self.points = {name: self._vector(at) for name, at in structure.problem.joints.items()}
        self.arrows = {f: self._arrow(f) for forces in structure.forces.values() for f in forces}
        self.is_truss = structure.problem.kind in ("truss", "space truss")
        self._bodies: dict[frozenset[Part], FreeBody] = {}
        self._rows: dict[tuple[FreeBody, Axis], Row] = {}
        self.parts = {part: self.body([part]) for part in structure.forces}
        self.whole = self.body(structure.forces)
        self.acting: dict[str, list[FreeBody]] = defaultdict(list)
        for body in self.parts.values():
            for name in body.unknowns:
                self.acting[name].append(body)

    def body(self, parts: Iterable[Part]) -> FreeBody:
        """The free body of some parts; the same object each time."""
        parts = tuple(parts)
        if (key := frozenset(parts)) not in self._bodies:
            self._bodies[key] = free_body(self.structure, parts)
        return self._bodies[key]

    @cached_property
    def planned(self) -> list[FreeBody]:
        """The free bodies of the worked solution, in its order."""
        steps = [step for step in self.analysis.steps if step.solves]
        return list(dict.fromkeys(self.body(body.parts) for step in steps for body in step.bodies))

    def sections(self, names: Sequence[str]) -> list[FreeBody]:
        """Groups of parts whose boundary cuts one of the first few of `names`."""
        graph = Graph(self.structure, through_ground=True)
        order = {part: index for index, part in enumerate(self.parts)}
        edges = [e for name in names[:_MOST_FORCES_TO_CUT] for e in graph.edges_of.get(name, ())]
        sides = dict.fromkeys(side for edge in edges for side in graph.sides(edge, 3))
        groups = [self.body(sorted(side, key=order.__getitem__)) for side in sides]
        return [
            b for b in dict.fromkeys(groups + self.planned) if b.kind != "whole" and b.parts[1:]
        ]

    def scale(self, name: str) -> float:
        """The largest true force, or couple, on the parts that a quantity acts on."""
        derived = self.structure.derived.get(name)
        bodies = [b for n in (derived.terms if derived else [name]) for b in self.acting[n]]
        is_couple = self.structure.quantities[name].is_couple
        sizes = [
            abs(arrow.size * self.truth.get(arrow.name, 0.0)) if arrow.name else arrow.size
            for body in bodies
            for arrow in map(self.arrows.__getitem__, body.forces)
            if is_couple or not arrow.turn
        ]
        return max(sizes, default=0.0)

    @cached_property
    def probes(self) -> list[Probe]:
        """The sets of values at which answers in symbols are compared; the first is its own."""
        problem = self.structure.problem
        seeds = range(1, _SYMBOL_TRIALS if problem.symbols else 1)
        return [self.probe, *(Probe(problem, seed) for seed in seeds)]

    @cached_property
    def typical(self) -> float:
        """The median size of the values that are not zero."""
        sizes = sorted(abs(value) for value in self.truth.values() if value)
        return sizes[len(sizes) // 2] if sizes else 1.0

    def row(self, body: FreeBody, axis: Axis) -> Row:
        if (body, axis) not in self._rows:
            self._rows[body, axis] = balance(body, map(self.arrows.__getitem__, body.forces), axis)
        return self._rows[body, axis]

    def complete_rows(self, body: FreeBody, about: str | None = None) -> list[Row]:
        """Independent equations that say all there is to say about a free body."""
        if body.kind == "end":
            pull = next(self.arrows[force] for force in body.forces if force.role == "cable")
            return [self.row(body, Axis(pull.unit))]
        axes = [Axis(direction) for direction in AXES[: body.dimension]]
        if body.kind != "joint":
            about = about or next(
                (f.joint for f in body.forces if f.joint), next(iter(self.points))
            )
            axes += self.about(about)
        return [self.row(body, axis) for axis in axes]

    def usual_rows(self, body: FreeBody, names: Sequence[str]) -> list[Row]:
        """Along the axes, and about the points that leave out some of the unknowns `names`."""
        rows = self.complete_rows(body, next(iter(self._joints_on(body, names)), None))
        if body.kind in ("joint", "end"):
            return rows
        joints = self._joints_on(body, names)
        axes = [axis for joint in joints for axis in self.about(joint)]
        axes += self._meetings(body, names) if body.dimension == 2 else self._hinges(joints)
        return list(dict.fromkeys(rows + [self.row(body, axis) for axis in axes]))

    def turned_rows(self, body: FreeBody, names: Sequence[str]) -> list[Row]:
        """At right angles to one unknown, or in space to two."""
        arrows = [arrow for arrow in self._arrows_of(body, names) if not arrow.turn]
        if body.kind == "end":
            return []
        normals: list[tuple[Vec, tuple[Arrow, ...]]]
        if body.dimension == 2:
            normals = [(cross(AXES[2], a.unit), (a,)) for a in arrows]
        else:
            normals = [(cross(a.unit, b.unit), (a, b)) for a, b in combinations(arrows, 2)]
        rows = []
        for normal, avoided in normals:
            if (direction := unit(normal)) and max(map(abs, direction)) < 1 - 1e-12:
                avoids = tuple(arrow.name for arrow in avoided if arrow.name)
                upward = max(direction, times(direction, -1))
                rows.append(self.row(body, Axis(upward, avoids=avoids)))
        return list(dict.fromkeys(rows))

    def about(self, joint: str) -> list[Axis]:
        directions = AXES[2:] if self.structure.dimension == 2 else AXES
        return [Axis(direction, self.points[joint], (joint,)) for direction in directions]

    def definition(self, name: str) -> Row:
        """A derived quantity in terms of the unknowns."""
        formula, quantity = self.structure.derived[name], self.structure.quantities[name]
        joint, axis = quantity.joints[0], Axis(AXES[quantity.axis or 0])
        body = self.parts.get(Part("body", quantity.body or ""), self.whole)
        forces = [f for f in body.forces if f.joint == joint and f.unknown in formula.terms]
        effects = {self.arrows[force]: axis.effect(self.arrows[force]) for force in forces}
        coefficients = {n: self.probe(c) for n, c in formula.terms.items()} | {name: -1.0}
        return Row(body, axis, effects, coefficients, self.probe(formula.constant), "definition")

    def premise(self, name: str) -> Row:
        body = min(self.acting[name], key=lambda b: len(b.forces), default=self.whole)
        return Row(body, Axis(NOWHERE), {}, {name: 1.0}, -self.truth[name], "premise")

    def _arrows_of(self, body: FreeBody, names: Sequence[str]) -> list[Arrow]:
        return [self.arrows[force] for force in body.forces if force.unknown in names]

    def _joints_on(self, body: FreeBody, names: Sequence[str]) -> list[str]:
        forces = [force for force in body.forces if force.unknown in names]
        return list(dict.fromkeys(j for f in forces for j in (f.joint, f.far_joint) if j))

    def _meetings(self, body: FreeBody, names: Sequence[str]) -> Iterator[Axis]:
        pairs = combinations(self._arrows_of(body, names), 2)
        for a, b in islice(pairs, _MOST_MEETINGS):
            slant = cross(a.unit, b.unit)[2]
            shared = {a.force.joint, a.force.far_joint} & {b.force.joint, b.force.far_joint}
            if abs(slant) > 1e-9 and not shared - {None}:
                distance = cross(minus(b.point, a.point), b.unit)[2] / slant
                centre = minus(a.point, times(a.unit, -distance))
                named = [j for j, at in self.points.items() if not unit(minus(at, centre))]
                avoids = (a.name or "", b.name or "")
                yield self.about(named[0])[0] if named else Axis(AXES[2], centre, avoids=avoids)

    def _hinges(self, joints: Sequence[str]) -> Iterator[Axis]:
        for a, b in combinations(joints, 2):
            if direction := unit(minus(self.points[b], self.points[a])):
                yield Axis(direction, self.points[a], (a, b))

    def _vector(self, vector: Vector) -> Vec:
        return vec(map(self.probe, vector))

    def _arrow(self, force: Force) -> Arrow:
        along = self._vector(force.direction.unit) if force.direction else NOWHERE
        return Arrow(force, self.probe(force.size), self._vector(force.point), along, force.turn)
