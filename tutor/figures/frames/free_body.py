"""The free body of one step: a whole frame, some of its parts, a pin, or a cable's free end."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import pairwise

from tutor.exact import Vector
from tutor.figures.captions import Captions, listing
from tutor.figures.centres import broken_line, farther, named_centre, within_reach
from tutor.figures.dimensions import Station, dimension_chains
from tutor.figures.frames.drawing import Drawing, outline_of, sized
from tutor.figures.frames.loading import described, draw_forces, shown
from tutor.figures.frames.pieces import Piece, piece_of
from tutor.figures.frames.rigging import mark_radii
from tutor.figures.frames.solids import draw_piece
from tutor.figures.frames.whole import WORKING_BOX, shaded_bands
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, bounds_of, polar, unit
from tutor.figures.layout import BESIDE_EQUATIONS, PAGE, Limit, fitted, tuck
from tutor.figures.marks import PLANE_AXES, axes, line_of_action, locator, note
from tutor.figures.names import name_joints
from tutor.figures.parts import pin
from tutor.figures.scene import Disc, Scene
from tutor.figures.sketch import Sketch
from tutor.figures.truss.sums import Needs
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Part, Structure

_PART_BOX = Limit(150, 105)
_PULLEY_BOX = Limit(46, 46)
_MOST_ENLARGED = 1.2


def part_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    piece, notation = piece_of(structure, body.parts), captions.notation
    forces = shown(body.forces, captions)
    sums = {e.sum.point: e.sum for e in needs.equations if e.sum.point is not None}
    terms = [term for equation in needs.equations for term in equation.terms]
    slid = {t.force: t.point for t in terms if t.point and t.point != t.force.point}
    extent = bounds_of(outline_of(piece))
    places = {point: within_reach(extent, flat(point)) for point in sums}
    places |= {point: flat(point) for point in slid.values() if point not in places}

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), Drawing(piece, scale)
        placed = {point: at * scale for point, at in places.items()}
        draw_piece(sketch, drawing, notation)
        if body.kind == "end":
            sketch.add(Disc(drawing.point_of(body.forces[0]), 1.8, None, 0, "pin", fill="ink"))
        for point, summed in sums.items():
            named_centre(sketch, placed[point], summed, notation)
        for force, point in slid.items():
            if force.far_joint and force.far_joint not in sketch.anchors and point not in sums:
                pin(sketch, placed[point], force.far_joint, "guide")
                name_joints(sketch, [force.far_joint], notation, {}, "guide")
        bands = shaded_bands(sketch, drawing)
        shafts = draw_forces(sketch, drawing, forces, captions, bands, needs.own_slope)
        for each in forces:
            if shaft := shafts.get(each.force):
                needs.mark_angle(sketch, shaft.near, shaft, each.force, each.caption.key, notation)
        _lines_of_action(sketch, drawing, needs, placed, slid)
        if any(
            term.arm and term.force.joint in piece.radii and term.force.role == "cable"
            for term in terms
        ):
            mark_radii(sketch, drawing, notation)
        dimension_chains(sketch, *_arms(drawing, needs, placed), notation)
        _add_insets(sketch, piece, needs, notation)
        note(sketch, *(farther(notation.point(sums[p])) for p in sums if places[p] != flat(p)))
        return sketch

    alt = f"Free-body diagram of {_named(piece, body)}, with {described(forces) or 'no force'}."
    if sums:
        centres = listing(plain(notation.point(summed)) for summed in sums.values())
        alt += f" Moments are taken about {centres}."
    return fitted(draw, *_size(piece, body, places.values())).scene(alt)


def _size(piece: Piece, body: FreeBody, also: Iterable[Point]) -> tuple[Point, float]:
    """A part is not drawn much larger than it is in the whole."""
    if body.kind == "whole":
        return sized([piece], WORKING_BOX, also)
    if body.kind == "joint" and piece.radii:
        return sized([piece], _PULLEY_BOX)
    extent, scale = sized([piece], _PART_BOX, also)
    return extent, min(scale, _MOST_ENLARGED * sized([piece_of(piece.structure)], WORKING_BOX)[1])


def part_name(piece: Piece, part: Part) -> str:
    if part.kind == "end":
        return f"the free end of cable {part.name.partition(':')[0]}"
    noun = "member" if part.kind == "body" else "pulley" if part.name in piece.radii else "pin"
    return f"{noun} {part.name}"


def _named(piece: Piece, body: FreeBody) -> str:
    if body.kind == "whole":
        return f"the whole {piece.problem.kind}"
    return listing(part_name(piece, part) for part in body.parts)


def _add_insets(sketch: Sketch, piece: Piece, needs: Needs, notation: Notation) -> None:
    widest = PAGE.width if piece.bars else BESIDE_EQUATIONS.width
    whole = piece_of(piece.structure)
    if len(piece.points) == 1:
        (at,) = piece.points.values()
        lines = [(whole.points[a], whole.points[b]) for bar in whole.bars for a, b in bar.segments]
        lines += [(flat(s.start.point), flat(s.end.point)) for s in whole.stretches]
        for joint, radius in whole.radii.items():
            lines += pairwise(whole.points[joint] + radius * polar(20 * i) for i in range(19))
        tuck(sketch, locator(lines, [], at), RIGHT + DOWN, widest)
    turned = [(flat(axis.unit), notation.axis(equation)) for equation, axis in needs.turned]
    tuck(sketch, axes([*PLANE_AXES, *turned]), LEFT + UP, widest)


def _lines_of_action(
    sketch: Sketch,
    drawing: Drawing,
    needs: Needs,
    placed: Mapping[Vector, Point],
    slid: Mapping[Force, Vector],
) -> None:
    """Dashes from a force to where it is resolved, or to a centre off the piece that it meets."""
    lines = {(drawing.point_of(force), point): None for force, point in slid.items()}
    for equation in needs.equations:
        centre = equation.sum.point
        if centre is not None and not set(equation.sum.joints) & set(drawing.at):
            through = [f for f in equation.body.forces if f.unknown and not equation.sum.effect(f)]
            lines |= {(drawing.point_of(force), centre): None for force in through}
    extent = bounds_of(point * drawing.scale for point in outline_of(drawing.piece))
    for start, point in lines:
        end, true = placed[point], flat(point) * drawing.scale
        if end != true:
            broken_line(sketch, start, unit(true - start), end, extent)
        elif abs(end - start) > 8:
            line_of_action(sketch, start, end - 5 * unit(end - start))


def _arms(
    drawing: Drawing, needs: Needs, placed: Mapping[Vector, Point]
) -> tuple[list[Station], list[Station]]:
    """The ends of every moment arm, level and upright."""
    ends: tuple[list[Station], list[Station]] = ([], [])
    for equation in needs.equations:
        centre = equation.sum.point
        for term in equation.terms:
            if centre and term.point and term.component is not None:
                axis = 1 - term.component
                at = (
                    placed[term.point]
                    if term.point != term.force.point
                    else drawing.point_of(term.force)
                )
                ends[axis].append(Station(term.point[axis], at))
                ends[axis].append(Station(centre[axis], placed[centre]))
    return ends
