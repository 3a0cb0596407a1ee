"""A structure of any kind on its supports, for pictures that add something to it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import SupportsFloat

from tutor.figures.captions import Captions
from tutor.figures.frames import drawing as frame
from tutor.figures.frames.grounding import support_frame
from tutor.figures.frames.pieces import Bar, piece_of
from tutor.figures.frames.solids import draw_piece
from tutor.figures.frames.whole import WORKING_BOX, load_frame, loads_of
from tutor.figures.geometry import Point
from tutor.figures.layout import fitted
from tutor.figures.parts import MEMBER, Look
from tutor.figures.sketch import Sketch
from tutor.figures.space.drawing import SpaceDrawing, drawn_in_space
from tutor.figures.space.grounding import support_in_space
from tutor.figures.space.viewpoint import View
from tutor.figures.space.whole import finished, load_in_space
from tutor.figures.truss import drawing as truss
from tutor.figures.truss.loading import add_notes, load_truss, stated_loads, support_truss
from tutor.notation.notation import Notation
from tutor.statics.structure import Structure

_FACE_ON = View((1 + 0j, 1j), (0.0, 0.0))
_ZOOM = 0.95


@dataclass(frozen=True)
class Backdrop:
    sketch: Sketch
    at: Mapping[str, Point]  # the joints that are shown
    bars: Sequence[Bar]
    view: View
    lay: Callable[[Point], Point]  # from the projection, in the problem's units, to the page
    rigging: frame.Drawing | None = None  # a frame's, which knows its pulleys and cables

    def place(self, point: Iterable[SupportsFloat]) -> Point:
        return self.lay(self.view.project(point))


def over_structure(
    structure: Structure,
    notation: Notation,
    add: Callable[[Backdrop], None],
    looks: Mapping[str, Look],
    loaded: bool,
    also: Sequence[Point] = (),
    focus: Sequence[str] = (),
) -> Sketch:
    """`add` draws on the structure, before the loads choose their sides.

    A broken view keeps the `focus` joints. In the plane, the points `also` are in the picture.
    """
    if structure.problem.kind in ("frame", "machine"):
        return _over_frame(structure, notation, add, looks, loaded, also)
    loads = stated_loads(structure, notation) if loaded else []
    supported = {support.joint for support in structure.problem.supports}

    def draw(drawing: truss.Drawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch, lambda member: looks.get(member, MEMBER))
        drawing.draw_joints(sketch, notation, drawing.at, supported)
        bars = [Bar(member, drawing.truss.members[member]) for member in drawing.bars]
        if isinstance(drawing, SpaceDrawing):
            support_in_space(sketch, drawing)
            add(Backdrop(sketch, drawing.at, bars, drawing.view, drawing.place))
            return finished(sketch, drawing, load_in_space(sketch, drawing, loads, notation))
        support_truss(sketch, drawing, structure.problem.supports)
        add(Backdrop(sketch, drawing.at, bars, _FACE_ON, drawing.place))
        add_notes(sketch, drawing, load_truss(sketch, drawing, loads))
        return sketch

    if structure.dimension == 3:
        return drawn_in_space(structure, draw, focus=focus, zoom=_ZOOM)
    plane = truss.truss_of(structure)
    return truss.drawn(plane, draw, focus=[*also, *(plane.points[j] for j in focus)], zoom=_ZOOM)


def _over_frame(
    structure: Structure,
    notation: Notation,
    add: Callable[[Backdrop], None],
    looks: Mapping[str, Look],
    loaded: bool,
    also: Sequence[Point],
) -> Sketch:
    piece, captions = piece_of(structure), Captions(notation, as_stated=True)

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), frame.Drawing(piece, scale)
        draw_piece(sketch, drawing, notation, looks)
        support_frame(sketch, drawing)
        add(Backdrop(sketch, drawing.at, piece.bars, _FACE_ON, lambda at: at * scale, drawing))
        if loaded:
            load_frame(sketch, drawing, loads_of(structure, captions), captions)
        return sketch

    return fitted(draw, *frame.sized([piece], WORKING_BOX, also))
