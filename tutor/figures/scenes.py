"""Every figure of a solution, whatever the kind of structure."""

from __future__ import annotations

from collections.abc import Collection

from tutor.figures.captions import Captions
from tutor.figures.frames import exploded as frame_apart
from tutor.figures.frames import free_body as frame_part
from tutor.figures.frames import whole as frame
from tutor.figures.frames.exploded import exploded_scene
from tutor.figures.frames.whole import resultants_scene
from tutor.figures.motion import motion_scene
from tutor.figures.redundancy import redundancy_scene
from tutor.figures.scene import Scene
from tutor.figures.space import joint as space_joint
from tutor.figures.space import section as space_section
from tutor.figures.space import whole as space
from tutor.figures.truss import joint, section, whole
from tutor.figures.truss.sums import needs_of
from tutor.notation.notation import Notation
from tutor.planning.steps import Analysis, Step
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Structure

__all__ = [
    "cut_scene",
    "exploded_scene",
    "free_body_scene",
    "motion_scene",
    "problem_scene",
    "reduced_scene",
    "redundancy_scene",
    "result_scene",
    "resultants_scene",
]


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    """The structure as it is set, with no answer."""
    builders = {"truss": whole.problem_scene, "space truss": space.problem_scene}
    return builders.get(structure.problem.kind, frame.problem_scene)(structure, notation)


def free_body_scene(
    analysis: Analysis,
    step: Step,
    body: FreeBody,
    notation: Notation,
    suspect: Collection[str] = (),
    values: bool = True,
) -> Scene:
    """One free body of a step.

    `suspect` highlights forces by name, and loads by their joint. Without `values`, forces that
    were found earlier show only their names.
    """
    structure, needs = analysis.structure, needs_of(step, body)
    captions = Captions(notation, analysis.values, frozenset(step.unknowns), suspect, values)
    match analysis.problem.kind, body.kind:
        case "truss", "joint":
            return joint.joint_scene(structure, body, needs, captions)
        case "truss", _:
            return section.part_scene(structure, body, needs, captions)
        case "space truss", "joint":
            return space_joint.joint_scene(structure, body, captions)
        case "space truss", _:
            return space_section.part_scene(structure, body, needs, captions)
        case _:
            return frame_part.part_scene(structure, body, needs, captions)


def cut_scene(analysis: Analysis, step: Step, notation: Notation) -> Scene:
    """Where a step's free body is cut out of the structure."""
    body = next((body for body in step.bodies if body.cut), step.body)
    builders = {"truss": section.cut_scene, "space truss": space_section.cut_scene}
    return builders.get(analysis.problem.kind, frame.cut_scene)(analysis.structure, body, notation)


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    """The structure without the zero-force members found by inspection."""
    builders = {"truss": whole.reduced_scene, "space truss": space.reduced_scene}
    return builders.get(analysis.problem.kind, frame.reduced_scene)(analysis, notation)


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    """The answers, on the structure."""
    builders = {"truss": whole.result_scene, "space truss": space.result_scene}
    return builders.get(analysis.problem.kind, frame_apart.result_scene)(analysis, notation)
