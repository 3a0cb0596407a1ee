"""Given loads as forces: point loads, couples, weights and the resultants of distributed loads."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from tutor.exact import ZERO, Exact, Vector, number
from tutor.exact.vectors import add, basis, scale, subtract
from tutor.problem.model import Couple, DistributedLoad, Heading, Problem, Size
from tutor.statics.directions import Direction, along_axis, measure, of_heading
from tutor.statics.structure import Force, Part, Resultant


def applied(part: Part, point: Vector, joint: str | None, size: Size, heading: Heading) -> Force:
    direction = _pointing(of_heading(heading), size.value)
    magnitude = abs(size.value)
    return Force(part, "load", point, direction, size.unknown, magnitude, joint, mass=size.mass)


def couple(problem: Problem, load: Couple) -> Force:
    if load.joint:
        point = problem.joints[load.joint]
    else:
        path = next(body.path for body in problem.bodies if body.name == load.body)
        first, second = problem.joints[path[0]], problem.joints[path[1 % len(path)]]
        point = scale(add(first, second), number(Fraction(1, 2)))
    size = load.size
    part = Part("body", load.body)
    return Force(
        part, "load", point, None, size.unknown, abs(size.value), load.joint, turn=size.value.sign
    )


def weight(problem: Problem, part: Part, joint: str, length: Exact) -> Force:
    """Half the weight of the members, `length` in all, that end at a joint."""
    size = problem.self_weight * length / 2
    down = _pointing(along_axis(1, problem.dimension).reversed(), size)
    return Force(part, "weight", problem.joints[joint], down, size=abs(size), joint=joint)


def resultants(problem: Problem) -> Iterator[Resultant]:
    for load in problem.distributed:
        yield from _resultants_of(problem, load, is_self_weight=False)
    if problem.self_weight:
        down, intensity = Heading(scale(basis(1, 2), -1)), problem.self_weight
        for body in problem.bodies:
            segments = {frozenset(ends): ends for ends in pairwise(body.path)}
            for start, end in segments.values():
                load = DistributedLoad(body.name, start, end, (intensity, intensity), down)
                yield from _resultants_of(problem, load, is_self_weight=True)


def _resultants_of(
    problem: Problem, load: DistributedLoad, is_self_weight: bool
) -> Iterator[Resultant]:
    """A trapezoid is a rectangle and a triangle; one that changes sign is two triangles."""
    start = problem.joints[load.start]
    along = subtract(problem.joints[load.end], start)
    if not any(along):
        return
    span = abs(along[0]) if load.per == "horizontal" else measure(along)[1]
    first, last = load.intensities
    level = min(first, last, key=abs) if first.sign == last.sign else ZERO
    pieces = [
        (level, Fraction(1, 2)),
        (first - level, Fraction(1, 3)),
        (last - level, Fraction(2, 3)),
    ]
    for index, (intensity, share) in enumerate(pieces):
        if size := abs(intensity) * span / (2 if index else 1):
            point = add(start, scale(along, number(share)))
            direction = _pointing(of_heading(load.heading), intensity)
            force = Force(Part("body", load.body), "resultant", point, direction, size=size)
            yield Resultant(
                load,
                "triangle" if index else "rectangle",
                abs(intensity),
                span,
                number(share),
                force,
                is_self_weight,
            )


def _pointing(direction: Direction, size: Exact) -> Direction:
    return direction.reversed() if size.sign < 0 else direction
