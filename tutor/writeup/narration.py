"""Why each free body comes when it does."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.planning.steps import Stage, Step
from tutor.writeup import sums
from tutor.writeup.cuts import why_cut
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.subjects import subject
from tutor.writeup.unknowns import convention, left_out, reach, what_is_left
from tutor.writeup.words import (
    agree,
    counted,
    listing,
    say,
    sentences,
)


def why(page: Page, step: Step) -> Text:
    if step.bodies[1:]:
        return sentences(_change_of_method(page, step), _system(page, step))
    if step.body.kind == "whole":
        return _whole(page, step)
    if step.body.kind == "section" and page.is_truss:
        return sentences(_change_of_method(page, step), why_cut(page, step))
    if step.body.kind == "end":
        return say("Only the load and the cable’s pull act on it, so the two are equal.")
    if pair := _equal_pair(page, step):
        return pair
    return sentences(
        _change_of_method(page, step),
        what_is_left(page, step),
        convention(page, step),
        left_out(page, step),
        reach(page, step),
    )


def why_together(page: Page, step: Step, stage: Stage) -> Text:
    """The lead-in to equations of one free body that are solved simultaneously."""
    if step.kind == "system":
        return ()
    if len(stage.equations) > 2:
        names = page.names(name for name in step.unknowns if name in stage.gives)
        return say("Solve {} together for {}.", counted(len(stage.equations), "equation"), names)
    if step is page.first_simultaneous and all(len(row.terms) == 2 for row in stage.rows):
        return say(
            "Both equations hold two unknowns, so use one to eliminate a force from the other."
        )
    return ("Solve two equations together.",) * (page.turn(step) % 2)


def why_carried(page: Page, step: Step, gives: Sequence[str], index: int) -> Text:
    carried = page.names(step.carried)
    found = page.names(name for name in step.unknowns if name in gives)
    if any(name in step.carried for name in gives):
        closed = [name for name in step.carried if name in gives]
        if others := [name for name in gives if name not in closed]:
            template = "Finding {} leaves an equation to spare here, and that gives {}."
            return say(template, page.names(others), page.names(closed))
        template = "Nothing new is unknown here, so equilibrium at last gives {}."
        return say(template, page.names(closed))
    if index:
        return say(
            ("Next come {}." if gives[1:] else "Next comes {}.") if index % 2 else "This gives {}.",
            found,
        )
    ending = "a spare equation will give " + agree(step.carried, "it", "them") + " in the end"
    if not set(step.carried) <= set(step.solves):
        ending = "what statics cannot give will cancel"
    template = "Every {} has too many unknowns, so treat {} as if known; {}. Start with {}."
    return say(template, "joint" if page.is_truss else "part", carried, ending, found)


def why_check(page: Page, step: Step) -> Text:
    if any(other.reason == step.reason for other in page.checks[: page.turn(step)]):
        return ()
    if step.reason == "spare_body":
        noun = "joint" if step.body.kind == "joint" and page.is_truss else "free body"
        return say("No step used this {}, so it gives an independent test of the results.", noun)
    these = agree(step.equations, "This equation was", "These equations were")
    return say("{} not needed above, but must hold too.", these)


def _change_of_method(page: Page, step: Step) -> Text:
    before = page.analysis.steps[: page.place(step)][-1:]
    if not step.other_method or any(s.other_method and s.kind == step.kind for s in before):
        return ()
    if page.analysis.method == "joints":
        return ("The method of joints cannot go on from here.",)
    return ("No section gives what is needed next, so use a joint.",) * (step.kind == "joint")


def _equal_pair(page: Page, step: Step) -> Text:
    """A joint whose only unknown is one of two equal forces."""
    if len(step.unknowns) > 1 or step.body not in page.joints_with_equal_forces:
        return ()
    found = page.solved(step)
    if page.turn(step) % 2:
        return say("{} follows from the equal forces noted for this joint.", found)
    return say("The equal forces noted earlier give {} at once.", found)


def _whole(page: Page, step: Step) -> Text:
    if step.revisit:
        return sentences(what_is_left(page, step), reach(page, step))
    by_joint: dict[str, list[str]] = {}
    for name in filter(page.is_reaction, step.body.unknowns):
        by_joint.setdefault(page.quantities[name].joints[0], []).append(name)
    if not by_joint:
        return say("Taken as a whole, the {} has only its loads acting on it.", page.noun)
    places = [say("{} at {}", page.names(n), page.notation.joint(j)) for j, n in by_joint.items()]
    own = agree(next(iter(by_joint.values())), "reaction", "reactions")
    supports = f"support by its {own}" if len(places) == 1 else "supports by their reactions"
    opening = say("Replace the {}: {}.", supports, listing(places))
    known = page.known_before(step, step.body.unknowns)
    found = (
        say("{} {} known by now.", page.names(known), agree(known, "is", "are")) if known else ()
    )
    sought = [name for name in step.unknowns if not page.is_reaction(name)]
    also = say("{} {} unknown too.", page.names(sought), agree(sought, "is", "are"))
    return sentences(opening, found, also if sought else (), reach(page, step))


def _system(page: Page, step: Step) -> Text:
    sums_of = [
        say("{} for {}", sums.sum_math(page, e), subject(page, e.body)) for e in step.equations
    ]
    template = "No free body can be solved on its own. But {} hold only {}, so solve them together."
    return say(template, listing(sums_of), page.solved(step))
