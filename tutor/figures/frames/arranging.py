"""Moves the pieces of a frame apart until none touches another, keeping their order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tutor.figures.clearance import Boxes, Floats
from tutor.figures.geometry import Point
from tutor.figures.layout import PAGE
from tutor.figures.sketch import MARGIN, Sketch

_GAP = 12.0
_STEP = 9.0
_WAYS = np.exp(2j * np.pi * np.arange(24) / 24)  # a piece is fenced in on these sides
_RIGHT, _UP, _LEFT, _DOWN = 0, 6, 12, 18
_MOST_REVISED = 12  # with more pieces than this, each keeps the first place it is given


class _Laid(NamedTuple):
    fence: Floats  # how far it reaches in each of the ways, before it is moved
    centre: Point
    offset: Point = 0j

    @property
    def reach(self) -> Floats:
        moved: Floats = self.fence + (self.offset * _WAYS.conj()).real
        return moved


def drawn_apart(sketches: Sequence[Sketch], centres: Sequence[Point]) -> Sketch:
    """The sketches are drawn where they lie in the frame, round these `centres`."""
    for sketch in sketches:
        sketch.settle()
    pieces = [_Laid(_fence(s.obstacles.boxes), at) for s, at in zip(sketches, centres, strict=True)]
    order = sorted(range(len(pieces)), key=lambda i: -round(float(pieces[i].fence.sum())))
    laid = {order[0]: pieces[order[0]]}
    for index in order[1:] + (order if 2 < len(order) <= _MOST_REVISED else []):
        others = [piece for other, piece in laid.items() if other != index]
        laid[index] = pieces[index]._replace(offset=_free_offset(pieces[index], others))
    together = Sketch()
    for index, sketch in enumerate(sketches):
        together.paste(sketch, laid[index].offset)
    return together


def _fence(boxes: Boxes) -> Floats:
    """How far a sketch reaches in each of the ways."""
    centre, along, half, radius = boxes.T[:, :, None]
    turned = along * _WAYS.conj()
    reach = (centre * _WAYS.conj()).real + radius.real
    reach += np.abs(turned.real) * half.real + np.abs(turned.imag) * half.imag
    farthest: Floats = reach.max(axis=0)
    return farthest


def _free_offset(piece: _Laid, others: Sequence[_Laid]) -> Point:
    """A clear place that leaves the whole compact, on the right side of each other piece."""
    outer, behind = np.max([other.reach for other in others], axis=0), np.roll(piece.fence, 12)
    steps = np.ceil((outer + behind + _GAP) / _STEP) + 1
    xs, ys = np.arange(-steps[_LEFT], steps[_RIGHT]), np.arange(-steps[_DOWN], steps[_UP])
    offsets = _STEP * (xs[:, None] + 1j * ys).ravel()
    shifts = (offsets[:, None] * _WAYS.conj()).real
    for other in others:
        clear = (shifts - (behind + other.reach)).max(axis=1) >= _GAP
        offsets, shifts = offsets[clear], shifts[clear]
    reach = np.maximum(shifts + piece.fence, outer)
    width, height = reach[:, _RIGHT] + reach[:, _LEFT], reach[:, _UP] + reach[:, _DOWN]
    cost = 0.3 * width + 0.8 * height + 50 * np.maximum(width + 2 * MARGIN + 1 - PAGE.width, 0)
    for other in others:
        true, moved = piece.centre - other.centre, offsets - other.offset
        now = true + moved
        astray = abs(true) - (true * now.conj()).real / np.maximum(np.abs(now), 1)
        cost += (0.5 * np.abs(moved) + 4 * astray) / len(others)
    return complex(offsets[int(cost.round(6).argmin())])
