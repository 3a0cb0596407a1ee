"""Whether a student's own equation is true of its free body, and if not, which term is at fault."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal

from tutor.checking.diagnosis import likeliest_causes
from tutor.checking.reading.equations import OwnEquation
from tutor.checking.replay.arithmetic import AXES
from tutor.checking.replay.methods import Method, Solve
from tutor.checking.replay.model import Model
from tutor.checking.replay.rows import Arrow, Row
from tutor.checking.replay.slips import Cause, slips_in
from tutor.exact import ONE
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear

_MOST_LOOSE_SIGNS = 4
_MOST_CENTRES = 12
# The chances that an equation has been multiplied through: by −1, to tidy it, or for no reason.
_NEGATED, _TIDIED, _RESCALED = 0.7, 0.1, 0.001
_FAR_CENTRE = 0.02  # that moments were taken about a joint away from the free body
_SUBSTITUTED = 0.5  # that a known force was put in as a number, for each such force
_OTHER_NUMBER = 2e-4  # that a term is wrong in some way that is no known slip


@dataclass(frozen=True)
class Flaw:
    """`term` is a force's name, or None for the known numbers; `arrows` may be more exact."""

    body: FreeBody
    cause: Cause = "unknown"
    kind: Literal["wrong", "missing", "spurious"] | None = None  # None: no one term explains it
    row: Row | None = None
    term: str | None = None
    arrows: tuple[Arrow, ...] = ()
    also: tuple[Cause, ...] = ()


@dataclass(frozen=True)
class _Typed:
    coefficients: Mapping[str, float]
    constant: float


def flaw_in(
    model: Model, equation: OwnEquation, held: Mapping[str, float], tolerance: float
) -> Flaw | None:
    """None when it is true. `held` are the student's own values, which may have been put in."""
    bodies = [model.body(side) for side in equation.heading.sides]
    readings = list(product(bodies, _readings(model, equation)))
    if any(_is_true(model, body, typed, model.truth, tolerance) for body, typed in readings):
        return None
    rivals: list[tuple[float, Flaw]] = []
    for body, typed in readings:
        own = {n: v for n, v in held.items() if n not in typed.coefficients and n in body.unknowns}
        for row in _rows(model, body, equation.heading.label):
            if _multiple(typed, row, {**model.truth, **own}, tolerance):
                return Flaw(body, "carried", row=row)
            share = 1.0 if equation.heading.label or _is_natural(row) else _FAR_CENTRE
            rivals += [(share * w, flaw) for w, flaw in _flaws(model, typed, row, tolerance)]
    if not rivals:
        body, typed = max(readings, key=lambda r: len(r[1].coefficients.keys() & r[0].unknowns))
        strangers = [name for name in typed.coefficients if name not in body.unknowns]
        return Flaw(body, kind="spurious", term=strangers[0]) if strangers else Flaw(body)
    cause, also = likeliest_causes((weight, flaw.cause) for weight, flaw in rivals)
    best = max(rivals, key=lambda rival: (rival[1].cause == cause, rival[0]))[1]
    return Flaw(best.body, cause, best.kind, best.row, best.term, best.arrows, also)


def _readings(model: Model, equation: OwnEquation) -> Iterator[_Typed]:
    """In the structure's unknowns. A pin force named without its body may point either way."""
    loose = [target for target in equation.coefficients if target.size_only][:_MOST_LOOSE_SIGNS]
    for signs in product((1, -1), repeat=len(loose)):
        total = Linear({}, equation.constant)
        for target, coefficient in equation.coefficients.items():
            formula = model.structure.derived.get(target.name, Linear({target.name: ONE}))
            sign = signs[loose.index(target)] if target in loose else target.sign
            total = total.plus(formula, coefficient * sign)
        yield _Typed(
            {n: model.probe(c) for n, c in total.terms.items()}, model.probe(total.constant)
        )


def _is_true(
    model: Model, body: FreeBody, typed: _Typed, values: Mapping[str, float], tolerance: float
) -> bool:
    """Some sum over the free body has these coefficients, and the true values satisfy it."""
    rows = model.complete_rows(body)
    # A force that statics leaves open cannot have been put in as a number.
    names = list(
        dict.fromkeys([*typed.coefficients, *(n for n in body.unknowns if n not in values)])
    )
    wanted = [typed.coefficients.get(name, 0.0) for name in names]
    known = [
        sum(c * values[n] for n, c in row.coefficients.items() if n not in names) for row in rows
    ]
    scales = [abs(c) or max(map(abs, wanted), default=0.0) or 1.0 for c in wanted]
    spans = [
        [row.coefficients.get(n, 0.0) / s for n, s in zip(names, scales, strict=True)]
        for row in rows
    ]
    target = [c / s for c, s in zip(wanted, scales, strict=True)]
    weights, rest = _projection(spans, target)
    if not any(wanted) or max(map(abs, rest)) > tolerance:
        return False
    if all(name in values for name in names):
        terms = [typed.constant, *(c * values[name] for name, c in typed.coefficients.items())]
    else:
        constants = (row.constant + part for row, part in zip(rows, known, strict=True))
        terms = [typed.constant, *(-w * k for w, k in zip(weights, constants, strict=True))]
    return abs(sum(terms)) <= tolerance * max(map(abs, terms)) + 1e-9 * model.typical * min(scales)


def _projection(
    spans: Sequence[Sequence[float]], target: Sequence[float]
) -> tuple[list[float], list[float]]:
    """The weights with which `spans` come nearest to `target`, and what is then left of it."""
    size = len(target)
    basis: list[list[float]] = []

    def cleared(vector: list[float]) -> list[float]:
        for other in basis:
            share = sum(a * b for a, b in zip(vector[:size], other, strict=False))
            vector = [a - share * b for a, b in zip(vector, other, strict=True)]
        return vector

    for index, span in enumerate(spans):
        vector = cleared([*span, *(float(i == index) for i in range(len(spans)))])
        if (length := math.hypot(*vector[:size])) > 1e-9 * math.hypot(*span):
            basis.append([entry / length for entry in vector])
    rest = cleared([*target, *[0.0] * len(spans)])
    return [-weight for weight in rest[size:]], rest[:size]


def _rows(model: Model, body: FreeBody, label: str) -> list[Row]:
    """The sums that the student may have meant: the one that is named, if any is."""
    if label[:1] == "F" and label[1:] in "xyz"[: body.dimension]:
        axis = AXES["xyz".index(label[1:])]
        return [
            row for row in model.complete_rows(body)[: body.dimension] if row.axis.direction == axis
        ]
    if label[:1] == "M" and label[1:] in model.points:
        return [model.row(body, axis) for axis in model.about(label[1:])]
    rows = model.usual_rows(body, body.unknowns)
    if body.kind not in ("joint", "end"):
        centres = list(model.points)[:_MOST_CENTRES]
        rows += [model.row(body, axis) for joint in centres for axis in model.about(joint)]
    return [row for row in dict.fromkeys(rows) if row.axis.centre is not None or not label]


def _is_natural(row: Row) -> bool:
    """Moments are mostly taken about a point on the line of one of the forces."""
    joints = {joint for force in row.body.forces for joint in (force.joint, force.far_joint)}
    return joints.issuperset(row.axis.joints)


def _flaws(model: Model, typed: _Typed, row: Row, tolerance: float) -> Iterator[tuple[float, Flaw]]:
    known = {name: value for name, value in model.truth.items() if name not in typed.coefficients}

    def likeness(written: Row, ignoring: str | None = None) -> float:
        multiple = _multiple(typed, written, model.truth, tolerance, ignoring)
        put_in = sum(bool(known.get(name)) for name, c in written.coefficients.items() if c)
        if abs(abs(multiple) - 1) <= tolerance:
            chance = 1.0 if multiple > 0 else _NEGATED
        else:
            sizes = [abs(c) for c in typed.coefficients.values()]
            chance = _TIDIED if 1 in sizes or all(c.is_integer() for c in sizes) else _RESCALED
        return bool(multiple) * chance * _SUBSTITUTED**put_in

    for slip in slips_in(model, Method((Solve((row,), (), ()),)), known):
        if (written := slip.written(row)) is not row and (weight := likeness(written)):
            arrows = tuple(
                a for a, new in slip.arrows.items() if row.axis.effect(new) != row.effects[a]
            )
            kind: Literal["wrong", "missing"] = (
                "missing" if slip.cause == "missing_force" else "wrong"
            )
            yield (
                weight * slip.chance,
                Flaw(row.body, slip.cause, kind, row, arrows[0].name, arrows),
            )
    for name in (*typed.coefficients, ""):
        if weight := likeness(row, ignoring=name):
            is_there = _terms(typed, row, model.truth).get(name, (0, 0))[1]
            if is_there:
                cause: Cause = "moment_arm" if name and row.axis.centre is not None else "unknown"
                yield weight * _OTHER_NUMBER, Flaw(row.body, cause, "wrong", row, name or None)
            else:
                yield weight * 0.02, Flaw(row.body, "unknown", "spurious", row, name or None)


def _terms(typed: _Typed, row: Row, values: Mapping[str, float]) -> dict[str, tuple[float, float]]:
    """Each of the student's coefficients beside the row's; the constants are under ''."""
    pairs = {name: (c, row.coefficients.get(name, 0.0)) for name, c in typed.coefficients.items()}
    known = [row.constant]
    for name, coefficient in row.coefficients.items():
        if name not in values:
            pairs.setdefault(name, (0.0, coefficient))
        elif name not in pairs:
            known.append(coefficient * values[name])
    constant = sum(known) if abs(sum(known)) > 1e-9 * max(map(abs, known)) else 0.0
    pairs[""] = typed.constant, constant
    return {name: pair for name, pair in pairs.items() if any(pair)}


def _multiple(
    typed: _Typed,
    row: Row,
    values: Mapping[str, float],
    tolerance: float,
    ignoring: str | None = None,
) -> float:
    """What the row must be multiplied by to give the student's equation; 0 if nothing does."""
    pairs = [pair for name, pair in _terms(typed, row, values).items() if name != ignoring]
    if not pairs or not all(mine and true for mine, true in pairs):
        return 0.0
    ratios = [mine / true for mine, true in pairs]
    if len(ratios) == 1 and abs(abs(ratios[0]) - 1) > tolerance:
        return 0.0  # any one term is a multiple of any other
    return ratios[0] if max(ratios) - min(ratios) <= tolerance * abs(ratios[0]) else 0.0
