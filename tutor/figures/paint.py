"""Turns a scene into the bytes of a picture. The same scene always gives the same bytes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.figures.palette import BLACK_AND_WHITE, COLOUR
from tutor.figures.scene import Scene
from tutor.options import FigureFormat


@dataclass(frozen=True)
class Picture:
    data: bytes
    width: float  # in points
    height: float
    alt: str
    anchors: Mapping[str, tuple[float, float]]  # of joints, in points from the top left


def paint(
    scene: Scene, format: FigureFormat, black_and_white: bool = False, id_prefix: str = ""
) -> Picture:
    """`id_prefix` starts every id in an SVG, which keeps several on one page apart."""
    palette = BLACK_AND_WHITE if black_and_white else COLOUR
    if format == "svg":
        from tutor.figures.svg import svg

        data = svg(scene, palette, id_prefix).encode()
    else:
        from tutor.figures.backends import pdf, png

        data = pdf(scene, palette) if format == "pdf" else png(scene, palette)
    anchors = {
        name: (round(at.real, 2), round(scene.height - at.imag, 2))
        for name, at in scene.anchors.items()
    }
    return Picture(data, scene.width, scene.height, scene.alt, anchors)
