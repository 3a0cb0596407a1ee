"""Why a structure can move, and how, in words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from decimal import Decimal

from tutor.exact import Vector
from tutor.notation import decimals
from tutor.notation.algebra import listed
from tutor.notation.names import AXES
from tutor.notation.tree import Fenced, Math, Var
from tutor.statics.verdict import Motion
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, counted, joined, say, sentences, spelled

_STILL = 1e-9  # of a motion whose largest movement is 1
_SLIDES = ("horizontally", "vertically")


def cause(page: Page) -> Text:
    """What is wrong with the supports, and with the structure apart from them."""
    verdict = page.analysis.classification
    supports = verdict.supports
    needed = "six" if page.in_space else "three"
    match supports.flaw:
        case "none":
            external = say("Nothing supports it.")
        case "too few":
            count = counted(supports.count, "reaction component")
            external = say("The supports give only {}, and a rigid body needs {}.", count, needed)
        case "parallel":
            external = say("The reactions are all parallel, so none resists a push across them.")
        case "concurrent":
            assert supports.point is not None
            template = "The reactions all pass through {}, so none resists a moment about it."
            external = say(template, _point(page, supports.point))
        case "axis":
            external = say(
                "Every reaction meets one axis or is parallel to it, so none resists a moment"
                " about that axis."
            )
        case _:
            return say("The supports would hold a rigid body, but this {} is not rigid.", page.noun)
    internal = (
        say("Nor is the {} rigid in itself.", page.noun) if verdict.internal_mechanisms else ()
    )
    return sentences(external, internal)


def motions(page: Page, shown: Sequence[Motion]) -> Text:
    total = page.analysis.classification.mechanisms
    ways = list(dict.fromkeys(_motion(page, motion) for motion in shown))
    if total == 1:
        return say("It can {}.", joined(ways))
    lead = ":" if total == len(ways) else "; for example,"
    template = "It can move in {} independent ways{} it can {}."
    return say(template, spelled(total), lead, joined(ways, ", or "))


def _motion(page: Page, motion: Motion) -> Text:
    moving = [name for name, move in motion.joints.items() if math.hypot(*move) > _STILL]
    still = [name for name in motion.joints if name not in set(moving)]
    if motion.kind == "slide":
        return say("slide {}", _line(page, motion.joints[moving[0]]))
    if motion.kind == "turn":
        if page.in_space:
            return (
                say("turn about the line {}", page.notation.line(*still[:2]))
                if still[1:]
                else ("turn about an axis",)
            )
        if still:
            return say("turn about {}", page.notation.joint(still[0]))
        assert motion.centre is not None
        return say("turn about the point {}", _rounded(page, motion.centre))
    if len(moving) == 1:
        joint, line = page.notation.joint(moving[0]), _line(page, motion.joints[moving[0]])
        return say("give way at {}, which starts to move {} with no member stretching", joint, line)
    if not still or not moving:
        return ("change shape with no member changing length",)
    verb = agree(still, "stays", "stay")
    template = "change shape, with {} moving while {} {} put"
    return say(template, page.joints(moving), page.joints(still), verb)


def _line(page: Page, move: Sequence[float]) -> Text:
    axes = [axis for axis, share in enumerate(move) if abs(share) > _STILL]
    if axes[1:]:
        return say("along {}", _rounded(page, move, scale=1.0))
    return say("along {}", Var(AXES[axes[0]])) if page.in_space else (_SLIDES[axes[0]],)


def _point(page: Page, point: Vector) -> Text:
    joint = next((name for name, at in page.problem.joints.items() if at == point), None)
    return (page.notation.joint(joint),) if joint else say("the point {}", page.coordinates(point))


def _rounded(page: Page, values: Sequence[float], scale: float | None = None) -> Math:
    scale = scale or max(abs(float(c)) for at in page.problem.joints.values() for c in at)
    kept = [Decimal(value if abs(value) > _STILL * scale else 0) for value in values]
    rounded = [decimals.rounded(value, page.options.digits).normalize() for value in kept]
    return Fenced(listed(map(decimals.decimal_math, rounded)))
