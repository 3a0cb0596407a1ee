"""Following a student's answers through one order of work."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tutor.checking.replay.arithmetic import half_unit, rounded
from tutor.checking.replay.methods import Site, Solve
from tutor.checking.replay.rows import Row

_RATIO_NOISE = 4e-4  # a sine or cosine kept to three figures
_CALCULATOR_NOISE = 1e-4
# Costs are minus the logarithm of a chance. This much misfit is no longer put down to rounding.
BREAK = 6.0


class Seen(NamedTuple):
    """An answer, as a value of a quantity of the structure."""

    value: float
    slack: float  # how far its own rounding may have moved it
    is_wrong: bool
    floor: float  # differences this small tell nothing, whatever the value

    def misfit(self, expected: float, noise: float) -> float:
        """The cost of taking it for `expected`, which is uncertain by `noise`."""
        miss = max(0.0, abs(self.value - expected) - self.slack)
        noise += _CALCULATOR_NOISE * abs(self.value) + self.floor * 1e-6
        careless = 2 * noise + 0.003 * abs(self.value)
        cost = min((miss / noise) ** 2 / 2, 3 + (miss / careless) ** 2 / 2)
        return cost + math.log1p(noise / (0.002 * abs(self.value) + self.floor))


class Reading(NamedTuple):
    """What an equation gives from the values that the student held at that point."""

    expected: float
    noise: float
    misfit: float  # 0 for a value that the student did not give

    @property
    def is_break(self) -> bool:
        return self.misfit > BREAK


@dataclass(frozen=True)
class Visit:
    site: Site
    solves: tuple[Solve, ...]  # one of its methods, or the start of one

    @property
    def gives(self) -> list[str]:
        return [name for solve in self.solves for name in solve.gives]


class Trace:
    """Unless it `carries`, an answer that breaks with the work is a slip of the pen, not used."""

    def __init__(self, seen: Mapping[str, Seen], carries: bool = True) -> None:
        self.seen, self.carries = seen, carries
        self.visits: list[Visit] = []
        self.readings: dict[str, Reading] = {}
        self.held: dict[str, float] = {}
        self.spread: dict[str, float] = {}  # how uncertain each held value is

    def follow(self, visit: Visit) -> None:
        self.visits.append(visit)
        for solve in visit.solves:
            self.readings.update(self._read(solve, self.held, self.spread))

    def agreeing(self, site: Site, solves: tuple[Solve, ...]) -> tuple[Solve, ...]:
        """As many of `solves` as the answers agree with."""
        held = {name: self.held[name] for name in site.inputs}
        spread = {name: self.spread[name] for name in site.inputs}
        for count, solve in enumerate(solves):
            if any(reading.is_break for reading in self._read(solve, held, spread).values()):
                return solves[:count]
        return solves

    def replayed(self, written: Callable[[Row], Row], most_breaks: int) -> Trace | None:
        """The same order with the equations written otherwise; None if it goes badly."""
        again = Trace(self.seen)
        again.visits = self.visits
        for visit in self.visits:
            for solve in visit.solves:
                rows = [written(row) for row in solve.rows]
                readings = again._read(solve, again.held, again.spread, rows)
                again.readings.update(readings)
                most_breaks -= sum(reading.is_break for reading in readings.values())
                if not readings or most_breaks < 0:
                    return None
        return again

    def breaks(self) -> list[str]:
        return [name for name, reading in self.readings.items() if reading.is_break]

    def reaches(self) -> Iterator[tuple[Visit, dict[str, dict[str, float]]]]:
        """Last to first, each visit that matters, with how far its results move which answers."""
        reach: dict[str, dict[str, float]] = {}
        for visit in reversed(self.visits):
            onward = {
                n: {n: 1.0} if n in self.seen else dict(reach.get(n, ())) for n in visit.gives
            }
            if any(onward.values()):
                yield visit, onward
            for solve in reversed(visit.solves):
                for name, gains in solve.gains.items():
                    answers = {name: 1.0} if name in self.seen else reach.get(name, {})
                    for source, gain in gains.items():
                        total = reach.setdefault(source, {})
                        for answer, share in answers.items():
                            total[answer] = total.get(answer, 0.0) + gain * share

    def sources(self, suspects: Collection[str]) -> dict[str, tuple[str, ...]]:
        """For each value, the nearest of `suspects` that it was worked out from."""
        found: dict[str, tuple[str, ...]] = {}
        for visit in self.visits:
            for solve in visit.solves:
                for name, gains in solve.gains.items():
                    nearest = (n for g in gains for n in ([g] if g in suspects else found[g]))
                    found[name] = tuple(dict.fromkeys(nearest))
        return found

    def _read(
        self,
        solve: Solve,
        held: dict[str, float],
        spread: dict[str, float],
        rows: Sequence[Row] | None = None,
    ) -> dict[str, Reading]:
        readings = {}
        for name, expected in (solve.results(held, rows) or {}).items():
            gains = solve.gains[name]
            carried = (gain * spread[source] for source, gain in gains.items())
            noise = math.hypot(*carried, _ratio_noise(solve, name, held, expected))
            seen = self.seen.get(name)
            reading = Reading(expected, noise, seen.misfit(expected, noise) if seen else 0.0)
            readings[name] = reading
            if seen is None or (reading.is_break and not self.carries):
                held[name] = expected
                spread[name] = math.hypot(noise, 0.7 * (rounded(expected) - expected))
            else:
                held[name] = seen.value
                off = abs(seen.value - expected) + noise
                spread[name] = 0.7 * min(off, half_unit(seen.value))
        return readings


def _ratio_noise(solve: Solve, name: str, held: Mapping[str, float], expected: float) -> float:
    terms = [
        weight * effect * (held.get(arrow.name, expected) if arrow.name else 1.0)
        for row, weight in zip(solve.rows, solve.own_weights[name], strict=True)
        for arrow, effect in row.effects.items()
        if effect and arrow.is_inclined
    ]
    return _RATIO_NOISE * math.hypot(*terms)
