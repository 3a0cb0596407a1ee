"""Forces and couples on a piece of a frame."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tutor.figures.arrows import (
    SLANTED_ARROW_LENGTH,
    Caption,
    Shaft,
    couple_arrow,
    force_arrow,
)
from tutor.figures.captions import Captions, bearing, listing, said
from tutor.figures.clearance import half_size
from tutor.figures.frames.distributed import Band
from tutor.figures.frames.drawing import Drawing
from tutor.figures.frames.shafts import Wanted, shafts_for, staggered
from tutor.figures.geometry import Point, distance_to
from tutor.figures.scene import Label
from tutor.figures.sketch import Sketch
from tutor.figures.truss.loading import Applied, mark_force
from tutor.figures.view import flat
from tutor.statics.structure import Force

_LENGTH = 30.0
_COUPLE_RADIUS = 15.0


class Shown(NamedTuple):
    """A force or couple as it is drawn: reversed, when `sign` is −1."""

    force: Force
    caption: Caption
    sign: int = 1

    @property
    def way(self) -> Point:
        return self.sign * flat(self.force.direction.unit) if self.force.direction else 0j


def shown(forces: Iterable[Force], captions: Captions) -> list[Shown]:
    """A name that acts several times has a number added to its key."""
    return keyed(Shown(force, captions.of(force)) for force in forces)


def keyed(forces: Iterable[Shown]) -> list[Shown]:
    found: dict[str, Shown] = {}
    for index, each in enumerate(forces):
        name = each.force.unknown
        key = name if name and name not in found else f"{name or 'load'} {index}"
        found[key] = each._replace(caption=replace(each.caption, key=key))
    return list(found.values())


def described(forces: Iterable[Shown]) -> str:
    def words(each: Shown) -> str:
        force = each.force
        sense = "counterclockwise" if force.turn * each.sign > 0 else "clockwise"
        where = f" at {force.joint}" if force.joint else ""
        return f"{said(each.caption)} {bearing(each.way) if force.direction else sense}{where}"

    return listing(map(words, forces))


def draw_forces(
    sketch: Sketch,
    drawing: Drawing,
    forces: Sequence[Shown],
    captions: Captions,
    bands: Sequence[Band] = (),
    sloped: Callable[[Force], bool] = lambda _: True,
) -> dict[Force, Shaft]:
    """Draw them all, with the slopes of those that are `sloped`. Returns where the arrows lie."""
    straight = [each for each in forces if each.force.direction]
    marked = {f for f, _, _ in straight if f.direction and f.direction.axis is None and sloped(f)}
    wanted = [
        Wanted(e.force, e.way, e.sign, SLANTED_ARROW_LENGTH if e.force in marked else _LENGTH)
        for e in straight
    ]
    widths = [2 * half_size(Label(each.caption.wordings[0])).real for each in straight]
    shafts = staggered(shafts_for(sketch, drawing, wanted, bands), widths)
    for (force, caption, _), shaft in zip(straight, shafts, strict=True):
        force_arrow(sketch, shaft, caption)
        if force in marked and force.direction:
            applied = Applied(force.joint or "", force.direction, caption)
            mark_force(sketch, shaft, drawing.point_of(force), applied, captions.notation)
    _draw_couples(sketch, drawing, [each for each in forces if each.force.direction is None])
    return {each.force: shaft for each, shaft in zip(straight, shafts, strict=True)}


def _draw_couples(sketch: Sketch, drawing: Drawing, couples: Sequence[Shown]) -> None:
    """Those at one point nest. One with no point may act anywhere: it goes where there is room."""
    taken = [drawing.at[each.force.joint] for each in couples if each.force.joint]
    nested: Counter[str | None] = Counter()
    for force, caption, sign in couples:
        if force.joint:
            centre, radius = drawing.at[force.joint], _COUPLE_RADIUS + 8 * nested[force.joint]
            nested[force.joint] += 1
        else:
            centre, radius = _roomiest(drawing, force.part.name, taken), _COUPLE_RADIUS
            taken.append(centre)
        couple_arrow(sketch, centre, force.turn * sign, caption, radius)


def _roomiest(drawing: Drawing, body: str, taken: Sequence[Point]) -> Point:
    """The point of a body that is farthest from its named points and clear of distributed loads."""
    at, piece = drawing.at, drawing.piece
    bar = next(bar for bar in piece.bars if bar.body == body)
    loaded = [(at[d.start], at[d.end]) for d in piece.problem.distributed if d.body == body]
    busy = [*(at[joint] for joint in bar.path), *taken]

    def room(point: Point) -> float:
        covered = any(distance_to(point, stretch) < 0.01 for stretch in loaded)
        return round(min(abs(point - other) for other in busy) / (3 if covered else 1), 3)

    shares = (0.5, 0.25, 0.75)
    return max((at[a] + s * (at[b] - at[a]) for a, b in bar.segments for s in shares), key=room)
