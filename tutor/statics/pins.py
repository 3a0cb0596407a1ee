"""Which bodies are two-force members, and which part each pin belongs to."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from tutor.problem.model import Body, Problem
from tutor.statics.cables import stops_of
from tutor.statics.structure import Part


def bodies_by_joint(bodies: Iterable[Body]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for body in bodies:
        for joint in body.joints:
            found[joint].append(body.name)
    return dict(found)


def two_force_bodies(problem: Problem) -> dict[str, tuple[str, str]]:
    """Bodies that are held at two pins and loaded nowhere else, with those pins."""
    if problem.self_weight or len(problem.bodies) + len(problem.members) < 2:
        return {}
    sharing = bodies_by_joint(problem.bodies)
    held = _held_joints(problem) | {joint for joint, names in sharing.items() if len(names) > 1}
    active = held | _loaded_joints(problem)
    clamped = {support.joint for support in problem.supports if support.kind == "fixed"}
    excluded = {
        *(load.body for load in problem.loads),
        *(load.body for load in problem.couples),
        *(load.body for load in problem.distributed),
        *(slot.body for slot in problem.slots),
        *(name for joint in clamped for name in sharing.get(joint, ())),
        *(member.name for member in problem.members),  # the name of its force is taken
    }
    found = {}
    for body in problem.bodies:
        ends = [joint for joint in body.joints if joint in active]
        if body.name not in excluded and len(ends) == 2 and held.issuperset(ends):
            found[body.name] = (ends[0], ends[1])
    return found


def pin_holders(problem: Problem, links: dict[str, tuple[str, str]]) -> dict[str, Part]:
    """The part that each pin's loads, supports and members act on."""
    sharing = bodies_by_joint(body for body in problem.bodies if body.name not in links)
    busy = _held_joints(problem) | _loaded_joints(problem)
    busy.update(joint for ends in links.values() for joint in ends)
    slotted = {(slot.joint, slot.body) for slot in problem.slots}
    holders = {}
    for joint in problem.joints:
        bodies = sharing.get(joint, [])
        firm = [name for name in bodies if (joint, name) not in slotted]
        if firm and (len(bodies) == 1 or (len(bodies) == 2 and joint not in busy)):
            holders[joint] = Part("body", firm[-1])
        elif bodies or joint in busy:
            holders[joint] = Part("joint", joint)
    return holders


def _held_joints(problem: Problem) -> set[str]:
    ends = {joint for member in problem.members for joint in (member.start, member.end)}
    return ends | {support.joint for support in problem.supports}


def _loaded_joints(problem: Problem) -> set[str]:
    stops = {stop for cable in problem.cables for stop in stops_of(cable) if isinstance(stop, str)}
    return stops | {load.joint for load in problem.loads if load.body is None}
