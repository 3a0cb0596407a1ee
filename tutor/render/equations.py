"""A working broken into rows that fit a given width, in em."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from tutor.notation.tree import Math, Op, Sign, Space, row
from tutor.render import metrics
from tutor.render.breaking import broken
from tutor.render.outline import is_tick
from tutor.writeup.document import Block, Line, Working

HANG = 2.0  # of a row that continues the one above
INDENT = 1.0  # of the rows under a label
_ROOMY = 30.0  # with this much beside the labels, long equations break rather than move down


@dataclass(frozen=True)
class EquationRow:
    math: Math | None  # None when only the tag or the outcome is left for this row
    continues: bool = False
    tag: str = ""
    outcome: Math | None = None


@dataclass(frozen=True)
class Column:
    """The room for a run of blocks. `labels` is the part kept for labels; 0 puts them above."""

    width: float
    labels: float = 0.0

    def rows(self, working: Working) -> list[EquationRow]:
        room = self.width - (self.labels or INDENT)
        return [each for line in working.lines for each in _rows(line, room)]

    def label_rows(self, label: Math | None) -> list[Math]:
        if label is None:
            return []
        return list(broken(row(label, Sign(":")), self.width, 0, metrics.width))


def column_for(blocks: Iterable[Block], width: float) -> Column:
    """Labels go beside their equations, all or none, if that costs no row or leaves ample room."""
    blocks = tuple(blocks)
    above, beside = Column(width), Column(width, metrics.label_column(blocks))
    if beside.labels > 0.4 * width:
        return above
    workings = [block for block in blocks if isinstance(block, Working)]
    extra = sum(len(beside.rows(each)) - len(above.rows(each)) for each in workings)
    return beside if extra <= 0 or width - beside.labels >= _ROOMY else above


def widest_row(blocks: Iterable[Block]) -> float:
    """The room that the equations among `blocks` need if none is to break."""
    lines = (line for block in blocks if isinstance(block, Working) for line in block.lines)
    rows = (EquationRow(line.math, False, line.tag, line.outcome) for line in lines)
    return INDENT + max(map(_width, rows), default=0.0)


def _rows(line: Line, room: float) -> list[EquationRow]:
    math, outcome = line.math, line.outcome
    if outcome is not None and is_tick(outcome):
        return _tagged(_broken(row(math, Space("wide"), outcome), room), line.tag, room)
    rows = _tagged(_broken(math, room), line.tag, room)
    if outcome is None:
        return rows
    if _width(ended := replace(rows[-1], outcome=outcome)) <= room:
        return [*rows[:-1], ended]
    if _width(alone := EquationRow(None, continues=True, outcome=outcome)) <= room:
        return [*rows, alone]
    too_long_to_frame = _broken(row(Op("⇒"), outcome), room - HANG)
    return rows + [replace(each, continues=True) for each in too_long_to_frame]


def _broken(math: Math, room: float) -> list[EquationRow]:
    parts = broken(math, room, HANG, metrics.width)
    return [EquationRow(part, continues=index > 0) for index, part in enumerate(parts)]


def _tagged(rows: list[EquationRow], tag: str, room: float) -> list[EquationRow]:
    last = replace(rows[-1], tag=tag)
    if not tag or _width(last) <= room:
        return [*rows[:-1], last]
    return [*rows, EquationRow(None, continues=True, tag=tag)]


def _width(each: EquationRow) -> float:
    math = metrics.width(each.math) if each.math else 0
    tag = metrics.text_width(each.tag) + 2 if each.tag else 0
    outcome = metrics.width(each.outcome) + metrics.OUTCOME_MARGIN if each.outcome else 0
    return HANG * each.continues + math + tag + outcome
