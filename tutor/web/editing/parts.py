"""Edits to joints, members and bodies. Each returns what the drawing should then select.

A point is the name of a joint, or a position as `joints` gives it: there a joint is found or made.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import pairwise

from tutor.exact import Vector, vectors
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.geometry import joints_on_bars
from tutor.problem.names import new_name
from tutor.problem.nodes import Scalar
from tutor.web.editing.outline import Outline, Value, member_word, typed
from tutor.web.editing.references import Change, body_name, carry_out

Selection = dict[str, str] | None


def add_joint(outline: Outline, point: Value) -> Selection:
    return {"kind": "joint", "id": joint_at(outline, point)}


def add_member(outline: Outline, start: Value, end: Value) -> Selection:
    """A member drawn through other joints is one member between each two."""
    run = _run(outline, start, end)
    existing = {frozenset(outline.ends(entry) or ()) for entry in outline.items("members")}
    bodies = outline.data.get("bodies", {})
    existing |= {frozenset(bar) for body in bodies for bar in pairwise(outline.path(body))}
    fresh = [bar for bar in pairwise(run) if frozenset(bar) not in existing]
    outline.items("members").extend(member_word(*bar) for bar in fresh)
    return {"kind": "joint", "id": run[-1]}


def add_body(outline: Outline, start: Value, end: Value, body: str = "") -> Selection:
    """Start a body, or carry on with `body`. It takes the place of members under it."""
    run = _run(outline, start, end)
    if len(run) < 2:
        return {"kind": "joint", "id": run[0], "body": body}
    bodies, covered = outline.mapping("bodies"), set(map(frozenset, pairwise(run)))
    if body in bodies and outline.path(body)[-1] == run[0]:
        paths = {body: outline.path(body) + run[1:]}
        body = carry_out(Change(paths=paths, members=covered), outline)[body]
    else:
        carry_out(Change(members=covered), outline)
        body = body_name(run, bodies)
        outline.mapping("bodies")[body] = run
    return {"kind": "joint", "id": run[-1], "body": body}


def place_joint(outline: Outline, joint: str, position: Value) -> Selection:
    outline.declare_names_in(position)
    outline.mapping("joints")[outline.need_joint(joint)] = position
    return {"kind": "joint", "id": joint}


def rename_joint(outline: Outline, joint: str, name: str) -> Selection:
    """Taking the name of another joint swaps the two, so a figure can be lettered in any order."""
    joint, name = outline.need_joint(joint), new_name(Scalar(None, 0, 0, name), "joint")
    swapped = {name: joint} if name in outline.mapping("joints") else {}
    carry_out(Change(joints={joint: name, **swapped}), outline)
    return {"kind": "joint", "id": name}


def remove_joint(outline: Outline, joint: str) -> Selection:
    joint, points, joints = outline.need_joint(joint), outline.points(), outline.mapping("joints")
    for name, position in joints.items():
        if name in points and isinstance(position, dict):
            anchors = outline.ends(position.get("on")) or [outline.joint(position.get("from"))]
            if joint in anchors:
                joints[name] = _coordinates(name, joint, points[name])
    carry_out(Change(joints={joint: None}), outline)
    return None


def remove_member(outline: Outline, member: str) -> Selection:
    carry_out(Change(members=[frozenset(outline.ends(member) or [member])]), outline)
    return None


def remove_body(outline: Outline, body: str) -> Selection:
    carry_out(Change(paths={body: []}), outline)
    return None


def joint_at(outline: Outline, point: Value) -> str:
    if isinstance(point, str):
        return outline.need_joint(point)
    outline.declare_names_in(point)
    name = outline.free_joint_name()
    outline.mapping("joints")[name] = point
    points = outline.points()
    if name not in points:
        return name  # with a fault, which the reader reports
    first = next(joint for joint, at in points.items() if at == points[name])
    if first == name:
        _split_at(outline, name, points)
    else:
        del outline.mapping("joints")[name]
    return first


def _split_at(outline: Outline, joint: str, points: Mapping[str, Vector]) -> None:
    """A joint put on a member divides it, and one put on a body becomes a point of it."""

    def is_under(bar: tuple[str, str] | None) -> bool:
        if bar is None or not all(end in points for end in bar):
            return False
        return any(joints_on_bars({name: points[name] for name in (joint, *bar)}, [bar]))

    members, divided = [], []
    for entry in outline.items("members"):
        if (ends := outline.ends(entry)) and is_under(ends):
            members += [member_word(ends[0], joint), member_word(joint, ends[1])]
            divided.append(frozenset(ends))
        else:
            members.append(entry)
    paths = {}
    for body in outline.data.get("bodies", {}):
        old = outline.path(body)
        onward = [[joint, bar[1]] if is_under(bar) else [bar[1]] for bar in pairwise(old)]
        paths[body] = old[:1] + [point for step in onward for point in step]
    outline.put("members", members)
    carry_out(Change(paths=paths, members=divided), outline)


def _run(outline: Outline, start: Value, end: Value) -> list[str]:
    """The joints along a stroke, in order."""
    a, b = joint_at(outline, start), joint_at(outline, end)
    if a == b:
        return [a]
    points = outline.points()
    if a not in points or b not in points:
        return [a, b]
    between = [joint for joint, _ in joints_on_bars(points, [(a, b)])]
    between.sort(key=lambda joint: math.dist(*map(vectors.floats, (points[a], points[joint]))))
    return [a, *between, b]


def _coordinates(joint: str, anchor: str, point: Vector) -> list[str]:
    """Exactly where a joint is, for when the joint that it was placed from goes."""
    coordinates = [text for text in map(typed, point) if text is not None]
    if len(coordinates) < len(point):
        cause = f"Joint {joint} is placed from {anchor}, and would lose its exact position."
        raise ProblemError(Fault(cause, f"Move or delete {joint} first.", joints=(joint,)))
    return coordinates
