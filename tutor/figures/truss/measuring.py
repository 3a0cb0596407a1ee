"""Which joints of a truss are dimensioned."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from tutor.exact import Exact, Vector, is_symbolic, settled
from tutor.figures.geometry import Point, unit
from tutor.figures.truss.drawing import Truss


def measured(
    joints: Mapping[str, Vector], truss: Truss, axis: int, by_angle: Sequence[Collection[str]]
) -> list[Vector]:
    """All that need it along an axis; `by_angle` lists, for each axis, those fixed by an angle.

    A joint on a straight chord needs only its other coordinate, so a rise of 2.5 m over three
    panels is not given as three of 5/6 m.
    """

    def is_given(joint: str, along: int) -> bool:
        return joint in by_angle[along] or _is_decimal(joints[joint][along])

    def reaches_given(joint: str, way: Point) -> bool:
        while onward := [far for far, to in _spokes(truss, joint) if abs(to - way) < 1e-9]:
            joint = onward[0]
            if is_given(joint, 0) and is_given(joint, 1):
                return True
        return False

    def follows(joint: str) -> bool:
        if is_given(joint, axis) or not _is_decimal(joints[joint][1 - axis]):
            return False
        sloping = (way for _, way in _spokes(truss, joint) if abs(way.real * way.imag) > 1e-9)
        return any(reaches_given(joint, way) and reaches_given(joint, -way) for way in sloping)

    return [
        at for joint, at in joints.items() if joint not in by_angle[axis] and not follows(joint)
    ]


def _spokes(truss: Truss, joint: str) -> list[tuple[str, Point]]:
    return [(far, unit(truss.points[far] - truss.points[joint])) for _, far in truss.meeting[joint]]


def _is_decimal(value: Exact) -> bool:
    """Whether it ends within a few places. One in symbols counts too."""
    fraction = settled(value).fraction
    return is_symbolic(value) if fraction is None else not 10**4 % fraction.denominator
