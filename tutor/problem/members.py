"""The `members`, `bodies` and `slots` sections."""

from __future__ import annotations

import re
from collections import abc
from dataclasses import dataclass, field
from itertools import pairwise

from tutor.problem import limits, vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.faults import describe, items_of, listed, refusal, required, text_of, words_of
from tutor.problem.model import Body, Member, Slot
from tutor.problem.names import halves, known_name, new_name, split_member, split_run
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.problem.reading import Fields, Reading, need, within
from tutor.problem.text import normalise, quoted


@dataclass
class Parts:
    """The members and bodies by name, and where each was typed."""

    members: dict[str, Member] = field(default_factory=dict)
    bodies: dict[str, Body] = field(default_factory=dict)
    nodes: dict[str, Node] = field(default_factory=dict)
    between: dict[frozenset[str], Member] = field(default_factory=dict)
    is_whole: bool = True  # False after a fault, when a part that seems missing may be that one

    def bodies_at(self, joint: str) -> list[str]:
        return [name for name, body in self.bodies.items() if joint in body.path]

    def body(self, node: Node) -> Body:
        with_faults = (
            not self.is_whole and isinstance(node, Scalar) and node.text not in self.bodies
        )
        if with_faults:
            raise ProblemError()
        return self.bodies[known_name(node, self.bodies, "body")]

    def members_named(self, text: str, joints: abc.Container[str]) -> list[Member]:
        found = (self.between.get(frozenset(ends)) for ends in split_member(text, joints))
        return [member for member in found if member]


def read_parts(top: Fields, reading: Reading) -> Parts:
    parts, faults = Parts(), reading.faults
    before = len(faults.errors)
    entries = _member_entries(top.get("members"), reading)
    within(top.get("members"), len(entries), limits.MEMBERS, "members")
    for node in entries:
        with faults.about(node):
            _add_member(node, parts, reading)
    bodies: list[tuple[Node, Node]] = []
    for item in words_of(top.get("bodies")):
        bodies += item.pairs if isinstance(item, Mapping) else [(item, item)]
    within(top.get("bodies"), len(bodies), limits.BODIES, "bodies")
    if bodies and reading.dimension == 3:
        remedy = "In space, only trusses are solved: use `members`, or give the joints as [x, y]."
        faults.add(top["bodies"], "Bodies belong to plane problems.", remedy)
    for key, node in bodies:
        with faults.about(key, f"Body {quoted(key.text)}" if isinstance(key, Scalar) else ""):
            _add_body(key, node, parts, reading)
    parts.is_whole = len(faults.errors) == before
    return parts


def read_slots(section: Node | None, parts: Parts, reading: Reading) -> tuple[Slot, ...]:
    slots: dict[tuple[str, str], Slot] = {}
    for number, node in enumerate(items_of(section), 1):
        with reading.faults.about(node, f"Slot {number}"):
            fields = reading.faults.fields(node, vocabulary.SLOT)
            heading = reading.faults.attempt(reading.heading, fields, is_line=True)
            joint = reading.joint(need(fields, "at", "C"))
            body = parts.body(need(fields, "body", "BCD"))
            check_on_body(joint, body, fields["at"])
            if (joint, body.name) in slots:
                raise refusal(node, f"{body.name} already has a slot at {joint}.", "Remove one.")
            slots[joint, body.name] = Slot(joint, body.name, required(heading))
    return tuple(slots.values())


def check_on_body(joint: str, body: Body, node: Node | None) -> None:
    if joint not in body.path:
        remedy = f"Add it to the body's points, or use {listed(body.joints, 'or')}."
        raise refusal(node, f"{joint} is not a point of the body {body.name}.", remedy, joint)


def two_joints(node: Node, reading: Reading) -> tuple[str, str]:
    """From `AB`, `A-B`, `[A, B]` or `{from: A, to: B}`."""
    if isinstance(node, Scalar):
        return _split(node, reading)
    if isinstance(node, Mapping):
        fields = reading.faults.fields(node, vocabulary.MEMBER)
        ends: abc.Sequence[Node] = need(fields, "from", "A"), need(fields, "to", "B")
    else:
        ends = items_of(node)
    if len(ends) != 2:
        raise refusal(node, f"A list of {len(ends)} stands where two joints should.", "Write A-B.")
    return reading.joint(ends[0]), reading.joint(ends[1])


def _split(node: Scalar, reading: Reading) -> tuple[str, str]:
    joints, text = reading.keys, text_of(node, "a member")
    splits = split_member(text, joints)
    if not splits:
        folded = {name.casefold() for name in joints}
        splits = [
            (reading.joint(node.saying(a)), reading.joint(node.saying(b)))
            for a, b in halves(text)
            if a.casefold() in folded and b.casefold() in folded
        ]
    if len(splits) == 1:
        return splits[0]
    if splits:
        ways = listed((f"{a}-{b}" for a, b in splits), "or")
        raise refusal(node, f"{quoted(text)} could be {ways}.", "Write it with the hyphen.")
    runs = split_run(text.replace("-", ""), joints)
    if len(runs) == 1 and len(run := runs[0]) > 2:
        remedy = f"Split it at each joint, or list it under `bodies` as [{', '.join(run)}]."
        raise refusal(node, f"{quoted(text)} runs through {len(run)} joints, not two.", remedy)
    for a, b in halves(text):
        if a in joints or b in joints or len(halves(text)) == 1:
            with reading.faults.about(node, quoted(text)):
                reading.joint(node.saying(b if a in joints else a))
            raise ProblemError()
    remedy = f"Write it like A-B, with two of {listed(joints)}."
    raise refusal(node, f"{quoted(text)} does not name two joints.", remedy)


def _member_entries(section: Node | None, reading: Reading) -> list[Node]:
    """A line may hold several members: `AB, BC` or `AB BC`."""
    if isinstance(section, Mapping) and section.pairs:
        remedy = "A member takes its name from its joints: write `members: [AB, BC]`."
        reading.faults.add(section, "The members are not a list.", remedy)
        return []
    entries: list[Node] = []
    for item in items_of(section):
        if (
            not isinstance(item, Scalar)
            or not re.search("[,; ]", item.text)
            or split_member(item.text, reading.keys)
        ):
            entries.append(item)
            continue
        for piece in words_of(item) or [item]:
            words = words_of(piece, r"(?<![-–—\s])\s++(?![-–—])")
            is_one = any(isinstance(w, Scalar) and w.text in reading.keys for w in words)
            entries += [piece] if is_one or not words else words
    return entries


def _add_member(node: Node, parts: Parts, reading: Reading) -> None:
    member = Member(*two_joints(node, reading))
    name, ends = member.name, frozenset((member.start, member.end))
    if len(ends) == 1:
        cause = f"Member {name} has zero length: it starts and ends at {member.start}."
        raise refusal(node, cause, "Name two different joints.", member.start)
    if twin := parts.between.get(ends):
        first = "" if twin.name == name else f", first as {twin.name}"
        cause = f"Member {name} is listed twice{first}."
        raise refusal(node, cause, "Remove one.", member.start, member.end)
    if twin := parts.members.get(name):
        cause = f"{member.start}-{member.end} and {twin.start}-{twin.end} would both be F_{name}."
        raise refusal(node, cause, f"Write {member.end}-{member.start}, or rename a joint.")
    parts.members[name] = parts.between[ends] = member
    parts.nodes[name] = node


def _add_body(key: Node, node: Node, parts: Parts, reading: Reading) -> None:
    points = _body_points(node, reading)
    within(node, len(points), limits.BODY_POINTS, "points")
    found = [reading.faults.attempt(reading.joint, point) for point in points]
    path = tuple(required(joint) for joint in found)
    name = "".join(path) if key is node else new_name(key, "body", forbidden="@,")
    if len(set(path)) < 2:
        raise refusal(node, "It needs two points or more.", "List them like [B, C, D].")
    for a, b in pairwise(path):
        if a == b:
            raise refusal(node, f"{a} follows itself.", "Remove one.", a)
    if name in parts.nodes:
        remedy = "List it once, under `members` or `bodies`, or rename the body."
        raise refusal(key, "Another member or body has this name.", remedy)
    parts.bodies[name], parts.nodes[name] = Body(name, path), key


def _body_points(node: Node, reading: Reading) -> tuple[Node, ...]:
    if isinstance(node, Sequence):
        return node.items
    if not isinstance(node, Scalar) or node.is_empty:
        raise refusal(node, f"{describe(node)} stands where its points should.", "Write [B, C, D].")
    text = normalise(node.text)
    if re.search("[-, ]", text):
        return words_of(node.saying(text), "[-, ]")
    runs = split_run(text, reading.keys)
    if len(runs) != 1:
        how = "splits into joints in more than one way" if runs else "is not a run of joints"
        raise refusal(node, f"{quoted(text)} {how}.", "List its points like [B, C, D].")
    return tuple(map(node.saying, runs[0]))
