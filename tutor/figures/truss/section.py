"""The free body of the whole truss or of the part kept by a cut, and the cut itself."""

from __future__ import annotations

from collections.abc import Collection

from tutor.figures.arrows import Shaft, force_arrow
from tutor.figures.captions import Captions, listing, said
from tutor.figures.geometry import LEFT, UP, Segment, clamp
from tutor.figures.layout import tuck
from tutor.figures.parts import FADED, MEMBER, Look, stub
from tutor.figures.scene import Scene, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import beside, beyond
from tutor.figures.truss.cutting import cut_lines
from tutor.figures.truss.drawing import Drawing, drawn, truss_of
from tutor.figures.truss.loading import (
    Applied,
    add_notes,
    applied,
    described,
    load_truss,
    mark_force,
    stated_loads,
    support_truss,
)
from tutor.figures.truss.moments import moments_of
from tutor.figures.truss.sums import Needs
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_CUT_MEMBER = Look(4.4, "focus", "focus_bar")


def part_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    truss, notation = truss_of(structure), captions.notation
    joints = dict.fromkeys(part.name for part in body.parts)
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    cut = {acting: force for acting, force in forces.items() if acting.role == "member"}
    outer = [force for acting, force in forces.items() if acting not in cut]
    moments = moments_of(truss, body, joints, needs.equations)
    sums = moments.sums
    focus = [truss.points[joint] for joint in [*(f.joint for f in cut.values()), *moments.far_ends]]
    focus += [at for point, at in moments.centres.items() if cut or not sums[point].joints]
    vital = {joint for summed in sums.values() for joint in summed.joints}
    vital.update(force.joint for acting, force in forces.items() if acting.unknown)

    def draw(drawing: Drawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch)
        drawing.draw_joints(sketch, notation, joints, vital)
        moments.draw(sketch, drawing, notation)
        for acting, force in cut.items():
            _cut_member(sketch, drawing, acting, force, needs, captions)
        notes = load_truss(sketch, drawing, outer, notation)
        moments.draw_lines(sketch, drawing)
        moments.dimension(sketch, drawing, notation)
        tuck(sketch, needs.inset(notation), LEFT + UP)
        add_notes(sketch, drawing, [*notes, *moments.notes(notation)])
        return sketch

    what = f"the part of the truss with joints {listing(joints)}" if cut else "the whole truss"
    acting = [force for each, force in forces.items() if not captions.is_idle(each)]
    alt = f"Free-body diagram of {what}, with {described(acting)}."
    if idle := [said(force.caption) for each, force in cut.items() if captions.is_idle(each)]:
        alt += f" Also cut: {listing(idle)}."
    if sums:
        alt += (
            f" Moments are taken about {listing(plain(notation.point(s)) for s in sums.values())}."
        )
    return drawn(truss, draw, joints, focus, zoom=1.0 if cut else 0.92).scene(alt)


def cut_scene(structure: Structure, body: FreeBody, notation: Notation) -> Scene:
    truss, cut = truss_of(structure), dict.fromkeys(body.cut)
    kept = dict.fromkeys(part.name for part in body.parts)
    ends = dict.fromkeys(joint for member in cut for joint in truss.members[member])
    loads = stated_loads(structure, notation)

    def look(member: str) -> Look:
        return (
            _CUT_MEMBER if member in cut else MEMBER if truss.members[member][0] in kept else FADED
        )

    def draw(drawing: Drawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch, look)
        drawing.draw_joints(sketch, notation, kept, ends)
        drawing.draw_joints(
            sketch, notation, [j for j in drawing.at if j not in kept], ends, "guide"
        )
        for line in cut_lines(*_sides(drawing, kept, cut)):
            is_tick = len(line) == 2 and abs(line[1] - line[0]) < 20
            sketch.add(Stroke(line, "focus", 1.3, "cut", "cut", dash=() if is_tick else (5, 3)))
        support_truss(sketch, drawing, structure.problem.supports)
        add_notes(sketch, drawing, load_truss(sketch, drawing, loads))
        return sketch

    members = listing(plain(notation.member(member)) for member in cut)
    alt = f"The truss with a cut through {members}. The part with joints {listing(kept)} is kept."
    return drawn(truss, draw, focus=[truss.points[joint] for joint in ends], zoom=0.8).scene(alt)


def _sides(
    drawing: Drawing, kept: Collection[str], cut: Collection[str]
) -> tuple[list[Segment], list[Segment], list[Segment]]:
    """The cut members from their kept ends, what is kept, and what is removed."""
    crossed: list[Segment] = []
    sides: dict[bool, list[Segment]] = {True: [], False: []}
    for joint, at in drawing.at.items():
        sides[joint in kept].append((at, at))
    for member, segment in drawing.bars.items():
        start, end = drawing.truss.members[member]
        if member in cut:
            near, far = (start, end) if start in kept else (end, start)
            crossed.append((drawing.at[near], drawing.at[far]))
        else:
            sides[start in kept].append(segment)
    return crossed, sides[True], sides[False]


def _cut_member(
    sketch: Sketch,
    drawing: Drawing,
    acting: Force,
    force: Applied,
    needs: Needs,
    captions: Captions,
) -> None:
    """A stub of the member, and its force pulling on that."""
    at, way, key = drawing.at[force.joint], force.way, force.caption.key
    length = drawing.truss.length(key) * drawing.scale
    slanted = force.direction.axis is None
    # The arrow stops short of the far joint, where others may meet it.
    reach = clamp(length - (9 if length < 60 else 14), 22, 68 if slanted else 50)
    end = at + clamp(0.25 * reach, 7, 17) * way
    if captions.is_idle(acting):
        end = at + 0.7 * reach * way
        stub(sketch, at, end, FADED.thinned(drawing.weight), key)
        place = beyond(end, way, 4.5) | beside(at, end, 4.5, (1.0, 0.8)).costing(2)
        sketch.label(force.caption.wordings, place, "guide", names=("bar", key), turn=Turn.FIRST)
        return
    stub(sketch, at, end, MEMBER.thinned(drawing.weight), key)
    shaft = Shaft(end + 0.8 * way, at + reach * way)
    force_arrow(sketch, shaft, force.caption)
    if needs.own_slope(acting):
        mark_force(sketch, shaft._replace(near=shaft.near - 3 * way), at, force, captions.notation)
    needs.mark_angle(sketch, shaft.near, shaft, acting, key, captions.notation)
