"""A booklet as Markdown with GitHub's mathematics, and SVG files beside it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tutor.notation.tree import Math, Word
from tutor.options import Options
from tutor.render import outline, pictures, templating
from tutor.render.characters import printable
from tutor.render.equations import Column, EquationRow, column_for
from tutor.render.latex_math import mathjax
from tutor.render.rendered import Rendered
from tutor.writeup import document as doc

if TYPE_CHECKING:
    from tutor.figures.paint import Picture

_WIDTH = 42.0  # em, of a rendered file on GitHub
_MARKUP = re.compile(r"[\\`*_{}\[\]<>#|~&@^]|(?<=-)-|(?<=:)/")
_OPENS_BLOCK = re.compile(r"^(\d*)((?<=\d)[.)]|(?<!\d)[-+=])")
# Between bare dollar signs GitHub still reads escapes and emphasis.
_FRAGILE = re.compile(r"\\[^A-Za-z]|[*~<>|\[&]|[^A-Za-z0-9]_")
_RULES = {"l": ":--", "c": ":-:", "r": "--:"}


def render(booklet: doc.Booklet, options: Options, stem: str) -> Rendered:
    folder = pictures.folder_name(stem)
    painted = pictures.paint_all(booklet, "svg", options)
    chunks = [
        chunk
        for part in outline.parts(booklet)
        for chunk in _Writer(part, folder, painted).chunks()
    ]
    page = templating.fill(
        "md/document.md",
        options.templates,
        heading=outline.heading(booklet, options),
        body="\n\n".join(filter(None, chunks)),
        words=lambda text: _paragraph((text,)),
        options=options,
    )
    files = {f"{folder}/{name}.svg": picture.data for name, picture in painted.items()}
    return Rendered(page.encode(), files)


@dataclass(frozen=True)
class _Writer:
    part: outline.Part
    folder: str
    painted: Mapping[str, Picture]

    @property
    def _section_mark(self) -> str:
        return "###" if self.part.title else "##"

    def chunks(self) -> Iterator[str]:
        if self.part.title:
            title = outline.with_points(self.part.title, self.part.document.points)
            yield f"## {_words(title)}"
        for section in self.part.document.sections:
            if section.heading:
                yield f"{self._section_mark} {_words(section.heading)}"
            yield from self._blocks(section.blocks)

    def _blocks(self, blocks: tuple[doc.Block, ...]) -> Iterator[str]:
        column = column_for(blocks, _WIDTH)
        for block in blocks:
            if isinstance(block, doc.StepBlock):
                yield f"{self._section_mark}# {_inline(outline.step_title(block))}"
                yield _paragraph(block.why)
                yield from self._blocks((*block.figures, *block.blocks))
            else:
                yield self._leaf(block, column)

    def _leaf(self, block: doc.Leaf, column: Column) -> str:
        match block:
            case doc.Paragraph(text):
                return _paragraph(text)
            case doc.Note(kind, text):
                return "> " + "**Warning.** " * (kind == "warning") + _paragraph(text)
            case doc.Bullets(items, numbered):
                marks = (f"{n + 1}." if numbered else "-" for n in range(len(items)))
                return "\n".join(map("{} {}".format, marks, map(_paragraph, items)))
            case doc.Working():
                return _working(block, column)
            case doc.Gap(lines, label):
                rules = ["\\_" * 40] * lines
                return "\n\n".join([_inline((label, ":")), *rules] if label else rules)
            case doc.Table():
                return _table(block)
            case doc.Figure(name, _, caption):
                name = self.part.prefix + name
                image = f"![{_words(self.painted[name].alt)}]({self.folder}/{name}.svg)"
                return f"{image}\n\n{_paragraph(caption)}".rstrip()


def _words(text: str) -> str:
    # On GitHub only an element of its own keeps a dollar sign from opening a formula.
    return _MARKUP.sub(r"\\\g<0>", printable(text)).replace("$", r"<span>\$</span>")


def _paragraph(text: doc.Text) -> str:
    return _OPENS_BLOCK.sub(r"\1\\\2", _inline(text).strip())


def _inline(text: doc.Text) -> str:
    out = ""
    for index, part in enumerate(text):
        if isinstance(part, str):
            out += _words(part)
        elif isinstance(part, doc.Strong):
            out += re.sub(r"\S(.*\S)?", r"**\g<0>**", _words(part.text))
        else:
            after = text[index + 1] if index + 1 < len(text) else ""
            is_apart = out[-1:] in " (" and isinstance(after, str) and not after[:1].isalnum()
            out += _formula(part, is_apart)
    return out


def _formula(math: Math, is_apart: bool) -> str:
    source = mathjax(math)
    return f"${source}$" if is_apart and not _FRAGILE.search(source) else f"$`{source}`$"


def _working(working: doc.Working, column: Column) -> str:
    labels = [mathjax(label) for label in column.label_rows(working.label)]
    rows = [_row(row) for row in column.rows(working)]
    if labels and rows and column.labels:
        rows = [rf"{labels[0]} \quad & {rows[0]}", *(f"& {row}" for row in rows[1:])]
    else:
        indent = r"\quad " * bool(labels)
        rows = [f"& {label}" for label in labels] + [f"& {indent}{row}" for row in rows]
    body = " \\\\\n".join(rows)
    return f"```math\n\\begin{{aligned}}\n{body}\n\\end{{aligned}}\n```"


def _row(row: EquationRow) -> str:
    parts = [r"\qquad {}"] if row.continues else []
    if row.math:
        parts.append(mathjax.aligned(row.math))
    if row.tag:
        parts.append(rf"\qquad {mathjax(Word(row.tag))}")
    if row.outcome:
        parts.append(rf"\quad\Rightarrow \boxed{{{mathjax(row.outcome)}}}")
    return " ".join(parts)


def _table(table: doc.Table) -> str:
    header = [_inline(cell) for cell in table.header] or [""] * len(table.align)
    rows = [header, [_RULES[each] for each in table.align]]
    rows += [[_inline(cell) for cell in row] for row in table.rows]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
