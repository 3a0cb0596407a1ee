"""A booklet as plain text for a terminal."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from tutor.notation.plain import plain
from tutor.notation.tree import Math
from tutor.options import Options
from tutor.render import outline, tables
from tutor.render.breaking import broken, pieces
from tutor.render.characters import columns, printable
from tutor.render.rendered import Rendered
from tutor.writeup import document as doc

WIDTH = 80
_INDENT = "  "
_HANG = 4
_OUTCOME_COLUMN = 54
_WIDEST_LABEL = 22
_SHORT = 24  # a formula in a sentence that is better kept whole
_PUNCTUATION = 2  # that may cling to a formula
_NARROWEST_WORDS = 15  # of a column, before the formulas beside it have to break
_TIE = "\0"  # a space that does not break; `printable` keeps it out of the user's text


def render(booklet: doc.Booklet, options: Options, stem: str) -> Rendered:
    chunks = _heading(outline.heading(booklet, options))
    for part in outline.parts(booklet):
        if part.title:
            chunks.append(_underlined(outline.with_points(part.title, part.document.points), "="))
        for section in part.document.sections:
            body = [lines for block in section.blocks if (lines := block_lines(block))]
            if body and section.heading:
                body[0] = _underlined(section.heading, "-") + body[0]
            chunks += body
    page = "\n\n".join("\n".join(chunk) for chunk in chunks if chunk)
    return Rendered(f"{page}\n".encode())


def inline(text: doc.Text) -> str:
    """Words and mathematics on one line."""
    return "".join(_words_of(p) if isinstance(p, str | doc.Strong) else _math(p) for p in text)


def wrapped(text: doc.Text, first: str = "", rest: str = "", width: int = WIDTH) -> list[str]:
    """Lines of at most `width` columns; `first` and `rest` stand at the start of them."""
    lines: list[str] = []
    room = width - max(len(first), len(rest))
    for word in _words(_tied(text, room), room):
        if lines and columns(lines[-1]) + 1 + columns(word) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append((rest if lines else first) + word)
    return [line.replace(_TIE, " ") for line in lines]


def block_lines(block: doc.Block) -> list[str]:
    if isinstance(block, doc.StepBlock):
        return _step(block)
    return _leaf(block, _label_column([block]))


def _math(math: Math) -> str:
    return printable(plain(math)).strip()


def _measure(math: Math) -> float:
    return columns(_math(math))


def _words_of(part: str | doc.Strong) -> str:
    return printable(part if isinstance(part, str) else part.text)


def _tied(text: doc.Text, room: int) -> str:
    """A short formula stays on one line; a long one breaks only before an operator."""
    out = []
    for part in text:
        if isinstance(part, str | doc.Strong):
            out.append(_words_of(part))
        else:
            is_short = _measure(part) <= min(_SHORT, room)
            runs = (
                [part]
                if is_short
                else pieces(part, room - _PUNCTUATION * (len(text) > 1), _measure)
            )
            out.append(" ".join(_math(run).replace(" ", _TIE) for run in runs))
    return "".join(out)


def _words(text: str, room: int) -> Iterator[str]:
    for word in re.findall("[^ ]+", text):
        for part in [word] if columns(word) <= room else word.split(_TIE):
            size = room if columns(part) <= max(room, len(part)) else max(1, room // 2)
            yield from (part[i : i + size] for i in range(0, len(part), size))


def _underlined(title: str, rule: str) -> list[str]:
    lines = wrapped((title,))
    return [*lines, rule * max(map(columns, lines))] if lines else []


def _heading(heading: outline.Heading) -> list[list[str]]:
    top = _underlined(outline.with_points(heading.title, heading.points), "=")
    top += wrapped((heading.subtitle,)) + wrapped((heading.byline,))
    return [top, wrapped((heading.instructions,))]


def _step(step: doc.StepBlock) -> list[str]:
    lines = wrapped(outline.step_title(step)) + wrapped(step.why)
    column = _label_column(step.blocks)
    for block in step.blocks:
        if isinstance(block, doc.Paragraph):
            lines += wrapped(block.text, _INDENT, _INDENT)
        else:
            lines += _leaf(block, column)
    return lines


def _leaf(block: doc.Leaf, column: int) -> list[str]:
    match block:
        case doc.Paragraph(text):
            return wrapped(text)
        case doc.Note(kind, text):
            return wrapped(text, "Warning: " if kind == "warning" else "Note: ", _INDENT)
        case doc.Bullets(items, numbered):
            marks = [
                f"{_INDENT}{n + 1}. " if numbered else f"{_INDENT}- " for n in range(len(items))
            ]
            pairs = zip(marks, items, strict=True)
            return [line for mark, item in pairs for line in wrapped(item, mark, " " * len(mark))]
        case doc.Working(label, lines):
            rows = [row for line in lines for row in _line(line, WIDTH - column, column)]
            return _labelled(label, rows, column)
        case doc.Gap(count, label):
            return _labelled(label, ["." * (WIDTH - column)] * count, column)
        case doc.Table():
            return _table(block)
        case doc.Figure():
            return []


def _label_column(blocks: Iterable[doc.Block]) -> int:
    """Where the equations start, the same for all the workings of a step."""
    labels = [b.label for b in blocks if isinstance(b, doc.Working | doc.Gap) and b.label]
    widths = [min(int(_measure(label)) + 4, _WIDEST_LABEL) for label in labels]
    return len(_INDENT) + max(widths, default=0)


def _labelled(label: Math | None, rows: list[str], column: int) -> list[str]:
    lines = [" " * column + row for row in rows]
    if label is None:
        return lines
    *above, last = wrapped((label, ":"), _INDENT, _INDENT)
    if lines and columns(last) < column:
        return [*above, last + lines[0][columns(last) :], *lines[1:]]
    return [*above, last, *lines]


def _line(line: doc.Line, room: int, start: int) -> list[str]:
    rows = _hanging(line.math, room, _HANG)
    if line.tag:
        rows = _ended(rows, [printable(line.tag)], room, start)
    if outline.is_tick(line.outcome):
        rows = _ended(rows, ["✓"], room, start)
    elif line.outcome:
        first, *rest = _hanging(line.outcome, room - _HANG - 2, 2)
        rows = _ended(rows, [f"⇒ {first}", *rest], room, start)
    return rows


def _hanging(math: Math, room: int, hang: int) -> list[str]:
    first, *rest = map(_math, broken(math, room, hang, _measure))
    return [first, *(" " * hang + row for row in rest)]


def _ended(rows: list[str], ending: list[str], room: int, start: int) -> list[str]:
    """`ending` at the outcome column of the last row, or of a new row if that one is full."""
    size = max(map(columns, ending))
    place = max(0, min(_OUTCOME_COLUMN - start, room - size))
    used = columns(rows[-1])
    if len(ending) == 1 and used + 2 + size <= room:
        return [*rows[:-1], rows[-1] + " " * max(2, place - used) + ending[0]]
    return rows + [" " * place + row for row in ending]


def _table(table: doc.Table) -> list[str]:
    rows = [row for row in (table.header, *table.rows) if row]
    widths = [max(1, *(columns(inline(c)) for c in cells)) for cells in zip(*rows, strict=True)]
    room = WIDTH - len(_INDENT) - 3 * (len(widths) - 1)
    prose = [index for index in range(len(widths)) if tables.is_prose(table, index)]
    while sum(widths) > max(room, len(widths)):
        yielding = [index for index in prose if widths[index] > _NARROWEST_WORDS]
        widths[max(yielding or range(len(widths)), key=widths.__getitem__)] -= 1
    if table.header:
        rows.insert(1, tuple(("-" * width,) for width in widths))
    return [line for row in rows for line in _table_row(row, widths, table.align)]


def _table_row(row: Sequence[doc.Text], widths: list[int], align: str) -> Iterator[str]:
    cells = [wrapped(cell, width=width) for cell, width in zip(row, widths, strict=True)]
    for index in range(max(map(len, cells))):
        texts = (cell[index] if index < len(cell) else "" for cell in cells)
        yield (_INDENT + "   ".join(map(_padded, texts, widths, align))).rstrip()


def _padded(text: str, width: int, align: str) -> str:
    spare = width - columns(text)
    left = {"l": 0, "c": spare // 2, "r": spare}[align]
    return " " * left + text + " " * (spare - left)
