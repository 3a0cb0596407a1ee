"""Pictures of the whole truss: as it is set, without its idle members, and with its answers."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.figures.angles import mark_angles
from tutor.figures.captions import Captions, listing
from tutor.figures.dimensions import dimension_chains
from tutor.figures.geometry import LEFT, UP
from tutor.figures.layout import tuck
from tutor.figures.marks import axes, own_weight
from tutor.figures.parts import GHOST, MEMBER
from tutor.figures.scene import Scene
from tutor.figures.sketch import Sketch
from tutor.figures.truss.drawing import Drawing, drawn, truss_of
from tutor.figures.truss.loading import (
    Applied,
    add_notes,
    applied,
    described,
    load_truss,
    stated_loads,
    support_truss,
)
from tutor.figures.truss.measuring import measured
from tutor.figures.truss.senses import draw_senses, label_senses, sense_facts
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.planning.steps import Analysis
from tutor.problem.model import Support
from tutor.statics.structure import Structure


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    problem, loads = structure.problem, stated_loads(structure, notation)

    def draw(drawing: Drawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        drawing.draw(sketch)
        support_truss(sketch, drawing, problem.supports, notation)
        notes = load_truss(sketch, drawing, loads, notation)
        bars = [] if drawing.is_dense else [(m, *drawing.truss.members[m]) for m in drawing.bars]
        spared = mark_angles(sketch, problem, bars, drawing.at, notation)
        across, up = (
            drawing.stations(measured(problem.joints, drawing.truss, axis, spared), axis)
            for axis in (0, 1)
        )
        dimension_chains(sketch, across, up, notation)
        tuck(sketch, axes(), LEFT + UP)
        add_notes(sketch, drawing, [*notes, *own_weight(notation)])
        return sketch

    supports = listing(f"a {s.kind} at {s.joint}" for s in problem.supports) or "nothing"
    alt = (
        f"A plane truss with joints {listing(problem.joints)}, and members "
        f"{member_list(list(truss_of(structure).members), notation)}, with its dimensions. "
        f"It is held by {supports}." + (f" Loads: {described(loads)}." if loads else "")
    )
    return drawn(truss_of(structure), draw).scene(alt)


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, loads = analysis.structure, stated_loads(analysis.structure, notation)
    idle = dict.fromkeys(n for s in analysis.steps if s.kind == "zero_force" for n in s.solves)

    def draw(drawing: Drawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        drawing.draw(sketch, lambda member: GHOST if member in idle else MEMBER)
        support_truss(sketch, drawing, structure.problem.supports)
        add_notes(sketch, drawing, load_truss(sketch, drawing, loads))
        return sketch

    alt = f"The truss with its zero-force members dashed: {member_list(list(idle), notation)}."
    return drawn(truss_of(structure), draw, zoom=0.8).scene(alt)


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, truss = analysis.structure, truss_of(analysis.structure)
    forces = outer_forces(analysis, notation)

    def draw(drawing: Drawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        draw_senses(sketch, drawing, analysis.values)
        support_truss(sketch, drawing, unsolved_supports(analysis))
        notes = load_truss(sketch, drawing, forces, notation)
        label_senses(sketch, drawing, analysis.values, notation)
        add_notes(sketch, drawing, [*notes, *own_weight(notation)])
        return sketch

    facts = ["The forces in the truss.", *sense_facts(truss.members, analysis.values, notation)]
    if reactions := [force for force in forces if force.caption.ink != "load"]:
        facts.append(f"Reactions: {described(reactions)}.")
    asked = [] if analysis.asks_all else [name for name in analysis.asked if name in truss.members]
    focus = [truss.points[joint] for member in asked[:1] for joint in truss.members[member]]
    return drawn(truss, draw, focus=focus, zoom=1.08).scene(" ".join(facts))


def outline(drawing: Drawing, structure: Structure, notation: Notation) -> Sketch:
    sketch = Sketch()
    supported = {support.joint for support in structure.problem.supports}
    drawing.draw_joints(sketch, notation, drawing.at, supported)
    return sketch


def member_list(members: Sequence[str], notation: Notation) -> str:
    return listing(plain(notation.member(member)) for member in members)


def unsolved_supports(analysis: Analysis) -> list[Support]:
    """Those with a reaction not found, and no other to draw. They keep their symbols."""
    named = (analysis.structure.quantities[name] for name in analysis.structure.unknowns)
    reactions = [quantity for quantity in named if quantity.kind == "reaction"]
    unsolved = {q.joints[0] for q in reactions if q.name not in analysis.values}
    unsolved -= {q.joints[0] for q in reactions if analysis.values.get(q.name)}
    return [support for support in analysis.problem.supports if support.joint in unsolved]


def outer_forces(analysis: Analysis, notation: Notation) -> list[Applied]:
    """Loads, and reactions in their true sense."""
    captions = Captions(notation, analysis.values)
    unsolved = {support.joint for support in unsolved_supports(analysis)}
    forces = [force for part in analysis.structure.forces.values() for force in part]
    outer = applied((force for force in forces if force.role == "load"), captions)
    for force in forces:
        is_drawn = force.role == "reaction" and force.joint not in unsolved
        if is_drawn and (shown := captions.in_true_sense(force)):
            assert force.joint and force.direction
            direction = force.direction if shown[0] > 0 else force.direction.reversed()
            outer.append(Applied(force.joint, direction, shown[1]))
    return outer
