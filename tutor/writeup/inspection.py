"""What can be seen at a joint without calculating: zero forces and equal forces."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from tutor.notation.algebra import EQUALS, NOUGHT, equated
from tutor.notation.plain import plain
from tutor.notation.tree import Math, row
from tutor.planning.steps import Stage, Step
from tutor.statics.equations import Equation
from tutor.writeup import sums
from tutor.writeup.document import Bullets, Gap, Leaf, Paragraph, StepBlock, Text
from tutor.writeup.page import Page
from tutor.writeup.terms import Pen
from tutor.writeup.words import agree, joined, listing, say, sentences
from tutor.writeup.working import Board


def zero_forces(page: Page, steps: Sequence[Step]) -> StepBlock:
    solves = tuple(name for step in steps for name in step.solves)
    heading = (agree(solves, "A zero-force member", "Zero-force members"),)
    if page.has_gaps:
        why = say("Look at {}.", page.the_joints(dict.fromkeys(s.joints[0] for s in steps)))
        return StepBlock(0, heading, why, (), (Gap(2 * len(steps)),), solves)
    blocks: list[Leaf] = []
    for index, (_, run) in enumerate(itertools.groupby(steps, key=lambda step: step.round)):
        if index:
            again = ("Remove what has been found and look again.", "Look once more.", "And again.")
            blocks += [Paragraph((words,)) for words in again[index - 1 : index]]
        blocks.append(Bullets(tuple(_zero_force(page, step) for step in run)))
    last = next(step for step in reversed(page.steps) if step.kind == "zero_force")
    if steps[-1] is last and page.is_truss:
        caption = say("The truss without its zero-force members.")
        blocks.append(page.figure("reduced", "reduced_scene", page.analysis, caption=caption))
    why = say("A member carries no force if nothing at its joint could balance it.")
    first = steps[0] is page.first_of_kind["zero_force"]
    return StepBlock(0, heading, why if first else (), (), tuple(blocks), solves)


def equal_forces(page: Page, steps: Sequence[Step]) -> StepBlock:
    why = say("Two members in line carry the same force if nothing else pulls along them.")
    blocks: Leaf = Bullets(tuple(_relation(page, step) for step in steps))
    if page.has_gaps:
        why = sentences(why, say("Look at {}.", page.the_joints(s.joints[0] for s in steps)))
        blocks = Gap(len(steps) + 1)
    return StepBlock(0, ("Equal forces",), why, (), (blocks,))


def _zero_force(page: Page, step: Step) -> Text:
    zero = page.zero_members(step, step.body.unknowns)
    place = say("At {}", page.notation.joint(step.joints[0]))
    if zero:
        place = say("{}, with {} gone", place, page.members(zero))
    proofs = joined((_proof(page, step, stage) for stage in step.stages), "; then ")
    definitions = dict.fromkeys(sums.definition(page, equation) for equation in step.equations)
    return sentences(say("{}, {}:", place, _rule(page, step)), say("{}.", proofs), *definitions)


def _rule(page: Page, step: Step) -> Text:
    zero = page.members(step.solves)
    in_line = [name for name in step.in_line if page.is_member(name)]
    others = page.members(in_line)
    is_loaded = any(force.unknown is None for force in step.body.forces)
    match step.reason:
        case "two_members":
            lie = "in line" if len(step.solves) == 2 else "in one plane"
            return say("{} meet with no load and are not {}", zero, lie)
        case "collinear_pair":
            return say("{} are in line and there is no load", others)
        case "along_load":
            return say("the load acts along {}", others)
        case "along_reaction":
            acting = "the reaction and the load act" if is_loaded else "the reaction acts"
            return say("{} along {}", acting, others if in_line else "one line")
        case "coplanar":
            return say("every force but {} lies in one plane", page.names(step.solves))
        case _:
            return say("nothing is left to balance {}", zero)


def _proof(page: Page, step: Step, stage: Stage) -> Text:
    written = [_summed(page, step, equation) for equation in stage.equations]
    names = [page.notation.name(name) for name in stage.gives]
    result = row(*(part for name in names for part in (name, EQUALS)), NOUGHT)
    if plain(written[-1]).endswith(f"= {plain(result)}"):
        return listing(written)
    return say("{}, so {}", listing(written), result)


def _summed(page: Page, step: Step, equation: Equation) -> Math:
    terms = Pen(page.notation).terms(Board(page, step).terms(equation), {})
    return row(sums.sum_math(page, equation), EQUALS, equated(terms, NOUGHT))


def _relation(page: Page, step: Step) -> Text:
    facts = []
    for equation in step.equations:
        pair = [term.force.unknown for term in Board(page, step).terms(equation)]
        names = [page.notation.name(name) for name in pair if name]
        law = row(sums.sum_math(page, equation), EQUALS, NOUGHT)
        facts.append(say("{} gives {}", law, equated(names[0], names[-1])))
    crossing = ", two straight lines of members cross:" if step.reason == "crossing_pairs" else ","
    return say("At {}{} {}.", page.notation.joint(step.joints[0]), crossing, listing(facts))
