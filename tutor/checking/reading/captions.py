"""What a caption or a table's header says about the answers below it."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from tutor.problem.faults import refusal
from tutor.problem.text import normalise
from tutor.problem.units import FORCE, find_unit

_UNIT = re.compile(r"(?:[(\[/] ?|\b(?:in|units?:?) )(\w+)(?=[)\].,;:\"]| ?\||$)", re.I)
_GROUP = re.compile(
    r"(?:the )?(?:(?:members?|bars?) )?(?:in )?"
    r"(?:(?P<T>tension|tensile)|(?P<C>compression|compressive)|(?P<zero>zero(?:[- ]force)?|zfms?))"
    r"(?: (?:members?|bars?|forces?))?(?: \(\w+\))?",
    re.I,
)
# In the order in which an answer is written.
_COLUMN = re.compile(
    r"(?P<name>member|bar|name|quantity|unknown)s?$"
    r"|(?P<value>force|value|magnitude|size|answer|result)\b"
    r"|(?P<unit>units?)$"
    r"|(?P<sense>sense|direction|type|nature|state|t ?(?:/|or) ?c|tension ?(?:/|or))",
    re.I,
)
_REMARKS = re.compile(r"(?:remark|note|comment|no|#|step|joint)s?\.?|", re.I)


@dataclass(frozen=True)
class Captions:
    unit: str = ""  # of forces that are given without one
    sense: str = ""  # T or C, for members that are given without a sense
    columns: tuple[str, ...] = ()  # what each holds: name, value, unit, sense, T, C or nothing
    separator: str = ""

    def below(self, line: str) -> Captions:
        """What holds after a line that is not an answer."""
        units = (find_unit(word) for word in _UNIT.findall(normalise(line.replace("\t", "|"))))
        unit = next((u.name for u in units if u and u.dimension == FORCE), self.unit)
        for separator in "\t|;,":
            if columns := _columns(_cells(line, separator)):
                return Captions(unit, "", columns, separator)
        group = group_named(line.strip(" #*:"))
        return Captions(unit, group if group in ("T", "C") else "")

    def row(self, line: str) -> tuple[str, Captions]:
        """A table's row as a name, a value, a unit and a sense, with what holds for that row."""
        cells = _cells(line, self.separator) if self.columns else []
        if not cells[1:] or any(cells[len(self.columns) :]) or "=" in line:
            return line, self
        row = {column: cell for column, cell in zip(self.columns, cells, strict=False) if cell}
        senses = [column for column in "TC" if row.get(column, "").strip("-:") not in ("", "0")]
        if senses[1:]:
            raise refusal(None, "The row gives both a tension and a compression.", "Give one.")
        wanted = ["name", "value", *(senses or [c for c in "TC" if row.get(c) == "0"][:1])]
        text = " | ".join(row[column] for column in [*wanted, "unit", "sense"] if column in row)
        return text, replace(self, sense="".join(senses))


def group_named(text: str) -> str:
    """T, C or zero for a caption such as `Members in tension`; else nothing."""
    match = _GROUP.fullmatch(text)
    return match.lastgroup or "" if match else ""


def _columns(header: list[str]) -> tuple[str, ...]:
    """Empty unless every column is understood, so that no part of an answer is dropped."""
    columns = [group_named(cell) or _kind(cell) for cell in header]
    if "name" not in columns and not columns[0] and header[0]:
        columns[0] = "name"
    if not all(c or _REMARKS.fullmatch(cell) for c, cell in zip(columns, header, strict=True)):
        return ()
    kinds = [column for column in columns if column]
    has_values = "value" in kinds or {"T", "C"} <= set(kinds)
    return (
        tuple(columns) if "name" in kinds and has_values and len(set(kinds)) == len(kinds) else ()
    )


def _kind(cell: str) -> str:
    match = _COLUMN.match(cell)
    return match.lastgroup or "" if match else ""


def _cells(line: str, separator: str) -> list[str]:
    cells = re.split(rf'{re.escape(separator)}(?=(?:[^"]*"[^"]*")*[^"]*$)', line)
    return [normalise(cell).strip('"* ') for cell in cells]
