"""The ways in which a person might get the unknowns out of a free body."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from tutor.checking.replay.arithmetic import weights_giving
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Row
from tutor.statics.freebody import FreeBody

_MOST_METHODS = 8
_SPARE_UNKNOWNS = 3  # beyond the number of equations, past which nothing can be singled out
_MOST_TOGETHER = 120
# How readily a person picks an equation.
_ALONG_AXIS, _ISOLATING, _SECOND_MOMENT, _TOGETHER, _TURNED = 3.0, 3.0, 0.7, 2.0, 0.4


@dataclass(frozen=True, eq=False)
class Solve:
    """One equation for one unknown, or several solved together."""

    rows: tuple[Row, ...]
    open: tuple[str, ...]  # the names in them that are not known
    gives: tuple[str, ...]

    def weights(self, rows: Sequence[Row]) -> dict[str, list[float]] | None:
        """How `rows`, its own or altered ones, add up to each result. None if they cannot."""
        if len(rows) == 1:
            coefficient = rows[0].coefficients.get(self.gives[0])
            return {self.gives[0]: [1 / coefficient]} if coefficient else None
        found = _weights(rows, self.open)
        return {n: found[n] for n in self.gives} if found.keys() >= set(self.gives) else None

    @cached_property
    def own_weights(self) -> dict[str, list[float]]:
        return self.weights(self.rows) or {}

    @cached_property
    def gains(self) -> dict[str, dict[str, float]]:
        """How much each result moves with each known value."""
        gains: dict[str, dict[str, float]] = {}
        for name, weights in self.own_weights.items():
            total: dict[str, float] = defaultdict(float)
            for row, weight in zip(self.rows, weights, strict=True):
                for other, coefficient in row.coefficients.items():
                    if other not in self.open:
                        total[other] -= weight * coefficient
            gains[name] = {other: gain for other, gain in total.items() if abs(gain) > 1e-9}
        return gains

    def results(
        self, values: Mapping[str, float], rows: Sequence[Row] | None = None
    ) -> dict[str, float] | None:
        rows = rows or self.rows
        unchanged = all(a is b for a, b in zip(rows, self.rows, strict=True))
        weights = self.own_weights if unchanged else self.weights(rows)
        if weights is None:
            return None
        known = []
        for row in rows:
            terms = [row.constant]
            for name, coefficient in row.coefficients.items():
                if name not in self.open:
                    if name not in values:  # a slip has let in another unknown
                        return None
                    terms.append(coefficient * values[name])
            known.append(_total(terms))
        return {
            name: -_total([w * k for w, k in zip(weights[name], known, strict=True)])
            for name in self.gives
        }


@dataclass(frozen=True, eq=False)
class Method:
    solves: tuple[Solve, ...]
    share: float = 1.0  # of the people who work this free body

    @cached_property
    def gives(self) -> tuple[str, ...]:
        return tuple(name for solve in self.solves for name in solve.gives)

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        return tuple(row for solve in self.solves for row in solve.rows)


@dataclass(frozen=True, eq=False)
class Site:
    """A place in someone's work: a free body with certain forces still unknown."""

    methods: tuple[Method, ...]
    inputs: tuple[str, ...]  # the known values on the free body

    @property
    def gives(self) -> tuple[str, ...]:
        return self.methods[0].gives


class Sites:
    """Finds each site once."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._found: dict[object, Site | None] = {}

    def at(self, body: FreeBody, unknowns: tuple[str, ...]) -> Site | None:
        """None when the free body gives none of its `unknowns`."""
        if not 0 < len(unknowns) <= body.equation_count + _SPARE_UNKNOWNS:
            return None
        if (body, unknowns) not in self._found:
            self._found[body, unknowns] = _site(self._methods(body, unknowns), unknowns)
        return self._found[body, unknowns]

    def given(self, name: str) -> Site:
        """A derived quantity from its definition, or an unknown that is taken without proof."""
        if (site := self._found.get(name)) is None:
            model = self.model
            row = model.definition(name) if name in model.structure.derived else model.premise(name)
            site = _site([Method((Solve((row,), (name,), (name,)),))], (name,))
            assert site is not None
            self._found[name] = site
        return site

    def joint_effort(self, bodies: Iterable[FreeBody], known: Collection[str]) -> Site | None:
        """Equations of several free bodies together, for when none gives anything alone."""
        unknowns = tuple(name for name in self.model.structure.unknowns if name not in known)
        if unknowns not in self._found:
            methods = self._pairs(bodies, known) or self._everything(unknowns)
            self._found[unknowns] = _site(methods, unknowns)
        return self._found[unknowns]

    def _methods(self, body: FreeBody, unknowns: tuple[str, ...]) -> list[Method]:
        usual = self.model.usual_rows(body, unknowns)
        complete = usual[: body.equation_count]
        possible = set(_weights(complete, unknowns)) & self.model.truth.keys()
        if not possible:
            return []
        turned = self.model.turned_rows(body, unknowns)
        finished, growing = [], [Method(())]
        while growing:
            longer: dict[frozenset[Row], Method] = {}
            for method in growing:
                rest = tuple(name for name in unknowns if name not in method.gives)
                options = list(_next_solves(usual, turned, complete, unknowns, rest, possible))
                total = sum(weight for _, weight in options)
                for solve, weight in options:
                    new = Method((*method.solves, solve), method.share * weight / total)
                    if old := longer.get(frozenset(new.rows)):
                        new = Method(old.solves, old.share + new.share)
                    longer[frozenset(new.rows)] = new
                finished += [] if options else [method]
            growing = sorted(longer.values(), key=lambda m: -m.share)[: 2 * _MOST_METHODS]
        return finished

    def _pairs(self, bodies: Iterable[FreeBody], known: Collection[str]) -> list[Method]:
        rows: dict[tuple[str, ...], list[Row]] = defaultdict(list)
        for body in bodies:
            unknowns = [name for name in body.unknowns if name not in known]
            if 2 <= len(unknowns) <= body.equation_count + 1:
                for row in self.model.usual_rows(body, unknowns):
                    names = tuple(sorted(row.coefficients.keys() & unknowns))
                    if len(names) == 2 and self.model.truth.keys() >= set(names):
                        rows[names].append(row)
        solves = [
            Solve(two, names, names) for names in rows for two in combinations(rows[names], 2)
        ]
        return [Method((solve,)) for solve in solves if solve.own_weights]

    def _everything(self, unknowns: tuple[str, ...]) -> list[Method]:
        if len(unknowns) > _MOST_TOGETHER:
            return []
        rows = [row for body in self.model.parts.values() for row in self.model.complete_rows(body)]
        solve = _together(rows, unknowns, self.model.truth)
        return [Method((solve,))] if solve else []


def _next_solves(
    usual: Sequence[Row],
    turned: Sequence[Row],
    complete: Sequence[Row],
    unknowns: Sequence[str],
    rest: tuple[str, ...],
    possible: Collection[str],
) -> Iterator[tuple[Solve, float]]:
    is_easy = False
    for row in (*usual, *turned):
        names = tuple(name for name in rest if name in row.coefficients)
        if len(names) == 1 and names[0] in possible:
            isolates = sum(name in row.coefficients for name in unknowns) == 1
            if row in turned:
                weight = _TURNED if isolates else 0.0
            elif row.axis.centre is None:
                weight = _ALONG_AXIS
            else:
                weight = _ISOLATING if isolates else _SECOND_MOMENT
            is_easy = is_easy or row not in turned
            if weight:
                yield Solve((row,), names, names), weight
    if not is_easy and (solve := _together(complete, rest, possible)):
        yield solve, _TOGETHER


def _together(
    rows: Sequence[Row], unknowns: tuple[str, ...], wanted: Collection[str]
) -> Solve | None:
    weights = {name: w for name, w in _weights(rows, unknowns).items() if name in wanted}
    used = [row for i, row in enumerate(rows) if any(abs(w[i]) > 1e-12 for w in weights.values())]
    return Solve(tuple(used), unknowns, tuple(weights)) if weights else None


def _weights(rows: Sequence[Row], names: Sequence[str]) -> dict[str, list[float]]:
    matrix = [[row.coefficients.get(name, 0.0) for name in names] for row in rows]
    return {names[column]: weights for column, weights in weights_giving(matrix).items()}


def _site(methods: Sequence[Method], unknowns: Collection[str]) -> Site | None:
    """Keep the commonest methods among those that give the most."""
    if not methods or not (most := set(max(methods, key=lambda m: len(m.gives)).gives)):
        return None
    kept = sorted((m for m in methods if set(m.gives) == most), key=lambda m: -m.share)
    kept = kept[:_MOST_METHODS]
    total = sum(method.share for method in kept)
    inputs = dict.fromkeys(
        name
        for method in kept
        for row in method.rows
        for name in (row.body.unknowns if row.kind == "balance" else row.coefficients)
        if name not in unknowns
    )
    return Site(tuple(Method(m.solves, m.share / total) for m in kept), tuple(inputs))


def _total(terms: Sequence[float]) -> float:
    """What is left of terms that cancel is zero, not the dust of binary fractions."""
    total = sum(terms)
    return total if abs(total) > 1e-11 * max(map(abs, terms)) else 0.0
