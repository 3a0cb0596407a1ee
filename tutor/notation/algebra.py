"""Sums and products of written mathematics, with the signs and brackets that a person uses."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tutor.notation.tree import Fenced, Frac, Math, Num, Op, Root, Row, Sign, Space, Sup, Word, row

MINUS = Sign("−")
NOUGHT = Num("0")
EQUALS = Op("=")
ABOUT = Op("≈")


def items_of(math: Math) -> tuple[Math, ...]:
    return math.items if isinstance(math, Row) else (math,)


def is_sum(math: Math) -> bool:
    return any(isinstance(item, Op) and item.symbol in "+−" for item in items_of(math))


def is_negative(math: Math) -> bool:
    return items_of(math)[0] == MINUS


def is_rounded(math: Math) -> bool:
    if isinstance(math, Num):
        return math.rounded
    parts = math.items if isinstance(math, Row) else vars(math).values()
    return any(is_rounded(part) for part in parts if not isinstance(part, str))


def equated(left: Math, right: Math) -> Math:
    """With = when both sides are exact, else ≈."""
    return row(left, ABOUT if is_rounded(left) or is_rounded(right) else EQUALS, right)


def balance(left: Math, right: Math = NOUGHT) -> Math:
    """An equation still to be solved or checked. It keeps its = when rounded values are put in."""
    return row(left, EQUALS, right)


def negated(math: Math) -> Math:
    if is_sum(math):
        return row(MINUS, Fenced(math))
    return tidy(items_of(math)[1:]) if is_negative(math) else row(MINUS, math)


def tidy(items: Sequence[Math]) -> Math:
    """A row, or its only item."""
    return items[0] if len(items) == 1 and not isinstance(items[0], Row) else Row(tuple(items))


def total(terms: Iterable[Math]) -> Math:
    """The terms added up, each leading minus becoming a subtraction."""
    items: list[Math] = []
    for term in terms:
        parts = items_of(term)
        if not items:
            items += parts
        elif is_negative(term):
            items += [Op("−"), *parts[1:]]
        else:
            items += [Op("+"), *parts]
    return tidy(items) if items else NOUGHT


def side_by_side(factors: Iterable[Math], spaced: bool = False) -> Math:
    """A product with no brackets added: 2P sin θ, or `spaced` as in 0.6 F."""
    items: list[Math] = []
    for factor in factors:
        parts = items_of(factor)
        if items and _needs_space(items, parts[0], spaced):
            items.append(Space())
        items += parts
    return tidy(items)


def applied(function: str, argument: Math, exponent: Math | None = None) -> Math:
    """sin 30°, cos²θ, tan(α + β)."""
    name: Math = Word(function) if exponent is None else Sup(Word(function), exponent)
    if is_sum(argument) or is_negative(argument) or isinstance(argument, Frac):
        return row(name, Fenced(argument))
    return row(name, Space(), argument)


def listed(items: Iterable[Math]) -> Math:
    """The items with commas between them."""
    parts = [part for item in items for part in (Sign(","), Space(), item)]
    return row(*parts[2:])


def _needs_space(before: Sequence[Math], following: Math, spaced: bool) -> bool:
    if isinstance(following, Fenced):
        return False
    head = following.base if isinstance(following, Sup) else following
    return spaced or isinstance(head, Word) or isinstance(before[-1], Frac | Root | Row | Sign)
