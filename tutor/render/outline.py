"""What all formats need to know about a booklet: its heading, its titles and its figures."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from tutor.notation.tree import Math, Sign, row
from tutor.options import Options
from tutor.writeup.document import (
    Block,
    Booklet,
    Bullets,
    Document,
    Figure,
    Leaf,
    Note,
    Paragraph,
    StepBlock,
    Table,
    Text,
)


@dataclass(frozen=True)
class Heading:
    """The top of the first page. Any field may be empty."""

    title: str
    subtitle: str
    instructions: str
    points: str
    course: str
    author: str
    date: str

    @property
    def byline(self) -> str:
        return " · ".join(filter(None, (self.course, self.author, self.date)))


@dataclass(frozen=True)
class Part:
    """One problem in its place in the booklet."""

    document: Document
    title: str  # empty when the booklet's heading is this problem's title
    prefix: str  # keeps its figures' names apart from those of other problems


@dataclass(frozen=True)
class Run:
    """Neighbouring blocks, or a figure with the lists and tables that may stand beside it."""

    blocks: tuple[Leaf, ...]
    figure: Figure | None = None
    figure_is_last: bool = False  # it came after the blocks


def _is_sheet(booklet: Booklet) -> bool:
    return bool(booklet.title) or len(booklet.documents) != 1


def heading(booklet: Booklet, options: Options) -> Heading:
    title, points = booklet.title, ""
    if not _is_sheet(booklet):
        title, points = booklet.documents[0].title, booklet.documents[0].points
    return Heading(
        title,
        booklet.subtitle,
        booklet.instructions,
        points,
        options.course,
        options.author,
        options.date,
    )


def parts(booklet: Booklet) -> list[Part]:
    if not _is_sheet(booklet):
        return [Part(booklet.documents[0], "", "")]
    return [
        Part(document, _numbered("Problem", number, document.title), f"problem-{number}-")
        for number, document in enumerate(booklet.documents, 1)
    ]


def _numbered(noun: str, number: int, title: str) -> str:
    return f"{noun} {number}. {title}" if title else f"{noun} {number}"


def with_points(title: str, points: str) -> str:
    return f"{title} ({points})" if points else title


def step_label(step: StepBlock) -> str:
    """What stands before a step's title: `Step 3.`, or nothing for a check."""
    return "" if step.number is None else f"Step {step.number}."


def step_title(step: StepBlock) -> Text:
    label = step_label(step)
    return (f"{label} ", *step.title) if label else step.title


def is_tick(outcome: Math | None) -> bool:
    """A check that holds. It is no result, so it gets neither ⇒ nor a highlight."""
    return outcome is not None and row(outcome).items == (Sign("✓"),)


def introduces(block: Leaf, following: Block) -> bool:
    """Whether `block` is a sentence that must stay with the equations, list or table after it."""
    return isinstance(block, Paragraph) and not isinstance(following, Paragraph | Note)


def runs(blocks: Iterable[Block]) -> list[Run | StepBlock]:
    found: list[Run | StepBlock] = []
    for block in blocks:
        last = found[-1] if found and isinstance(found[-1], Run) else None
        if isinstance(block, StepBlock):
            found.append(block)
        elif isinstance(block, Figure):
            if last and not last.figure and isinstance(last.blocks[-1], Table):
                found[-1] = Run(last.blocks, block, figure_is_last=True)
            else:
                found.append(Run((), block))
        elif last and (not last.figure or _accompanies(block, last)):
            found[-1] = replace(last, blocks=(*last.blocks, block))
        else:
            found.append(Run((block,)))
    return found


def _accompanies(block: Leaf, run: Run) -> bool:
    return isinstance(block, Bullets | Table) and not run.figure_is_last


def figures(document: Document) -> Iterator[Figure]:
    for section in document.sections:
        yield from _figures_in(section.blocks)


def _figures_in(blocks: Iterable[Block]) -> Iterator[Figure]:
    for block in blocks:
        if isinstance(block, Figure):
            yield block
        elif isinstance(block, StepBlock):
            yield from _figures_in((*block.figures, *block.blocks))
