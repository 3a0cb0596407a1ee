"""A problem dealt out as slides, the same ones for Beamer, PDF and HTML."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from tutor.render import outline
from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.render.layout import GUTTER, Page, Sketch, fits_beside
from tutor.render.splitting import fill
from tutor.writeup import document as doc

PAGE = Page(width=45.0, height=22.0)  # below the title
_WIDEST_BESIDE = 22.5
_LEGIBLE = 0.68  # the least scale at which a sketch is shown for the first time
_REMINDER = 0.5  # and beside the work, once it has had a slide of its own
_LONGEST_LEAD = 4.5


@dataclass(frozen=True)
class Slide:
    """`lead` runs across the top; under it the sketch stands beside the blocks."""

    title: doc.Text
    lead: doc.Text = ()
    sketch: Sketch | None = None
    blocks: tuple[doc.Leaf, ...] = ()
    column: Column = Column(PAGE.width)  # noqa: RUF009 (it is frozen)


@dataclass(frozen=True)
class _Topic:
    """What would be one slide if there were room."""

    title: doc.Text
    lead: doc.Text
    figures: tuple[doc.Figure, ...]
    blocks: tuple[doc.Leaf, ...]


def deck(part: outline.Part, sized: Callable[[doc.Figure], Sketch]) -> Iterator[Slide]:
    """`sized` paints a figure; it is called once for each."""
    for index, topic in enumerate(_topics(part.document)):
        title = topic.title
        if part.title and index == 0:
            title = (outline.with_points(part.title, part.document.points),)
        slides = _slides(topic, [sized(figure) for figure in topic.figures])
        for count, slide in enumerate(slides):
            yield replace(slide, title=(*title, " (continued)") if count else title)


def _topics(document: doc.Document) -> Iterator[_Topic]:
    for section in _merged(document.sections):
        for is_step, run in groupby(section.blocks, lambda b: isinstance(b, doc.StepBlock)):
            blocks = tuple(run)
            if is_step:
                steps = (block for block in blocks if isinstance(block, doc.StepBlock))
                yield from (
                    _topic(outline.step_title(s), s.why, s.figures + s.blocks) for s in steps
                )
            else:
                yield _topic((section.heading,), (), blocks)


def _merged(sections: Sequence[doc.Section]) -> list[doc.Section]:
    """What to find and the plan are a sentence or two, so each joins the section before it."""
    merged: list[doc.Section] = []
    for section in sections:
        pair = (merged[-1].role if merged else "", section.role)
        if pair in (("given", "find"), ("determinacy", "plan")):
            merged[-1] = replace(merged[-1], blocks=merged[-1].blocks + _run_in(section))
        else:
            merged.append(section)
    return merged


def _run_in(section: doc.Section) -> tuple[doc.Block, ...]:
    heading: doc.Text = (doc.Strong(f"{section.heading}."), " ") if section.heading else ()
    match section.blocks:
        case (doc.Paragraph(text), *others):
            return (doc.Paragraph(heading + text), *others)
    return (doc.Paragraph(heading), *section.blocks)


def _topic(title: doc.Text, lead: doc.Text, blocks: Sequence[doc.Block]) -> _Topic:
    figures = tuple(block for block in blocks if isinstance(block, doc.Figure))
    others = tuple(block for block in blocks if not isinstance(block, doc.Figure | doc.StepBlock))
    if text_height(lead, PAGE.width) > _LONGEST_LEAD:
        return _Topic(title, (), figures, (doc.Paragraph(lead), *others))
    return _Topic(title, lead, figures, others)


def _slides(topic: _Topic, sketches: list[Sketch]) -> Iterator[Slide]:
    """The last sketch stays beside the work; any that cannot be read there get a slide each."""
    lead, blocks = topic.lead, topic.blocks
    last = sketches[-1] if sketches and blocks else None
    if last and _beside(last, () if sketches[:-1] else lead, blocks, _LEGIBLE):
        sketches = sketches[:-1]
    for sketch in sketches:
        above = lead
        if not lead and blocks and not topic.lead and _can_lead(blocks[0]):
            above, blocks = _text(blocks[0]), blocks[1:]
        yield Slide((), above, sketch.within(PAGE.width, _room(above)))
        lead = ()
    if lead and not blocks:
        yield Slide((), lead)
    while blocks:
        beside = _beside(last, lead, blocks, _REMINDER) if last else None
        column = column_for(blocks, _work_width(beside))
        shown, blocks = fill(blocks, column, _room(lead))
        yield Slide((), lead, beside, shown, column)
        lead = ()


def _text(block: doc.Leaf) -> doc.Text:
    return block.text if isinstance(block, doc.Paragraph) else ()


def _can_lead(block: doc.Leaf) -> bool:
    return 0 < text_height(_text(block), PAGE.width) <= _LONGEST_LEAD


def _room(lead: doc.Text) -> float:
    return PAGE.height - (text_height(lead, PAGE.width) + 0.6 if lead else 0)


def _work_width(sketch: Sketch | None) -> float:
    return PAGE.width - sketch.box_width - GUTTER if sketch else PAGE.width


def _beside(
    sketch: Sketch, lead: doc.Text, blocks: tuple[doc.Leaf, ...], least: float
) -> Sketch | None:
    """The sketch, no smaller than `least`, made to leave room for the blocks on one slide."""
    room = _room(lead)
    sizes = [sketch.within(width, room) for width in (_WIDEST_BESIDE, 20.0, 17.5, 15.0)]
    sizes = [
        each
        for each in sizes
        if each.scale >= least and all(fits_beside(block, _work_width(each)) for block in blocks)
    ]
    for each in sizes:
        fits = total_height(blocks, column_for(blocks, _work_width(each))) <= room
        if fits and each.scale >= _LEGIBLE:
            return each
    return sizes[0] if sizes else None
