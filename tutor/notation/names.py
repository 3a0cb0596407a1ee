"""The names of joints, members and forces, chosen so that no two can be confused."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable, Iterator

from tutor.exact import Vector
from tutor.exact.vectors import dot, parallel
from tutor.notation.letters import label_math, symbol_math
from tutor.notation.tree import Fenced, Math, Num, Sign, Sub, Var, Word, row
from tutor.options import MemberNotation
from tutor.planning.steps import Step
from tutor.statics.equations import Equation, Sum
from tutor.statics.structure import Part, Quantity, Structure

AXES = "xyz"
# F_x or M_y for a force at one of these joints would read as a sum of forces or a moment.
_RESERVED = frozenset("FMRT")
_RUNS_TOGETHER = re.compile(r"[^\W\d_]\d*['′]*")


class Names:
    def __init__(self, structure: Structure, style: MemberNotation, steps: Iterable[Step]) -> None:
        self.structure = structure
        self._style = style
        self._dashed = not all(map(_RUNS_TOGETHER.fullmatch, structure.problem.joints))
        self._supported = {support.joint for support in structure.problem.supports}
        self._spare_letters = self._unused_letters()
        self._centres: dict[Vector, Math] = {}
        for step in steps:
            for equation in step.equations:
                if equation.sum.point is not None:
                    self.point(equation.sum)

    def joint(self, name: str) -> Math:
        return label_math(name)

    def line(self, *joints: str) -> Math:
        """AB, L0U1, or 1–2 where names would not read well run together."""
        if not self._dashed:
            return Var("".join(joints))
        return row(*[part for j in joints for part in (Word("–"), label_math(j))][1:])

    def member(self, quantity_name: str) -> Math:
        quantity = self.structure.quantities[quantity_name]
        return label_math(quantity.body) if quantity.body else self.line(*quantity.joints)

    def point(self, summed: Sum) -> Math:
        """A moment centre, or an axis through two joints. Other points get spare letters."""
        if summed.joints:
            return self.line(*summed.joints) if summed.joints[1:] else self.joint(summed.joints[0])
        assert summed.point is not None
        if summed.point not in self._centres:
            self._centres[summed.point] = next(self._spare_letters)
        return self._centres[summed.point]

    def axis(self, equation: Equation) -> Math:
        """The direction of a force sum: x, or ⊥AB or ∥AB after a member, or else n."""
        along = equation.sum.direction
        assert along is not None
        if along.axis is not None:
            return Var(AXES[along.axis])
        members = [
            (force.unknown, force.direction.unit)
            for force in equation.body.forces
            if force.role == "member" and force.unknown and force.direction
        ]
        across = [("⊥", n) for n, unit in members if len(unit) == 2 and not dot(unit, along.unit)]
        beside = [("∥", name) for name, unit in members if parallel(unit, along.unit)]
        if not across and not beside:
            return Var("n")
        symbol, name = max(across, beside, key=len)[0]
        return row(Sign(symbol), self.member(name))

    def name(self, quantity_name: str) -> Math:
        quantity = self.structure.quantities[quantity_name]
        match quantity.kind:
            case "member":
                member = self.member(quantity_name)
                if self._style == "AB" and not self._dashed:
                    return member
                return Sub(Var("T" if self._style == "T_AB" else "F"), member)
            case "moment":
                return Sub(Var("M"), self.joint(quantity.joints[0]))
            case "reaction":
                return self._at_joint(quantity, "R")
            case "pin":
                force = self._at_joint(quantity, "N")
                if quantity.body and self.pin_needs_body(quantity.joints[0]):
                    return Sub(Fenced(force), label_math(quantity.body))
                return force
            case _:
                return symbol_math(quantity_name)

    def pin_needs_body(self, joint: str) -> bool:
        """Whether the forces at a pin are more than one equal and opposite pair."""
        return Part("joint", joint) in self.structure.forces or joint in self._supported

    def _at_joint(self, quantity: Quantity, letter: str) -> Math:
        name = quantity.joints[0]
        joint = self.joint(name)
        is_letter = len(name) == 1 and name.isalpha()
        if quantity.axis is None:
            if quantity.index is None:
                return Sub(Var(letter), joint)
            comma = [] if is_letter else [Sign(",")]
            return Sub(Var(letter), row(joint, *comma, Num(str(quantity.index))))
        axis = Var(AXES[quantity.axis])
        if is_letter and name not in _RESERVED:
            return Sub(joint, axis)
        comma = [Sign(",")] if len(name) > 1 and name[-1].isalpha() else []
        return Sub(Var("R"), row(joint, *comma, axis))

    def _unused_letters(self) -> Iterator[Math]:
        problem = self.structure.problem
        taken = {*problem.joints, *problem.symbols, *problem.unknowns, *problem.parameters}
        taken.update(body.name for body in problem.bodies)
        yield from (Var(letter) for letter in "OQSXYZ" if letter not in taken)
        for index in itertools.count(1):
            if f"O{index}" not in taken:
                yield Sub(Var("O"), Num(str(index)))
