"""Checks on the problem as a whole: what touches what, and which names clash."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from tutor.problem.geometry import coincident, joints_on_bars
from tutor.problem.members import Parts
from tutor.problem.model import FreeEnd, Problem, Support
from tutor.problem.reading import Fields, Reading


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
    for joint, part in lying_on.items():
        if touches[joint]:
            _warn_unsplit(joint, part, parts, reading)
    loose = [joint for joint in keys if not touches[joint]] if is_whole else []
    for joint in loose:
        _report_loose(joint, lying_on.get(joint), joint in held, parts, reading)
    on_cables = Counter(_cable_touches(problem))
    anchors = [j for j in on_cables if touches[j] == on_cables[j] == 1 and j not in held]
    return replace(
        problem,
        joints={name: point for name, point in problem.joints.items() if touches[name]},
        supports=(*problem.supports, *(Support(joint, "pin") for joint in anchors)),
    )


def check_sought(problem: Problem, top: Fields, reading: Reading, is_whole: bool) -> None:
    ends = [end for c in problem.cables for end in (c.start, c.end) if isinstance(end, FreeEnd)]
    in_forces = {load.size.unknown for load in problem.loads} | {end.size.unknown for end in ends}
    in_couples = {couple.size.unknown for couple in problem.couples}
    for name in problem.unknowns:
        if name in in_forces and name in in_couples:
            remedy = "Give each an unknown of its own."
            reading.faults.add(top["unknowns"], f"{name} is both a force and a couple.", remedy)
        if is_whole and name not in in_forces | in_couples:
            remedy = f"Add a load with `magnitude: {name}`. Members and reactions go under `find`."
            reading.faults.add(top["unknowns"], f"No load has the unknown size {name}.", remedy)
    named = [(name, "unknowns") for name in problem.unknowns]
    for name, key in named + [(cable.name, "cables") for cable in problem.cables]:
        if _names_a_result(name, problem):
            reading.faults.add(
                top[key], f"{name} is the name of another result.", "Choose another."
            )


def _names_a_result(name: str, problem: Problem) -> bool:
    kinds = {support.joint: support.kind for support in problem.supports}
    if name[:-2] in kinds and name[-2:] in ("_x", "_y", "_z"):
        return True
    prefix, _, rest = name.partition("_")
    if prefix == "F":
        return rest in {m.name for m in problem.members} | {b.name for b in problem.bodies}
    if re.fullmatch(r"R\d?", prefix):
        return kinds.get(rest) in ("roller", "link", "cable")
    return prefix == "M" and kinds.get(rest) == "fixed"


def _cable_touches(problem: Problem) -> list[str]:
    tied = [end for c in problem.cables for end in (c.start, c.end) if isinstance(end, str)]
    return tied + [pulley.joint for pulley in problem.pulleys]


def _touches(problem: Problem) -> Counter[str]:
    touches = Counter(end for member in problem.members for end in (member.start, member.end))
    touches.update(joint for body in problem.bodies for joint in body.joints)
    touches.update(_cable_touches(problem))
    return touches


def _lying_on(problem: Problem) -> dict[str, str]:
    """The name of the member or body that each joint lies on without being part of it."""
    bars = {(m.start, m.end): (m.name, (m.start, m.end)) for m in problem.members}
    paths: dict[tuple[str, str], tuple[str, tuple[str, ...]]] = dict(bars)
    paths |= {bar: (body.name, body.path) for body in problem.bodies for bar in pairwise(body.path)}
    placed = (bar for bar in paths if bar[0] in problem.joints and bar[1] in problem.joints)
    found = joints_on_bars(problem.joints, placed)
    return {joint: paths[bar][0] for joint, bar in found if joint not in paths[bar][1]}


def _to_connect(joint: str, part: str, parts: Parts) -> str:
    if member := parts.members.get(part):
        return f"replace {part} with {member.start}-{joint} and {joint}-{member.end}"
    return f"add {joint} to the points of {part}"


def _warn_unsplit(joint: str, part: str, parts: Parts, reading: Reading) -> None:
    cause = f"Joint {joint} lies on {part} but is not joined to it."
    remedy = f"If they are pinned together, {_to_connect(joint, part, parts)}."
    reading.faults.warn(parts.nodes[part], cause, remedy, joint)


def _report_loose(
    joint: str, part: str | None, is_held: bool, parts: Parts, reading: Reading
) -> None:
    faults, node = reading.faults, reading.keys[joint]
    cause = f"Joint {joint} is on no member, body or cable."
    if joint in reading.landmarks and not is_held:
        faults.warn(node, cause, "It only places other joints, and is left out.", joint)
    elif part is None:
        faults.add_gap(node, cause, "Add the members that meet there, or remove it.", joint)
    elif is_held and (member := parts.members.get(part)):
        cause = f"Joint {joint} puts a force between the ends of the two-force member {part}."
        remedy = f"List it under `bodies` instead, as [{member.start}, {joint}, {member.end}]."
        faults.add(node, cause, remedy, joint)
    else:
        cause = f"Joint {joint} lies on {part} but is joined to nothing."
        faults.add_gap(node, cause, f"Remove it, or {_to_connect(joint, part, parts)}.", joint)
