"""Every figure of a solution, whatever the kind of structure."""

from __future__ import annotations

from collections.abc import Collection

from tutor.figures.captions import Captions
from tutor.figures.scene import Scene
from tutor.figures.truss import joint, section, whole
from tutor.figures.truss.sums import needs_of
from tutor.notation.notation import Notation
from tutor.planning.steps import Analysis, Step
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Structure


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    """The structure as it is set, with no answer."""
    return whole.problem_scene(structure, notation)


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
    captions = Captions(notation, analysis.values, frozenset(step.unknowns), suspect, values)
    build = joint.joint_scene if body.kind == "joint" else section.part_scene
    return build(analysis.structure, body, needs_of(step, body), captions)


def cut_scene(analysis: Analysis, step: Step, notation: Notation) -> Scene:
    """Where a step's section cuts the truss."""
    body = next(body for body in step.bodies if body.cut)
    return section.cut_scene(analysis.structure, body, notation)


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    """The truss without the zero-force members found by inspection."""
    return whole.reduced_scene(analysis, notation)


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    """The answers, on the structure."""
    return whole.result_scene(analysis, notation)
