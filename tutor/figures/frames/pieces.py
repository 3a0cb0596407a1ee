"""What is drawn together: a whole frame, one free body, or one two-force member."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from tutor.exact import Vector
from tutor.figures.geometry import Point
from tutor.figures.view import flat
from tutor.problem.model import Problem
from tutor.statics.cables import stops_of
from tutor.statics.pins import pin_holders, two_force_bodies
from tutor.statics.structure import CableRun, Force, Part, Structure


class Bar(NamedTuple):
    """A body or a member. The `key` of a two-force one is the name of its force."""

    key: str
    path: tuple[str, ...]
    body: str | None = None

    @property
    def segments(self) -> list[tuple[str, str]]:
        """Each straight stretch, once."""
        found = {frozenset(ends): ends for ends in reversed(list(pairwise(self.path)))}
        return [ends for ends in reversed(found.values()) if ends[0] != ends[1]]


class CableEnd(NamedTuple):
    """Where a straight stretch of cable is tied, is pulled, or meets a pulley."""

    part: Part
    joint: str | None
    point: Vector
    turn: int  # round the pulley; 0 with none


class Stretch(NamedTuple):
    cable: str
    start: CableEnd
    end: CableEnd


@dataclass(frozen=True, eq=False)
class Piece:
    structure: Structure
    parts: Collection[Part]
    bars: tuple[Bar, ...]
    pins: tuple[str, ...]  # the joints whose pin, and pulley if any, is in it

    @property
    def problem(self) -> Problem:
        return self.structure.problem

    @cached_property
    def points(self) -> Mapping[str, Point]:
        own = {*self.pins, *(joint for bar in self.bars for joint in bar.path)}
        return {joint: flat(at) for joint, at in self.problem.joints.items() if joint in own}

    @cached_property
    def radii(self) -> Mapping[str, float]:
        """Of its pulleys."""
        return {p.joint: float(p.radius) for p in self.problem.pulleys if p.joint in self.pins}

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        """Every stretch of cable with an end in it, in order along each cable."""
        holders = holders_of(self.problem)
        every = (s for run in self.structure.cable_runs for s in _stretches(run, holders))
        return tuple(s for s in every if s.start.part in self.parts or s.end.part in self.parts)

    def holds(self, stretch: Stretch) -> bool:
        return stretch.start.part in self.parts and stretch.end.part in self.parts


def holders_of(problem: Problem) -> dict[str, Part]:
    return pin_holders(problem, two_force_bodies(problem))


def piece_of(structure: Structure, parts: Iterable[Part] | None = None) -> Piece:
    """Some parts, or all, with the two-force members between them."""
    problem, inside = structure.problem, dict.fromkeys(structure.forces if parts is None else parts)
    pins = tuple(joint for joint, part in holders_of(problem).items() if part in inside)
    bars = [Bar(f"body {b.name}", b.path, b.name) for b in problem.bodies if _is_in(b.name, inside)]
    bars += [bar for bar, ends in _links(structure) if set(ends) <= set(pins)]
    return Piece(structure, inside, tuple(bars), pins)


def pieces_apart(structure: Structure) -> Iterator[tuple[Piece, tuple[Force, ...]]]:
    """Every part and every two-force member on its own, with the forces on it."""
    pulls: dict[str | None, list[Force]] = {}
    for part, forces in structure.forces.items():
        yield piece_of(structure, [part]), forces
        for force in forces:
            if force.role == "member" and force.direction:
                opposite = replace(force, direction=force.direction.reversed())
                pulls.setdefault(force.unknown, []).append(opposite)
    for bar, _ in _links(structure):
        yield Piece(structure, (), (bar,), ()), tuple(pulls[bar.key])


def _is_in(body: str, parts: Collection[Part]) -> bool:
    return Part("body", body) in parts


def _links(structure: Structure) -> Iterator[tuple[Bar, tuple[str, ...]]]:
    """The two-force members, each with the pins at its ends."""
    paths = {body.name: body.path for body in structure.problem.bodies}
    for quantity in structure.quantities.values():
        if quantity.kind == "member":
            path = paths[quantity.body] if quantity.body else quantity.joints
            yield Bar(quantity.name, path, quantity.body), quantity.joints


def _stretches(run: CableRun, holders: Mapping[str, Part]) -> Iterator[Stretch]:
    name, stops, turns = run.cable.name, stops_of(run.cable), (0, *run.turns, 0)

    def end(index: int, point: Vector) -> CableEnd:
        if isinstance(stop := stops[index], str):
            return CableEnd(holders[stop], stop, point, turns[index])
        return CableEnd(Part("end", f"{name}:{'end' if index else 'start'}"), None, point, 0)

    for index, (start, stop) in enumerate(run.stretches):
        yield Stretch(name, end(index, start), end(index + 1, stop))
