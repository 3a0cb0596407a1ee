"""The problem's figure, with the parts of it that can be picked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.checking.practice.pictures import PracticeKit, outlines, position
from tutor.checking.practice.places import Place
from tutor.figures.paint import Picture
from tutor.statics.structure import Structure
from tutor.writeup.document import Figure


@dataclass(frozen=True)
class Board:
    """Members have the numbers of their forces; bodies and joints, those of their places."""

    picture: Picture
    members: dict[int, str]  # SVG paths
    bodies: dict[int, str]
    joints: dict[int, tuple[float, float]]


def board(figure: Figure, structure: Structure, places: Sequence[Place], kit: PracticeKit) -> Board:
    scene = figure.draw()
    paths, anchors = outlines(scene), scene.anchors
    parts = {
        number: place.body.parts[0]
        for number, place in enumerate(places)
        if not place.system and not place.body.parts[1:]
    }
    keys = {n: f"body {part.name}" for n, part in parts.items() if part.kind == "body"}
    return Board(
        kit.picture(replace(figure, draw=lambda: scene)),
        {number: paths[name] for number, name in enumerate(structure.unknowns) if name in paths},
        {number: paths[key] for number, key in keys.items() if key in paths},
        {
            number: position(scene, anchors[part.name])
            for number, part in parts.items()
            if part.kind == "joint" and part.name in anchors
        },
    )
