"""A finished figure as plain geometry: in points, from the bottom left, in painting order."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from tutor.figures.geometry import RIGHT, Point
from tutor.notation.tree import Math

TEXT_SIZE = 10.0
SMALL_TEXT_SIZE = 8.5  # of slopes, angles and notes

# What a colour means. `palette` says what it looks like.
Ink = Literal[
    "ink",  # outlines and names
    "paper",
    "bar",  # the inside of a member
    "body",  # the inside of a frame's rigid body
    "second_body",  # of one that meets it
    "third_body",
    "ground",  # the inside of a support
    "floor",  # that a space truss stands on
    "sheet",  # that cuts one
    "ghost",  # the outline of what is left out
    "ghost_bar",
    "guide",  # dimensions, axes, slopes
    "load",  # given
    "unknown",
    "unknown_head",  # hollow in black and white
    "known",  # found earlier
    "tension",
    "compression",
    "compression_edge",
    "focus",  # where to look: the cut, a moment centre, the joint on a locator
    "focus_bar",  # the inside of a cut member
    "suspect",  # the highlight behind a force that may be wrong
]

# What a shape is. Labels keep off all but `shade`.
Role = Literal[
    "bar", "pin", "arrow", "support", "dimension", "slope", "guide", "cut", "leader", "shade"
]


@dataclass(frozen=True)
class Stroke:
    """A line through `points` with round ends and corners; a polygon if it is `closed`."""

    points: tuple[Point, ...]
    ink: Ink | None = "ink"
    width: float = 0.6
    role: Role = "guide"
    key: str = ""  # the member, force or joint that it belongs to
    fill: Ink | None = None
    closed: bool = False
    dash: tuple[float, ...] = ()


@dataclass(frozen=True)
class Disc:
    centre: Point
    radius: float
    ink: Ink | None = "ink"
    width: float = 0.6
    role: Role = "pin"
    key: str = ""
    fill: Ink | None = "paper"


@dataclass(frozen=True)
class Label:
    """Lines of mathematics centred on `centre`, reading in the direction `along`."""

    lines: tuple[Math, ...]
    centre: Point = 0j
    ink: Ink = "ink"
    size: float = TEXT_SIZE
    along: Point = RIGHT
    names: tuple[Role, str] | None = None  # the role and key of the shapes it stands beside


Shape = Stroke | Disc
Item = TypeVar("Item", bound=Stroke | Disc | Label)


@dataclass(frozen=True)
class Scene:
    width: float
    height: float
    shapes: tuple[Shape, ...]
    labels: tuple[Label, ...]
    alt: str
    anchors: Mapping[str, Point]  # of the joints that are shown


def moved(item: Item, offset: Point) -> Item:
    if isinstance(item, Stroke):
        return replace(item, points=tuple([point + offset for point in item.points]))
    return replace(item, centre=item.centre + offset)
