"""What the page calls a free body, and how it says which way is positive."""

from __future__ import annotations

from tutor.checking.practice.places import Place
from tutor.checking.practice.reading import only_arrow
from tutor.notation.letters import label_math
from tutor.statics.freebody import FreeBody
from tutor.writeup.document import Text
from tutor.writeup.outcomes import arrow, turn_arrow
from tutor.writeup.page import Page
from tutor.writeup.subjects import subject, subjects, title
from tutor.writeup.words import capitalised, say


def mention(page: Page, place: Place) -> Text:
    """As it stands in a sentence."""
    if place.kind == "section" and page.is_truss:
        return say(
            "{} of the cut through {}", subject(page, place.body), page.members(place.body.cut)
        )
    if place.bodies[2:] and all(body.kind == "joint" for body in place.bodies) and page.is_truss:
        joints = (body.parts[0].name for body in place.bodies)
        return say("{} together", page.the_joints(joints))
    if place.system:
        return say("{} together", subjects(page, place.bodies))
    return subject(page, place.body)


def heading(page: Page, place: Place) -> Text:
    if place.kind == "section" and page.is_truss:
        return say("{}: {}", title(page, place.body), subject(page, place.body))
    return capitalised(mention(page, place)) if place.system else title(page, place.body)


def button_text(page: Page, place: Place) -> Text:
    if page.is_truss and place.kind == "joint":
        return (label_math(place.body.parts[0].name),)
    if page.is_truss and place.kind == "section":
        return say("Keep {}", subject(page, place.body))
    return heading(page, place)


def convention(page: Page, name: str, body: FreeBody | None) -> Text:
    quantity, force = page.quantities[name], only_arrow(page.structure, name, body)
    unit = page.problem.units.force
    if quantity.is_couple or quantity.kind == "moment":
        unit = "·".join(filter(None, (unit, page.problem.units.length)))
    lead = f"{unit}, " if unit and not page.problem.symbols else ""
    if quantity.kind in ("member", "tension"):
        return (f"{lead}T or C",)
    if force is None or page.in_space:
        return (f"{lead}positive as drawn",)
    way = arrow(force.direction.unit) if force.direction else turn_arrow(force.turn)
    return say("{}positive {}", lead, way)
