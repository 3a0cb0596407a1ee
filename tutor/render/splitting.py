"""Cutting a run of blocks where a slide is full."""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import replace

from tutor.notation.tree import row
from tutor.render.equations import Column
from tutor.render.heights import total_height
from tutor.render.layout import table_rows
from tutor.render.outline import introduces
from tutor.writeup import document as doc

Leaves = tuple[doc.Leaf, ...]
_MOST_UNITS = 400  # more words, rows or terms than any slide holds


def fill(blocks: Leaves, column: Column, room: float) -> tuple[Leaves, Leaves]:
    """What fits in `room` (never nothing), and what is left. Blocks stay whole where they can."""
    used = 0.0
    lone: doc.Table | None = None  # the block before, if it is a table with nothing beside it
    for index, block in enumerate(blocks):
        height = added = total_height([block], column)
        if lone and isinstance(block, doc.Table) and (pair := _side_by_side(lone, block, column)):
            added, lone = pair - total_height([lone], column), None
        else:
            lone = block if isinstance(block, doc.Table) else None
        if used + added <= room:
            used += added
            continue
        if index and (height <= room or room - used < room / 2):
            if index > 1 and introduces(blocks[index - 1], block):
                index -= 1
            return blocks[:index], blocks[index:]
        head, tail = _split(block, column, room - used)
        return (*blocks[:index], head), (*tail, *blocks[index + 1 :])
    return blocks, ()


def _side_by_side(first: doc.Table, second: doc.Table, column: Column) -> float:
    """The height of two tables that will be set side by side, or 0 if they will not."""
    pair = next(table_rows([first, second], column.width))
    return max(total_height([table], Column(room)) for table, room in pair) if pair[1:] else 0


def _split(block: doc.Leaf, column: Column, room: float) -> tuple[doc.Leaf, Leaves]:
    block = _in_units(block, column, room)
    cuts = range(1, min(_units(block), _MOST_UNITS))
    if not cuts:
        return block, ()
    fitting = bisect_right(cuts, room, key=lambda n: total_height([_cut(block, n)[0]], column))
    return _cut(block, max(1, fitting))


def _in_units(block: doc.Leaf, column: Column, room: float) -> doc.Leaf:
    """The same block in smaller parts: words, or the rows of an equation that fills a slide."""
    match block:
        case doc.Paragraph(text) | doc.Note(_, text):
            parts = (re.split("(?<= )", p) if isinstance(p, str) else [p] for p in text)
            return replace(block, text=tuple(word for words in parts for word in words))
        case doc.Bullets((text,), False):
            return _in_units(doc.Paragraph(text), column, room)
        case doc.Working(label, (line, *others)):
            first = doc.Working(label, (line,))
            if total_height([first], column) > room:
                rows = column.rows(doc.Working(None, (doc.Line(line.math),)))
                *start, end = (each.math or row() for each in rows)
                return doc.Working(label, (*map(doc.Line, start), replace(line, math=end), *others))
    return block


def _units(block: doc.Leaf) -> int:
    match block:
        case doc.Paragraph(parts) | doc.Note(_, parts):
            return len(parts)
        case doc.Bullets(items):
            return len(items)
        case doc.Working(_, lines):
            return len(lines)
        case doc.Table(_, rows):
            return len(rows)
        case doc.Gap(count):
            return count
    return 1


def _cut(block: doc.Leaf, n: int) -> tuple[doc.Leaf, Leaves]:
    match block:
        case doc.Paragraph(text) | doc.Note(_, text):
            return replace(block, text=text[:n]), (replace(block, text=text[n:]),)
        case doc.Bullets(items, True):  # a new list would start again at 1
            rest = (doc.Paragraph((f"{k}. ", *item)) for k, item in enumerate(items[n:], n + 1))
            return doc.Bullets(items[:n], True), tuple(rest)
        case doc.Bullets(items):
            return doc.Bullets(items[:n]), (doc.Bullets(items[n:]),)
        case doc.Working(label, lines):
            return doc.Working(label, lines[:n]), (doc.Working(None, lines[n:]),)
        case doc.Table(_, rows):
            return replace(block, rows=rows[:n]), (replace(block, rows=rows[n:]),)
        case doc.Gap(count, label):
            return doc.Gap(n, label), (doc.Gap(count - n),)
    return block, ()
