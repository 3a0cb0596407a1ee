"""Forces and equilibrium equations in floats, which are cheap to alter and to solve again."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from tutor.checking.replay.arithmetic import NEGLIGIBLE, Vec, cross, dot, minus
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force


@dataclass(frozen=True, eq=False)
class Arrow:
    """A `Force`: `size` (times its unknown) along `unit` at `point`, or a couple if `turn`."""

    force: Force
    size: float
    point: Vec
    unit: Vec
    turn: float = 0.0

    @property
    def name(self) -> str | None:
        return self.force.unknown

    @property
    def is_inclined(self) -> bool:
        return sum(map(bool, self.unit)) > 1

    def scaled(self, factor: float) -> Arrow:
        return Arrow(self.force, self.size * factor, self.point, self.unit, self.turn)

    def along(self, unit: Vec) -> Arrow:
        return Arrow(self.force, self.size, self.point, unit)

    def with_moment(self, moment: float) -> Arrow:
        """For one moment equation: this much for each unit of its size."""
        return Arrow(self.force, self.size, self.point, (0.0, 0.0, 0.0), moment)


@dataclass(frozen=True)
class Axis:
    """Forces are summed along `direction`, or moments about it through `centre`."""

    direction: Vec
    centre: Vec | None = None
    joints: tuple[str, ...] = field(default=(), compare=False)  # the centre, or two on the axis
    avoids: tuple[str, ...] = field(default=(), compare=False)  # what an unnamed one leaves out

    def effect(self, arrow: Arrow) -> float:
        if self.centre is None:
            share, scale = dot(arrow.unit, self.direction), 1.0
        else:
            arm = minus(arrow.point, self.centre)
            share = dot(cross(arm, arrow.unit), self.direction) + arrow.turn
            scale = max(map(abs, arm))
        return share * arrow.size if abs(share) > NEGLIGIBLE * scale else 0.0


@dataclass(frozen=True, eq=False)
class Row:
    """Σ coefficient × quantity + constant = 0.

    A `definition` gives a derived quantity. A `premise` takes a value without an equation.
    """

    body: FreeBody
    axis: Axis
    effects: Mapping[Arrow, float]  # of every arrow on the body
    coefficients: Mapping[str, float]
    constant: float
    kind: Literal["balance", "definition", "premise"] = "balance"

    def altered(self, arrows: Mapping[Arrow, Arrow]) -> Row:
        """With some arrows replaced by others."""
        changes = [
            (old.name, self.axis.effect(new) - self.effects[old])
            for old, new in arrows.items()
            if old in self.effects
        ]
        if not any(change for _, change in changes):
            return self
        coefficients, constant = _collected([*self.coefficients.items(), *changes])
        return Row(
            self.body, self.axis, self.effects, coefficients, self.constant + constant, self.kind
        )

    def shifted(self, amount: float) -> Row:
        return replace(self, constant=self.constant + amount)

    def sizes(self, values: Mapping[str, float]) -> list[float]:
        """Its terms, which add up to zero when it holds."""
        return [self.constant, *(c * values[name] for name, c in self.coefficients.items())]


def balance(body: FreeBody, arrows: Iterable[Arrow], axis: Axis) -> Row:
    effects = {arrow: axis.effect(arrow) for arrow in arrows}
    return Row(body, axis, effects, *_collected((a.name, e) for a, e in effects.items() if e))


def _collected(shares: Iterable[tuple[str | None, float]]) -> tuple[dict[str, float], float]:
    totals: dict[str | None, float] = {}
    for name, share in shares:
        total = totals.get(name, 0.0) + share
        totals[name] = total if abs(total) > NEGLIGIBLE * abs(share) else 0.0
    return {name: c for name, c in totals.items() if name and c}, totals.get(None, 0.0)
