"""The wrong values that each known slip gives on one free body, each with its finding.

The values that go into the free body are right, since the page keeps no others.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import product

from tutor.checking.diagnosis import Finding, likeliest_blame, likeliest_causes
from tutor.checking.marking import DEFAULT_TOLERANCE, ZERO_SHARE
from tutor.checking.practice.cases import Case
from tutor.checking.practice.places import Place
from tutor.checking.replay.accounts import NEAR_MISS
from tutor.checking.replay.arithmetic import half_unit, rounded
from tutor.checking.replay.methods import Method, Site, Sites, Solve
from tutor.checking.replay.rows import Row
from tutor.checking.replay.slips import Cause, Slip, slips_in
from tutor.checking.replay.trace import Trace, Visit

# The chances that a mistake of no known kind, or rough arithmetic, gives one particular number.
_BY_ACCIDENT, _BY_ROUGHNESS = 4e-4, 5e-3
_NEGLIGIBLE = _BY_ACCIDENT / 20
_TYPED_FIRST = 2.0  # values tend to be found in the order of their boxes
_MOST_ROWS_TO_SLIP = 16  # a larger system is tried only for slips in its results

_Rivals = list[tuple[float, Finding]]


@dataclass(frozen=True)
class Outcome:
    """Values for all that a case gives. A right one has no finding."""

    weight: float
    values: tuple[float, ...]
    findings: Mapping[str, Finding]
    alone: Mapping[str, Finding]  # going by each value without the others


@dataclass(frozen=True)
class _Replay:
    slip: Slip
    method: Method
    values: Mapping[str, float]
    wrong: Sequence[str]  # in the order of their boxes

    @property
    def weight(self) -> float:
        return self.slip.chance * self.method.share

    @property
    def is_in_one_equation(self) -> bool:
        """Then a mistake of no known kind could give the same values."""
        return bool(self.slip.row or self.slip.result or not self.wrong[1:])

    @cached_property
    def altered(self) -> tuple[Row, ...]:
        return tuple(row for row in self.method.rows if self.slip.written(row) is not row)

    def own(self, name: str) -> Finding:
        """The slip, as a mistake in finding `name`."""
        rows = _solve_for(self.method, self.slip.result or name).rows
        if not self.slip.result:
            rows = tuple(row for row in rows if row in self.altered) or self.altered
        return Finding(self.slip.cause, rows, self.slip)

    def _first(self) -> str:
        """Of the wrong values that come from no other, the one whose box is first."""
        gains = {name: _solve_for(self.method, name).gains[name] for name in self.wrong}
        return next(name for name in self.wrong if gains[name].keys().isdisjoint(self.wrong))

    def blamed(self) -> dict[str, Finding]:
        """The first wrong value bears the slip. A later one repeats it, or is carried."""
        result = self.slip.result
        root = result if result and result in self.wrong else self._first()
        findings = {}
        for name in self.wrong:
            rows = _solve_for(self.method, name).rows
            if name == root:
                findings[name] = self.own(name)
            elif all(row in self.altered for row in rows):
                findings[name] = replace(self.own(name), repeats=root)
            else:
                findings[name] = Finding("carried", rows, sources=(root,))
        return findings


class Mistakes:
    def __init__(self, sites: Sites, lasting: Sequence[Slip], place: Place, case: Case) -> None:
        self.model, self.lasting, self.gives = sites.model, lasting, case.gives
        self.truth = truth = sites.model.truth
        self.known = {name: truth[name] for name in place.names if name not in case.unknowns}
        self.methods = _methods(sites, place, case)

    def tolerance(self, name: str) -> float:
        scale = abs(self.truth[name]) or ZERO_SHARE * self.model.scale(name)
        return DEFAULT_TOLERANCE * scale

    @cached_property
    def allowance(self) -> dict[str, float]:
        """How far out careful work to three figures can be, where that exceeds the tolerance."""
        allowed = {name: self.tolerance(name) for name in self.gives}
        for method in self.methods:
            trace = Trace({})
            trace.held.update({name: rounded(value) for name, value in self.known.items()})
            trace.spread.update(dict.fromkeys(self.known, 0.0))
            trace.follow(Visit(Site(tuple(self.methods), tuple(self.known)), method.solves))
            for name in trace.readings.keys() & self.gives:
                reading, truth = trace.readings[name], self.truth[name]
                off = abs(reading.expected - truth) + 2 * reading.noise + half_unit(truth)
                allowed[name] = max(allowed[name], min(off, abs(truth) / 2) if truth else off)
        return allowed

    def rows_for(self, name: str) -> tuple[Row, ...]:
        """The equations that most people get it from."""
        return _solve_for(self.methods[0], name).rows

    @cached_property
    def dependences(self) -> dict[str, list[dict[str, float]]]:
        """For each way to get a result from others here, how far it moves with each of them."""
        found: dict[str, list[dict[str, float]]] = {name: [] for name in self.gives}
        for name, method in product(self.gives, self.methods):
            gains = _solve_for(method, name).gains.get(name, {})
            own = {other: gain for other, gain in gains.items() if other in self.gives}
            if own and own not in found[name]:
                found[name].append(own)
        return found

    def outcomes(self) -> Iterator[Outcome]:
        together: dict[tuple[float, ...], list[_Replay]] = defaultdict(list)
        apart: dict[tuple[str, float], list[_Replay]] = defaultdict(list)
        for replay in self._replays():
            shown = {name: rounded(replay.values[name]) for name in self.gives}
            together[tuple(shown.values())].append(replay)
            for name in replay.wrong:
                apart[name, shown[name]].append(replay)

        @cache
        def alone(name: str, value: float) -> Finding:
            rivals = [(replay.weight, replay.own(name)) for replay in apart[name, value]]
            return self._pooled(name, value, rivals, may_be_chance=True)

        for replays in together.values():
            weight, best = sum(r.weight for r in replays), max(replays, key=lambda r: r.weight)
            may_be_chance = any(replay.is_in_one_equation for replay in replays)
            if weight > _BY_ACCIDENT or not may_be_chance:
                yield Outcome(
                    weight,
                    tuple(best.values[name] for name in self.gives),
                    self._findings(replays, best.values, may_be_chance),
                    {name: alone(name, rounded(best.values[name])) for name in best.wrong},
                )

    def _replays(self) -> Iterator[_Replay]:
        truth, allowance = self.truth, self.allowance
        for method in self.methods:
            for slip in self._slips(method):
                if slip.chance * method.share < _NEGLIGIBLE:
                    continue
                values = slip.worked(method, self.known)
                if values and (
                    wrong := [n for n in self.gives if abs(values[n] - truth[n]) > allowance[n]]
                ):
                    yield _Replay(slip, method, values, wrong)

    def _slips(self, method: Method) -> Iterator[Slip]:
        if len(method.rows) > _MOST_ROWS_TO_SLIP:
            yield from (slip for slip in slips_in(self.model, method, self.known) if slip.result)
            return
        yield from slips_in(self.model, method, self.known)
        here = {arrow for row in method.rows for arrow in row.effects}
        for slip in self.lasting:
            # One that alters a force already found would have shown itself then.
            altered = [arrow for arrow in here if arrow in slip.arrows]
            if altered and not any(arrow.name in self.known for arrow in altered):
                yield slip

    def _findings(
        self, replays: list[_Replay], values: Mapping[str, float], may_be_chance: bool
    ) -> dict[str, Finding]:
        """The likeliest answers to blame, and for each the cause that stands out."""
        weighed = []
        for replay in replays:
            blamed = replay.blamed()
            first = next(blamed[name] for name in self.gives if name in blamed)
            starts_wrong = first.cause != "carried"
            weighed.append((replay.weight * (_TYPED_FIRST if starts_wrong else 1), blamed))
        findings, roots = likeliest_blame(weighed)
        for name, rivals in roots.items():
            leader = findings[name].repeats
            if leader and self._follows(name, leader, values):
                findings[name] = Finding("carried", findings[name].rows, sources=(leader,))
            else:
                pooled = self._pooled(name, values[name], rivals, may_be_chance)
                findings[name] = replace(pooled, repeats=leader if pooled.slip else None)
        return findings

    def _follows(self, name: str, source: str, values: Mapping[str, float]) -> bool:
        """Whether a right equation gives its wrong value from that of `source`."""
        errors = {other: values[other] - self.truth[other] for other in self.gives}
        return any(
            math.isclose(errors[name], sum(g * errors[n] for n, g in gains.items()), rel_tol=1e-6)
            for gains in self.dependences[name]
            if source in gains
        )

    def _pooled(self, name: str, value: float, rivals: _Rivals, may_be_chance: bool) -> Finding:
        if may_be_chance:
            is_near = abs(value - self.truth[name]) < NEAR_MISS * abs(self.truth[name])
            other: Cause = "rounding" if is_near else "unknown"
            weight = _BY_ROUGHNESS if is_near else _BY_ACCIDENT
            rivals = [*rivals, (weight, Finding(other, self.rows_for(name)))]
        cause, also = likeliest_causes((weight, finding.cause) for weight, finding in rivals)
        fitting = [rival for rival in rivals if rival[1].cause == cause] or rivals
        best = max(fitting, key=lambda rival: rival[0])[1]
        return replace(best, cause=cause, also=also, slip=None if cause == "unknown" else best.slip)


def _methods(sites: Sites, place: Place, case: Case) -> Sequence[Method]:
    model = sites.model
    if place.system is None:
        site = sites.at(place.body, case.unknowns)
    elif place.system.reason == "pair":
        known = [name for name in model.structure.unknowns if name not in case.unknowns]
        site = sites.joint_effort(place.bodies, known)
    else:
        site = None
    if site and set(site.gives) >= set(case.gives) and set(site.inputs) <= set(place.names):
        return site.methods
    rows = tuple(row for body in place.bodies for row in model.complete_rows(body))
    return [Method((Solve(rows, case.unknowns, case.gives),))]


def _solve_for(method: Method, name: str) -> Solve:
    return next(solve for solve in method.solves if name in solve.gives)
