"""Where a step's sketches go on a printed page. LaTeX and PDF share these decisions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tutor.render import tables
from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.writeup import document as doc

if TYPE_CHECKING:
    from tutor.figures.paint import Picture

GUTTER = 1.5  # em, between a sketch and what stands beside it
_LETTERING = 10.0  # points, the size of the labels in a figure
_NARROWEST_WORK = 19.0
_NARROWEST_CAPTION = 11.0
_UNBROKEN = 0.45  # of a page: anything taller would leave a wide gap when moved to the next one
_FAVOUR_BESIDE = 5.0  # em of extra height that a sketch beside its equations is worth


@dataclass(frozen=True)
class Page:
    """The text area in em."""

    width: float
    height: float


# Both engines set 10 pt type on lines of 482 pt. The heights leave room for a heading.
PAGES = {"a4": Page(48.0, 68.0), "letter": Page(48.0, 63.0)}


@dataclass(frozen=True)
class Sketch:
    """A figure as it will stand on the page; sizes in em."""

    name: str  # of its file
    alt: str
    caption: doc.Text
    width: float
    height: float
    scale: float = 1.0  # 1 is the natural size

    @property
    def box_width(self) -> float:
        return max(self.width, _NARROWEST_CAPTION) if self.caption else self.width

    @property
    def box_height(self) -> float:
        return self.height + 0.9 * text_height(self.caption, self.box_width / 0.9) + 0.6

    def within(self, width: float, height: float) -> Sketch:
        """Made smaller if it has to be, to fit with its caption."""
        sketch = self._scaled(width / self.width)
        for _ in range(3):  # a narrower caption may take another line
            room = height - (sketch.box_height - sketch.height)
            sketch = sketch._scaled(max(room, height / 2) / sketch.height)
        return sketch

    def _scaled(self, factor: float) -> Sketch:
        k = min(1.0, factor)
        return replace(self, width=k * self.width, height=k * self.height, scale=k * self.scale)


@dataclass(frozen=True)
class Panel:
    """Sketches, one above another, beside some blocks."""

    sketches: tuple[Sketch, ...]
    blocks: tuple[doc.Leaf, ...]
    column: Column

    @property
    def sketch_width(self) -> float:
        return _panel_width(self.sketches)

    @property
    def height(self) -> float:
        sketches = sum(sketch.box_height for sketch in self.sketches)
        return max(sketches, total_height(self.blocks, self.column))


@dataclass(frozen=True)
class StepLayout:
    """From the top: rows of sketches, a panel, and blocks at full width. Each may be missing."""

    rows: tuple[tuple[Sketch, ...], ...]
    panel: Panel | None
    rest: tuple[doc.Leaf, ...]
    column: Column  # of the rest

    @property
    def height(self) -> float:
        rows = sum(max(sketch.box_height for sketch in row) for row in self.rows)
        panel = self.panel.height if self.panel else 0
        return rows + panel + total_height(self.rest, self.column)


def natural(name: str, figure: doc.Figure, picture: Picture) -> Sketch:
    """At the size that makes its lettering as large as the text round it."""
    width, height = picture.width / _LETTERING, picture.height / _LETTERING
    return Sketch(name, picture.alt, figure.caption, width, height)


def lay_out(sketches: Sequence[Sketch], blocks: tuple[doc.Leaf, ...], page: Page) -> StepLayout:
    """The lowest arrangement, of those that keep the last sketches beside the work or none."""
    candidates = [
        StepLayout(_in_rows(sketches, page), None, blocks, column_for(blocks, page.width))
    ]
    for count in range(len(sketches)):
        if panel := _panel(tuple(sketches[count:]), blocks, page):
            rest = blocks[len(panel.blocks) :]
            rows = _in_rows(sketches[:count], page)
            candidates.append(StepLayout(rows, panel, rest, column_for(rest, page.width)))
    return min(candidates, key=lambda each: each.height - _FAVOUR_BESIDE * bool(each.panel))


def stays_whole(height: float, page: Page) -> bool:
    return height <= _UNBROKEN * page.height


def fits_beside(block: doc.Leaf, width: float) -> bool:
    if isinstance(block, doc.Table):
        return tables.fitted_widths(block, width) == tables.natural_widths(block)
    return not isinstance(block, doc.Figure)


def _panel_width(sketches: Sequence[Sketch]) -> float:
    return max(sketch.box_width for sketch in sketches)


def _panel(sketches: tuple[Sketch, ...], blocks: tuple[doc.Leaf, ...], page: Page) -> Panel | None:
    """With all the blocks if they can stay on one page; else with as many as the sketches cover."""
    width = page.width - _panel_width(sketches) - GUTTER
    height = sum(sketch.box_height for sketch in sketches)
    if width < _NARROWEST_WORK or height > 0.7 * page.height:
        return None
    count = next((i for i, b in enumerate(blocks) if not fits_beside(b, width)), len(blocks))
    column = column_for(blocks[:count], width)
    if not stays_whole(total_height(blocks[:count], column), page):
        count = next(
            (i for i in range(count) if total_height(blocks[:i], column) >= height - 3), count
        )
    panel = Panel(sketches, blocks[:count], column)
    return panel if count and panel.height <= 0.7 * page.height else None


def _in_rows(sketches: Sequence[Sketch], page: Page) -> tuple[tuple[Sketch, ...], ...]:
    rows: list[tuple[Sketch, ...]] = []
    for sketch in sketches:
        if rows and sum(s.box_width + GUTTER for s in rows[-1]) + sketch.box_width <= page.width:
            rows[-1] += (sketch,)
        else:
            rows.append((sketch,))
    return tuple(rows)
