"""What the rank of the equilibrium equations says about a structure, and why."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from tutor.exact import Vector


@dataclass(frozen=True)
class Motion:
    """One way a mechanism can start to move, scaled so that the largest movement is 1."""

    joints: Mapping[str, tuple[float, ...]]  # every joint's movement
    bodies: Mapping[
        str, Mapping[str, tuple[float, ...]]
    ]  # of each body's points; differs in a slot
    kind: Literal["slide", "turn", "distort"]  # the first two move the structure as a whole
    centre: tuple[float, ...] | None = None  # of a turn in the plane
    driven: bool = False  # the loads do work on it, so they set it moving


@dataclass(frozen=True)
class Supports:
    """The supports alone, as if the structure were one rigid body."""

    count: int
    rank: int  # of the 3 (in space 6) rigid-body motions, how many they stop
    # Why there are too few: `axis` means that every reaction meets or parallels one axis in space.
    flaw: Literal["none", "too few", "parallel", "concurrent", "axis"] | None = None
    point: Vector | None = None  # where concurrent reactions meet


@dataclass(frozen=True)
class Classification:
    """`equations` and `unknowns` count the parts and unknowns of the `Structure`.

    For a truss they are 2n (or 3n) and m + r.
    """

    equations: int
    unknowns: int
    rank: int
    equilibrium: bool  # these loads can be carried
    supports: Supports
    internal_mechanisms: int  # without supports, beyond moving as a rigid body
    internal_redundants: int
    fixed: frozenset[str]  # the quantities, derived ones too, that statics determines
    redundant: tuple[str, ...] = ()  # one choice of unknowns whose removal leaves it determinate
    self_stressed: tuple[str, ...] = ()  # all the unknowns that take part in a redundancy
    motions: tuple[Motion, ...] = ()  # the first few, driven ones first

    @property
    def mechanisms(self) -> int:
        return self.equations - self.rank

    @property
    def redundants(self) -> int:
        return self.unknowns - self.rank

    @property
    def constraint(self) -> Literal["complete", "partial", "improper"]:
        if not self.mechanisms:
            return "complete"
        return "partial" if self.mechanisms > self.redundants else "improper"
