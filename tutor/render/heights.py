"""Estimated heights of blocks, in em. Like the widths, they err on the large side."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil

from tutor.render import metrics, tables
from tutor.render.equations import Column, EquationRow
from tutor.writeup import document as doc

LINE = 1.3
GAP_LINE = 2.2  # of handwriting
_BETWEEN = 0.6


def text_height(text: doc.Text, width: float) -> float:
    if not text:
        return 0.0
    natural = metrics.inline_width(text)
    lines = 1 if natural <= width else ceil(natural / max(width - 1.5, width / 2))
    return lines * LINE + 0.3 * min(metrics.fractions_in(text), lines)


def total_height(blocks: Iterable[doc.Leaf], column: Column) -> float:
    return sum(_height(block, column) + _BETWEEN for block in blocks)


def _height(block: doc.Leaf, column: Column) -> float:
    match block:
        case doc.Paragraph(text):
            return text_height(text, column.width)
        case doc.Note(_, text):
            return text_height((doc.Strong("Warning. "), *text), column.width - 2) + 1
        case doc.Bullets(items):
            return sum(text_height(item, column.width - 2.5) + 0.3 for item in items)
        case doc.Working(label):
            above = 0 if column.labels else len(column.label_rows(label))
            return 1.5 * above + sum(map(_row_height, column.rows(block)))
        case doc.Gap(lines, label):
            return GAP_LINE * (lines + (label is not None and not column.labels))
        case doc.Table():
            return _table_height(block, column.width)
        case doc.Figure():
            return 0.0  # its size is known only once it is painted


def _row_height(row: EquationRow) -> float:
    if row.outcome and metrics.is_tall(row.outcome):
        return 3.3
    if row.math and metrics.is_tall(row.math):
        return 2.8
    return 1.9 if row.outcome else 1.55


def _table_height(table: doc.Table, room: float) -> float:
    table = tables.folded(table, room)
    widths = tables.fitted_widths(table, room)
    rows = [row for row in (table.header, *table.rows) if row]
    gap = 0.2 + tables.row_gap(table)
    return 1.8 + sum(max(LINE, *map(_cell_height, row, widths)) + gap for row in rows)


def _cell_height(cell: doc.Text, width: float) -> float:
    full_size = tables.is_formula(cell) and metrics.fractions_in(cell)
    return text_height(cell, width) * (1.7 if full_size else 1)
