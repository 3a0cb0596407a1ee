"""The walk through a booklet that LaTeX and PDF share; each supplies its own markup."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import groupby

from tutor.options import FigureFormat, Options
from tutor.render import layout, outline, slides
from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.render.layout import Page, Panel, Sketch
from tutor.render.pictures import painted
from tutor.writeup import document as doc


class Typesetter(ABC):
    """Use one for one booklet: it collects the figure files as it goes."""

    figure_format: FigureFormat

    def __init__(self, page: Page, options: Options) -> None:
        self.page = slides.PAGE if options.style == "slides" else page
        self.options = options
        self.files: dict[str, bytes] = {}

    def body(self, booklet: doc.Booklet) -> str:
        write = self._deck if self.options.style == "slides" else self._problem
        return "\n\n".join(chunk for part in outline.parts(booklet) for chunk in write(part))

    def blocks(self, blocks: Sequence[doc.Leaf], column: Column) -> Iterator[str]:
        """Blocks other than figures. Neighbouring workings are set as one, so that they align."""
        for is_working, run in groupby(blocks, lambda block: isinstance(block, doc.Working)):
            if is_working:
                yield self.workings([each for each in run if isinstance(each, doc.Working)], column)
            else:
                yield from (self._other(block, column) for block in run)

    def _other(self, block: doc.Leaf, column: Column) -> str:
        match block:
            case doc.Paragraph(text):
                return self.paragraph(text)
            case doc.Note():
                return self.note(block)
            case doc.Bullets():
                return self.bullets(block)
            case doc.Gap():
                return self.gap(block, column)
            case doc.Table():
                return self.table(block, column.width)
        raise TypeError(f"{type(block).__name__} is laid out elsewhere")

    def _sketch(self, figure: doc.Figure, prefix: str) -> Sketch:
        picture = painted(figure, self.figure_format, self.options)
        name = f"{prefix}{figure.name}.{self.figure_format}"
        self.files[name] = picture.data
        return layout.natural(name, figure, picture).within(self.page.width, self.page.height)

    def _deck(self, part: outline.Part) -> Iterator[str]:
        return map(self.slide, slides.deck(part, lambda figure: self._sketch(figure, part.prefix)))

    def _problem(self, part: outline.Part) -> list[str]:
        chunks = [self.problem_title(part)] if part.title else []
        height = 4.0
        for section in part.document.sections:
            if section.heading:
                chunks.append(self.section_title(section.heading))
                height += 3
            for written, block_height in self._flow(section.blocks, part.prefix):
                chunks += written
                height += block_height
        # A short problem on a sheet is not parted from its figure.
        is_short = bool(part.title) and height <= 0.7 * self.page.height
        return [self.together(chunks)] if is_short else chunks

    def _flow(self, blocks: Sequence[doc.Block], prefix: str) -> Iterator[tuple[list[str], float]]:
        """Blocks at full width, in runs, each with its height."""
        column = column_for(blocks, self.page.width)
        run: list[doc.Leaf] = []
        for block in (*blocks, None):
            if block is not None and not isinstance(block, doc.Figure | doc.StepBlock):
                run.append(block)
                continue
            yield list(self.blocks(run, column)), total_height(run, column)
            run = []
            if isinstance(block, doc.Figure):
                sketch = self._sketch(block, prefix)
                yield [self.sketches((sketch,))], sketch.box_height
            elif block is not None:
                yield self._step(block, prefix)

    def _step(self, step: doc.StepBlock, prefix: str) -> tuple[list[str], float]:
        sketches = [self._sketch(figure, prefix) for figure in step.figures]
        plan = layout.lay_out(sketches, step.blocks, self.page)
        opening = [self.step_title(step), *([self.paragraph(step.why)] if step.why else [])]
        drawn = [self.sketches(row) for row in plan.rows]
        drawn += [self.panel(plan.panel)] if plan.panel else []
        rest = [chunk for chunks, _ in self._flow(plan.rest, prefix) for chunk in chunks]
        height = 3 + text_height(step.why, self.page.width) + plan.height
        if layout.stays_whole(height, self.page):
            return [self.together(opening + drawn + rest)], height
        if drawn:
            return [self.together(opening + drawn[:1]), *drawn[1:], *rest], height
        return opening + rest, height

    @abstractmethod
    def problem_title(self, part: outline.Part) -> str: ...

    @abstractmethod
    def section_title(self, heading: str) -> str: ...

    @abstractmethod
    def step_title(self, step: doc.StepBlock) -> str: ...

    @abstractmethod
    def together(self, chunks: Sequence[str]) -> str:
        """Kept on one page."""

    @abstractmethod
    def paragraph(self, text: doc.Text) -> str: ...

    @abstractmethod
    def note(self, note: doc.Note) -> str: ...

    @abstractmethod
    def bullets(self, bullets: doc.Bullets) -> str: ...

    @abstractmethod
    def workings(self, workings: Sequence[doc.Working], column: Column) -> str: ...

    @abstractmethod
    def gap(self, gap: doc.Gap, column: Column) -> str: ...

    @abstractmethod
    def table(self, table: doc.Table, room: float) -> str: ...

    @abstractmethod
    def sketches(self, row: Sequence[Sketch]) -> str:
        """Side by side, in the middle of the page."""

    @abstractmethod
    def panel(self, panel: Panel) -> str: ...

    @abstractmethod
    def frame(self, title: doc.Text, chunks: Sequence[str]) -> str:
        """One slide."""

    def slide(self, slide: slides.Slide) -> str:
        chunks = [self.paragraph(slide.lead)] if slide.lead else []
        if slide.sketch and slide.blocks:
            chunks.append(self.panel(Panel((slide.sketch,), slide.blocks, slide.column)))
        elif slide.sketch:
            chunks.append(self.sketches((slide.sketch,)))
        else:
            chunks += self.blocks(slide.blocks, slide.column)
        return self.frame(slide.title, chunks)
