"""A worked solution as data. It holds no prose."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from tutor.exact import Exact
from tutor.problem.errors import Fault
from tutor.problem.model import Method, Problem
from tutor.statics.elimination import Isolation
from tutor.statics.equations import Equation
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear
from tutor.statics.structure import Structure
from tutor.statics.verdict import Classification

__all__ = ["Analysis", "Isolation", "Reason", "Stage", "Step", "StepKind"]

StepKind = Literal[
    "reactions", "zero_force", "joint", "section", "body", "relation", "system", "check"
]

Reason = Literal[
    # Zero-force rules. `Step.in_line` holds the members that share the line or the plane.
    "two_members",  # two members not in line (in space also three, not in a plane), nothing else
    "collinear_pair",  # members in line and one more
    "along_load",  # the load lies along the other member or members
    "along_reaction",  # so does a roller's or link's reaction (and any load)
    "coplanar",  # in space: all but one force lie in a plane
    "lone_member",  # every other member at the joint is zero
    # Relations: each equation ties two members in line at a joint.
    "equal_pair",
    "crossing_pairs",  # an X joint: two equations
    # Free bodies.
    "few_unknowns",  # no more unknowns than equations
    "isolated",  # more unknowns than that, or dependent ones, yet some can be singled out
    # Systems.
    "pair",  # one stage: two equations of two free bodies in the same two unknowns
    "carried",  # stages in terms of `Step.carried`, closed by leftover equations
    # Checks.
    "spare_body",  # a free body that no step used
    "spare_equation",  # an unused equation of a free body that a step did use
]


@dataclass(frozen=True)
class Stage:
    """One equation for one unknown, or several solved together. In a check it solves nothing."""

    equations: tuple[Equation, ...]
    rows: tuple[Linear, ...]  # each equation with all that is known so far put in
    isolations: tuple[Isolation, ...]  # in order; back-substitute in reverse
    gives: Mapping[str, Linear]  # constants, except in terms of a step's carried unknowns
    avoids: tuple[str, ...] = ()  # unknowns on the free body that this choice of sum leaves out


@dataclass(frozen=True)
class Step:
    kind: StepKind
    reason: Reason
    stages: tuple[Stage, ...]
    solves: tuple[str, ...]
    unknowns: tuple[str, ...]  # on its free bodies and not known when it starts
    joints: tuple[str, ...]  # inside its free bodies
    in_line: tuple[str, ...] = ()
    carried: tuple[str, ...] = ()
    round: int = 0  # of the inspection for zero-force members, from 1
    dictated: bool = False  # by the teacher's plan
    other_method: bool = False  # the method asked for could not go on here
    revisit: bool = False  # an earlier step used the same free body

    @property
    def equations(self) -> tuple[Equation, ...]:
        return tuple(equation for stage in self.stages for equation in stage.equations)

    @property
    def cut(self) -> tuple[str, ...]:
        """The members that a section passes through: BD, CD, CE."""
        cut = self.body.cut if self.kind == "section" else ()
        return tuple(name.removeprefix("F_") for name in cut)

    @property
    def bodies(self) -> tuple[FreeBody, ...]:
        return tuple(dict.fromkeys(equation.body for equation in self.equations))

    @property
    def body(self) -> FreeBody:
        """Only a system has more than one."""
        return self.stages[0].equations[0].body


@dataclass(frozen=True)
class Analysis:
    """Everything that is found out about one problem."""

    structure: Structure
    classification: Classification
    method: Method  # as asked for
    asked: tuple[str, ...]  # names of quantities
    asks_all: bool  # there was no `find`
    steps: tuple[Step, ...]
    values: Mapping[str, Exact]  # all that steps solve, and what is derived from that
    undetermined: tuple[str, ...]  # asked for, but left open by statics
    warnings: tuple[Fault, ...]

    @property
    def problem(self) -> Problem:
        return self.structure.problem
