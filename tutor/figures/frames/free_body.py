"""The free body of one step: a whole frame, some of its parts, a pin, or a cable's free end."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise

from tutor.figures.captions import Captions, listing
from tutor.figures.frames.drawing import Drawing, sized
from tutor.figures.frames.loading import described, draw_forces, shown
from tutor.figures.frames.moments import moments_of
from tutor.figures.frames.pieces import Piece, piece_of
from tutor.figures.frames.solids import draw_piece
from tutor.figures.frames.whole import WORKING_BOX, shaded_bands
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, polar
from tutor.figures.layout import BESIDE_EQUATIONS, PAGE, Limit, fitted, tuck
from tutor.figures.marks import locator, note
from tutor.figures.scene import Scene
from tutor.figures.sketch import Sketch
from tutor.figures.truss.sums import Needs
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Part, Structure

_PART_BOX = Limit(150, 105)
_PULLEY_BOX = Limit(46, 46)
_MOST_ENLARGED = 1.2
_LEAST_SIZE = 90.0


def part_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    piece, notation = piece_of(structure, body.parts), captions.notation
    forces = shown(body.forces, captions)
    moments = moments_of(piece, needs.equations)

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), Drawing(piece, scale)
        draw_piece(sketch, drawing, notation)
        moments.mark_centres(sketch, scale, notation)
        bands = shaded_bands(sketch, drawing)
        shafts = draw_forces(sketch, drawing, forces, captions, bands, needs.own_slope)
        for force, caption, _ in forces:
            if shaft := shafts.get(force):
                needs.mark_angle(sketch, shaft.near, shaft, force, caption.key, notation)
        notes = moments.draw_arms(sketch, drawing, notation)
        _add_insets(sketch, piece, needs, notation)
        note(sketch, *notes)
        return sketch

    alt = f"Free-body diagram of {_named(piece, body)}, with {described(forces) or 'no force'}."
    if moments.sums:
        centres = listing(plain(notation.point(summed)) for summed in moments.sums.values())
        alt += f" Moments are taken about {centres}."
    return fitted(draw, *_size(piece, body, moments.places.values())).scene(alt)


def _size(piece: Piece, body: FreeBody, also: Iterable[Point]) -> tuple[Point, float]:
    """A part is not drawn much larger than it is in the whole, unless it is tiny there."""
    if body.kind == "whole":
        return sized([piece], WORKING_BOX, also)
    if body.kind == "joint" and piece.radii:
        return sized([piece], _PULLEY_BOX)
    extent, scale = sized([piece], _PART_BOX, also)
    in_whole = sized([piece_of(piece.structure)], WORKING_BOX)[1]
    return extent, min(scale, max(_MOST_ENLARGED * in_whole, _LEAST_SIZE / abs(extent)))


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
    tuck(sketch, needs.inset(notation), LEFT + UP, widest)
