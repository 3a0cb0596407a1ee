"""How a mechanism moves: the virtual displacements in which no unknown force does work.

Weighting each equilibrium equation by a displacement (a force sum) or a rotation (a moment sum)
gives the work, so the motions are the weights under which every unknown cancels.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Literal, NamedTuple

from tutor.exact import ZERO, Exact, Vector
from tutor.exact.vectors import add, basis, dot, floats, scale
from tutor.statics.elimination import null_space
from tutor.statics.equations import Sum, collect, rigid_sums
from tutor.statics.freebody import whole
from tutor.statics.linear import Linear
from tutor.statics.pins import pin_holders, two_force_bodies
from tutor.statics.structure import Part, Structure
from tutor.statics.verdict import Motion

_MOST_SHOWN = 3

Field = list[tuple[Sum, Exact]]  # a rigid movement, as weights on sums
Point = tuple[float, ...]


class Balance(NamedTuple):
    part: Part
    point: Vector  # where the part is, and about which it takes moments
    sum: Sum
    linear: Linear


def motions(structure: Structure, balances: Sequence[Balance]) -> tuple[Motion, ...]:
    rigid = _rigid_fields(structure)
    as_weights = [
        Linear({str(i): w for i, b in enumerate(balances) if (w := _weight(field, b))})
        for field in rigid
    ]
    # Requiring no share of a rigid movement leaves the pure changes of shape.
    modes = _weights([balance.linear for balance in balances], as_weights)
    found = [(mode, field) for mode, field in zip(as_weights, rigid, strict=True) if mode.terms]
    found += [(mode, []) for mode in modes]
    works = [_work(mode, [balance.linear for balance in balances]) for mode, _ in found]
    order = sorted(range(len(found)), key=lambda i: not works[i])
    return tuple(_motion(structure, balances, *found[i], works[i]) for i in order[:_MOST_SHOWN])


def _weights(rows: Sequence[Linear], besides: Sequence[Linear] = ()) -> list[Linear]:
    columns: dict[str, dict[str, Exact]] = defaultdict(dict)
    for index, row in enumerate(rows):
        for name, coefficient in row.terms.items():
            columns[name][str(index)] = coefficient
    return null_space([*map(Linear, columns.values()), *besides], map(str, range(len(rows))))


def _work(mode: Linear, rows: Sequence[Linear]) -> Exact:
    return sum((w * rows[int(index)].constant for index, w in mode.terms.items()), ZERO)


def _rigid_fields(structure: Structure) -> list[Field]:
    body = whole(structure)
    sums = rigid_sums(structure, body)
    modes = _weights([collect(body.forces, summed) for summed in sums])
    return [[(sums[int(index)], w) for index, w in mode.terms.items()] for mode in modes]


def _movement(field: Field, point: Vector) -> Vector:
    dimension = len(point)
    total: Vector = (ZERO,) * dimension
    for summed, weight in field:
        if summed.point is not None:
            share = tuple(summed.moment(point, basis(i, dimension)) for i in range(dimension))
        else:
            assert summed.direction is not None
            share = summed.direction.unit
        total = add(total, scale(share, weight))
    return total


def _weight(field: Field, balance: Balance) -> Exact:
    """What a rigid movement of everything means for one part's equation."""
    if balance.sum.direction is None:
        return sum((weight for summed, weight in field if summed.point is not None), ZERO)
    return dot(_movement(field, balance.point), balance.sum.direction.unit)


def _motion(
    structure: Structure, balances: Sequence[Balance], mode: Linear, rigid: Field, work: Exact
) -> Motion:
    problem = structure.problem
    fields: dict[Part, Field] = defaultdict(list)
    for index, weight in mode.terms.items():
        balance = balances[int(index)]
        fields[balance.part].append((balance.sum, -weight if work.sign < 0 else weight))

    def moved(part: Part, joint: str) -> Point:
        return floats(_movement(fields[part], problem.joints[joint]))

    links = two_force_bodies(problem)
    joints = {joint: moved(part, joint) for joint, part in pin_holders(problem, links).items()}
    bodies = {}
    for body in problem.bodies:
        if body.name in links:
            bodies[body.name] = _carried(structure, body.joints, links[body.name], joints)
            joints = bodies[body.name] | joints
        else:
            bodies[body.name] = {j: moved(Part("body", body.name), j) for j in body.joints}
    every = [*joints.values(), *(move for points in bodies.values() for move in points.values())]
    largest = max(math.hypot(*move) for move in every) or 1.0

    def scaled(moves: dict[str, Point]) -> dict[str, Point]:
        return {joint: tuple(c / largest for c in move) for joint, move in moves.items()}

    kind, centre = _kind(structure, rigid)
    return Motion(
        scaled(joints), {n: scaled(b) for n, b in bodies.items()}, kind, centre, bool(work)
    )


def _kind(
    structure: Structure, rigid: Field
) -> tuple[Literal["slide", "turn", "distort"], Point | None]:
    turns = [weight for summed, weight in rigid if summed.point is not None]
    if not turns:
        return "slide" if rigid else "distort", None
    if structure.dimension == 3:
        return "turn", None
    x, y = _movement(rigid, (ZERO, ZERO))
    return "turn", floats((-y / turns[0], x / turns[0]))


def _carried(
    structure: Structure, points: Sequence[str], ends: tuple[str, str], moves: dict[str, Point]
) -> dict[str, Point]:
    """The movement of a link's other points, from that of its two pins."""
    at = {joint: complex(*floats(structure.problem.joints[joint])) for joint in points}
    a, b = ends
    turn = (complex(*moves[b]) - complex(*moves[a])) / (at[b] - at[a])
    carried = {joint: complex(*moves[a]) + turn * (at[joint] - at[a]) for joint in points}
    return {joint: (move.real, move.imag) for joint, move in carried.items()}
