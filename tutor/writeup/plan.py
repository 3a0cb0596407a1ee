"""The route through the problem, in a sentence or two."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from tutor.planning.steps import Step
from tutor.writeup.document import Block, Paragraph, Text
from tutor.writeup.page import Page
from tutor.writeup.subjects import subjects
from tutor.writeup.words import agree, capitalised, counted, listing, say, sentences

_MOST_MOVES = 7


def plan(page: Page) -> tuple[Block, ...]:
    if not page.steps:
        return ()
    route = sentences(_route(page), _prescribed(page), _without_reactions(page))
    conventions = sentences(
        () if page.options.style == "handout" else _signs(page), _rounding(page)
    )
    return tuple(Paragraph(text) for text in (route, conventions) if text)


def _signs(page: Page) -> Text:
    if page.is_truss:
        return say("Tension is positive, so a negative member force means compression.")
    return say("A negative result means that the force acts opposite to its arrow in the sketch.")


def _rounding(page: Page) -> Text:
    stages = (stage for step in page.steps for stage in step.stages)
    reused = (n for s in stages for e in s.equations for n in e.linear.terms if n not in s.gives)
    if page.has_gaps or page.rounded_results.isdisjoint(reused):
        return ()
    return say("Values are carried into later equations with more figures than the answers show.")


def _route(page: Page) -> Text:
    steps = [step for step in page.steps if step.kind != "relation"] or list(page.steps)
    runs = [list(run) for _, run in itertools.groupby(steps, key=lambda step: _sort(page, step))]
    moves = [_move(page, run) for run in runs]
    if len(moves) > _MOST_MOVES:
        moves[_MOST_MOVES - 2 :] = [("go on in the same way",)]
    if len(moves) > 2:
        return capitalised(say("{}. Then {}.", moves[0], listing(moves[1:])))
    if len(moves) == 1 and _needs_a_goal(page, steps):
        found = page.names(name for step in steps for name in step.unknowns if name in step.solves)
        return capitalised(say("{} to find {}.", moves[0], found))
    return capitalised(say("{}, then {}." if moves[1:] else "{}.", *moves))


def _needs_a_goal(page: Page, steps: Sequence[Step]) -> bool:
    """Whether a plan of one move would leave unsaid what that move is for."""
    if steps[0].kind == "section":
        return bool(steps[1:]) and not page.analysis.asks_all
    return steps[0].kind in ("body", "joint") and not (steps[1:] and page.analysis.asks_all)


def _sort(page: Page, step: Step) -> str:
    if step.kind in ("zero_force", "system", "relation"):
        return step.kind
    return step.body.kind if page.is_truss or step.body.kind == "whole" else "part"


def _move(page: Page, run: Sequence[Step]) -> Text:
    first = run[0]
    solved = [name for step in run for name in step.solves]
    match _sort(page, first):
        case "zero_force":
            return say(
                "pick out the zero-force {} by inspection", agree(solved, "member", "members")
            )
        case "relation":
            return ("note the equal forces",)
        case "whole":
            reactions = {name for name in page.structure.unknowns if page.is_reaction(name)}
            found = ("the reactions",) if reactions == set(solved) else page.names(solved)
            return say("find {} from the whole {}", found, page.noun)
        case "joint":
            joints = page.the_joints(step.joints[0] for step in run)
            return say("work through {}" if run[1:] else "solve {}", joints)
        case "section":
            if run[1:]:
                return (f"take {counted(len(run), 'section')}",)
            return say("cut through {}", page.members(first.body.cut))
        case "system" if first.carried:
            symbols = agree(first.carried, "a symbol", "symbols")
            bodies = "from joint to joint" if page.is_truss else "from part to part"
            return say("carry {} as {} {}", page.names(first.carried), symbols, bodies)
        case "system":
            template = "find {} from equations of {} taken together"
            return say(template, page.solved(first), subjects(page, first.bodies))
    parts = subjects(page, (step.body for step in run))
    return say("work through {}" if run[1:] else "isolate {}", parts)


def _without_reactions(page: Page) -> Text:
    """Why the solution does not start with the reactions, as most do."""
    steps = [step for step in page.steps if step.kind not in ("zero_force", "relation")]
    if not page.is_truss or not page.problem.supports or not steps:
        return ()
    first = steps[0]
    if not any(page.is_reaction(name) for step in steps for name in step.solves):
        return ("No reaction is needed.",)
    if first.kind != "joint" or len(first.unknowns) > first.body.equation_count:
        return ()
    template = "There is no need to start with the reactions, because joint {} has only {}{}."
    left = " left" * bool(page.known_before(first, first.body.unknowns))
    count = counted(len(first.unknowns), "unknown")
    return say(template, page.notation.joint(first.joints[0]), count, left)


def _prescribed(page: Page) -> Text:
    dictated = [step.dictated for step in page.steps if step.kind != "relation"]
    if not any(dictated):
        return ()
    return (
        ("This is the order set for the problem.",)
        if all(dictated)
        else ("This follows the order set for the problem as far as it goes.",)
    )
