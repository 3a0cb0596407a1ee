"""Pictures of the whole truss: as it is set, without its idle members, and with its answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal

from tutor.exact import Exact, proven_sign
from tutor.figures.captions import Captions, listing
from tutor.figures.clearance import half_size
from tutor.figures.dimensions import dimension_chains
from tutor.figures.geometry import LEFT, UP, bounds_of, unit
from tutor.figures.layout import tuck
from tutor.figures.marks import axes, legend
from tutor.figures.parts import COMPRESSION, GHOST, MEMBER, TENSION, ZERO_FORCE, Look
from tutor.figures.scene import Ink, Label, Scene
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import beside
from tutor.figures.truss.drawing import Drawing, drawn, truss_of
from tutor.figures.truss.loading import (
    Applied,
    add_notes,
    applied,
    described,
    load_truss,
    stated_loads,
    support_truss,
)
from tutor.figures.truss.measures import mark_angles, stations
from tutor.notation.algebra import NOUGHT, is_sum
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.notation.tree import Fenced, Math, Space, Word, row
from tutor.planning.steps import Analysis
from tutor.statics.structure import Structure

Sense = Literal["tension", "compression", "zero force", "sense depends on the symbols", "not found"]

_LOOKS: dict[Sense, Look] = {
    "tension": TENSION,
    "compression": COMPRESSION,
    "zero force": ZERO_FORCE,
    "sense depends on the symbols": Look(4.4, "ink", "paper"),
    "not found": Look(3.6, "ghost", "ghost_bar"),
}
_LETTERS: dict[Sense, str] = {"tension": "T", "compression": "C"}
_INKS: dict[Sense, Ink] = {"tension": "tension", "compression": "compression_edge"}
_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)


def problem_scene(structure: Structure, notation: Notation) -> Scene:
    problem, loads = structure.problem, stated_loads(structure, notation)

    def draw(drawing: Drawing) -> Sketch:
        sketch = _outline(drawing, structure, notation)
        drawing.draw(sketch)
        support_truss(sketch, drawing, structure, notation)
        notes = load_truss(sketch, drawing, loads, notation)
        spared = mark_angles(sketch, drawing, structure, notation)
        across, up = (
            stations(drawing, [p for j, p in problem.joints.items() if j not in spared[axis]], axis)
            for axis in (0, 1)
        )
        dimension_chains(sketch, across, up, notation)
        tuck(sketch, axes(), LEFT + UP)
        if problem.self_weight:
            weight = notation.intensity(problem.self_weight, given=True)
            notes.append(row(Word("Each member weighs"), Space("word"), weight, Word(".")))
        add_notes(sketch, drawing, notes)
        return sketch

    supports = listing(f"a {s.kind} at {s.joint}" for s in problem.supports) or "nothing"
    alt = (
        f"A plane truss with joints {listing(problem.joints)}, and members "
        f"{_members(list(truss_of(structure).members), notation)}, with its dimensions. "
        f"It is held by {supports}." + (f" Loads: {described(loads)}." if loads else "")
    )
    return drawn(truss_of(structure), draw).scene(alt)


def reduced_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, loads = analysis.structure, stated_loads(analysis.structure, notation)
    idle = dict.fromkeys(n for s in analysis.steps if s.kind == "zero_force" for n in s.solves)

    def draw(drawing: Drawing) -> Sketch:
        sketch = _outline(drawing, structure, notation)
        drawing.draw(sketch, lambda member: GHOST if member in idle else MEMBER)
        support_truss(sketch, drawing, structure)
        add_notes(sketch, drawing, load_truss(sketch, drawing, loads))
        return sketch

    alt = f"The truss with its zero-force members only dashed in: {_members(list(idle), notation)}."
    return drawn(truss_of(structure), draw, zoom=0.8).scene(alt)


def result_scene(analysis: Analysis, notation: Notation) -> Scene:
    structure, truss = analysis.structure, truss_of(analysis.structure)
    senses = {member: _sense(analysis.values.get(member)) for member in truss.members}
    groups = {sense: [m for m in senses if senses[m] == sense] for sense in _LOOKS}
    forces = _outer_forces(analysis, notation)
    found = [analysis.values[member] for member in senses if analysis.values.get(member)]
    units = {notation.force_unit(value) for value in found}

    def draw(drawing: Drawing) -> Sketch:
        sketch = _outline(drawing, structure, notation)
        drawing.draw(sketch, lambda member: _LOOKS[senses[member]])
        notes = load_truss(sketch, drawing, forces)
        valued = [m for m in drawing.bars if m in analysis.values and _is_whole(drawing, m)]
        if drawing.is_dense and len(valued) > 12:
            valued = []
        _values(sketch, drawing, {member: analysis.values[member] for member in valued}, notation)
        entries: list[tuple[Look | None, str]] = [
            (look, sense + (f" ({_LETTERS[sense]})" if sense in _LETTERS else ""))
            for sense, look in _LOOKS.items()
            if groups[sense]
        ]
        if valued and len(units) == 1 and "" not in units:
            entries.append((None, f"forces in {min(units)}"))
        legend(sketch, entries)
        add_notes(sketch, drawing, notes)
        return sketch

    facts = [f"{s.capitalize()}: {_members(m, notation)}." for s, m in groups.items() if m]
    reactions = [force for force in forces if force.caption.ink != "load"]
    facts += [f"Reactions: {described(reactions)}."] if reactions else []
    return drawn(truss, draw, zoom=1.08).scene(" ".join(["The forces in the truss.", *facts]))


def _outline(drawing: Drawing, structure: Structure, notation: Notation) -> Sketch:
    sketch = Sketch()
    supported = {support.joint for support in structure.problem.supports}
    drawing.draw_joints(sketch, notation, drawing.at, supported)
    return sketch


def _members(members: Sequence[str], notation: Notation) -> str:
    return listing(plain(notation.member(member)) for member in members)


def _sense(value: Exact | None) -> Sense:
    if value is None:
        return "not found"
    sign = proven_sign(value)
    if sign is None:
        return "sense depends on the symbols"
    return "zero force" if not sign else "tension" if sign > 0 else "compression"


def _outer_forces(analysis: Analysis, notation: Notation) -> list[Applied]:
    """Loads, and reactions in their true sense."""
    captions = Captions(notation, analysis.values)
    forces = [force for part in analysis.structure.forces.values() for force in part]
    outer = applied((force for force in forces if force.role == "load"), captions)
    for force in forces:
        if force.role == "reaction" and (shown := captions.in_true_sense(force)):
            assert force.joint and force.direction
            direction = force.direction if shown[0] > 0 else force.direction.reversed()
            outer.append(Applied(force.joint, direction, shown[1]))
    return outer


def _is_whole(drawing: Drawing, member: str) -> bool:
    return all(joint in drawing.at for joint in drawing.truss.members[member])


def _values(
    sketch: Sketch, drawing: Drawing, values: Mapping[str, Exact], notation: Notation
) -> None:
    """Each force along its member, with (T) or (C) if all have room for the brackets."""
    lengths = {member: drawing.truss.length(member) * drawing.scale for member in values}
    for style in ("({})", "{}"):
        texts = {member: _value(values[member], style, notation) for member in values}
        if all(_width(texts[member]) < lengths[member] - 14 for member in values):
            break
    middle, crowded = bounds_of(drawing.hull).centre, drawing.is_dense or bool(drawing.omitted)
    for member in sorted(values, key=lengths.__getitem__):
        sense, (start, end), text = _sense(values[member]), drawing.bars[member], texts[member]
        if _width(text) > max(62, 0.85 * lengths[member]):
            # A formula that would outgrow its member is left to the table.
            if sense not in _LETTERS:
                continue
            text = Word(f"({_LETTERS[sense]})")
        outward = unit((start + end) / 2 - middle + UP)
        gap = _LOOKS[sense].thinned(drawing.weight).width / 2 + 2
        along = beside(start, end, gap, _SHARES, outward, turned=bool(values[member]))
        place = along | beside(start, end, gap, _SHARES, outward).costing(7)
        ink = _INKS.get(sense, "guide")
        sketch.label(text, place, ink, names=("bar", member), turn=Turn.SLOPE, optional=crowded)


def _value(value: Exact, style: str, notation: Notation) -> Math:
    sense = _sense(value)
    if sense not in _LETTERS:
        return notation.rounded(value) if value else NOUGHT
    amount, letter = notation.rounded(abs(value)), Word(style.format(_LETTERS[sense]))
    return row(Fenced(amount) if is_sum(amount) else amount, Space("word"), letter)


def _width(text: Math) -> float:
    return 2 * half_size(Label((text,))).real
