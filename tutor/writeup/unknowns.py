"""Sentences on what is known on a free body and what is still unknown."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.planning.steps import Step
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.words import (
    agree,
    capitalised,
    counted,
    say,
    spelled,
)


def named_as_zero(page: Page, step: Step, names: Iterable[str]) -> list[str]:
    """The zero-force members, unless finding them is left to the class."""
    return [] if page.has_gaps else page.zero_members(step, names)


def what_is_left(page: Page, step: Step) -> Text:
    zero = named_as_zero(page, step, step.body.unknowns)
    known = [name for name in page.known_before(step, step.body.unknowns) if name not in zero]
    left, found = page.names(step.unknowns), page.names(known)
    count = counted(len(step.unknowns), "unknown")
    is_few = len(step.unknowns) <= step.body.equation_count
    if not known:
        verb = agree(step.unknowns, "acts", "act")
        return capitalised(say("{}{} {} here: {}.", "only " * is_few, count, verb, left))
    known_verb, left_verb = agree(known, "is", "are"), agree(step.unknowns, "is", "are")
    if not is_few:
        return say("{} {} known, but {} remain: {}.", found, known_verb, count, left)
    match page.turn(step) % 4:
        case 0:
            return say("{} {} known, which leaves {}: {}.", found, known_verb, count, left)
        case 1:
            return say("With {} found, only {} {} unknown here.", found, left, left_verb)
        case 2:
            noun = agree(step.unknowns, "unknown", "unknowns")
            return say("We have {}, so {} {} the only {} left.", found, left, left_verb, noun)
        case _:
            verb = agree(step.unknowns, "remains", "remain")
            return say("Now that {} {} known, just {} {}.", found, known_verb, left, verb)


def left_out(page: Page, step: Step) -> Text:
    zero = named_as_zero(page, step, step.body.unknowns)
    if not zero:
        return ()
    if page.place(step) % 2:
        noun = agree(zero, "member", "members")
        return say("Leave out the zero-force {} {}.", noun, page.members(zero))
    verb = agree(zero, "carries no force and is", "carry no force and are")
    return say("{} {} left out.", page.members(zero), verb)


def reach(page: Page, step: Step) -> Text:
    """Why a step stops short of all its unknowns."""
    unsolved = [name for name in step.unknowns if name not in step.solves]
    if not unsolved:
        return ()
    solved, equations = page.solved(step), step.body.equation_count
    if len(step.unknowns) > equations:
        template = "{} equations cannot give all {}, but they do give {}."
        return say(template, spelled(equations).capitalize(), spelled(len(step.unknowns)), solved)
    if step.reason == "isolated" and not any(name in page.analysis.values for name in unsolved):
        return say("The equations give only {}.", solved)
    if not any(page.is_needed_after(step, name) for name in unsolved):
        return say("We need only {}.", solved)
    return say("For now, find {}.", solved)


def convention(page: Page, step: Step) -> Text:
    members = [name for name in step.unknowns if page.is_member(name)]
    if not members or step is not page.first_to_draw_members:
        return ()
    which = ("it", "both", "them all")[min(len(members), 3) - 1]
    drawn = which if len(members) == len(step.unknowns) else page.names(members)
    if step.kind == "section":
        drawn = "the unknown member forces"
    return say("Draw {} as tension.", drawn)
