"""Members in the colours of tension and compression, with their forces and a legend."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Literal

from tutor.exact import Exact, proven_sign
from tutor.figures.captions import listing
from tutor.figures.clearance import half_size
from tutor.figures.geometry import UP, bounds_of, unit
from tutor.figures.marks import legend
from tutor.figures.parts import COMPRESSION, TENSION, ZERO_FORCE, Look
from tutor.figures.scene import SMALL_TEXT_SIZE, TEXT_SIZE, Ink, Label
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import beside
from tutor.figures.truss.drawing import Drawing
from tutor.notation.algebra import NOUGHT, is_sum
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Fenced, Math, Space, Word, row

Sense = Literal["tension", "compression", "zero force", "sense depends on the symbols", "not found"]

LOOKS: Mapping[Sense, Look] = {
    "tension": TENSION,
    "compression": COMPRESSION,
    "zero force": ZERO_FORCE,
    "sense depends on the symbols": Look(4.4, "ink", "paper"),
    "not found": Look(3.6, "ghost", "ghost_bar"),
}
_LETTERS: Mapping[Sense, str] = {"tension": "T", "compression": "C"}
_INKS: Mapping[Sense, Ink] = {"tension": "tension", "compression": "compression_edge"}
_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)
# Lengths on the page of a typical member.
_LEAST_FOR_LETTERS = 52.0
_LEAST_FOR_VALUES = 30.0
_FEW_VALUES = 12


def sense_of(value: Exact | None) -> Sense:
    if value is None:
        return "not found"
    sign = proven_sign(value)
    if sign is None:
        return "sense depends on the symbols"
    return "zero force" if not sign else "tension" if sign > 0 else "compression"


def sense_facts(
    members: Iterable[str], values: Mapping[str, Exact], notation: Notation
) -> list[str]:
    """A sentence of alt text for each sense."""
    groups: dict[Sense, list[str]] = {sense: [] for sense in LOOKS}
    for member in members:
        groups[sense_of(values.get(member))].append(plain(notation.member(member)))
    return [f"{sense.capitalize()}: {listing(names)}." for sense, names in groups.items() if names]


def draw_senses(sketch: Sketch, drawing: Drawing, values: Mapping[str, Exact]) -> None:
    share = 0.72 if _is_tight(drawing, values) else 1.0
    drawing.draw(sketch, lambda member: LOOKS[sense_of(values.get(member))].thinned(share))


def label_senses(
    sketch: Sketch, drawing: Drawing, values: Mapping[str, Exact], notation: Notation
) -> None:
    """The forces along their members, and the legend. Call it when all else is drawn."""
    members = drawing.truss.members
    shown = {
        member: values[member]
        for member in drawing.bars
        if member in values and all(joint in drawing.at for joint in members[member])
    }
    if drawing.typical * drawing.scale < _LEAST_FOR_VALUES and len(shown) > _FEW_VALUES:
        shown = {}
    tight = _is_tight(drawing, values)
    _write(sketch, drawing, shown, notation, tight)
    senses = {sense_of(values.get(member)) for member in drawing.bars}
    entries: list[tuple[Look | None, str]] = [
        (look, sense + (f" ({_LETTERS[sense]})" if sense in _LETTERS and not tight else ""))
        for sense, look in LOOKS.items()
        if sense in senses
    ]
    units = {notation.force_unit(value) for value in shown.values() if value}
    if len(units) == 1 and "" not in units:
        entries.append((None, f"forces in {min(units)}"))
    legend(sketch, entries)


def _is_tight(drawing: Drawing, values: Mapping[str, Exact]) -> bool:
    """Whether there is room only for bare numbers in small type, where they fit."""
    lengths = sorted(drawing.truss.length(member) for member in drawing.bars if member in values)
    short = lengths[len(lengths) // 3] if len(lengths) > _FEW_VALUES else math.inf
    return short * drawing.scale < _LEAST_FOR_LETTERS


def _write(
    sketch: Sketch, drawing: Drawing, values: Mapping[str, Exact], notation: Notation, tight: bool
) -> None:
    lengths = {member: drawing.truss.length(member) * drawing.scale for member in values}
    for style in [""] if tight else ["({})", "{}"]:
        texts = {member: _text(values[member], style, notation) for member in values}
        if all(_width(texts[member]) < lengths[member] - 14 for member in values):
            break
    middle = bounds_of(drawing.at.values()).centre
    for member in sorted(values, key=lengths.__getitem__):
        sense, (start, end), text = sense_of(values[member]), drawing.bars[member], texts[member]
        brief = None if tight else _text(values[member], "", notation)
        if _width(text) > max(62, 0.85 * lengths[member]):
            # A formula that would outgrow its member is left to the table.
            if sense not in _LETTERS:
                continue
            text, brief = Word(f"({_LETTERS[sense]})"), None
        outward = unit((start + end) / 2 - middle + UP)
        gap = LOOKS[sense].width * drawing.weight * (0.36 if tight else 0.5) + (1.6 if tight else 2)
        along = beside(start, end, gap, _SHARES, outward, turned=bool(values[member]))
        sketch.label(
            text,
            along | beside(start, end, gap, _SHARES, outward).costing(7),
            _INKS.get(sense, "guide"),
            names=("bar", member),
            turn=Turn.SLOPE,
            size=SMALL_TEXT_SIZE if tight else TEXT_SIZE,
            optional=tight,
            brief=brief,
        )


def _text(value: Exact, style: str, notation: Notation) -> Math:
    sense = sense_of(value)
    if sense not in _LETTERS:
        return notation.rounded(value) if value else NOUGHT
    amount, letter = notation.rounded(abs(value)), Word(style.format(_LETTERS[sense]))
    return (
        row(Fenced(amount) if is_sum(amount) else amount, Space("word"), letter)
        if style
        else amount
    )


def _width(text: Math) -> float:
    return 2 * half_size(Label((text,))).real
