"""Why each free body comes when it does."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.planning.steps import Stage, Step
from tutor.writeup import sums
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.subjects import kept_part, subject
from tutor.writeup.words import (
    agree,
    capitalised,
    counted,
    each,
    listing,
    say,
    sentences,
    spelled,
)

_USUAL_CUT = {2: 3, 3: 6}


def why(page: Page, step: Step) -> Text:
    if step.bodies[1:]:
        return sentences(_change_of_method(page, step), _system(page, step))
    if step.body.kind == "whole":
        return _whole(page, step)
    if step.body.kind == "section" and page.is_truss:
        return sentences(_change_of_method(page, step), _section(page, step))
    if pair := _equal_pair(page, step):
        return pair
    return sentences(
        _change_of_method(page, step),
        _what_is_left(page, step),
        _convention(page, step),
        _left_out(page, step),
        _reach(page, step),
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
        template = "Every force here is now written in terms of {}, so equilibrium gives {}."
        return say(template, carried, found)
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
        return sentences(_what_is_left(page, step), _reach(page, step))
    by_joint: dict[str, list[str]] = {}
    for name in filter(page.is_reaction, step.body.unknowns):
        by_joint.setdefault(page.quantities[name].joints[0], []).append(name)
    if not by_joint:
        return say("Taken as a whole, the {} has only its loads acting on it.", page.noun)
    places = [say("{} at {}", page.names(n), page.notation.joint(j)) for j, n in by_joint.items()]
    supports = "support by its reactions" if len(places) == 1 else "supports by their reactions"
    opening = say("Replace the {}: {}.", supports, listing(places))
    known = page.known_before(step, step.body.unknowns)
    found = (
        say("{} {} known by now.", page.names(known), agree(known, "is", "are")) if known else ()
    )
    return sentences(opening, found, _reach(page, step))


def _what_is_left(page: Page, step: Step) -> Text:
    zero = page.zero_members(step, step.body.unknowns)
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


def _left_out(page: Page, step: Step) -> Text:
    zero = page.zero_members(step, step.body.unknowns)
    if not zero:
        return ()
    if page.place(step) % 2:
        noun = agree(zero, "member", "members")
        return say("Leave out the zero-force {} {}.", noun, page.members(zero))
    verb = agree(zero, "carries no force and is", "carry no force and are")
    return say("{} {} left out.", page.members(zero), verb)


def _reach(page: Page, step: Step) -> Text:
    """Why a step stops short of all its unknowns."""
    unsolved = [name for name in step.unknowns if name not in step.solves]
    if not unsolved:
        return ()
    solved, equations = page.solved(step), step.body.equation_count
    if len(step.unknowns) > equations:
        template = "{} equations cannot give all {}, but they do give {}."
        return say(template, spelled(equations).capitalize(), spelled(len(step.unknowns)), solved)
    if not any(page.is_needed_after(step, name) for name in unsolved):
        return say("Only {} {} needed.", solved, agree(step.solves, "is", "are"))
    return say("For now, find {}.", solved)


def _convention(page: Page, step: Step) -> Text:
    members = [name for name in step.unknowns if page.is_member(name)]
    if not members or step is not page.first_to_draw_members:
        return ()
    which = ("it", "both", "them all")[min(len(members), 3) - 1]
    drawn = which if len(members) == len(step.unknowns) else page.names(members)
    if step.kind == "section":
        drawn = "the unknown member forces"
    return say("Draw {} as tension.", drawn)


def _section(page: Page, step: Step) -> Text:
    body = step.body
    part = kept_part(page, body)
    if step.revisit:
        return sentences(say("Return to {}.", part), _what_is_left(page, step), _reach(page, step))
    wanted = [name for name in body.cut if name in step.solves and name in page.analysis.asked]
    opening: Text = ()
    if wanted and not page.analysis.asks_all:
        opening = say("This cut exposes {}.", page.names(wanted))
    elif not step.dictated and not step.other_method and _joints_are_stuck(page, step):
        most = counted(page.problem.dimension + 1, "unknown")
        opening = say("Every unsolved joint has at least {}, so make a cut.", most)
    keep = say("Keep {}{}.", part, _why_this_side(page, step))
    return sentences(opening, keep, _cut_size(page, step), _convention(page, step))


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
    body = step.body
    known = page.known_before(step, body.cut)
    zero = page.zero_members(step, body.cut)
    found = [name for name in known if name not in zero]
    facts = []
    if zero:
        facts.append(say("{} {} no force", page.members(zero), agree(zero, "carries", "carry")))
    if found:
        facts.append(
            say("{} {}{} known", page.names(found), agree(found, "is", "are"), each(found))
        )
    left: Text = (counted(len(step.unknowns), "unknown"),)
    if any(map(page.is_reaction, step.unknowns)):
        left = say("{}: {}", left, page.names(step.unknowns))
    elif not facts:
        left = ()
    if facts and len(body.cut) > _USUAL_CUT[body.dimension]:
        cut = spelled(len(body.cut)).capitalize()
        left = say("{} members are cut, but {}, which leaves {}.", cut, listing(facts), left)
    elif left:
        left = (
            say("{}, which leaves {}.", listing(facts), left) if facts else say("It has {}.", left)
        )
    if len(step.unknowns) <= body.equation_count:
        return left
    template = "{} unknowns are too many for {} equations, but {} can be singled out."
    count, equations = spelled(len(step.unknowns)).capitalize(), spelled(body.equation_count)
    return sentences(left, say(template, count, equations, page.solved(step)))


def _system(page: Page, step: Step) -> Text:
    sums_of = [
        say("{} for {}", sums.sum_math(page, e), subject(page, e.body)) for e in step.equations
    ]
    template = "No free body can be solved on its own. But {} hold only {}, so solve them together."
    return say(template, listing(sums_of), page.solved(step))
