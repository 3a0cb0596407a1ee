"""Where a sketch and its work go on slides: as few slides as leave the sketch legible."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.render.layout import GUTTER, Page, Sketch, fits_beside
from tutor.render.splitting import Leaves, fill
from tutor.writeup import document as doc

PAGE = Page(width=49.0, height=24.2)  # below the title
LEGIBLE = 0.8  # the scale at which a sketch's labels are as large as the subscripts of the text
_SCALES = (1.3, 1.15, 1.0, 0.93, 0.86, LEGIBLE, 0.74, 0.68, 0.6)
_LARGEST_ALONE = 1.6
_NARROWEST_WORK = 15.0
_LONGEST_LEAD = 4.5
_FULL_WIDTH = Column(PAGE.width)
_MOST_SLIDES = 12  # past this a topic is a long list, and no search for a layout pays

# Costs, in slides.
_PARTED = 3.0  # equations on a slide without their sketch
_BARE = 0.4  # words or tables on a slide without it
_CUT_BLOCK = 0.7
_BROKEN_ROW = 0.06
_LEAD_IN_COLUMN = 0.1


@dataclass(frozen=True)
class Slide:
    """`lead` runs across the top; under it the sketch stands beside the blocks, or `above` them."""

    title: doc.Text
    lead: doc.Text = ()
    sketch: Sketch | None = None
    blocks: Leaves = ()
    column: Column = _FULL_WIDTH
    above: bool = False


def staged(lead: doc.Text, sketches: Sequence[Sketch], blocks: Leaves) -> list[Slide]:
    """Untitled slides. The last sketch goes with the work; any others get a slide each."""
    slides: list[Slide] = []
    for sketch in sketches[:-1]:
        slides += _best(lead, sketch, ())
        lead = ()
    return slides + (_best(lead, sketches[-1], blocks) if sketches else _dealt(lead, blocks))


def _best(lead: doc.Text, sketch: Sketch, blocks: Leaves) -> list[Slide]:
    options = [(0.0, slides) for slides in _arrangements(lead, sketch, blocks)]
    if lead:
        in_column = _arrangements((), sketch, (doc.Paragraph(lead), *blocks))
        options += [(_LEAD_IN_COLUMN, slides) for slides in in_column]
    return min(options, key=lambda option: option[0] + _cost(option[1], len(blocks) + bool(lead)))[
        1
    ]


def _arrangements(lead: doc.Text, sketch: Sketch, blocks: Leaves) -> Iterator[list[Slide]]:
    if text_height(lead, PAGE.width) > _LONGEST_LEAD:
        return
    alone = Slide((), lead, _sized(sketch, _LARGEST_ALONE, _room(lead)))
    apart = [alone, *_dealt((), blocks)]
    yield apart
    if not blocks or len(apart) > _MOST_SLIDES:
        return
    for size in dict.fromkeys(_sized(sketch, scale, _room(lead)) for scale in _SCALES):
        width = PAGE.width - size.box_width - GUTTER
        if width >= _NARROWEST_WORK and all(fits_beside(block, width) for block in blocks):
            yield _dealt(lead, blocks, Slide((), (), size, (), column_for(blocks, width)))
        if _room(lead) - size.box_height >= 3:
            form = Slide((), (), size, (), column_for(blocks, PAGE.width), above=True)
            slides = _dealt(lead, blocks, form)
            if all(_spare(slide) >= 0 for slide in slides):
                yield [_grown(slide) for slide in slides]


def _dealt(lead: doc.Text, blocks: Leaves, form: Slide | None = None) -> list[Slide]:
    """The blocks on as many slides like `form` as they need."""
    if text_height(lead, PAGE.width) > _LONGEST_LEAD:
        lead, blocks = (), (doc.Paragraph(lead), *blocks)
    form = form or Slide((), column=column_for(blocks, PAGE.width))
    slides = []
    while blocks or lead:
        empty = replace(form, lead=lead)
        shown, blocks = fill(blocks, form.column, _spare(empty))
        slides.append(replace(empty, blocks=shown))
        lead = ()
    return slides


def _room(lead: doc.Text) -> float:
    return PAGE.height - (text_height(lead, PAGE.width) + 0.6 if lead else 0)


def _spare(slide: Slide) -> float:
    sketch = slide.sketch.box_height if slide.sketch and slide.above else 0
    return _room(slide.lead) - sketch - total_height(slide.blocks, slide.column)


def _sized(sketch: Sketch, scale: float, height: float) -> Sketch:
    return sketch.scaled(scale / sketch.scale).within(PAGE.width, height)


def _grown(slide: Slide) -> Slide:
    """A sketch above the work takes the room that the work leaves."""
    assert slide.sketch
    height = slide.sketch.box_height + _spare(slide)
    return replace(slide, sketch=_sized(slide.sketch, _SCALES[0], height))


def _cost(slides: Sequence[Slide], whole_blocks: int) -> float:
    cuts = sum(len(slide.blocks) + bool(slide.lead) for slide in slides) - whole_blocks
    return _CUT_BLOCK * cuts + sum(map(_slide_cost, slides))


def _slide_cost(slide: Slide) -> float:
    workings = [block for block in slide.blocks if isinstance(block, doc.Working)]
    broken = sum(len(slide.column.rows(each)) - len(each.lines) for each in workings)
    if slide.sketch is None:
        is_work = any(isinstance(block, doc.Working | doc.Gap) for block in slide.blocks)
        return 1 + _BROKEN_ROW * broken + (_PARTED if is_work else _BARE)
    scale = slide.sketch.scale
    smallness = 0.3 * (_LARGEST_ALONE - scale) + max(0, 1 - scale) + 14 * max(0, LEGIBLE - scale)
    return 1 + _BROKEN_ROW * broken + smallness
