"""The `supports` section."""

from __future__ import annotations

import re
from typing import Any, cast

from tutor.problem import limits, vocabulary
from tutor.problem.faults import choice, describe, items_of, listed, lookup, refusal
from tutor.problem.members import Parts
from tutor.problem.model import Support
from tutor.problem.nodes import Mapping, Node, Scalar
from tutor.problem.reading import Fields, Reading, need, within


def read_supports(section: Node | None, parts: Parts, reading: Reading) -> list[Support]:
    faults = reading.faults
    by_joint: dict[str, list[Support]] = {}
    supports = []
    for at, node, fields in _entries(section, reading):
        joint = faults.attempt(reading.joint, at)
        with faults.about(
            node, f"Support at {joint}" if joint else "Support", *filter(None, [joint])
        ):
            support = _support(joint or "", fields or _fields(node, reading), reading)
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
                fields = reading.faults.fields(group, vocabulary.LISTED_SUPPORT)
                entries.append((fields["at"], group, fields))
            else:
                entries += [
                    (k, n, {}) for k, value in group.pairs for n in items_of(value) or [value]
                ]
    return entries


def _fields(node: Node, reading: Reading) -> Fields:
    if isinstance(node, Mapping):
        return reading.faults.fields(node, vocabulary.SUPPORT)
    if isinstance(node, Scalar) and (
        match := re.fullmatch(r"(\w+)\W[^\d-]*(-?[\d.]+)\W*", node.text)
    ):
        remedy = f"Write `{{type: {match[1]}, angle: {match[2]}}}`, with the angle of the reaction."
        raise refusal(node, f"{describe(node)} is not a support type.", remedy)
    return {"type": node}


def _support(joint: str, fields: Fields, reading: Reading) -> Support:
    kind = choice(need(fields, "type", "roller"), vocabulary.SUPPORT_TYPES, "a support type")
    if kind in ("pin", "ball", "fixed"):
        reading.only(fields, ("at", "type"), f"on a {kind} support, which holds in every direction")
        if kind == "fixed":
            return Support(joint, "fixed")
        return Support(joint, "pin" if reading.dimension == 2 else "ball")
    return Support(
        joint, cast(Any, kind), reading.heading(fields, "up" if kind == "roller" else None)
    )


def _check(support: Support, others: list[Support], parts: Parts) -> None:
    joint = support.joint
    within(None, len(others) + 1, limits.SUPPORTS_AT_A_JOINT, "supports")
    if others and not (support.heading and others[0].heading):
        cause = "A pin, ball or fixed support cannot share its joint with another support."
        raise refusal(None, cause, "Keep one of them.")
    bodies = parts.bodies_at(joint) if support.kind == "fixed" else []
    if support.kind == "fixed" and not bodies and parts.is_whole:
        cause = "A fixed support holds a body against turning, and no body is here."
        raise refusal(None, cause, "Use `pin`, or list the member that bends under `bodies`.")
    if len(bodies) > 1:
        cause = f"{listed(bodies)} meet here, so it is not clear which one is fixed."
        raise refusal(None, cause, "Join them into one body, or use `pin`.")
