"""Each sum's label, and why it was chosen."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import Vector
from tutor.exact.vectors import cross, dot, parallel, subtract
from tutor.notation.algebra import EQUALS, NOUGHT, listed
from tutor.notation.names import AXES
from tutor.notation.tree import Fenced, Math, Sign, Space, Sub, Var, row
from tutor.statics.equations import Equation, Sum
from tutor.statics.structure import Force
from tutor.writeup.document import Text
from tutor.writeup.outcomes import arrow, turn_arrow
from tutor.writeup.page import Page
from tutor.writeup.words import agree, each, listing, say, sentences


def sum_math(page: Page, equation: Equation) -> Math:
    """ΣFy, ΣM_A, or ΣF_⊥AB along a turned axis."""
    summed = equation.sum
    axis = summed.direction.axis if summed.direction else None
    index: Math
    if summed.point is None:
        index = _turned_index(page, equation) if axis is None else Var(AXES[axis])
        return row(Sign("Σ"), Sub(Var("F"), index))
    index = page.notation.point(summed)
    if summed.direction is not None and len(summed.joints) < 2:
        index = row(index, Var("n" if axis is None else AXES[axis]))
    return row(Sign("Σ"), Sub(Var("M"), index))


def label(page: Page, equation: Equation) -> Math:
    """+↑ ΣFy = 0."""
    direction = equation.sum.direction
    law = row(sum_math(page, equation), EQUALS, NOUGHT)
    if page.in_space:
        return law
    positive = turn_arrow(1) if direction is None else arrow(direction.unit)
    return row(Sign("+"), positive, Space("word"), law)


def choice(page: Page, equation: Equation, open_names: Sequence[str], turn: int = 0) -> Text:
    """Why this sum: which open unknowns it leaves out. Successive `turn`s vary the wording."""
    summed = equation.sum
    avoided = [name for name in open_names if _has_no_effect(equation, name)]
    held = [name for name in open_names if name in equation.linear.terms]
    if summed.point is None:
        return _force_choice(page, equation, avoided, held)
    if page.in_space:
        return _axis_choice(page, equation, avoided, held)
    centre = page.notation.point(summed)
    if not avoided:
        return () if summed.joints else _located(page, equation)
    names, rest = page.names(avoided), page.names(held)
    if not summed.joints:
        verb = agree(avoided, "The line of {} passes through", "The lines of {} meet at")
        where = say(verb + " {}, {}.", names, centre, whereabouts(page, equation))
        return sentences(where, say("Moments about {} leave only {}.", centre, rest))
    if all(f.joint == summed.joints[0] and not f.far_joint for f in _forces(equation, avoided)):
        verb = agree(avoided, "acts", "act")
        if turn % 2:
            return say("Moments about {} leave out {} and give {}.", centre, names, rest)
        return say("{} {} at {}, so moments about {} give {}.", names, verb, centre, centre, rest)
    if turn % 2:
        verb = agree(avoided, "has", "have")
        return say("For {}, take moments about {}, where {} {} no arm.", rest, centre, names, verb)
    verb = each(avoided) + agree(avoided, " passes", " pass")
    return say("{}{} through {}, so moments about it leave only {}.", names, verb, centre, rest)


def definition(page: Page, equation: Equation) -> Text:
    """What a reader must be told before a label means anything."""
    summed = equation.sum
    if summed.point is not None and not summed.joints:
        return _located(page, equation)
    if summed.direction is None or summed.direction.axis is not None or summed.joints[1:]:
        return ()
    if summed.point is None and _turned_index(page, equation) != Var("n"):
        return ()
    return say("The axis {} points along {}.", Var("n"), _vector(page, summed))


def whereabouts(page: Page, equation: Equation) -> Text:
    """A moment centre's place, measured from the joint that makes that simplest."""
    point = equation.sum.point
    assert point is not None
    offsets = {joint: subtract(point, at) for joint, at in page.problem.joints.items()}
    joint = min(offsets, key=lambda j: (sum(map(bool, offsets[j])), _reach(offsets[j])))
    if page.in_space:
        return say("at {}", page.coordinates(point))
    sides = (("to the left of", "to the right of"), ("below", "above"))
    moves = [
        say("{} {}", page.notation.length(abs(move), given=True), words[move.sign > 0])
        for move, words in zip(offsets[joint], sides, strict=True)
        if move
    ]
    return say("{} {}", listing(moves), page.notation.joint(joint))


def _reach(offset: Vector) -> float:
    return sum(float(move) ** 2 for move in offset)


def _located(page: Page, equation: Equation) -> Text:
    return say("Point {} lies {}.", page.notation.point(equation.sum), whereabouts(page, equation))


def _force_choice(page: Page, equation: Equation, avoided: list[str], held: list[str]) -> Text:
    direction = equation.sum.direction
    assert direction is not None
    forces = [name for name in avoided if _forces(equation, [name])[0].direction]
    if not forces:
        return definition(page, equation)
    names, rest = page.names(forces), page.names(held)
    if direction.axis is not None and page.in_space:
        verb, axis = agree(forces, "has", "have"), Var(AXES[direction.axis])
        return say("{} {} no {} component, so that sum gives {}.", names, verb, axis, rest)
    if direction.axis is not None:
        lie, summed = ("horizontal", "vertical") if direction.axis else ("vertical", "horizontal")
        verb = agree(forces, "is", "are") + each(forces)
        return say("{} {} {}, so the {} forces give {}.", names, verb, lie, summed, rest)
    if page.in_space:
        template = "Sum forces along {}, normal to {}; that leaves only {}."
        return say(template, row(Var("n"), EQUALS, _vector(page, equation.sum)), names, rest)
    if len(forces) > 1:
        template = "{} are parallel, so sum forces at right angles to them to get {}."
        return say(template, names, rest)
    return say("Sum forces at right angles to {}, which leaves only {}.", names, rest)


def _axis_choice(page: Page, equation: Equation, avoided: list[str], held: list[str]) -> Text:
    summed = equation.sum
    assert summed.direction is not None
    point = page.notation.point(summed)
    if summed.joints[1:]:
        axis = say("the line {}", point)
    elif summed.direction.axis is not None:
        axis = say("the line through {} parallel to {}", point, Var(AXES[summed.direction.axis]))
    else:
        axis = say("the line through {} along {}", point, Var("n"))
    along = summed.direction.unit
    beside = [n for n in avoided if _is_along(_forces(equation, [n])[0], along)]
    meeting = [name for name in avoided if name not in beside]
    facts = []
    if meeting:
        facts.append(say("{} {} it", page.names(meeting), agree(meeting, "meets", "meet")))
    if beside:
        verb = agree(beside, "is", "are")
        facts.append(say("{} {} parallel to it", page.names(beside), verb))
    if facts:
        text = say("Take moments about {}: {}, leaving {}.", axis, listing(facts), page.names(held))
    else:
        text = say("Take moments about {}.", axis)
    return sentences(text, definition(page, equation))


def _is_along(force: Force, unit: Vector) -> bool:
    return force.direction is not None and not any(cross(force.direction.unit, unit))


def _forces(equation: Equation, names: Sequence[str]) -> list[Force]:
    return [force for force in equation.body.forces if force.unknown in names]


def _has_no_effect(equation: Equation, name: str) -> bool:
    forces = _forces(equation, [name])
    return bool(forces) and not any(map(equation.sum.effect, forces))


def _vector(page: Page, summed: Sum) -> Math:
    direction = summed.direction
    assert direction is not None
    sides = direction.sides or tuple(map(abs, direction.unit))
    signed = [side * share.sign for side, share in zip(sides, direction.unit, strict=True)]
    return Fenced(listed(page.notation.number(side, extra=1) for side in signed))


def _turned_index(page: Page, equation: Equation) -> Math:
    """In the plane a turned axis is named after a force that it is normal or parallel to."""
    along = equation.sum.direction
    assert along is not None
    named = [
        (f.unknown, f.direction.unit) for f in equation.body.forces if f.unknown and f.direction
    ]
    named.sort(key=lambda pair: not page.is_member(pair[0]))
    normal = [] if page.in_space else [("⊥", n) for n, unit in named if not dot(unit, along.unit)]
    beside = [("∥", name) for name, unit in named if parallel(unit, along.unit)]
    # Members in line: the sum along them is named after them, not after one that crosses.
    for symbol, name in beside + normal if len(beside) > 1 and not normal[1:] else normal + beside:
        if page.is_member(name):
            return row(Sign(symbol), page.notation.member(name))
    return Var("n")
