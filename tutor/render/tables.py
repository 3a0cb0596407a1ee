"""Fitting a table to the width of a printed page, in em."""

from __future__ import annotations

from dataclasses import replace
from math import ceil

from tutor.render import metrics
from tutor.writeup.document import Table, Text

COLUMN_GAP = 1.2
_TALL = 8  # rows
_MOST_GROUPS = 3
_UNIT = 5  # characters
_NARROWEST_WORDS = 10.0
_DOTS = (". " * 10 + ".",)


def is_formula(cell: Text) -> bool:
    """A cell with no words round its mathematics has room for full-size fractions."""
    return not any(isinstance(part, str) and len(part) > _UNIT for part in cell)


def is_prose(table: Table, column: int) -> bool:
    """Whether a column holds only words, which wrap with less harm than formulas do."""
    return all(isinstance(part, str) for row in table.rows for part in row[column])


def row_gap(table: Table) -> float:
    """Extra space under each row, for handwriting or between fractions."""
    if any(_to_fill_in(table)):
        return 1.0
    return 0.4 if any(metrics.fractions_in(cell) for row in table.rows for cell in row) else 0.0


def _to_fill_in(table: Table) -> list[bool]:
    """For each column, whether it has a heading and nothing under it."""
    return [
        bool(title) and all(row[index] in ((), _DOTS) for row in table.rows)
        for index, title in enumerate(table.header)
    ]


def natural_widths(table: Table) -> list[float]:
    header = [metrics.BOLD * metrics.inline_width(cell) for cell in table.header]
    rows = [header, *(list(map(metrics.inline_width, row)) for row in table.rows)]
    return [max(cells) for cells in zip(*filter(None, rows), strict=True)]


def width(table: Table) -> float:
    """The room in which no cell has to wrap."""
    return sum(natural_widths(_with_blanks(table))) + COLUMN_GAP * len(table.align) + 0.01


def _with_blanks(table: Table) -> Table:
    """With a dotted line in each cell that is to be filled in by hand."""
    blank = _to_fill_in(table)
    if not any(blank):
        return table
    rows = tuple(
        tuple(_DOTS if empty else cell for cell, empty in zip(row, blank, strict=True))
        for row in table.rows
    )
    return replace(table, rows=rows)


def fitted_widths(table: Table, room: float) -> list[float]:
    """Words wrap first. Then narrow columns keep their width, and wide ones share what is left."""
    natural = natural_widths(table)
    left = room - COLUMN_GAP * len(natural)
    for index, each in enumerate(natural):
        if is_prose(table, index) and each > _NARROWEST_WORDS:
            natural[index] = max(_NARROWEST_WORDS, each - max(0.0, sum(natural) - left))
    for index, narrowest in enumerate(sorted(natural)):
        share = left / (len(natural) - index)
        if narrowest > share:
            return [min(each, share) for each in natural]
        left -= narrowest
    return natural


def folded(table: Table, room: float) -> Table:
    """A tall, narrow table as groups of columns side by side, with a blank column between."""
    table = _with_blanks(table)
    groups = min(
        int(room // (width(table) + COLUMN_GAP)), ceil(len(table.rows) / _TALL), _MOST_GROUPS
    )
    if groups < 2:
        return table
    height = ceil(len(table.rows) / groups)
    blank = ((),) * len(table.align)
    padded = table.rows + (blank,) * (groups * height - len(table.rows))
    rows = tuple(
        tuple(cell for row in padded[index::height] for cell in ((), *row))[1:]
        for index in range(height)
    )
    header = (((), *table.header) * groups)[1:] if table.header else ()
    return Table(header, rows, "l".join([table.align] * groups))
