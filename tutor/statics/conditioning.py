"""Whether a determinate structure is so close to a mechanism that its forces mean little."""

from __future__ import annotations

import heapq
import math
import random
from collections import defaultdict
from collections.abc import Mapping

from tutor.exact.vectors import floats
from tutor.statics.structure import Structure

_NUDGE = 1e-7
# Moving the joints by one part in this many of a member's length could make it a mechanism.
_TOO_SENSITIVE = 150

Point = tuple[float, ...]


def nearly_a_mechanism(structure: Structure) -> bool:
    """Nudge every joint and support, and see how much the equations' determinant changes.

    Large forces alone prove nothing: a long, sound truss has them too.
    """
    at = {name: floats(point) for name, point in structure.problem.joints.items()}
    reach = _reach(structure, at)
    base = _log_determinant(_rows(structure, at, None))
    for seed in range(2):
        draw = random.Random(seed)
        nudged = {
            joint: tuple([c + _NUDGE * reach[joint] * draw.uniform(-1, 1) for c in point])
            for joint, point in at.items()
        }
        change = abs(_log_determinant(_rows(structure, nudged, draw)) - base) / _NUDGE
        if not change < _TOO_SENSITIVE + 4 * math.sqrt(len(at)):
            return True
    return False


def _reach(structure: Structure, at: Mapping[str, Point]) -> dict[str, float]:
    """The length of the shortest bar at each joint."""
    problem = structure.problem
    bars = [(member.start, member.end) for member in problem.members]
    bars += [
        ends for body in problem.bodies for ends in zip(body.path, body.path[1:], strict=False)
    ]
    reach = dict.fromkeys(at, 0.0)
    for ends in bars:
        length = math.dist(at[ends[0]], at[ends[1]])
        for joint in ends:
            reach[joint] = min(reach[joint] or length, length)
    return reach


def _rows(
    structure: Structure,
    nudged: Mapping[str, Point],
    draw: random.Random | None,
) -> list[dict[str, float]]:
    rows: list[dict[str, float]] = []
    for part, forces in structure.forces.items():
        count = {"joint": structure.dimension, "body": 3, "end": 1}[part.kind]
        mine: list[dict[str, float]] = [defaultdict(float) for _ in range(count)]
        for force in forces:
            if force.unknown is None or force.source == part:
                continue
            if force.direction is None:
                mine[2][force.unknown] += force.turn * float(force.size)
                continue
            if force.joint and force.far_joint:
                start, end = nudged[force.joint], nudged[force.far_joint]
                length = math.dist(start, end) or 1.0
                vector = [(b - a) / length for a, b in zip(start, end, strict=True)]
            else:
                vector = [float(force.size) * c for c in floats(force.direction.unit)]
            if draw and force.role == "reaction":
                vector = [c + _NUDGE * draw.uniform(-1, 1) for c in vector]
            if part.kind == "end":
                vector = [math.hypot(*vector)]
            elif part.kind == "body":
                x, y = floats(force.point)
                if force.joint and force.role != "cable":
                    x, y = nudged[force.joint]
                x0, y0 = floats(forces[0].point)
                vector.append((x - x0) * vector[1] - (y - y0) * vector[0])
            for row, entry in zip(mine, vector, strict=True):
                if entry:
                    row[force.unknown] += entry
        rows += mine
    return rows


def _log_determinant(rows: list[dict[str, float]]) -> float:
    holding: dict[str, set[int]] = defaultdict(set)
    for index, row in enumerate(rows):
        for name in row:
            holding[name].add(index)
    queue = sorted((len(row), index) for index, row in enumerate(rows))
    done, total = set(), 0.0
    while queue:
        length, index = heapq.heappop(queue)
        row = rows[index]
        if index in done or length != len(row):
            continue
        done.add(index)
        name = max(row, key=lambda n: abs(row[n]), default="")
        if not (pivot := row.pop(name, 0.0)):
            return math.nan
        total += math.log(abs(pivot))
        for other in holding.pop(name) - done:
            target = rows[other]
            factor = target.pop(name) / pivot
            for column, entry in row.items():
                target[column] -= factor * entry
                holding[column].add(other)
            heapq.heappush(queue, (len(target), other))
    return total
