"""Equilibrium equations of a free body, term by term as a person writes them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from tutor.exact import ZERO, Exact, Vector, acos, is_symbolic, settled
from tutor.exact.vectors import basis, cross, dot, subtract
from tutor.statics.directions import Direction, Ratio, along_axis
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear, add_term
from tutor.statics.structure import Force, Structure

SumName = Literal["Fx", "Fy", "Fz", "F", "M"]
_AXIS_SUMS: tuple[SumName, ...] = ("Fx", "Fy", "Fz")


@dataclass(frozen=True)
class Sum:
    """What is summed: forces along `direction`, or moments about `point`.

    In space a moment is about the axis through `point` along `direction`. `joints` names the
    point, or two points on the axis; it is empty for a point that is not a joint.
    """

    direction: Direction | None = None
    point: Vector | None = None
    joints: tuple[str, ...] = ()

    @property
    def name(self) -> SumName:
        if self.point is not None or self.direction is None:
            return "M"
        axis = self.direction.axis
        return "F" if axis is None else _AXIS_SUMS[axis]

    def effect(self, force: Force) -> Exact:
        """What the force adds to this sum for each unit of its size."""
        if force.direction is None:
            return ZERO + force.turn if self.point is not None else ZERO
        if self.point is None:
            assert self.direction is not None
            return dot(force.direction.unit, self.direction.unit)
        return self.moment(force.point, force.direction.unit)

    def moment(self, at: Vector, vector: Vector) -> Exact:
        assert self.point is not None
        moment = cross(subtract(at, self.point), vector)
        return moment[0] if self.direction is None else dot(moment, self.direction.unit)


@dataclass(frozen=True)
class Term:
    """sign × arm × ratio × the force's size (× its unknown).

    An inclined force gives a moment equation one term for each `component` that has an arm. It
    is resolved at `point`, which for a member may be its far end if that makes one vanish.
    """

    force: Force
    sign: int
    ratio: Ratio | None = None
    arm: Exact | None = None
    component: int | None = None
    point: Vector | None = None

    @property
    def coefficient(self) -> Exact:
        value = self.force.size
        if self.ratio is not None:
            value *= self.ratio.value
        if self.arm is not None:
            value *= self.arm
        return value if self.sign > 0 else -value


@dataclass(frozen=True, eq=False)
class Equation:
    body: FreeBody
    sum: Sum
    terms: tuple[Term, ...]
    linear: Linear  # the terms collected; it equals zero


def axis_sums(dimension: int) -> tuple[Sum, ...]:
    return _PLANE_SUMS if dimension == 2 else _SPACE_SUMS


def standard_sums(structure: Structure, body: FreeBody, about: str | None = None) -> list[Sum]:
    """A complete set of independent sums, with moments about joint `about` or the first force."""
    if body.kind == "end":
        return [Sum(next(f.direction for f in body.forces if f.role == "cable"))]
    if len(body.parts) == 1 and body.parts[0].kind == "joint":
        return list(axis_sums(body.dimension))
    return rigid_sums(structure, body, about)


def rigid_sums(structure: Structure, body: FreeBody, about: str | None = None) -> list[Sum]:
    """The force and moment sums of a rigid body: three in the plane, six in space."""
    joints, sums = structure.problem.joints, axis_sums(body.dimension)
    about = about or next((f.joint for f in body.forces if f.joint), next(iter(joints)))
    axes = [None] if body.dimension == 2 else [summed.direction for summed in sums]
    return [*sums, *(Sum(axis, joints[about], (about,)) for axis in axes)]


def collect(forces: Iterable[Force], summed: Sum) -> Linear:
    """The equation without its separate terms, for when nobody will read it."""
    return _collected((force, force.size * summed.effect(force)) for force in forces)


def write(structure: Structure, body: FreeBody, summed: Sum) -> Equation:
    if summed.point is None:
        assert summed.direction is not None
        terms = _force_terms(body, summed.direction)
    else:
        shifted = _shifted_to_centres(structure, body, summed)
        terms = [
            term
            for force in body.forces
            for term in (
                shifted[force] if force in shifted else _moment_terms(structure, force, summed)
            )
        ]
    terms.sort(key=_place_in_sum)
    return Equation(body, summed, tuple(terms), _collected((t.force, t.coefficient) for t in terms))


def _place_in_sum(term: Term) -> tuple[bool, float]:
    """Named forces first, then the loads from left to right."""
    return (False, 0.0) if term.force.unknown else (True, float(term.force.point[0]))


def _collected(shares: Iterable[tuple[Force, Exact]]) -> Linear:
    terms: dict[str, Exact] = {}
    constant = ZERO
    for force, share in shares:
        if force.unknown:
            add_term(terms, force.unknown, share)
        else:
            constant += share
    return Linear(terms, constant)


def _force_terms(body: FreeBody, along: Direction) -> list[Term]:
    axis, terms = along.axis, []
    for force in body.forces:
        direction = force.direction
        if direction is None:
            continue
        if axis is not None:
            if share := direction.unit[axis]:
                sign = share.sign * along.unit[axis].sign
                terms.append(Term(force, sign, direction.ratio(axis), component=axis))
        elif share := settled(dot(direction.unit, along.unit)):
            terms.append(Term(force, share.sign, _turned_ratio(abs(share), direction, along)))
    return terms


def _turned_ratio(share: Exact, direction: Direction, along: Direction) -> Ratio | None:
    if share == 1:
        return None
    if direction.axis is not None:
        return along.ratio(direction.axis)
    if (direction.degrees or along.degrees) and not is_symbolic(share):
        return Ratio(share, function="cos", degrees=acos(share))
    return Ratio(share)


def _moment_terms(structure: Structure, force: Force, summed: Sum) -> list[Term]:
    direction, effect = force.direction, summed.effect(force)
    if not effect:
        return []
    if direction is None:
        return [Term(force, force.turn)]
    if summed.direction is not None and summed.direction.axis is None:
        return [Term(force, effect.sign, arm=settled(abs(effect)), point=force.point)]
    points = [force.point]
    if force.far_joint and direction.axis is None:
        points.append(structure.problem.joints[force.far_joint])
    return min((_components(force, direction, point, summed) for point in points), key=len)


def _shifted_to_centres(
    structure: Structure, body: FreeBody, summed: Sum
) -> dict[Force, list[Term]]:
    """A slanting cable's pull is resolved at its pulley's centre, with a couple radius × pull.

    Nobody dimensions a tangent point. When both strands act, their couples cancel.
    """
    strands: dict[tuple[str, str | None], list[Force]] = {}
    for force in body.forces:
        if force.leaves:
            strands.setdefault((force.leaves, force.unknown), []).append(force)
    shifted = {}
    for (joint, _), forces in strands.items():
        if any(force.direction and force.direction.axis is None for force in forces):
            centre = structure.problem.joints[joint]
            couples = {force: settled(Sum(None, centre).effect(force)) for force in forces}
            cancel = not sum((force.size * couple for force, couple in couples.items()), ZERO)
            for force, couple in couples.items():
                assert force.direction is not None
                shifted[force] = _components(force, force.direction, centre, summed)
                if couple and not cancel:
                    shifted[force].append(Term(force, couple.sign, arm=abs(couple)))
    return shifted


def _components(force: Force, direction: Direction, point: Vector, summed: Sum) -> list[Term]:
    terms = []
    for axis, share in enumerate(direction.unit):
        if share and (arm := settled(summed.moment(point, basis(axis, len(point))))):
            sign = share.sign * arm.sign
            terms.append(Term(force, sign, direction.ratio(axis), abs(arm), axis, point))
    return terms


_PLANE_SUMS = tuple(Sum(along_axis(axis, 2)) for axis in range(2))
_SPACE_SUMS = tuple(Sum(along_axis(axis, 3)) for axis in range(3))
