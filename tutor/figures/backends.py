"""A scene as PDF or PNG, drawn straight on matplotlib's renderers with no global state."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from importlib import import_module

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from tutor.figures.geometry import Point
from tutor.figures.glyphs import EM
from tutor.figures.palette import Palette
from tutor.figures.scene import Disc, Label, Scene, Shape, Stroke
from tutor.figures.typeset import RULE_WIDTH, typeset

PNG_DPI = 216
_POINTS_PER_INCH = 72


def pdf(scene: Scene, palette: Palette) -> bytes:
    backend = import_module("matplotlib.backends.backend_pdf")
    buffer = io.BytesIO()
    file = backend.PdfFile(
        buffer, metadata={"CreationDate": None, "Creator": None, "Producer": None}
    )
    width, height = scene.width / _POINTS_PER_INCH, scene.height / _POINTS_PER_INCH
    file.newPage(width, height)
    renderer = backend.RendererPdf(file, _POINTS_PER_INCH, height, width)
    _draw(renderer, scene, palette, 1.0)
    renderer.finalize()
    file.finalize()
    file.close()
    return buffer.getvalue()


def png(scene: Scene, palette: Palette) -> bytes:
    from matplotlib.image import imsave

    backend = import_module("matplotlib.backends.backend_agg")
    zoom = PNG_DPI / _POINTS_PER_INCH
    renderer = backend.RendererAgg(
        math.ceil(scene.width * zoom), math.ceil(scene.height * zoom), PNG_DPI
    )
    pixels = np.asarray(renderer.buffer_rgba())
    pixels[:] = 255
    _draw(renderer, scene, palette, zoom)
    buffer = io.BytesIO()
    imsave(
        buffer, pixels, format="png", origin="upper", dpi=PNG_DPI, metadata={"Software": "tutor"}
    )
    return buffer.getvalue()


def _draw(renderer: RendererBase, scene: Scene, palette: Palette, zoom: float) -> None:
    transform = Affine2D().scale(zoom)

    def draw(outline: Outline, style: Shape) -> None:
        context = renderer.new_gc()
        context.set_snap(False)
        context.set_capstyle("round")
        context.set_joinstyle("round")
        context.set_linewidth(style.width if style.ink else 0)
        context.set_foreground(palette[style.ink or "paper"])
        if isinstance(style, Stroke) and style.dash:
            context.set_dashes(0, style.dash)
        fill = to_rgba(palette[style.fill]) if style.fill else None
        renderer.draw_path(context, outline, transform, fill)

    for shape in scene.shapes:
        draw(_outline(shape), shape)
    for label in scene.labels:
        draw(_lettering(label), Stroke((), None, fill=label.ink))
        for rule in typeset(label.lines, label.size).rules:
            points = [label.centre + point * label.along for point in rule]
            draw(_line(points), Stroke((), label.ink, RULE_WIDTH))


def _outline(shape: Shape) -> Outline:
    if isinstance(shape, Disc):
        return Outline.circle((shape.centre.real, shape.centre.imag), shape.radius)
    return _line(shape.points, shape.closed)


def _line(points: Sequence[Point], closed: bool = False) -> Outline:
    corners = [*points, points[0]] if closed else points
    return Outline([(point.real, point.imag) for point in corners], closed=closed)


def _lettering(label: Label) -> Outline:
    outlines = []
    for glyph, origin, size, stretch in typeset(label.lines, label.size).letters:
        vertices = np.asarray(glyph.outline.vertices)
        points = (vertices[:, 0] + 1j * stretch * vertices[:, 1]) * size / EM + origin
        points = points * label.along + label.centre
        outlines.append(Outline(np.column_stack([points.real, points.imag]), glyph.outline.codes))
    return Outline.make_compound_path(*outlines)
