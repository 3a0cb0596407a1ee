"""Each step as a heading, its reason, its sketches and its working."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence

from tutor.planning.steps import Stage, Step
from tutor.statics.freebody import FreeBody
from tutor.writeup import illustrations, narration, sums
from tutor.writeup.document import Figure, Leaf, Paragraph, StepBlock, Text, Working
from tutor.writeup.inspection import equal_forces, zero_forces
from tutor.writeup.page import Page
from tutor.writeup.subjects import title
from tutor.writeup.words import agree, brief_listing, listing, say, sentences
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
                if step.carried:
                    blocks += _carried(page, step)
                elif step.bodies[1:]:
                    why = narration.why(page, step)
                    blocks += _together(page, step, Board(page, step), step.stages[0], why)
                else:
                    blocks.append(_plain(page, step))
    return blocks


def check_block(page: Page, step: Step) -> StepBlock:
    board = Board(page, step)
    blocks: list[Leaf] = []
    for equation in step.equations:
        lead_in = sentences(sums.definition(page, equation), sums.shifted_cables(page, equation))
        blocks += [*_paragraph(lead_in), *board.check(equation)]
    figures = _sketches(page, step, step.body)
    why = narration.why_check(page, step)
    return StepBlock(None, title(page, step.body), why, figures, tuple(blocks))


def _plain(page: Page, step: Step) -> StepBlock:
    heading = title(page, step.body)
    if step.revisit:
        heading = say("{} again", heading)
    blocks = _worked(page, step, Board(page, step), step.stages)
    figures = _sketches(page, step, step.body)
    return StepBlock(0, heading, narration.why(page, step), figures, blocks, step.solves)


def _together(
    page: Page, step: Step, board: Board, stage: Stage, why: Text, suffix: str = ""
) -> list[StepBlock]:
    """Equations of several free bodies: each beside its own sketch, and then the elimination."""
    earlier = step.stages[: step.stages.index(stage)]
    first = 1 + sum(len(each.equations) for each in earlier if each.equations[1:])
    tags = [f"({first + index})" for index in range(len(stage.equations))]
    workings = board.work(stage)
    written = zip(stage.equations, tags, workings, strict=False)
    blocks: list[StepBlock] = []
    for body, group in itertools.groupby(written, key=lambda each: each[0].body):
        leaves: list[Leaf] = []
        own = []
        for equation, tag, working in group:
            lead_in = sentences(
                sums.definition(page, equation), sums.shifted_cables(page, equation)
            )
            leaves += [*_paragraph(lead_in), working]
            own.append((tag,))
        noun = agree(own, "equation", "equations")
        heading = say("{}: {} {}", title(page, body), noun, listing(own))
        figures = _sketches(page, step, body, f"{suffix}-body-{len(blocks) + 1}")
        blocks.append(StepBlock(0, heading, () if blocks else why, figures, tuple(leaves)))
    heading = say("Solve {} together", brief_listing([(tag,) for tag in tags]))
    numbered = tuple(w.lines[-1] for w in workings[: len(tags)] if isinstance(w, Working))
    restated = [Working(None, numbered)] if numbered else []  # they may be a page or a slide back
    elimination = (*restated, *workings[len(tags) :])
    return [*blocks, StepBlock(0, heading, (), (), elimination, _solved([stage]))]


def _solved(stages: Sequence[Stage]) -> tuple[str, ...]:
    return tuple(name for stage in stages for name, value in stage.gives.items() if not value.terms)


def _carried(page: Page, step: Step) -> list[StepBlock]:
    """One block for each free body on the way round, and one to put the numbers back."""
    board, blocks = Board(page, step), []
    carried = page.names(name for name in step.carried if name in step.solves)
    runs = itertools.groupby(step.stages, key=_bodies_of)
    for index, (bodies, run) in enumerate(runs):
        stages, suffix = list(run), f"-{index + 1}"
        gives = {name: value for stage in stages for name, value in stage.gives.items()}
        why = narration.why_carried(page, step, list(gives), index)
        if bodies[1:]:  # only the closing stage
            blocks += _together(page, step, board, stages[0], why, suffix)
            continue
        heading = title(page, bodies[0])
        held = [n for n in step.carried if any(n in value.terms for value in gives.values())]
        if held and gives.keys().isdisjoint(step.carried):
            heading = say("{}, in terms of {}", heading, page.names(held))
        working = _worked(page, step, board, stages)
        figures = _sketches(page, step, bodies[0], suffix)
        blocks.append(StepBlock(0, heading, why, figures, working, _solved(stages)))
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


def _sketches(page: Page, step: Step, body: FreeBody, suffix: str = "") -> tuple[Figure, ...]:
    name = f"step-{page.place(step) + 1:02d}{suffix}"
    sketch = illustrations.free_body(page, step, body, name)
    if step.kind == "section" and page.is_truss and not step.revisit:
        return (illustrations.cut(page, step, f"{name}-cut"), sketch)
    return (sketch,)
