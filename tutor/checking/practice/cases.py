"""The states in which a student can come to each free body, and what it then gives.

A case also serves when more is known than it assumes, so a free body needs only its hardest cases.
The easier ones that come up in ordinary work are kept too, since their working is shorter.
"""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from tutor.checking.practice.places import Place, Places

Names = frozenset[str]
_Gives = Mapping[Names, Names]  # what a place gives while each set of its forces is unknown

_MOST_SETS = 700  # of unknowns that are tried on a free body other than a joint
_MOST_CASES = 24  # likewise
_WALKS = 30


@dataclass(frozen=True)
class Case:
    unknowns: tuple[str, ...]
    gives: tuple[str, ...]


@dataclass(frozen=True)
class Cases:
    """If `is_complete`, the place gives nothing in any state that these do not cover."""

    cases: tuple[Case, ...]
    is_complete: bool


def cases_of(places: Places, inspected: Collection[str]) -> dict[Place, Cases]:
    """`inspected` are the zero-force members that can be marked at any time."""
    survey = _Survey(places, frozenset(inspected))
    found = {place: survey.cases(place) for place in places.all}
    return {
        place: cases
        for place, cases in found.items()
        if cases.cases or not (place.is_wide or place.system)
    }


class _Survey:
    def __init__(self, places: Places, inspected: Names) -> None:
        self.places, self.inspected = places, inspected
        self.analysis = places.model.analysis
        self.names = {place: frozenset(place.names) for place in places.all}
        self.holding: dict[str, list[Place]] = defaultdict(list)
        for place in places.all:
            for name in place.names:
                self.holding[name].append(place)
        self.every = {place: self._every_set(place) for place in places.all}
        states = list(dict.fromkeys(self._ordinary_states()))
        self.ordinary = {place: self._in_states(place, states) for place in places.all}

    def cases(self, place: Place) -> Cases:
        kept, every = dict(self.ordinary[place]), self.every[place]
        possible = {u: gives for u, gives in (every or {}).items() if self._can_arise(place, u)}
        if place.kind == "joint":
            kept |= possible
        elif place.kind == "section" and self.places.model.is_truss:
            # A reaction is seldom found last, from a section whose members are known.
            usual = {u: gives for u, gives in possible.items() if u <= set(place.body.cut)}
            kept = _hardest(kept | usual)
        elif len(hardest := _hardest(possible)) <= _MOST_CASES:
            kept |= hardest
        kept |= self._planned(place)
        is_complete = every is not None and all(_covers(kept, *pair) for pair in possible.items())
        cases = [
            Case(*(tuple(name for name in place.names if name in names) for names in pair))
            for pair in kept.items()
        ]
        cases.sort(key=lambda case: (len(case.unknowns), case.unknowns))
        return Cases(tuple(cases), is_complete)

    def _gives(self, place: Place, unknowns: Names) -> Names:
        if system := place.system:
            is_ready = unknowns <= set(system.unknowns)
            return unknowns.intersection(system.solves if is_ready else ())
        return frozenset(self.places.progress.solvable(place.body, unknowns))

    def _every_set(self, place: Place) -> _Gives | None:
        """None where there are too many. A set that gives something has a smaller one that does."""
        is_joint = place.kind == "joint"
        if place.system or place.is_wide or (place.body.dimension == 3 and not is_joint):
            return None
        found: dict[Names, Names] = {}
        level: list[Names] = [frozenset()]
        tried = 0
        while level:
            larger = dict.fromkeys(u | {n} for u in level for n in place.names if n not in u)
            tried += len(larger)
            if tried > _MOST_SETS and not is_joint:
                return None
            found |= {u: gives for u in larger if (gives := self._gives(place, u))}
            level = [u for u in larger if u in found]
        return found

    def _planned(self, place: Place) -> dict[Names, Names]:
        sets = (frozenset(step.unknowns) for own, step in self.places.route if own is place)
        return {unknowns: self._gives(place, unknowns) for unknowns in sets}

    def _in_states(self, place: Place, states: list[Names]) -> dict[Names, Names]:
        if place.system:
            return self._planned(place)
        body = place.body
        sets = dict.fromkeys(self.names[place] - known for known in states)
        found = {u: self._gives(place, u) for u in sets if 0 < len(u) <= 2 * body.equation_count}
        wanted = self.analysis.asked if place.is_wide else place.names
        return {u: gives for u, gives in found.items() if gives.intersection(wanted)}

    def _ordinary_states(self) -> Iterator[Names]:
        """What is known along the worked solution, also with reactions first, and in any order."""
        whole = self.places.model.whole
        for start in ((), self.places.progress.solvable(whole, whole.unknowns)):
            known = frozenset(start)
            yield from (known, known | self.inspected)
            for _, step in self.places.route:
                known = known.union(step.solves)
                yield from (known, known | self.inspected)
        draw = random.Random(0)
        for _ in range(0 if self.places.model.is_truss else _WALKS):
            known = frozenset()
            while options := [g for p in self.names if (g := self._given(p, known))]:
                known |= draw.choice(options)
                yield known

    def _given(self, place: Place, known: Collection[str]) -> Names:
        return self._gives(place, self.names[place].difference(known))

    def _can_arise(self, place: Place, unknowns: Names) -> bool:
        """Whether all the other forces on it can be found without finding any of `unknowns`."""
        needed, known = self.names[place] - unknowns, set(self.inspected - unknowns)
        pending = dict.fromkeys(self.names)
        while pending and not needed <= known:
            other, _ = pending.popitem()
            for name in self._offered(other, self.names[other] - known) - unknowns:
                known.add(name)
                pending.update(dict.fromkeys(self.holding[name]))
        return needed <= known

    def _offered(self, place: Place, unknowns: Names) -> Names:
        if (every := self.every[place]) is not None:
            return every.get(unknowns, frozenset())
        covering = (gives for u, gives in self.ordinary[place].items() if unknowns <= u)
        return unknowns & frozenset().union(*covering)


def _hardest(sets: _Gives) -> dict[Names, Names]:
    return {
        unknowns: gives
        for unknowns, gives in sets.items()
        if not any(unknowns < other and gives <= sets[other] for other in sets)
    }


def _covers(sets: _Gives, unknowns: Names, gives: Names) -> bool:
    return any(unknowns <= other and gives <= sets[other] for other in sets)
