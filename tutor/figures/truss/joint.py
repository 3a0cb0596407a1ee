"""The free body of one joint, with a small picture of where it is."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from operator import itemgetter

from tutor.figures.arrows import Shaft, arrow, clear_shaft, force_arrow
from tutor.figures.captions import Captions, listing, said
from tutor.figures.clearance import half_size
from tutor.figures.geometry import DOWN, LEFT, RIGHT, Point, clamp, opening, unit
from tutor.figures.layout import BESIDE_EQUATIONS, tuck
from tutor.figures.marks import axes, locator
from tutor.figures.names import name_joints
from tutor.figures.parts import GHOST, bar, pin
from tutor.figures.placing import Window
from tutor.figures.scene import Label, Scene
from tutor.figures.sketch import MARGIN, Sketch, Turn
from tutor.figures.slopes import slope_mark
from tutor.figures.spots import beside, beyond, off_point
from tutor.figures.truss.drawing import Truss, truss_of
from tutor.figures.truss.loading import Applied, applied, described, mark_force
from tutor.figures.truss.sums import Needs
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.tree import Math
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_End = tuple[Point, tuple[Math, ...]]  # of an arrow, with the lines of its label

_ARROW = 42.0
_SLANTED_ARROWS = (55.0, 68.0, 82.0)  # longer until their slope triangles have room
_STANDOFF = 3.4
_MOST_LOCATOR_JOINTS = 36


def joint_scene(structure: Structure, body: FreeBody, needs: Needs, captions: Captions) -> Scene:
    joint, widest = body.parts[0].name, BESIDE_EQUATIONS.width
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    idle = [forces.pop(force) for force in body.forces if captions.is_idle(force)]
    tried: list[tuple[float, Sketch]] = []
    for slanted in _SLANTED_ARROWS:
        sketch = _joint(joint, forces, idle, slanted, needs, captions.notation)
        excess = max(0.0, sketch.bounds.width + 2 * MARGIN - widest)
        tried.append((sketch.crowding + excess / 5, sketch))
        if excess or not sketch.crowding:
            break
    sketch = min(tried, key=itemgetter(0))[1]
    tuck(sketch, axes(), LEFT + DOWN, widest)
    tuck(sketch, joint_locator(truss_of(structure), joint), RIGHT + DOWN, widest)
    alt = f"Free-body diagram of joint {joint}"
    alt += f", with {described(forces.values(), with_joints=False)}." if forces else "."
    if idle:
        alt += f" No arrow is drawn for {listing(said(force.caption) for force in idle)}."
    return sketch.scene(alt)


def _joint(
    joint: str,
    forces: Mapping[Force, Applied],
    idle: Sequence[Applied],
    slanted: float,
    needs: Needs,
    notation: Notation,
) -> Sketch:
    sketch = Sketch()
    pin(sketch, 0j, joint, radius=2.8)
    shafts = _arrows(sketch, forces, slanted, needs)
    ends = [(shaft.far, forces[force].caption.wordings[0]) for force, shaft in shafts.items()]
    sketch.window = _window(ends, _turned_axes(sketch, shafts, slanted, needs, notation))
    for acting, shaft in shafts.items():
        needs.mark_angle(sketch, 0j, shaft, acting, forces[acting].caption.key, notation)
        if needs.own_slope(acting):
            mark_force(sketch, shaft, 0j, forces[acting], notation)
    spokes = [unit(shaft.far) for shaft in shafts.values()]
    for force in idle:
        if opening(force.way, spokes) > 25:
            _idle_member(sketch, force, 0.8 * _ARROW)
            spokes.append(force.way)
    name_joints(sketch, [joint], notation, {joint: spokes}, distances=(6, 9, 13, 18, 24))
    sketch.settle()
    return sketch


def _arrows(
    sketch: Sketch, forces: Mapping[Force, Applied], slanted: float, needs: Needs
) -> dict[Force, Shaft]:
    """Members pull away from the pin; other forces take whichever side is left."""
    shafts: dict[Force, Shaft] = {}
    for acting, force in sorted(forces.items(), key=lambda pair: pair[0].role != "member"):
        reach = slanted if force.direction.axis is None and not needs.by_inspection else _ARROW
        if acting.role == "member":
            # Two members at a narrow angle have their heads and labels at different distances.
            beside_it = [abs(s.far) for s in shafts.values() if opening(force.way, [s.far]) < 14]
            if any(abs(other - reach) < 12 for other in beside_it):
                reach = max(beside_it) + 12
            shaft = Shaft(_STANDOFF * force.way, (_STANDOFF + reach) * force.way)
        else:
            taken = [*(s.far for s in shafts.values()), *(flat(a.unit) for _, a in needs.turned)]
            ahead, behind = (min(opening(way, taken), 50) for way in (force.way, -force.way))
            pull = ahead > behind if ahead != behind else acting.role != "reaction"
            shaft = clear_shaft(sketch, 0j, force.way, reach - 4, standoff=4.2, pull=pull)
        force_arrow(sketch, shaft, force.caption)
        shafts[acting] = shaft
    return shafts


def _window(forces: Sequence[_End], turned: Sequence[_End]) -> Window:
    """The width that fits beside equations, centred on the arrows with their labels.

    The name of an axis cannot be broken or moved, so it is always inside.
    """

    def edges(ends: Sequence[_End]) -> list[float]:
        halves = [(end, half_size(Label(lines))) for end, lines in ends]
        spans = [(off_point(end, unit(end), 3, half).real, half.real) for end, half in halves]
        return [0.0, *(centre + side * half for centre, half in spans for side in (-1, 1))]

    every, fixed = edges([*forces, *turned]), edges(turned)
    reach = BESIDE_EQUATIONS.width / 2 - MARGIN - 1
    middle = clamp((min(every) + max(every)) / 2, max(fixed) - reach, min(fixed) + reach)
    return middle - reach, middle + reach


def _idle_member(sketch: Sketch, force: Applied, length: float) -> None:
    end, key = length * force.way, force.caption.key
    bar(sketch, (0j, end), replace(GHOST, edge="guide", width=0.6), key)
    place = beyond(end, force.way) | beside(0j, end, 3, (1.0, 0.8, 0.6)).costing(3)
    sketch.label(force.caption.wordings, place, "guide", names=("bar", key), optional=True)


def _turned_axes(
    sketch: Sketch, shafts: Mapping[Force, Shaft], length: float, needs: Needs, notation: Notation
) -> list[_End]:
    """Each inclined axis, through the pin."""
    ends: list[_End] = []
    for index, (equation, axis) in enumerate(needs.turned):
        way, key = flat(axis.unit), f"axis {index}"
        along = [abs(s.far) for s in shafts.values() if opening(way, [s.far]) < 8]
        sloped = needs.axis_slope(equation, list(shafts))
        tip = (max(along) + 16 if along else length if sloped else _ARROW) * way
        shaft, head = arrow(0j, tip, "guide", key, 0.36, "guide")
        sketch.add(replace(shaft, dash=(3, 2.5)), head)
        sketch.label(notation.axis(equation), beyond(tip, way), "guide", turn=Turn.FORCE)
        if sloped:
            slope_mark(sketch, (10 * way, tip - 6 * way), axis, notation, key, 0j, 0.5)
        ends.append((tip, (notation.axis(equation),)))
    return ends


def joint_locator(truss: Truss, joint: str) -> Sketch:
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
