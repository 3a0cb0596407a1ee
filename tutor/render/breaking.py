"""Where a long formula may break. Every format shares these rules and brings its own measure."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from tutor.notation.tree import Fenced, Frac, Math, Num, Op, Root, Row, Sign, Space, Sup, row

Measure = Callable[[Math], float]

_PRODUCTS = ("×", "·")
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
    """One term, broken between its factors, and inside those that are too wide themselves."""
    if measure(term) <= limit:
        yield term
        return
    held = row()
    for item in term.items:
        parts = [row(item)]
        alone = row(held, item) if _is_prefix(held) else item
        if measure(alone) > limit and (opened := _opened(item)):
            parts = pieces(opened, limit, measure)
        for index, part in enumerate(parts):
            if held.items and (index or measure(row(held, part)) > limit):
                yield held
                held = row()
            held = row(held, part)
    yield held


def _is_prefix(run: Row) -> bool:
    return all(isinstance(item, Op | Sign) for item in run.items)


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
