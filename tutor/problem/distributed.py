"""A distributed load, as one piece for each body that it lies on."""

from __future__ import annotations

import re
from typing import Literal

from tutor.exact import Exact, Vector, settled, vectors
from tutor.problem import vocabulary
from tutor.problem.carriers import named_body, only_body
from tutor.problem.errors import ProblemError
from tutor.problem.faults import choice, items_of, listed, lookup, refusal, required
from tutor.problem.members import Parts, check_on_body
from tutor.problem.model import Body, DistributedLoad, Heading
from tutor.problem.nodes import Node, Scalar
from tutor.problem.reading import HEADING_KEYS, Fields, Reading, components_of, need, one_of
from tutor.problem.stretches import Line, Stretch
from tutor.problem.text import normalise, quoted
from tutor.problem.weights import Gravity

_KEYS = ("intensity", "from", "to", "body", "per", *HEADING_KEYS)
_LOAD = "a distributed load"
_RANGE = re.compile(r"([\d.]+)(?:-| to )([\d.]+)(?: ?[A-Za-z/]+)?")


def read_distributed(fields: Fields, parts: Parts, gravity: Gravity) -> tuple[DistributedLoad, ...]:
    reading = gravity.reading
    reading.only(fields, _KEYS, f"on {_LOAD}")
    intensities = reading.faults.attempt(_intensities, fields["intensity"], gravity)
    body = named_body(fields, _LOAD, parts, reading)
    line = Line(*_ends(fields, body, reading), parts, reading)
    stretches = _stretches(line, body, fields, parts)
    per = _per(fields, line)
    first, last = required(intensities)
    if (heading := _normal(fields, line.along)) is None:
        heading = reading.heading(fields, "down")
        if "angle" not in fields and first.sign + last.sign < 0:
            reading.warn_of_reversal(fields["intensity"])
    at = {s.end: settled(first + (last - first) * line.share(s.end)) for s in stretches[:-1]}
    at |= {line.start: first, line.end: last}
    return tuple(
        DistributedLoad(s.body, s.start, s.end, (at[s.start], at[s.end]), heading, per)
        for s in stretches
    )


def _per(fields: Fields, line: Line) -> Literal["length", "horizontal"]:
    if (
        "per" not in fields
        or choice(fields["per"], vocabulary.PER, "a length to go by") == "length"
    ):
        return "length"
    if not line.along[0]:
        cause = f"{line.start}{line.end} is vertical, so it has no horizontal length."
        raise refusal(fields["per"], cause, "Remove `per`.")
    return "horizontal"


def _normal(fields: Fields, along: Vector) -> Heading | None:
    """Onto the upper face, whichever end is named first; onto the left face of a post."""
    word = fields.get("direction")
    if not (isinstance(word, Scalar) and lookup(word.text, vocabulary.NORMAL)):
        return None
    one_of(fields, HEADING_KEYS)
    return Heading(vectors.scale(vectors.normal(along), -along[0].sign or -along[1].sign))


def _intensities(node: Node, gravity: Gravity) -> tuple[Exact, Exact]:
    if isinstance(node, Scalar) and (ends := _RANGE.fullmatch(normalise(node.text))):
        remedy = f"For a load that varies, write `intensity: [{ends[1]}, {ends[2]}]`."
        raise refusal(node, f"{quoted(node.text)} looks like a range.", remedy)
    has_brackets = isinstance(node, Scalar) and node.text.startswith(("[", "("))  # [2, 5] kN/m
    nodes = components_of(node) if has_brackets else items_of(node) or (node,)
    if len(nodes) > 2:
        remedy = "Give one value, or [at the start, at the end], with decimal points."
        raise refusal(node, f"`intensity` has {len(nodes)} values.", remedy)
    return gravity.intensity(nodes[0]), gravity.intensity(nodes[-1])


def _ends(fields: Fields, body: Body | None, reading: Reading) -> tuple[str, str]:
    """They default to those of the body."""
    if body and "from" not in fields and "to" not in fields:
        start, end = body.path[0], body.path[-1]
    else:
        start = reading.joint(need(fields, "from", "B"))
        end = reading.joint(need(fields, "to", "D"))
    if start == end:
        raise refusal(None, f"It starts and ends at {start}.", "Check `from` and `to`.")
    if reading.point(start) == reading.point(end):
        raise ProblemError()  # reported for the joints
    return start, end


def _stretches(line: Line, body: Body | None, fields: Fields, parts: Parts) -> list[Stretch]:
    start, end = line.start, line.end
    names = [name for name in parts.bodies_at(start) if end in parts.bodies[name].path]
    straight = [name for name in names if line.is_on(parts.bodies[name])]
    if not straight and not parts.is_whole:
        raise ProblemError()
    if not straight and len(stretches := line.across_hinges(_LOAD)) > 1:
        if body is None:
            return _joined(stretches, parts)
        cause = f"It lies on {listed(s.body for s in stretches)}, not on {body.name} alone."
        raise refusal(fields["body"], cause, "Remove `body`.", start, end)
    if not (body or names) and parts.bodies_at(start) and parts.bodies_at(end):
        cause = f"No bodies run in one straight line from {start} to {end}."
        raise refusal(None, cause, "Give one load for each straight stretch.", start, end)
    body = body or only_body(straight or names[:1], _LOAD, f" through {start} and {end}", parts)
    for joint in (start, end):
        check_on_body(joint, body, fields.get("from") or fields["body"])
    if body.name not in straight:
        cause = f"The body {body.name} does not run straight from {start} to {end}."
        raise refusal(None, cause, "Give one load for each straight stretch.", start, end)
    return [Stretch(body.name, start, end)]


def _joined(stretches: list[Stretch], parts: Parts) -> list[Stretch]:
    """A load may not start or end at a joint that only lies on its body."""
    for stretch in stretches:
        for joint in (stretch.start, stretch.end):
            check_on_body(joint, parts.bodies[stretch.body], None)
    return stretches
