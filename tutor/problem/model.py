"""A problem as the user stated it, checked, with every number exact and in the problem's units."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tutor.exact import ONE, ZERO, Exact, Vector
from tutor.problem.errors import Fault, Place

Method = Literal["auto", "joints", "sections"]


@dataclass(frozen=True)
class Units:
    """Canonical spellings; empty when unitless."""

    length: str = ""
    force: str = ""


@dataclass(frozen=True)
class Heading:
    """A direction as typed: a vector of any length, and the angle when that is what was given."""

    vector: Vector
    degrees: Exact | None = None


@dataclass(frozen=True)
class Member:
    """A two-force member, its ends in the order typed."""

    start: str
    end: str

    @property
    def name(self) -> str:
        return self.start + self.end


@dataclass(frozen=True)
class Body:
    name: str
    path: tuple[str, ...]  # drawn through these joints in order; a repeat starts a branch

    @property
    def joints(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.path))


@dataclass(frozen=True)
class Slot:
    joint: str
    body: str
    heading: Heading  # of the pin's force on the body


@dataclass(frozen=True)
class Support:
    joint: str
    kind: Literal["pin", "ball", "fixed", "roller", "link", "cable"]
    heading: Heading | None = None  # of the reaction; None for pin, ball and fixed


@dataclass(frozen=True)
class Size:
    """`value`, or `value` times the sought quantity `unknown`."""

    value: Exact = ONE
    unknown: str | None = None
    mass: Exact | None = None  # in kg, when `value` is its weight


@dataclass(frozen=True)
class PointLoad:
    """`force: [3, -4]` is one load for each component that is not zero."""

    joint: str
    size: Size
    heading: Heading
    body: str | None = None  # None: it acts on the pin


@dataclass(frozen=True)
class Couple:
    body: str
    size: Size  # counterclockwise positive
    joint: str | None = None  # where to draw it


@dataclass(frozen=True)
class DistributedLoad:
    body: str
    start: str
    end: str
    intensities: tuple[Exact, Exact]  # at the start and at the end
    heading: Heading
    per: Literal["length", "horizontal"] = "length"


@dataclass(frozen=True)
class Pulley:
    """A frictionless wheel that turns on the pin at `joint`."""

    joint: str
    radius: Exact


@dataclass(frozen=True)
class FreeEnd:
    """The end of a cable that is pulled along `heading`, by a hanging weight or a hand."""

    size: Size
    heading: Heading


@dataclass(frozen=True)
class Wrap:
    pulley: str
    turn: Literal[1, -1] | None = None  # 1: counterclockwise, going from start to end


@dataclass(frozen=True)
class Cable:
    name: str  # of its tension in the results: T, or T_1, T_2
    start: str | FreeEnd  # a joint it is tied to
    over: tuple[Wrap, ...]
    end: str | FreeEnd
    place: Place = field(default_factory=Place)


@dataclass(frozen=True)
class Request:
    """One entry of `find`, as typed. The planner knows which names exist."""

    text: str
    place: Place = field(default_factory=Place)


@dataclass(frozen=True)
class PlanEntry:
    kind: Literal["reactions", "zero_force", "joint", "section", "body"]
    names: tuple[str, ...] = ()  # the joint, the cut members (`Member.name`), or the bodies
    place: Place = field(default_factory=Place)


@dataclass(frozen=True)
class Problem:
    joints: Mapping[str, Vector]
    members: tuple[Member, ...] = ()
    bodies: tuple[Body, ...] = ()
    slots: tuple[Slot, ...] = ()
    supports: tuple[Support, ...] = ()
    loads: tuple[PointLoad, ...] = ()
    couples: tuple[Couple, ...] = ()
    distributed: tuple[DistributedLoad, ...] = ()
    pulleys: tuple[Pulley, ...] = ()
    cables: tuple[Cable, ...] = ()
    self_weight: Exact = ZERO
    gravity: Exact | None = None  # in m/s², when a mass was given
    units: Units = Units()
    title: str = ""
    statement: str = ""
    parameters: Mapping[str, Exact] = field(default_factory=dict)
    symbols: tuple[str, ...] = ()
    unknowns: tuple[str, ...] = ()
    find: tuple[Request, ...] = ()
    method: Method = "auto"
    plan: tuple[PlanEntry, ...] = ()
    uses_angles: bool = False  # some joint was placed by an angle
    warnings: tuple[Fault, ...] = ()
    source: str = ""  # the file's name, for messages

    @property
    def dimension(self) -> int:
        return len(next(iter(self.joints.values())))

    def tension_names(self, joint: str) -> tuple[str, ...]:
        """What people call the reaction at a joint that only a cable holds: T_D, or just T."""
        cables = [support.joint for support in self.supports if support.kind == "cable"]
        if joint not in cables or sum(support.joint == joint for support in self.supports) > 1:
            return ()
        return (f"T_{joint}", f"T{joint}", *["T"] * (len(cables) == 1))

    @property
    def kind(self) -> Literal["truss", "space truss", "frame", "machine"]:
        if self.unknowns:
            return "machine"
        if self.bodies or self.cables:
            return "frame" if self.supports else "machine"
        return "truss" if self.dimension == 2 else "space truss"
