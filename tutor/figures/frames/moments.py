"""Moment centres on a frame's free body, with their lines of action and their arms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from tutor.exact import Vector
from tutor.figures.centres import broken_line, farther, named_centre, within_reach
from tutor.figures.dimensions import Station, dimension_chains, in_rows
from tutor.figures.frames.drawing import Drawing, outline_of
from tutor.figures.frames.pieces import Piece
from tutor.figures.frames.rigging import mark_radii
from tutor.figures.geometry import RIGHT, UP, Point, bounds_of, unit
from tutor.figures.marks import line_of_action
from tutor.figures.names import name_joints
from tutor.figures.parts import pin
from tutor.figures.sketch import Sketch
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.tree import Math
from tutor.statics.equations import Equation, Sum
from tutor.statics.structure import Force


@dataclass(frozen=True)
class Moments:
    equations: Sequence[Equation]
    sums: Mapping[Vector, Sum]  # by their centres
    slid: Mapping[Force, Vector]  # the forces of links that are resolved at their far ends
    places: Mapping[Vector, Point]  # where those points are drawn, in the problem's units

    def mark_centres(self, sketch: Sketch, scale: float, notation: Notation) -> None:
        for point, summed in self.sums.items():
            named_centre(sketch, self.places[point] * scale, summed, notation)
        for force, point in self.slid.items():
            if force.far_joint and force.far_joint not in sketch.anchors and point not in self.sums:
                pin(sketch, self.places[point] * scale, force.far_joint, "guide")
                name_joints(sketch, [force.far_joint], notation, {}, "guide")

    def draw_arms(self, sketch: Sketch, drawing: Drawing, notation: Notation) -> list[Math]:
        """Call it when all else is drawn. Returns the notes that go with them."""
        self._draw_lines(sketch, drawing)
        terms = (term for equation in self.equations for term in equation.terms)
        at_rim = any(t.force.leaves and t.point in (None, t.force.point) for t in terms)
        notes = mark_radii(sketch, drawing, notation) if at_rim else []
        across, up = (
            in_rows([list(self._arms(drawing, each, axis)) for each in self.equations], along)
            for axis, along in enumerate((RIGHT, UP))
        )
        for level, upright in zip_longest(across, up, fillvalue=()):
            dimension_chains(sketch, level, upright, notation)
        far = (summed for point, summed in self.sums.items() if self.places[point] != flat(point))
        return notes + [farther(notation.point(summed)) for summed in far]

    def _draw_lines(self, sketch: Sketch, drawing: Drawing) -> None:
        """Dashes from a force to where it is resolved, or to a centre off the piece."""
        lines = [(drawing.point_of(force), point) for force, point in self.slid.items()]
        for equation in self.equations:
            summed = equation.sum
            if summed.point and not set(summed.joints) & set(drawing.at):
                through = [f for f in equation.body.forces if f.unknown and not summed.effect(f)]
                lines += [(drawing.point_of(force), summed.point) for force in through]
        extent = bounds_of(point * drawing.scale for point in outline_of(drawing.piece))
        for start, point in dict.fromkeys(lines):
            end, true = self.places[point] * drawing.scale, flat(point) * drawing.scale
            if end != true:
                broken_line(sketch, start, unit(true - start), end, extent)
            elif abs(end - start) > 8:
                line_of_action(sketch, start, end - 5 * unit(end - start))

    def _arms(self, drawing: Drawing, equation: Equation, axis: int) -> Iterator[Station]:
        """The ends of the arms that are measured along an axis."""
        centre = equation.sum.point
        for term in equation.terms:
            if centre and term.point and term.component == 1 - axis:
                moved = term.point != term.force.point
                at = flat(term.point) * drawing.scale if moved else drawing.point_of(term.force)
                yield Station(term.point[axis], at)
                yield Station(centre[axis], self.places[centre] * drawing.scale, is_datum=True)


def moments_of(piece: Piece, equations: Iterable[Equation]) -> Moments:
    about = [equation for equation in equations if equation.sum.point]
    sums = {equation.sum.point: equation.sum for equation in about if equation.sum.point}
    terms = (term for equation in about for term in equation.terms if term.force.far_joint)
    slid = {t.force: t.point for t in terms if t.point and t.point != t.force.point}
    extent = bounds_of(outline_of(piece))
    places = {point: flat(point) for point in slid.values()}
    places |= {point: within_reach(extent, flat(point)) for point in sums}
    return Moments(about, sums, slid, places)
