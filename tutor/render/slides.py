"""A problem dealt out as slides, the same ones for Beamer, PDF and HTML."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from tutor.render import outline
from tutor.render.layout import Sketch
from tutor.render.staging import Slide, staged
from tutor.render.text import inline
from tutor.writeup import document as doc

# The lists of what is given that only repeat the figure. A body with a name of its own does not.
_IN_THE_FIGURE = re.compile(r"(Joints|Points)( \(.*?\))?: .*|Members?: (?!.*\(through ).*")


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
        slides = staged(topic.lead, [sized(figure) for figure in topic.figures], topic.blocks)
        for count, slide in enumerate(slides):
            yield replace(slide, title=(*title, " (continued)") if count else title)


def _topics(document: doc.Document) -> Iterator[_Topic]:
    for section in _merged([_brief(section) for section in document.sections]):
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


def _brief(section: doc.Section) -> doc.Section:
    if section.role != "given":
        return section
    blocks: list[doc.Block] = []
    for block in section.blocks:
        if not isinstance(block, doc.Bullets):
            blocks.append(block)
        elif items := tuple(i for i in block.items if not _IN_THE_FIGURE.fullmatch(inline(i))):
            blocks.append(replace(block, items=items) if items[1:] else doc.Paragraph(items[0]))
    return replace(section, blocks=tuple(blocks))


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
    if figures and not lead and isinstance(blocks[0], doc.Paragraph):
        lead, others = blocks[0].text, others[1:]
    return _Topic(title, lead, figures, others)
