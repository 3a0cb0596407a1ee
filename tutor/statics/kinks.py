"""Warnings about lines of members that rounded coordinates have put a kink in."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations

from tutor.exact import Exact, exact_text, is_symbolic
from tutor.exact.vectors import floats, parallel, subtract
from tutor.problem.errors import Fault, Place
from tutor.statics.structure import Structure

_NEARLY_STRAIGHT = 0.006  # the sine of the kink that rounding to three figures leaves
_MOST_MEMBERS_AT_A_JOINT = 40

Point = tuple[float, ...]


def rounded_coordinates(structure: Structure) -> Iterator[Fault]:
    """One warning for each line of members that is kinked, as if by a rounded coordinate."""
    joints = structure.problem.joints
    at = {name: floats(point) for name, point in joints.items()}
    neighbours = defaultdict(list)
    for member in structure.problem.members:
        neighbours[member.start].append(member.end)
        neighbours[member.end].append(member.start)
    between: dict[frozenset[str], list[tuple[str, str, str]]] = defaultdict(list)
    kinks = []
    for middle, others in neighbours.items():
        ways = {other: _unit(at[middle], at[other]) for other in others[:_MOST_MEMBERS_AT_A_JOINT]}
        for a, b in combinations(ways, 2):
            if math.hypot(*map(float.__add__, ways[a], ways[b])) < _NEARLY_STRAIGHT:
                for end in (a, b):
                    between[frozenset((middle, end))].append((a, middle, b))
                if any(_has_decimals(c) for joint in (a, middle, b) for c in joints[joint]):
                    kinks.append((a, middle, b))
    seen: set[tuple[str, str, str]] = set()
    for a, middle, b in kinks:
        arms = subtract(joints[a], joints[middle]), subtract(joints[b], joints[middle])
        if (a, middle, b) not in seen and not parallel(*arms):
            line = _chain((a, middle, b), between)
            seen |= line
            names = {joint for triple in line for joint in triple}
            fault = _kink_warning(structure, sorted(names, key=lambda j: _along(at, a, b, j)), at)
            if fault:
                yield fault


def _has_decimals(value: Exact) -> bool:
    fraction = value.fraction
    return fraction is not None and fraction.denominator > 1 and 10**20 % fraction.denominator == 0


def _unit(start: Point, end: Point) -> Point:
    length = math.dist(start, end) or 1.0
    return tuple([(b - a) / length for a, b in zip(start, end, strict=True)])


def _along(at: Mapping[str, Point], a: str, b: str, joint: str) -> float:
    return sum(u * c for u, c in zip(_unit(at[a], at[b]), at[joint], strict=True))


def _chain(
    first: tuple[str, str, str], between: Mapping[frozenset[str], list[tuple[str, str, str]]]
) -> set[tuple[str, str, str]]:
    found, pending = {first}, [first]
    while pending:
        a, middle, b = pending.pop()
        for end in (a, b):
            fresh = set(between[frozenset((middle, end))]) - found
            found |= fresh
            pending += fresh
    return found


def _kink_warning(structure: Structure, line: list[str], at: Mapping[str, Point]) -> Fault | None:
    joints = structure.problem.joints
    first, last = line[0], line[-1]
    span = subtract(joints[last], joints[first])
    if any(map(is_symbolic, span)):
        return None
    # Keep the coordinate that was least likely to be rounded.
    axis = min(
        (i for i, c in enumerate(span) if abs(float(c)) > 0.1 * math.dist(at[first], at[last])),
        key=lambda i: sum(len(exact_text(joints[joint][i])) for joint in line),
    )
    off = [j for j in line[1:-1] if not parallel(subtract(joints[j], joints[first]), span)]
    fixes = [
        f"{j}: {{on: [{first}, {last}], {'xyz'[axis]}: {_typed(joints[j][axis])}}}" for j in off[:4]
    ]
    return Fault(
        f"Joints {', '.join(line[:-1])} and {last} are nearly, but not exactly, in line. "
        "The problem is solved as typed, so a zero-force member may come out with a small force.",
        f"If they are meant to be in line, write {' and '.join(fixes)}"
        f"{', and so on' if len(off) > len(fixes) else ''}.",
        Place(structure.problem.source),
        tuple(line),
    )


def _typed(value: Exact) -> str:
    return exact_text(value) if value.roots and not _has_decimals(value) else f"{float(value):.15g}"
