"""A figure being drawn. Shapes go down at once; labels wait until there is all to keep clear of."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from enum import IntEnum

from tutor.figures.clearance import Obstacles, bounds_of_boxes, boxes_of, stacked
from tutor.figures.geometry import Bounds, Point
from tutor.figures.placing import best_spot, led_spot
from tutor.figures.scene import (
    SMALL_TEXT_SIZE,
    TEXT_SIZE,
    Ink,
    Label,
    Role,
    Scene,
    Shape,
    Stroke,
    moved,
)
from tutor.figures.spots import Place
from tutor.notation.tree import Math

MARGIN = 3.0
_LAYERS: tuple[Role, ...] = (
    "shade",
    "dimension",
    "guide",
    "support",
    "bar",
    "slope",
    "leader",
    "cut",
    "arrow",
    "pin",
)


class Turn(IntEnum):
    """The order in which labels choose their places."""

    FIRST = 0
    SLOPE = 1
    FORCE = 2
    NAME = 3
    LAST = 4


class Sketch:
    def __init__(self, reach: float = math.inf, middle: float = 0.0) -> None:
        """Labels try to stay within `reach` to the left and right of `middle`."""
        self.window = (middle - reach, middle + reach)
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self.anchors: dict[str, Point] = {}
        self.obstacles = Obstacles()
        self.crowding = 0  # how many things found no good place
        self._waiting: list[tuple[Turn, Callable[[], object]]] = []

    def add(self, *items: Shape | Label) -> None:
        """Put things down exactly where they are."""
        for item in items:
            if isinstance(item, Label):
                self.labels.append(item)
            else:
                self.shapes.append(item)
            if isinstance(item, Label) or item.role != "shade":
                self.obstacles.add(item)

    def later(self, turn: Turn, action: Callable[[], object]) -> None:
        self._waiting.append((turn, action))

    def label(
        self,
        text: Math | Sequence[tuple[Math, ...]],
        place: Place,
        ink: Ink = "ink",
        *,
        names: tuple[Role, str] | None = None,
        turn: Turn = Turn.NAME,
        size: float = TEXT_SIZE,
        optional: bool = False,
        brief: Math | None = None,
    ) -> None:
        """Ask for a label: one line, or several ways to break it into lines, best first.

        It stays nearer to the shapes it `names` than to others of their role. With no room it
        becomes `brief`, in small type; then it gets a leader line, or is left out if `optional`.
        """
        wordings = text if isinstance(text, Sequence) else [(text,)]
        forms = [Label(lines, ink=ink, size=size, names=names) for lines in wordings]
        self.later(turn, lambda: self._place(forms, place, optional, brief))

    def settle(self) -> None:
        """Place every label that is waiting."""
        while self._waiting:
            waiting, self._waiting = self._waiting, []
            for _, action in sorted(waiting, key=lambda entry: entry[0]):
                action()

    @property
    def bounds(self) -> Bounds:
        """Of all that has been put down, which leaves out shades and waiting labels."""
        return bounds_of_boxes(self.obstacles.boxes)

    def paste(self, other: Sketch, offset: Point) -> None:
        other.settle()
        self.add(*(moved(shape, offset) for shape in other.shapes))
        self.add(*(moved(label, offset) for label in other.labels))
        self.anchors = {name: at + offset for name, at in other.anchors.items()} | self.anchors
        self.crowding += other.crowding

    def lead_to(self, items: Sequence[Shape | Label], target: Point, ink: Ink) -> None:
        """Put some things in the nearest free place, with a leader line to what they are about."""
        bounds = bounds_of_boxes(stacked([box for item in items for box in boxes_of(item)]))
        half = complex(bounds.width, bounds.height) / 2
        centre, leader = led_spot(self.obstacles, half, target, self.window)
        self.add(*(moved(item, centre - bounds.centre) for item in items))
        self.add(Stroke(leader, ink, 0.4, "leader"))

    def scene(self, alt: str) -> Scene:
        self.settle()
        bounds = self.bounds
        offset = complex(MARGIN - bounds.left, MARGIN - bounds.bottom)
        shapes = sorted(self.shapes, key=lambda shape: _LAYERS.index(shape.role))
        return Scene(
            math.ceil(bounds.width + 2 * MARGIN),
            math.ceil(bounds.height + 2 * MARGIN),
            tuple(moved(shape, offset) for shape in shapes),
            tuple(moved(label, offset) for label in self.labels),
            alt,
            {name: at + offset for name, at in self.anchors.items()},
        )

    def _place(self, forms: list[Label], place: Place, optional: bool, brief: Math | None) -> None:
        if label := best_spot(self.obstacles, forms, place, self.window):
            self.add(label)
            return
        self.crowding += 1
        small = [replace(forms[0], lines=(brief,), size=SMALL_TEXT_SIZE)] if brief else []
        if small and (label := best_spot(self.obstacles, small, place, self.window)):
            self.add(label)
        elif not optional:
            self.lead_to([replace(forms[0], names=None)], place.target, forms[0].ink)
