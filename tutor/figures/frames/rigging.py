"""Pulleys, cables and the weights that hang from them."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from tutor.figures.arrows import Caption, arrow
from tutor.figures.clearance import segment_box
from tutor.figures.frames.drawing import Drawing
from tutor.figures.geometry import DOWN, RIGHT, Point, arc, polar, turn, unit
from tutor.figures.scene import Disc, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import around, beyond
from tutor.notation.algebra import EQUALS
from tutor.notation.notation import Notation
from tutor.notation.tree import Math, Space, Var, Word, row

CABLE_WIDTH = 1.0
_BLOCK = complex(20, 16)


def draw_pulleys(sketch: Sketch, drawing: Drawing) -> None:
    """They lie under the bodies that carry them. Only the rim keeps labels off."""
    for joint in drawing.piece.radii:
        centre, radius = drawing.at[joint], drawing.radius(joint)
        rim = Stroke(_circle(centre, radius), "ink", 0.6, "support", f"pulley {joint}", "bar", True)
        face = replace(rim, ink=None, points=_circle(centre, radius - 1.8), fill="ghost_bar")
        sketch.add(rim, face)


def draw_cables(sketch: Sketch, drawing: Drawing) -> None:
    piece = drawing.piece
    for stretch in piece.stretches:
        if piece.holds(stretch):
            sketch.add(Stroke(drawing.cable(stretch), "ink", CABLE_WIDTH, "support", stretch.cable))
        elif not piece.points:  # a free end on its own is only a knot
            at = drawing.cable(stretch)[stretch.end.part in piece.parts]
            sketch.add(Disc(at, 1.8, None, 0, "pin", stretch.cable, "ink"))
    for before, after in pairwise(piece.stretches):
        joint, sense = before.end.joint, before.end.turn
        if joint and joint in piece.radii and sense and after.start.joint == joint:
            centre = drawing.at[joint]
            start, end = drawing.cable(before)[1] - centre, drawing.cable(after)[0] - centre
            sweep = sense * (round(sense * turn(start, end), 6) % 360)
            wrap = arc(centre, abs(start), unit(start), sweep)
            sketch.add(Stroke(wrap, "ink", CABLE_WIDTH, "support", f"pulley {joint}"))


def mark_radii(sketch: Sketch, drawing: Drawing, notation: Notation) -> list[Math]:
    """A small arrow to the rim of each pulley; or, if all are alike, a note that is returned."""
    pulleys = [each for each in drawing.piece.problem.pulleys if each.joint in drawing.piece.radii]
    if pulleys[1:] and len({pulley.radius for pulley in pulleys}) == 1:
        size = notation.length(pulleys[0].radius, given=True)
        return [row(Word("Each pulley has a radius of"), Space("word"), size, Word("."))]
    for pulley in pulleys:
        centre, radius = drawing.at[pulley.joint], drawing.radius(pulley.joint)
        ways = [polar(degrees) for degrees in (45, 135, 25, 155, -45, -135, 65, 115, -25, -155)]
        probes = [(centre + (radius + 6) * way, centre + (radius + 30) * way) for way in ways]
        room = sketch.obstacles.room([segment_box(p) for p in probes], [f"pulley {pulley.joint}"])
        way = ways[int(room.round().argmax())]
        tail, key = centre + (radius + 13) * way, f"radius {pulley.joint}"
        sketch.add(*arrow(tail, centre + (radius + 0.5) * way, "guide", key, 0.32, "dimension"))
        text = row(Var("r"), EQUALS, notation.length(pulley.radius, given=True))
        sketch.label(text, beyond(tail, way, 2), "guide", turn=Turn.SLOPE)
    return []


def hang_weight(sketch: Sketch, top: Point, caption: Caption) -> None:
    """A block that hangs from a point, with its mass beside it."""
    half = _BLOCK.real / 2
    corners = (
        top - half,
        top + half,
        top + half + _BLOCK.imag * DOWN,
        top - half + _BLOCK.imag * DOWN,
    )
    sketch.add(Stroke(corners, "ink", 0.7, "support", caption.key, "ground", closed=True))
    place = around(top + _BLOCK.imag / 2 * DOWN, DOWN, (half + 2, half + 4.5, half + 8))
    sketch.label(caption.wordings, place, caption.ink, turn=Turn.FORCE)


def _circle(centre: Point, radius: float) -> tuple[Point, ...]:
    return arc(centre, radius, RIGHT, 360)[:-1]
