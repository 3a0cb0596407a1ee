"""Free-body diagrams that give nothing away: every force of the structure is drawn as unknown."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from tutor.checking.hints import suspects
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Arrow, Row
from tutor.checking.report import Mark
from tutor.notation.notation import Notation
from tutor.planning.steps import Stage, Step
from tutor.statics.equations import standard_sums, write
from tutor.statics.freebody import FreeBody, joints_of
from tutor.writeup.document import Figure

if TYPE_CHECKING:
    from tutor.figures.scene import Scene


def suspect_figure(
    model: Model, name: str, mark: Mark, notation: Notation, key: str
) -> Figure | None:
    """The free body on which a mistake was made, with the force to look at picked out."""
    rows: Sequence[Row]
    if flaw := mark.flaw:
        body, rows = flaw.body, [flaw.row] if flaw.row else []
        marked = _labels(flaw.arrows) or [flaw.term or ""]
    elif (finding := mark.finding) and finding.rows:
        body, rows, slip = finding.rows[0].body, finding.rows, finding.slip
        derived = model.structure.derived
        marked = list(derived[name].terms) if name in derived else [name]
        if slip is not None:
            marked = _labels(suspects(slip, rows)) or (
                [slip.result] if slip.result in body.unknowns and slip.result else marked
            )
    else:
        return None
    centre = next(
        (row.axis.joints[0] for row in rows if row.body is body and row.axis.joints), None
    )
    return blank_figure(model, body, notation, key, marked, centre)


def blank_figure(
    model: Model,
    body: FreeBody,
    notation: Notation,
    key: str,
    marked: Collection[str] = (),
    centre: str | None = None,
) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import free_body_scene

        structure = model.structure
        sums = standard_sums(structure, body, centre)
        stage = Stage(tuple(write(structure, body, summed) for summed in sums), (), (), {})
        kind = "reactions" if body.kind == "whole" else "body" if body.kind == "end" else body.kind
        step = Step(kind, "few_unknowns", (stage,), (), body.unknowns, joints_of(structure, body))
        blind = replace(model.analysis, steps=(step,), values={})
        return free_body_scene(blind, step, body, notation, suspect=marked, values=False)

    return Figure(key, draw)


def _labels(arrows: Sequence[Arrow]) -> list[str]:
    """A figure knows a force by its name and a load by its joint, so a couple may have no label."""
    return [label for arrow in arrows if (label := arrow.name or arrow.force.joint)]
