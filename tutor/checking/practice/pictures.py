"""Figures for a page with a script: one to pick from, and sketches that it can recolour."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import Any, cast

from markupsafe import Markup

from tutor.checking.replay.model import Model
from tutor.checking.sketches import blank_figure
from tutor.figures.geometry import Point
from tutor.figures.paint import Picture
from tutor.figures.palette import BLACK_AND_WHITE, COLOUR, Palette
from tutor.figures.scene import Disc, Ink, Label, Scene, Shape, Stroke
from tutor.figures.svg import svg
from tutor.notation.notation import Notation
from tutor.render.html import Kit
from tutor.render.pictures import painted
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force
from tutor.writeup.document import Figure

_GLYPH_PREFIX = "g-"
_DEFINITIONS = re.compile(r"<defs>(.*?)</defs>")
_DEFINITION = re.compile(r"<path [^>]*>")


@dataclass(frozen=True)
class PracticeKit(Kit):
    """Its many figures share one set of letter outlines, which `glyphs` gathers."""

    glyphs: dict[str, None] = field(default_factory=dict)
    _tags: dict[str, int] = field(default_factory=dict)

    @property
    def palette(self) -> Palette:
        return BLACK_AND_WHITE if self.options.black_and_white else COLOUR

    def picture(self, figure: Figure) -> Picture:
        return painted(figure, "svg", self.options, _GLYPH_PREFIX)

    def svg(self, picture: Picture) -> Markup:
        source = str(super().svg(picture))
        for definitions in _DEFINITIONS.findall(source):
            self.glyphs.update(dict.fromkeys(_DEFINITION.findall(definitions)))
        return Markup(_DEFINITIONS.sub("", source))

    def tag(self, force: str) -> int:
        """The number in a force's CSS variables, --known-N and --suspect-N."""
        return self._tags.setdefault(force, len(self._tags))

    def sketch(self, model: Model, body: FreeBody, notation: Notation) -> Markup:
        """A free body with no values, whose colours those variables override."""
        scene = blank_figure(model, body, notation, "sketch", [*map(marker, body.forces)]).draw()
        palette = cast(dict[str, str], dict(self.palette))

        def variable(ink: Ink | None, key: str) -> Any:
            if ink == "suspect":
                force = key if key in body.unknowns else _nearest_load(scene, body, key)
                colour = f"var(--suspect-{self.tag(force)}, transparent)"
            elif ink in ("unknown", "unknown_head") and key in body.unknowns:
                colour = f"var(--known-{self.tag(key)}, {palette[ink]})"
            else:
                return ink
            palette[colour] = colour
            return colour

        def shape(old: Shape) -> Shape:
            return replace(old, ink=variable(old.ink, old.key), fill=variable(old.fill, old.key))

        def label(old: Label) -> Label:
            return replace(old, ink=variable(old.ink, old.names[1] if old.names else ""))

        # Where to take moments is the student's choice, so no centre is ringed.
        shapes = [s for s in scene.shapes if body.kind in ("joint", "end") or not _is_ring(s)]
        live = replace(scene, shapes=(*map(shape, shapes),), labels=(*map(label, scene.labels),))
        data = svg(live, cast(Palette, palette), _GLYPH_PREFIX).encode()
        alt = scene.alt.replace(" (highlighted)", "")  # every force could be, and none is yet
        picture = Picture(data, scene.width, scene.height, alt, {})
        return Markup('<figure style="--natural: {}pt">{}</figure>').format(
            scene.width, self.svg(picture)
        )


def marker(force: Force) -> str:
    """A figure knows a force by its name and a load by its joint."""
    return force.unknown or force.joint or ""


def outlines(scene: Scene) -> dict[str, str]:
    """The SVG path of each member or body that a figure shows, by its key."""
    paths: dict[str, dict[str, None]] = {}
    for shape in scene.shapes:
        if isinstance(shape, Stroke) and shape.role == "bar" and not shape.closed:
            points = (" ".join(map(str, position(scene, point))) for point in shape.points)
            paths.setdefault(shape.key, {})["M" + " ".join(points)] = None
    return {key: "".join(strokes) for key, strokes in paths.items()}


def position(scene: Scene, point: Point) -> tuple[float, float]:
    return round(point.real, 1), round(scene.height - point.imag, 1)


def _is_ring(shape: Shape) -> bool:
    return isinstance(shape, Disc) and "focus" in (shape.ink, shape.fill)


def _nearest_load(scene: Scene, body: FreeBody, key: str) -> str:
    """The joint of the load whose highlight has this key."""
    anchors = scene.anchors
    joints = [f.joint for f in body.forces if not f.unknown and f.joint and f.joint in anchors]
    strokes = [s for s in scene.shapes if isinstance(s, Stroke) and s.ink == "suspect"]
    points = [point for stroke in strokes if stroke.key == key for point in stroke.points]
    return min(joints, key=lambda j: min(abs(anchors[j] - p) for p in points), default="")
