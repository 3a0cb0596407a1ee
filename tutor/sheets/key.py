"""The answer key: one row for each answer of each recipient, for a spreadsheet."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Context, Decimal

from tutor.exact import ONE, is_symbolic
from tutor.notation.plain import plain
from tutor.options import Options
from tutor.planning.steps import Analysis
from tutor.render.characters import printable
from tutor.sheets.model import Draw, Entry, Recipient
from tutor.sheets.trial import spelt
from tutor.writeup.outcomes import answer, unit_of
from tutor.writeup.page import Page

Cell = str | int | Decimal | None

_HEADER = (
    *("student", "id", "variant", "problem", "title", "points", "parameters"),
    *("quantity", "value", "unit", "answer", "same_numbers_as"),
)
_FIGURES = 10
_OPENS_FORMULA = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Answer:
    quantity: str
    value: Decimal | None  # signed; None with symbols, or when statics does not fix it
    unit: str
    text: str  # as on the solution sheet


@dataclass(frozen=True)
class Answers:
    """To one problem, for one recipient."""

    title: str
    answers: tuple[Answer, ...]


def answers_of(analysis: Analysis, options: Options) -> Answers:
    page = Page(analysis, options)
    return Answers(analysis.problem.title, tuple(_answer(page, name) for name in analysis.asked))


def key_rows(
    recipient: Recipient, entry: Entry, draw: Draw, answers: Answers, twin: str
) -> Iterator[tuple[Cell, ...]]:
    who = (recipient.name, recipient.id, recipient.variant)
    what = (entry.number, answers.title, entry.points, spelt(draw))
    for each in answers.answers:
        yield (*who, *what, each.quantity, each.value, each.unit, each.text, twin)


def key_file(rows: Iterable[tuple[Cell, ...]], separator: str) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    writer.writerow(_HEADER)
    writer.writerows([_cell(cell, separator) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _answer(page: Page, name: str) -> Answer:
    value = page.analysis.values.get(name)
    if value is None:
        stands = page.analysis.classification.equilibrium
        return Answer(name, None, "", "indeterminate" if stands else "no equilibrium")
    number = None if is_symbolic(value) else Context(prec=_FIGURES).normalize(value.digits)
    return Answer(name, number, unit_of(page, name, value or ONE), plain(answer(page, name, value)))


def _cell(cell: Cell, separator: str) -> str:
    if isinstance(cell, Decimal):
        # Where spreadsheets expect semicolons, they expect decimal commas too.
        return f"{cell:f}".replace(".", "," if separator == ";" else ".")
    if isinstance(cell, str):
        text = printable(cell).strip()
        return f"'{text}" if text.startswith(_OPENS_FORMULA) else text
    return "" if cell is None else str(cell)
