"""A frame taken apart: with its unknown forces in opposite pairs, and with the answers."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import proven_sign
from tutor.figures.captions import Captions
from tutor.figures.frames.arranging import drawn_apart
from tutor.figures.frames.drawing import Drawing, outline_of, sized
from tutor.figures.frames.free_body import part_name
from tutor.figures.frames.loading import Shown, described, draw_forces, keyed, shown
from tutor.figures.frames.pieces import Piece, pieces_apart
from tutor.figures.frames.solids import draw_piece
from tutor.figures.frames.whole import WORKING_BOX, shaded_bands
from tutor.figures.geometry import LEFT, UP, Point, Segment, bounds_of
from tutor.figures.layout import PAGE, Limit, tuck
from tutor.figures.marks import axes, legend, line_of_action
from tutor.figures.parts import COMPRESSION, TENSION, ZERO_FORCE, Look
from tutor.figures.scene import Ink, Scene
from tutor.figures.sketch import MARGIN, Sketch
from tutor.figures.view import extent_of
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.planning.steps import Analysis
from tutor.statics.structure import Force, passes_one_pull

Loaded = tuple[Piece, Sequence[Shown]]

_LIMIT = Limit(PAGE.width, 400)
_LEAST_SIZE = 85.0  # of the largest part
_ZOOMS = (1.0, 0.82, 0.66, 0.52)
_LOOKS = {1: (TENSION, "tension"), -1: (COMPRESSION, "compression"), 0: (ZERO_FORCE, "zero force")}


def exploded_scene(analysis: Analysis, notation: Notation) -> Scene:
    captions = Captions(notation)
    loaded = [(piece, shown(forces, captions)) for piece, forces in _worth_showing(analysis)]
    sketch = _apart(loaded, captions, {})
    tuck(sketch, axes(), LEFT + UP)
    opening = (
        f"The {analysis.problem.kind} taken apart; forces between parts are in opposite pairs."
    )
    return sketch.scene(_told(opening, loaded, notation))


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    captions, values = Captions(notation, analysis.values), analysis.values
    every = _worth_showing(analysis)
    solved = [entry for entry in every if any(force.unknown in values for force in entry[1])]
    loaded = [(piece, _in_true_sense(forces, captions)) for piece, forces in solved or every]
    # A bent link is in bending too, so it gets neither colour.
    links = [piece.bars[0].key for piece, _ in loaded if not piece.parts and not _is_bent(piece)]
    signs = {name: proven_sign(values[name]) for name in links if name in values}
    senses = {name: _LOOKS[sign] for name, sign in signs.items() if sign is not None}
    sketch = _apart(loaded, captions, {name: look for name, (look, _) in senses.items()})
    entries: list[tuple[Look | Ink, str]] = [e for e in _LOOKS.values() if e in senses.values()]
    if any(each.caption.ink == "unknown" for _, forces in loaded for each in forces):
        entries.append(("unknown", "not found"))
    if entries:
        legend(sketch, entries)
    return sketch.scene(_told("The forces on each part, drawn the way they act.", loaded, notation))


def _worth_showing(analysis: Analysis) -> list[tuple[Piece, tuple[Force, ...]]]:
    """A pin that only passes the pull of one link or cable on to its support tells nothing.

    Nor does the end of a cable with a given load on it.
    """

    def is_trivial(piece: Piece, forces: Sequence[Force]) -> bool:
        if not piece.points:
            return not any(force.role == "load" and force.unknown for force in forces)
        return not piece.bars and passes_one_pull(forces)

    every = list(pieces_apart(analysis.structure))
    return [entry for entry in every if not is_trivial(*entry)] or every


def _in_true_sense(forces: Sequence[Force], captions: Captions) -> list[Shown]:
    found = []
    for force in forces:
        if sense := captions.in_true_sense(force):
            sign, caption = sense
            is_sought = force.role == "load" and sign > 0  # so it is worth naming
            found.append(Shown(force, captions.of(force) if is_sought else caption, sign))
    return keyed(found)


def _apart(loaded: Sequence[Loaded], captions: Captions, looks: dict[str, Look]) -> Sketch:
    """All at one scale: the largest that fits the page."""
    _, scale = sized((piece for piece, _ in loaded), WORKING_BOX)
    sizes = [abs(extent_of(piece.points.values())) for piece, _ in loaded if piece.bars]
    if any(sizes):  # in a long frame, each part would be too small for its labels
        scale = max(scale, _LEAST_SIZE / max(sizes))
    tried = []
    for zoom in _ZOOMS:
        drawings = [Drawing(piece, zoom * scale) for piece, _ in loaded]
        sketches = [
            _alone(d, entry[1], captions, looks) for d, entry in zip(drawings, loaded, strict=True)
        ]
        sketch = drawn_apart(sketches, [_middle(drawing) for drawing in drawings])
        bounds = sketch.bounds
        too_wide = max(0.0, bounds.width + 2 * MARGIN - _LIMIT.width)
        too_tall = max(0.0, bounds.height - _LIMIT.height)
        tried.append(((too_wide, too_tall + 40 * sketch.crowding + 100 * (1 - zoom)), sketch))
        if not too_wide and not too_tall:
            break
    return min(tried, key=lambda entry: entry[0])[1]


def _alone(
    drawing: Drawing, forces: Sequence[Shown], captions: Captions, looks: dict[str, Look]
) -> Sketch:
    sketch = Sketch()
    draw_piece(sketch, drawing, captions.notation, looks)
    if not drawing.piece.parts and _is_bent(drawing.piece):
        line_of_action(sketch, *(end * drawing.scale for end in _chord(drawing.piece)))
    bands = shaded_bands(sketch, drawing)
    # Other inclined forces lie along a member or cable that is in the picture.
    draw_forces(sketch, drawing, forces, captions, bands, lambda f: f.role in ("load", "reaction"))
    return sketch


def _chord(link: Piece) -> Segment:
    """The forces on a two-force member act along the line between its pins."""
    start, end = link.structure.quantities[link.bars[0].key].joints
    return link.points[start], link.points[end]


def _is_bent(link: Piece) -> bool:
    start, end = _chord(link)
    return any(abs(((at - start) / (end - start)).imag) > 0.01 for at in link.points.values())


def _middle(drawing: Drawing) -> Point:
    return bounds_of(outline_of(drawing.piece)).centre * drawing.scale


def _told(opening: str, loaded: Sequence[Loaded], notation: Notation) -> str:
    def name(piece: Piece) -> str:
        if piece.parts:
            return part_name(piece, next(iter(piece.parts)))
        return f"two-force member {plain(notation.member(piece.bars[0].key))}"

    facts = [f"On {name(piece)}: {described(forces) or 'nothing'}." for piece, forces in loaded]
    return " ".join([opening, *facts])
