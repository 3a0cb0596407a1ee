"""The `supports` section."""

from __future__ import annotations

import re
from typing import Any, cast

from tutor.exact import vectors
from tutor.problem import limits, remedies, vocabulary
from tutor.problem.faults import choice, describe, items_of, listed, lookup, refusal
from tutor.problem.members import Parts
from tutor.problem.model import Support
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.problem.reading import Fields, Reading, need, within
from tutor.problem.text import quoted

_WITH_ANGLE = re.compile(r"(?:([^\W\d]+)\W[^\d-]*)?(-?[\d.]+)\W*")


def read_supports(section: Node | None, parts: Parts, reading: Reading) -> list[Support]:
    faults = reading.faults
    by_joint: dict[str, list[Support]] = {}
    supports = []
    for at, node, fields in _entries(section, reading):
        joint = faults.attempt(reading.joint, at)
        with faults.about(
            node, f"Support at {joint}" if joint else "Support", *filter(None, [joint])
        ):
            support = _support(joint or "", fields or _fields(node, reading), parts, reading)
            if joint:
                _check(support, by_joint.setdefault(joint, []), parts)
                by_joint[joint].append(support)
                supports.append(support)
    return supports


def _entries(section: Node | None, reading: Reading) -> list[tuple[Node, Node, Fields]]:
    """The joint and the description of each, from `A: pin` or from `- {at: A, type: pin}`."""
    entries: list[tuple[Node, Node, Fields]] = []
    for group in items_of(section):
        with reading.faults.about(group):
            if not isinstance(group, Mapping):
                cause = f"{describe(group)} is not a joint with its support."
                raise refusal(group, cause, "Write it like `A: pin`.")
            keys = [key.text for key, _ in group.pairs if key.text not in reading.keys]
            if any(lookup(key, vocabulary.LISTED_SUPPORT) == "at" for key in keys):
                fields = reading.faults.fields(group, vocabulary.LISTED_SUPPORT, remedies.SUPPORT)
                entries.append((fields["at"], group, fields))
            elif keys and all(lookup(key, vocabulary.SUPPORT_TYPES) for key in keys):
                cause = f"{quoted(keys[0])} stands where a joint should."
                raise refusal(group, cause, "Put the joint first, like `A: pin`.")
            else:
                entries += [
                    (k, n, {}) for k, value in group.pairs for n in items_of(value) or [value]
                ]
    return entries


def _fields(node: Node, reading: Reading) -> Fields:
    if isinstance(node, Mapping):
        return reading.faults.fields(node, vocabulary.SUPPORT, remedies.SUPPORT)
    if isinstance(node, Scalar) and (match := _WITH_ANGLE.fullmatch(node.text)):
        sample = f"{{type: {match[1] or 'roller'}, angle: {match[2]}}}"
        remedy = f"Write `{sample}`, with the angle of the reaction."
        raise refusal(node, f"{describe(node)} is not a support type.", remedy)
    return {"type": node}


def _support(joint: str, fields: Fields, parts: Parts, reading: Reading) -> Support:
    word = need(fields, "type", "roller")
    kind = choice(word, vocabulary.SUPPORT_TYPES, "a support type", remedies.SUPPORT_TYPES)
    bodies = parts.bodies_at(joint)
    if len(bodies) > 1 and isinstance(word, Scalar) and word.text.casefold().startswith("hinge"):
        cause = f"{describe(word)} could be the hinge between {listed(bodies)}, or a support."
        remedy = f"Remove it, as bodies that share {joint} are hinged there; a support is `pin`."
        raise refusal(word, cause, remedy)
    if any(
        isinstance(n, Sequence) for n in (fields.get("angle"), *items_of(fields.get("direction")))
    ):
        remedy = "List the supports, like `[{type: link, angle: 0}, {type: link, angle: 90}]`."
        raise refusal(None, "One support has one direction.", remedy)
    if kind in ("pin", "ball", "fixed"):
        reading.only(fields, ("at", "type"), f"on a {kind} support, which holds in every direction")
        if kind == "fixed":
            return Support(joint, "fixed")
        return Support(joint, "pin" if reading.dimension == 2 else "ball")
    heading = reading.heading(fields, "up" if kind == "roller" else None, is_line=kind != "cable")
    return Support(joint, cast(Any, kind), heading)


def _check(support: Support, others: list[Support], parts: Parts) -> None:
    joint = support.joint
    within(None, len(others) + 1, limits.SUPPORTS_AT_A_JOINT, "supports")
    if others and not (support.heading and others[0].heading):
        cause = "A pin, ball or fixed support cannot share its joint with another support."
        raise refusal(None, cause, "Keep one of them.")
    for other in others:
        assert support.heading and other.heading
        if vectors.parallel(support.heading.vector, other.heading.vector):
            cause = f"The {support.kind} acts along the same line as the {other.kind} before it."
            raise refusal(None, cause, "Keep one of them, or give one another direction.")
    bodies = parts.bodies_at(joint) if support.kind == "fixed" else []
    if support.kind == "fixed" and not bodies and parts.is_whole:
        cause = "A fixed support holds a body against turning, and no body is here."
        raise refusal(None, cause, "Use `pin`, or list the member that bends under `bodies`.")
    if len(bodies) > 1:
        cause = f"{listed(bodies)} meet here, so it is not clear which one is fixed."
        raise refusal(None, cause, "Join them into one body, or use `pin`.")
