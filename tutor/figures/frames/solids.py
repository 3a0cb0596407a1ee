"""Bodies, links, slots and pins. Each bar has its own outline, so it shows which lies on top."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace

from tutor.figures.frames.drawing import Drawing
from tutor.figures.frames.pieces import Bar, Piece
from tutor.figures.frames.rigging import draw_cables, draw_pulleys
from tutor.figures.geometry import Point, Segment, cross, unit
from tutor.figures.names import name_joints
from tutor.figures.parts import BODY, MEMBER, Look, bar, pin
from tutor.figures.scene import Disc, Ink, Stroke
from tutor.figures.sketch import Sketch, Turn
from tutor.figures.spots import beside
from tutor.figures.view import flat
from tutor.notation.letters import label_math
from tutor.notation.notation import Notation
from tutor.problem.model import Problem, Slot

_TINTS: tuple[Ink, ...] = ("body", "second_body", "third_body")
_SLOT_REACH = 10.0
_SLOT = Look(5.6, "ink", "paper")
_BOSS_WIDTH = 11.5  # of a body round its slot
_NAME_DISTANCES = (6.5, 9, 12, 16, 21)


def draw_piece(
    sketch: Sketch, drawing: Drawing, notation: Notation, looks: Mapping[str, Look] | None = None
) -> None:
    """`looks` are for the bars, by key, that are not drawn plainly."""
    piece, tints = drawing.piece, _tints(drawing.piece.problem)
    draw_pulleys(sketch, drawing)
    for each in sorted(piece.bars, key=lambda each: _height(piece, each)):
        plain = replace(BODY, fill=tints[each.body]) if each.body else MEMBER
        _draw_bar(sketch, drawing, each, (looks or {}).get(each.key, plain))
        _name_body(sketch, drawing, each)
    draw_cables(sketch, drawing)
    hinges = _hinges(piece)
    for joint, at in drawing.at.items():
        if joint in hinges:
            pin(sketch, at, joint, radius=2.2 if piece.bars else 2.8)
        else:
            sketch.add(Disc(at, 1.1, None, 0, "pin", joint, "ink"))
            sketch.anchors[joint] = at
    if drawing.at:
        name_joints(sketch, drawing.at, notation, drawing.spokes, distances=_NAME_DISTANCES)


def slot_way(slot: Slot) -> Point:
    return unit(flat(slot.heading.vector)) * 1j


def is_along_body(drawing: Drawing, slot: Slot) -> bool:
    """Whether a slot runs the way of the body that it is cut in."""
    segments = [s for each in drawing.piece.bars if each.body == slot.body for s in each.segments]
    ways = [unit(drawing.at[b] - drawing.at[a]) for a, b in segments if slot.joint in (a, b)]
    return any(abs(cross(way, slot_way(slot))) < 1e-6 for way in ways)


def _height(piece: Piece, each: Bar) -> tuple[bool, bool, float]:
    """Long bodies lie under short ones and under links. A slot must be seen, so it is on top."""
    slotted = any(slot.body == each.body for slot in piece.problem.slots)
    length = sum(abs(piece.points[b] - piece.points[a]) for a, b in each.segments)
    return each.body is None, slotted, -float(f"{length:.6g}")


def _draw_bar(sketch: Sketch, drawing: Drawing, each: Bar, look: Look) -> None:
    path = tuple(drawing.at[joint] for joint in each.path)
    slots = [_slot_line(drawing, s) for s in drawing.piece.problem.slots if s.body == each.body]
    # A body and the bosses round its slots share one outline.
    sketch.add(*(Stroke(line, look.edge, _BOSS_WIDTH, "bar", each.key) for line in slots))
    bar(sketch, path if path[1:] else path * 2, look, each.key)
    for line in slots:
        sketch.add(Stroke(line, look.fill, _BOSS_WIDTH - 1.2, "bar", each.key))
        bar(sketch, line, replace(_SLOT, edge=look.edge), each.key)


def _slot_line(drawing: Drawing, slot: Slot) -> Segment:
    at, reach = drawing.at[slot.joint], _SLOT_REACH * slot_way(slot)
    return at - reach, at + reach


def _name_body(sketch: Sketch, drawing: Drawing, each: Bar) -> None:
    """A body whose name is not made of its points has it written alongside."""
    spelt = "|".join(map(re.escape, [*each.path, "-"]))
    if each.body is None or not each.segments or re.fullmatch(f"(?:{spelt})+", each.body):
        return
    lines = [(drawing.at[a], drawing.at[b]) for a, b in each.segments]
    lines.sort(key=lambda line: -round(abs(line[1] - line[0])))
    place = beside(*lines[0], BODY.width / 2 + 2.5, turned=True)
    for line in lines[1:]:
        place |= beside(*line, BODY.width / 2 + 2.5, turned=True).costing(3)
    sketch.label(label_math(each.body), place, "guide", names=("bar", each.key), turn=Turn.LAST)


def _hinges(piece: Piece) -> Collection[str]:
    """The points that have a pin, which a mere bend or place of loading has not."""
    problem = piece.problem
    meeting = Counter(joint for body in problem.bodies for joint in body.joints)
    hinges = {joint for joint in problem.joints if meeting[joint] != 1}
    hinges.update(joint for member in problem.members for joint in (member.start, member.end))
    hinges.update(support.joint for support in problem.supports if support.kind != "fixed")
    return hinges | {pulley.joint for pulley in problem.pulleys}


def _tints(problem: Problem) -> dict[str, Ink]:
    """Bodies that meet differ in tint, and each keeps its own in every figure."""
    tints: dict[str, Ink] = {}
    at_joint: dict[str, list[Ink]] = defaultdict(list)
    for index, body in enumerate(problem.bodies):
        near = [tint for joint in body.joints for tint in at_joint[joint]]
        in_turn = _TINTS[index % 3 :] + _TINTS[: index % 3]
        tints[body.name] = min(in_turn, key=near.count)
        for joint in body.joints:
            at_joint[joint].append(tints[body.name])
    return tints
