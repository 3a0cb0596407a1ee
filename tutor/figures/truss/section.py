"""The free body of the whole truss or of the part kept by a cut, and the cut itself."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from tutor.exact import Vector
from tutor.figures.arrows import Shaft, force_arrow
from tutor.figures.captions import Captions, listing, said
from tutor.figures.dimensions import Station, dimension_chains
from tutor.figures.geometry import LEFT, UP, Point, Segment, bounds_of, clamp, unit
from tutor.figures.layout import tuck
from tutor.figures.marks import PLANE_AXES, axes, line_of_action, moment_centre
from tutor.figures.names import name_joints
from tutor.figures.parts import FADED, MEMBER, Look, bar, pin
from tutor.figures.scene import Scene, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.slopes import angle_mark
from tutor.figures.spots import around, beside, beyond
from tutor.figures.truss.cutting import cut_lines
from tutor.figures.truss.drawing import Drawing, Truss, drawn, truss_of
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
from tutor.figures.truss.measures import stations
from tutor.figures.truss.sums import Needs
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Math, Space, Var, Word, row
from tutor.statics.equations import Sum
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_CUT_MEMBER = Look(4.4, "focus", "paper")
_FARTHEST_CENTRE = 1.6  # times the part's size; one farther off is drawn nearer than it is


def part_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    truss, notation = truss_of(structure), captions.notation
    joints = dict.fromkeys(part.name for part in body.parts)
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    cut = {acting: force for acting, force in forces.items() if acting.role == "member"}
    outer = [force for acting, force in forces.items() if acting not in cut]
    sums = {e.sum.point: e.sum for e in needs.equations if e.sum.point is not None}
    centres = {point: _within_reach(truss, joints, cut, flat(point)) for point in sums}
    far_ends = _far_ends(needs, sums)
    reaches = [truss.points[f.joint] for f in cut.values()]
    focus = [*reaches, *(truss.points[joint] for joint in far_ends)]
    focus += [at for point, at in centres.items() if cut or not sums[point].joints]

    def draw(drawing: Drawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch)
        ringed = {summed.joints[0] for summed in sums.values() if summed.joints}
        vital = {*ringed, *(f.joint for acting, f in forces.items() if acting.unknown)}
        drawing.draw_joints(sketch, notation, joints, vital)
        placed = {point: drawing.place(at) for point, at in centres.items()}
        for point, summed in sums.items():
            _centre(sketch, placed[point], summed, notation)
        for joint in far_ends:
            pin(sketch, drawing.place(truss.points[joint]), joint, "guide")
            name_joints(sketch, [joint], notation, {}, "guide")
        for acting, force in cut.items():
            _cut_member(sketch, drawing, acting, force, needs, captions)
        notes = load_truss(sketch, drawing, outer, notation)
        _lines_of_action(sketch, drawing, body, needs, placed)
        dimension_chains(sketch, *_arms(drawing, needs, placed), notation)
        turned = [(flat(axis.unit), Var("n")) for _, axis in needs.turned]
        tuck(sketch, axes([*PLANE_AXES, *turned]), LEFT + UP)
        notes += [_farther(notation.point(sums[p])) for p in sums if centres[p] != flat(p)]
        add_notes(sketch, drawing, notes)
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
    return drawn(truss, draw, joints, focus, zoom=1.05 if cut else 0.92).scene(alt)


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
            sketch.add(Stroke(line, "focus", 1.3, "cut", "cut", dash=(5, 3)))
        support_truss(sketch, drawing, structure)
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


def _within_reach(
    truss: Truss, joints: Collection[str], cut: Collection[Force], at: Point
) -> Point:
    ends = [force.far_joint for force in cut if force.far_joint]
    bounds = bounds_of(truss.points[joint] for joint in [*joints, *ends])
    reach = _FARTHEST_CENTRE * max(bounds.width, bounds.height)
    x = clamp(at.real, bounds.left - reach, bounds.right + reach)
    return complex(x, clamp(at.imag, bounds.bottom - reach, bounds.top + reach))


def _far_ends(needs: Needs, centres: Collection[Vector]) -> list[str]:
    """Joints beyond the cut to which a force is slid before it is resolved."""
    terms = [term for equation in needs.equations for term in equation.terms]
    slid = [t for t in terms if t.point and t.point != t.force.point and t.point not in centres]
    return list(dict.fromkeys(term.force.far_joint for term in slid if term.force.far_joint))


def _centre(sketch: Sketch, at: Point, summed: Sum, notation: Notation) -> None:
    key = summed.joints[0] if summed.joints else f"centre {plain(notation.point(summed))}"
    if key not in sketch.anchors:
        place = around(at, distances=(7.5, 10, 14, 18))
        sketch.label(notation.point(summed), place, "focus", names=("pin", key))
    moment_centre(sketch, at, key)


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
    reach = clamp(length - 14, 48 if slanted else 34, 66 if slanted else 50)
    stub = at + clamp(0.27 * reach, 10, 17) * way
    if captions.is_idle(acting):
        end = at + 0.55 * reach * way
        bar(sketch, (at, end), FADED.thinned(drawing.weight), key)
        place = beyond(end, way, 4.5) | beside(at, end, 4.5, (1.0, 0.8)).costing(2)
        sketch.label(force.caption.wordings, place, "guide", names=("bar", key), turn=Turn.NAME)
        return
    bar(sketch, (at, stub), MEMBER.thinned(drawing.weight), key)
    shaft = Shaft(stub + 2 * way, at + reach * way)
    force_arrow(sketch, shaft, force.caption)
    if needs.own_slope(acting):
        mark_force(sketch, shaft._replace(near=shaft.near - 3 * way), at, force, captions.notation)
    if found := needs.angle_to_axis(acting):
        axis = flat(found[0].unit)
        side = axis if (axis * way.conjugate()).real > 0 else -axis
        text = captions.notation.angle(found[1], extra=1)
        angle_mark(sketch, shaft.near, shaft[:2], side, text, key)


def _lines_of_action(
    sketch: Sketch, drawing: Drawing, body: FreeBody, needs: Needs, centres: Mapping[Vector, Point]
) -> None:
    """Dashes from a force to a centre that it passes through, or to where it is resolved."""
    lines: dict[Segment, None] = {}
    for equation in needs.equations:
        if equation.sum.point is None:
            continue
        for force in body.forces:
            if force.unknown and force.joint in drawing.at and not equation.sum.effect(force):
                outside = force.role == "member" or not equation.sum.joints
                if outside:
                    lines[drawing.at[force.joint], centres[equation.sum.point]] = None
        for term in equation.terms:
            if term.point and term.point != term.force.point and term.force.joint:
                lines[drawing.at[term.force.joint], drawing.place(flat(term.point))] = None
    for start, end in lines:
        if abs(end - start) > 8:
            line_of_action(sketch, start, end - 5 * unit(end - start))


def _arms(
    drawing: Drawing, needs: Needs, centres: Mapping[Vector, Point]
) -> tuple[Sequence[Station], Sequence[Station]]:
    """The ends of every moment arm, level and upright."""
    ends: tuple[list[Vector], list[Vector]] = ([], [])
    pivots: tuple[list[Station], list[Station]] = ([], [])
    for equation in needs.equations:
        centre = equation.sum.point
        for term in equation.terms:
            if centre and term.point and term.component is not None:
                axis = 1 - term.component
                ends[axis].append(term.point)
                pivots[axis].append(Station(centre[axis], centres[centre]))
    across, up = (stations(drawing, ends[axis], axis) + pivots[axis] for axis in (0, 1))
    return across, up


def _farther(name: Math) -> Math:
    return row(name, Space("word"), Word("is farther off than it is drawn."))
