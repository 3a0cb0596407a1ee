"""The free body of one joint, with a small picture of where it is."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

from tutor.figures.arrows import Shaft, arrow, clear_shaft, force_arrow
from tutor.figures.captions import Captions, listing, said
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, dot, opening, unit
from tutor.figures.layout import BESIDE_EQUATIONS, fitted, tuck
from tutor.figures.marks import axes, locator
from tutor.figures.names import name_joints
from tutor.figures.parts import GHOST, bar, pin
from tutor.figures.scene import Scene
from tutor.figures.sketch import MARGIN, Sketch, Turn
from tutor.figures.slopes import angle_mark, slope_mark
from tutor.figures.spots import beside, beyond
from tutor.figures.truss.drawing import Truss, truss_of
from tutor.figures.truss.loading import Applied, applied, described, mark_force
from tutor.figures.truss.sums import Needs
from tutor.figures.view import extent_of, flat
from tutor.notation.notation import Notation
from tutor.notation.tree import Var
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_ARROW = 42.0
_SLANTED = 1.3  # times as long, to carry a slope triangle
_STANDOFF = 3.4
_MOST_LOCATOR_JOINTS = 36


def joint_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    joint, notation = body.parts[0].name, captions.notation
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    idle = [forces.pop(force) for force in body.forces if captions.is_idle(force)]
    ways = [force.way for force in forces.values()]

    def draw(length: float) -> Sketch:
        sketch = Sketch(BESIDE_EQUATIONS.width / 2 - MARGIN)
        pin(sketch, 0j, joint, radius=2.8)
        for force in idle:
            _idle_member(sketch, force, 0.8 * length)
        shafts = _arrows(sketch, forces, length, needs)
        _turned_axes(sketch, shafts, length, needs, notation)
        for acting, shaft in shafts.items():
            if needs.own_slope(acting):
                mark_force(sketch, shaft, 0j, forces[acting], notation)
        spokes = {joint: [unit(shaft.far) for shaft in shafts.values()]}
        name_joints(sketch, [joint], notation, spokes, distances=(6, 9, 13, 18, 24))
        return sketch

    sketch = fitted(draw, _SLANTED * extent_of([0j, *ways, RIGHT + UP]), _ARROW, BESIDE_EQUATIONS)
    tuck(sketch, _locator(truss_of(structure), joint), RIGHT + DOWN, BESIDE_EQUATIONS.width)
    tuck(sketch, axes(), LEFT + DOWN, BESIDE_EQUATIONS.width)
    alt = f"Free-body diagram of joint {joint}"
    alt += f", with {described(forces.values(), with_joints=False)}." if forces else "."
    if idle:
        alt += f" Dashed: {listing(said(force.caption) for force in idle)}."
    return sketch.scene(alt)


def _arrows(
    sketch: Sketch, forces: Mapping[Force, Applied], length: float, needs: Needs
) -> dict[Force, Shaft]:
    """Members pull away from the pin; other forces take whichever side is left."""
    shafts: dict[Force, Shaft] = {}
    for acting, force in sorted(forces.items(), key=lambda pair: pair[0].role != "member"):
        slanted = force.direction.axis is None and not needs.by_inspection
        reach = length * (_SLANTED if slanted else 1)
        taken = [unit(shaft.far) for shaft in shafts.values()]
        if acting.role == "member":
            # Two members at a narrow angle have their heads and labels at different distances.
            reach += 16 * (opening(force.way, taken) < 14)
            shaft = Shaft(_STANDOFF * force.way, (_STANDOFF + reach) * force.way)
        else:
            pull = acting.role != "reaction"
            shaft = clear_shaft(sketch, 0j, force.way, reach - 4, standoff=4.2, pull=pull)
        force_arrow(sketch, shaft, force.caption)
        shafts[acting] = shaft
    return shafts


def _idle_member(sketch: Sketch, force: Applied, length: float) -> None:
    end, key = length * force.way, force.caption.key
    bar(sketch, (0j, end), replace(GHOST, edge="guide", width=0.6), key)
    place = beyond(end, force.way) | beside(0j, end, 3, (1.0, 0.8, 0.6)).costing(3)
    sketch.label(force.caption.wordings, place, "guide", names=("bar", key), turn=Turn.NAME)


def _turned_axes(
    sketch: Sketch, shafts: Mapping[Force, Shaft], length: float, needs: Needs, notation: Notation
) -> None:
    """Each inclined axis through the pin, with the angles that forces make with it."""
    for index, (equation, axis) in enumerate(needs.turned):
        way, key = flat(axis.unit), f"axis {index}"
        along = [abs(s.far) for s in shafts.values() if opening(way, [s.far]) < 8]
        tip = (max(along) + 16 if along else length + 10 * needs.axis_slope(equation)) * way
        shaft, head = arrow(0j, tip, "guide", key, 0.36, "guide")
        sketch.add(replace(shaft, dash=(3, 2.5)), head)
        sketch.label(Var("n"), beyond(tip, way), "guide", turn=Turn.SLOPE)
        if needs.axis_slope(equation):
            slope_mark(sketch, (10 * way, tip - 6 * way), axis, notation, key, 0j, 0.5)
    for force, (near, far, _) in shafts.items():
        if found := needs.angle_to_axis(force):
            way = flat(found[0].unit)
            side = way if dot(way, far) > 0 else -way
            text = notation.angle(found[1], extra=1)
            angle_mark(sketch, 0j, (near, far), side, text, force.unknown or "")


def _locator(truss: Truss, joint: str) -> Sketch:
    joints = _neighbourhood(truss, joint)
    members = {m: ends for j in joints for m, _ in truss.meeting[j] if (ends := truss.members[m])}
    points = truss.points
    lines = [(points[a], points[b]) for a, b in members.values() if a in joints and b in joints]
    # In part of a large truss, stubs show that it goes on.
    stubs: list[tuple[Point, Point]] = [
        (points[j], (points[j] + points[far]) / 2)
        for j in joints
        for _, far in truss.meeting[j]
        if far not in joints
    ]
    own = [(points[joint], points[far]) for _, far in truss.meeting[joint]]
    return locator([*lines, *stubs], own, points[joint])


def _neighbourhood(truss: Truss, joint: str) -> Collection[str]:
    """The whole of a small truss; of a large one, the joints within two members."""
    if len(truss.points) <= _MOST_LOCATOR_JOINTS:
        return truss.points
    near = [far for _, far in truss.meeting[joint]][:_MOST_LOCATOR_JOINTS]
    farther = [far for each in near for _, far in truss.meeting[each][:8]]
    return dict.fromkeys([joint, *near, *farther])
