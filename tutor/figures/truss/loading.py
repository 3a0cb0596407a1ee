"""What acts on a truss from outside: supports, loads and reactions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.figures.arrows import (
    ARROW_LENGTH,
    HEAD_LENGTH,
    SLANTED_ARROW_LENGTH,
    Caption,
    Shaft,
    clear_shaft,
    force_arrow,
)
from tutor.figures.captions import Captions, bearing, listing, said
from tutor.figures.clearance import half_size
from tutor.figures.geometry import Point, dot, unit
from tutor.figures.marks import note
from tutor.figures.scene import Label
from tutor.figures.sketch import Sketch
from tutor.figures.slopes import slope_mark
from tutor.figures.supports import draw_supports
from tutor.figures.truss.drawing import Drawing
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.notation.tree import Math, Space, Word, row
from tutor.problem.model import Support
from tutor.statics.directions import Direction
from tutor.statics.structure import Force, Structure

_MOST_ARROWS = 60
_MOST_EQUAL_LABELS = 12


class Applied(NamedTuple):
    """A force at a joint, as it is to be drawn."""

    joint: str
    direction: Direction
    caption: Caption

    @property
    def way(self) -> Point:
        return flat(self.direction.unit)


def applied(forces: Iterable[Force], captions: Captions) -> list[Applied]:
    return [
        Applied(f.joint, f.direction, captions.of(f, "" if f.unknown else f"load {index}"))
        for index, f in enumerate(forces)
        if f.joint and f.direction
    ]


def stated_loads(structure: Structure, notation: Notation) -> list[Applied]:
    loads = [f for forces in structure.forces.values() for f in forces if f.role == "load"]
    return applied(loads, Captions(notation, as_stated=True))


def described(forces: Iterable[Applied], with_joints: bool = True) -> str:
    return listing(
        f"{said(f.caption)} {bearing(f.way)}"
        + (f" at {f.joint}" if with_joints else "")
        + (" (highlighted)" if f.caption.suspect else "")
        for f in forces
    )


def support_truss(
    sketch: Sketch, drawing: Drawing, supports: Iterable[Support], notation: Notation | None = None
) -> None:
    shown = [support for support in supports if support.joint in drawing.at]
    draw_supports(sketch, shown, drawing.at, drawing.spokes, notation)


def load_truss(
    sketch: Sketch, drawing: Drawing, forces: Sequence[Applied], notation: Notation | None = None
) -> list[Math | str]:
    """Draw the forces, with slopes if given a `notation`. Returns notes on what is left out."""
    shown = sorted((f for f in forces if f.joint in drawing.at), key=_rank)[:_MOST_ARROWS]
    repeated, middle = _repeated_load(shown, drawing), drawing.truss.middle
    earlier: list[tuple[Shaft, float]] = []
    for force in shown:
        marked = notation is not None and force.direction.axis is None
        length = SLANTED_ARROW_LENGTH if marked else ARROW_LENGTH * max(drawing.weight, 0.6)
        at = drawing.at[force.joint]
        outward = dot(force.way, drawing.truss.points[force.joint] - middle) * drawing.scale
        pull = outward > (-1 if force.caption.ink == "load" else 15)
        shaft = clear_shaft(sketch, at, force.way, length, drawing.hull, pull=pull)
        is_repeat = force.caption.wordings == repeated
        width = 0 if is_repeat else 2 * half_size(Label(force.caption.wordings[0])).real
        shaft = _staggered(shaft, width, earlier)
        earlier.append((shaft, width))
        force_arrow(
            sketch, shaft, replace(force.caption, wordings=()) if is_repeat else force.caption
        )
        if notation and not (is_repeat and drawing.is_dense):
            mark_force(sketch, shaft, at, force, notation)
    notes: list[Math | str] = []
    if repeated:
        notes.append(
            row(Word("Each load with no label is"), Space("word"), *repeated[0], Word("."))
        )
    if left_out := len(forces) - len(shown):
        notes.append(f"{left_out} more {'force is' if left_out == 1 else 'forces are'} not drawn.")
    return notes


def _staggered(shaft: Shaft, width: float, earlier: Sequence[tuple[Shaft, float]]) -> Shaft:
    """Longer, if its label would run into that of an upright arrow next to it."""
    way = unit(shaft.far - shaft.near)
    apart = [(shaft.far - other.far, (width + wide) / 2 + 3) for other, wide in earlier if wide]
    clashes = any(abs(d.imag) < 9 and 10 < abs(d.real) < needed for d, needed in apart)
    return shaft._replace(far=shaft.far + 12 * way) if width and clashes and not way.real else shaft


def mark_force(sketch: Sketch, shaft: Shaft, at: Point, force: Applied, notation: Notation) -> None:
    way = unit(shaft.far - shaft.near)
    head = (HEAD_LENGTH + 1) * way
    line = (
        (shaft.near + 6 * way, shaft.far - head) if shaft.pulls else (shaft.near + head, shaft.far)
    )
    vertex = at if abs(shaft.near - at) < 5 else None
    slope_mark(sketch, line, force.direction, notation, force.caption.key, vertex)


def add_notes(sketch: Sketch, drawing: Drawing, notes: Iterable[Math | str]) -> None:
    if hidden := len(drawing.joints) - len(drawing.at):
        breaks = "breaks" if drawing.omitted[1:] else "break"
        notes = [f"The {hidden} joints at the {breaks} are not drawn.", *notes]
    note(sketch, *notes)


def _rank(force: Applied) -> bool:
    """Reactions choose their sides before loads do."""
    return force.caption.ink == "load"


def _repeated_load(forces: Sequence[Applied], drawing: Drawing) -> tuple[tuple[Math, ...], ...]:
    """The label that so many loads share that a note does better."""
    labels = Counter(f.caption.wordings for f in forces if f.caption.ink == "load")
    most = 3 if drawing.is_dense or drawing.omitted else _MOST_EQUAL_LABELS
    return next((label for label, count in labels.most_common(1) if count > most), ())
