"""Which unknowns a free body can give, and the sum that singles one out."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

from tutor.exact import ZERO, Vector, settled
from tutor.exact.vectors import cross, normal, subtract
from tutor.statics.directions import Direction, measure
from tutor.statics.elimination import eliminate
from tutor.statics.equations import Sum, axis_sums, collect, standard_sums
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure


def solvable(structure: Structure, body: FreeBody, unknowns: Collection[str]) -> tuple[str, ...]:
    """Those of `unknowns` that this free body alone determines."""
    if body.kind == "section" and body.dimension == 3 and len(unknowns) > body.equation_count:
        return ()  # in space a reader cannot see at a glance which lines meet
    forces = [force for force in body.forces if force.unknown in unknowns]
    echelon = eliminate(collect(forces, summed) for summed in standard_sums(structure, body))
    names = [name for name in body.unknowns if name in unknowns]
    if echelon.rank == len(names):
        return tuple(names)
    solution = echelon.solution()
    fixed = [name for name in names if name in solution and not solution[name].terms]
    if body.dimension == 3:  # only a screw may single it out, and nobody would write that
        fixed = [n for n in fixed if next(isolating_sums(structure, body, names, n), None)]
    return tuple(fixed)


def isolating_sums(
    structure: Structure, body: FreeBody, unknowns: Collection[str], target: str
) -> Iterator[Sum]:
    """Sums in which `target` is the only one of `unknowns`. Awkward ones come only if needed."""
    forces = [force for force in body.forces if force.unknown in unknowns]
    own = [force for force in forces if force.unknown == target]
    others = [force for force in forces if force.unknown != target]
    for candidates in (natural_sums(structure, body, forces), _other_sums(structure, body, others)):
        found = False
        for summed in candidates:
            if _leaves_out(others, summed) and not _leaves_out(own, summed):
                found = True
                yield summed
        if found:
            return


def natural_sums(structure: Structure, body: FreeBody, forces: Sequence[Force]) -> Iterator[Sum]:
    """Along the axes, and about the joints on the lines of `forces`."""
    if body.kind in ("joint", "end"):
        yield from standard_sums(structure, body)
        return
    yield from axis_sums(body.dimension)
    for joint in _joints_on(forces):
        yield from standard_sums(structure, body, joint)[body.dimension :]


def along(structure: Structure, vector: Vector) -> Direction:
    """A line's direction, in the sense that points up, or else to the right."""
    direction, _ = measure(vector, structure.problem.uses_angles)
    upward = vector[1] or next(c for c in vector if c)
    return direction.reversed() if upward.sign < 0 else direction


def _leaves_out(forces: Sequence[Force], summed: Sum) -> bool:
    by_unknown: dict[str | None, list[Force]] = {}
    for force in forces:
        by_unknown.setdefault(force.unknown, []).append(force)
    return not any(collect(group, summed).terms for group in by_unknown.values())


def _joints_on(forces: Sequence[Force]) -> list[str]:
    return list(dict.fromkeys(j for f in forces for j in (f.joint, f.far_joint) if j))


def _other_sums(structure: Structure, body: FreeBody, others: Sequence[Force]) -> Iterator[Sum]:
    if body.kind == "end":
        return
    lines = list(dict.fromkeys(f.direction.unit for f in others if f.direction))
    if body.dimension == 2:
        normals = [normal(line) for line in lines[:1]]
    else:
        axes = [summed.direction.unit for summed in axis_sums(3) if summed.direction]
        normals = [cross(a, b) for a in lines[:1] for b in lines[1:] + axes]
    yield from (Sum(along(structure, vector)) for vector in normals if any(vector))
    if body.kind == "joint":
        return
    if body.dimension == 2:
        yield from _meeting_point(structure, others)
        yield from (Sum(None, p, (j,)) for j, p in list(structure.problem.joints.items())[:1])
    else:
        yield from _skew_axes(structure, others, lines)


def _meeting_point(structure: Structure, forces: Sequence[Force]) -> Iterator[Sum]:
    """The point about which the unknowns among `forces` have no moment."""
    sums = [*axis_sums(2), Sum(None, (ZERO, ZERO))]
    rows = [collect(forces, summed).terms for summed in sums]
    names = dict.fromkeys(force.unknown for force in forces if force.unknown)
    wrenches = [tuple(row.get(name, ZERO) for row in rows) for name in names]
    for a, b in combinations(wrenches, 2):
        along_x, along_y, turn = weights = cross(a, b)
        if turn:
            point = (settled(-along_y / turn), settled(along_x / turn))
            named = [joint for joint, at in structure.problem.joints.items() if at == point]
            yield Sum(None, point, tuple(named[:1]))
        elif any(weights):
            yield Sum(along(structure, (along_x, along_y)))
        if any(weights):
            return


def _skew_axes(structure: Structure, forces: Sequence[Force], lines: list[Vector]) -> Iterator[Sum]:
    joints, names = structure.problem.joints, _joints_on(forces)

    def misses_none(point: Vector, vector: Vector) -> bool:
        """A cheap test first: measuring an axis takes a square root."""
        return any(vector) and _leaves_out(forces, Sum(Direction(vector), point))

    for a, b in combinations(names, 2):
        if misses_none(joints[a], vector := subtract(joints[b], joints[a])):
            yield Sum(measure(vector)[0], joints[a], (a, b))
    for name in names:
        for line in lines:
            if misses_none(joints[name], line):
                yield Sum(along(structure, line), joints[name], (name,))
