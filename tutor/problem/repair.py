"""Turns YAML as people type it into YAML, keeping every line in place and a map of the offsets."""

from __future__ import annotations

import json
import re
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from tutor.problem.text import INVISIBLE, SPACES

Edit = tuple[int, int, str]  # start, end, replacement

_STRAY = re.compile(rf"[{SPACES}{INVISIBLE}]|\r(?!\n)")
# A Markdown fence, a comment in JSON, and JSON's two escapes for a character such as an emoji.
_FOREIGN = re.compile(
    r"^[ \t]*+(```|//)|(?<!\\)\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}", re.M | re.I
)
_QUOTED = r""""(?:[^"\\]|\\[\s\S])*+"|'(?:[^']|'')*+'"""
_NESTED = r"\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*+\))*+\))*+\)"
_WHOLE_QUOTE = re.compile(rf"(?:{_QUOTED})(?= *+(?:[,}}#\r\n]|\Z))")
_CROOKED_LIST = re.compile(r"^( *+)- \w[^:\n]*+\n\1 - ", re.MULTILINE)
_COMMENT = re.compile(r"(?:^| )#(?!\d)")
_NOT_PLAIN = re.compile(r""":(?:\s|$)|(?:^|\s)#\d|^[\[\]{}"'%@`!,|>]|^[-?] |^[&*](?!\w+(?: |$))""")
# Text is matched only so as to be passed over; the named groups are what gets mended.
_SYNTAX = rf"""
    ^(?P<margin>[ ]*+(?:-[ ]++)?)[\w -]++:[ ]*+[|>][-+\d]*+[ ]*+(?:\#.*)?\r?$
  | ^(?P<indent>[ ]*+(?:-[ ]++)?)(?i:PROSE)[ ]*+:(?P<gap>[ ]*+)
  | (?<!\S)\#.*
  | ^[ ]*+(?P<bullet>[–—−•](?=[ ])|-(?=[{{\[(]|[^\W\d]\w*+:))
  | (?:^[ ]*+(?:-[ ]*+)?|(?<=[{{,])[ ]*+)[\w'’′]++[ ]*+(?P<colon>:(?=[^\s\\/])|：)
  | (?:^|(?<=[-:：\[{{,]))[ ]*+(?:{_QUOTED})
  | (?<=[-:：\[,])[ ]*+(?P<tuple>\((?:[^(),\n]|{_NESTED})*+,(?:[^()\n]|{_NESTED})*+\))
    (?=[ ]*+(?:[,\]}}\#\r\n]|\Z))
  | (?<=[:：])[ ]*+(?P<scaled>(?:\[[^\[\]'"\n]*+\]|\([^()'"\n]*+\))[ ]?[^\W\d]++(?:/[^\W\d]++)?)
    (?=[ ]*+(?:[,}}\#\r\n]|\Z))
  | (?<=[\[,])[ ]*+(?P<minus>-[ ]++)(?=\d)
  | (?P<comma>，)
"""


@dataclass(frozen=True)
class Source:
    """Text after some rounds of edits. Each round holds where edits end, and the shift so far."""

    text: str
    rounds: tuple[tuple[list[int], list[int]], ...] = ()

    def edited(self, edits: Iterable[Edit]) -> Source:
        pieces, ends, shifts, done = [], [0], [0], 0
        for start, end, replacement in edits:
            pieces += [self.text[done:start], replacement]
            shifts.append(shifts[-1] + len(replacement) - (end - start))
            ends.append(end + shifts[-1])
            done = end
        if not pieces:
            return self
        return Source("".join(pieces) + self.text[done:], ((ends, shifts), *self.rounds))

    def original(self, offset: int) -> int:
        for ends, shifts in self.rounds:
            offset -= shifts[bisect_right(ends, offset) - 1]
        return offset


def readings(text: str, prose: Collection[str]) -> Iterator[Source]:
    """The ways to read the text, the likeliest first. The `prose` keys hold free text."""
    clean = Source(text).edited(_stray_characters(text))
    clean = clean.edited(_foreign_syntax(clean.text))
    widths = (2, 4, 8) if "\t" in text else (2,)
    for width in widths:
        spaced = clean.edited(_tabs(clean.text, width))
        mended = spaced.edited(_syntax(spaced.text, prose))
        if _CROOKED_LIST.search(mended.text):  # valid YAML, in which two items run together
            yield mended.edited(_stray_indents(mended.text))
        yield mended
    if (aligned := mended.edited(_stray_indents(mended.text))) is not mended:
        yield aligned


def _stray_characters(text: str) -> Iterator[Edit]:
    for match in _STRAY.finditer(text):
        found = match[0]
        usual = "" if found in INVISIBLE else " "
        yield match.start(), match.end(), "\n" if found == "\r" else usual


def _foreign_syntax(text: str) -> Iterator[Edit]:
    for match in _FOREIGN.finditer(text) if any(s in text for s in ("```", "//", "\\u")) else ():
        if match[1]:
            yield match.start(1), match.start(1), "#"
        else:
            yield match.start(), match.end(), json.loads(f'"{match[0]}"')


def _tabs(text: str, width: int) -> Iterator[Edit]:
    for match in re.finditer(r"^[ \t-]*\t|\t", text, re.MULTILINE) if "\t" in text else ():
        yield match.start(), match.end(), match[0].expandtabs(width)


def _syntax(text: str, prose: Collection[str]) -> Iterator[Edit]:
    keys = "|".join(map(re.escape, prose)) or "(?!)"
    pattern = re.compile(_SYNTAX.replace("PROSE", keys), re.MULTILINE | re.VERBOSE)
    position = 0
    while match := pattern.search(text, position):
        position, kind = match.end(), match.lastgroup
        start = match.start(kind or 0)
        if kind == "margin":
            position = _end_of_indented(text, position, len(match["margin"]), "")
        elif kind == "gap":
            if not match["gap"]:
                yield position, position, " "
            edits, position = _prose(text, position, len(match["indent"]))
            yield from edits
        elif kind == "tuple":
            yield from [(start, start + 1, "["), (position - 1, position, "]")]
        elif kind == "scaled":  # [4, 3] m
            yield from [(start, start, "'"), (position, position, "'")]
        elif kind:
            yield start, position, {"bullet": "- ", "colon": ": ", "minus": "-", "comma": ","}[kind]


def _prose(text: str, start: int, indent: int) -> tuple[list[Edit], int]:
    """Quote free text that YAML would misread, such as `Problem #3: a bridge`."""
    if whole := _WHOLE_QUOTE.match(text, start):
        return [], whole.end()
    end = _end_of_indented(text, start, indent, r"(?![\w -]++:|#|- )")
    value = _COMMENT.split(text[start:end], maxsplit=1)[0].rstrip()
    if not _NOT_PLAIN.search(value):
        return [], end
    return [(start, start + len(value), "'" + value.replace("'", "''") + "'")], end


def _end_of_indented(text: str, start: int, indent: int, condition: str) -> int:
    """Where this line and the deeper ones that follow it end."""
    deeper = rf".*(?:(?:\n[ \r]*+(?=\n))*+\n[ ]{{{indent + 1},}}+{condition}.*)*+"
    match = re.compile(deeper).match(text, start)
    return match.end() if match else start


def _stray_indents(text: str) -> Iterator[Edit]:
    """Align each line that is one space off an open level."""
    levels, opens_block = [0], False
    for match in re.finditer(r"^( *+)(?!#)(- +(?=\w+:))?(\S.*)", text, re.MULTILINE):
        indent = len(match[1])
        if not (opens_block and indent > levels[-1]) and indent not in levels:
            near = [level for level in levels if abs(level - indent) == 1]
            if near:
                # Between two levels, a list's item or a section's word belongs to the outer one.
                outer = r"- " if near[0] else r"[a-z_]{5,}:"
                indent = near[0] if re.match(outer, match[0].lstrip()) else near[-1]
                yield match.start(), match.end(1), " " * indent
        levels = [level for level in levels if level < indent] + [indent]
        if match[2]:
            levels.append(indent + len(match[2]))
        opens_block = match[3].partition(" #")[0].rstrip().endswith((":", "|", ">"))
