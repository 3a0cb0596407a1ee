"""The supports and loads, in words."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from tutor.exact import is_symbolic
from tutor.exact.vectors import dot, parallel, subtract
from tutor.notation.algebra import side_by_side
from tutor.notation.letters import label_math, symbol_math
from tutor.notation.names import AXES
from tutor.notation.notation import with_unit
from tutor.notation.tree import Math, Sign, Var, row
from tutor.problem.model import (
    Cable,
    Couple,
    DistributedLoad,
    FreeEnd,
    Heading,
    PointLoad,
    Size,
    Support,
)
from tutor.statics.directions import of_heading
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, joined, listing, say

_WAYS = (("to the left", "to the right"), ("downward", "upward"))
_SUPPORTS = {"ball": "ball-and-socket joint", "fixed": "fixed support"}


def supports(page: Page) -> list[Text]:
    """Supports that are alike share a phrase: pins at A and H."""
    alike: dict[tuple[str, Text], list[str]] = {}
    for support in page.problem.supports:
        noun = _SUPPORTS.get(support.kind, support.kind)
        alike.setdefault((noun, _support_line(page, support)), []).append(support.joint)
    return [
        joined([say("{} at {}", agree(at, f"a {noun}", f"{noun}s"), page.joints(at)), line], " ")
        for (noun, line), at in alike.items()
    ]


def loads(page: Page) -> list[Text]:
    problem = page.problem
    phrases = _point_loads(page)
    phrases += [_couple(page, couple) for couple in problem.couples]
    phrases += [_distributed(page, load) for load in _as_typed(page)]
    if problem.self_weight:
        weight = page.notation.intensity(problem.self_weight, given=True)
        unit = "" if page.notation.moment_unit(problem.self_weight) else " per unit length"
        phrases.append(say("its own weight of {}{}", weight, unit))
    return phrases


def _as_typed(page: Page) -> list[DistributedLoad]:
    """The distributed loads, with the pieces of one that runs across hinges put together again."""
    loads: list[DistributedLoad] = []
    for load in page.problem.distributed:
        if loads and _continues(page, loads[-1], load):
            intensities = loads[-1].intensities[0], load.intensities[1]
            loads[-1] = replace(loads[-1], end=load.end, intensities=intensities)
        else:
            loads.append(load)
    return loads


def _continues(page: Page, a: DistributedLoad, b: DistributedLoad) -> bool:
    """Whether the diagram of `b` goes straight on from that of `a`."""
    if (a.end, a.intensities[1], a.heading, a.per) != (b.start, b.intensities[0], b.heading, b.per):
        return False
    joints = page.problem.joints
    first, second = (
        (*subtract(joints[load.end], joints[load.start]), load.intensities[1] - load.intensities[0])
        for load in (a, b)
    )
    return parallel(first, second) and dot(first, second).sign > 0


def _point_loads(page: Page) -> list[Text]:
    """The loads at one place share a phrase, and so do places that are loaded alike."""
    by_place: dict[Text, list[Text]] = {}
    for load in page.problem.loads:
        by_place.setdefault(_place(page, load), []).append(_force(page, load.size, load.heading))
    alike: dict[Text, list[Text]] = {}
    for place, forces in by_place.items():
        alike.setdefault(listing(forces), []).append(place)
    return [
        say("{} at {}{}", what, "each of " * (len(at) > 1), listing(at))
        for what, at in alike.items()
    ]


def cable(page: Page, cable: Cable) -> Text:
    named = say("Cable {}", symbol_math(cable.name)) if page.problem.cables[1:] else ("A cable",)
    over = [wrap.pulley for wrap in cable.over]
    route: Text = ()
    if over:
        route = say(" round the {} at {}", agree(over, "pulley", "pulleys"), page.joints(over))
    return say(
        "{} runs from {}{} to {}.", named, _end(page, cable.start), route, _end(page, cable.end)
    )


def mass(page: Page, size: Size) -> Math:
    assert size.mass is not None
    return with_unit(page.notation.given(size.mass), "" if is_symbolic(size.mass) else "kg")


def way(page: Page, heading: Heading, sign: int = 1) -> Text:
    """downward, or at 30° below the +x axis."""
    direction = of_heading(heading)
    signs = [share.sign * sign for share in direction.unit]
    if direction.axis is not None:
        if page.in_space:
            return say("in the {} direction", _signed_axis(direction.axis, signs[direction.axis]))
        return (_WAYS[direction.axis][signs[direction.axis] > 0],)
    if heading.degrees is None or direction.degrees is None:
        return say("along {}", page.coordinates(tuple(c * sign for c in heading.vector)))
    angle = page.notation.angle(direction.degrees, extra=2)
    side = "above" if signs[1] > 0 else "below"
    return say("at {} {} the {} axis", angle, side, _signed_axis(0, signs[0]))


def _signed_axis(axis: int, sign: int) -> Math:
    return row(Sign("+" if sign > 0 else "−"), Var(AXES[axis]))


def _support_line(page: Page, support: Support) -> Text:
    if support.heading is None:
        return ()
    axis = of_heading(support.heading).axis
    if support.kind == "cable":
        return say("pulling {}", way(page, support.heading))
    if page.in_space and axis is not None:
        return say("along {}" if support.kind == "link" else "reacting along {}", Var(AXES[axis]))
    if axis is None:
        return say("(reaction {})", way(page, support.heading))
    if support.kind == "roller" and axis == 1:
        return ()
    return (f"({'vertical' if axis else 'horizontal'} reaction)",)


def _sought(page: Page, size: Size) -> Math:
    assert size.unknown is not None
    multiple = [] if abs(size.value) == 1 else [page.notation.given(abs(size.value))]
    return side_by_side([*multiple, symbol_math(size.unknown)])


def _force(page: Page, size: Size, heading: Heading) -> Text:
    if size.mass is not None:
        return say("a mass of {}" if not is_symbolic(size.mass) else "a mass {}", mass(page, size))
    direction = way(page, heading, size.value.sign)
    if size.unknown:
        return say("a force {} {}", _sought(page, size), direction)
    amount = page.notation.force(abs(size.value), given=True)
    has_unit = page.notation.force_unit(size.value)
    noun = "" if has_unit else "a force " if is_symbolic(size.value) else "a force of "
    return say("{}{} {}", noun, amount, direction)


def _place(page: Page, load: PointLoad) -> Text:
    joint = page.notation.joint(load.joint)
    is_shared = sum(load.joint in body.path for body in page.problem.bodies) > 1
    return say("{} (on {})", joint, label_math(load.body)) if load.body and is_shared else (joint,)


def _couple(page: Page, couple: Couple) -> Text:
    size = couple.size
    turn = "counterclockwise" if size.value.sign > 0 else "clockwise"
    if size.unknown:
        amount: Text = (_sought(page, size),)
    else:
        moment = page.notation.moment(abs(size.value), given=True)
        amount = say("{}" if is_symbolic(size.value) else "of {}", moment)
    return say("a {} couple {} on {}", turn, amount, label_math(couple.body))


def _distributed(page: Page, load: DistributedLoad) -> Text:
    sign = -1 if all(intensity.sign <= 0 for intensity in load.intensities) else 1
    first, last = (
        page.notation.intensity(value * sign, given=True) if value else "zero"
        for value in load.intensities
    )
    start, end = page.notation.joint(load.start), page.notation.joint(load.end)
    direction = way(page, load.heading, sign)
    stretch = subtract(page.problem.joints[load.end], page.problem.joints[load.start])
    if all(stretch) and not dot(stretch, load.heading.vector):
        face = "upper" if load.heading.vector[1].sign * sign < 0 else "lower"
        direction = (f"at right angles on the {face} face",)
    per = " (per horizontal length)" * (load.per == "horizontal")
    if first == last:
        return say("a uniform load of {}{} {} from {} to {}", first, per, direction, start, end)
    template = "a load acting {} that varies linearly from {} at {} to {} at {}{}"
    return say(template, direction, first, start, last, end, per)


def _end(page: Page, end: str | FreeEnd) -> Text:
    if isinstance(end, str):
        return (page.notation.joint(end),)
    if end.size.mass is not None:
        return say("a hanging mass of {}", mass(page, end.size))
    if end.size.unknown is None and way(page, end.heading, end.size.value.sign) == ("downward",):
        return say("a hanging load of {}", page.notation.force(abs(end.size.value), given=True))
    return say("a free end pulled by {}", _force(page, end.size, end.heading))


def masses(page: Page) -> Iterable[tuple[Size, str | None]]:
    """Each load given as a mass, and its joint unless it hangs on a cable."""
    yield from ((load.size, load.joint) for load in page.problem.loads if load.size.mass)
    for run in page.problem.cables:
        ends = [end for end in (run.start, run.end) if isinstance(end, FreeEnd)]
        yield from ((end.size, None) for end in ends if end.size.mass)
