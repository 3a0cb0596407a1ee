"""The angles, and the lengths that go with them, by which a problem places its joints."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from tutor.exact import Exact, Vector, is_symbolic, settled, to_sympy
from tutor.exact.vectors import subtract
from tutor.figures.dimensions import dimensions_along
from tutor.figures.geometry import Point, cross, unit
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.slopes import slope_mark
from tutor.figures.spots import beside
from tutor.notation.notation import Notation
from tutor.problem.model import Problem
from tutor.statics.directions import Direction, measure

_LARGEST_TYPED_DENOMINATOR = 100
_MOST_BY_LENGTH = 4  # with more, a chain of plain coordinates is tidier than their lengths


class _Leg(NamedTuple):
    """A straight stretch of a bar at an angle that could have been typed."""

    key: str
    start: str
    end: str
    direction: Direction
    length: Exact


def mark_angles(
    sketch: Sketch,
    problem: Problem,
    bars: Iterable[tuple[str, str, str]],
    at: Mapping[str, Point],
    notation: Notation,
    thickness: float = 4.4,
) -> tuple[set[str], set[str]]:
    """`bars` holds each straight stretch as its key and its two joints.

    Returns the joints whose x, and those whose y, then needs no dimension.
    """
    spared: tuple[set[str], set[str]] = (set(), set())
    if not problem.uses_angles:
        return spared
    legs = list(_legs(problem.joints, bars, at))
    lines: dict[_Leg, list[_Leg]] = {}  # the first leg of each, and those that show their length
    fixing = list(_fixing(problem.joints, legs))
    by_length = len(fixing) <= _MOST_BY_LENGTH
    for leg in fixing:
        first = next((other for other in lines if _in_line(leg, other, at)), leg)
        awkward = [axis for axis in (0, 1) if not _is_plain(problem.joints[leg.end][axis])]
        has_length = len(awkward) == 2 or (by_length and _is_plain(leg.length))
        lines.setdefault(first, []).extend([leg] * has_length)
        for axis in (0, 1) if has_length else awkward:
            spared[axis].add(leg.end)
    for measured in filter(None, lines.values()):
        sketch.later(Turn.LAST, partial(_show_lengths, sketch, measured, at, notation, thickness))
    marked = list(lines)
    # The equations use every such angle, so each size is shown at least once.
    for leg in sorted(legs, key=lambda leg: round(at[leg.start].imag, 3)):
        if all(leg.direction.degrees != other.direction.degrees for other in marked):
            marked.append(leg)
    for leg in marked:
        start, end = at[leg.start], at[leg.end]
        line = (start + 8 * unit(end - start), end)
        slope_mark(sketch, line, leg.direction, notation, leg.key, start, thickness)
    return spared


def _show_lengths(
    sketch: Sketch, legs: list[_Leg], at: Mapping[str, Point], notation: Notation, thickness: float
) -> None:
    """On a dimension line if there is room for one, else written along the bar."""
    spans = [((at[x.start], at[x.end]), notation.length(x.length, given=True)) for x in legs]
    if not dimensions_along(sketch, spans):
        for leg, (ends, text) in zip(legs, spans, strict=True):
            place = beside(*ends, thickness / 2 + 2.3, turned=True)
            sketch.label(text, place, "guide", names=("bar", leg.key), turn=Turn.LAST)


def _legs(
    joints: Mapping[str, Vector], bars: Iterable[tuple[str, str, str]], at: Mapping[str, Point]
) -> Iterator[_Leg]:
    """Each from both its ends."""
    for key, start, end in bars:
        if start in at and end in at and joints[start] != joints[end]:
            direction, length = measure(subtract(joints[end], joints[start]), by_angle=True)
            if direction.degrees is not None and _is_round(direction.degrees):
                yield _Leg(key, start, end, direction, length)
                yield _Leg(key, end, start, direction, length)


def _fixing(joints: Mapping[str, Vector], legs: list[_Leg]) -> Iterator[_Leg]:
    """The legs whose angle, with their length or one coordinate, fixes their far joint."""
    queue = deque(name for name, point in joints.items() if all(map(_is_plain, point)))
    fixed = set(queue)
    while queue:
        start = queue.popleft()
        for leg in legs:
            is_new = leg.start == start and leg.end not in fixed
            if is_new and any(map(_is_plain, [*joints[leg.end], leg.length])):
                fixed.add(leg.end)
                queue.append(leg.end)
                yield leg


def _in_line(leg: _Leg, other: _Leg, at: Mapping[str, Point]) -> bool:
    start, way = at[leg.start], unit(at[leg.end] - at[leg.start])
    return all(abs(cross(way, at[joint] - start)) < 1e-6 for joint in (other.start, other.end))


def _is_round(degrees: Exact) -> bool:
    fraction = settled(degrees).fraction
    if fraction is None:
        return is_symbolic(degrees) and _is_plain(degrees)
    return fraction.denominator <= _LARGEST_TYPED_DENOMINATOR


def _is_plain(value: Exact) -> bool:
    """Whether it could have been typed with no root or trigonometric function."""
    value = settled(value)
    if value.roots is not None:
        return value.fraction is not None
    if all(generator.function == "symbol" for generator in value.generators):
        return True
    if not is_symbolic(value):
        return False
    form = to_sympy(value)  # L cos θ over cos θ is L, which only the algebra shows
    at_one = form.subs(dict.fromkeys(form.free_symbols, 1))
    return bool(form.is_rational_function() and at_one.is_Rational)
