"""Checks on the problem as a whole: what touches what."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from tutor.problem.faults import listed
from tutor.problem.geometry import coincident, in_order_along, joints_on_bars
from tutor.problem.members import Parts
from tutor.problem.model import Member, Problem, Support
from tutor.problem.reading import Reading


def connected(problem: Problem, parts: Parts, reading: Reading, is_whole: bool) -> Problem:
    """The problem with its ground anchors pinned and its construction points left out.

    Unless `is_whole`, a part is missing through a fault, so a joint may only seem loose.
    """
    faults, keys = reading.faults, reading.keys
    for a, b in coincident(problem.joints):
        remedy = (
            "Correct the coordinates, or use one name: parts that share a joint are pinned there."
        )
        faults.add(keys[b], f"Joints {a} and {b} are at the same place.", remedy, a, b)
    touches = _touches(problem)
    held = {load.joint for load in problem.loads} | {s.joint for s in problem.supports}
    lying_on = _lying_on(problem)
    for part, joints in lying_on.items():
        if joined := [joint for joint in joints if touches[joint]]:
            _warn_unsplit(joined, part, parts, reading)
    part_under = {joint: part for part, joints in lying_on.items() for joint in joints}
    loose = [joint for joint in keys if not touches[joint]] if is_whole else []
    for joint in loose:
        _report_loose(joint, part_under.get(joint), joint in held, parts, reading)
    on_cables = Counter(_cable_touches(problem))
    anchors = [j for j in on_cables if touches[j] == on_cables[j] == 1 and j not in held]
    return replace(
        problem,
        joints={name: point for name, point in problem.joints.items() if touches[name]},
        supports=(*problem.supports, *(Support(joint, "pin") for joint in anchors)),
    )


def _cable_touches(problem: Problem) -> list[str]:
    tied = [end for c in problem.cables for end in (c.start, c.end) if isinstance(end, str)]
    return tied + [pulley.joint for pulley in problem.pulleys]


def _touches(problem: Problem) -> Counter[str]:
    touches = Counter(end for member in problem.members for end in (member.start, member.end))
    touches.update(joint for body in problem.bodies for joint in body.joints)
    touches.update(_cable_touches(problem))
    return touches


def _lying_on(problem: Problem) -> dict[str, list[str]]:
    """For each member or body, the joints that lie on it without being part of it."""
    bars = {(m.start, m.end): (m.name, (m.start, m.end)) for m in problem.members}
    paths: dict[tuple[str, str], tuple[str, tuple[str, ...]]] = dict(bars)
    paths |= {bar: (body.name, body.path) for body in problem.bodies for bar in pairwise(body.path)}
    placed = (bar for bar in paths if bar[0] in problem.joints and bar[1] in problem.joints)
    found: dict[str, dict[str, None]] = {}
    for joint, bar in joints_on_bars(problem.joints, placed):
        if joint not in paths[bar][1]:
            found.setdefault(paths[bar][0], {})[joint] = None
    return {part: list(joints) for part, joints in found.items()}


def _missing_pieces(joints: list[str], member: Member, parts: Parts, reading: Reading) -> list[str]:
    """Of the pieces that the joints cut the member into, those that are not members already."""
    between = in_order_along(joints, member.start, member.end, reading.points)
    pieces = pairwise([member.start, *between, member.end])
    return ["-".join(piece) for piece in pieces if frozenset(piece) not in parts.between]


def _to_connect(joints: list[str], part: str, parts: Parts, reading: Reading) -> str:
    if member := parts.members.get(part):
        return f"replace {part} with {listed(_missing_pieces(joints, member, parts, reading))}"
    return f"add {listed(joints)} to the points of {part}"


def _warn_unsplit(joints: list[str], part: str, parts: Parts, reading: Reading) -> None:
    member = parts.members.get(part)
    if member and not _missing_pieces(joints, member, parts, reading):
        cause = f"{part} lies on top of the members that join its ends by way of {listed(joints)}."
        remedy = f"Unless it is a second bar beside them, remove {part}."
    else:
        cause = f"Joints {listed(joints)} lie on {part} but are not joined to it."
        if len(joints) == 1:
            cause = f"Joint {joints[0]} lies on {part} but is not joined to it."
        remedy = f"If they are pinned together, {_to_connect(joints, part, parts, reading)}."
    reading.faults.warn(parts.nodes[part], cause, remedy, *joints)


def _report_loose(
    joint: str, part: str | None, is_held: bool, parts: Parts, reading: Reading
) -> None:
    faults, node = reading.faults, reading.keys[joint]
    cause = f"Joint {joint} is on no member, body or cable."
    if joint in reading.bearings and not is_held:
        return
    if joint in reading.landmarks and not is_held:
        faults.warn(node, cause, "It only places other joints, and is left out.", joint)
    elif part is None and joint in reading.bearings:
        remedy = "As a point that only gives a direction, it needs no support or load: remove that."
        faults.add_gap(node, cause, remedy, joint)
    elif part is None:
        faults.add_gap(node, cause, "Add the members that meet there, or remove it.", joint)
    elif is_held and (member := parts.members.get(part)):
        cause = f"Joint {joint} puts a force between the ends of the two-force member {part}."
        remedy = f"List it under `bodies` instead, as [{member.start}, {joint}, {member.end}]."
        faults.add(node, cause, remedy, joint)
    else:
        cause = f"Joint {joint} lies on {part} but is joined to nothing."
        remedy = f"Remove it, or {_to_connect([joint], part, parts, reading)}."
        faults.add_gap(node, cause, remedy, joint)
