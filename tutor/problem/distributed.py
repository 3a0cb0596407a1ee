"""A distributed load, and the straight stretch of a body that it lies on."""

from __future__ import annotations

from itertools import pairwise

from tutor.exact import ZERO, Exact, Vector, vectors
from tutor.problem import vocabulary
from tutor.problem.carriers import named_body, only_body
from tutor.problem.faults import choice, items_of, lookup, refusal, required
from tutor.problem.members import Parts, check_on_body
from tutor.problem.model import Body, DistributedLoad, Heading
from tutor.problem.nodes import Node, Scalar
from tutor.problem.reading import HEADING_KEYS, Fields, Reading, need, one_of
from tutor.problem.units import INTENSITY

_KEYS = ("intensity", "from", "to", "body", "per", *HEADING_KEYS)
_LOAD = "a distributed load"


def read_distributed(fields: Fields, parts: Parts, reading: Reading) -> DistributedLoad:
    reading.only(fields, _KEYS, f"on {_LOAD}")
    intensities = reading.faults.attempt(_intensities, fields["intensity"], reading)
    body, start, end = _stretch(fields, parts, reading)
    along = vectors.subtract(reading.point(end), reading.point(start))
    per = (
        choice(fields["per"], vocabulary.PER, "a length to go by") if "per" in fields else "length"
    )
    if per == "horizontal" and not along[0]:
        cause = f"{start}{end} is vertical, so it has no horizontal length."
        raise refusal(fields["per"], cause, "Remove `per`.")
    first, last = required(intensities)
    if (heading := _normal(fields, along)) is None:
        heading = reading.heading(fields, "down")
        if "angle" not in fields and first.sign + last.sign < 0:
            reading.warn_of_reversal(fields["intensity"])
    return DistributedLoad(
        body.name, start, end, (first, last), heading, "length" if per == "length" else "horizontal"
    )


def _normal(fields: Fields, along: Vector) -> Heading | None:
    """Onto the upper face, whichever end is named first; onto the left face of a post."""
    word = fields.get("direction")
    if not (isinstance(word, Scalar) and lookup(word.text, vocabulary.NORMAL)):
        return None
    one_of(fields, HEADING_KEYS)
    return Heading(vectors.scale(vectors.normal(along), -along[0].sign or -along[1].sign))


def _intensities(node: Node, reading: Reading) -> tuple[Exact, Exact]:
    nodes = items_of(node) or (node,)
    if len(nodes) > 2:
        remedy = "Give one value, or [at the start, at the end], with decimal points."
        raise refusal(node, f"`intensity` has {len(nodes)} values.", remedy)
    return reading.number(nodes[0], INTENSITY), reading.number(nodes[-1], INTENSITY)


def _stretch(fields: Fields, parts: Parts, reading: Reading) -> tuple[Body, str, str]:
    """The loaded body and the ends of the load, which default to those of the body."""
    body = named_body(fields, _LOAD, parts, reading)
    if body and "from" not in fields and "to" not in fields:
        start, end = body.path[0], body.path[-1]
    else:
        start = reading.joint(need(fields, "from", "B"))
        end = reading.joint(need(fields, "to", "D"))
    if start == end:
        raise refusal(None, f"It starts and ends at {start}.", "Check `from` and `to`.")
    names = [name for name in parts.bodies_at(start) if end in parts.bodies[name].path]
    straight = [name for name in names if _runs_straight(parts.bodies[name], start, end, reading)]
    body = body or only_body(straight or names[:1], _LOAD, f" through {start} and {end}", parts)
    for joint in (start, end):
        check_on_body(joint, body, fields.get("from") or fields["body"])
    if body.name not in straight:
        cause = f"The body {body.name} does not run straight from {start} to {end}."
        raise refusal(None, cause, "Give one load for each straight stretch.", start, end)
    return body, start, end


def _runs_straight(body: Body, start: str, end: str, reading: Reading) -> bool:
    origin = reading.point(start)
    along = vectors.subtract(reading.point(end), origin)
    offsets = {j: vectors.subtract(reading.point(j), origin) for j in body.joints}
    reach = {j: vectors.dot(o, along) for j, o in offsets.items() if vectors.parallel(o, along)}
    on_line = [(reach[a], reach[b]) for a, b in pairwise(body.path) if a in reach and b in reach]
    covered = ZERO
    for low, high in sorted(map(sorted, on_line)):
        if low <= covered:
            covered = max(covered, high)
    return covered >= reach[end]
