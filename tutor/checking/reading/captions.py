"""What a caption or a table's header says about the answers below it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from tutor.problem.text import normalise
from tutor.problem.units import FORCE, find_unit

_UNIT = re.compile(r"(?:[(\[/] ?|\b(?:in|units?:?) )(\w+)(?=[)\].,;:\"]| ?\||$)", re.I)
_GROUP = re.compile(
    r"(?:the )?(?:(?:members?|bars?) )?(?:in )?"
    r"(?:(?P<T>tension|tensile)|(?P<C>compression|compressive)|(?P<zero>zero(?:[- ]force)?|zfms?))"
    r"(?: (?:members?|bars?|forces?))?(?: \(\w+\))?",
    re.I,
)


@dataclass(frozen=True)
class Captions:
    unit: str = ""  # of forces that are given without one
    sense: str = ""  # T or C, for members that are given without a sense
    columns: tuple[str, ...] = ()  # the sense that each column of a table stands for, if any
    separator: str = ""

    def below(self, line: str) -> Captions:
        """What holds after a line that is not an answer."""
        units = (find_unit(word) for word in _UNIT.findall(normalise(line.replace("\t", "|"))))
        unit = next((u.name for u in units if u and u.dimension == FORCE), self.unit)
        for separator in "\t|;,":
            columns = tuple(group_named(cell) for cell in _cells(line, separator))
            if {"T", "C"} <= set(columns):
                return Captions(unit, "", columns, separator)
        group = group_named(line.strip(" #*:"))
        return Captions(unit, group if group in ("T", "C") else "")

    def for_row(self, line: str) -> Captions:
        """In a table with a column each for tension and compression, the sense of one row."""
        if not self.columns:
            return self
        cells = zip(self.columns, _cells(line, self.separator), strict=False)
        filled = [sense for sense, cell in cells if sense in ("T", "C") and cell]
        return replace(self, sense=filled[0] if len(filled) == 1 else "")


def group_named(text: str) -> str:
    """T, C or zero for a caption such as `Members in tension`; else nothing."""
    match = _GROUP.fullmatch(text)
    return match.lastgroup or "" if match else ""


def _cells(line: str, separator: str) -> list[str]:
    return [normalise(cell).strip('" ') for cell in line.split(separator)]
