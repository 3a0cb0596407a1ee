"""The problem as it is set: what is given and what is to be found. No answer appears here."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import Exact, is_symbolic
from tutor.exact.number import generators_of
from tutor.notation.algebra import EQUALS, NOUGHT, equated
from tutor.notation.letters import label_math, symbol_math
from tutor.notation.notation import with_unit
from tutor.notation.tree import Math, Op, Space, Var, row
from tutor.problem.model import Slot
from tutor.statics.directions import of_heading
from tutor.writeup import illustrations, loading, statement
from tutor.writeup.document import Block, Bullets, Paragraph, Strong, Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, capitalised, joined, listing, say, sentences

_MOST_LOADS_IN_A_SENTENCE = 3


def given(page: Page) -> tuple[Block, ...]:
    problem = page.problem
    supports, loads = loading.supports(page), loading.loads(page)
    facts = _geometry(page)
    if is_described := _is_described(page):
        paragraphs = statement.paragraphs(problem.statement)
        facts += _fact("Supports", listing(supports))
    else:
        paragraphs = [_statement(page, supports, loads), *statement.paragraphs(problem.statement)]
    if is_described or len(loads) > _MOST_LOADS_IN_A_SENTENCE:
        facts += _fact(agree(loads, "Load", "Loads"), joined(loads, "; "))
    facts += _connections(page) + _constants(page)
    return (
        *(Paragraph(text) for text in paragraphs),
        illustrations.problem(page),
        Bullets(tuple(facts)),
    )


def given_heading(page: Page) -> str:
    return "Problem" if statement.asks(page.problem.statement) else "Given"


def find(page: Page) -> tuple[Block, ...]:
    """Nothing, when the statement asks its own question and every force is found."""
    own, method = page.problem.statement, page.analysis.method
    how = f"Use the method of {method}." if page.is_truss and method != "auto" else ""
    if statement.asks(own) and page.analysis.asks_all and (not how or method in own.lower()):
        return ()
    wanted = _everything(page) if page.analysis.asks_all else _requested(page)
    return (Paragraph(sentences(capitalised(say("{}.", listing(wanted))), how)),) if wanted else ()


def _is_described(page: Page) -> bool:
    return bool(page.problem.statement) and not statement.only_asks(page.problem.statement)


def gravity(page: Page) -> Math:
    assert page.problem.gravity is not None
    if is_symbolic(page.problem.gravity):
        return page.notation.given(page.problem.gravity)
    return row(Var("g"), EQUALS, with_unit(page.notation.given(page.problem.gravity), "m/s²"))


def _statement(page: Page, supports: Sequence[Text], loads: Sequence[Text]) -> Text:
    noun = "space truss" if page.in_space else page.noun
    verb = "held" if any(s.kind == "fixed" for s in page.problem.supports) else "supported"
    held = say("is {} by {}", verb, listing(supports)) if supports else ("has no supports",)
    carried: Text = ()
    if len(loads) > _MOST_LOADS_IN_A_SENTENCE:
        carried = ("It carries the loads listed below.",)
    elif loads:
        carried = say("It carries {}.", listing(loads))
    elif not page.problem.cables:
        carried = ("It carries no load.",)
    cables = (loading.cable(page, cable) for cable in page.problem.cables)
    return sentences(say("The {} shown {}.", noun, held), carried, *cables)


def _fact(heading: str, text: Text) -> list[Text]:
    return [say("{} {}.", Strong(heading + ":"), text)] if text else []


def _geometry(page: Page) -> list[Text]:
    problem, notation = page.problem, page.notation
    points = [
        row(notation.joint(name), Space("word"), page.coordinates(point))
        for name, point in problem.joints.items()
    ]
    facts = _fact(
        ("Joints" if page.is_truss else "Points") + page.length_heading, joined(points, ", ")
    )
    bars = [notation.line(member.start, member.end) for member in problem.members]
    bodies = [
        (label_math(body.name),)
        if sorted(body.name) == sorted("".join(body.joints))
        else say("{} (through {})", label_math(body.name), page.joints(body.joints))
        for body in problem.bodies
    ]
    members = [*bodies, *bars]
    return facts + _fact(agree(members, "Member", "Members"), joined(members, ", "))


def _connections(page: Page) -> list[Text]:
    problem = page.problem
    alike: dict[Exact, list[str]] = {}
    for pulley in problem.pulleys:
        alike.setdefault(pulley.radius, []).append(pulley.joint)
    pulleys = [
        say("radius {} at {}", page.notation.length(radius, given=True), page.joints(joints))
        if radius
        else say("of negligible size at {}", page.joints(joints))
        for radius, joints in alike.items()
    ]
    heading = agree(problem.pulleys, "Frictionless pulley", "Frictionless pulleys")
    facts = [_slot(page, slot) for slot in problem.slots] + _fact(heading, joined(pulleys, "; "))
    return facts + [loading.cable(page, cable) for cable in problem.cables if _is_described(page)]


def _slot(page: Page, slot: Slot) -> Text:
    axis = of_heading(slot.heading).axis
    line = say("acts at right angles to the slot")
    if slot.heading.degrees is not None:
        line = say("{}, {}", line, loading.way(page, slot.heading))
    if axis is not None:
        line = ("is vertical" if axis else "is horizontal",)
    template = "The pin at {} slides in a smooth slot in {}, so the force between them {}."
    return say(template, page.notation.joint(slot.joint), label_math(slot.body), line)


def _constants(page: Page) -> list[Text]:
    problem, notation = page.problem, page.notation
    # A parameter that the text never names has already been put into the coordinates and loads.
    text = f"{problem.title}. {problem.statement}"
    values = [
        equated(symbol_math(name), notation.given(value))
        for name, value in problem.parameters.items()
        if statement.mentions(text, name) and name not in problem.joints
    ]
    if problem.gravity is not None and not is_symbolic(problem.gravity):
        values.append(gravity(page))
    facts = [say("Take {}.", listing(values))] if values else []
    return [*facts, _symbols(page)] if problem.symbols else facts


def _symbols(page: Page) -> Text:
    """What is assumed of them, on which the senses of the answers rest."""
    angles = _angles(page)
    others = [name for name in page.problem.symbols if name not in angles]
    facts = [
        say("{} {} {}", listing(map(symbol_math, names)), agree(names, "is", "are"), quality)
        for names, quality in ((others, "positive"), (angles, "acute"))
        if names
    ]
    order = [row(page.notation.number(v), Op(">"), NOUGHT) for v in page.structure.assumed_positive]
    drawn = say(", with {} as drawn", listing(order)) if order else ()
    return say("{}{}.", listing(facts), drawn)


def _angles(page: Page) -> list[str]:
    forces = (force for on_part in page.structure.forces.values() for force in on_part)
    shares = (share for force in forces if force.direction for share in force.direction.unit)
    waves = {g for share in shares for g in generators_of(share) if g.function in ("sin", "cos")}
    inside = {g for wave in waves for g in generators_of(wave.arguments[0])}
    return [name for name in page.problem.symbols if name in inside]


def _everything(page: Page) -> list[Text]:
    kinds = {quantity.kind for quantity in page.quantities.values()}
    reactions: list[Text] = [("the support reactions",)] if "reaction" in kinds else []
    if page.is_truss:
        return [
            *reactions,
            ("the force in each member, stating whether it is tension or compression",),
        ]
    wanted = [*_sought(page, page.problem.unknowns), *reactions]
    if "tension" in kinds:
        wanted.append(
            (agree(page.problem.cables, "the tension in the cable", "the cable tensions"),)
        )
    if members := [name for name in page.analysis.asked if page.is_member(name)]:
        noun = agree(members, "force", "forces")
        wanted.append(say("the {} in {}", noun, page.members(members)))
    asked = [page.quantities[name] for name in page.analysis.asked]
    pins = dict.fromkeys(q.joints[0] for q in asked if q.kind == "pin")
    if pins:
        noun = agree(pins, "force", "forces")
        wanted.append(say("the {} at {}", noun, page.the_joints(pins, "pin")))
    return wanted


def _sought(page: Page, names: Sequence[str]) -> list[Text]:
    nouns = ["couple" if page.quantities[name].is_couple else "force" for name in names]
    phrases = [say("the {} {}", noun, symbol_math(n)) for noun, n in zip(nouns, names, strict=True)]
    return [say("{} needed for equilibrium", listing(phrases))] if phrases else []


def _requested(page: Page) -> list[Text]:
    by_kind: dict[str, list[str]] = {}
    for name in page.analysis.asked:
        kind = "reaction" if page.is_reaction(name) else page.quantities[name].kind
        by_kind.setdefault(kind, []).append(name)
    wanted = _sought(page, by_kind.get("sought", []))
    for kind, noun in (("reaction", "reaction"), ("tension", "cable tension")):
        if names := by_kind.get(kind):
            wanted.append(say("the {} {}", agree(names, noun, noun + "s"), page.names(names)))
    wanted += _pin_forces(page, by_kind.get("pin", []))
    if members := by_kind.get("member"):
        which = agree(members, "force in member", "forces in members")
        template = "the {} {}, stating whether {} is tension or compression"
        named = listing(map(page.notation.member, members))
        wanted.append(say(template, which, named, agree(members, "it", "each")))
    return wanted


def _pin_forces(page: Page, names: Sequence[str]) -> list[Text]:
    """A pin whose forces are all wanted is named once."""
    unasked = {
        q.joints[0] for n, q in page.quantities.items() if q.kind == "pin" and n not in names
    }
    pins: dict[str, None] = {}
    on_body: dict[str, list[str]] = {}
    for name in names:
        quantity = page.quantities[name]
        if quantity.joints[0] in unasked:
            on_body.setdefault(quantity.body or "", []).append(name)
        else:
            pins[quantity.joints[0]] = None
    wanted = [
        say("the pin {} {} on {}", agree(n, "force", "forces"), page.names(n), label_math(body))
        for body, n in on_body.items()
    ]
    whole = say("the {} at {}", agree(pins, "force", "forces"), page.the_joints(pins, "pin"))
    return [whole, *wanted] if pins else wanted
