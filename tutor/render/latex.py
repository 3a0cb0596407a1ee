"""A booklet as LaTeX for pdflatex: an article, a fragment to \\input, or a Beamer deck.

The commands whose names start with `tutor` are defined in templates/tex/commands.tex.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from tutor.notation.tree import Math
from tutor.options import Options
from tutor.render import layout, metrics, outline, tables, templating
from tutor.render.breaking import pieces
from tutor.render.characters import cannot_set
from tutor.render.equations import Column, EquationRow
from tutor.render.heights import total_height
from tutor.render.latex_math import latex
from tutor.render.latex_text import escaped, unavailable
from tutor.render.layout import PAGES, Page, Panel, Sketch
from tutor.render.pictures import folder_name
from tutor.render.rendered import Rendered
from tutor.render.typesetter import Typesetter
from tutor.writeup import document as doc

_FRAGMENT_PAGE = Page(32.5, 43.0)  # the article class at its narrowest, whatever the font size
_PIECE = 16.0  # em, of a formula in a sentence
_LONG_WORKING = 10  # rows; a longer one may run over the end of a page
_LONG_TABLE = 0.7  # of a page; so may a longer table
_STAYS = r"\par\nopagebreak"
_ALIGNMENTS = {"l": r"\raggedright", "c": r"\centering", "r": r"\raggedleft"}


def render(booklet: doc.Booklet, options: Options, stem: str) -> Rendered:
    folder = folder_name(stem)
    writer = _Latex(options, folder)
    kind = "fragment" if options.fragment else "slides" if options.style == "slides" else "document"
    source = templating.fill(
        f"tex/{kind}.tex",
        options.templates,
        heading=outline.heading(booklet, options),
        body=writer.body(booklet),
        words=escaped,
        options=options,
    )
    warnings = cannot_set(
        unavailable(source),
        "pdflatex cannot set {}, so the LaTeX has the nearest letter or a question mark instead.",
        "Write a PDF or HTML directly, or edit each \\unavailable in the file.",
    )
    files = {f"{folder}/{name}": data for name, data in writer.files.items()}
    return Rendered(source.encode(), files, warnings)


class _Latex(Typesetter):
    figure_format = "pdf"

    def __init__(self, options: Options, folder: str) -> None:
        super().__init__(_FRAGMENT_PAGE if options.fragment else PAGES[options.paper], options)
        self.folder = folder

    def problem_title(self, part: outline.Part) -> str:
        return rf"\tutorproblem{{{escaped(part.title)}}}{{{escaped(part.document.points)}}}"

    def section_title(self, heading: str) -> str:
        return rf"\tutorsection{{{escaped(heading)}}}"

    def step_title(self, step: doc.StepBlock) -> str:
        return rf"\tutorstep{{{outline.step_label(step)}}}{{{_inline(step.title)}}}"

    def together(self, chunks: Sequence[str]) -> str:
        return _environment("tutortogether", _unbreakable(chunks))

    def paragraph(self, text: doc.Text, heading: str = "", stays: bool = False) -> str:
        opening = f"\\tutorrunin{{{escaped(heading)}}}\n" if heading else ""
        return opening + _filled(_inline(text)) + _STAYS * stays

    def note(self, note: doc.Note) -> str:
        return f"\\tutor{note.kind}{{{self.paragraph(note.text)}}}"

    def bullets(self, bullets: doc.Bullets) -> str:
        items = "\n".join(_filled(rf"\item {_inline(item)}") for item in bullets.items)
        return _environment("enumerate" if bullets.numbered else "itemize", items) if items else ""

    def working(self, working: doc.Working, column: Column) -> str:
        rows = list(_working_rows(working, column))
        end = r" \displaybreak[0]\\" if len(rows) > _LONG_WORKING else r" \\"
        return r"\noindent" + _environment("flalign*", f"{end}\n".join(rows))

    def gap(self, gap: doc.Gap, column: Column) -> str:
        return rf"\tutorgap{{{_inline((gap.label, ':')) if gap.label else ''}}}{{{gap.lines}}}"

    def tables(self, row: Sequence[tuple[doc.Table, float]]) -> str:
        table, room = row[0]
        is_long = total_height([table], Column(room)) > _LONG_TABLE * self.page.height
        if is_long and len(row) == 1 and self.options.style != "slides":
            return _table(table, room, breaks=True)
        return _environment("tutorcentred", "\\hfil\n".join(_table(*each) for each in row))

    def sketches(self, row: Sequence[Sketch]) -> str:
        return _environment("tutorcentred", "\\hfil\n".join(map(self._sketch_source, row)))

    def panel(self, panel: Panel) -> str:
        sketches = "\\par\\medskip\n".join(map(self._sketch_source, panel.sketches))
        body = _unbreakable(self.blocks(panel.blocks, panel.column))
        width = f"{{{panel.sketch_width + layout.GUTTER:.1f}em}}"
        return _environment("tutorbeside", body, f"{width}{{%\n{_indented(sketches)}}}")

    def frame(self, title: doc.Text, lead: str, chunks: Sequence[str]) -> str:
        body = _unbreakable(filter(None, [lead, r"\tutorfill", *chunks, r"\tutorfill\tutorfill"]))
        return _environment("frame", body, f"{{{_inline(title)}}}")

    def _sketch_source(self, sketch: Sketch) -> str:
        width = f"{sketch.width:.1f}em"
        if self.is_elastic(sketch):
            width = rf"\tutorelastic{{{width}}}"
        image = rf"\includegraphics[width={width}]{{{self.folder}/{sketch.name}}}"
        caption = _filled(_inline(sketch.caption))
        return f"\\tutorsketch{{{sketch.box_width:.1f}em}}{{{image}}}{{{caption}}}"


def _unbreakable(chunks: Iterable[str]) -> str:
    """Inside a box, where commands against page breaks are only clutter."""
    return "\n\n".join(chunk.removesuffix(_STAYS) for chunk in chunks)


def _indented(source: str) -> str:
    return textwrap.indent(source, "  ")


def _environment(name: str, body: str, arguments: str = "") -> str:
    return f"\\begin{{{name}}}{arguments}\n{_indented(body)}\n\\end{{{name}}}"


def _filled(source: str) -> str:
    return textwrap.fill(source, 92, break_long_words=False, break_on_hyphens=False)


def _inline(text: doc.Text, piece: float = _PIECE, display: bool = False) -> str:
    parts = []
    for part in text:
        if isinstance(part, str):
            parts.append(escaped(part))
        elif isinstance(part, doc.Strong):
            parts.append(rf"\textbf{{{escaped(part.text)}}}")
        else:
            style = r"\displaystyle " if display and metrics.is_tall(part) else ""
            parts.append(f"${style}{_formula(part, piece)}$")
    return "".join(parts)


def _formula(math: Math, piece: float) -> str:
    """TeX breaks a formula after its operators by itself, but never inside brackets."""
    if metrics.width(math) <= piece:
        return latex(math) or "{}"
    return r" \allowbreak ".join(map(latex, pieces(math, piece, metrics.width)))


def _working_rows(working: doc.Working, column: Column) -> Iterator[str]:
    labels = [latex(label) for label in column.label_rows(working.label)]
    rows = [_equation(each) for each in column.rows(working)]
    if column.labels:
        label = rf"\tutorlabel{{{column.labels:.1f}em}}{{{''.join(labels)}}}"
        yield f"{label}\n& {''.join(rows[:1])} &"
        yield from (f"& {each} &" for each in rows[1:])
    else:
        yield from (rf"& \tutorlabel{{0em}}{{{label}}} &" for label in labels)
        yield from (rf"& \quad {each} &" for each in rows)


def _equation(each: EquationRow) -> str:
    parts = [r"\qquad"] if each.continues else []
    if each.math:
        parts.append(latex.aligned(each.math))
    if each.tag:
        parts.append(rf"\qquad \text{{{escaped(each.tag)}}}")
    if each.outcome:
        parts.append(rf"\tutoroutcome{{{latex(each.outcome)}}}")
    return " ".join(parts)


def _table(table: doc.Table, room: float, breaks: bool = False) -> str:
    table = tables.folded(table, room)
    widths = tables.fitted_widths(table, room)
    columns = "".join(map(_column, table.align, widths, tables.natural_widths(table)))
    head = [r"\toprule"]
    if table.header:
        head += [_table_row(table.header, widths, r"\tutorheader{%s}"), r"\midrule"]
    gap = tables.row_gap(table)
    space = rf" \addlinespace[{gap}em]" if gap else ""
    body = [_table_row(cells, widths, "%s") + space for cells in table.rows]
    if breaks:
        rows = [*head, r"\endhead", r"\bottomrule", r"\endfoot", *body]
        return _environment("longtable", "\n".join(rows), f"{{{columns}}}")
    return _environment("tabular", "\n".join([*head, *body, r"\bottomrule"]), f"[t]{{{columns}}}")


def _column(align: str, width: float, natural: float) -> str:
    if width >= natural:
        return align
    return rf">{{{_ALIGNMENTS[align]}\arraybackslash}}p{{{width:.1f}em}}"


def _table_row(cells: Sequence[doc.Text], widths: list[float], form: str) -> str:
    texts = map(_inline, cells, widths, map(tables.is_formula, cells))
    source = " & ".join(form % text if text else "" for text in texts)
    return re.sub(r"^\*", "{*}", source) + r" \\"  # \\ would take a star as its own
