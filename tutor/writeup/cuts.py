"""Why a truss is cut where it is, and which side is kept."""

from __future__ import annotations

from tutor.planning.steps import Step
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.subjects import kept_part
from tutor.writeup.unknowns import convention, named_as_zero, reach, what_is_left
from tutor.writeup.words import (
    agree,
    counted,
    listing,
    say,
    sentences,
    spelled,
)

_USUAL_CUT = {2: 3, 3: 6}
_SECTIONS_EXPLAINED = 2


def why_cut(page: Page, step: Step) -> Text:
    body = step.body
    part = kept_part(page, body)
    if step.revisit:
        return sentences(say("Return to {}.", part), what_is_left(page, step), reach(page, step))
    wanted = [name for name in step.unknowns if name in step.solves and name in page.analysis.asked]
    opening: Text = ()
    if wanted and not page.analysis.asks_all:
        verb = "exposes" if set(wanted) <= set(body.cut) else "gives"
        opening = say("This cut {} {}.", verb, page.names(wanted))
    elif not page.analysis.asks_all and any(page.is_needed_after(step, n) for n in step.solves):
        needed = [name for name in step.solves if page.is_needed_after(step, name)]
        opening = say("This cut is for {}, which a later step needs.", page.names(needed))
    elif page.analysis.method == "auto" and not step.dictated and _joints_are_stuck(page, step):
        most = counted(page.problem.dimension + 1, "unknown")
        opening = say("Every unsolved joint has at least {}, so make a cut.", most)
    reason = _why_this_side(page, step) if page.turn(step) < _SECTIONS_EXPLAINED else ""
    keep = say("Keep {}{}.", part, reason)
    return sentences(opening, keep, _cut_size(page, step), convention(page, step))


def _joints_are_stuck(page: Page, step: Step) -> bool:
    for forces in page.structure.forces.values():
        names = {force.unknown for force in forces if force.unknown}
        if 0 < len(names) - len(page.known_before(step, names)) <= page.problem.dimension:
            return False
    return True


def _why_this_side(page: Page, step: Step) -> str:
    inside = set(step.body.parts)
    outside = [
        force
        for part, forces in page.structure.forces.items()
        for force in forces
        if force.source is None and part not in inside
    ]
    kept = [force for force in step.body.forces if force.source is None]
    reactions = [force.unknown for force in outside if force.unknown]
    if reactions and not any(force.unknown for force in kept):
        return ": it has no support, so no reaction enters its equations"
    if len(kept) < len(outside):
        return ", which has fewer forces on it"
    is_open = len(page.known_before(step, reactions)) < len(reactions)
    if is_open and not any(map(page.is_reaction, step.unknowns)):
        return ", whose reactions are known"
    return ""


def _cut_size(page: Page, step: Step) -> Text:
    """The count of unknowns, where it is not simply that of the members cut."""
    body, facts = step.body, _already_found(page, step)
    count: Text = (counted(len(step.unknowns), "unknown"),)
    has_reactions = any(map(page.is_reaction, step.unknowns))
    if has_reactions:
        count = say("{}: {}", count, page.names(step.unknowns))
    if facts and len(body.cut) > _USUAL_CUT[body.dimension]:
        cut = spelled(len(body.cut)).capitalize()
        left = say("{} members are cut, but {}, which leaves {}.", cut, facts, count)
    elif facts:
        left = say("{}, which leaves {}.", facts, count)
    else:
        left = say("It has {}.", count) if has_reactions else ()
    if len(step.unknowns) <= body.equation_count:
        return left
    these = "That is" if left else f"{spelled(len(step.unknowns)).capitalize()} unknowns are"
    template = "{} too many for {} equations, but {} can be singled out."
    return sentences(left, say(template, these, spelled(body.equation_count), page.solved(step)))


def _already_found(page: Page, step: Step) -> Text:
    zero = named_as_zero(page, step, step.body.cut)
    found = [name for name in page.known_before(step, step.body.cut) if name not in zero]
    facts = []
    if zero:
        facts.append(say("{} {} no force", page.members(zero), agree(zero, "carries", "carry")))
    if found:
        facts.append(say("{} {} known", page.names(found), agree(found, "is", "are")))
    return listing(facts)
