"""The worked step for a case, written as the solution would write it at that point."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from tutor.checking.practice.cases import Case
from tutor.checking.practice.places import Place, Places
from tutor.options import Options
from tutor.planning.steps import Analysis, Step
from tutor.statics.linear import Linear
from tutor.writeup import step_block, sums
from tutor.writeup.document import StepBlock, Text
from tutor.writeup.page import Page
from tutor.writeup.subjects import subject
from tutor.writeup.words import brief_listing, listing, say, sentences


def worked(places: Places, place: Place, case: Case, options: Options) -> tuple[Text, StepBlock]:
    """Which equations to write, and the step in full."""
    if step := place.system:
        analysis = places.model.analysis
        block = step_block(analysis, step, options)
        if step.carried:
            carried = Page(analysis, options).names(step.carried)
            template = "Treat {} as known, work on from there, and close with a spare equation."
            return say(template, carried), block
    else:
        known = [name for name in place.names if name not in case.unknowns]
        progress = places.progress.fork()
        progress.known = {name: Linear({}, places.model.exact[name]) for name in known}
        step = progress.work(place.body)
        analysis = _after(places, known, step)
        block = replace(step_block(analysis, step, options), why=())
        block = replace(block, figures=block.figures[-1:] if _needs_sketch(step) else ())
    return _equations(Page(analysis, options), step), block


def _after(places: Places, known: Collection[str], step: Step) -> Analysis:
    """A solution in which `known` have been found, somehow, and then comes `step`."""
    before = Step("check", "spare_body", (), tuple(known), tuple(known), ())
    values = {name: places.model.exact[name] for name in (*known, *step.solves)}
    return replace(places.model.analysis, steps=(before, step), values=values)


def _needs_sketch(step: Step) -> bool:
    """For a moment centre and its arms, or a turned axis. Else the one on the page will do."""
    return any(equation.sum.name in ("F", "M") for equation in step.equations)


def _equations(page: Page, step: Step) -> Text:
    parts = []
    for stage in step.stages:
        written = listing(dict.fromkeys(sums.sum_math(page, e) for e in stage.equations))
        if step.kind == "system":
            written = brief_listing(
                [
                    say("{} for {}", sums.sum_math(page, e), subject(page, e.body))
                    for e in stage.equations
                ]
            )
        template = "{} together give {}." if stage.equations[1:] else "{} gives {}."
        definitions = dict.fromkeys(sums.definition(page, e) for e in stage.equations)
        parts.append(sentences(*definitions, say(template, written, page.names(stage.gives))))
    return sentences(*parts)
