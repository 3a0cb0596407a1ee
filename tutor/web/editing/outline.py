"""A problem file as plain data that an edit can change."""

from __future__ import annotations

import itertools
import json
import re
import string
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from tutor.exact import Exact, Vector, exact_text
from tutor.problem import vocabulary
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.names import halves
from tutor.problem.reader import draft
from tutor.problem.text import normalise, quoted
from tutor.problem.tokens import tokenise

Value = str | list[Any] | dict[str, Any]

_GEOMETRY = ("units", "parameters", "symbols", "joints")
_SYMBOL = re.compile(r"[^\W\d_](_?\d)?")
_WORD_KEYS = ("at", "from", "to", "on", "body", "type", "per", "direction")


@dataclass
class Outline:
    """`data` has the regular shape of `shapes`."""

    data: dict[str, Any]
    reserved: set[str] = field(default_factory=set)  # words on lines that could not be read

    def mapping(self, section: str) -> dict[str, Any]:
        found: dict[str, Any] = self._section(section, {})
        return found

    def items(self, section: str) -> list[Any]:
        found: list[Any] = self._section(section, [])
        return found

    def put(self, section: str, value: Value) -> None:
        """A new section goes to its usual place among the others."""
        if section not in self.data:
            order = list(vocabulary.PROBLEM)
            earlier, pairs = order[: order.index(section)], list(self.data.items())
            place = max((i + 1 for i, (key, _) in enumerate(pairs) if key in earlier), default=0)
            self.data = dict([*pairs[:place], (section, value), *pairs[place:]])
        self.data[section] = value

    def points(self) -> Mapping[str, Vector]:
        geometry = {key: self.data[key] for key in _GEOMETRY if key in self.data}
        return draft(json.dumps(geometry, ensure_ascii=False)).problem.joints

    def joint(self, word: object) -> str | None:
        """The joint that a word names. Letter case matters only where it tells two apart."""
        return spelt(word, self.data.get("joints", {}))

    def need_joint(self, word: str) -> str:
        if joint := self.joint(word):
            return joint
        raise ProblemError(Fault(f"There is no joint {quoted(word)}.", "Choose another."))

    def ends(self, entry: object) -> tuple[str, str] | None:
        """From `AB`, `A-B`, `[A, B]` or `{from: A, to: B}`."""
        readings: list[Any] = [entry] if isinstance(entry, list) and len(entry) == 2 else []
        if isinstance(entry, dict):
            readings = [(entry.get("from"), entry.get("to"))]
        elif isinstance(entry, str):
            readings = halves(entry)
        for first, second in readings:
            if (a := self.joint(first)) and (b := self.joint(second)):
                return a, b
        return None

    def path(self, body: str) -> list[str]:
        return [self.joint(point) or point for point in self.data["bodies"][body]]

    def free_joint_name(self) -> str:
        bodies = self.data.get("bodies", {})
        taken = {name.upper() for name in (*self.mapping("joints"), *bodies, *self.reserved)}
        suffixes = itertools.chain([""], map(str, itertools.count(1)))
        names = (letter + suffix for suffix in suffixes for letter in string.ascii_uppercase)
        return next(name for name in names if name not in taken)

    def declared(self, *sections: str) -> list[str]:
        entries = (self.data.get(section) or () for section in sections)
        return [name for entry in entries for name in entry if isinstance(name, str)]

    def declare_names_in(self, value: Value) -> None:
        """A letter such as P or a, typed where a number goes, becomes a symbol."""
        for text in expressions(value):
            known = self.declared("parameters", "symbols", "unknowns")
            # On its own, M or T is a name although it also spells a unit.
            names = [text] if _SYMBOL.fullmatch(text) else names_in(text, known)
            for name in dict.fromkeys(names):
                if name not in (*known, "π") and _SYMBOL.fullmatch(name):
                    self.declare("symbols", name)

    def declare(self, section: str, name: str) -> None:
        if isinstance(self.data.get(section), dict):
            self.data[section][name] = ""
        else:
            self.items(section).append(name)

    def undeclare(self, section: str, name: str) -> None:
        entries = self.data.get(section, ())
        if name in entries:
            entries.pop(name if isinstance(entries, dict) else entries.index(name))

    def names_used(self) -> set[str]:
        known = self.declared("parameters", "symbols", "unknowns")
        sections = ("parameters", "joints", "supports", "loads", "slots", "pulleys", "cables")
        values = [self.data.get(section, "") for section in (*sections, "g", "self_weight")]
        return {name for text in expressions(values) for name in names_in(text, known)}

    def _section(self, section: str, blank: Value) -> Any:
        if section not in self.data:
            self.put(section, blank)
        return self.data[section]


def spelt(word: object, names: Mapping[str, object]) -> str | None:
    if not isinstance(word, str):
        return None
    if (text := normalise(word)) in names:
        return text
    alike = [name for name in names if normalise(name).casefold() == text.casefold()]
    return alike[0] if len(alike) == 1 else None


def member_word(start: str, end: str) -> str:
    return start + end if (start + end).isalpha() and len(start + end) == 2 else f"{start}-{end}"


def typed(value: Exact) -> str | None:
    """The value as a user would type it; None when it holds a symbol or an angle."""
    if value.roots is None:
        return None
    fraction = value.fraction
    if fraction is not None and (fraction * 10**6).denominator == 1 and abs(fraction) < 10**9:
        return f"{float(fraction):.6f}".rstrip("0").rstrip(".")
    return exact_text(value)


def expressions(value: Value) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for item in value:
            yield from expressions(item)
    else:
        for key, item in value.items():
            if key not in _WORD_KEYS or (key != "on" and not isinstance(item, str)):
                yield from expressions(item)


def names_in(text: str, known: list[str]) -> list[str]:
    try:
        return [token.text for token in tokenise(text, known) if token.kind == "name"]
    except ProblemError:
        return []  # the reader reports it
