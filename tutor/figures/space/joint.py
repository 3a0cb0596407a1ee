"""The free body of one joint of a space truss, seen from the same side as the whole."""

from __future__ import annotations

from collections.abc import Mapping

from tutor.figures.arrows import Shaft, force_arrow
from tutor.figures.captions import Captions, listing, said
from tutor.figures.geometry import DOWN, LEFT, RIGHT, Point, opening, unit
from tutor.figures.layout import BESIDE_EQUATIONS, tuck
from tutor.figures.names import name_joints
from tutor.figures.parts import pin
from tutor.figures.scene import Scene
from tutor.figures.sketch import MARGIN, Sketch
from tutor.figures.space.drawing import projected, triad
from tutor.figures.space.loading import described, draw_force
from tutor.figures.space.viewpoint import View, view_of
from tutor.figures.truss.joint import joint_locator
from tutor.figures.truss.loading import Applied, applied
from tutor.notation.notation import Notation
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_ARROWS = (46.0, 58.0, 72.0)  # longer until their labels have room
_STANDOFF = 3.4


def joint_scene(structure: Structure, body: FreeBody, captions: Captions) -> Scene:
    joint, notation, view = body.parts[0].name, captions.notation, view_of(structure)
    forces = dict(zip(body.forces, applied(body.forces, captions), strict=True))
    idle = [forces.pop(force) for force in body.forces if captions.is_idle(force)]
    for length in _ARROWS:
        sketch = _joint(joint, forces, length, view, notation)
        if not sketch.crowding:
            break
    tuck(sketch, joint_locator(projected(structure), joint), RIGHT + DOWN, BESIDE_EQUATIONS.width)
    tuck(sketch, triad(view), LEFT + DOWN, BESIDE_EQUATIONS.width)
    outer = [force for acting, force in forces.items() if acting.role != "member"]
    pulls = [said(force.caption) for acting, force in forces.items() if acting.role == "member"]
    facts = [
        f"Free-body diagram of joint {joint}.",
        f"Pulling along their members: {listing(pulls)}." if pulls else "",
        f"Also on it: {described(outer, notation)}." if outer else "",
        f"No arrow is drawn for {listing(said(force.caption) for force in idle)}." if idle else "",
    ]
    return sketch.scene(" ".join(filter(None, facts)))


def _joint(
    joint: str, forces: Mapping[Force, Applied], length: float, view: View, notation: Notation
) -> Sketch:
    sketch, reach = Sketch(), BESIDE_EQUATIONS.width / 2 - MARGIN
    sketch.window = (-reach, reach)
    pin(sketch, 0j, joint, radius=2.8)
    spokes: list[Point] = []
    for acting, force in sorted(forces.items(), key=lambda pair: pair[0].role != "member"):
        if acting.role == "member":
            seen = view.project(force.direction.unit)
            way = unit(seen)
            # It is foreshortened, and reaches past an arrow that lies close to it.
            far = length * max(abs(seen), 0.8) + 15 * (opening(way, spokes) < 22)
            force_arrow(sketch, Shaft(_STANDOFF * way, (_STANDOFF + far) * way), force.caption)
        else:
            way = draw_force(sketch, view, 0j, force, notation, length=0.75 * length)
        spokes.append(way)
    name_joints(sketch, [joint], notation, {joint: spokes}, distances=(6, 9, 13, 18, 24))
    sketch.settle()
    return sketch
