"""The sections of a page, in the order that each style shows them."""

from __future__ import annotations

from dataclasses import replace

from tutor.options import Options
from tutor.planning.steps import Analysis, Step
from tutor.writeup.answers import answers
from tutor.writeup.blocks import check_block, step_blocks
from tutor.writeup.determinacy import determinacy
from tutor.writeup.document import Document, Leaf, Note, Paragraph, Section, StepBlock
from tutor.writeup.given import find, given, given_heading
from tutor.writeup.method import method
from tutor.writeup.page import Page
from tutor.writeup.plan import plan
from tutor.writeup.preliminaries import preliminaries
from tutor.writeup.words import sentences


def compose(analysis: Analysis, options: Options) -> Document:
    page = Page(analysis, options)
    sections = [
        Section("given", given_heading(page), given(page)),
        Section("find", "Find", find(page)),
    ]
    if options.style == "handout":
        sections.insert(0, Section("method", "Method", method(page)))
    if options.style != "problem":
        checks = [check_block(page, step) for step in page.checks]
        sections += [
            Section("determinacy", "Determinacy", (*determinacy(page), *_warnings(page))),
            Section("plan", "Plan", plan(page)),
            Section("steps", "Solution", _numbered_steps(page)),
            Section("checks", "Checks" if checks[1:] else "Check", tuple(checks)),
            Section("answers", "Answers", answers(page)),
        ]
    title = page.problem.title or ("Plane truss" if page.problem.kind == "truss" else "")
    title = title or (page.problem.kind if page.is_truss else page.noun).capitalize()
    return Document(title, tuple(section for section in sections if section.blocks))


def step_block(analysis: Analysis, step: Step, options: Options) -> StepBlock:
    """One step standing alone, numbered by its place among the steps of the analysis."""
    page = Page(analysis, options)
    if step.kind == "check":
        return check_block(page, step)
    first, *rest = step_blocks(page, [step])
    blocks: list[Leaf] = list(first.blocks)
    for block in rest:
        heading = sentences((*block.title, "."), block.why)
        blocks += [Paragraph(heading), *block.figures, *block.blocks]
    return replace(first, number=page.place(step) + 1, blocks=tuple(blocks), solves=step.solves)


def _numbered_steps(page: Page) -> tuple[StepBlock, ...]:
    if not page.steps:
        return ()
    blocks = [*preliminaries(page), *step_blocks(page, page.steps)]
    return tuple(replace(block, number=number) for number, block in enumerate(blocks, 1))


def _warnings(page: Page) -> list[Note]:
    faults = () if page.has_gaps else page.analysis.warnings
    return [Note("warning", sentences(fault.cause, fault.remedy)) for fault in faults]
