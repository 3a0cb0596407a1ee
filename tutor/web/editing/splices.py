"""Writing YAML, and adding or removing one item of a collection in the style that it has."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

_PLAIN = re.compile(r"(?!- )[-+.(√\w][-+.()√\w*/^°@ ]*(?<! )")
_COMMENT = re.compile(r"(?<!\S)#.*")
_LINE_WIDTH = 72


class Splice(NamedTuple):
    start: int
    end: int
    text: str = ""


class Span(NamedTuple):
    start: int
    end: int


def flow(data: Any) -> str:
    """Text, lists and dicts on one line."""
    if isinstance(data, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(value)}" for key, value in data.items()) + "}"
    if isinstance(data, list):
        return "[" + ", ".join(map(flow, data)) + "]"
    return str(data) if _PLAIN.fullmatch(data) else json.dumps(data, ensure_ascii=False)


def block(data: list[Any] | dict[str, Any], indent: str) -> str:
    """One item a line, to follow a key's colon."""
    if isinstance(data, dict):
        return "".join(f"\n{indent}{flow(key)}: {flow(value)}" for key, value in data.items())
    return "".join(f"\n{indent}- {flow(item)}" for item in data)


def spliced(text: str, splices: Iterable[Splice]) -> str:
    """A splice that overlaps an earlier one is left out."""
    pieces, done = [], 0
    for start, end, new in sorted(splices, key=lambda splice: splice[:2]):
        if start >= done:
            pieces += [text[done:start], new]
            done = end
    return "".join(pieces) + text[done:]


def replacing(text: str, span: Span, new: str) -> list[Splice]:
    """Comments inside the span move to the lines above it."""
    comments = _COMMENT.findall(text, *span) if "\n" in text[span.start : span.end] else []
    start, margin = _line_start(text, span.start), indent_at(text, span.start)
    hoisted = "".join(f"{margin}{comment}\n" for comment in comments)
    return [Splice(start, start, hoisted), Splice(*span, new)]


def inserting_in_block(
    text: str, items: Sequence[Span], index: int, new: Sequence[str], dashed: bool
) -> list[Splice]:
    neighbour = items[max(index - 1, 0)]
    lead = _before(text, neighbour.start)
    if not dashed:
        lead = re.sub(r"\S", " ", lead)
    elif not lead.strip():
        lead = indent_at(text, text.rindex("-", 0, neighbour.start)) + "- "
    if index == 0:
        return [Splice(neighbour.start, neighbour.start, "".join(f"{n}\n{lead}" for n in new))]
    end = _line_end(text, neighbour.end)
    return [Splice(end, end, "".join(f"\n{lead}{item}" for item in new))]


def inserting_in_flow(
    text: str, items: Sequence[Span], index: int, new: Sequence[str]
) -> list[Splice]:
    joined = ", ".join(new)
    if index == 0:
        return [Splice(items[0].start, items[0].start, joined + ", ")]
    start, end = items[index - 1]
    indent = re.sub(r"\S", " ", _before(text, items[0].start))
    if remark := re.fullmatch(r"\s*(,?)\s+#.*", _after(text, end)):
        # The comment stays with the item that it is about.
        below = _line_end(text, end)
        added = Splice(below, below, f"\n{indent}{joined}{remark[1]}")
        return [Splice(end, end, "" if remark[1] else ","), added]
    one_a_line = not _before(text, start).strip() and all(
        not _before(text, item.start).strip() for item in items
    )
    is_long = len(_before(text, end)) + len(joined) > _LINE_WIDTH
    is_short_list = len(items) < 4
    gap = f"\n{indent}" if one_a_line or (is_long and not is_short_list) else " "
    return [Splice(end, end, f",{gap}{joined}")]


def removing(text: str, items: Sequence[Span], gone: range, in_flow: bool) -> list[Splice]:
    """Remove neighbouring items. A comment goes only with the line of an item that goes."""
    start, end = items[gone[0]].start, items[gone[-1]].end
    if len(gone) > 1 and _COMMENT.search(text, start, end):
        return [s for i in gone for s in removing(text, items, range(i, i + 1), in_flow)]
    before, after = _before(text, start), _after(text, end)
    is_last = gone[-1] == len(items) - 1
    shares_dash = not is_last and before.strip() and not _before(text, items[-1].start).strip()
    if not in_flow and shares_dash:
        return [Splice(start, items[gone[-1] + 1].start)]
    if not in_flow or (not before.strip() and re.fullmatch(r"\s*,?\s*(#.*)?", after)):
        return [Splice(start - len(before), min(end + len(after) + 1, len(text)))]
    if comma := re.compile(r"\s*, *").match(text, end):
        ends_line = not _after(text, comma.end())
        return [Splice(start - ends_line * (len(before) - len(before.rstrip())), comma.end())]
    previous = items[gone[0] - 1].end
    return [Splice(start if "#" in text[previous:start] else previous, end)]


def indent_at(text: str, offset: int) -> str:
    before = _before(text, offset)
    return before[: len(before) - len(before.lstrip())]


def _before(text: str, offset: int) -> str:
    return text[_line_start(text, offset) : offset]


def _after(text: str, offset: int) -> str:
    return text[offset : _line_end(text, offset)]


def _line_start(text: str, offset: int) -> int:
    return text.rfind("\n", 0, offset) + 1


def _line_end(text: str, offset: int) -> int:
    end = text.find("\n", offset)
    return len(text) if end < 0 else end
