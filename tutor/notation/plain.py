"""Mathematics as one line of Unicode text."""

from __future__ import annotations

from collections.abc import Sequence
from types import UnionType

from tutor.notation.tree import (
    Bold,
    Fenced,
    Frac,
    Math,
    Num,
    Op,
    Root,
    Row,
    Sign,
    Space,
    Sub,
    Sup,
    Var,
    Word,
)

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_GAPS = {"thin": " ", "word": " ", "wide": "   "}


def plain(math: Math) -> str:
    match math:
        case Num(text) | Var(text) | Word(text) | Bold(text) | Sign(text):
            return text
        case Op(symbol):
            return f" {symbol} "
        case Space(width):
            return _GAPS[width]
        case Row(items):
            return "".join(_in_row(items, index) for index in range(len(items)))
        case Frac(top, bottom):
            # With a sine on top, sin α/3 would read as the sine of a third.
            is_open = _has(top, Op | Frac) or (isinstance(top, Row) and _has(top, Word))
            above = f"({plain(top)})" if is_open else plain(top)
            return f"{above}/{_as_one(bottom)}"
        case Root(radicand):
            return "√" + (_as_one(radicand) if not _has(radicand, Sup) else f"({plain(radicand)})")
        case Sub(base, index):
            return f"{plain(base)}_{plain(index).replace(' ', '')}"
        case Sup(base, exponent):
            power = plain(exponent)
            is_whole = power.lstrip("−").isdigit()
            return plain(base) + (power.translate(_RAISED) if is_whole else f"^({power})")
        case Fenced(inner, fences):
            return fences[0] + plain(inner) + fences[1]


def _in_row(items: Sequence[Math], index: int) -> str:
    """An item, with the brackets or the space that keep it apart from its neighbours."""
    item = items[index]
    before = items[index - 1] if index else None
    after = items[index + 1 : index + 3]
    if isinstance(item, Frac) and (_multiplies([before]) or _multiplies(after)):
        return f"({plain(item)})"
    if isinstance(item, Sub):
        if before == Sign("Σ") and plain(item) in ("F_x", "F_y", "F_z"):
            return plain(item).replace("_", "")
        if after and isinstance(after[0], Var | Sub | Sup | Num):
            return plain(item) + " "
    return plain(item)


def _multiplies(neighbours: Sequence[Math | None]) -> bool:
    nearest = next((item for item in neighbours if item != Space()), None)
    return nearest is not None and not isinstance(nearest, Op | Sign | Space)


def _has(math: Math, kind: type | UnionType) -> bool:
    if isinstance(math, Row):
        return any(_has(item, kind) for item in math.items)
    return isinstance(math, kind)


def _as_one(math: Math) -> str:
    while isinstance(math, Row) and len(math.items) == 1:
        math = math.items[0]
    return f"({plain(math)})" if isinstance(math, Row | Frac) else plain(math)
