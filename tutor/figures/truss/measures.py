"""The lengths and angles that fix a truss's shape."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise

from tutor.exact import Exact, Vector, is_symbolic, settled
from tutor.figures.dimensions import Station
from tutor.figures.geometry import unit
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
    while step := _next_member(drawing, structure, directions, fixed):
        member, start, end = step
        fixed.add(end)
        a, b = drawing.at[start], drawing.at[end]
        slope_mark(sketch, (a + 8 * unit(b - a), b), directions[member], notation, member, a, 4.4)
        awkward = [axis for axis in (0, 1) if not _is_plain(joints[end][axis])]
        if len(awkward) == 2:
            length = notation.length(structure.lengths[member], given=True)
            place = beside(a, b, 4.5, (0.55, 0.65, 0.45, 0.75), turned=True)
            sketch.label(length, place, "guide", names=("bar", member), turn=Turn.LAST)
        for axis in awkward:
            spared[axis].add(end)
    return spared


def _next_member(
    drawing: Drawing, structure: Structure, directions: Mapping[str, Direction], fixed: set[str]
) -> tuple[str, str, str] | None:
    """A member whose angle, with its length or one coordinate, fixes one more joint."""
    for member in directions:
        ends = drawing.truss.members[member]
        for start, end in (ends, ends[::-1]):
            if start in fixed and end not in fixed and end in drawing.at:
                known = [*structure.problem.joints[end], structure.lengths[member]]
                if any(map(_is_plain, known)):
                    return member, start, end
    return None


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
