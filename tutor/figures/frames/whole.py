"""Pictures of a whole frame: as it is set, and with its distributed loads replaced."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from tutor.exact import Vector
from tutor.figures.angles import mark_angles
from tutor.figures.captions import Captions, bearing, listing
from tutor.figures.clearance import segment_box
from tutor.figures.dimensions import Station, dimension_chains
from tutor.figures.frames.distributed import Band, bands_of, draw_band, shade_band
from tutor.figures.frames.drawing import Drawing, sized
from tutor.figures.frames.grounding import support_frame
from tutor.figures.frames.loading import Shown, described, draw_forces, shown
from tutor.figures.frames.pieces import Piece, piece_of
from tutor.figures.frames.rigging import CABLE_WIDTH, hang_weight, mark_radii
from tutor.figures.frames.solids import draw_piece, is_along_body, slot_way
from tutor.figures.geometry import DOWN, LEFT, UP
from tutor.figures.layout import Limit, fitted, tuck
from tutor.figures.marks import axes, note, own_weight
from tutor.figures.parts import BODY, FADED, GHOST, Look
from tutor.figures.scene import Scene, Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.slopes import perpendicular, slope_mark
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.planning.steps import Analysis
from tutor.problem.model import DistributedLoad
from tutor.statics.directions import of_heading
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Structure

PROBLEM_BOX = Limit(250, 135)
WORKING_BOX = Limit(200, 115)


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    problem, piece = structure.problem, piece_of(structure)
    captions = Captions(notation, as_stated=True)
    loads = loads_of(structure, captions)

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), Drawing(piece, scale)
        draw_piece(sketch, drawing, notation)
        support_frame(sketch, drawing, notation)
        _mark_slots(sketch, drawing, notation)
        load_frame(sketch, drawing, loads, captions)
        notes = mark_radii(sketch, drawing, notation)
        bars = [(bar.key, *ends) for bar in piece.bars for ends in bar.segments]
        spared = mark_angles(sketch, problem, bars, drawing.at, notation, BODY.width)
        points = [_measured(piece, axis, spared[axis]) for axis in (0, 1)]
        if not any([*points, *spared]):  # no length matters, but the size is given all the same
            points = [[problem.joints[joint] for joint in piece.points]] * 2
        across, up = (stations(drawing, points[axis], axis) for axis in (0, 1))
        dimension_chains(sketch, across, up, notation)
        tuck(sketch, axes(), LEFT + UP)
        note(sketch, *notes, *own_weight(notation))
        return sketch

    return fitted(draw, *sized([piece], PROBLEM_BOX)).scene(_told(piece, loads, notation))


def resultants_scene(structure: Structure, notation: Notation) -> Scene:
    piece, captions = piece_of(structure), Captions(notation)
    forces = shown((resultant.force for resultant in structure.resultants), captions)
    ends: tuple[list[Vector], list[Vector]] = ([], [])
    for resultant in structure.resultants:
        start, end = (
            structure.problem.joints[j] for j in (resultant.load.start, resultant.load.end)
        )
        assert resultant.force.direction is not None
        for axis in (0, 1):
            # Its place along its own line of action does not matter.
            if start[axis] != end[axis] and resultant.force.direction.unit[1 - axis]:
                ends[axis].extend([start, resultant.force.point, end])

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), Drawing(piece, scale)
        draw_piece(sketch, drawing, notation)
        support_frame(sketch, drawing)
        draw_forces(sketch, drawing, forces, captions, shaded_bands(sketch, drawing))
        across, up = (stations(drawing, ends[axis], axis) for axis in (0, 1))
        dimension_chains(sketch, across, up, notation)
        return sketch

    alt = f"The distributed loads replaced by their resultants, each located: {described(forces)}."
    return fitted(draw, *sized([piece], PROBLEM_BOX)).scene(alt)


def cut_scene(structure: Structure, body: FreeBody, notation: Notation) -> Scene:
    """A frame comes apart at its pins, so all that is not in the free body is faded."""
    kept = {bar.key for bar in piece_of(structure, body.parts).bars}
    looks = {
        bar.key: replace(FADED, width=BODY.width) if bar.body else FADED
        for bar in piece_of(structure).bars
        if bar.key not in kept
    }
    parts = listing(part.name for part in body.parts)
    return _restyled(structure, looks, notation).scene(f"The frame with all but {parts} faded.")


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    idle = [name for step in analysis.steps if step.kind == "zero_force" for name in step.solves]
    members = listing(plain(notation.member(name)) for name in idle)
    alt = f"The frame with its zero-force members only dashed in: {members}."
    return _restyled(analysis.structure, dict.fromkeys(idle, GHOST), notation).scene(alt)


def _restyled(structure: Structure, looks: Mapping[str, Look], notation: Notation) -> Sketch:
    piece, captions = piece_of(structure), Captions(notation, as_stated=True)

    def draw(scale: float) -> Sketch:
        sketch, drawing = Sketch(), Drawing(piece, scale)
        draw_piece(sketch, drawing, notation, looks)
        support_frame(sketch, drawing)
        load_frame(sketch, drawing, loads_of(structure, captions), captions)
        return sketch

    return fitted(draw, *sized([piece], WORKING_BOX))


def loads_of(structure: Structure, captions: Captions) -> list[Shown]:
    return shown(
        (f for part in structure.forces.values() for f in part if f.role == "load"), captions
    )


def load_frame(
    sketch: Sketch, drawing: Drawing, loads: Sequence[Shown], captions: Captions
) -> None:
    """The loads as they are stated: spread out, hanging, or as arrows."""
    bands = bands_of(drawing)
    for index, band in enumerate(bands):
        draw_band(sketch, band, captions.notation, f"distributed {index}")
    arrows = [load for load in loads if not _hung(sketch, drawing, load)]
    draw_forces(sketch, drawing, arrows, captions, bands)


def shaded_bands(sketch: Sketch, drawing: Drawing) -> list[Band]:
    bands = bands_of(drawing)
    for band in bands:
        shade_band(sketch, band, split=True)
    return bands


def stations(drawing: Drawing, points: Iterable[Vector], axis: int) -> list[Station]:
    return [Station(point[axis], flat(point) * drawing.scale) for point in points]


def _hung(sketch: Sketch, drawing: Drawing, load: Shown) -> bool:
    """Draw a mass as a block if there is room for it to hang. Returns whether there was."""
    force, top = load.force, drawing.point_of(load.force)
    if force.mass is None or load.way != DOWN:
        return False
    if force.joint:
        hook, top = top, top + (drawing.rim(force.joint) + 20) * DOWN
        if sketch.obstacles.room([segment_box((top + 4 * DOWN, top + 14 * DOWN), 12)])[0] < 0:
            return False
        sketch.add(Stroke((hook, top), "ink", CABLE_WIDTH, "bar", load.caption.key))
    hang_weight(sketch, top, load.caption)
    return True


def _mark_slots(sketch: Sketch, drawing: Drawing, notation: Notation) -> None:
    """An inclined slot that does not follow its body has its slope marked on its centre line."""
    for slot in drawing.piece.problem.slots:
        normal = of_heading(slot.heading)
        if normal.axis is not None or is_along_body(drawing, slot):
            continue
        at, key = drawing.at[slot.joint], f"slot {slot.joint}"
        lines = [(at + 17 * way, at + 58 * way) for way in (slot_way(slot), -slot_way(slot))]
        line = lines[
            int(sketch.obstacles.room([segment_box((sum(x) / 2, x[1])) for x in lines]).argmax())
        ]
        sketch.add(Stroke(line, "guide", 0.5, "guide", key, dash=(3, 2.5)))
        slope_mark(sketch, line, perpendicular(normal), notation, key, None, 0.5)


def _measured(piece: Piece, axis: int, spared: Collection[str]) -> list[Vector]:
    """The points whose place along an axis sets a moment arm or a slope, and the outermost."""
    problem, structure = piece.problem, piece.structure
    needed = {
        force.joint
        for forces in structure.forces.values()
        for force in forces
        if force.direction and (force.direction.unit[1 - axis] or force.role == "cable")
    }
    needed.update(j for r in structure.resultants for j in (r.load.start, r.load.end))
    for slot in problem.slots:
        segments = (s for bar in piece.bars if bar.body == slot.body for s in bar.segments)
        needed.update(joint for ends in segments if slot.joint in ends for joint in ends)
    points = {joint: problem.joints[joint] for joint in piece.points if joint not in spared}
    found = [point for joint, point in points.items() if joint in needed]
    if len({point[axis] for point in found}) < 2:
        return []
    found += [points[couple.joint] for couple in problem.couples if couple.joint in points]
    return [*found, *(pick(points.values(), key=lambda p: float(p[axis])) for pick in (min, max))]


def _spread(load: DistributedLoad, notation: Notation) -> str:
    sizes = dict.fromkeys(plain(notation.intensity(size, given=True)) for size in load.intensities)
    way = bearing(flat(load.heading.vector))
    return f"{' to '.join(sizes)} {way} from {load.start} to {load.end}"


def _told(piece: Piece, loads: Sequence[Shown], notation: Notation) -> str:
    problem = piece.problem
    members = [bar.body or plain(notation.member(bar.key)) for bar in piece.bars]
    made_of = [f"member {name}" for name in members] + [f"a pulley at {j}" for j in piece.radii]
    made_of += [f"cable {cable.name}" for cable in problem.cables]
    supports = listing(f"a {s.kind} support at {s.joint}" for s in problem.supports)
    spread = [_spread(load, notation) for load in problem.distributed]
    sentences = [
        f"A {problem.kind} made of {listing(made_of)}, with its dimensions.",
        f"It is held by {supports}." if supports else "It has no supports.",
        f"Loads: {described(loads)}." if loads else "",
        f"Distributed loads: {listing(spread)}." if spread else "",
    ]
    return " ".join(filter(None, sentences))
