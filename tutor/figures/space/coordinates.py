"""A list of coordinates beside a figure: in a projection no length can be scaled off the page."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import is_symbolic
from tutor.figures.clearance import half_size
from tutor.figures.geometry import RIGHT, UP
from tutor.figures.layout import side_by_side, tuck
from tutor.figures.scene import SMALL_TEXT_SIZE, Label, Stroke
from tutor.figures.sketch import Sketch
from tutor.notation.notation import Notation
from tutor.notation.tree import Math, Var, Word

_MOST_ROWS = 20
_COLUMN_GAP = 8.0
_ROW_GAP = 3.2


def list_coordinates(sketch: Sketch, joints: Sequence[str], notation: Notation) -> None:
    """A longer list than fits is left to the tables in the text."""
    if not 0 < len(joints) <= 2 * _MOST_ROWS:
        return
    points = notation.structure.problem.joints
    numeric = not any(is_symbolic(c) for joint in joints for c in points[joint])
    unit = notation.units.length if numeric else ""
    heading: list[Math] = [Word(f"({unit})" if unit else ""), *map(Var, "xyz")]
    rows = [[notation.joint(joint), *map(notation.given, points[joint])] for joint in joints]
    each = len(rows) if len(rows) <= _MOST_ROWS else (len(rows) + 1) // 2
    tables = [_table([heading, *block]) for block in (rows[:each], rows[each:]) if block]
    tuck(sketch, side_by_side(tables, level=True), RIGHT + 0.3 * UP)


def _table(rows: Sequence[Sequence[Math]]) -> Sketch:
    """Columns set flush right, under a rule."""
    cells = [[Label((text,), ink="guide", size=SMALL_TEXT_SIZE) for text in line] for line in rows]
    halves = [[half_size(cell) for cell in line] for line in cells]
    widths = [
        2 * max(half.real for half in column) + _COLUMN_GAP for column in zip(*halves, strict=True)
    ]
    sketch, top = Sketch(), 0.0
    for index, line in enumerate(cells):
        height = max(SMALL_TEXT_SIZE - 1, *(2 * half.imag for half in halves[index])) + _ROW_GAP
        for column, cell in enumerate(line):
            centre = complex(
                sum(widths[: column + 1]) - halves[index][column].real, top - height / 2
            )
            if cell.lines != (Word(""),):
                sketch.add(Label(cell.lines, centre, cell.ink, cell.size))
        top -= height
        if not index:
            rule = (complex(_COLUMN_GAP, top - 0.7), complex(sum(widths), top - 0.7))
            sketch.add(Stroke(rule, "ghost", 0.4))
            top -= 1.8
    return sketch
