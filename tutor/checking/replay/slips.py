"""The known slips, each a change to the forces in some equations or to a result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import combinations
from typing import Literal

from tutor.checking.replay.arithmetic import Vec, rounded, vec
from tutor.checking.replay.arms import wrong_moments
from tutor.checking.replay.methods import Method
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Arrow, Row
from tutor.statics.freebody import FreeBody

Cause = Literal[
    "sense",
    "swapped_components",
    "sign",
    "missing_force",
    "moment_arm",
    "action_reaction",
    "false_zero",
    "unit",
    "mass_for_weight",
    "radians",
    "rounding",
    "carried",
    "unknown",
]
Change = Mapping[Arrow, Arrow]
# Each is a cause, its chance, and the changes among which that chance is shared.
_Family = tuple[Cause, float, list[Change]]

_NEWTONS_IN_A_POUND = 4.4482216152605
_RESCALINGS = {1e3: 0.3, 1e-3: 0.3, 10.0: 0.1, 0.1: 0.1, 100.0: 0.04, 0.01: 0.04}
_RESCALINGS |= dict.fromkeys([1e6, 1e-6, _NEWTONS_IN_A_POUND, 1 / _NEWTONS_IN_A_POUND], 0.02)
_MOST_EXCHANGED = 5
_INCHES = (12.0, 1 / 12)


@dataclass(frozen=True, eq=False)
class Slip:
    """Arrows are replaced in `row`, or else on `body`, or else everywhere.

    Or `rewrite` changes the `result`: at once, or, if `late`, when its free body is finished.
    """

    cause: Cause
    chance: float
    arrows: Change = field(default_factory=dict)
    body: FreeBody | None = None
    row: Row | None = None
    result: str | None = None
    rewrite: Callable[[float], float] = float
    late: bool = False
    offset: float = 0.0  # added to `row` by a mistake of no known kind

    @property
    def is_lasting(self) -> bool:
        return bool(self.arrows) and self.body is None and self.row is None

    def written(self, row: Row) -> Row:
        applies = row is self.row if self.row else self.body in (None, row.body)
        if applies and self.offset:
            return row.shifted(self.offset)
        return row.altered(self.arrows) if applies and self.arrows else row

    def worked(self, method: Method, known: Mapping[str, float]) -> dict[str, float] | None:
        """What a method gives with this slip in it. None if its equations then give nothing."""
        values = dict(known)
        for solve in method.solves:
            results = solve.results(values, [self.written(row) for row in solve.rows])
            if results is None:
                return None
            values.update(results)
            if self.result in results and self.result and not self.late:
                values[self.result] = self.rewrite(values[self.result])
        if self.result and self.late:
            values[self.result] = self.rewrite(values[self.result])
        return {name: values[name] for name in method.gives}


def slips_in(model: Model, method: Method, known: Mapping[str, float]) -> Iterator[Slip]:
    """All that may go wrong while one free body is worked."""
    for name in method.gives:
        for slip in result_slips(model, name, 1 / len(method.gives)):
            is_last = name in method.solves[-1].gives
            for late in (False,) if is_last else (False, True):
                chance = slip.chance if is_last else slip.chance / 2
                yield Slip(slip.cause, chance, result=name, rewrite=slip.rewrite, late=late)
    rows = [row for row in method.rows if row.kind != "premise"]
    bodies = list(dict.fromkeys(row.body for row in rows))
    for body in bodies:
        arrows = dict.fromkeys(a for row in rows if row.body is body for a in row.effects)
        live = [arrow for arrow in arrows if known.get(arrow.name or "", 1.0)]
        for cause, chance, change in _shared(_on_body(model, live, known), 1 / len(bodies)):
            yield Slip(cause, chance, change, body)
    for row in rows:
        yield from row_slips(model, row, known, 1 / len(rows))


def result_slips(model: Model, name: str, share: float = 1.0) -> Iterator[Slip]:
    quantity = model.structure.quantities[name]
    rewrites: list[tuple[Cause, float, Callable[[float], float]]] = [
        ("sense", 0.25, lambda value: -value),
        ("rounding", 0.03, partial(rounded, figures=2)),
        ("rounding", 0.01, partial(rounded, figures=1)),
        ("rounding", 0.01, lambda value: float(round(value))),
        ("false_zero", 0.15 if quantity.kind == "member" else 0.01, lambda _: 0.0),
    ]
    factors = _RESCALINGS | dict.fromkeys(_INCHES if quantity.is_couple else (), 0.1)
    rewrites += [("unit", 0.07 * chance, f.__mul__) for f, chance in factors.items()]
    for cause, chance, rewrite in rewrites:
        yield Slip(cause, chance * share, result=name, rewrite=rewrite)


def row_slips(
    model: Model, row: Row, known: Mapping[str, float], share: float = 1.0
) -> Iterator[Slip]:
    """Slips in one equation only."""
    arrows = [arrow for arrow in row.effects if known.get(arrow.name or "", 1.0)]
    terms = [arrow for arrow in arrows if row.effects[arrow]]
    inclined = [arrow for arrow in arrows if arrow.is_inclined]
    families: list[_Family] = [
        ("sign", 0.14, [{arrow: arrow.scaled(-1)} for arrow in terms]),
        ("missing_force", 0.06, [{arrow: arrow.scaled(0)} for arrow in terms]),
        ("swapped_components", 0.05, _each(inclined, _swapped)),
        ("swapped_components", 0.01, _all(inclined, _swapped)),
        ("radians", 0.01, _each(inclined, _in_radians)),
        ("rounding", 0.005, _each(inclined, _roughly)),
    ]
    if row.axis.centre is not None:
        arms = [(a, wrong_moments(model, row, a)) for a in arrows if not a.turn]
        for arrow, moments in arms:
            for moment, chance in moments.items():
                moved = {arrow: arrow.with_moment(moment)}
                yield Slip("moment_arm", 0.45 * share * chance / len(arms), moved, row=row)
        families += [
            ("sign", 0.04, _each(inclined, partial(_one_component, -1))),
            ("missing_force", 0.04, _each(inclined, partial(_one_component, 0))),
            ("moment_arm", 0.03, _exchanged_arms(row, terms)),
        ]
    for cause, chance, change in _shared(families, share):
        yield Slip(cause, chance, change, row=row)


def lasting_slips(model: Model) -> Iterator[Slip]:
    """Slips that are made once and then repeated on every free body."""
    arrows = list(model.arrows.values())
    loads = [arrow for arrow in arrows if not arrow.name]
    inclined = [arrow for arrow in arrows if arrow.is_inclined]
    forces = _grouped(inclined, lambda arrow: arrow.name or arrow)
    pins = [arrow for arrow in arrows if arrow.force.role == "pin"]
    sides = _grouped(pins, lambda arrow: (arrow.force.part, arrow.force.joint))
    families: list[_Family] = [
        *_of_loads(model, loads),
        ("missing_force", 0.06, [{load: load.scaled(0)} for load in loads]),
        ("sign", 0.02, [{load: load.scaled(-1)} for load in loads]),
        ("moment_arm", 0.3, _each(loads, partial(_misplaced, model))),
        ("swapped_components", 0.1, [c for force in forces for c in _all(force, _swapped)]),
        ("swapped_components", 0.03, _all(inclined, _swapped)),
        ("radians", 0.02, [c for force in forces for c in _all(force, _in_radians)]),
        ("radians", 0.1, _all([a for a in inclined if _is_angled(a)], _in_radians)),
        ("radians", 0.02, _all([a for a in inclined if not a.name], _in_radians)),
        ("radians", 0.02, _all(inclined, _in_radians)),
        ("rounding", 0.04, _all(inclined, _roughly)),
        ("action_reaction", 0.1, [{pin: pin.scaled(-1)} for pin in pins]),
        ("action_reaction", 0.1, [{pin: pin.scaled(-1) for pin in side} for side in sides]),
    ]
    for cause, chance, change in _shared(families):
        yield Slip(cause, chance, change)


def _on_body(model: Model, arrows: Sequence[Arrow], known: Mapping[str, float]) -> list[_Family]:
    inclined = [arrow for arrow in arrows if arrow.is_inclined]
    found = [arrow for arrow in arrows if arrow.name in known]
    paired = [arrow for arrow in found if arrow.force.source is not None]
    pins = _grouped([a for a in paired if a.force.role == "pin"], lambda a: a.force.joint)
    outer = [a for a in arrows if a.force.source is None and (not a.name or a in found)]
    # At a truss joint, a known member drawn the wrong way is a matter of tension or compression.
    reversal: Cause = "sense" if model.is_truss else "action_reaction"
    coarse = [
        {a: a.scaled(rounded(known[a.name], figures) / known[a.name]) for a in group if a.name}
        for figures in (2, 1)
        for group in [found, *([arrow] for arrow in found)]
    ]
    return [
        *_of_loads(model, [arrow for arrow in arrows if not arrow.name]),
        (reversal, 0.03 if model.is_truss else 0.2, [{a: a.scaled(-1)} for a in paired]),
        (reversal, 0.15, [{a: a.scaled(-1) for a in pin} for pin in pins if pin[1:]]),
        ("sign", 0.03, [{arrow: arrow.scaled(-1)} for arrow in outer]),
        ("missing_force", 0.08, [{arrow: arrow.scaled(0)} for arrow in arrows]),
        ("swapped_components", 0.07, _each(inclined, _swapped)),
        ("swapped_components", 0.03, _all(inclined, _swapped)),
        ("radians", 0.02, _each(inclined, _in_radians)),
        ("radians", 0.02, _all(inclined, _in_radians)),
        ("rounding", 0.01, _each(inclined, _roughly)),
        ("rounding", 0.01, _all(inclined, _roughly)),
        ("rounding", 0.02, list(coarse)),
    ]


def _of_loads(model: Model, loads: Sequence[Arrow]) -> list[_Family]:
    gravity = model.structure.problem.gravity
    masses = [load for load in loads if load.force.mass is not None]

    def unweighed(load: Arrow) -> list[Arrow]:
        """The kilograms taken for the problem's unit of force, or for newtons."""
        assert load.force.mass is not None and gravity is not None
        return [
            load.scaled(abs(model.probe(load.force.mass)) / load.size),
            load.scaled(1 / float(gravity)),
        ]

    def rescaled(load: Arrow) -> list[Arrow]:
        return [load.scaled(factor) for factor in (1e3, 1e-3, 10, 0.1)]

    return [
        ("mass_for_weight", 0.3, _each(masses, unweighed) + _all(masses, unweighed)),
        ("unit", 0.01, _each(loads, rescaled)),
        ("unit", 0.03, _all(loads, rescaled)),
    ]


def _shared(
    families: Iterable[_Family], share: float = 1.0
) -> Iterator[tuple[Cause, float, Change]]:
    for cause, chance, changes in families:
        yield from ((cause, share * chance / len(changes), change) for change in changes if change)


def _each(arrows: Sequence[Arrow], variants: Callable[[Arrow], list[Arrow]]) -> list[Change]:
    return [{arrow: variant} for arrow in arrows for variant in variants(arrow)]


def _all(arrows: Sequence[Arrow], variants: Callable[[Arrow], list[Arrow]]) -> list[Change]:
    """The same variant of every one of them."""
    columns = zip(*map(variants, arrows), strict=False)
    return [dict(zip(arrows, column, strict=True)) for column in columns]


def _grouped(arrows: Iterable[Arrow], key: Callable[[Arrow], object]) -> list[list[Arrow]]:
    groups: dict[object, list[Arrow]] = {}
    for arrow in arrows:
        groups.setdefault(key(arrow), []).append(arrow)
    return list(groups.values())


def _is_angled(arrow: Arrow) -> bool:
    return arrow.force.direction is not None and arrow.force.direction.degrees is not None


def _with_sizes(arrow: Arrow, sizes: Iterable[float]) -> Arrow:
    """Other sizes for its components, each still signed as the sketch shows."""
    signs = [math.copysign(1, share) if share else 0 for share in arrow.unit]
    return arrow.along(vec(sign * size for sign, size in zip(signs, vec(sizes), strict=True)))


def _swapped(arrow: Arrow) -> list[Arrow]:
    variants = []
    for a, b in combinations([axis for axis in range(3) if arrow.unit[axis]], 2):
        sizes = list(map(abs, arrow.unit))
        sizes[a], sizes[b] = sizes[b], sizes[a]
        variants.append(_with_sizes(arrow, sizes))
    return variants


def _in_radians(arrow: Arrow) -> list[Arrow]:
    """The angle may be taken from the horizontal, from the vertical, or round from +x."""
    x, y, z = arrow.unit
    if z:
        return []
    acute, polar = math.degrees(math.atan(abs(y / x))), math.degrees(math.atan2(y, x))
    return [
        _with_sizes(arrow, (math.cos(acute), math.sin(acute))),
        _with_sizes(arrow, (math.sin(90 - acute), math.cos(90 - acute))),
        *(arrow.along((math.cos(a), math.sin(a), 0.0)) for a in (polar % 360, polar)),
    ]


def _roughly(arrow: Arrow) -> list[Arrow]:
    """Ratios to one or two places, or the angle to the nearest degree."""
    variants = [arrow.along(vec(round(c, places) for c in arrow.unit)) for places in (1, 2)]
    x, y, z = arrow.unit
    angle = math.radians(round(math.degrees(math.atan2(y, x))))
    return variants if z else [*variants, arrow.along((math.cos(angle), math.sin(angle), 0.0))]


def _one_component(factor: float, arrow: Arrow) -> list[Arrow]:
    axes = [axis for axis in range(3) if arrow.unit[axis]]
    units = [[c * factor if i == axis else c for i, c in enumerate(arrow.unit)] for axis in axes]
    return [arrow.along(vec(unit)) for unit in units]


def _exchanged_arms(row: Row, terms: Sequence[Arrow]) -> list[Change]:
    """Each of two forces is given the arm of the other, as when a lever's ratio is inverted."""
    moments = {arrow: row.effects[arrow] / arrow.size for arrow in terms if not arrow.turn}
    pairs = combinations(list(moments)[:_MOST_EXCHANGED], 2)
    return [
        {x: x.with_moment(math.copysign(moments[y], moments[x])) for x, y in ((a, b), (b, a))}
        for a, b in pairs
    ]


def _misplaced(model: Model, load: Arrow) -> list[Arrow]:
    """A distributed load's resultant at the middle, at the other third, or at an end."""
    spread = next((r for r in model.structure.resultants if r.force is load.force), None)
    if spread is None:
        return []
    start, end = model.points[spread.load.start], model.points[spread.load.end]
    shares = [s for s in (0, 1 / 3, 1 / 2, 2 / 3, 1) if abs(s - float(spread.share)) > 0.01]
    points: list[Vec] = [
        vec(a + (b - a) * share for a, b in zip(start, end, strict=True)) for share in shares
    ]
    return [Arrow(load.force, load.size, point, load.unit) for point in points]
