"""Each step as a heading, its reason, its sketches and its working."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence

from tutor.planning.steps import Stage, Step
from tutor.statics.freebody import FreeBody
from tutor.writeup import illustrations, narration, sums
from tutor.writeup.document import Figure, Leaf, Paragraph, StepBlock, Text
from tutor.writeup.inspection import equal_forces, zero_forces
from tutor.writeup.page import Page
from tutor.writeup.subjects import subjects, title
from tutor.writeup.words import capitalised, say, sentences
from tutor.writeup.working import Board


def step_blocks(page: Page, steps: Iterable[Step]) -> list[StepBlock]:
    """A run of steps by inspection shares one block; a long system takes several."""
    blocks = []
    for kind, run in itertools.groupby(steps, key=lambda step: step.kind):
        if kind == "zero_force":
            blocks.append(zero_forces(page, list(run)))
        elif kind == "relation":
            blocks.append(equal_forces(page, list(run)))
        else:
            for step in run:
                blocks += _carried(page, step) if step.carried else [_plain(page, step)]
    return blocks


def check_block(page: Page, step: Step) -> StepBlock:
    board = Board(page, step)
    blocks: list[Leaf] = []
    for equation in step.equations:
        lead_in = sentences(sums.definition(page, equation), sums.shifted_cables(page, equation))
        blocks += [*_paragraph(lead_in), *board.check(equation)]
    figures = _sketches(page, step, step.bodies)
    why = narration.why_check(page, step)
    return StepBlock(None, title(page, step.body), why, figures, tuple(blocks))


def _plain(page: Page, step: Step) -> StepBlock:
    heading = title(page, step.body)
    if step.bodies[1:]:
        heading = capitalised(subjects(page, step.bodies))
    elif step.revisit:
        heading = say("{} again", heading)
    blocks = _worked(page, step, Board(page, step), step.stages)
    figures = _sketches(page, step, step.bodies)
    return StepBlock(0, heading, narration.why(page, step), figures, blocks, step.solves)


def _carried(page: Page, step: Step) -> list[StepBlock]:
    """One block for each free body on the way round, and one to put the numbers back."""
    board, blocks = Board(page, step), []
    carried = page.names(name for name in step.carried if name in step.solves)
    runs = itertools.groupby(step.stages, key=_bodies_of)
    for index, (bodies, run) in enumerate(runs):
        stages = list(run)
        gives = {name: value for stage in stages for name, value in stage.gives.items()}
        heading = capitalised(subjects(page, bodies)) if bodies[1:] else title(page, bodies[0])
        held = [n for n in step.carried if any(n in value.terms for value in gives.values())]
        if held and gives.keys().isdisjoint(step.carried):
            heading = say("{}, in terms of {}", heading, page.names(held))
        why = narration.why_carried(page, step, list(gives), index)
        working = _worked(page, step, board, stages)
        solves = tuple(name for name, value in gives.items() if not value.terms)
        figures = _sketches(page, step, bodies, f"-{index + 1}")
        blocks.append(StepBlock(0, heading, why, figures, working, solves))
    if working := tuple(board.back_substitution()):
        why = say("Put {} back into the expressions found on the way.", carried) if carried else ()
        solved = {name for block in blocks for name in block.solves}
        rest = tuple(name for name in step.solves if name not in solved)
        blocks.append(StepBlock(0, ("Back-substitution",), why, (), working, rest))
    return blocks


def _bodies_of(stage: Stage) -> tuple[FreeBody, ...]:
    return tuple(dict.fromkeys(equation.body for equation in stage.equations))


def _worked(page: Page, step: Step, board: Board, stages: Sequence[Stage]) -> tuple[Leaf, ...]:
    blocks: list[Leaf] = []
    for turn, stage in enumerate(stages):
        shifts = dict.fromkeys(sums.shifted_cables(page, equation) for equation in stage.equations)
        blocks += _paragraph(sentences(_lead_in(page, step, stage, turn), *shifts))
        blocks += board.work(stage)
    return tuple(blocks)


def _lead_in(page: Page, step: Step, stage: Stage, turn: int) -> Text:
    """Why these equations, where that is not plain to see."""
    equation, *others = stage.equations
    if others:
        definitions = (sums.definition(page, e) for e in stage.equations)
        return sentences(narration.why_together(page, step, stage), *dict.fromkeys(definitions))
    if step.carried:
        return sums.definition(page, equation)
    if equation.sum.name not in ("F", "M"):
        is_first_joint = page.is_truss and step is page.first_of_kind.get("joint") and not turn
        singles_out = step.kind == "section" or step.reason == "isolated"
        if not is_first_joint and not (singles_out and sums.avoided_by(step, equation)[1:]):
            return ()
    return sums.choice(page, step, stage, turn + page.turn(step))


def _paragraph(text: Text) -> list[Leaf]:
    return [Paragraph(text)] if text else []


def _sketches(
    page: Page, step: Step, bodies: Sequence[FreeBody], suffix: str = ""
) -> tuple[Figure, ...]:
    name = f"step-{page.place(step) + 1:02d}{suffix}"
    figures = []
    if step.kind == "section" and page.is_truss and not step.revisit:
        figures.append(illustrations.cut(page, step, f"{name}-cut"))
    for index, body in enumerate(bodies, 1):
        own = f"{name}-body-{index}" if bodies[1:] else name
        caption = title(page, body) if bodies[1:] else ()
        figures.append(illustrations.free_body(page, step, body, own, caption))
    return tuple(figures)
