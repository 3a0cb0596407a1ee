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
_WIDTHS_BESIDE = (25.0, 22.5, 20.0, 17.5, 15.0)
_WIDEST_BY_WORDS = 29.0
_LARGEST_ALONE = 1.6
_LARGEST_BESIDE = 1.3
_LEGIBLE = 0.7  # the least scale at which a sketch is shown for the first time
_REMINDER = 0.55  # and beside the work, once it has had a slide of its own
_LONGEST_LEAD = 4.5
_FULL_WIDTH = Column(PAGE.width)


@dataclass(frozen=True)
class Slide:
    """`lead` runs across the top; under it the sketch stands beside the blocks."""

    title: doc.Text
    lead: doc.Text = ()
    sketch: Sketch | None = None
    blocks: tuple[doc.Leaf, ...] = ()
    column: Column = _FULL_WIDTH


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
            if is_step:
                yield from (_step_topic(b, section) for b in run if isinstance(b, doc.StepBlock))
            else:
                yield _topic((section.heading,), (), tuple(run))


def _step_topic(step: doc.StepBlock, section: doc.Section) -> _Topic:
    title = outline.step_title(step)
    if section.role == "checks":  # no heading above says so
        title = (f"{section.heading}: ", *title)
    return _topic(title, step.why, step.figures + step.blocks)


def _merged(sections: Sequence[doc.Section]) -> list[doc.Section]:
    """What to find and the plan are a sentence or two, so each joins the section before it."""
    merged: list[doc.Section] = []
    for section in sections:
        pair = (merged[-1].role if merged else "", section.role)
        if pair in (("given", "find"), ("determinacy", "plan")):
            heading = f"{merged[-1].heading} and {section.heading.lower()}"
            blocks = merged[-1].blocks + _run_in(section)
            merged[-1] = doc.Section(
                section.role, "Problem" if "given" in pair else heading, blocks
            )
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
    beside = _beside(last, () if sketches[:-1] else lead, blocks, _LEGIBLE) if last else None
    for sketch in sketches[:-1] if beside else sketches:
        if not topic.lead and sketch is sketches[0] and blocks and _can_lead(blocks[0]):
            lead, blocks = _text(blocks[0]), blocks[1:]
        yield _showing(sketch, lead)
        lead = ()
    if lead and not blocks:
        yield Slide((), lead)
    if last and not beside and any(isinstance(block, doc.Working) for block in blocks):
        beside = _beside(last, lead, blocks, _REMINDER)
    column = column_for(blocks, _work_width(beside))
    while blocks:
        shown, blocks = fill(blocks, column, _room(lead))
        yield Slide((), lead, beside, shown, column)
        lead = ()


def _showing(sketch: Sketch, lead: doc.Text) -> Slide:
    """A sketch on its own, under the words; or beside them if it is tall and gains by that."""
    largest = sketch.scaled(_LARGEST_ALONE)
    under = largest.within(PAGE.width, _room(lead))
    beside = largest.within(_WIDEST_BY_WORDS, PAGE.height)
    if under.scale < min(1.0, beside.scale) and lead:
        return Slide((), (), beside, (doc.Paragraph(lead),), Column(_work_width(beside)))
    return Slide((), lead, under)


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
    """The sketch as large as it can be without costing the blocks a slide or much height."""
    room = _room(lead)
    sizes = [sketch.scaled(_LARGEST_BESIDE).within(width, room) for width in _WIDTHS_BESIDE]
    heights = {
        each: total_height(blocks, column_for(blocks, _work_width(each)))
        for each in sizes
        if each.scale >= least and all(fits_beside(block, _work_width(each)) for block in blocks)
    }
    if not heights:
        return None
    lowest = min(heights.values())
    allowed = min(room, 1.35 * lowest + 3) if lowest <= room else 1.2 * lowest
    return next(each for each, height in heights.items() if height <= allowed)
