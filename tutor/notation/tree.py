"""One small tree for all mathematics. Each output format has a printer for it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Num:
    """Digits with no sign, such as 26.7."""

    text: str
    rounded: bool = field(default=False, compare=False)  # printers need not look


@dataclass(frozen=True)
class Var:
    """An italic name: F, AB, θ. It may be the user's text, so printers escape it."""

    text: str


@dataclass(frozen=True)
class Word:
    """Upright text: a unit, `cos`, `(T)`. It may be the user's text, so printers escape it."""

    text: str


@dataclass(frozen=True)
class Op:
    """A binary operator or relation, spaced on both sides: + − = ≈ × · ⇒ < > ≠.

    A long line may break before one that stands directly in its outermost row.
    """

    symbol: str


@dataclass(frozen=True)
class Sign:
    """A symbol with no space round it: a leading − or +, Σ ° ′ , : ⊥ ∥ ✓ ↑ ↓ ← → ↗ ↖ ↘ ↙ ↺ ↻."""

    symbol: str


@dataclass(frozen=True)
class Space:
    width: Literal["thin", "word", "wide"] = "thin"


@dataclass(frozen=True)
class Bold:
    """A vector's name: i, j, k, r, u."""

    text: str


@dataclass(frozen=True)
class Row:
    items: tuple[Math, ...]


@dataclass(frozen=True)
class Frac:
    """A printer that sets it on one line adds the brackets that its neighbours call for."""

    top: Math
    bottom: Math


@dataclass(frozen=True)
class Root:
    radicand: Math


@dataclass(frozen=True)
class Sub:
    base: Math
    index: Math


@dataclass(frozen=True)
class Sup:
    base: Math
    exponent: Math


@dataclass(frozen=True)
class Fenced:
    inner: Math
    fences: Literal["()", "[]", "||"] = "()"


Math = Num | Var | Word | Op | Sign | Space | Bold | Row | Frac | Root | Sub | Sup | Fenced


def row(*items: Math) -> Row:
    """A row with any rows among `items` spliced in."""
    return Row(
        tuple(x for item in items for x in (item.items if isinstance(item, Row) else [item]))
    )
