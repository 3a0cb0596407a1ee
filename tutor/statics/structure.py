"""A problem taken apart: the parts that must each be in equilibrium, and every force on them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from tutor.exact import ONE, Exact, Vector
from tutor.problem.model import Cable, DistributedLoad, Problem
from tutor.statics.directions import Direction
from tutor.statics.linear import Linear


class Part(NamedTuple):
    """A pin (with its pulley, if any), a rigid body, or a cable's free end.

    A pin that touches one body only, or that joins two bodies and carries nothing else, is not a
    part of its own: what acts on it acts on the body.
    """

    kind: Literal["joint", "body", "end"]
    name: str  # an end is named `T:start` or `T:end`, after its cable


@dataclass(frozen=True)
class Quantity:
    """Something with a name in the results.

    member     F_AB; tension positive. A two-force body has `body` set and is named F_<body>.
    reaction   A_x, with `axis`; or R_A (R1_A, R2_A) along `direction`
    moment     M_A, counterclockwise positive
    pin        C_x@BCD, with `axis`; or N_C@BCD along an inclined slot's `direction`
    tension    a cable's
    sought     a load's size from `unknowns`
    """

    name: str
    kind: Literal["member", "reaction", "moment", "pin", "tension", "sought"]
    joints: tuple[str, ...] = ()  # a member's ends, or where it acts
    axis: int | None = None
    direction: Direction | None = None  # its positive sense; a member's runs from start to end
    body: str | None = None
    is_couple: bool = False  # measured in force × length
    index: int | None = None  # 1, 2 when one joint has several links


@dataclass(frozen=True, eq=False)
class Force:
    """One arrow on one part: `size` along `direction`, or `size` × `unknown` along it.

    `size` is positive as drawn, and 1 for an unknown unless a load is a multiple of a sought one.
    A couple has no direction, and `turn` is 1 when it is counterclockwise.
    """

    part: Part
    role: Literal["member", "reaction", "pin", "cable", "load", "weight", "resultant"]
    point: Vector
    direction: Direction | None
    unknown: str | None = None
    size: Exact = ONE
    joint: str | None = None  # where it acts; a cable on a pulley names the pulley's joint
    source: Part | None = None  # the part that bears the opposite force; None when external
    far_joint: str | None = None  # a member's other end
    turn: int = 0
    mass: Exact | None = None  # in kg, when the load is its weight
    leaves: str | None = None  # for a force along a cable, the pulley or joint that it runs from

    @property
    def unit(self) -> Vector:
        """Its direction; a couple has none."""
        assert self.direction is not None
        return self.direction.unit


def passes_one_pull(forces: Iterable[Force]) -> bool:
    """Whether a pin with these forces only hands the pull of one link or cable to its support."""
    return [force.role for force in forces if force.role != "reaction"] in (["member"], ["cable"])


@dataclass(frozen=True)
class Resultant:
    """The force that stands for a distributed load, or for one part of a trapezoid."""

    load: DistributedLoad
    shape: Literal["rectangle", "triangle"]
    intensity: Exact  # the shape's height, positive along `force.direction`
    span: Exact  # the length that the intensity is measured over
    share: Exact  # where it acts, as a share of the way from the load's start
    force: Force
    is_self_weight: bool = False


@dataclass(frozen=True)
class CableRun:
    """A cable's straight stretches from start to end; it wraps a pulley between each two."""

    cable: Cable
    stretches: tuple[tuple[Vector, Vector], ...]
    turns: tuple[int, ...]  # round each pulley; 1 is counterclockwise


@dataclass(frozen=True, eq=False)
class Structure:
    problem: Problem
    forces: Mapping[Part, tuple[Force, ...]]  # every part, in the order of the file
    quantities: Mapping[str, Quantity]  # the unknowns and the derived quantities
    unknowns: tuple[str, ...]  # those that appear in equations
    derived: Mapping[str, Linear]  # the rest, in terms of them: C_x@ACF = −C_x@BCD
    lengths: Mapping[str, Exact]  # of each member and two-force body, by the name of its force
    resultants: tuple[Resultant, ...] = ()
    cable_runs: tuple[CableRun, ...] = ()
    assumed_positive: tuple[Exact, ...] = ()  # such as L − a: the symbols are taken as drawn

    @property
    def dimension(self) -> int:
        return self.problem.dimension

    def unknowns_behind(self, names: Iterable[str]) -> list[str]:
        """The unknowns among `names`, and those that the derived ones are made of."""
        derived = self.derived
        return list(
            dict.fromkeys(u for n in names for u in (derived[n].terms if n in derived else [n]))
        )
