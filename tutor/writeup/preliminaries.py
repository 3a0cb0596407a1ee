"""The steps that come before any equation of equilibrium."""

from __future__ import annotations

from tutor.exact import Vector
from tutor.exact.vectors import parallel, subtract
from tutor.notation.algebra import equated, listed
from tutor.notation.letters import label_math, symbol_math
from tutor.notation.tree import Bold, Fenced, Frac, Math
from tutor.statics.structure import passes_one_pull
from tutor.writeup import illustrations
from tutor.writeup.document import Bullets, StepBlock, Table, Text
from tutor.writeup.equivalent_loads import resultants, self_weight, weights
from tutor.writeup.page import Page
from tutor.writeup.tangents import tangents
from tutor.writeup.words import agree, listing, say


def preliminaries(page: Page) -> list[StepBlock]:
    makers = (weights, self_weight, resultants, _taking_apart, _unit_vectors)
    return [block for make in makers if (block := make(page))]


def _taking_apart(page: Page) -> StepBlock | None:
    if page.is_truss:
        return None
    facts = [*_two_force_members(page), *_cables(page), *tangents(page), *_pins(page)]
    if len(page.structure.forces) == 1:
        return (
            StepBlock(0, ("What acts on it",), (), (), (Bullets(tuple(facts)),)) if facts else None
        )
    why: Text = () if facts else say("Draw each part as a free body, with all that acts on it.")
    if any(page.quantities[name].kind == "pin" for name in page.structure.unknowns):
        why = say(
            "The forces at a pin come in equal and opposite pairs, so each name appears twice,"
            " with its arrows pointing opposite ways."
        )
    figure = illustrations.exploded(page)
    blocks = (Bullets(tuple(facts)),) if facts else ()
    return StepBlock(0, (f"Take the {page.noun} apart",), why, (figure,), blocks)


def _two_force_members(page: Page) -> list[Text]:
    members = [name for name in page.structure.unknowns if page.is_member(name)]
    bent = [name for name in members if _is_bent(page, name)]
    facts = []
    if straight := [name for name in members if name not in bent]:
        template = agree(
            straight,
            "{} is{} loaded only at its ends, so it is a two-force member: {} acts along it.",
            "{} are{} loaded only at their ends, so they are two-force members, with forces {}.",
        )
        now = " now" * bool(page.problem.self_weight)
        facts.append(say(template, page.members(straight), now, page.names(straight)))
    for name in bent:
        template = (
            "{} is bent, but loaded only at {}, so it is a two-force member: its force {} acts"
            " along the line between those pins, and counts as tension if it pulls them together."
        )
        ends = page.joints(page.quantities[name].joints)
        facts.append(say(template, page.notation.member(name), ends, page.notation.name(name)))
    return facts


def _is_bent(page: Page, name: str) -> bool:
    quantity, joints = page.quantities[name], page.problem.joints
    start, end = (joints[joint] for joint in quantity.joints)
    path = [j for body in page.problem.bodies if body.name == quantity.body for j in body.path]
    return not all(parallel(subtract(joints[j], start), subtract(end, start)) for j in path)


def _cables(page: Page) -> list[Text]:
    tensions = [cable.name for cable in page.problem.cables if cable.over]
    if not tensions:
        return []
    pulleys = agree(page.problem.pulleys, "pulley turns", "pulleys turn")
    template = agree(
        tensions,
        "The {} freely, so the cable has the same tension {} throughout.",
        "The {} freely, so each cable has one tension throughout: {}.",
    )
    return [say(template, pulleys, listing(map(symbol_math, tensions)))]


def _pins(page: Page) -> list[Text]:
    """Those drawn as free bodies of their own, and why."""
    wheels = {pulley.joint for pulley in page.problem.pulleys}
    joints = [part.name for part in page.structure.forces if part.kind == "joint"]
    facts = []
    if pulleys := [joint for joint in joints if joint in wheels]:
        template = agree(pulleys, "The pulley at {} is drawn", "The pulleys at {} are each drawn")
        facts.append(say(template + " as a free body, pin and all.", page.joints(pulleys)))
    alike: dict[str, list[str]] = {}
    for joint in joints:
        if joint not in wheels and not passes_one_pull(page.forces_at(joint)):  # as in the sketch
            alike.setdefault(_why_apart(page, joint), []).append(joint)
    for reason, pins in alike.items():
        template = agree(pins, "Pin {} is drawn on its own", "Pins {} are drawn on their own")
        because = reason.format(agree(pins, "it", "each"))
        facts.append(say(template + ", because {}.", page.joints(pins), because))
    return facts + _subscripts(page)


def _why_apart(page: Page, joint: str) -> str:
    roles = {force.role for force in page.forces_at(joint)}
    if "load" in roles:
        return "a load acts on {}"
    if "reaction" in roles:
        return "a support acts on {}"
    if "cable" in roles:
        return "a cable is tied to {}"
    if any(slot.joint == joint for slot in page.problem.slots):
        return "{} slides in a slot"
    return "{} joins more than two members" if "pin" in roles else "{} joins only two-force members"


def _subscripts(page: Page) -> list[Text]:
    """How the forces of a pin that is drawn on its own are named."""
    for name in page.structure.unknowns:
        quantity = page.quantities[name]
        if quantity.kind == "pin" and page.notation.pin_needs_body(quantity.joints[0]):
            template = "A name such as {} stands for the force of pin {} on member {}."
            joint, body = label_math(quantity.joints[0]), label_math(quantity.body or "")
            return [say(template, page.notation.name(name), joint, body)]
    return []


def _unit_vectors(page: Page) -> StepBlock | None:
    if not page.in_space:
        return None
    steps = [step for step in page.analysis.steps if step.kind not in ("zero_force", "relation")]
    used = {
        name
        for step in steps
        for equation in step.equations
        for name in equation.linear.terms
        if page.is_member(name) and not page.zero_members(step, [name])
    }
    if all(sum(map(bool, _along(page, name))) == 1 for name in used):
        return None
    r, u, unit = Bold("r"), Bold("u"), page.length_heading
    length = Fenced(r, "||")
    header = (("Member",), say("{}{}", r, unit), say("{}{}", length, unit), (u,))
    rows = tuple(_vector_row(page, name) for name in page.structure.unknowns if name in used)
    template = (
        "For each member, {} runs from its first joint to its second, and {}. A tension pulls the"
        " first joint along {} and the second the opposite way."
    )
    why = say(template, r, equated(u, Frac(r, length)), u)
    return StepBlock(0, ("Position and unit vectors",), why, (), (Table(header, rows, "lccc"),))


def _vector_row(page: Page, name: str) -> tuple[Text, ...]:
    quantity, notation = page.quantities[name], page.notation
    if page.has_gaps:
        return ((notation.member(name),), (), (), ())
    assert quantity.direction is not None
    return (
        (notation.member(name),),
        (page.coordinates(_along(page, name)),),
        (notation.hypotenuse(page.structure.lengths[name]),),
        (_components(page, quantity.direction.unit),),
    )


def _components(page: Page, unit: Vector) -> Math:
    return Fenced(listed(map(page.notation.rounded, unit)))


def _along(page: Page, name: str) -> Vector:
    start, end = (page.problem.joints[joint] for joint in page.quantities[name].joints)
    return subtract(end, start)
