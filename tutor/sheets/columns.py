"""A roster's text as a table: its separator, its heading row, and what each column holds."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.text import INVISIBLE

# The headings of each kind of column, in bare lower-case letters; the earlier is preferred.
_HEADINGS = {
    "name": "name fullname studentname names student students nombrecompleto nombre nom nome naam",
    "first": "firstname givenname givennames forename first vorname prenom voornaam",
    "last": "lastname surname familyname last nachname familienname nomdefamille apellido "
    "apellidos cognome achternaam",
    "id": "studentid studentnumber studentno idnumber id sid sisuserid matriculationnumber "
    "matrikelnummer matricule rollnumber rollno userid netid username login",
    "email": "email emailaddress mail",
    "variant": "variant version",
}
_ALSO_NAMES = {"sid", "first", "last", "mail"}  # headings only beside another heading
_SEPARATORS = ",;\t|"
_MOST_TITLE_ROWS = 20
_MOST_ROWS_ABOVE_ONE_HEADING = 4  # further down, a lone `Student S` is more likely a name
_SEPARATOR_LINE = re.compile(r'\A"?sep=(.)"?.*')  # Excel's hint
_END = "\ue000"  # put after the last line; a cell holds it only if its quotation never closes
_SPREADSHEET_TEXT = re.compile(r"""="(.*)"|'([-+=@\d].*)""")


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]  # with no empty ones at the end
    is_unclosed: bool = False


@dataclass(frozen=True)
class Table:
    header: Row | None
    columns: Mapping[str, int]  # by kind: name, first, last, id, email or variant
    rows: tuple[Row, ...]
    separator: str

    def cell(self, row: Row, kind: str) -> str:
        index = self.columns.get(kind)
        return row.cells[index] if index is not None and index < len(row.cells) else ""


def read_table(text: str, file: str) -> Table:
    """The reading that makes sense of the most headings. With none, one name a line."""
    text = _SEPARATOR_LINE.sub("", text)
    by_count = sorted(_SEPARATORS, key=text.count, reverse=True)
    readings = {separator: tuple(_rows(text, separator, file)) for separator in by_count}
    tables = [
        Table(row, columns, rows[index + 1 :], separator)
        for separator, rows in readings.items()
        for index, row in enumerate(rows[:_MOST_TITLE_ROWS])
        if (columns := _columns(row))
        and (len(columns) > 1 or index <= _MOST_ROWS_ABOVE_ONE_HEADING)
    ]
    plain = Table(None, {"name": 0}, readings[by_count[0]], by_count[0])
    table = max(tables, key=_plausibility, default=plain)
    if table.rows and table.rows[-1].is_unclosed:
        cause = "A quotation mark opens in this row and never closes."
        raise ProblemError(Fault(cause, "Close or remove it.", Place(file, table.rows[-1].line)))
    return table


def _plausibility(table: Table) -> tuple[int, bool]:
    """`Students` is a title when `Name` comes next."""
    cells = table.header.cells if table.header else ()
    is_title = "".join(cells).casefold() == "students" and any(map(_columns, table.rows[:1]))
    return len(table.columns), not is_title


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for record in reader:
            cells = list(map(_cleaned, record))
            while cells and not cells[-1]:
                cells.pop()
            if cells and cells != [_END]:
                yield Row(line, tuple(cells), cells[-1].endswith(_END))
            line = reader.line_num + 1
    except csv.Error:
        remedy = "Close any open quotation mark, or save the roster again as CSV."
        raise ProblemError(Fault("This line cannot be read.", remedy, Place(file, line))) from None


def _cleaned(cell: str) -> str:
    visible = "".join(c for c in unicodedata.normalize("NFC", cell) if c not in INVISIBLE)
    text = " ".join(re.sub("[\0-\x1f\x7f-\x9f]", " ", visible).split())
    match = _SPREADSHEET_TEXT.fullmatch(text)
    return (match[1] or match[2] or "") if match else text


def _columns(row: Row) -> dict[str, int]:
    """Empty unless the row heads a column that tells students apart."""
    bare = [re.sub("[^a-z]", "", unicodedata.normalize("NFKD", c).casefold()) for c in row.cells]
    # A student called `Student 01` is no heading.
    bare = ["" if re.search(r"\d", cell) else b for cell, b in zip(row.cells, bare, strict=True)]
    columns = {}
    for kind, headings in _HEADINGS.items():
        if heading := next((heading for heading in headings.split() if heading in bare), None):
            columns[kind] = bare.index(heading)
    telling = {bare[index] for kind, index in columns.items() if kind != "variant"}
    return columns if len(telling) > 1 or telling - _ALSO_NAMES else {}
