"""Where a step's sketches go on a printed page. LaTeX and PDF share these decisions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tutor.render import tables
from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.render.outline import introduces
from tutor.writeup import document as doc

if TYPE_CHECKING:
    from tutor.figures.paint import Picture

GUTTER = 1.5  # em, between a sketch and what stands beside it
_POINTS_PER_EM = 11.6  # of a figure, whose 10 pt labels so come out a size smaller than the text
_NARROWEST_WORK = 17.0
_NARROWEST_GAP = 24.0  # handwriting is wider than print
_TALLEST_PAIR = 30.0  # two tables side by side cannot break across pages
_USUAL_SHARE = 0.35  # of the width, for a small sketch
_TALLEST_PANEL = 0.55  # of a page
_TALLEST_WITH_SKETCH = 0.62
_NARROWEST_CAPTION = 11.0
_UNBROKEN = 0.4  # of a page: anything taller would leave a wide gap when moved to the next one
_TALLEST_WHOLE = 0.7  # of a page, for what would lose by a break: the answers, a short problem
_SCANT = 0.2  # of a page: too little for a last page
ELASTIC = 0.95  # a sketch that is smaller than this already shrinks no further to fill a page
_SHRINKING_COST = 60.0  # em of height, for all of a sketch's width
_FAVOUR_BESIDE = 6.0  # em of extra height that a sketch beside its equations is worth


@dataclass(frozen=True)
class Page:
    """The text area in em."""

    width: float
    height: float


# Both engines set 10 pt type on lines of 502 pt. The heights leave room for a heading.
PAGES = {"a4": Page(50.0, 68.0), "letter": Page(50.0, 63.0)}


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
        sketch = self.scaled(min(1, width / self.width))
        for _ in range(3):  # a narrower caption may take another line
            room = height - (sketch.box_height - sketch.height)
            sketch = sketch.scaled(min(1, max(room, height / 2) / sketch.height))
        return sketch

    def scaled(self, k: float) -> Sketch:
        return replace(self, width=k * self.width, height=k * self.height, scale=k * self.scale)


@dataclass(frozen=True)
class Panel:
    """Sketches, one above another, beside some blocks."""

    sketches: tuple[Sketch, ...]
    sketch_width: float
    blocks: tuple[doc.Leaf, ...]
    column: Column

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

    def first_blocks(self, page: Page) -> int:
        """How many of the rest must stay under the sketches: as far as the first equation."""
        for count, block in enumerate(self.rest, 1):
            height = total_height(self.rest[:count], self.column)
            if isinstance(block, doc.Figure) or not stays_whole(2 * height, page):
                break
            if isinstance(block, doc.Working | doc.Gap):
                return count
        return 0


def natural(name: str, figure: doc.Figure, picture: Picture) -> Sketch:
    """At the one scale that all figures share, so that their lettering matches."""
    width, height = picture.width / _POINTS_PER_EM, picture.height / _POINTS_PER_EM
    return Sketch(name, picture.alt, figure.caption, width, height)


def lay_out(sketches: Sequence[Sketch], blocks: tuple[doc.Leaf, ...], page: Page) -> StepLayout:
    """The best arrangement of those that keep the last sketches beside the work, or none."""
    candidates = [
        StepLayout(_in_rows(sketches, page), None, blocks, column_for(blocks, page.width))
    ]
    for count in range(len(sketches)):
        for panel in _panels(tuple(sketches[count:]), blocks, page):
            rest = blocks[len(panel.blocks) :]
            rows = _in_rows(sketches[:count], page)
            candidates.append(StepLayout(rows, panel, rest, column_for(rest, page.width)))
    return min(candidates, key=_cost)


def lay_out_run(sketch: Sketch, blocks: tuple[doc.Leaf, ...], page: Page) -> StepLayout:
    """A figure beside all of its lists and tables, or else beside none."""
    plan = lay_out([sketch], blocks, page)
    return StepLayout(((sketch,),), None, blocks, Column(page.width)) if plan.rest else plan


def table_rows(run: Sequence[doc.Table], room: float) -> Iterator[list[tuple[doc.Table, float]]]:
    """Each table with its room; two stand side by side when that saves height."""
    waiting = list(run)
    while waiting:
        first = waiting.pop(0)
        row = [(first, room)]
        if waiting:
            second = tables.width(waiting[0])
            pair = [(first, room - second - 2 * GUTTER), (waiting[0], second)]
            tallest = max(total_height([table], Column(width)) for table, width in pair)
            stacked = total_height([first, waiting[0]], Column(room))
            if tables.width(first) <= pair[0][1] and tallest < min(stacked, _TALLEST_PAIR):
                row = pair
                waiting.pop(0)
        yield row


def _cost(plan: StepLayout) -> float:
    if plan.panel is None:
        return plan.height + _FAVOUR_BESIDE
    shrunk = 1 - min(sketch.scale for sketch in plan.panel.sketches)
    return plan.height + _SHRINKING_COST * shrunk + _FAVOUR_BESIDE * bool(plan.rest)


def stays_whole(height: float, page: Page) -> bool:
    return height <= _UNBROKEN * page.height


def can_stay_whole(height: float, page: Page) -> bool:
    return height <= _TALLEST_WHOLE * page.height


def is_scant(height: float, page: Page) -> bool:
    return height < _SCANT * page.height


def stays_with_sketch(plan: StepLayout, page: Page) -> bool:
    """Whether all the work of a step can be on the page of its last sketch."""
    sketch = plan.panel.height if plan.panel else max(each.box_height for each in plan.rows[-1])
    height = sketch + total_height(plan.rest, plan.column)
    return height <= _TALLEST_WITH_SKETCH * page.height


def fits_beside(block: doc.Leaf, width: float) -> bool:
    if isinstance(block, doc.Gap):
        return width >= _NARROWEST_GAP
    if isinstance(block, doc.Table):
        return tables.width(block) <= width
    return not isinstance(block, doc.Figure)


def _panels(
    sketches: tuple[Sketch, ...], blocks: tuple[doc.Leaf, ...], page: Page
) -> Iterator[Panel]:
    """First at the width that lines small sketches up from step to step, then ever tighter."""
    widest = max(sketch.box_width for sketch in sketches)
    for width in (max(widest, _USUAL_SHARE * page.width), widest, 0.93 * widest, 0.86 * widest):
        fitted = tuple(sketch.within(width, page.height) for sketch in sketches)
        if all(sketch.box_width <= width + 0.01 for sketch in fitted):
            yield from _panel(fitted, width, blocks, page)


def _panel(
    sketches: tuple[Sketch, ...], sketch_width: float, blocks: tuple[doc.Leaf, ...], page: Page
) -> Iterator[Panel]:
    """With all the blocks if they can stay on one page; else with as many as the sketches cover."""
    width = page.width - sketch_width - GUTTER
    if width < _NARROWEST_WORK:
        return
    count = next((i for i, b in enumerate(blocks) if not fits_beside(b, width)), len(blocks))
    column = column_for(blocks[:count], width)
    tallest = _TALLEST_PANEL * page.height
    if total_height(blocks[:count], column) > tallest:
        covered = sum(sketch.box_height for sketch in sketches) - 4
        count = next(
            (i for i in range(count) if total_height(blocks[:i], column) >= covered), count
        )
    if 0 < count < len(blocks) and introduces(blocks[count - 1], blocks[count]):
        count -= 1
    panel = Panel(sketches, sketch_width, blocks[:count], column)
    if count and panel.height <= tallest:
        yield panel


def _in_rows(sketches: Sequence[Sketch], page: Page) -> tuple[tuple[Sketch, ...], ...]:
    rows: list[tuple[Sketch, ...]] = []
    for sketch in sketches:
        if rows and sum(s.box_width + GUTTER for s in rows[-1]) + sketch.box_width <= page.width:
            rows[-1] += (sketch,)
        else:
            rows.append((sketch,))
    return tuple(rows)
