"""What to call a free body."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.notation.letters import label_math, symbol_math
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Part
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, brief_listing, capitalised, listing, say

_SIDES = (("left", "right"), ("lower", "upper"))
_MOST_JOINTS_NAMED = 6


def title(page: Page, body: FreeBody) -> Text:
    if body.kind == "section" and page.is_truss:
        return say("Section through {}", page.members(body.cut))
    first, *rest = subject(page, body)
    assert isinstance(first, str)
    return capitalised((first.removeprefix("the "), *rest))


def subject(page: Page, body: FreeBody) -> Text:
    """As it is spoken of in a sentence: joint A, member BCD, the left part."""
    if body.kind == "whole":
        return (f"the whole {page.noun}",)
    if body.kind == "section" and page.is_truss:
        return kept_part(page, body)
    members = [part.name for part in body.parts if part.kind == "body"]
    others = [_part(page, part) for part in body.parts if part.kind != "body"]
    if not members:
        return listing(others)
    named = say("{} {}", agree(members, "member", "members"), page.bodies(members))
    return say("{} with {}", named, listing(others)) if others else named


def kept_part(page: Page, body: FreeBody) -> Text:
    inside = [part.name for part in body.parts]
    if side := _side(page, set(inside)):
        return (f"the {side} part",)
    if len(inside) > _MOST_JOINTS_NAMED:
        return say("the part that holds joint {}", page.notation.joint(inside[0]))
    return say("the part with {}", page.the_joints(inside))


def _part(page: Page, part: Part) -> Text:
    if part.kind == "end":
        cable, _, _ = part.name.partition(":")
        if page.problem.cables[1:]:
            return say("the free end of cable {}", symbol_math(cable))
        return ("the free end of the cable",)
    if any(pulley.joint == part.name for pulley in page.problem.pulleys):
        return say("the pulley at {}", label_math(part.name))
    return say("joint {}" if page.is_truss else "pin {}", label_math(part.name))


def _side(page: Page, inside: set[str]) -> str:
    """left, upper and so on, when the rest of the truss clearly lies the other way."""
    if page.in_space:
        return ""
    best, side = 0.0, ""
    for axis, words in enumerate(_SIDES):
        places = {name: float(point[axis]) for name, point in page.problem.joints.items()}
        kept = [place for name, place in places.items() if name in inside]
        rest = [place for name, place in places.items() if name not in inside]
        low, high = min(kept) - min(rest), max(kept) - max(rest)
        span = max(places.values()) - min(places.values())
        if low * high > 0 and abs(low + high) / span > best:
            best, side = abs(low + high) / span, words[low > 0]
    return side


def subjects(page: Page, bodies: Iterable[FreeBody]) -> Text:
    """Several in order, with `again` for a repeat: members BCD, ABE and BCD again."""
    bodies = list(bodies)
    are_members = all(body.kind == "body" and len(body.parts) == 1 for body in bodies)
    phrases = [
        say(
            "{} again" if body in bodies[:index] else "{}",
            label_math(body.parts[0].name) if are_members else subject(page, body),
        )
        for index, body in enumerate(bodies)
    ]
    noun = agree(bodies, "member ", "members ") if are_members else ""
    return say("{}{}", noun, brief_listing(phrases))
