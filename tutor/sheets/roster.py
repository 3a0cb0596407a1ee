"""The students of a class, from a CSV file as a spreadsheet or a course system saves it."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from string import ascii_uppercase

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import Faults, refusal
from tutor.problem.nodes import Node
from tutor.problem.text import decode, guessed_page, normalise, quoted, read_bytes
from tutor.sheets import limits
from tutor.sheets.columns import Row, Table, read_table
from tutor.sheets.model import Recipient

_HEADER_REMEDY = "Add a first line such as `name,id`, or `first name,last name,id`."
# Rows that gradebooks and spreadsheets add among the students.
_NOT_A_STUDENT = re.compile(
    r"#\s.*|```\w*|-{3,}|points possible|(grand )?total\b[\W\d]*(students)?", re.I
)


def read_roster(path: Path, sheet_faults: Faults) -> tuple[Recipient, ...]:
    """Its warnings go to `sheet_faults`."""
    faults = Faults(str(path))
    data = read_bytes(path)
    table = read_table(decode(data, faults.file), faults.file)
    rows = [row for row in table.rows if _is_student(row, table)]
    _check_shape(table, rows, faults)
    students = {}
    for row in rows:
        with faults.about(_at(row.line)):
            students[row.line] = _student(row, table)
    if guessed_page(data):
        _warn_of_guess(students, faults)
    distinct = _told_apart(students, faults)
    faults.raise_any()
    sheet_faults.warnings += faults.warnings
    return distinct


def _is_student(row: Row, table: Table) -> bool:
    if table.header and row.cells == table.header.cells:
        return False
    return not _NOT_A_STUDENT.fullmatch(next(filter(None, row.cells)))


def _check_shape(table: Table, rows: list[Row], faults: Faults) -> None:
    def refuse(cause: str, remedy: str, line: int | None = None) -> ProblemError:
        return ProblemError(Fault(cause, remedy, Place(faults.file, line)))

    if not rows:
        raise refuse("The roster has no students.", "List one a line, under the heading `name`.")
    if len(rows) > limits.VARIANTS:
        cause = f"There are {len(rows):,} students, over the limit of {limits.VARIANTS:,}."
        raise refuse(cause, "Split the roster; no student's numbers change by that.")
    if table.header is None:
        if any(len(row.cells) > 1 for row in rows):
            raise refuse("No heading says which column holds the names.", _HEADER_REMEDY, 1)
        cause = f"There is no heading, so {quoted(rows[0].cells[0])} is taken for a student."
        faults.warn(_at(rows[0].line), cause, "Put the heading `name` above the first student.")


def _warn_of_guess(students: dict[int, Recipient], faults: Faults) -> None:
    for line, student in students.items():
        if not student.name.isascii():
            cause = f"The file is not UTF-8, so names such as {quoted(student.name)} are a guess."
            faults.warn(_at(line), cause, "If that is misspelt, save the roster as CSV UTF-8.")
            return


def _student(row: Row, table: Table) -> Recipient:
    name, id_ = _name(row, table), table.cell(row, "id")
    email = table.cell(row, "email")
    if not (name or id_ or email):
        raise refusal(None, "This row has no name and no id.", "Fill one in, or delete the row.")
    if max(map(len, (name, id_, email))) > limits.NAME_LENGTH:
        cause = f"A name or an id is over the limit of {limits.NAME_LENGTH} characters."
        raise refusal(None, cause, "Shorten it, or close an open quotation mark.")
    if re.fullmatch(r"\d[.,]\d+E\+\d+", id_, re.IGNORECASE):
        cause = f"A spreadsheet has rounded the id to {quoted(id_)}."
        raise refusal(None, cause, "Format the column as text, and save the roster again.")
    id_ = re.sub(r"^(\d+)[.,]0$", r"\1", id_)
    identity = normalise(id_ or email or name).casefold()
    # Spreadsheets drop the zeros in front of an id.
    identity = identity.lstrip("0") or "0"
    shown_id = id_ if id_ or name else email
    return Recipient(name, shown_id, _variant(table.cell(row, "variant")), identity)


def _name(row: Row, table: Table) -> str:
    if table.header and len(row.cells) > len(table.header.cells):
        if len(table.header.cells) == 1 and table.separator == "," and "name" in table.columns:
            return ", ".join(row.cells)  # Last, First
        cause = f"This row has {len(row.cells)} cells, under {len(table.header.cells)} headings."
        remedy = f"Put a name that holds {table.separator!r} in double quotes, or add a heading."
        raise refusal(None, cause, remedy)
    first, last, name = (table.cell(row, kind) for kind in ("first", "last", "name"))
    if first and last:
        return f"{first} {last}"
    # Beside a column of first names or of surnames, `name` holds the other part, or both.
    parts = [first, name, last]
    return " ".join(p for p in parts if p and (p is name or f" {p} " not in f" {name} "))


def _variant(text: str) -> int | None:
    if not text:
        return None
    if len(text) == 1 and text.upper() in ascii_uppercase:
        return ascii_uppercase.index(text.upper()) + 1
    match = re.fullmatch(r"(\d{1,9})(?:[.,]0+)?", text)
    if not match or not 1 <= int(match[1]) <= limits.VARIANTS:
        remedy = f"Give a letter or a number from 1 to {limits.VARIANTS}, or leave it empty."
        raise refusal(None, f"{quoted(text)} is not a variant.", remedy)
    return int(match[1])


def _told_apart(students: dict[int, Recipient], faults: Faults) -> tuple[Recipient, ...]:
    """`students` are by line. Two with one name and no id are kept; a repeated id is not."""
    first_lines: dict[str, int] = {}
    counts: Counter[str] = Counter()
    distinct = []
    for line, student in students.items():
        first = first_lines.setdefault(student.identity, line)
        counts[student.identity] += 1
        if first == line:
            distinct.append(student)
        elif student.identity == normalise(student.name).casefold():
            count = counts[student.identity]
            name = f"{student.name} ({count})"
            cause = f"{quoted(student.name)} is on line {first} too, so this is {quoted(name)}."
            faults.warn(_at(line), cause, "Add an `id` column to tell them apart.")
            distinct.append(replace(student, name=name, identity=f"{student.identity}\n{count}"))
        elif student == students[first]:
            cause = f"{quoted(student.label)} is on line {first} too, and gets one sheet."
            faults.warn(_at(line), cause, "Delete one of the rows.")
        else:
            cause = f"{quoted(student.id or student.identity)} is on line {first} too."
            faults.add(_at(line), cause, "Give each student one row, with an id of their own.")
    return tuple(distinct)


def _at(line: int) -> Node:
    return Node(line, 0, 0)
