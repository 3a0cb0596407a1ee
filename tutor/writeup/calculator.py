"""A printed equation as a student's calculator sees it, rounded figures and all."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from tutor.exact import Exact
from tutor.notation import decimals
from tutor.notation.algebra import EQUALS, MINUS, items_of
from tutor.notation.tree import Fenced, Frac, Math, Num, Op, Root, Row, Sign, Space, Sup, Word

_WAVES = {"sin": math.sin, "cos": math.cos}


def leads_to(
    equation: Math, unknown: Math, value: Exact, others: Mapping[Math, float], digits: int
) -> bool:
    """Whether solving the equation as printed gives `value` to the figures of an answer."""
    answer = decimals.rounded(value.digits, digits)
    exact = None if value.fraction is None else decimals.terminating(value.fraction, digits + 1)
    if exact is not None and exact != answer:  # it is printed in full
        answer = exact
    size = float(answer)
    if not size:
        return True
    at_zero = _imbalance(equation, {**others, unknown: 0.0})
    slope = _imbalance(equation, {**others, unknown: size}) - at_zero
    if not slope:  # the unknown is not in this equation
        return True
    half_unit = 0.5 * 10.0 ** int(answer.as_tuple().exponent)
    excess = (-at_zero / slope - 1) * abs(size) + 1e-9 * half_unit  # a half is rounded up
    return -half_unit <= excess < half_unit


def _imbalance(equation: Math, names: Mapping[Math, float]) -> float:
    items = items_of(equation)
    middle = items.index(EQUALS)
    return _sum(items[:middle], names) - _sum(items[middle + 1 :], names)


def _sum(items: Sequence[Math], names: Mapping[Math, float]) -> float:
    total, product = 0.0, 1.0
    wave = None
    for item in items:
        if item in (Op("+"), Op("−")):
            total, product = total + product, 1.0 if item == Op("+") else -1.0
        elif item == MINUS:
            product = -product
        elif isinstance(item, Word):
            wave = _WAVES[item.text]
        elif not isinstance(item, Space | Sign | Op):
            value = _value(item, names)
            product *= wave(math.radians(value)) if wave else value
            wave = None
    return total + product


def _value(item: Math, names: Mapping[Math, float]) -> float:
    match item:
        case Num(text):
            return float(text)
        case Row(items):
            return _sum(items, names)
        case Fenced(inner):
            return _value(inner, names)
        case Frac(top, bottom):
            return _value(top, names) / _value(bottom, names)
        case Root(radicand):
            return math.sqrt(_value(radicand, names))
        case Sup(base, exponent):
            return math.pow(_value(base, names), _value(exponent, names))
        case _:
            return names[item]
