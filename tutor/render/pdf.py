"""A booklet as PDF, by Typst. The functions called in the source are in templates/pdf/style.typ."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from tutor.notation.tree import Math
from tutor.options import Options
from tutor.render import metrics, outline, tables, typst_engine
from tutor.render.breaking import pieces
from tutor.render.characters import breakable, cannot_set
from tutor.render.equations import Column, EquationRow
from tutor.render.heights import total_height
from tutor.render.layout import GUTTER, PAGES, Panel, Sketch, stays_whole
from tutor.render.rendered import Rendered
from tutor.render.typesetter import Typesetter
from tutor.render.typst_math import string, typst
from tutor.writeup import document as doc

_PIECE = 16.0  # em, of a formula in a sentence
_SHORT = 8.0  # a formula that is better kept whole
_MOST_MEASURED = 80  # chunks; measuring them for the page breaks doubles what Typst keeps in memory
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}


def render(booklet: doc.Booklet, options: Options, stem: str) -> Rendered:
    writer = _Typst(PAGES[options.paper], options)
    heading = outline.heading(booklet, options)
    fields = {name: string(breakable(text)) for name, text in vars(heading).items()}
    source = "\n\n".join(
        [
            '#import "style.typ": *',
            '#import "{}": pages'.format("slides.typ" if options.style == "slides" else "page.typ"),
            f"#show: pages.with(({', '.join(f'{key}: {value}' for key, value in fields.items())}))",
            writer.body(booklet),
        ]
    )
    data = typst_engine.compiled(source, writer.files, options)
    warnings = cannot_set(
        typst_engine.missing_characters(source),
        "The PDF's fonts do not have {}, so a gap or an empty box stands there.",
        "Write HTML instead, and print it from a browser.",
    )
    return Rendered(data, warnings=warnings)


class _Typst(Typesetter):
    figure_format = "svg"

    def paged(self, chunks: Sequence[str]) -> str:
        if len(chunks) > _MOST_MEASURED:
            return super().paged(chunks)
        units = "".join(f"squeeze => {chunk.removeprefix('#')},\n\n" for chunk in chunks)
        return f"#paged(\n{units})"

    def problem_title(self, part: outline.Part) -> str:
        return f"#problem-title({_inline((part.title,))}, {string(part.document.points)})"

    def section_title(self, heading: str) -> str:
        return f"#section-title({_inline((heading,))})"

    def step_title(self, step: doc.StepBlock) -> str:
        return f"#step-title({string(outline.step_label(step))}, {_inline(step.title)})"

    def together(self, chunks: Sequence[str]) -> str:
        # Typst drops the space above the first thing in a block, so the block must bring it.
        above = "3em" if chunks[0].startswith("#problem-title") else "1.7em"
        return f"#together({above}){_content(chunks)}"

    def paragraph(self, text: doc.Text, heading: str = "", stays: bool = False) -> str:
        return f"#paragraph({string(heading)}, {_flag(stays)}){_inline(text)}"

    def note(self, note: doc.Note) -> str:
        return f"#{note.kind}{_inline(note.text)}"

    def bullets(self, bullets: doc.Bullets) -> str:
        function = "enum" if bullets.numbered else "list"
        return f"#{function}{_array(map(_inline, bullets.items))}"

    def gap(self, gap: doc.Gap, column: Column) -> str:
        return f"#gap({_inline((gap.label, ':')) if gap.label else 'none'}, {gap.lines})"

    def tables(self, row: Sequence[tuple[doc.Table, float]]) -> str:
        return f"#tables{_array(self._table(table, room) for table, room in row)}"

    def _table(self, table: doc.Table, room: float) -> str:
        whole = stays_whole(total_height([table], Column(room)), self.page)
        table = tables.folded(table, room)
        widths = tables.fitted_widths(table, room)
        columns = (
            "auto" if width >= natural else f"{width + tables.COLUMN_GAP:.1f}em"
            for width, natural in zip(widths, tables.natural_widths(table), strict=True)
        )
        header, *rows = (_array(map(_cell, row, widths)) for row in (table.header, *table.rows))
        aligns = _array(_ALIGNMENTS[each] for each in table.align)
        settings = f"{_array(columns)}, {aligns}, {tables.row_gap(table)}em, {_flag(not whole)}"
        return f"ruled({settings}, {header}, {_array(rows)})"

    def sketches(self, row: Sequence[Sketch]) -> str:
        return f"#sketches{_array(map(self._sketch_source, row))}"

    def panel(self, panel: Panel) -> str:
        body = _content(self.blocks(panel.blocks, panel.column))
        sketches = _array(map(self._sketch_source, panel.sketches))
        return f"#beside({panel.sketch_width:.1f}em, {GUTTER}em, {sketches}){body}"

    def _sketch_source(self, sketch: Sketch) -> str:
        width = f"{sketch.width:.2f}em" + " * squeeze" * self.is_elastic(sketch)
        image = f"image({string(sketch.name)}, width: {width}, alt: {string(sketch.alt)})"
        caption = _inline(sketch.caption) if sketch.caption else "none"
        return f"sketch({image}, {sketch.box_width:.2f}em, {caption})"

    def frame(self, title: doc.Text, lead: str, chunks: Sequence[str]) -> str:
        return f"#slide({_inline(title)}, [{lead}]){_content(chunks)}"

    def working(self, working: doc.Working, column: Column) -> str:
        labels = _array(f"${typst(label)}$" for label in column.label_rows(working.label))
        rows = _array(map(_equation, column.rows(working)))
        breakable = not stays_whole(2 * total_height([working], column), self.page)
        return f"#working({labels}, {column.labels:.1f}em, {rows}, {_flag(breakable)})"


def _flag(value: bool) -> str:
    return str(value).lower()


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _content(chunks: Iterable[str]) -> str:
    return "[\n" + "\n\n".join(chunks) + "\n]"


def _cell(text: doc.Text, width: float) -> str:
    return _inline(text, width, "display" if tables.is_formula(text) else "inline")


def _inline(text: doc.Text, piece: float = _PIECE, size: str = "inline") -> str:
    parts = []
    for part in text:
        if isinstance(part, str):
            parts.append(f"#{string(breakable(part))};")
        elif isinstance(part, doc.Strong):
            parts.append(f"#strong({string(breakable(part.text))});")
        else:
            parts.append(_formula(part, piece, size))
    return f"[{''.join(parts)}]"


def _formula(math: Math, piece: float, size: str) -> str:
    short = metrics.width(math) <= min(_SHORT, piece)
    runs = [math] if short else pieces(math, min(piece, _PIECE), metrics.width)
    return "#h(0pt);".join(f"${size}({typst(run)})$" for run in runs)


def _equation(row: EquationRow) -> str:
    math = f"$display({typst(row.math)})$" if row.math else "none"
    outcome = f"$display({typst(row.outcome)})$" if row.outcome else "none"
    return f"equation({math}, {_flag(row.continues)}, {string(row.tag)}, {outcome})"
