"""The `joints` section: coordinates, and joints placed from other joints."""

from __future__ import annotations

import re
from collections import Counter

from tutor.exact import ZERO, Vector, settled, vectors
from tutor.problem import limits, remedies, vocabulary
from tutor.problem.declarations import in_order
from tutor.problem.errors import ProblemError
from tutor.problem.faults import describe, items_of, refusal
from tutor.problem.members import two_joints
from tutor.problem.names import new_name
from tutor.problem.nodes import Mapping, Node
from tutor.problem.reading import (
    Fields,
    Reading,
    components_of,
    cut_number,
    need,
    one_of,
    within,
)
from tutor.problem.units import ANGLE, LENGTH
from tutor.problem.values import Value, bounded


def read_joints(section: Node | None, reading: Reading) -> None:
    """Fills in the reading's joints and its dimension."""
    faults = reading.faults
    places = _named_places(section, reading)
    described: dict[str, Fields] = {}
    anchors: dict[str, tuple[str, ...]] = {}
    for name, node in places.items():
        if not isinstance(node, Mapping):
            anchors[name] = ()
            continue
        with faults.about(node, f"Joint {name}", name):
            described[name] = faults.fields(node, vocabulary.JOINT, remedies.JOINT)
            anchors[name] = _anchors(described[name], reading)
            reading.landmarks.update(anchors[name])
    reading.dimension = _dimension(places, described)
    points = reading.points
    for name in in_order(anchors, reading.keys, faults, "joint"):
        with faults.about(places[name], f"Joint {name}", name):
            if name in described:
                points[name] = _placed(described[name], anchors[name], reading)
            elif places[name].is_empty:
                raise refusal(
                    reading.keys[name], "It has no coordinates.", f"Write `{name}: [4, 3]`."
                )
            else:
                points[name] = reading.vector(places[name])
    reading.points = {name: points[name] for name in places if name in points}


def _named_places(section: Node | None, reading: Reading) -> dict[str, Node]:
    groups = items_of(section)
    for group in groups:
        if not isinstance(group, Mapping):
            cause = f"{describe(group)} stands where named joints should."
            raise refusal(group, cause, "Under `joints`, write one a line, like `A: [0, 0]`.")
        if len(groups) > 1 and {"x", "y"} < {key.text for key, _ in group.pairs}:
            remedy = "Under `joints`, write one a line, like `A: [0, 0]`."
            raise refusal(group, "A joint's name is its key, not one of its values.", remedy)
    pairs = [pair for group in groups if isinstance(group, Mapping) for pair in group.pairs]
    if not pairs:
        remedy = "Add `joints: {A: [0, 0], B: [4, 0]}`."
        reading.faults.add_gap(section, "There are no joints.", remedy)
        raise ProblemError()
    within(section, len(pairs), limits.JOINTS, "joints")
    places: dict[str, Node] = {}
    for key, node in pairs:
        with reading.faults.about(key):
            if node.is_empty and re.fullmatch(r"[-\d.]+\)?", key.text) and places:
                cause = f"{describe(key)} stands alone among the joints."
                raise refusal(key, cause, "Put each joint's coordinates in brackets: `A: [4, 3]`.")
            name = new_name(key, "joint")
            if name in places:
                raise refusal(key, f"Joint {name} is defined twice.", "Rename or remove one.", name)
            places[name], reading.keys[name] = node, key
    return places


def _dimension(places: dict[str, Node], described: dict[str, Fields]) -> int:
    """What most joints have. Beside plane joints, `[1,5, 2]` has a decimal comma."""
    votes: Counter[int | str] = Counter()
    for name, node in places.items():
        if name not in described:
            votes[_shape(components_of(node))] += 1
        elif "x" in described[name] and "on" not in described[name]:
            votes[2 + ("z" in described[name])] += 1
    return 3 if votes[3] > votes[2] or votes["tight"] > 3 * votes[2] else 2


def _shape(items: tuple[Node, ...]) -> int | str:
    """How many numbers there are, or how three are spaced when a comma may lie inside one."""
    if len(items) != 3 or not cut_number(items):
        return len(items)
    first, second, third = items
    return "tight" if third.start - second.end == second.start - first.end else "uneven"


def _anchors(fields: Fields, reading: Reading) -> tuple[str, ...]:
    key = one_of(fields, ("from", "on"), optional=True)
    if key == "on":
        return two_joints(fields[key], reading)
    return (reading.joint(fields[key]),) if key else ()


def _placed(fields: Fields, anchors: tuple[str, ...], reading: Reading) -> Vector:
    axes = "xyz"[: reading.dimension]
    if not anchors:
        if not any(axis in fields for axis in axes):
            need(fields, "from", "A")
        reading.only(fields, list(axes), "without `from` or `on`, in these dimensions")
        return tuple(reading.number(need(fields, axis, "0"), LENGTH) for axis in axes)
    if "on" in fields:
        reading.only(fields, ("on", *axes), "beside `on`")
        point = _on_line(fields, anchors, reading)
    else:
        point = vectors.add(_offset(fields, reading), reading.point(anchors[0]))
    return tuple(bounded(Value(settled(coordinate))).amount for coordinate in point)


def _offset(fields: Fields, reading: Reading) -> Vector:
    steps = [f"d{axis}" for axis in "xyz"[: reading.dimension]]
    if "angle" not in fields and "length" not in fields:
        if not any(step in fields for step in steps):
            remedy = "Add `length` and `angle`, or `dx` and `dy`."
            raise refusal(None, "Nothing says how far from that joint it is.", remedy)
        reading.only(fields, ("from", *steps), f"beside `from`, which takes {', '.join(steps)}")
        return tuple(reading.number(fields[s], LENGTH) if s in fields else ZERO for s in steps)
    unit = reading.at_angle(reading.number(need(fields, "angle", "30"), ANGLE))
    key = one_of(fields, ("length", "dx", "dy"))
    reading.only(fields, ("from", "angle", key), "beside `from` and `angle`")
    distance = reading.number(fields[key], LENGTH)
    if key != "length":
        if not (share := unit[steps.index(key)]):
            raise refusal(fields[key], f"At this angle `{key}` is always zero.", "Give `length`.")
        distance /= share
    return vectors.scale(unit, distance)


def _on_line(fields: Fields, ends: tuple[str, ...], reading: Reading) -> Vector:
    key = one_of(fields, "xyz"[: reading.dimension])
    axis, wanted = "xyz".index(key), reading.number(fields[key], LENGTH)
    start, end = map(reading.point, ends)
    along = vectors.subtract(end, start)
    if not along[axis]:
        other = next((name for name, c in zip("xyz", along, strict=False) if c), "y")
        cause = f"{key} is the same all along the line from {ends[0]} to {ends[1]}."
        raise refusal(fields[key], cause, f"Give `{other}` instead.")
    point = vectors.add(start, vectors.scale(along, (wanted - start[axis]) / along[axis]))
    return (*point[:axis], wanted, *point[axis + 1 :])
