"""The forces that statics leaves open, with one choice of redundants picked out."""

from __future__ import annotations

from dataclasses import replace

from tutor.figures.arrows import Caption, clear_shaft, couple_arrow, force_arrow
from tutor.figures.backdrop import Backdrop, over_structure
from tutor.figures.captions import listing
from tutor.figures.geometry import convex_hull, unit
from tutor.figures.marks import legend
from tutor.figures.parts import BODY, Look
from tutor.figures.scene import Disc, Ink, Scene, Stroke
from tutor.figures.sketch import Turn
from tutor.figures.spots import around
from tutor.notation.algebra import listed
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.planning.steps import Analysis
from tutor.statics.structure import Quantity

# Solid against hollow, so that they differ in black and white too.
_REDUNDANT = Look(4.4, "focus", "focus")
_OPEN = Look(4.4, "unknown", "paper")
_MOST_ARROWS = 24


def redundancy_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, verdict = analysis.structure, analysis.classification
    spare = set(verdict.redundant)
    quantities = [structure.quantities[name] for name in verdict.self_stressed]
    looks = {
        q.name: replace(
            _REDUNDANT if q.name in spare else _OPEN, width=BODY.width if q.body else 4.4
        )
        for q in quantities
        if q.kind == "member"
    }

    def ink(quantity: Quantity) -> Ink:
        return (_REDUNDANT if quantity.name in spare else _OPEN).edge

    def add(backdrop: Backdrop) -> None:
        shown = [q for q in quantities if q.kind != "member" and set(q.joints) <= set(backdrop.at)]
        pins: dict[str, list[Quantity]] = {}
        for quantity in shown[:_MOST_ARROWS]:
            if quantity.kind == "pin":
                pins.setdefault(quantity.joints[0], []).append(quantity)
            elif quantity.kind == "tension":
                _cable(backdrop, quantity.name, ink(quantity))
            else:
                _outer(backdrop, analysis, quantity, ink(quantity), notation)
        for joint, forces in pins.items():
            _pin(backdrop, joint, {q.name: ink(q) for q in forces}, notation)

    focus = structure.quantities[verdict.redundant[0]].joints
    sketch = over_structure(structure, notation, add, looks, loaded=False, focus=focus)
    others = [name for name in verdict.self_stressed if name not in spare]
    meanings = [
        (_REDUNDANT, spare, "taken as redundant"),
        (_OPEN, others, "also not fixed by statics"),
    ]
    legend(
        sketch,
        [
            (look if looks.keys() & names else look.edge, meaning)
            for look, names, meaning in meanings
            if names
        ],
    )
    alt = f"The {structure.problem.kind} with the forces that statics leaves open marked. "
    alt += f"Redundant: {listing(plain(notation.name(name)) for name in verdict.redundant)}."
    if others:
        alt += f" Also not fixed: {listing(plain(notation.name(name)) for name in others)}."
    return sketch.scene(alt)


def _outer(
    backdrop: Backdrop, analysis: Analysis, quantity: Quantity, ink: Ink, notation: Notation
) -> None:
    """A reaction or a sought load, wherever it acts."""
    sketch, hull = backdrop.sketch, convex_hull(backdrop.at.values())
    every = (force for forces in analysis.structure.forces.values() for force in forces)
    for index, force in enumerate(f for f in every if f.unknown == quantity.name):
        key = f"{quantity.name} {index}" if index else quantity.name
        caption = Caption(key, ink, ((notation.name(quantity.name),),))
        at = backdrop.rigging.point_of(force) if backdrop.rigging else backdrop.place(force.point)
        if force.direction is None:
            couple_arrow(sketch, at, force.turn, caption, 22)
        else:
            way = unit(backdrop.view.project(force.direction.unit))
            force_arrow(sketch, clear_shaft(sketch, at, way, 26, hull, 5, pull=False), caption)


def _cable(backdrop: Backdrop, name: str, ink: Ink) -> None:
    assert backdrop.rigging is not None
    for stretch in backdrop.rigging.piece.stretches:
        if stretch.cable == name:
            backdrop.sketch.add(Stroke(backdrop.rigging.cable(stretch), ink, 2.0, "bar", name))


def _pin(backdrop: Backdrop, joint: str, inks: dict[str, Ink], notation: Notation) -> None:
    """The forces in a pin are inside the frame, so it is ringed and they are only named."""
    at = backdrop.at[joint]
    backdrop.sketch.add(Disc(at, 6, min(inks.values()), 1.3, "pin", joint, None))
    for ink in sorted(set(inks.values())):
        names = listed(notation.name(name) for name in inks if inks[name] == ink)
        place = around(at, distances=(9, 13, 18, 24))
        backdrop.sketch.label(names, place, ink, names=("pin", joint), turn=Turn.LAST)
