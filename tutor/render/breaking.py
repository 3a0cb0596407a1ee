"""Where a long formula may break. Every format shares these rules and brings its own measure."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from tutor.notation.tree import Fenced, Frac, Math, Num, Op, Root, Row, Sign, Space, Sup, Word, row

Measure = Callable[[Math], float]

_PRODUCTS = ("×", "·")
_WORD_SPACE = Space("word")
_COMMAS = ([Sign(","), Space("thin")], [Sign(","), Space("word")])
_EQUALS_ZERO = (Row((Op("="), Num("0"))), Row((Op("≈"), Num("0"))))


def pieces(math: Math, limit: float, measure: Measure) -> list[Row]:
    """The runs between which a line may break, none wider than `limit` if that can be helped."""
    runs = _terms(row(math).items)
    if len(runs) > 1 and runs[-1] in _EQUALS_ZERO:
        closing = row(runs[-2], runs[-1])  # "= 0" would look lost on a line of its own
        if measure(closing) <= limit:
            runs[-2:] = [closing]
    return [piece for run in runs for piece in _fitted(run, limit, measure)]


def broken(math: Math, width: float, indent: float, measure: Measure) -> list[Row]:
    """Lines no wider than `width`, less `indent` after the first."""
    if measure(math) <= width:
        return [row(math)]
    lines: list[Row] = []
    for piece in pieces(math, width - indent, measure):
        room = width - indent if len(lines) > 1 else width
        if lines and measure(row(lines[-1], piece)) <= room:
            lines[-1] = row(lines[-1], piece)
        else:
            lines.append(piece)
    return lines


def _terms(items: tuple[Math, ...]) -> list[Row]:
    runs: list[list[Math]] = [[]]
    for item in items:
        run = runs[-1]
        operator = isinstance(item, Op) and item.symbol not in _PRODUCTS
        after_gap = run[-1:] == [Space("wide")] or run[-2:] in _COMMAS
        if run and (operator or after_gap):
            runs.append([])
        runs[-1].append(item)
    return [Row(tuple(run)) for run in runs]


def _fitted(term: Row, limit: float, measure: Measure) -> Iterator[Row]:
    """One term, broken between its factors, and inside those that are too wide themselves.

    A break between two factors gets a ×: without it they would read as separate lines of work.
    """
    if measure(term) <= limit:
        yield term
        return
    held = row()
    for factor in _factors(term.items):
        sign = row(Op("×")) if held.items and _multiplies(held, factor) else row()
        room = limit - measure(row(sign, factor)) + measure(factor)
        first, *rest = _parts(factor, room, measure)
        # On one line, a bracket set straight after a fraction would seem to be under its bar.
        is_unclear = bool(rest) and _ends_in_fraction(held)
        if held.items and (is_unclear or measure(row(held, first)) > limit):
            yield _trimmed(held) if sign.items else held
            held = sign
        held = row(held, first)
        for part in rest:
            yield held
            held = part
    yield held


def _factors(items: tuple[Math, ...]) -> list[Row]:
    """The runs of a term that are never parted: −2, cos 2θ, 3 kN, a closing bracket."""
    factors: list[list[Math]] = [[]]
    for index, item in enumerate(items):
        if factors[-1] and _starts_factor(factors[-1], item, items[index + 1 : index + 2]):
            factors.append([])
        factors[-1].append(item)
    return [Row(tuple(factor)) for factor in factors]


def _starts_factor(run: list[Math], item: Math, following: tuple[Math, ...]) -> bool:
    values = [each for each in run if not isinstance(_base(each), Op | Sign | Space)]
    if not values or isinstance(item, Space):
        return False
    if run[-1] == _WORD_SPACE:
        return not isinstance(values[-1], Num)
    if isinstance(_base(values[0]), Word):  # a function: its argument ends at a space or bracket
        return len(values) > 1 and (isinstance(run[-1], Space | Fenced) or isinstance(item, Op))
    if isinstance(_base(item), Word):
        return bool(following) and isinstance(following[0], Space | Fenced)
    return not isinstance(_base(item), Sign) and not isinstance(run[-1], Op | Word)


def _base(item: Math) -> Math:
    return item.base if isinstance(item, Sup) else item


def _multiplies(before: Row, factor: Row) -> bool:
    return before.items[-1] != _WORD_SPACE and not isinstance(factor.items[0], Op)


def _trimmed(run: Row) -> Row:
    return Row(run.items[:-1]) if run.items[-1:] == (Space(),) else run


def _ends_in_fraction(run: Row) -> bool:
    return any(isinstance(item, Frac) for item in _trimmed(run).items[-1:])


def _parts(factor: Row, room: float, measure: Measure) -> list[Row]:
    """The factor whole, or if it is wider than `room`, with its widest item opened."""
    if measure(factor) > room:
        items = factor.items
        index = max(range(len(items)), key=lambda each: measure(items[each]))
        if opened := _opened(items[index]):
            return pieces(row(*items[:index], opened, *items[index + 1 :]), room, measure)
    return [factor]


def _opened(item: Math) -> Row | None:
    """The same value as a row that can break."""
    match item:
        case Row(items) if len(items) > 1:
            return row(*items)
        case Fenced(inner, fences):
            return row(Sign(fences[0]), inner, Sign(fences[1]))
        case Frac(top, bottom):
            return row(Sign("["), Fenced(top), Op("/"), Fenced(bottom), Sign("]"))
        case Root(radicand):
            return row(Sign("("), radicand, Sup(Sign(")"), row(Num("1"), Sign("/"), Num("2"))))
        case Sup(Fenced(inner, fences), exponent):
            return row(Sign(fences[0]), inner, Sup(Sign(fences[1]), exponent))
    return None
