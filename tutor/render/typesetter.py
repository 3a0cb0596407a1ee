"""The walk through a booklet that LaTeX and PDF share; each supplies its own markup."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import takewhile

from tutor.options import FigureFormat, Options
from tutor.render import layout, outline, slides, staging
from tutor.render.equations import Column, column_for
from tutor.render.heights import text_height, total_height
from tutor.render.layout import Page, Panel, Sketch
from tutor.render.pictures import painted
from tutor.writeup import document as doc

_RUN_IN = ("given", "find", "determinacy", "plan")  # short, so the heading starts the paragraph

_Run = tuple[list[str], float]  # chunks of source, and their height


def _height(runs: Sequence[_Run]) -> float:
    return sum(height for _, height in runs)


class Typesetter(ABC):
    """Use one for one booklet: it collects the figure files as it goes."""

    figure_format: FigureFormat

    def __init__(self, page: Page, options: Options) -> None:
        self.page = staging.PAGE if options.style == "slides" else page
        self.options = options
        self.files: dict[str, bytes] = {}

    def body(self, booklet: doc.Booklet) -> str:
        parts = outline.parts(booklet)
        if self.options.style == "slides":
            return "\n\n".join(chunk for part in parts for chunk in self._deck(part))
        return self.paged([chunk for part in parts for chunk in self._problem(part)])

    def paged(self, chunks: Sequence[str]) -> str:
        """All that flows over the pages."""
        return "\n\n".join(chunks)

    def is_elastic(self, sketch: Sketch) -> bool:
        """Whether it may be set a little smaller, where that lets a page hold one more step."""
        return self.options.style != "slides" and sketch.scale >= layout.ELASTIC

    def blocks(self, blocks: Sequence[doc.Leaf], column: Column) -> Iterator[str]:
        """Blocks other than figures."""
        for index, block in enumerate(blocks):
            match block:
                case doc.Paragraph(text):
                    following = blocks[index + 1 : index + 2]
                    introduces = any(outline.introduces(block, each) for each in following)
                    yield self.paragraph(text, stays=introduces)
                case doc.Note():
                    yield self.note(block)
                case doc.Bullets():
                    yield self.bullets(block)
                case doc.Working():
                    yield self.working(block, column)
                case doc.Gap():
                    yield self.gap(block, column)
                case doc.Table() if not (index and isinstance(blocks[index - 1], doc.Table)):
                    run = takewhile(lambda each: isinstance(each, doc.Table), blocks[index:])
                    neighbours = [each for each in run if isinstance(each, doc.Table)]
                    yield from map(self.tables, layout.table_rows(neighbours, column.width))

    def _sketch(self, figure: doc.Figure, prefix: str) -> Sketch:
        picture = painted(figure, self.figure_format, self.options)
        name = f"{prefix}{figure.name}.{self.figure_format}"
        self.files[name] = picture.data
        return layout.natural(name, figure, picture).within(self.page.width, self.page.height)

    def _deck(self, part: outline.Part) -> Iterator[str]:
        return map(self.slide, slides.deck(part, lambda figure: self._sketch(figure, part.prefix)))

    def _problem(self, part: outline.Part) -> list[str]:
        runs = [([self.problem_title(part)], 4.0)] if part.title else []
        for section in part.document.sections:
            own = list(self._section(section, part.prefix))
            runs = self._closed(runs, own) if section.role == "answers" else runs + own
        chunks = [chunk for run, _ in runs for chunk in run]
        # A short problem on a sheet is not parted from its figure.
        is_short = bool(part.title) and layout.can_stay_whole(_height(runs), self.page)
        return [self.together(chunks)] if is_short else chunks

    def _closed(self, before: list[_Run], answers: list[_Run]) -> list[_Run]:
        """The answers stay together, and never end the problem with a nearly empty page."""
        if not layout.can_stay_whole(_height(answers), self.page):
            return before + answers
        if before and layout.is_scant(_height(answers), self.page):
            *earlier, (last, height) = before
            if len(last) == 1 and layout.can_stay_whole(height + _height(answers), self.page):
                before, answers = earlier, [(last, height), *answers]
        chunks = [chunk for run, _ in answers for chunk in run]
        return [*before, ([self.together(chunks)], _height(answers))]

    def _section(self, section: doc.Section, prefix: str) -> Iterator[_Run]:
        blocks = section.blocks
        if section.role in _RUN_IN and blocks and isinstance(first := blocks[0], doc.Paragraph):
            blocks = blocks[1:]
            stays = any(outline.introduces(first, each) for each in blocks[:1])
            height = text_height(first.text, self.page.width) + 1.5
            yield [self.paragraph(first.text, section.heading, stays)], height
        elif section.heading:
            yield [self.section_title(section.heading)], 3
        yield from self._flow(blocks, prefix)

    def _flow(self, blocks: Sequence[doc.Block], prefix: str) -> Iterator[_Run]:
        """Blocks at full width, in runs, each with its height."""
        column = column_for(blocks, self.page.width)
        for run in outline.runs(blocks):
            if isinstance(run, doc.StepBlock):
                yield self._step(run, prefix)
            elif run.figure is None:
                yield list(self.blocks(run.blocks, column)), total_height(run.blocks, column)
            else:
                plan = layout.lay_out_run(self._sketch(run.figure, prefix), run.blocks, self.page)
                rest = list(self.blocks(plan.rest, plan.column))
                drawn = self._drawn(plan)
                if run.figure_is_last and plan.rows:
                    yield self._ending_in(rest, drawn, plan), plan.height
                else:
                    yield drawn + rest, plan.height

    def _ending_in(self, rest: list[str], drawn: list[str], plan: layout.StepLayout) -> list[str]:
        """A closing figure takes the last table to its page, unless that table is a long one."""
        figure = plan.height - total_height(plan.rest, plan.column)
        if layout.can_stay_whole(figure + total_height(plan.rest[-1:], plan.column), self.page):
            return [*rest[:-1], self.together(rest[-1:] + drawn)]
        return rest + drawn

    def _drawn(self, plan: layout.StepLayout) -> list[str]:
        return [*map(self.sketches, plan.rows), *([self.panel(plan.panel)] if plan.panel else [])]

    def _step(self, step: doc.StepBlock, prefix: str) -> _Run:
        sketches = [self._sketch(figure, prefix) for figure in step.figures]
        plan = layout.lay_out(sketches, step.blocks, self.page)
        opening = [
            self.step_title(step),
            *([self.paragraph(step.why, stays=True)] if step.why else []),
        ]
        drawn = self._drawn(plan)
        rest = [chunk for chunks, _ in self._flow(plan.rest, prefix) for chunk in chunks]
        height = 3 + text_height(step.why, self.page.width) + plan.height
        if layout.stays_whole(height, self.page):
            return [self.together(opening + drawn + rest)], height
        if not drawn:
            return opening + rest, height
        groups = [opening + drawn[:1], *([chunk] for chunk in drawn[1:])]
        if layout.stays_with_sketch(plan, self.page):
            groups[-1], rest = groups[-1] + rest, []
        elif not plan.panel:
            kept = len(list(self.blocks(plan.rest[: plan.first_blocks(self.page)], plan.column)))
            groups[-1], rest = groups[-1] + rest[:kept], rest[kept:]
        return [*map(self.together, groups), *rest], height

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
    def paragraph(self, text: doc.Text, heading: str = "", stays: bool = False) -> str:
        """`heading` is run in. A paragraph that `stays` is kept on the page of what follows it."""

    @abstractmethod
    def note(self, note: doc.Note) -> str: ...

    @abstractmethod
    def bullets(self, bullets: doc.Bullets) -> str: ...

    @abstractmethod
    def working(self, working: doc.Working, column: Column) -> str: ...

    @abstractmethod
    def gap(self, gap: doc.Gap, column: Column) -> str: ...

    @abstractmethod
    def tables(self, row: Sequence[tuple[doc.Table, float]]) -> str:
        """Side by side, each within its room."""

    @abstractmethod
    def sketches(self, row: Sequence[Sketch]) -> str:
        """Side by side, in the middle of the page."""

    @abstractmethod
    def panel(self, panel: Panel) -> str: ...

    @abstractmethod
    def frame(self, title: doc.Text, lead: str, chunks: Sequence[str]) -> str:
        """One slide: `lead` at the top, and `chunks` in the middle of the room below."""

    def slide(self, slide: staging.Slide) -> str:
        chunks: list[str] = []
        if slide.sketch and slide.blocks and not slide.above:
            panel = Panel((slide.sketch,), slide.sketch.box_width, slide.blocks, slide.column)
            chunks.append(self.panel(panel))
        else:
            chunks += [self.sketches((slide.sketch,))] if slide.sketch else []
            chunks += self.blocks(slide.blocks, slide.column)
        return self.frame(slide.title, self.paragraph(slide.lead) if slide.lead else "", chunks)
