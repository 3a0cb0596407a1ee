"""The distances that get used in place of a moment arm."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator

from tutor.checking.replay.arithmetic import AXES, NEGLIGIBLE, Vec, cross, dot, minus
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Arrow, Row

_MOST_DISTANCES = 10


def wrong_moments(model: Model, row: Row, arrow: Arrow) -> dict[float, float]:
    """Moments for each unit of the force that a wrong arm would give, each with its chance."""
    assert row.axis.centre is not None
    right = row.effects[arrow] / arrow.size
    chances: dict[float, float] = defaultdict(float)
    for moment, chance in _candidates(model, row, arrow, right):
        if abs(moment - right) > 1e-6 * abs(right) + NEGLIGIBLE and abs(moment) > NEGLIGIBLE:
            chances[float(f"{moment:.10g}")] += chance
    total = sum(chances.values()) / (1.0 if right else 0.2)  # seldom for a force with no arm
    return {moment: chance / total for moment, chance in chances.items()}


def _candidates(
    model: Model, row: Row, arrow: Arrow, right: float
) -> Iterator[tuple[float, float]]:
    centre = row.axis.centre
    assert centre is not None
    offset = minus(arrow.point, centre)
    slant = math.hypot(*offset)
    if not right:
        if slant and not arrow.is_inclined:
            yield from ((slant, 1.0), (-slant, 1.0))
        return
    whole = [(slant, 1.0), (1.0, 1.0), *((abs(side), 1.0) for side in offset)]
    whole += [(abs(right) * factor, 0.4) for factor in (0.5, 2, 1.5, 2 / 3, 4 / 3, 0.75)]
    whole += [(abs(right) + step, 0.2) for step in (1, -1) if abs(right) + step > 0]
    yield from ((math.copysign(arm, right), chance) for arm, chance in whole)
    for axis, share in enumerate(arrow.unit):
        lever = cross(AXES[axis], row.axis.direction)  # the way its arm is measured
        arm = dot(offset, lever)
        if share and abs(arm) > NEGLIGIBLE * slant:
            others = _distances(model, lever, centre, arrow.point, abs(arm))
            if arrow.is_inclined:
                others += [(abs(side), 0.5) for side in (*offset, slant) if side]
            for other, chance in others:
                yield right + share * (math.copysign(other, arm) - arm), chance


def _distances(
    model: Model, lever: Vec, centre: Vec, point: Vec, arm: float
) -> list[tuple[float, float]]:
    """From the centre to another joint, or from the force to one; the nearest to `arm` first."""
    found = {
        float(f"{abs(dot(minus(joint, end), lever)):.10g}")
        for joint in model.points.values()
        for end in (centre, point)
    }
    distances = sorted((d for d in found if d > NEGLIGIBLE * arm), key=lambda d: abs(d - arm))
    kept = distances[:_MOST_DISTANCES]
    return [(distance, 5 / len(kept)) for distance in kept]
