"""The free body of a whole space truss or of the part kept by a cut, and the cut itself."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence

from tutor.figures.arrows import Shaft, force_arrow
from tutor.figures.captions import Captions, listing
from tutor.figures.clearance import segment_box
from tutor.figures.geometry import (
    Point,
    Segment,
    convex_hull,
    distance_to,
    dot,
    polar,
    unit,
)
from tutor.figures.marks import legend, line_of_action, moment_centre
from tutor.figures.names import name_joints
from tutor.figures.parts import FADED, MEMBER, Look, pin, stub
from tutor.figures.scene import Scene, Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.space.coordinates import list_coordinates
from tutor.figures.space.drawing import SpaceDrawing, drawn_in_space
from tutor.figures.space.grounding import support_in_space
from tutor.figures.space.loading import described
from tutor.figures.space.whole import finished, load_in_space
from tutor.figures.truss.drawing import truss_of
from tutor.figures.truss.loading import Applied, applied, stated_loads
from tutor.figures.truss.sums import Needs
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Math, Space, Word, row
from tutor.statics.equations import Sum
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

AXIS = Look(0.8, "focus", dash=(7, 2.2, 1, 2.2))
_CUT_MEMBER = Look(4.4, "focus", "paper")
_OVERHANG = 24.0  # of an axis, past the points that fix it
_MOST_AXES = 3  # more would hide the forces; the text names each by its joints
_STUB = 12.0
_REACHES = (44.0, 52.0, 37.0, 60.0, 31.0, 68.0)  # best first
_CUT_AT = 0.45  # of the way from the kept end


def part_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    notation, joints = captions.notation, dict.fromkeys(part.name for part in body.parts)
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    cut = {acting: force for acting, force in forces.items() if acting.role == "member"}
    outer = [force for acting, force in forces.items() if acting not in cut]
    axes = list(dict.fromkeys(e.sum for e in needs.equations if e.sum.point is not None))
    hubs = _hubs(axes)
    lined = [summed for summed in axes if not (_is_square(summed) and summed.joints[0] in hubs)]
    lined = lined if len(lined) <= _MOST_AXES else []
    ringed = dict.fromkeys([*hubs, *(joint for summed in lined for joint in summed.joints)])
    named = {joint for summed in axes for joint in summed.joints}
    terms = [term for equation in needs.equations for term in equation.terms if term.point]
    armed = {t.force.joint if t.point == t.force.point else t.force.far_joint for t in terms}
    listed = [joint for joint in structure.problem.joints if joint in named | armed]
    beyond = [joint for joint in listed if joint not in joints]

    def draw(drawing: SpaceDrawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch)
        drawing.draw_joints(sketch, notation, joints, {*listed, *(f.joint for f in cut.values())})
        for joint in beyond:
            pin(sketch, drawing.place(drawing.truss.points[joint]), joint, "guide")
            name_joints(sketch, [joint], notation, {}, "guide")
        _cut_members(sketch, drawing, cut, beyond, captions)
        notes = load_in_space(sketch, drawing, outer, notation)
        for summed in lined:
            _axis(sketch, drawing, summed)
        for joint in ringed:
            moment_centre(sketch, sketch.anchors[joint], joint)
        list_coordinates(sketch, listed, notation)
        finished(sketch, drawing, [*notes, *(_about_point(joint, notation) for joint in hubs)])
        if lined:
            legend(sketch, [(AXIS, "moment axes" if lined[1:] else "moment axis")])
        return sketch

    what = f"the part of the truss with joints {listing(joints)}" if cut else "the whole truss"
    alt = f"Free-body diagram of {what}, with {described(forces.values(), notation)}."
    if axes:
        alt += f" Moments are taken about {listing(_axis_name(s, notation) for s in axes)}."
    return drawn_in_space(structure, draw, joints, beyond, 1.1 if cut else 0.95).scene(alt)


def cut_scene(structure: Structure, body: FreeBody, notation: Notation) -> Scene:
    members, cut = truss_of(structure).members, dict.fromkeys(body.cut)
    kept = dict.fromkeys(part.name for part in body.parts)
    ends = dict.fromkeys(joint for member in cut for joint in members[member])
    loads = stated_loads(structure, notation)

    def look(member: str) -> Look:
        return _CUT_MEMBER if member in cut else MEMBER if members[member][0] in kept else FADED

    def draw(drawing: SpaceDrawing) -> Sketch:
        sketch = Sketch()
        drawing.draw(sketch, look)
        drawing.draw_joints(sketch, notation, kept, ends)
        drawing.draw_joints(
            sketch, notation, [j for j in drawing.at if j not in kept], ends, "guide"
        )
        _cutting_surface(sketch, drawing, (f for f in body.forces if f.role == "member"))
        support_in_space(sketch, drawing)
        return finished(sketch, drawing, load_in_space(sketch, drawing, loads, notation))

    names = listing(plain(notation.member(member)) for member in cut)
    alt = f"The truss with a cut through {names}. The part with joints {listing(kept)} is kept."
    return drawn_in_space(structure, draw, focus=ends, zoom=0.85).scene(alt)


def draw_axis(sketch: Sketch, start: Point, end: Point, way: Point) -> None:
    """A chain line in the direction `way`, a little past two points on it."""
    low, high = sorted((start, end), key=lambda at: dot(at, way))
    line = (low - _OVERHANG * way, high + _OVERHANG * way)
    sketch.add(Stroke(line, AXIS.edge, AXIS.width, "cut", "axis", dash=AXIS.dash))


def _axis(sketch: Sketch, drawing: SpaceDrawing, summed: Sum) -> None:
    assert summed.direction is not None
    points = [drawing.place(drawing.truss.points[joint]) for joint in summed.joints]
    way = unit(drawing.view.project(summed.direction.unit))
    more = 0 if points[1:] else _OVERHANG * way
    draw_axis(sketch, points[0] - more, points[-1] + more, way)


def _is_square(summed: Sum) -> bool:
    """Whether an axis is named by one joint and runs parallel to a coordinate axis."""
    return len(summed.joints) == 1 and bool(summed.direction and summed.direction.axis is not None)


def _hubs(axes: Iterable[Sum]) -> list[str]:
    """Joints with several such axes. Drawing them all would only hide the forces there."""
    counts = Counter(summed.joints[0] for summed in axes if _is_square(summed))
    return [joint for joint, count in counts.items() if count > 1]


def _about_point(joint: str, notation: Notation) -> Math:
    return row(Word("Moments about axes through"), Space("word"), notation.joint(joint), Word("."))


def _axis_name(summed: Sum, notation: Notation) -> str:
    through = plain(notation.point(summed))
    if summed.joints[1:]:
        return f"the line {through}"
    axis = summed.direction.axis if summed.direction else None
    return f"an axis through {through}" + ("" if axis is None else f" parallel to {'xyz'[axis]}")


def _cut_members(
    sketch: Sketch,
    drawing: SpaceDrawing,
    cut: Mapping[Force, Applied],
    beyond: Collection[str],
    captions: Captions,
) -> None:
    """A stub of each member, with its force pulling on it unless it is known to be idle."""
    lines = {
        acting: (drawing.at[force.joint], drawing.place(drawing.truss.points[acting.far_joint]))
        for acting, force in cut.items()
        if acting.far_joint
    }
    for acting, (at, far) in lines.items():
        way, caption, idle = unit(far - at), cut[acting].caption, captions.is_idle(acting)
        look = (FADED if idle else MEMBER).thinned(drawing.weight)
        stub(sketch, at, at + _STUB * way, look, caption.key)
        if not idle:
            reach = _reach(sketch, (at, far), [lines[other] for other in lines if other != acting])
            force_arrow(sketch, Shaft(at + (_STUB + 2) * way, at + reach * way), caption)
            if acting.far_joint in beyond and abs(far - at) > reach + 10:
                line_of_action(sketch, at + (reach + 3) * way, far - 4 * way)


def _reach(sketch: Sketch, line: Segment, others: Sequence[Segment]) -> float:
    """How far an arrow runs along its member for its head and label to have room."""
    at, far = line
    reaches = [r for r in _REACHES if r < abs(far - at) - 8] or [min(_REACHES)]
    heads = [at + (reach - 3) * unit(far - at) for reach in reaches]
    drawn = sketch.obstacles.room([segment_box((head, head)) for head in heads])
    rooms = [
        round(min([free + 4, *(distance_to(head, other) for other in others)]) / 3)
        for head, free in zip(heads, drawn, strict=True)
    ]
    return reaches[rooms.index(max(rooms))]


def _cutting_surface(sketch: Sketch, drawing: SpaceDrawing, cut: Iterable[Force]) -> None:
    """A sheet through the cut members, with a stroke across each where it is cut."""
    points = []
    for force in cut:
        near, far = (drawing.at.get(joint or "") for joint in (force.joint, force.far_joint))
        if near is not None and far is not None:
            at, across = near + _CUT_AT * (far - near), 5j * unit(far - near)
            points.append(at)
            sketch.add(Stroke((at - across, at + across), "focus", 1.6, "cut", "cut"))
    rim = convex_hull(at + 10 * polar(degrees) for at in points for degrees in range(0, 360, 30))
    if rim:
        sketch.add(Stroke(rim, None, 0, "shade", "cut", "sheet", closed=True))
        sketch.add(Stroke(rim, "focus", 0.8, "guide", "cut", closed=True, dash=(5, 3)))
