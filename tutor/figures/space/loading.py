"""Forces on a space truss. One along no coordinate axis has its direction written out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tutor.figures.arrows import ARROW_LENGTH, clear_shaft, force_arrow
from tutor.figures.captions import listing, said
from tutor.figures.geometry import Point, unit
from tutor.figures.sketch import Sketch
from tutor.figures.space.viewpoint import View
from tutor.figures.truss.loading import Applied
from tutor.notation.algebra import listed
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Fenced, Math, Space, Word, row
from tutor.statics.directions import Direction


def along(direction: Direction, notation: Notation) -> Math:
    """along (3, −4, 0)"""
    sides = direction.sides or tuple(map(abs, direction.unit))
    signed = [side * share.sign for side, share in zip(sides, direction.unit, strict=True)]
    return row(Word("along"), Space("word"), Fenced(listed(map(notation.number, signed))))


def draw_force(
    sketch: Sketch,
    view: View,
    at: Point,
    force: Applied,
    notation: Notation,
    hull: Sequence[Point] = (),
    length: float = ARROW_LENGTH,
) -> Point:
    """Returns the side of the joint on which it went."""
    caption = force.caption
    if force.direction.axis is None:
        line = along(force.direction, notation)
        caption = replace(caption, wordings=tuple((*lines, line) for lines in caption.wordings))
    way = unit(view.project(force.direction.unit))
    shaft = clear_shaft(
        sketch, at, way, length, hull, pull=caption.ink == "load", elastic=bool(hull)
    )
    force_arrow(sketch, shaft, caption)
    return unit(shaft.far - at)


def described(forces: Iterable[Applied], notation: Notation) -> str:
    def way(direction: Direction) -> str:
        if (axis := direction.axis) is None:
            return plain(along(direction, notation))
        return f"along {'+' if direction.unit[axis].sign > 0 else '−'}{'xyz'[axis]}"

    return listing(f"{said(f.caption)} {way(f.direction)} at {f.joint}" for f in forces)
