"""From a sheet file to a Sheet, or to a ProblemError with all that is wrong."""

from __future__ import annotations

import os
from collections import abc
from dataclasses import replace
from pathlib import Path
from typing import TypeVar, cast

from tutor.options import Format, Options, options_from
from tutor.problem import limits as problem_limits
from tutor.problem import vocabulary
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.faults import Faults, Words, choice, describe, refusal, text_of, words_of
from tutor.problem.nodes import Mapping, Node, Sequence, from_python, parse
from tutor.problem.reading import Fields, one_of
from tutor.problem.text import read_text
from tutor.problem.wording import read_prose
from tutor.sheets import limits
from tutor.sheets.entries import beside, read_entries
from tutor.sheets.model import Recipient, Sheet
from tutor.sheets.roster import read_roster

_KEYS: Words = {
    "title": (),
    "course": (),
    "author": ("instructor", "teacher"),
    "date": (),
    "instructions": (),
    "problems": (),
    "variants": (),
    "roster": ("students",),
    "seed": (),
    "formats": ("format",),
    "paper": (),
    "notation": (),
    "digits": (),
    "black_and_white": ("bw",),
    "templates": (),
    "key_separator": (),
}
_PROSE = (*vocabulary.PROSE, "course", "author", "instructor", "teacher", "date", "instructions")
_FORMATS: Words = {
    "pdf": (),
    "html": ("htm",),
    "tex": ("latex",),
    "md": ("markdown",),
    "text": ("txt",),
}
_YES_OR_NO: Words = {"yes": ("true", "on"), "no": ("false", "off")}
_SEPARATORS: Words = {"comma": (",",), "semicolon": (";",)}
_AUDIENCE = ("variants", "roster")
_WORDED_OPTIONS = ("course", "author", "date", "paper", "notation")
_T = TypeVar("_T")
_START = "`tutor sheet homework --copy -o DIR` writes one to start from."


def read_sheet(path: Path, overrides: abc.Mapping[str, object]) -> Sheet:
    """`overrides` replace the file's keys; their paths are taken from the current folder."""
    faults = Faults(str(path))
    repeats: list[Fault] = []
    root = parse(read_text(path), faults.file, prose=_PROSE, repeats=repeats)
    faults.extend(repeats)
    top = faults.attempt(_top_level, root, faults)
    if top is None:
        raise ProblemError(*faults.errors)
    settings = _Settings(top, overrides, path.parent, faults)
    entries = faults.attempt(read_entries, top.get("problems"), path.parent, faults) or ()
    roster = settings.path("roster")
    sheet = Sheet(
        file=faults.file,
        title=settings.read("title", _one_line) or "Problem sheet",
        instructions=settings.read("instructions", _prose) or "",
        entries=entries,
        recipients=settings.recipients(roster),
        seed=settings.read("seed", _one_line) or "0",
        formats=settings.read("formats", _formats) or ("pdf",),
        options=settings.options(),
        key_separator=";" if settings.word("key_separator", _SEPARATORS) == "semicolon" else ",",
        inputs=(path, *filter(None, [roster]), *(Path(e.file) for e in entries if e.file)),
        warnings=(),
    )
    if faults.errors:
        faults.extend(entry.own(fault) for entry in entries for fault in entry.unread)
    faults.raise_any()
    return replace(sheet, warnings=tuple(faults.warnings))


def _top_level(root: Node, faults: Faults) -> dict[str, Node]:
    if root.is_empty:
        raise refusal(root, "The file is empty.", _START)
    if not isinstance(root, Mapping):
        raise refusal(root, "This is not a sheet: it has no `problems:` section.", _START)
    if any(key.text.casefold() == "joints" for key, _ in root.pairs):
        remedy = "Use `tutor solve` for it, or list it under `problems:` in a sheet file."
        raise refusal(root, "This is a problem file, not a sheet.", remedy)
    return {key: node for key, node in faults.fields(root, _KEYS).items() if not node.is_empty}


class _Settings:
    """The keys beside `problems`, each from the caller or else from the file."""

    def __init__(
        self, top: Fields, overrides: abc.Mapping[str, object], folder: Path, faults: Faults
    ) -> None:
        given = {
            key: os.fspath(value) if isinstance(value, os.PathLike) else value
            for key, value in overrides.items()
            if value is not None
        }
        self.overrides = faults.fields(from_python(given), _KEYS)
        if self.overrides.keys() & _AUDIENCE:
            top = {key: node for key, node in top.items() if key not in _AUDIENCE}
        self.nodes = {**top, **self.overrides}
        self.folder, self.faults = folder, faults

    def read(self, key: str, reader: abc.Callable[[Node], _T]) -> _T | None:
        if key in self.nodes:
            subject = f"The option {key}" if key in self.overrides else key
            with self.faults.about(self.nodes[key], subject):
                return reader(self.nodes[key])
        return None

    def word(self, key: str, words: Words) -> str | None:
        return self.read(key, lambda node: choice(node, words, "a choice here"))

    def path(self, key: str) -> Path | None:
        name = self.read(key, lambda node: text_of(node, "a path"))
        if name is None:
            return None
        return Path(name) if key in self.overrides else beside(self.folder, name)

    def recipients(self, roster: Path | None) -> tuple[Recipient, ...]:
        self.faults.attempt(one_of, self.nodes, _AUDIENCE, optional=True)
        if roster:
            return self.faults.attempt(read_roster, roster, self.faults) or ()
        if count := self.read("variants", _count):
            return tuple(Recipient(variant=number) for number in range(1, count + 1))
        return (Recipient(),)

    def options(self) -> Options:
        values = {
            **{key: self.read(key, _one_line) for key in _WORDED_OPTIONS},
            "digits": self.read("digits", _digits),
            "black_and_white": self.word("black_and_white", _YES_OR_NO) == "yes",
            "templates": self.path("templates"),
        }
        sound = {}
        for key, value in values.items():
            with self.faults.about(self.nodes.get(key)):
                options_from({key: value})
                sound[key] = value
        return options_from(sound)


def _prose(node: Node) -> str:
    if isinstance(node, Sequence):
        return "\n\n".join(map(_prose, node.items))
    return read_prose(node, problem_limits.STATEMENT_LENGTH)


def _one_line(node: Node) -> str:
    return " ".join(read_prose(node, problem_limits.TITLE_LENGTH).split())


def _digits(node: Node) -> int | str:
    text = _one_line(node)
    return int(text) if text.isdecimal() else text


def _count(node: Node) -> int:
    text = _one_line(node)
    if not (text.isdecimal() and int(text)):
        raise refusal(node, f"{describe(node)} is not a count.", "Write it like `variants: 30`.")
    if int(text) > limits.VARIANTS:
        cause = f"{describe(node)} is over the limit of {limits.VARIANTS:,}."
        raise refusal(node, cause, "Ask for fewer variants.")
    return int(text)


def _formats(node: Node) -> tuple[Format, ...]:
    words = (word for item in words_of(node) for word in words_of(item, r"[,;\s]"))
    names = (choice(word, _FORMATS, "a format of sheets") for word in words)
    return cast(tuple[Format, ...], tuple(dict.fromkeys(names)))
