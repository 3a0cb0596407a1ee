"""Pictures of a whole space truss: as it is set, cut, without idle members, and with answers."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.figures.captions import listing
from tutor.figures.geometry import DOWN, LEFT
from tutor.figures.layout import tuck
from tutor.figures.marks import own_weight
from tutor.figures.parts import GHOST, MEMBER
from tutor.figures.scene import Scene
from tutor.figures.sketch import Sketch
from tutor.figures.space.coordinates import list_coordinates
from tutor.figures.space.drawing import SpaceDrawing, drawn_in_space, triad
from tutor.figures.space.grounding import support_in_space
from tutor.figures.space.loading import described, draw_force
from tutor.figures.truss.drawing import truss_of
from tutor.figures.truss.loading import Applied, add_notes, stated_loads
from tutor.figures.truss.senses import draw_senses, label_senses, sense_facts
from tutor.figures.truss.whole import member_list, outer_forces, outline, unsolved_supports
from tutor.notation.notation import Notation
from tutor.notation.tree import Math
from tutor.planning.steps import Analysis
from tutor.statics.structure import Structure

_MOST_ARROWS = 40


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    problem, loads = structure.problem, stated_loads(structure, notation)

    def draw(drawing: SpaceDrawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        drawing.draw(sketch)
        support_in_space(sketch, drawing, notation)
        notes = load_in_space(sketch, drawing, loads, notation)
        list_coordinates(sketch, list(problem.joints), notation)
        return finished(sketch, drawing, [*notes, *own_weight(notation)])

    supports = listing(f"a {s.kind} at {s.joint}" for s in problem.supports) or "nothing"
    alt = (
        f"A space truss with joints {listing(problem.joints)}, and members "
        f"{member_list(list(truss_of(structure).members), notation)}. It is held by {supports}."
    )
    alt += f" Loads: {described(loads, notation)}." if loads else ""
    return drawn_in_space(structure, draw).scene(alt)


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, loads = analysis.structure, stated_loads(analysis.structure, notation)
    idle = dict.fromkeys(n for s in analysis.steps if s.kind == "zero_force" for n in s.solves)

    def draw(drawing: SpaceDrawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        drawing.draw(sketch, lambda member: GHOST if member in idle else MEMBER)
        support_in_space(sketch, drawing)
        return finished(sketch, drawing, load_in_space(sketch, drawing, loads, notation))

    members = member_list(list(idle), notation)
    alt = f"The truss with its zero-force members only dashed in: {members}."
    return drawn_in_space(structure, draw, zoom=0.85).scene(alt)


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, values = analysis.structure, analysis.values
    forces = outer_forces(analysis, notation)

    def draw(drawing: SpaceDrawing) -> Sketch:
        sketch = outline(drawing, structure, notation)
        draw_senses(sketch, drawing, values)
        support_in_space(sketch, drawing, only=unsolved_supports(analysis))
        notes = load_in_space(sketch, drawing, forces, notation)
        label_senses(sketch, drawing, values, notation)
        return finished(sketch, drawing, [*notes, *own_weight(notation)])

    facts = [
        "The forces in the truss.",
        *sense_facts(truss_of(structure).members, values, notation),
    ]
    if reactions := [force for force in forces if force.caption.ink != "load"]:
        facts.append(f"Reactions: {described(reactions, notation)}.")
    return drawn_in_space(structure, draw, zoom=1.15).scene(" ".join(facts))


def load_in_space(
    sketch: Sketch, drawing: SpaceDrawing, forces: Sequence[Applied], notation: Notation
) -> list[Math | str]:
    """Draw the forces. Returns a note on any that are left out."""
    shown = [force for force in forces if force.joint in drawing.at][:_MOST_ARROWS]
    for force in shown:
        draw_force(sketch, drawing.view, drawing.at[force.joint], force, notation, drawing.hull)
    left_out = len(forces) - len(shown)
    return [f"Forces not drawn: {left_out}."] if left_out else []


def finished(sketch: Sketch, drawing: SpaceDrawing, notes: Sequence[Math | str]) -> Sketch:
    tuck(sketch, triad(drawing.view), LEFT + DOWN)
    add_notes(sketch, drawing, notes)
    return sketch
