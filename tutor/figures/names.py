"""The names of joints, each on the open side of its pin."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence

from tutor.figures.geometry import UP, Point, bounds_of, unit
from tutor.figures.scene import Ink
from tutor.figures.sketch import Sketch
from tutor.figures.spots import around
from tutor.notation.notation import Notation


def name_joints(
    sketch: Sketch,
    joints: Iterable[str],
    notation: Notation,
    spokes: Mapping[str, Sequence[Point]],
    ink: Ink = "ink",
    optional: bool = False,
    distances: Sequence[float] = (5.5, 8.5, 12, 16, 21),
) -> None:
    """Name joints whose pins are drawn. `spokes` are the directions in which bars leave them."""
    middle = bounds_of(sketch.anchors.values()).centre
    for joint in joints:
        at = sketch.anchors[joint]
        # Across a truss, names that could go either side of a load all go the same way.
        away = -sum(spokes.get(joint, ()), 0j) + 0.3 * unit(at - middle) + 0.1 * UP
        if len(spokes.get(joint, ())) > 2 and abs(away.imag) > abs(away.real):
            away = complex(-0.35, math.copysign(1, away.imag))
        place = around(at, unit(away), distances)
        sketch.label(notation.joint(joint), place, ink, names=("pin", joint), optional=optional)
