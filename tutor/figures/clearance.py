"""How far things on the page are from each other.

Everything is measured as a turned rectangle with rounded corners: a label, one stretch of a thick
line, a dot.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tutor.figures.geometry import RIGHT, Bounds, Point, Segment, unit
from tutor.figures.scene import Disc, Label, Shape
from tutor.figures.typeset import typeset

Floats = NDArray[np.float64]
Boxes = NDArray[np.complex128]  # one `Box` a row


class Box(NamedTuple):
    centre: Point
    along: Point
    half: Point  # half the length along, and half the breadth across
    radius: float = 0.0


def segment_box(segment: Segment, radius: float = 0.0) -> Box:
    start, end = segment
    return Box((start + end) / 2, unit(end - start), complex(abs(end - start) / 2), radius)


def boxes_of(item: Shape | Label) -> list[Box]:
    if isinstance(item, Label):
        return [Box(item.centre, item.along, half_size(item))]
    if isinstance(item, Disc):
        return [Box(item.centre, RIGHT, 0j, item.radius + item.width / 2)]
    corners = (*item.points, item.points[0]) if item.closed else item.points
    edges = [segment_box(segment, item.width / 2) for segment in pairwise(corners)]
    if item.fill == "ground":  # a support or a weight is solid: a letter would fit in its outline
        edges.append(Box(sum(item.points) / len(item.points), RIGHT, 0j, 2.0))
    return edges


def half_size(label: Label) -> Point:
    setting = typeset(label.lines, label.size)
    return complex(setting.width, setting.height) / 2


def stacked(boxes: Sequence[Box]) -> Boxes:
    return np.array(boxes, dtype=np.complex128).reshape(-1, 4)


def gaps(first: Boxes, second: Boxes) -> Floats:
    """The distance from each of `first` (rows) to each of `second`, never overestimated."""
    a, b = first.T[:, :, None], second.T[:, None, :]
    offset, relative = b[0] - a[0], b[1] * a[1].conj()
    cosine, sine = np.abs(relative.real), np.abs(relative.imag)

    def seen_from(own: Boxes, other: Boxes) -> Floats:
        local, length, breadth = offset * own[1].conj(), other[2].real, other[2].imag
        along = np.abs(local.real) - own[2].real - length * cosine - breadth * sine
        across = np.abs(local.imag) - own[2].imag - length * sine - breadth * cosine
        squared: Floats = np.maximum(along, 0) ** 2 + np.maximum(across, 0) ** 2
        return squared

    apart: Floats = np.sqrt(np.maximum(seen_from(a, b), seen_from(b, a))) - a[3].real - b[3].real
    return apart


def extents(boxes: Boxes) -> tuple[Floats, Floats, Floats, Floats]:
    """The left, bottom, right and top of each box."""
    centre, along, half, radius = boxes.T
    cosine, sine = np.abs(along.real), np.abs(along.imag)
    wide = half.real * cosine + half.imag * sine + radius.real
    tall = half.real * sine + half.imag * cosine + radius.real
    return centre.real - wide, centre.imag - tall, centre.real + wide, centre.imag + tall


def bounds_of_boxes(boxes: Boxes) -> Bounds:
    left, bottom, right, top = extents(boxes)
    return Bounds(float(left.min()), float(bottom.min()), float(right.max()), float(top.max()))


class Obstacles:
    """All that has been drawn, each box with the role and key of its shape."""

    _NEAR = 16.0  # anything farther off than this has no bearing on a placement

    def __init__(self) -> None:
        self._boxes = stacked([])
        self._waiting: list[Box] = []
        self._owners: list[tuple[str, str]] = []

    def add(self, item: Shape | Label) -> None:
        boxes = boxes_of(item)
        self._waiting += boxes
        owner = ("label", "") if isinstance(item, Label) else (item.role, item.key)
        self._owners += [owner] * len(boxes)

    @property
    def boxes(self) -> Boxes:
        if self._waiting:
            self._boxes = np.concatenate([self._boxes, stacked(self._waiting)])
            self._waiting = []
        return self._boxes

    def near(self, boxes: Boxes) -> tuple[Floats, list[tuple[str, str]]]:
        """The gaps from some boxes to the obstacles around them, and whose those are."""
        around, (left, bottom, right, top) = bounds_of_boxes(boxes), extents(self.boxes)
        close = np.flatnonzero(
            (left < around.right + self._NEAR)
            & (right > around.left - self._NEAR)
            & (bottom < around.top + self._NEAR)
            & (top > around.bottom - self._NEAR)
        )
        return gaps(boxes, self.boxes[close]), [self._owners[i] for i in close.tolist()]

    def room(self, boxes: Sequence[Box], ignoring: Sequence[str] = ()) -> Floats:
        """The free distance round each box, leaving out the shapes with these roles or keys."""
        apart, owners = self.near(stacked(boxes))
        if ignoring:
            apart = apart[:, [r not in ignoring and k not in ignoring for r, k in owners]]
        free: Floats = apart.min(axis=1, initial=self._NEAR)
        return free
