"""Problem files for the standard determinate trusses."""

from __future__ import annotations

import string
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from tutor.problem import limits
from tutor.problem.expressions import Scope, evaluate
from tutor.problem.faults import Faults, choice, refusal, required
from tutor.problem.model import Units
from tutor.problem.nodes import Scalar
from tutor.problem.text import normalise, quoted
from tutor.problem.units import FORCE, FORCE_UNITS, LENGTH, LENGTH_UNITS, Dimension

Number = str | int | float | Fraction


@dataclass(frozen=True)
class _Layout:
    points: dict[str, tuple[Fraction, Fraction]]  # as shares of the span and of the height
    bars: list[tuple[str, str]]
    loaded: list[str]


@dataclass(frozen=True)
class _Kind:
    title: str
    layout: Callable[[int], _Layout]
    fewest_panels: int
    height: Fraction  # the usual one, in panel widths; for a roof, in spans
    is_roof: bool = False


def truss_file(
    kind: str,
    span: Number,
    panels: int,
    height: Number | None = None,
    load: Number = 10,
    length_unit: str = "m",
    force_unit: str = "kN",
) -> str:
    """A simply supported truss, with `load` (a number or a symbol) down at each panel point."""
    faults = Faults()
    units = Units(_spelling(length_unit, LENGTH_UNITS), _spelling(force_unit, FORCE_UNITS))
    name = faults.attempt(choice, _node(kind), dict.fromkeys(KINDS, ()), "a kind of truss")
    if name:
        faults.attempt(_check_panels, KINDS[name], panels)
    sizes: dict[str, Fraction] = {}
    symbol = text if (text := normalise(str(load))).isalpha() and len(text) == 1 else None
    for what, value in (("span", span), ("height", height), ("load", None if symbol else load)):
        if value is not None:
            with faults.about(None, f"The {what}"):
                sizes[what] = _positive(value, units, FORCE if what == "load" else LENGTH)
    faults.raise_any()
    truss = KINDS[required(name)]
    usual = sizes["span"] * truss.height / (1 if truss.is_roof else panels)
    heading = [
        f"title: {truss.title} with {panels} panel{'s' * (panels > 1)}",
        f"units: {{length: {units.length}, force: {units.force}}}",
        *([f"symbols: [{symbol}]"] if symbol else []),
    ]
    size = symbol or _typed(sizes["load"])
    body = _lines(truss.layout(panels), sizes["span"], sizes.get("height", usual), size)
    return "\n".join([*heading, *body, ""])


def _node(value: object) -> Scalar:
    return Scalar(None, 0, 0, str(value))


def _spelling(unit: str, allowed: tuple[str, ...]) -> str:
    return choice(_node(unit), {name: (name.lower(),) for name in allowed}, "a unit for this")


def _check_panels(kind: _Kind, panels: int) -> None:
    if not kind.fewest_panels <= panels <= limits.PANELS or (kind.is_roof and panels % 2):
        even = "an even number, " if kind.is_roof else ""
        remedy = f"Give {even}from {kind.fewest_panels} to {limits.PANELS:,}."
        raise refusal(None, f"A {kind.title} cannot have {panels} panels.", remedy)


def _positive(value: Number, units: Units, dimension: Dimension) -> Fraction:
    text = str(value)
    fraction = evaluate(text, Scope(units, undeclared="Give a number."), dimension).fraction
    if fraction is None or fraction <= 0:
        raise refusal(None, f"{quoted(text)} is not a positive decimal or fraction.", "Give one.")
    return fraction


def _lines(layout: _Layout, span: Fraction, height: Fraction, load: str) -> list[str]:
    order = sorted(layout.points, key=layout.points.__getitem__)
    has_letters = len(order) <= len(string.ascii_uppercase)
    name = dict(zip(order, string.ascii_uppercase if has_letters else order, strict=False))
    rank = {joint: i for i, joint in enumerate(order)}
    bars = sorted(sorted((rank[a], rank[b])) for a, b in layout.bars)
    joiner = "" if has_letters else "-"
    members = ", ".join(joiner.join(name[order[i]] for i in bar) for bar in bars)
    at = {j: f"[{_typed(x * span)}, {_typed(y * height)}]" for j, (x, y) in layout.points.items()}
    return [
        "joints:",
        *(f"  {name[joint]}: {at[joint]}" for joint in order),
        *textwrap.wrap(
            f"members: [{members}]", 80, subsequent_indent=" " * 10, break_on_hyphens=False
        ),
        f"supports: {{{name[order[0]]}: pin, {name[order[-1]]}: roller}}",
        "loads:",
        *(f"  - {{at: {name[joint]}, force: [0, -{load}]}}" for joint in layout.loaded),
    ]


def _typed(value: Fraction) -> str:
    """A decimal where a short one is exact, else a fraction."""
    if 10**4 % value.denominator or value > 10**20:
        return str(value)
    return f"{Decimal(value.numerator) / value.denominator:f}"


def _chords(lower: int, upper: dict[int, tuple[Fraction, Fraction]]) -> _Layout:
    """The outline, loaded along the lower chord."""
    deck = {f"L{i}": (Fraction(i, lower), Fraction(0)) for i in range(lower + 1)}
    top = {f"U{i}": point for i, point in upper.items()}
    bars = [*pairwise(deck), *pairwise(["L0", *top, f"L{lower}"])]
    return _Layout(deck | top, bars, list(deck)[1:-1] or list(top))


def _flat(panels: int) -> _Layout:
    return _chords(panels, {i: (Fraction(i, panels), Fraction(1)) for i in range(1, panels)})


def _posts_and_diagonals(panels: int, outer: str, inner: str) -> _Layout:
    layout = _flat(panels)
    layout.bars.extend((f"L{i}", f"U{i}") for i in range(1, panels))
    for i in range(1, panels - 1):
        far, near = (i, i + 1) if 2 * i < panels else (i + 1, i)
        layout.bars.append((f"{outer}{far}", f"{inner}{near}"))
    return layout


def _warren(panels: int) -> _Layout:
    upper = {i: (Fraction(2 * i - 1, 2 * panels), Fraction(1)) for i in range(1, panels + 1)}
    return _zigzag(_chords(panels, upper), panels)


def _fink(panels: int) -> _Layout:
    """Panels are counted along the rafters: four give the W, six the double W."""
    shares = {i: Fraction(i, panels) for i in range(1, panels)}
    roof = _chords(panels - 1, {i: (x, 2 * min(x, 1 - x)) for i, x in shares.items()})
    return _zigzag(_Layout(roof.points, roof.bars, [f"U{i}" for i in shares]), panels - 1)


def _zigzag(layout: _Layout, lower: int) -> _Layout:
    layout.bars.extend((f"L{i}", f"U{i + step}") for i in range(1, lower) for step in (0, 1))
    return layout


def _k(panels: int) -> _Layout:
    layout, centre = _flat(panels), panels // 2
    layout.bars.append((f"L{centre}", f"U{centre}"))
    for i in range(1, panels):
        if i != centre:
            layout.points[f"M{i}"] = Fraction(i, panels), Fraction(1, 2)
            posts = (i, i + 1 if i < centre else i - 1)
            layout.bars.extend((f"M{i}", f"{chord}{post}") for chord in "LU" for post in posts)
    return layout


KINDS = {
    "pratt": _Kind("Pratt truss", lambda n: _posts_and_diagonals(n, "U", "L"), 2, Fraction(3, 4)),
    "howe": _Kind("Howe truss", lambda n: _posts_and_diagonals(n, "L", "U"), 2, Fraction(3, 4)),
    "warren": _Kind("Warren truss", _warren, 1, Fraction(2, 3)),
    "fink": _Kind("Fink truss", _fink, 4, Fraction(1, 4), is_roof=True),
    "k": _Kind("K truss", _k, 3, Fraction(3, 2)),
}
