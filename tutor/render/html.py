"""A booklet as one self-contained HTML page, and the pieces that other pages are built from."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import groupby
from typing import TYPE_CHECKING, Any

from markupsafe import Markup, escape

from tutor.notation.tree import Math
from tutor.options import Options
from tutor.render import metrics, outline, slides, templating
from tutor.render.breaking import pieces
from tutor.render.characters import printable
from tutor.render.equations import widest_row
from tutor.render.layout import Sketch, natural, table_rows
from tutor.render.mathml import mathml
from tutor.render.pictures import painted
from tutor.render.rendered import Rendered
from tutor.render.staging import Slide
from tutor.render.tables import folded, is_formula
from tutor.resources import TEMPLATES
from tutor.writeup import document as doc

if TYPE_CHECKING:
    from tutor.figures.paint import Picture

_PIECE = 16.5  # em: what fits under a label on a small phone
_SHORT = 8.0  # em: a formula in a sentence that is better kept whole
_CELL_PIECE = 6.5  # a vector may break at its commas, but not a force from its unit
_NARROWER = 0.95  # STIX Two, against the estimates


@dataclass(frozen=True)
class Kit:
    """Turns parts of a document into HTML. Templates know it as `kit`."""

    options: Options
    prefix: str = ""  # of ids, to keep apart the problems that share a page
    level: int = 2  # of a section's heading; a step's is one deeper

    def within(self, prefix: str, deeper: int = 0) -> Kit:
        return replace(self, prefix=self.prefix + prefix, level=self.level + deeper)

    def fill(self, template: str, /, **values: object) -> str:
        """A template filled with `values`, `kit` and `options`."""
        folder = self.options.templates
        return templating.fill(template, folder, kit=self, options=self.options, **values)

    def stylesheet(self) -> Markup:
        """The fonts and all rules for what lies inside an element of class `tutor`."""
        return Markup(_font_faces() + self.fill("html/style.css"))

    def words(self, text: str) -> Markup:
        return escape(printable(text))

    def text(self, text: doc.Text, display: bool = False, piece: float = _PIECE) -> Markup:
        html = "".join(self._inline(part, display, piece) for part in text)
        # A browser would otherwise start a line with the comma that follows a formula.
        return Markup(_PUNCTUATED.sub(r'<span class="tie">\g<0></span>', html))

    def cell(self, text: doc.Text) -> Markup:
        piece = _PIECE if metrics.fractions_in(text) else _CELL_PIECE
        return self.text(text, is_formula(text), piece)

    def math(self, math: Math, display: bool = False, piece: float = _PIECE) -> Markup:
        """MathML does not wrap, so a long formula is one element for each unbreakable run."""
        short = metrics.width(math) <= min(_SHORT, piece)
        runs = [math] if short else pieces(math, piece, metrics.width)
        return Markup("<wbr>".join(mathml(run, display) for run in runs))

    def block(self, block: doc.Block) -> Markup:
        """Any block: a paragraph, a working, a table, a figure or a whole step."""
        with templating.reporting_faults(self.options.templates):
            return Markup(self._macros[type(block).__name__.lower()](block, self))

    def picture(self, figure: doc.Figure) -> Picture:
        return painted(figure, "svg", self.options, f"{self.prefix}{figure.name}-")

    def pictures(self, figures: tuple[doc.Figure, ...]) -> list[Picture]:
        return [self.picture(figure) for figure in figures]

    def svg(self, picture: Picture) -> Markup:
        """Inline SVG at its natural size, which shrinks on a narrow screen."""
        source = picture.data.decode()
        start = source.index("<svg")
        end = source.index(">", start)
        attributes = _REPLACED.sub("", source[start + len("<svg") : end])
        label = f'role="img" aria-label="{self.words(picture.alt)}"'
        return Markup(f"<svg {label}{attributes}{source[end:].rstrip()}")

    def is_tick(self, outcome: Math | None) -> bool:
        return outline.is_tick(outcome)

    def widths(self, blocks: tuple[doc.Block, ...]) -> str:
        """CSS variables by which the workings among `blocks` all line up and wrap alike."""
        need = _NARROWER * widest_row(blocks)
        return f"--label: {metrics.label_column(blocks):.1f}em; --need: {need:.1f}em"

    def _inline(self, part: doc.Inline, display: bool, piece: float) -> str:
        if isinstance(part, str):
            return self.words(part)
        if isinstance(part, doc.Strong):
            return f"<strong>{self.words(part.text)}</strong>"
        return self.math(part, display, piece)

    @cached_property
    def _macros(self) -> dict[str, Any]:
        """The user's blocks.html need hold only the macros that it changes."""
        templates = templating.environment(self.options.templates)
        names = ["html/blocks.html"]
        if self.options.templates:
            names.insert(0, "bundled/html/blocks.html")
        modules = (templates.get_template(name).module for name in names)
        return {name: macro for module in modules for name, macro in vars(module).items()}


_PUNCTUATED = re.compile(r"\(?<math[^>]*>(?:(?!</math>).)*</math>[,.;:)]+")
_REPLACED = re.compile(r'\s(?:role|aria-label)="[^"]*"')


def render(booklet: doc.Booklet, options: Options, stem: str) -> Rendered:
    if options.style == "slides":
        return Rendered(_slide_show(booklet, Kit(options)).encode())
    return Rendered(_filled("html/page.html", booklet, Kit(options)).encode())


def embedded(booklet: doc.Booklet, options: Options) -> str:
    """A fragment for a notebook or another page. Its styles reach nothing outside it."""
    return _filled("html/embedded.html", booklet, Kit(options))


def _filled(template: str, booklet: doc.Booklet, kit: Kit) -> str:
    heading = outline.heading(booklet, kit.options)
    return kit.fill(template, heading=heading, parts=outline.parts(booklet))


def _slide_show(booklet: doc.Booklet, kit: Kit) -> str:
    drawn: dict[str, doc.Figure] = {}

    def sized(figure: doc.Figure) -> Sketch:
        drawn[figure.name] = replace(figure, draw=cache(figure.draw))
        return natural(figure.name, figure, kit.picture(drawn[figure.name]))

    shown: list[tuple[Slide, Picture | None]] = []
    for part in outline.parts(booklet):
        for slide in slides.deck(part, sized):
            own = kit.within(f"slide-{len(shown)}-")  # a sketch may be on several slides
            picture = own.picture(drawn[slide.sketch.name]) if slide.sketch else None
            shown.append((replace(slide, blocks=tuple(_with_folded_tables(slide))), picture))
    heading = outline.heading(booklet, kit.options)
    return kit.fill("html/slides.html", heading=heading, slides=shown)


def _with_folded_tables(slide: Slide) -> Iterator[doc.Leaf]:
    for is_table, run in groupby(slide.blocks, lambda block: isinstance(block, doc.Table)):
        if is_table:
            rows = table_rows(
                [each for each in run if isinstance(each, doc.Table)], slide.column.width
            )
            yield from (folded(table, room) for row in rows for table, room in row)
        else:
            yield from run


@cache
def _font_faces() -> str:
    faces = [("Math", 400, "math"), ("Text", 400, "text"), ("Text", 600, "text-bold")]
    rules = ["/* STIX Two, © The STIX Fonts Project Authors, SIL Open Font License 1.1 */\n"]
    for family, weight, name in faces:
        data = b64encode((TEMPLATES / "fonts" / f"{name}.woff2").read_bytes()).decode()
        rules.append(
            f'@font-face {{ font-family: "Tutor {family}"; font-weight: {weight}; '
            f"src: url(data:font/woff2;base64,{data}); }}\n"
        )
    return "".join(rules)
