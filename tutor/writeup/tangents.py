"""Where the angle of a cable that slants off a pulley comes from."""

from __future__ import annotations

from itertools import pairwise

from tutor.exact import Exact, Vector, asin, atan, is_symbolic, number, settled, sqrt
from tutor.exact.vectors import cross, dot, subtract
from tutor.notation.algebra import MINUS, applied, equated
from tutor.notation.tree import Frac, Num, row
from tutor.statics.cables import stops_of
from tutor.writeup.document import Text
from tutor.writeup.page import Page
from tutor.writeup.words import say


def tangents(page: Page) -> list[Text]:
    facts = []
    for run in page.structure.cable_runs:
        for (a, b), (start, end) in zip(pairwise(stops_of(run.cable)), run.stretches, strict=True):
            if isinstance(a, str) and isinstance(b, str) and all(along := subtract(end, start)):
                facts.append(_tangent(page, a, b, along))
    return [fact for fact in facts if fact]


def _tangent(page: Page, a: str, b: str, along: Vector) -> Text:
    notation, joints = page.notation, page.problem.joints
    centres = subtract(joints[b], joints[a])
    if any(map(is_symbolic, (*along, *centres))):
        return ()
    offset = settled(abs(cross(centres, along)[0]) / sqrt(dot(along, along)))
    if not offset:
        return ()
    distance = sqrt(dot(centres, centres))
    share = Frac(notation.in_decimals(offset, extra=1), notation.in_decimals(distance, extra=1))
    turn = notation.angle(asin(offset / distance), extra=1)
    template = (
        "The line {} is at {} to the horizontal. As a tangent, the cable there is turned from it"
        " by {}, and so runs at {}."
    )
    return say(
        template,
        notation.line(a, b),
        notation.angle(_slope(centres), extra=1),
        equated(applied("sin", share, row(MINUS, Num("1"))), turn),
        notation.angle(_slope(along), extra=1),
    )


def _slope(vector: Vector) -> Exact:
    return atan(abs(vector[1] / vector[0])) if vector[0] else number(90)
