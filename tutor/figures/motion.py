"""How a mechanism starts to move, and the reactions that fail to stop it."""

from __future__ import annotations

import math
import statistics
from collections.abc import Mapping

import numpy as np

from tutor.exact.vectors import floats
from tutor.figures.arrows import arrow
from tutor.figures.backdrop import Backdrop, over_structure
from tutor.figures.captions import listing
from tutor.figures.centres import within_reach
from tutor.figures.geometry import RIGHT, Point, arc, bounds_of, clamp, dot, unit
from tutor.figures.marks import legend, moment_centre, note
from tutor.figures.parts import Look
from tutor.figures.scene import Disc, Scene, Stroke
from tutor.figures.space.section import AXIS, draw_axis
from tutor.figures.view import flat
from tutor.notation.notation import Notation
from tutor.planning.steps import Analysis
from tutor.problem.model import Cable, FreeEnd
from tutor.statics.structure import Structure
from tutor.statics.verdict import Motion

_MOVED = Look(0.9, "focus", dash=(3.5, 2.2))
_REACTION = Look(0.8, "unknown", dash=(6, 2.5))
_LARGEST_MOVE = 24.0
_SHORTEST_ARROW = 10.0
_MOST_ARROWS = 8
_STILL = 1e-9


def motion_scene(analysis: Analysis, motion: Motion, notation: Notation) -> Scene:
    structure, flaw = analysis.structure, analysis.classification.supports.flaw
    lined = motion.kind != "distort" and flaw in ("parallel", "concurrent")
    centre = _centre(analysis, motion)
    extent = bounds_of(map(flat, structure.problem.joints.values()))
    is_far = bool(
        centre and len(centre) == 2 and within_reach(extent, complex(*centre)) != complex(*centre)
    )
    has_axis = structure.dimension == 3 and motion.kind == "turn"

    def add(backdrop: Backdrop) -> None:
        _displaced(backdrop, motion)
        if lined:
            _reaction_lines(backdrop, structure, centre, is_far)
        if has_axis:
            _turning_axis(backdrop, structure, motion)
        if centre and not is_far:
            at = backdrop.place(centre)
            joint = next(
                (j for j, point in backdrop.at.items() if abs(point - at) < 0.01), "centre"
            )
            moment_centre(backdrop.sketch, at, joint)

    also = [complex(*centre)] if centre and len(centre) == 2 and not is_far else []
    # A long truss that changes shape moves most next to the panel that gives way.
    fastest = sorted(motion.joints, key=lambda joint: -round(math.hypot(*motion.joints[joint]), 9))
    focus = fastest[:1] if motion.kind == "distort" else []
    sketch = over_structure(structure, notation, add, {}, True, also, focus)
    entries: list[tuple[Look | None, str]] = [(_MOVED, "how it starts to move")]
    entries += [(_REACTION, "lines of the reactions")] if lined else []
    legend(sketch, entries + ([(AXIS, "axis of turning")] if has_axis else []))
    if is_far:
        note(sketch, "It turns about a point too far off to be drawn.")
    return sketch.scene(_told(structure, motion, flaw if lined else None))


def _centre(analysis: Analysis, motion: Motion) -> tuple[float, ...] | None:
    point = analysis.classification.supports.point
    return motion.centre or (floats(point) if point and motion.kind == "turn" else None)


def _displaced(backdrop: Backdrop, motion: Motion) -> None:
    """The ghost of the moved structure, with arrows at the joints that move most."""
    sketch, at = backdrop.sketch, backdrop.at
    segments = [
        (bar, a, b) for bar in backdrop.bars for a, b in bar.segments if a in at and b in at
    ]
    typical = statistics.median([abs(at[b] - at[a]) for _, a, b in segments] or [99.0])
    seen = [
        backdrop.view.project(move)
        for moves in (motion.joints, *motion.bodies.values())
        for move in moves.values()
    ]
    size = clamp(0.3 * typical, 8, _LARGEST_MOVE) / max(0.4, *map(abs, seen))

    def shift(joint: str, body: str | None = None) -> Point:
        moves = motion.bodies[body] if body else motion.joints
        return size * backdrop.view.project(moves[joint])

    for bar, a, b in segments:
        first, second = shift(a, bar.body), shift(b, bar.body)
        if abs(first) + abs(second) > 0.5:
            sketch.add(_ghost((at[a] + first, at[b] + second)))
    shifts = {joint: shift(joint) for joint in at if joint in motion.joints}
    moving = sorted(
        (j for j in shifts if abs(shifts[j]) > 2), key=lambda j: -round(abs(shifts[j]), 3)
    )
    for joint in moving if typical > 30 else ():
        sketch.add(Disc(at[joint] + shifts[joint], 1.5, None, 0, "cut", "moved", "focus"))
    for joint in moving[:_MOST_ARROWS]:
        if abs(shifts[joint]) >= _SHORTEST_ARROW:
            way = unit(shifts[joint])
            tail, tip = at[joint] + 2.5 * way, at[joint] + shifts[joint] - 1.8 * way
            sketch.add(*arrow(tail, tip, "focus", f"move {joint}", 0.7))
    _displaced_rigging(backdrop, shifts)


def _displaced_rigging(backdrop: Backdrop, shifts: Mapping[str, Point]) -> None:
    drawing, sketch = backdrop.rigging, backdrop.sketch
    if drawing is None:
        return
    for joint in drawing.piece.radii:
        if abs(shifts[joint]) > 0.5:
            sketch.add(
                _ghost(arc(drawing.at[joint] + shifts[joint], drawing.radius(joint), RIGHT, 360))
            )
    stays_put = not any(abs(shift) > 0.5 for shift in shifts.values())
    cables = {cable.name: cable for cable in drawing.piece.problem.cables}
    for stretch in drawing.piece.stretches:
        start, end = drawing.cable(stretch)
        first, second = (shifts.get(e.joint or "") for e in (stretch.start, stretch.end))
        if first is not None and second is not None:
            if abs(first) + abs(second) > 0.5:
                sketch.add(_ghost((start + first, end + second)))
        elif stays_put and (sense := _running(cables[stretch.cable])):
            way, middle = sense * unit(end - start), (start + end) / 2
            aside = 7j * way * sense * (-stretch.start.turn or -stretch.end.turn)
            sketch.add(
                *arrow(middle + aside - 10 * way, middle + aside + 10 * way, "focus", "run", 0.7)
            )


def _running(cable: Cable) -> int:
    """A cable with both ends free runs over its pulleys to the harder pull: 1 is to its end."""
    if isinstance(cable.start, FreeEnd) and isinstance(cable.end, FreeEnd):
        return -1 if cable.start.size.value > cable.end.size.value else 1
    return 0


def _ghost(points: tuple[Point, ...]) -> Stroke:
    return Stroke(points, _MOVED.edge, _MOVED.width, "cut", "moved", dash=_MOVED.dash)


def _reaction_lines(
    backdrop: Backdrop, structure: Structure, centre: tuple[float, ...] | None, is_far: bool
) -> None:
    """Each runs to the point where they meet, or else right across the structure."""
    span = [backdrop.place(centre)] if centre and not is_far else list(backdrop.at.values())
    for support in structure.problem.supports:
        if support.heading and support.joint in backdrop.at:
            at, way = (
                backdrop.at[support.joint],
                unit(backdrop.view.project(support.heading.vector)),
            )
            reach = [0.0, *(dot(point - at, way) for point in span)]
            line = (at + (min(reach) - 26) * way, at + (max(reach) + 26) * way)
            key = f"line {support.joint}"
            backdrop.sketch.add(
                Stroke(line, _REACTION.edge, _REACTION.width, "cut", key, dash=_REACTION.dash)
            )


def _turning_axis(backdrop: Backdrop, structure: Structure, motion: Motion) -> None:
    """The axis of the rigid movement v + ω × r that fits the joints."""
    points = np.array([floats(structure.problem.joints[joint]) for joint in motion.joints])
    rows = [np.hstack([np.eye(3), np.cross(np.eye(3), point).T]) for point in points]
    moves = np.array(list(motion.joints.values())).ravel()
    slide, spin = np.linalg.lstsq(np.vstack(rows), moves, rcond=None)[0].reshape(2, 3)
    foot, way = np.cross(spin, slide) / (spin @ spin), spin / np.linalg.norm(spin)
    reach = (points - foot) @ way
    ends = [backdrop.place(foot + far * way) for far in (reach.min(), reach.max())]
    draw_axis(backdrop.sketch, ends[0], ends[1], unit(backdrop.view.project(way)))


def _told(structure: Structure, motion: Motion, flaw: str | None) -> str:
    moving = [joint for joint, move in motion.joints.items() if max(map(abs, move)) > _STILL]
    how = {"slide": "slides as a whole", "turn": "turns as a whole", "distort": "changes shape"}
    alt = f"The {structure.problem.kind}, with a dashed outline of how it {how[motion.kind]}."
    alt += f" Points that move: {listing(moving)}." if moving else ""
    if flaw:
        alt += f" The lines of its reactions {'are parallel' if flaw == 'parallel' else 'meet'}."
    return alt
