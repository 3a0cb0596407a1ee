"""Accounts of how a set of answers came about, each with its cost: minus the log of its chance.

An account is one order of work and the mistakes made in it. A slip earns its place by giving the
student's very numbers; the rival to every slip is a mistake of no known kind, which can give any.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tutor.checking.replay.arithmetic import NEGLIGIBLE
from tutor.checking.replay.methods import Method, Site
from tutor.checking.replay.model import Model
from tutor.checking.replay.slips import Slip, lasting_slips, slips_in
from tutor.checking.replay.trace import BREAK, Reading, Seen, Trace, Visit

_MISTAKE = 3.0  # that anything goes wrong on a given free body
_UNKNOWN_KIND = 0.2  # the share of mistakes that are none of the known slips
_ANY_NUMBER = 6.3  # that such a mistake gives this number, to three figures, and not another
_UNEXPLAINED = _MISTAKE - math.log(_UNKNOWN_KIND) + _ANY_NUMBER
NEAR_MISS, _NEAR_MISS_COST = 0.03, _UNEXPLAINED - 2.5
_UNMARKED_COST = 7.0  # of a break in an answer that is within the tolerance
_UNSHOWN = 0.25  # of a value that was worked out and not handed in
_SHIFT_NOISE = 0.001  # of a change that passed through values which the student did not give
_CONTENDERS = 8.0  # an account that costs this much more than the best is dropped
_LASTING_REPLAYS = 25_000  # equations solved while trying slips that last


@dataclass(frozen=True)
class Mistake:
    slip: Slip
    method: Method
    touches: tuple[str, ...]  # the answers that it changes directly, in the order of work
    saving: float  # on leaving those answers unexplained


@dataclass(frozen=True)
class Account:
    trace: Trace
    mistakes: tuple[Mistake, ...]
    cost: float


_Outcome = tuple[Slip, Method, dict[str, float]]


class Explainer:
    def __init__(self, model: Model, seen: Mapping[str, Seen]) -> None:
        self.model, self.seen = model, seen
        self._outcomes: dict[tuple[Site, tuple[float, ...]], list[_Outcome]] = {}

    def accounts(self, orders: Sequence[tuple[Trace, int]]) -> list[Account]:
        plain = [
            Account(trace, (), sum(self._costs(trace).values()) + _rarity(trace, count))
            for trace, count in orders
        ]
        found = list(self._lasting(plain))
        best = min((account.cost for account in plain + found), default=0.0)
        for account in sorted(plain, key=lambda account: account.cost):
            if self._least_possible(account) < best + _CONTENDERS:
                found += (new := list(self._with_mistakes(account)))
                best = min(best, *(account.cost for account in new))
        return [account for account in found if account.cost < best + _CONTENDERS]

    def _cost(self, name: str, reading: Reading) -> float:
        seen = self.seen[name]
        if reading.misfit <= BREAK:
            return reading.misfit
        if is_near_miss(seen, reading):
            return _NEAR_MISS_COST if seen.is_wrong else _UNMARKED_COST
        return _UNEXPLAINED

    def _costs(self, trace: Trace) -> dict[str, float]:
        return {n: self._cost(n, r) for n, r in trace.readings.items() if n in self.seen}

    def _least_possible(self, account: Account) -> float:
        """If the breaks were covered by as few slips as could reach them."""
        costs, breaks = self._costs(account.trace), set(account.trace.breaks())
        reached = [
            breaks & {answer for answers in onward.values() for answer in answers}
            for _, onward in account.trace.reaches()
        ]
        cost = account.cost - sum(costs[name] for name in breaks)
        while breaks:
            breaks -= max(reached, key=lambda names: len(names & breaks))
            cost += _MISTAKE + 1
        return cost

    def _with_mistakes(self, account: Account) -> Iterator[Account]:
        """The best mistakes that do not overlap, and each rival to one of them in its place."""
        trace, costs = account.trace, self._costs(account.trace)
        breaks = set(trace.breaks())
        candidates = [
            mistake
            for visit, onward in trace.reaches()
            if any(breaks & answers.keys() for answers in onward.values())
            for mistake in self._mistakes(trace, costs, visit, onward)
        ]
        chosen: list[Mistake] = []
        rivals: list[tuple[Mistake, Mistake]] = []
        for mistake in sorted(candidates, key=lambda m: -m.saving):
            clashes = [other for other in chosen if set(other.touches) & set(mistake.touches)]
            if not clashes and mistake.saving > 0:
                chosen.append(mistake)
            elif len(clashes) == 1:
                rivals.append((clashes[0], mistake))
            elif not clashes:
                rivals.append((mistake, mistake))
        choices = [chosen, *([m for m in chosen if m is not out] for out in chosen)]
        choices += [[*(m for m in chosen if m is not out), rival] for out, rival in rivals]
        for mistakes in choices:
            yield Account(trace, tuple(mistakes), account.cost - sum(m.saving for m in mistakes))

    def _mistakes(
        self,
        trace: Trace,
        costs: Mapping[str, float],
        visit: Visit,
        onward: Mapping[str, Mapping[str, float]],
    ) -> Iterator[Mistake]:
        known = {name: trace.held[name] for name in visit.site.inputs}
        outcomes = [*self._slipped(visit.site, known), *self._fitted(trace, visit, onward, known)]
        windows = {n: _window(self.seen[n], trace.readings[n]) for n in onward if n in self.seen}
        for name, window in windows.items():
            outcomes = [outcome for outcome in outcomes if window.admits(outcome[2][name])]
        for slip, method, results in outcomes:
            shifts = _shifts(trace, onward, results)
            saving = math.log(slip.chance * method.share) - _MISTAKE
            touches = []
            for name, (shift, noise) in shifts.items():
                before = trace.readings[name]
                if before.is_break and abs(shift) <= NEGLIGIBLE * abs(before.expected):
                    continue  # another mistake on the same free body may explain it
                expected, noise = before.expected + shift, math.hypot(before.noise, noise)
                if slip.cause == "unit" and abs(expected) < abs(before.expected):
                    noise *= abs(expected / before.expected)  # rounding shrinks with the value
                misfit = self.seen[name].misfit(expected, noise)
                if misfit > BREAK:
                    break
                saving += costs[name] - misfit
                if before.is_break:
                    touches.append(name)
            else:
                if touches and saving > -_CONTENDERS / 2:
                    touches.sort(key=lambda n: method.gives.index(n) if n in results else math.inf)
                    yield Mistake(slip, method, tuple(touches), saving)

    def _slipped(self, site: Site, known: Mapping[str, float]) -> list[_Outcome]:
        key = site, tuple(known.values())
        if key not in self._outcomes:
            unslipped = {m: Slip("unknown", 1.0).worked(m, known) for m in site.methods}
            self._outcomes[key] = [
                (slip, method, results)
                for method in site.methods
                for slip in slips_in(self.model, method, known)
                if (results := slip.worked(method, known)) and results != unslipped[method]
            ]
        return self._outcomes[key]

    def _fitted(
        self,
        trace: Trace,
        visit: Visit,
        onward: Mapping[str, Mapping[str, float]],
        known: Mapping[str, float],
    ) -> Iterator[_Outcome]:
        """One equation out by whatever it takes to give one break. It may explain others too."""
        for method in visit.site.methods:
            right = Slip("unknown", 1.0).worked(method, known) or {}
            for row in method.rows:
                chance = _UNKNOWN_KIND * math.exp(-_ANY_NUMBER) / len(method.rows)
                slip = Slip("unknown", chance, row=row, offset=self.model.typical)
                nudged = slip.worked(method, known) or {}
                at_rest, moved = _shifts(trace, onward, right), _shifts(trace, onward, nudged)
                gains = {name: moved[name][0] - at_rest[name][0] for name in moved}
                breaks = [name for name in gains if trace.readings[name].is_break]
                if not breaks[1:]:
                    continue
                name = max(breaks, key=lambda n: abs(gains[n]) / (self.seen[n].slack or 1e-9))
                if abs(gains[name]) > 1e-9 * self.model.typical:
                    miss = self.seen[name].value - trace.readings[name].expected - at_rest[name][0]
                    slip = replace(slip, offset=slip.offset * miss / gains[name])
                    yield slip, method, slip.worked(method, known) or {}

    def _lasting(self, plain: Sequence[Account]) -> Iterator[Account]:
        """Replay whole orders with a slip that lasts. It must leave few breaks to be worth it."""
        slips = list(lasting_slips(self.model))
        traces = [account.trace for account in plain if account.trace.carries]
        size = max(1, len(slips) * len(self.seen))
        traces = traces[: max(1, _LASTING_REPLAYS // size)]
        total = sum(math.exp(sum(self._costs(a.trace).values()) - a.cost) for a in plain)
        for trace in traces:
            if not (breaks := trace.breaks()):
                continue
            for slip in slips:
                again = trace.replayed(slip.written, most_breaks=min(2, len(breaks) // 3))
                if again and (mended := [n for n in breaks if not again.readings[n].is_break]):
                    visit = next(visit for visit in trace.visits if mended[0] in visit.gives)
                    mistake = Mistake(slip, Method(visit.solves), tuple(mended), 0.0)
                    cost = sum(self._costs(again).values()) + _MISTAKE - math.log(slip.chance)
                    yield Account(trace, (mistake,), cost - math.log(total / len(traces)))


def _rarity(trace: Trace, count: int) -> float:
    needed = (name for _, onward in trace.reaches() for name in onward if onward[name])
    return _UNSHOWN * sum(name not in trace.seen for name in needed) - math.log(count)


def is_near_miss(seen: Seen, reading: Reading) -> bool:
    return abs(seen.value - reading.expected) < NEAR_MISS * abs(reading.expected)


class _Window(NamedTuple):
    """A quick test that turns away most slips: they neither give an answer nor leave it alone."""

    answer: float
    expected: float
    width: float

    def admits(self, result: float) -> bool:
        change = abs(result - self.expected)
        is_unchanged = change <= NEGLIGIBLE * abs(self.expected)
        return is_unchanged or abs(result - self.answer) <= self.width + 0.01 * change


def _window(seen: Seen, reading: Reading) -> _Window:
    width = seen.slack + 6 * reading.noise + 0.01 * abs(seen.value) + seen.floor
    return _Window(seen.value, reading.expected, width)


def _shifts(
    trace: Trace, onward: Mapping[str, Mapping[str, float]], results: Mapping[str, float]
) -> dict[str, tuple[float, float]]:
    """How far other results of a visit would move each answer, and the noise that they add."""
    shifts: dict[str, tuple[float, float]] = {}
    for name, answers in onward.items():
        change = results[name] - trace.readings[name].expected
        for answer, gain in answers.items():
            shift, noise = shifts.get(answer, (0.0, 0.0))
            added = _SHIFT_NOISE * abs(gain * change) * (0.4 if answer == name else 1.5)
            shifts[answer] = shift + gain * change, noise + added
    return shifts
