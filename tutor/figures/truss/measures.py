"""The lengths and angles that fix a truss's shape."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import pairwise

from tutor.exact import Exact, Vector, is_symbolic, settled
from tutor.figures.dimensions import Station
from tutor.figures.geometry import cross, unit
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.slopes import slope_mark
from tutor.figures.spots import beside
from tutor.figures.truss.drawing import Drawing
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.statics.directions import Direction
from tutor.statics.structure import Structure

_LARGEST_TYPED_DENOMINATOR = 100


def stations(drawing: Drawing, points: Iterable[Vector], axis: int) -> list[Station]:
    """Those that are shown; and those in a break too if all are evenly spaced, to be counted."""
    found = [(Station(p[axis], drawing.place(flat(p))), drawing.shows(flat(p))) for p in points]
    if drawing.omitted and bool(drawing.axis.imag) == bool(axis):
        stops = sorted({float(station.coordinate) for station, _ in found})
        steps = [b - a for a, b in pairwise(stops)]
        if steps and max(steps) - min(steps) < 1e-9 * max(steps):
            return [station for station, _ in found]
    return [station for station, shown in found if shown]


def mark_angles(
    sketch: Sketch, drawing: Drawing, structure: Structure, notation: Notation
) -> tuple[set[str], set[str]]:
    """Show the angles, and with them the lengths, by which joints were placed.

    Returns the joints whose x, and those whose y, then needs no dimension.
    """
    spared: tuple[set[str], set[str]] = (set(), set())
    if not structure.problem.uses_angles or drawing.is_dense:
        return spared
    joints = structure.problem.joints
    directions = _typed_angles(structure, drawing.bars)
    fixed = {j for j in drawing.at if all(map(_is_plain, joints[j]))} or {next(iter(drawing.at))}
    marked: list[tuple[str, str]] = []  # members, each with the joint that its angle is shown at
    for member, start, end in _fixing_members(drawing, structure, directions, fixed):
        if not any(_in_line(drawing, member, other) for other, _ in marked):
            marked.append((member, start))
        awkward = [axis for axis in (0, 1) if not _is_plain(joints[end][axis])]
        if len(awkward) == 2:
            length = notation.length(structure.lengths[member], given=True)
            place = beside(*drawing.bars[member], 4.5, (0.5, 0.6, 0.4, 0.7, 0.3), turned=True)
            sketch.label(length, place, "guide", names=("bar", member), turn=Turn.LAST)
        for axis in awkward:
            spared[axis].add(end)
    for member, start in marked:
        a, b = sorted(drawing.bars[member], key=lambda at: abs(at - drawing.at[start]))
        slope_mark(sketch, (a + 8 * unit(b - a), b), directions[member], notation, member, a, 4.4)
    return spared


def _fixing_members(
    drawing: Drawing, structure: Structure, directions: Mapping[str, Direction], fixed: set[str]
) -> Iterator[tuple[str, str, str]]:
    """Members whose angle, with their length or one coordinate, fixes their far joint."""
    queue = deque(joint for joint in drawing.at if joint in fixed)
    while queue:
        start = queue.popleft()
        onward = [(m, end) for m, end in drawing.truss.meeting[start] if m in directions]
        for member, end in onward:
            known = [*structure.problem.joints[end], structure.lengths[member]]
            if end not in fixed and end in drawing.at and any(map(_is_plain, known)):
                fixed.add(end)
                queue.append(end)
                yield member, start, end


def _in_line(drawing: Drawing, member: str, other: str) -> bool:
    start, end = drawing.bars[member]
    return all(abs(cross(unit(end - start), at - start)) < 1e-6 for at in drawing.bars[other])


def _typed_angles(structure: Structure, members: Collection[str]) -> dict[str, Direction]:
    directions = {name: structure.quantities[name].direction for name in members}
    return {
        name: direction
        for name, direction in directions.items()
        if direction and direction.degrees is not None and _is_round(direction.degrees)
    }


def _is_round(degrees: Exact) -> bool:
    fraction = settled(degrees).fraction
    if fraction is None:
        return is_symbolic(degrees) and _is_plain(degrees)
    return fraction.denominator <= _LARGEST_TYPED_DENOMINATOR


def _is_plain(value: Exact) -> bool:
    """Whether it could have been typed with no root or trigonometric function."""
    value = settled(value)
    if value.roots is not None:
        return value.fraction is not None
    return all(generator.function == "symbol" for generator in value.generators)
