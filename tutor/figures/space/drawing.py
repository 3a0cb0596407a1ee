"""A space truss projected on the page, with nearer bars passing in front of farther ones."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from itertools import combinations

from tutor.figures.geometry import Point, cross, crossing, dot, unit
from tutor.figures.marks import axes
from tutor.figures.parts import MEMBER, Look
from tutor.figures.scene import Stroke
from tutor.figures.sketch import Sketch
from tutor.figures.space.viewpoint import View, view_of
from tutor.figures.truss.drawing import Drawing, Truss, drawn, truss_of
from tutor.notation.tree import Var
from tutor.statics.structure import Structure

_ZOOM = 1.3  # bars that overlap need more room than those of a plane truss
_FARTHEST_WIDTH = 0.72  # as a share of the nearest bar's
_HALO = 1.3
_MOST_COMPARED = 160


@dataclass(frozen=True)
class SpaceDrawing(Drawing):
    structure: Structure = field(kw_only=True)

    @property
    def view(self) -> View:
        return view_of(self.structure)

    @cached_property
    def nearness(self) -> Mapping[str, float]:
        """From 0 for the farthest joint to 1 for the nearest."""
        near = {j: self.view.nearness(at) for j, at in self.structure.problem.joints.items()}
        low, high = min(near.values()), max(near.values())
        return {joint: (value - low) / (high - low or 1) for joint, value in near.items()}

    def draw(self, sketch: Sketch, look: Callable[[str], Look] = lambda _: MEMBER) -> None:
        looks = {member: self._in_depth(member, look(member)) for member in self.bars}
        first = len(sketch.shapes)
        super().draw(sketch, looks.__getitem__)
        sketch.shapes[first:] = sorted(
            sketch.shapes[first:],
            key=lambda shape: self._nearness(shape.key, 0.5) if shape.key in looks else 2,
        )
        passes = sorted(self._passes(), key=lambda each: each[0])
        for _, near, far, at in passes:
            self._pass_over(sketch, near, far, at, looks)

    def _in_depth(self, member: str, look: Look) -> Look:
        share = _FARTHEST_WIDTH + (1 - _FARTHEST_WIDTH) * self._nearness(member, 0.5)
        return replace(look, width=look.width * share)

    def _nearness(self, member: str, share: float) -> float:
        """At a share of the way along a bar as it is drawn."""
        start, end = self.truss.members[member]
        if self.at.get(start) != self.bars[member][0]:
            start, end = end, start
        return (1 - share) * self.nearness[start] + share * self.nearness[end]

    def _passes(self) -> list[tuple[float, str, str, Point]]:
        """Each crossing on the page: its nearness, the bars in front and behind, and its place."""
        found = []
        members, bars = self.truss.members, self.bars
        for a, b in combinations(bars if len(bars) <= _MOST_COMPARED else (), 2):
            on_a, on_b = crossing(bars[a], bars[b]), crossing(bars[b], bars[a])
            if on_a and on_b and not set(members[a]) & set(members[b]):
                (_, far), (nearness, near) = sorted(
                    [(self._nearness(a, on_a), a), (self._nearness(b, on_b), b)]
                )
                found.append((nearness, near, far, bars[a][0] + on_a * (bars[a][1] - bars[a][0])))
        return found

    def _pass_over(
        self, sketch: Sketch, near: str, far: str, at: Point, looks: Mapping[str, Look]
    ) -> None:
        """Break the farther bar, and draw that stretch of the nearer one again."""
        look, under = looks[near].thinned(self.weight), looks[far].thinned(self.weight)
        (start, end), (first, last) = self.bars[near], self.bars[far]
        way, other = unit(end - start), unit(last - first)
        sine = abs(cross(way, other))
        if look.dash or sine < 0.15:
            return
        along, across = (
            (under.width / 2 + 0.3) / sine * way,
            (look.width / 2 + _HALO) / sine * other,
        )
        gap = (at + along + across, at + along - across, at - along - across, at - along + across)
        sketch.shapes.append(Stroke(gap, None, 0, "bar", near, "paper", closed=True))
        reach = abs(along) + abs(dot(across, way))
        for ink, width, more in ((look.edge, look.width, 0), (look.fill, look.width - 1.2, 2.5)):
            before, after = (min(reach + more, abs(tip - at)) for tip in (start, end))
            if ink:
                line = (at - before * way, at + after * way)
                sketch.shapes.append(Stroke(line, ink, width, "bar", near))


def projected(structure: Structure) -> Truss:
    view = view_of(structure)
    points = {joint: view.project(at) for joint, at in structure.problem.joints.items()}
    return replace(truss_of(structure), points=points)


def drawn_in_space(
    structure: Structure,
    draw: Callable[[SpaceDrawing], Sketch],
    joints: Collection[str] | None = None,
    focus: Collection[str] = (),
    zoom: float = 1.0,
) -> Sketch:
    """Have `draw` sketch the truss, or some `joints` of it, keeping the `focus` joints in view."""
    truss = projected(structure)

    def in_space(flat: Drawing) -> Sketch:
        own = (getattr(flat, each.name) for each in fields(flat))
        return draw(SpaceDrawing(*own, structure=structure))

    return drawn(truss, in_space, joints, [truss.points[joint] for joint in focus], _ZOOM * zoom)


def triad(view: View) -> Sketch:
    return axes([(unit(way), Var(name)) for way, name in zip(view.axes, "xyz", strict=True)])
