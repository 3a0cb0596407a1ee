"""What a step's equations need from a sketch: slopes, turned axes and angles to them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from tutor.exact import Exact
from tutor.exact.vectors import parallel
from tutor.figures.arrows import Shaft
from tutor.figures.geometry import Point, dot
from tutor.figures.marks import AXIS_LENGTH, axes, named_axis
from tutor.figures.sketch import Sketch
from tutor.figures.slopes import angle_mark, slope_mark
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.planning.steps import Step
from tutor.statics.directions import Direction
from tutor.statics.equations import Equation
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force

_SLOPED_AXIS = 46.0


@dataclass(frozen=True)
class Needs:
    forces: Sequence[Force]
    equations: Sequence[Equation]
    by_inspection: bool  # the argument uses no numbers

    @property
    def turned(self) -> list[tuple[Equation, Direction]]:
        """The sums along inclined axes, each axis once."""
        found = {e.sum.direction: e for e in self.equations if e.sum.name == "F"}
        return [(equation, axis) for axis, equation in found.items() if axis]

    def angle_to_axis(self, force: Force) -> tuple[Direction, Exact] | None:
        """The turned axis that an inclined force is resolved along by an angle, and that angle."""
        if self.by_inspection or force.direction is None or force.direction.axis is not None:
            return None
        for equation, axis in self.turned:
            for term in equation.terms:
                if term.force is force and term.ratio and term.ratio.degrees is not None:
                    return axis, term.ratio.degrees
        return None

    def mark_angle(
        self,
        sketch: Sketch,
        vertex: Point,
        shaft: Shaft,
        force: Force,
        key: str,
        notation: Notation,
    ) -> None:
        """Show the angle between a force and a turned axis, if a sum uses it."""
        if found := self.angle_to_axis(force):
            axis = flat(found[0].unit)
            side = axis if dot(axis, shaft.far - vertex) > 0 else -axis
            angle_mark(sketch, vertex, shaft[:2], side, notation.angle(found[1], extra=1), key)

    def own_slope(self, force: Force) -> bool:
        """Whether to mark the force's slope from the horizontal."""
        if self.by_inspection or force.direction is None or force.direction.axis is not None:
            return False
        if self._is_shown_already(force, force.direction):
            return False
        square = (t for e in self.equations if e.sum.name != "F" for t in e.terms)
        return not self.angle_to_axis(force) or any(term.force is force for term in square)

    def _is_shown_already(self, force: Force, direction: Direction) -> bool:
        """Whether no sum resolves it, and an earlier force is in line with it."""
        terms = [term for equation in self.equations for term in equation.terms]
        if any(term.force is force and term.ratio for term in terms):
            return False
        earlier = takewhile(lambda other: other is not force, self.forces)
        return any(_marked_alike(other.direction, direction) for other in earlier)

    def axis_slope(self, equation: Equation, drawn: Sequence[Force]) -> bool:
        """Whether a turned axis needs a slope mark: a level or upright force is resolved along it,
        and no force in line with it shows that slope already.
        """
        axis = equation.sum.direction
        directions = [t.force.direction for t in equation.terms if t.force in drawn]
        if self.by_inspection or axis is None:
            return False
        in_line = any(_marked_alike(d, axis) for d in directions)
        return not in_line and any(d and d.axis is not None for d in directions)

    def inset(self, notation: Notation) -> Sketch:
        """Small axes, with the turned ones and any slope of theirs that no force shows."""
        sketch = axes()
        for index, (equation, axis) in enumerate(self.turned):
            way, key = flat(axis.unit), f"axis {index}"
            sloped = self.axis_slope(equation, self.forces)
            tip = (_SLOPED_AXIS if sloped else AXIS_LENGTH) * way
            named_axis(sketch, tip, notation.axis(equation), key)
            if sloped:
                slope_mark(sketch, (14 * way, tip - 6 * way), axis, notation, key, 0j, 0.5)
        return sketch


def _marked_alike(first: Direction | None, second: Direction) -> bool:
    """In line, and both given by an angle or both by a slope triangle."""
    if first is None or (first.degrees is None) != (second.degrees is None):
        return False
    return parallel(first.unit, second.unit)


def needs_of(step: Step, body: FreeBody) -> Needs:
    equations = [equation for equation in step.equations if equation.body is body]
    return Needs(body.forces, equations, step.kind in ("zero_force", "relation"))
