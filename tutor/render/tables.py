"""Fitting a table to the width of a printed page, in em."""

from __future__ import annotations

from math import ceil

from tutor.render import metrics
from tutor.writeup.document import Table

COLUMN_GAP = 1.2
_TALL = 8  # rows
_MOST_GROUPS = 3


def natural_widths(table: Table) -> list[float]:
    rows = [row for row in (table.header, *table.rows) if row]
    return [max(map(metrics.inline_width, cells)) for cells in zip(*rows, strict=True)]


def fitted_widths(table: Table, room: float) -> list[float]:
    """Narrow columns keep their width; the wide ones share what is left, and wrap."""
    natural = natural_widths(table)
    left = room - COLUMN_GAP * len(natural)
    for index, width in enumerate(sorted(natural)):
        share = left / (len(natural) - index)
        if width > share:
            return [min(each, share) for each in natural]
        left -= width
    return natural


def folded(table: Table, room: float) -> Table:
    """A tall, narrow table as groups of columns side by side, with a blank column between."""
    width = sum(natural_widths(table)) + COLUMN_GAP * (len(table.align) + 1)
    groups = min(int(room // width), ceil(len(table.rows) / _TALL), _MOST_GROUPS)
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
