"""Each sum's label, and why it was chosen."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import Vector
from tutor.exact.vectors import dot, normal, parallel, subtract
from tutor.notation.algebra import EQUALS, NOUGHT, listed
from tutor.notation.names import AXES
from tutor.notation.tree import Bold, Fenced, Math, Op, Sign, Space, Sub, Var, row
from tutor.planning.steps import Stage, Step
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
    if summed.point is None:
        return row(Sign("Σ"), Sub(Var("F"), page.notation.axis(equation)))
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


def choice(page: Page, step: Step, stage: Stage, turn: int) -> Text:
    """Why this sum: which of the step's unknowns it leaves out. Each `turn` is worded anew."""
    (equation,) = stage.equations
    avoided = avoided_by(step, equation)
    found = page.names(stage.gives)
    if equation.sum.point is None:
        return _force_choice(page, equation, avoided, found)
    if page.in_space:
        return _axis_choice(page, equation, [n for n in avoided if n in stage.avoids], found)
    if not avoided:
        return definition(page, equation)
    return _centre_choice(page, equation, avoided, found, turn)


def avoided_by(step: Step, equation: Equation) -> list[str]:
    """The unknown forces that add nothing to the sum."""
    forces = [force for force in equation.body.forces if force.unknown in step.unknowns]
    counted = {f.unknown for f in forces if f.direction is None or equation.sum.effect(f)}
    return list(dict.fromkeys(f.unknown for f in forces if f.unknown and f.unknown not in counted))


def _centre_choice(
    page: Page, equation: Equation, avoided: list[str], found: Text, turn: int
) -> Text:
    summed, names = equation.sum, page.names(avoided)
    centre = page.notation.point(summed)
    if not summed.joints:
        verb = agree(avoided, "The line of {} passes through", "The lines of {} meet at")
        where = say(verb + " {}, {}.", names, centre, whereabouts(page, equation))
        return sentences(where, say("Moments about {} give {}.", centre, found))
    if all(f.point == summed.point and not f.far_joint for f in _forces(equation, avoided)):
        verb = agree(avoided, "acts", "act")
        return say("{} {} at {}, so moments about {} give {}.", names, verb, centre, centre, found)
    if turn % 3 == 1:
        verb = agree(avoided, "has", "have")
        return say("For {}, take moments about {}, where {} {} no arm.", found, centre, names, verb)
    if turn % 3 == 2:
        return say("Moments about {} leave out {}, and so give {}.", centre, names, found)
    verb = each(avoided) + agree(avoided, " passes", " pass")
    return say("{}{} through {}, so moments about {} give {}.", names, verb, centre, centre, found)


def definition(page: Page, equation: Equation) -> Text:
    """What a reader must be told before a label means anything."""
    summed = equation.sum
    if summed.point is not None and not summed.joints:
        return _located(page, equation)
    if summed.direction is None or summed.direction.axis is not None or summed.joints[1:]:
        return ()
    if summed.point is None and page.notation.axis(equation) != Var("n"):
        return ()
    for force in () if page.in_space else equation.body.forces:
        if force.unknown and force.direction:
            name, unit = page.notation.name(force.unknown), force.direction.unit
            if parallel(unit, summed.direction.unit):
                return say("Take the axis {} along {}.", Var("n"), name)
            if not dot(unit, summed.direction.unit):
                return say("Take the axis {} at right angles to {}.", Var("n"), name)
    return say("The axis {} points along {}.", Var("n"), _vector(page, summed))


def shifted_cables(page: Page, equation: Equation) -> Text:
    """Why a cable's pull has the arms of its pulley's centre."""
    if equation.sum.point is None:
        return ()
    in_place = {term.force for term in equation.terms if term.point == term.force.point}
    pulleys = dict.fromkeys(
        force.leaves
        for force in equation.body.forces
        if force.leaves and force not in in_place and equation.sum.effect(force)
    )
    if not pulleys:
        return ()
    centres = say("the {} at {}", agree(pulleys, "pulley", "pulleys"), page.joints(pulleys))
    if any(term.force.leaves and term.point is None for term in equation.terms):
        template = (
            "Move the cable’s pull to the centre of {}, adding a couple of radius times pull."
        )
    else:
        template = "Move both pulls of the cable to the centre of {}; the couples this adds cancel."
    return say(template, centres)


def whereabouts(page: Page, equation: Equation) -> Text:
    """A moment centre's place, measured from the joint that makes that simplest."""
    point = equation.sum.point
    assert point is not None
    if page.in_space:
        return say("at {}", page.coordinates(point))
    offsets = {joint: subtract(point, at) for joint, at in page.problem.joints.items()}
    joint = min(offsets, key=lambda j: (sum(map(bool, offsets[j])), _reach(offsets[j])))
    sides = (("to the left of", "to the right of"), ("below", "above"))
    first, *second = [
        say("{} {}", page.notation.length(abs(move), given=True), words[move.sign > 0])
        for move, words in zip(offsets[joint], sides, strict=True)
        if move
    ]
    return listing(
        [say("{} {}", first, page.notation.joint(joint)), *(say("{} it", s) for s in second)]
    )


def _reach(offset: Vector) -> float:
    return sum(float(move) ** 2 for move in offset)


def _located(page: Page, equation: Equation) -> Text:
    return say("Point {} lies {}.", page.notation.point(equation.sum), whereabouts(page, equation))


def _force_choice(page: Page, equation: Equation, avoided: list[str], found: Text) -> Text:
    direction = equation.sum.direction
    assert direction is not None
    if not avoided:
        return definition(page, equation)
    names = page.names(avoided)
    if direction.axis is not None and page.in_space:
        verb, axis = agree(avoided, "has", "have"), Var(AXES[direction.axis])
        return say(
            "{} {} no {} component, so {} gives {}.",
            names,
            verb,
            axis,
            sum_math(page, equation),
            found,
        )
    if direction.axis is not None:
        lie, summed = ("horizontal", "vertical") if direction.axis else ("vertical", "horizontal")
        verb = agree(avoided, "is", "are") + each(avoided)
        return say("{} {} {}, so the {} forces give {}.", names, verb, lie, summed, found)
    if page.in_space:
        template = "Sum forces along {}, normal to {}; that leaves only {}."
        return say(template, row(Var("n"), EQUALS, _vector(page, equation.sum)), names, found)
    if chord := _chord(page, equation, direction.unit):
        return say("Sum forces along {} to get {}.", page.members(chord), found)
    if chord := _chord(page, equation, normal(direction.unit)):
        template = "{} are in line, so sum forces at right angles to them to get {}."
        return say(template, page.members(chord), found)
    if len(avoided) > 1:
        template = "{} are parallel, so sum forces at right angles to them to get {}."
        return say(template, names, found)
    return say("Sum forces at right angles to {}, which leaves only {}.", names, found)


def _chord(page: Page, equation: Equation, line: Vector) -> list[str]:
    """The members that run through a joint along `line`."""
    names = [
        force.unknown
        for force in equation.body.forces
        if force.unknown and force.direction and parallel(force.direction.unit, line)
    ]
    is_chord = equation.body.kind == "joint" and len(names) > 1
    return names if is_chord and all(map(page.is_member, names)) else []


def _axis_choice(page: Page, equation: Equation, avoided: list[str], found: Text) -> Text:
    summed = equation.sum
    assert summed.direction is not None
    point = page.notation.point(summed)
    if summed.joints[1:]:
        axis = say("the line {}", point)
    elif summed.direction.axis is not None:
        axis = say("the line through {} parallel to {}", point, Var(AXES[summed.direction.axis]))
    else:
        axis = say("the line through {} along {}", point, Var("n"))
    beside = [n for n in avoided if _is_beside(_forces(equation, [n])[0], summed)]
    meeting = [name for name in avoided if name not in beside]
    facts = []
    if meeting:
        facts.append(say("{} {} it", page.names(meeting), agree(meeting, "meets", "meet")))
    if beside:
        verb = agree(beside, "is", "are")
        facts.append(say("{} {} parallel to it", page.names(beside), verb))
    if facts:
        text = say("Take moments about {}: {}, leaving {}.", axis, listing(facts), found)
    else:
        text = say("Take moments about {}.", axis)
    return sentences(text, definition(page, equation), _arm_rule(page, equation))


def _arm_rule(page: Page, equation: Equation) -> Text:
    """Where the arms about a slanting axis come from; said at the first such equation."""
    if equation is not page.first_slanting_moment:
        return ()
    e, r, u = Bold("e"), Bold("r"), Bold("u")
    template = (
        "The arm of each force is {}, where {} is the axis’s unit vector, {} runs from the axis"
        " to the force and {} is the force’s direction."
    )
    return say(template, row(e, Op("·"), Fenced(row(r, Op("×"), u))), e, r, u)


def _is_beside(force: Force, axis: Sum) -> bool:
    """Parallel to the axis, and not on it."""
    assert force.direction is not None and axis.direction is not None and axis.point is not None
    along = axis.direction.unit
    is_on_it = parallel(subtract(force.point, axis.point), along)
    return parallel(force.direction.unit, along) and not is_on_it


def _forces(equation: Equation, names: Sequence[str]) -> list[Force]:
    return [force for force in equation.body.forces if force.unknown in names]


def _vector(page: Page, summed: Sum) -> Math:
    direction = summed.direction
    assert direction is not None
    sides = direction.sides or tuple(map(abs, direction.unit))
    signed = [side * share.sign for side, share in zip(sides, direction.unit, strict=True)]
    return Fenced(listed(page.notation.number(side, extra=1) for side in signed))
