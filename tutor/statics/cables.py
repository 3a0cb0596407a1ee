"""The path of a cable: which way it wraps each pulley, and where it leaves them."""

from __future__ import annotations

from fractions import Fraction
from itertools import pairwise

from tutor.exact import ZERO, Exact, Vector, number, settled, sqrt
from tutor.exact.vectors import add, cross, dot, floats, normal, scale, subtract
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.model import Cable, FreeEnd, Problem
from tutor.statics.directions import of_heading
from tutor.statics.structure import CableRun

Stop = str | FreeEnd


def stops_of(cable: Cable) -> list[Stop]:
    return [cable.start, *(wrap.pulley for wrap in cable.over), cable.end]


def run_of(problem: Problem, cable: Cable) -> CableRun:
    stops = stops_of(cable)
    turns = tuple(
        wrap.turn or _turn(problem, cable, stops[i], wrap.pulley, stops[i + 2])
        for i, wrap in enumerate(cable.over)
    )
    radius = {pulley.joint: pulley.radius for pulley in problem.pulleys}
    # How far to the cable's left each stop's centre lies.
    offsets = [ZERO, *(radius[w.pulley] * t for w, t in zip(cable.over, turns, strict=True)), ZERO]
    stretches = tuple(
        _stretch(problem, cable, *ends) for ends in pairwise(zip(stops, offsets, strict=True))
    )
    return CableRun(cable, stretches, turns)


def _turn(problem: Problem, cable: Cable, before: Stop, pulley: str, after: Stop) -> int:
    """A cable bends round its pulley, so it turns the way the path through the centres does."""

    def toward(stop: Stop) -> Vector:
        if isinstance(stop, FreeEnd):
            return stop.heading.vector
        return subtract(problem.joints[stop], problem.joints[pulley])

    (bend,) = cross(toward(after), toward(before))
    if bend:
        return bend.sign
    if isinstance(before, FreeEnd) and isinstance(after, FreeEnd):
        return -1  # both ends hang from one pulley: the mirror image has the same forces
    raise ProblemError(
        Fault(
            f"Cable {cable.name} could pass either side of pulley {pulley}.",
            f"Say which way it wraps: over: [{{pulley: {pulley}, turn: clockwise}}].",
            cable.place,
            (pulley,),
        )
    )


def _stretch(
    problem: Problem, cable: Cable, start: tuple[Stop, Exact], end: tuple[Stop, Exact]
) -> tuple[Vector, Vector]:
    (first, first_offset), (second, second_offset) = start, end

    def touch(joint: str, offset: Exact, unit: Vector) -> Vector:
        point = subtract(problem.joints[joint], scale(normal(unit), offset))
        return tuple(map(settled, point))

    if isinstance(first, FreeEnd):
        return _stretch(problem, cable, (second, -second_offset), start)[::-1]
    if isinstance(second, FreeEnd):
        unit = of_heading(second.heading).unit
        point = touch(first, first_offset, unit)
        return point, add(point, scale(unit, _free_length(problem)))
    between = subtract(problem.joints[second], problem.joints[first])
    shift, square = second_offset - first_offset, dot(between, between)
    if square <= shift * shift:
        raise ProblemError(
            Fault(
                f"Cable {cable.name} cannot run from {first} to {second}: they are too close "
                "for the pulley's radius.",
                "Move them apart, or make the radius smaller.",
                cable.place,
                (first, second),
            )
        )
    length = sqrt(square - shift * shift)
    unit = scale(subtract(scale(between, length), scale(normal(between), shift)), 1 / square)
    return touch(first, first_offset, unit), touch(second, second_offset, unit)


def _free_length(problem: Problem) -> Exact:
    """Only the drawing depends on how far a free end reaches."""
    points = [floats(point) for point in problem.joints.values()]
    extent = max(max(axis) - min(axis) for axis in zip(*points, strict=True))
    reach = max([extent / 4, *(3 * float(pulley.radius) for pulley in problem.pulleys)])
    return number(Fraction(f"{reach or 1:.1g}"))
