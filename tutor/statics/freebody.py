"""Some parts of a structure, with every force that crosses their boundary."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from tutor.statics.structure import Force, Part, Structure


@dataclass(frozen=True, eq=False)
class FreeBody:
    """`body` is one rigid body of a frame, or several parts of a frame kept together."""

    kind: Literal["whole", "joint", "section", "body", "end"]
    parts: tuple[Part, ...]
    forces: tuple[Force, ...]
    unknowns: tuple[str, ...]  # every named quantity that acts on it, solved yet or not
    dimension: int

    @property
    def cut(self) -> tuple[str, ...]:
        """The forces of the members that its boundary passes through."""
        return tuple(f.unknown for f in self.forces if f.role == "member" and f.unknown)

    @property
    def equation_count(self) -> int:
        if self.kind == "end":
            return 1
        return self.dimension if self.kind == "joint" else 3 * (self.dimension - 1)


def free_body(structure: Structure, parts: Iterable[Part]) -> FreeBody:
    inside = dict.fromkeys(parts)
    forces = tuple([f for part in inside for f in structure.forces[part] if f.source not in inside])
    unknowns = tuple(dict.fromkeys([f.unknown for f in forces if f.unknown]))
    kind: Literal["whole", "joint", "section", "body", "end"]
    if len(inside) == len(structure.forces):
        kind = "whole"
    elif len(inside) == 1:
        kind = next(iter(inside)).kind
    else:
        kind = "section" if all(part.kind == "joint" for part in inside) else "body"
    return FreeBody(kind, tuple(inside), forces, unknowns, structure.dimension)


def whole(structure: Structure) -> FreeBody:
    return free_body(structure, structure.forces)


def joints_of(structure: Structure, body: FreeBody) -> tuple[str, ...]:
    """The named points inside a free body, in the order of the file."""
    if body.kind == "joint":
        return (body.parts[0].name,)
    problem, parts = structure.problem, set(body.parts)
    inside = {part.name for part in parts if part.kind == "joint"}
    inside.update(j for b in problem.bodies if Part("body", b.name) in parts for j in b.path)
    return tuple(j for j in problem.joints if j in inside or body.kind == "whole")
