"""Moment centres on a truss's free body, with their lines of action and their arms."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from tutor.exact import Vector
from tutor.figures.centres import broken_line, farther, named_centre, within_reach
from tutor.figures.dimensions import Station, dimension_chains, in_rows
from tutor.figures.geometry import RIGHT, UP, Point, bounds_of, unit
from tutor.figures.marks import line_of_action
from tutor.figures.names import name_joints
from tutor.figures.parts import pin
from tutor.figures.sketch import Sketch
from tutor.figures.truss.drawing import Drawing, Truss
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.tree import Math
from tutor.statics.equations import Equation, Sum
from tutor.statics.freebody import FreeBody


@dataclass(frozen=True)
class Moments:
    equations: Sequence[Equation]
    centres: Mapping[Vector, Point]  # where each is drawn, in the problem's units
    corners: tuple[Point, Point]  # of the free body and the members that it cuts

    @property
    def sums(self) -> dict[Vector, Sum]:
        return {e.sum.point: e.sum for e in self.equations if e.sum.point}

    @property
    def far_ends(self) -> list[str]:
        """Joints beyond the cut to which a force is slid before it is resolved."""
        terms = [term for equation in self.equations for term in equation.terms]
        slid = [t.force for t in terms if t.point != t.force.point and t.point not in self.centres]
        return list(dict.fromkeys(force.far_joint for force in slid if force.far_joint))

    def draw(self, sketch: Sketch, drawing: Drawing, notation: Notation) -> None:
        for point, summed in self.sums.items():
            named_centre(sketch, drawing.place(self.centres[point]), summed, notation)
        for joint in self.far_ends:
            pin(sketch, drawing.place(drawing.truss.points[joint]), joint, "guide")
            name_joints(sketch, [joint], notation, {}, "guide")

    def draw_lines(self, sketch: Sketch, drawing: Drawing) -> None:
        """Dashes from a force to a centre that it passes through, or to where it is resolved."""
        extent = bounds_of(map(drawing.place, self.corners))
        for start, end, drawn in dict.fromkeys(self._lines()):
            first, last, way = drawing.place(start), drawing.place(drawn), unit(end - start)
            if drawn != end:
                broken_line(sketch, first, way, last, extent)
            elif drawing.shows(start) and abs(last - first) > 8:
                line_of_action(sketch, first, last - 5 * way)

    def dimension(self, sketch: Sketch, drawing: Drawing, notation: Notation) -> None:
        across, up = (
            in_rows([self._arms(drawing, equation, axis) for equation in self.equations], along)
            for axis, along in enumerate((RIGHT, UP))
        )
        for level, upright in zip_longest(across, up, fillvalue=()):
            dimension_chains(sketch, level, upright, notation)

    def notes(self, notation: Notation) -> list[Math]:
        return [
            farther(notation.point(summed))
            for point, summed in self.sums.items()
            if self.centres[point] != flat(point)
        ]

    def _lines(self) -> Iterable[tuple[Point, Point, Point]]:
        """Where each starts, where it ends, and where that end is drawn."""
        for equation in self.equations:
            summed = equation.sum
            assert summed.point is not None
            for force in equation.body.forces:
                leaves_the_truss = force.role == "member" or not summed.joints
                if force.unknown and leaves_the_truss and not summed.effect(force):
                    yield flat(force.point), flat(summed.point), self.centres[summed.point]
            for term in equation.terms:
                if term.point and term.point != term.force.point:
                    yield flat(term.force.point), flat(term.point), flat(term.point)

    def _arms(self, drawing: Drawing, equation: Equation, axis: int) -> list[Station]:
        """The ends of the arms that are measured along an axis."""
        centre = equation.sum.point
        ends = [t.point for t in equation.terms if t.point and t.component == 1 - axis]
        if not ends or centre is None:
            return []
        pivot = Station(centre[axis], drawing.place(self.centres[centre]), is_datum=True)
        return [pivot, *drawing.stations(ends, axis)]


def moments_of(
    truss: Truss, body: FreeBody, joints: Collection[str], equations: Iterable[Equation]
) -> Moments:
    about = [equation for equation in equations if equation.sum.point]
    far = [force.far_joint for force in body.forces if force.far_joint]
    extent = bounds_of(truss.points[joint] for joint in [*joints, *far])
    corners = complex(extent.left, extent.bottom), complex(extent.right, extent.top)
    points = [equation.sum.point for equation in about if equation.sum.point]
    return Moments(about, {point: within_reach(extent, flat(point)) for point in points}, corners)
