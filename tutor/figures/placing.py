"""Chooses a label's place by measuring its distance to everything else."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from tutor.figures.clearance import (
    Box,
    Boxes,
    Floats,
    Obstacles,
    extents,
    half_size,
    segment_box,
    stacked,
)
from tutor.figures.geometry import RIGHT, Point, Segment, polar
from tutor.figures.scene import Label
from tutor.figures.spots import Place, off_point

Window = tuple[float, float]  # the left and right edges that labels try to keep within

LEAST_GAP = 1.3  # between a label and anything else
_EASY_GAP = 3.8
_LATER_WORDING = 3.0  # the cost of each step down the list of wordings
_LEADER_START = 2.0


def best_spot(
    obstacles: Obstacles, forms: Sequence[Label], place: Place, window: Window
) -> Label | None:
    """The best place where the label touches nothing and plainly belongs to what it names."""
    choices, boxes, costs = [], [], []
    for rank, form in enumerate(forms):
        half = half_size(form)
        for spot in place.spots(half):
            choices.append((form, spot))
            boxes.append(Box(spot.centre, spot.along, half))
            costs.append(spot.cost + rank * _LATER_WORDING)
    candidates = stacked(boxes)
    total = (
        np.array(costs) + _overreach(candidates, window) + _unease(obstacles, candidates, forms[0])
    )
    best = int(total.round(6).argmin())
    form, spot = choices[best]
    return replace(form, centre=spot.centre, along=spot.along) if total[best] < np.inf else None


def _unease(obstacles: Obstacles, candidates: Boxes, label: Label) -> Floats:
    apart, owners = obstacles.near(candidates)

    def nearest(among: list[bool]) -> Floats:
        distances: Floats = apart[:, among].min(axis=1, initial=99.0)
        return distances

    own = nearest([owner == label.names for owner in owners])
    others = nearest([owner != label.names for owner in owners])
    cost = 1.5 * np.maximum(_EASY_GAP - others, 0)
    cost += 0.9 * np.maximum(6.5 - nearest([role == "label" for role, _ in owners]), 0)
    allowed = np.minimum(own, others) >= LEAST_GAP
    if label.names:
        rival = nearest([owner[0] == label.names[0] and owner != label.names for owner in owners])
        allowed &= rival > own + 0.5
        cost += 1.5 * np.maximum(own + 5 - rival, 0)
    return np.where(allowed, cost, np.inf)


def _overreach(candidates: Boxes, window: Window) -> Floats:
    left, _, right, _ = extents(candidates)
    return 1.5 * np.maximum(np.maximum(window[0] - left, right - window[1]), 0)


def led_spot(
    obstacles: Obstacles, half: Point, target: Point, window: Window
) -> tuple[Point, Segment]:
    """The nearest free place for a box, and a leader that crosses no label and little else."""
    ways = [polar(15 * i) for i in range(24)]
    for ring in count():
        ends = [(way, 14 + 36 * ring + extra) for extra in (0, 9, 18, 27) for way in ways]
        boxes = [Box(off_point(target, way, far + 2, half), RIGHT, half) for way, far in ends]
        leaders = [(target + _LEADER_START * way, target + far * way) for way, far in ends]
        apart, owners = obstacles.near(stacked([segment_box(leader) for leader in leaders]))
        over_label = (apart[:, [role == "label" for role, _ in owners]] < 1).any(axis=1)
        cost = np.array([far for _, far in ends]) + 5.0 * (apart < 0.5).sum(axis=1)
        cost += _overreach(stacked(boxes), window) + 1000 * over_label
        cost[obstacles.room(boxes) < 2.5] = np.inf
        best = int(cost.round(6).argmin())
        # Labels may hem the target in on all sides; then a leader has to pass over one.
        if cost[best] < (1000 if ring < 4 else np.inf):
            break
    return boxes[best].centre, leaders[best]
