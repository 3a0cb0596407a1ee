"""What can be seen at a joint without calculating: zero forces and equal forces."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from tutor.notation.algebra import EQUALS, NOUGHT, equated, is_rounded
from tutor.notation.tree import row
from tutor.planning.steps import Stage, Step
from tutor.writeup import illustrations, sums
from tutor.writeup.document import Bullets, Gap, Leaf, Paragraph, StepBlock, Strong, Text
from tutor.writeup.page import Page
from tutor.writeup.terms import Pen
from tutor.writeup.words import Phrase, agree, capitalised, joined, listing, say, sentences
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
        blocks.append(illustrations.reduced(page))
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
    known = page.known_before(step, step.body.unknowns)
    gone = page.zero_members(step, known)
    idle = [name for name, value in known.items() if not value and name not in gone]
    conditions = [say("{} gone", page.members(gone))] * bool(gone)
    conditions += [say("{} zero", page.names(idle))] * bool(idle)
    rule = _rule(page, step)
    rule = say("With {}, {}", listing(conditions), rule) if conditions else capitalised(rule)
    return sentences(_at(step), say("{}{}.", rule, _proofs(page, step, {*gone, *idle})))


def _proofs(page: Page, step: Step, zero: set[str]) -> Text:
    names = [page.notation.name(name) for name in step.solves]
    result = row(*(part for name in names for part in (name, EQUALS)), NOUGHT)
    if step.reason == "lone_member":
        return say(", so {}", result)
    if len(names) == 3:
        return say(": the sum normal to any two of them holds only the third, so {}", result)
    proofs = [
        _proof(page, stage, zero.union(step.solves[:index]))
        for index, stage in enumerate(step.stages)
    ]
    return say(": {}", joined(proofs, "; then "))


def _at(step: Step) -> Strong:
    return Strong(f"Joint {step.joints[0]}.")


def _rule(page: Page, step: Step) -> Text:
    zero = page.members(step.solves)
    in_line = [name for name in step.in_line if page.is_member(name)]
    others = page.members(in_line)
    is_loaded = any(force.unknown is None for force in step.body.forces)
    unloaded = "the loads cancel" if is_loaded else "there is no load"
    match step.reason:
        case "two_members":
            lie = "in line" if len(step.solves) == 2 else "in one plane"
            return say("{} meet with no load and are not {}", zero, lie)
        case "collinear_pair":
            return say("{} are in line and {}", others, unloaded)
        case "along_load":
            return say("the load acts along {}", others)
        case "along_reaction":
            acting = "the reaction and the load act" if is_loaded else "the reaction acts"
            return say("{} along {}", acting, others if in_line else "one line")
        case "coplanar":
            roles = {force.role for force in step.body.forces}
            planar: list[Phrase] = [page.notation.member(name) for name in in_line]
            planar += ["the reaction"] * ("reaction" in roles) + ["the load"] * is_loaded
            return say("{} lie in one plane and {} does not", listing(planar), zero)
        case _:
            return say("nothing is left to balance {}", zero)


def _proof(page: Page, stage: Stage, zero: set[str]) -> Text:
    (equation,), (name,) = stage.equations, stage.gives
    summed, result = sums.sum_math(page, equation), equated(page.notation.name(name), NOUGHT)
    terms = [term for term in equation.terms if term.force.unknown not in zero]
    if sums.definition(page, equation):
        across = page.names(stage.avoids) or ("the load",)
        return say("summing forces at right angles to {} gives {}", across, result)
    written = Pen(page.notation).terms(terms, {})
    ratio = terms[0].ratio
    if terms[1:] or ratio is None or not (ratio.top or ratio.function) or is_rounded(written):
        return say("{} gives {}", equated(summed, NOUGHT), result)
    return say("{}, so {}", row(summed, EQUALS, equated(written, NOUGHT)), result)


def _relation(page: Page, step: Step) -> Text:
    facts = []
    for equation in step.equations:
        pair = [term.force.unknown for term in Board(page, step).terms(equation)]
        names = [page.notation.name(name) for name in pair if name]
        law: Phrase = row(sums.sum_math(page, equation), EQUALS, NOUGHT)
        if sums.definition(page, equation):
            law = "the sum across the other line"
        facts.append(say("{} gives {}", law, equated(names[0], names[-1])))
    crossing = "Two lines of members cross here:" * (step.reason == "crossing_pairs")
    return sentences(_at(step), crossing, say("{}.", listing(facts)))
