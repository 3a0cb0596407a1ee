"""Parting a line into names and values, however it is laid out."""

from __future__ import annotations

import re
from collections.abc import Iterator

from tutor.checking.reading.names import Names
from tutor.problem.faults import refusal
from tutor.problem.text import normalise, quoted
from tutor.problem.units import find_unit

EQUALS = re.compile(r" ?(?:=>|:=|==|[=:≈≅≃~⇒]| is (?=[-\d]))+ ?")

_COMMENT = re.compile(r"(?:^|\s)(?:#|//|%).*")
_BULLET = re.compile(r"(?:[-*>]|\(?(?:\d{1,3}|[a-z])[.)]) ")
_NEXT_ANSWER = re.compile(r'(?:[;,] ?| and )(?="?[^\W\d][^=:;,]{0,60}[=:])')
_NAME_AFTER_VALUE = re.compile(r"[=:] ?(-?[\d.][^=:]*) ([^\W\d][\w@-]+) ?(?==)")
_QUALIFIED = re.compile(r"(.+?) ?[(\[]([^()\[\]]+)[)\]]")
_WORD = re.compile(r"[^\W\d]\w+")


def tidied(line: str) -> str:
    """Without its comment, its bullet, and the bars or braces round it."""
    text = _COMMENT.sub("", normalise(line.replace("\t", " | "))).strip("| ").rstrip(".;, ")
    text = text[1:].removesuffix("}").strip() if re.match(r'\{ ?"', text) else text
    return text[bullet.end() :] if (bullet := _BULLET.match(text)) else text


class Layout:
    def __init__(self, names: Names) -> None:
        self.names = names

    def pieces(self, text: str) -> list[str]:
        """One for each answer. In `AB, CD = 0` the comma joins two names, and splits nothing."""
        first, *rest = EQUALS.split(text)
        if len(rest) == 1 and self.named(first)[1:]:
            return [text]
        return [piece for part in _NEXT_ANSWER.split(text) for piece in self._run_on(part) if piece]

    def split(self, text: str) -> tuple[list[str], str]:
        """The names and their value. Of `AB = −80/3 ≈ −26.7` the last form counts."""
        first, *rest = (part.strip(' "') for part in EQUALS.split(text))
        if not rest:
            cuts = (([n], _cells_joined(v)) for n, v in _cuts(text) if self.names.candidates(n))
            return next(cuts, ([text] if self.names.candidates(text) else [], ""))
        value = _cells_joined(rest[-1].strip("$* "))
        if names := self.named(first):
            return names + [name for part in rest[:-1] for name in self.named(part)], value
        if (match := _QUALIFIED.fullmatch(first)) and self.names.candidates(match[1]):
            is_unit = bool(find_unit(match[2])) and match[2].casefold() != "t"
            return [match[1]], _qualified(value, match[2], is_unit)
        name, _, symbol = (part.strip() for part in first.partition("/"))
        if symbol in self.names.structure.problem.symbols and self.names.candidates(name):
            return [name], f"({value})*{symbol}"
        return [], ""

    def named(self, text: str) -> list[str]:
        if self.names.candidates(text):
            return [text]
        words = re.split(", ?(?:and )?| and | ", text)
        return words if words[1:] and all(map(self.names.candidates, words)) else []

    def is_answer(self, text: str) -> bool:
        """`AB = 26.7 C` is an answer and `AB = CD` is an equation."""
        name, *rest = EQUALS.split(self.pieces(text)[0]) if text.strip(",; ") else [""]
        if not rest or "*" in name or not self.named(name) or self.holds_force(rest[-1]):
            return False
        return not self.is_sum(text)

    def is_sum(self, text: str) -> bool:
        """`Fy: 16 + 3/5 AB = 0` labels a sum of forces; it does not say that F_y is zero."""
        parts = EQUALS.split(self.pieces(text)[0])
        between = [part for part in parts[1:-1] if not self.named(part)]
        return parts[-1] == "0" and any(map(self.holds_force, between))

    def holds_force(self, text: str) -> bool:
        return any(self._is_force(word) for word in _WORD.findall(text))

    def _is_force(self, word: str) -> bool:
        return bool(self.names.candidates(word)) and not find_unit(word)

    def _run_on(self, text: str) -> Iterator[str]:
        """`AB = 26.7 C AC = 21.3 T` has only a space between its answers."""
        start = 0
        for match in _NAME_AFTER_VALUE.finditer(text):
            value = match[1]
            is_sum = value[-1] in "+-*/(" or re.search(r"[\d)] ?[-+] ?\d", value)
            if is_sum or not self._is_force(match[2]) or self.holds_force(value):
                continue
            if value[-1].isdigit() and value != "0":  # AC = -0.8 AB = 21.3
                cause = f"{quoted(text)} could be one answer or two."
                raise refusal(None, cause, "Write one a line, and * for a product.")
            yield text[start : match.end(1)]
            start = match.start(2)
        yield text[start:]


def _qualified(value: str, qualifier: str, is_unit: bool) -> str:
    """`AB (kN) = 26.7 C` and `AB (C) = 26.7 kN` both give 26.7 kN C."""
    if is_unit and (number := re.match(r".*\d\)?", value)):
        return f"{number[0]} {qualifier}{value[number.end() :]}"
    return f"{value} {qualifier}" if value else ""


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Ways to part a table's row into a name and a value, the longest name first."""
    gaps = [gap for gap in re.finditer(r'"?(?: ?[,;|] ?| )"?', text) if gap.start() < 100]
    for gap in reversed(gaps):
        if value := text[gap.end() :]:
            yield text[: gap.start()].strip('"'), value


def _cells_joined(text: str) -> str:
    """The value, unit and sense may each have had a column."""
    return " ".join(re.sub(r'[;|]|(?<!\d),|,(?!\d)|"', " ", text).split())
