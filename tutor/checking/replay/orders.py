"""Orders in which a student may have worked, some drawn blind and some led by the answers."""

from __future__ import annotations

import heapq
import math
import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from tutor.checking.replay.methods import Site, Sites, Solve
from tutor.checking.replay.trace import Seen, Trace, Visit
from tutor.statics.freebody import FreeBody

_MOST_ORDERS, _FEWEST_ORDERS = 80, 6
_DRAWS_OF_A_CUT = 3
_UNKNOWNS_TO_FOLLOW = 3000  # over all the orders
# Free bodies are taken tier by tier. A led order puts off those that disagree with the answers.
_FIRST, _USUAL, _PUT_OFF, _LAST_RESORT = range(4)


@dataclass(frozen=True)
class _Habit:
    rank: Callable[[FreeBody], float]
    is_led: bool
    carries: bool
    inspects: bool  # looks for zero-force members first
    starts_whole: bool
    cuts: bool
    section: FreeBody | None = None  # worked straight after the reactions, whatever it gives


def orders(sites: Sites, seen: Mapping[str, Seen]) -> list[tuple[Trace, int]]:
    """Each different order with the number of times it was drawn; the same on every run."""
    model, draw = sites.model, random.Random(0)
    wrong_first = sorted(seen, key=lambda name: not seen[name].is_wrong)
    walker = _Walker(sites, seen, model.sections(wrong_first), draw)
    traces: dict[object, Trace] = {}
    counts: Counter[object] = Counter()
    affordable = _UNKNOWNS_TO_FOLLOW // max(1, len(model.structure.unknowns))
    count = max(_FEWEST_ORDERS, min(_MOST_ORDERS, affordable))
    for habit in [*map(walker.habit, range(count)), *islice(walker.single_cuts(), count // 2)]:
        trace = walker.walk(habit)
        solves = frozenset(solve for visit, _ in trace.reaches() for solve in visit.solves)
        key = solves, trace.carries or not trace.breaks()
        traces.setdefault(key, trace)
        counts[key] += 1
    return [(trace, counts[key]) for key, trace in traces.items()]


class _Walker:
    def __init__(
        self,
        sites: Sites,
        seen: Mapping[str, Seen],
        sections: Sequence[FreeBody],
        draw: random.Random,
    ) -> None:
        self.sites, self.model, self.seen, self.draw = sites, sites.model, seen, draw
        model = self.model
        self.sections = set(sections)
        self.bodies = list(dict.fromkeys([model.whole, *model.parts.values(), *sections]))
        self.holding: dict[str, list[int]] = defaultdict(list)
        for index, body in enumerate(self.bodies):
            for name in body.unknowns:
                self.holding[name].append(index)
        self.planned = {body: index for index, body in enumerate(model.planned)}
        zeros = [step for step in model.analysis.steps if step.kind == "zero_force"]
        self.inspected = {model.body(step.body.parts) for step in zeros}
        self.typed = {name: index for index, name in enumerate(seen)}
        members = [n for n in seen if model.structure.quantities[n].kind == "member"]
        self.false_zeros = [n for n in members if seen[n].is_wrong and not seen[n].value]
        self.prefers_cuts = model.analysis.problem.method == "sections" or (
            0 < len(members) <= len(model.structure.lengths) / 3
        )

    def habit(self, index: int) -> _Habit:
        draw = self.draw
        if index < 4:
            rank = self._as_typed if index % 2 else self._as_planned
            starts_whole = index % 2 == 1 or self.model.whole in self.planned
            as_planned = index % 2 == 0
            return _Habit(rank, index < 2, True, as_planned, starts_whole, as_planned)
        return _Habit(
            rank=draw.choices([self._sweep(), self._at_random(), self._as_typed], [5, 2, 3])[0],
            is_led=draw.random() < 0.6,
            carries=draw.random() < 0.85,
            inspects=draw.random() < 0.4,
            starts_whole=draw.random() < 0.8,
            cuts=draw.random() < (0.45 if self.prefers_cuts else 0.15),
        )

    def single_cuts(self) -> Iterator[_Habit]:
        """One section through a wrong answer, and joints for the rest."""
        wrong = {name for name, answer in self.seen.items() if answer.is_wrong}
        cuts = [b for b in self.bodies if b in self.sections and wrong.intersection(b.cut)]
        for index in range(_DRAWS_OF_A_CUT):
            for body in cuts:
                rank = self._sweep() if index else self._as_typed
                yield _Habit(rank, True, True, False, True, False, body)

    def walk(self, habit: _Habit) -> Trace:
        trace = Trace(self.seen, habit.carries)
        derived = self.model.structure.derived
        waiting = [name for name in self.seen if name in derived]
        places = [(self._tier(b, habit), habit.rank(b), i) for i, b in enumerate(self.bodies)]
        queue, queued = sorted(places), set(places)
        missing = set(self.seen)

        def follow(visit: Visit) -> None:
            trace.follow(visit)
            missing.difference_update(visit.gives)
            for index in {index for name in visit.gives for index in self.holding[name]}:
                if places[index] not in queued:
                    queued.add(places[index])
                    heapq.heappush(queue, places[index])

        for name in self.false_zeros if self.draw.random() < 0.4 else ():
            follow(self._whole_visit(self.sites.given(name)))
        while missing:
            if ready := [n for n in waiting if trace.held.keys() >= derived[n].terms.keys()]:
                waiting.remove(ready[0])
                follow(self._whole_visit(self.sites.given(ready[0])))
            elif queue:
                queued.discard(place := heapq.heappop(queue))
                if visit := self._attempt(trace, place, habit, queue):
                    follow(visit)
            elif site := self.sites.joint_effort(self.bodies, trace.held):
                follow(self._whole_visit(site))
            else:
                break
        return trace

    def _attempt(
        self,
        trace: Trace,
        place: tuple[int, float, int],
        habit: _Habit,
        queue: list[tuple[int, float, int]],
    ) -> Visit | None:
        """Work a free body now, or queue it again for later, or let it go."""
        tier, rank, index = place
        body = self.bodies[index]
        unknowns = tuple([name for name in body.unknowns if name not in trace.held])
        is_wanted = body in self.planned or any(name in self.seen for name in unknowns)
        if body in self.sections and tier < _LAST_RESORT and not is_wanted:
            heapq.heappush(queue, (_LAST_RESORT, rank, index))
            return None
        site = self.sites.at(body, unknowns)
        if site is None:
            return None
        is_partial = body.kind == "joint" and len(site.gives) < len(unknowns)
        if tier == _FIRST and body.kind == "joint":
            results = site.methods[0].solves[0]
            if self.model.truth[results.gives[0]]:
                heapq.heappush(queue, (_USUAL, rank, index))
                return None
        elif is_partial and tier < _LAST_RESORT and not habit.inspects:
            heapq.heappush(queue, (_LAST_RESORT, rank, index))
            return None
        if not habit.is_led:
            return Visit(site, self._ranked(site, habit)[0])
        options = [trace.agreeing(site, solves) for solves in self._ranked(site, habit)]
        agreed = max(options, key=lambda solves: sum(len(s.gives) for s in solves))
        if sum(len(solve.gives) for solve in agreed) == len(site.gives):
            return Visit(site, agreed)
        if tier < _PUT_OFF and not (tier == _FIRST and body in (self.model.whole, habit.section)):
            heapq.heappush(queue, (_PUT_OFF, rank, index))
            return None
        return Visit(site, self._ranked(site, habit)[0])

    def _whole_visit(self, site: Site) -> Visit:
        return Visit(site, self._shuffled(site)[0])

    def _ranked(self, site: Site, habit: _Habit) -> list[tuple[Solve, ...]]:
        """Its methods; for work that follows the typing, first those in the order typed."""

        def inversions(solves: tuple[Solve, ...]) -> int:
            places = [self.typed[n] for solve in solves for n in solve.gives if n in self.typed]
            return sum(a > b for a, b in pairwise(places))

        methods = self._shuffled(site)
        return sorted(methods, key=inversions) if habit.rank == self._as_typed else methods

    def _shuffled(self, site: Site) -> list[tuple[Solve, ...]]:
        """Its methods in a random order, in which the commoner ones tend to come first."""
        methods = sorted(site.methods, key=lambda method: self.draw.expovariate(method.share))
        return [method.solves for method in methods]

    def _tier(self, body: FreeBody, habit: _Habit) -> int:
        if body.kind == "whole":
            return _FIRST if habit.starts_whole else _LAST_RESORT
        if body is habit.section:
            return _FIRST
        if body in self.sections:
            if habit.rank == self._as_planned:
                return _USUAL if body in self.planned else _LAST_RESORT
            if habit.rank == self._as_typed and habit.cuts:
                return _USUAL
            return _FIRST if habit.cuts else _LAST_RESORT
        return _FIRST if habit.inspects and body in self.inspected else _USUAL

    def _as_planned(self, body: FreeBody) -> float:
        return self.planned.get(body, len(self.planned))

    def _as_typed(self, body: FreeBody) -> float:
        """A free body is worked when the last of its forces is written down."""
        places = [self.typed[name] for name in body.unknowns if name in self.typed]
        return -1 if body.kind == "whole" else max(places, default=0)

    def _at_random(self) -> Callable[[FreeBody], float]:
        return lambda body: -math.inf if body.kind == "whole" else self.draw.random()

    def _sweep(self) -> Callable[[FreeBody], float]:
        """Towards one joint, from wherever is farthest from it."""
        points = list(self.model.points.values())
        ends = [min(points), max(points), self.draw.choice(points), self.draw.choice(points)]
        last = self.draw.choice(ends)

        def rank(body: FreeBody) -> float:
            if body.kind == "whole" or not body.forces:
                return -math.inf
            point = self.model.arrows[body.forces[0]].point
            return -math.dist(point, last) * self.draw.uniform(0.9, 1.1)

        return rank
