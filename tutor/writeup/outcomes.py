"""A value as an answer: its size, and its sense as (T), (C) or an arrow."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.exact import Exact, Vector, is_symbolic
from tutor.exact.vectors import basis
from tutor.notation.algebra import (
    ABOUT,
    EQUALS,
    NOUGHT,
    balance,
    equated,
    is_negative,
    is_rounded,
    is_sum,
    items_of,
)
from tutor.notation.letters import label_math
from tutor.notation.names import AXES
from tutor.notation.notation import with_unit
from tutor.notation.tree import Fenced, Frac, Math, Sign, Space, Var, Word, row
from tutor.statics.structure import Force
from tutor.writeup.document import Line
from tutor.writeup.page import Page
from tutor.writeup.signs import sign_of

_ARROWS = {
    (1, 0): "→",
    (1, 1): "↗",
    (0, 1): "↑",
    (-1, 1): "↖",
    (-1, 0): "←",
    (-1, -1): "↙",
    (0, -1): "↓",
    (1, -1): "↘",
}
_SPACE = Space("word")
_IF_POSITIVE = Word("if positive")


def arrow(vector: Vector, sign: int = 1) -> Math:
    return Sign(_ARROWS[vector[0].sign * sign, vector[1].sign * sign])


def turn_arrow(sign: int) -> Math:
    return Sign("↺" if sign > 0 else "↻")


def unit_of(page: Page, name: str, value: Exact) -> str:
    quantity = page.quantities[name]
    if not value:
        return ""
    if quantity.is_couple or quantity.kind == "moment":
        return page.notation.moment_unit(value)
    return page.notation.force_unit(value)


def size(page: Page, name: str, value: Exact, in_full: bool = False) -> Math:
    """Rounded, with its unit; signed only when the sign depends on the symbols.

    `in_full` adds the decimal to a multiple of a symbol: 11P/3 ≈ 3.67P.
    """
    amount = value if sign_of(page, value) is None else abs(value)
    unit = unit_of(page, name, value)
    if in_full and is_symbolic(amount):
        return _forms(page, amount, unit)
    return with_unit(page.notation.rounded(amount), unit)


def value_chain(page: Page, left: Math, value: Exact, unit: str) -> Math:
    """left = −80/3 ≈ −26.7 kN."""
    is_exact = not is_rounded(left) and not is_rounded(page.notation.number(value))
    return row(left, EQUALS if is_exact else ABOUT, _forms(page, value, unit))


def _forms(page: Page, value: Exact, unit: str) -> Math:
    """Exact, then rounded. Of symbolic values, only a multiple of one symbol is rounded."""
    exact, decimal = page.notation.number(value), page.notation.in_decimals(value)
    parts = items_of(decimal)[is_negative(decimal) :]
    is_simple = len(parts) <= 2 and not any(isinstance(part, Frac) for part in parts)
    if is_simple and is_rounded(decimal) and not is_rounded(exact):
        return row(exact, ABOUT, with_unit(decimal, unit))
    return with_unit(exact, unit)


def result_line(
    page: Page, name: str, value: Exact, acting: Iterable[Force], working: Math | None = None
) -> Line:
    """The sense of a pin's force is given for the member that it is `acting` on."""
    left = page.notation.name(name)
    if working is not None:
        left = balance(left, working)
    unit = unit_of(page, name, value)
    if name in page.rounded_results:
        math = equated(left, with_unit(page.notation.rounded(value), unit))
    else:
        math = value_chain(page, left, value, unit)
    if not value:
        return Line(math, Word("zero-force member") if page.is_member(name) else None)
    if page.quantities[name].kind != "pin":
        return Line(math, answer(page, name, value))
    force = next((f for f in acting if f.unknown == name and f.part.kind == "body"), None)
    return Line(math, pin_answer(page, name, value, force))


def pin_answer(page: Page, name: str, value: Exact, force: Force | None = None) -> Math:
    """3600 N ↑ on BCD."""
    body = force.part.name if force else page.quantities[name].body or ""
    return row(answer(page, name, value, force), _SPACE, Word("on"), _SPACE, label_math(body))


def answer(
    page: Page, name: str, value: Exact, force: Force | None = None, in_full: bool = False
) -> Math:
    """26.7 kN (C), or 16 kN ↑."""
    if not value:
        return NOUGHT
    sign = sign_of(page, value)
    sense = _sense(page, name, sign or 1, force)
    if sense is None:
        return with_unit(page.notation.rounded(value), unit_of(page, name, value))
    if sign is None:
        inner = sense.inner if isinstance(sense, Fenced) else sense
        sense = Fenced(row(inner, _SPACE, _IF_POSITIVE))
    amount = size(page, name, value, in_full)
    return row(Fenced(amount) if is_sum(amount) else amount, _SPACE, sense)


def _sense(page: Page, name: str, sign: int, force: Force | None) -> Math | None:
    quantity = page.quantities[name]
    match quantity.kind:
        case "member":
            return Fenced(Word("T" if sign > 0 else "C"))
        case "tension":
            return Fenced(Word("T")) if sign > 0 else None
        case "moment":
            return turn_arrow(sign)
        case "sought":
            return _sought_sense(page, name, sign)
    if quantity.kind == "pin" and force is not None and force.direction is not None:
        return arrow(force.direction.unit, sign)
    dimension = page.problem.dimension
    unit = quantity.direction.unit if quantity.direction else basis(quantity.axis or 0, dimension)
    if not page.in_space:
        return arrow(unit, sign)
    axes = [axis for axis, share in enumerate(unit) if share]
    if len(axes) > 1:
        return _as_drawn(sign)
    return Fenced(row(Sign("+" if unit[axes[0]].sign == sign else "−"), Var(AXES[axes[0]])))


def _sought_sense(page: Page, name: str, sign: int) -> Math:
    forces = [f for on_part in page.structure.forces.values() for f in on_part if f.unknown == name]
    if len(forces) > 1 or page.in_space:
        return _as_drawn(sign)
    (force,) = forces
    return arrow(force.direction.unit, sign) if force.direction else turn_arrow(force.turn * sign)


def _as_drawn(sign: int) -> Math:
    return Fenced(Word("as drawn" if sign > 0 else "opposite to the sense drawn"))
