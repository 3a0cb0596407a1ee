"""Members, bodies and pins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.figures.geometry import Point, unit
from tutor.figures.scene import Disc, Ink, Stroke
from tutor.figures.sketch import Sketch

PIN_RADIUS = 2.1


@dataclass(frozen=True)
class Look:
    """A thick line with an outline; with no `fill`, a plain line."""

    width: float
    edge: Ink
    fill: Ink | None = None
    dash: tuple[float, ...] = ()
    solid: bool = False  # when too thin for an outline it keeps its fill, not its edge

    def thinned(self, share: float) -> Look:
        """For a figure whose members are too short for the full width."""
        if share >= 1:
            return self
        if self.fill and self.width * share < 1.8:
            if self.solid:
                return Look(max(0.8, self.width * share), self.fill)
            return Look(max(0.4, self.width * share / 2), self.edge)
        return replace(self, width=max(0.4, self.width * share))


MEMBER = Look(4.4, "ink", "bar")
BODY = Look(8.0, "ink", "body")
FADED = Look(4.4, "ghost", "ghost_bar")
GHOST = Look(0.7, "ghost", dash=(3, 2.5))
TENSION = Look(2.6, "tension")
COMPRESSION = Look(5.4, "compression_edge", "compression", solid=True)
ZERO_FORCE = Look(0.9, "guide", dash=(3, 2.5))


def bar(sketch: Sketch, points: Sequence[Point], look: Look = MEMBER, key: str = "") -> None:
    """A member, or a body through several points; going back over a stretch starts a branch."""
    outline = Stroke(tuple(points), look.edge, look.width, "bar", key, dash=look.dash)
    sketch.add(outline)
    if look.fill:
        # It lies within the outline, so labels need not be measured against it.
        sketch.shapes.append(replace(outline, ink=look.fill, width=look.width - 1.2, dash=()))


def stub(sketch: Sketch, start: Point, end: Point, look: Look = MEMBER, key: str = "") -> None:
    """What is left of a member after a cut: it ends square."""
    side = unit(end - start) * 1j * (look.width / 2 - 0.3)
    corners = (start + side, end + side, end - side, start - side)
    sketch.add(Stroke(corners, look.edge, 0.6, "bar", key, look.fill, closed=True))


def pin(
    sketch: Sketch, at: Point, joint: str, ink: Ink = "ink", radius: float = PIN_RADIUS
) -> None:
    sketch.add(Disc(at, radius, ink, 0.7, "pin", joint))
    sketch.anchors.setdefault(joint, at)
