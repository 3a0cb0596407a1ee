"""The least work that gives a few wanted forces.

This is Dijkstra's search, with unknowns for places: the cheapest way to one of them is a free body
and the cheapest ways to what must be known on it first. The free bodies on offer are the whole,
each part, and the cuts near the wanted members, so their number grows only with the truss.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice

from tutor.planning.onward import solve_onward
from tutor.planning.progress import Progress, needed_for
from tutor.planning.sections import cut_sizes, sections_through
from tutor.planning.steps import Step
from tutor.planning.sums import isolating_sums
from tutor.planning.zero_force import inspect
from tutor.statics.freebody import FreeBody

_MOST_WANTED = 12  # beyond this, solve onward and drop what was not needed
_MOST_SECTIONS = 400

# Work, in units of one equation. The other method is priced so that it is only a way out.
_BODY_COST = {"whole": 4.0, "joint": 6.0, "section": 9.0, "body": 8.0, "end": 1.0}
_OTHER_METHOD_COST = {("joints", "section"): 10_000.0, ("sections", "joint"): 22.0}
_INSPECTION_COST = 0.5
_REACTION_COST = 0.02  # so that the side with fewer forces wins, whichever reactions it needs
_CROWDING_COST = 2.0  # for more unknowns on a free body than it has equations
_FAR_CENTRE_COST = 6.0  # when, on top of that, no joint will do as the moment centre
_WIDE_CUT_COST = 4.0  # for each member beyond those of an ordinary cut
_SPACE_SECTION_COST = 9.0  # its axes and arms are as much work again
_OPEN_REACTION_COST = 4.0  # a reader expects a section's reactions to be known
_CROWDED_JOINT_COST = 5_000.0  # in the method of joints, which keeps to its rule


@dataclass(frozen=True, eq=False)
class Way:
    """How one unknown is found: by inspection, or on a free body once `needs` are known."""

    target: str
    body: FreeBody
    needs: tuple[str, ...]
    cost: float
    by_inspection: bool = False


Route = dict[str, Way]  # each way comes after those it needs


def solve_shortest(progress: Progress, wanted: Sequence[str]) -> None:
    while wanted := progress.pending(wanted):
        trial = progress.fork()
        inspect(trial)
        if len(wanted) <= _MOST_WANTED and (route := _best_route(progress, wanted, trial.steps)):
            _follow(progress, route, trial.steps)
            return
        solve_onward(trial, wanted)
        steps = needed_for(trial.steps, wanted)
        # Past a system of equations there may be a shorter way on.
        if system := next((step for step in steps if step.kind == "system"), None):
            steps = needed_for(steps, system.solves)
        for step in steps:
            progress.add(step)


def _best_route(progress: Progress, wanted: Sequence[str], inspections: list[Step]) -> Route | None:
    bodies = dict.fromkeys([progress.whole, *progress.parts.values()])
    best: Route | None = None
    near = list(wanted)
    for reach in range(3):
        if reach:
            most = cut_sizes(progress)[1]
            sides = (side for name in near for side in sections_through(progress, name, most))
            sections = dict.fromkeys(islice(sides, _MOST_SECTIONS * len(wanted)))
            bodies.update(sections)
            small = sorted(sections, key=lambda side: len(side.cut))
            near = list(dict.fromkeys(name for side in small for name in side.cut))
        elif progress.method != "joints":
            continue
        for sharing in [False] if len(wanted) == 1 else [True, False]:
            route = _Search(progress, list(bodies), inspections, sharing).route(wanted)
            if route is not None and (
                best is None or _cost(progress, route) < _cost(progress, best)
            ):
                best = route
        if best is not None and (progress.method == "joints" or len(_drawn(best)) <= 2):
            break
    return best


def _drawn(route: Route) -> set[FreeBody]:
    return {way.body for way in route.values() if not way.by_inspection}


def _body_cost(progress: Progress, body: FreeBody) -> float:
    cost = _OTHER_METHOD_COST.get((progress.method, body.kind), _BODY_COST[body.kind])
    if body.kind == "whole" and not progress.is_truss:
        cost = _BODY_COST["body"]
    if body.kind == "section":
        cost += _WIDE_CUT_COST * max(0, len(body.cut) - cut_sizes(progress)[0])
        cost += _SPACE_SECTION_COST * (body.dimension == 3)
    # More forces always cost more, but never as much as a second free body.
    return cost + 6 * len(body.forces) / (len(body.forces) + 8)


def _cost(progress: Progress, route: Route) -> float:
    bodies = sum(sorted(_body_cost(progress, body) for body in _drawn(route)))
    return round(bodies + sum(way.cost for way in route.values()), 6)


class _Search:
    def __init__(
        self, progress: Progress, bodies: list[FreeBody], inspections: list[Step], sharing: bool
    ) -> None:
        self.progress, self.bodies, self.sharing = progress, bodies, sharing
        self.touching: dict[str, list[FreeBody]] = defaultdict(list)
        for body in bodies:
            for name in body.unknowns:
                self.touching[name].append(body)
        self.by_inspection = [
            Way(name, step.body, _needs(progress, step.body, step.unknowns), _INSPECTION_COST, True)
            for step in inspections
            for name in step.solves
        ]
        self.chosen: Route = {}
        self.prices: dict[FreeBody, float] = {}

    def route(self, wanted: Sequence[str]) -> Route | None:
        """Take the cheapest wanted force, count its free bodies as paid for, and go again."""
        while remaining := {name for name in wanted if name not in self.chosen}:
            paid = _drawn(self.chosen)
            for body in self.bodies:
                shared = len(remaining.intersection(body.unknowns)) if self.sharing else 1
                price = _body_cost(self.progress, body) / max(1, shared)
                self.prices[body] = 0.0 if body in paid else price
            route = self.nearest(remaining)
            if route is None:
                return None
            self.chosen |= route
        return self.chosen

    def nearest(self, wanted: set[str]) -> Route | None:
        routes: dict[str, Route] = {name: {} for name in [*self.progress.known, *self.chosen]}
        for way in self.by_inspection:
            if way.target not in routes:
                routes[way.target] = _joined(routes, way)
        queue: list[tuple[float, int, str, Route]] = []
        order = count()
        fresh: Iterable[FreeBody] = self.bodies
        while not (reached := sorted(wanted.intersection(routes))):
            for body in fresh:
                unknowns = [name for name in body.unknowns if name not in routes]
                if len(unknowns) <= 2 * body.equation_count + 2 or body.kind == "whole":
                    for target in self.progress.solvable(body, unknowns):
                        route = self.cheapest(body, target, unknowns, routes)
                        heapq.heappush(queue, (self.price(route), next(order), target, route))
            while queue and queue[0][2] in routes:
                heapq.heappop(queue)
            if not queue:
                return None
            *_, target, routes[target] = heapq.heappop(queue)
            fresh = self.touching[target]
        return routes[reached[0]]

    def cheapest(
        self, body: FreeBody, target: str, unknowns: list[str], routes: Mapping[str, Route]
    ) -> Route:
        """Do without each known force in turn, the dearest first, where that saves work."""
        best = _joined(routes, self.way(body, target, unknowns))
        optional = [name for name in body.unknowns if routes.get(name)]
        for name in sorted(optional, key=lambda name: -len(routes[name])):
            if target in self.progress.solvable(body, [*unknowns, name]):
                route = _joined(routes, self.way(body, target, [*unknowns, name]))
                if self.price(route) <= self.price(best):
                    best, unknowns = route, [*unknowns, name]
        return best

    def way(self, body: FreeBody, target: str, unknowns: list[str]) -> Way:
        progress = self.progress
        cost = _REACTION_COST if body.kind == "whole" and progress.is_truss else 1.0
        if progress.is_truss and body.kind != "whole" and len(unknowns) > body.equation_count:
            strict = body.kind == "joint" and progress.method == "joints"
            cost += _CROWDED_JOINT_COST if strict else _CROWDING_COST
        if body.kind != "joint" and len(unknowns) > body.equation_count:
            summed = next(isolating_sums(progress.structure, body, unknowns, target), None)
            cost += _FAR_CENTRE_COST * bool(summed and summed.point and not summed.joints)
        if body.kind == "section":
            cost += _OPEN_REACTION_COST * len(set(unknowns).difference(body.cut))
        return Way(target, body, _needs(progress, body, unknowns), cost)

    def price(self, route: Route) -> float:
        bodies = sum(self.prices[body] for body in _drawn(route))
        return round(bodies + sum(way.cost for way in route.values()), 6)


def _needs(progress: Progress, body: FreeBody, unknowns: Sequence[str]) -> tuple[str, ...]:
    return tuple([name for name in progress.unknowns(body) if name not in unknowns])


def _joined(routes: Mapping[str, Route], way: Way) -> Route:
    route: Route = {}
    for name in way.needs:
        route |= routes[name]
    route[way.target] = way
    return route


def _follow(progress: Progress, route: Route, inspections: list[Step]) -> None:
    """Turn ways into steps, visiting each free body as seldom as their order allows."""
    zeros = [way.target for way in route.values() if way.by_inspection]
    for step in needed_for(inspections, zeros):
        progress.add(step)
    while ways := [way for way in route.values() if way.target not in progress.known]:
        by_body: dict[FreeBody, list[Way]] = defaultdict(list)
        for way in ways:
            by_body[way.body].append(way)
        ready = {body: _ready(progress, group) for body, group in by_body.items()}
        body = min(filter(ready.get, ready), key=lambda b: len(ready[b]) < len(by_body[b]))
        progress.work(body, ready[body])


def _ready(progress: Progress, ways: list[Way]) -> list[str]:
    targets: list[str] = []
    for way in ways:
        if all(name in progress.known or name in targets for name in way.needs):
            targets.append(way.target)
    return targets
