"""The choices that shape a page, none of which changes an answer."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Literal, cast, get_args

from tutor.problem.errors import Fault, Place, ProblemError

Format = Literal["text", "html", "tex", "pdf", "md", "json"]
Style = Literal["solution", "problem", "handout", "slides", "practice"]
MemberNotation = Literal["F_AB", "T_AB", "AB"]
FigureFormat = Literal["svg", "pdf", "png"]
Paper = Literal["a4", "letter"]


@dataclass(frozen=True)
class Options:
    style: Style = "solution"
    digits: int = 3
    notation: MemberNotation = "F_AB"
    course: str = ""
    author: str = ""
    date: str = ""
    paper: Paper = "a4"
    black_and_white: bool = False
    gaps: bool = False  # a handout leaves the working to be filled in
    fragment: bool = False  # LaTeX to \input, with no preamble
    templates: Path | None = None  # a folder whose templates override the bundled ones


_CHOICES = {"style": Style, "notation": MemberNotation, "paper": Paper}
_SUFFIXES = {"txt": "text", "htm": "html", "markdown": "md", "latex": "tex"}
DIGITS = range(1, 13)


def options_from(given: Mapping[str, Any]) -> Options:
    """Options from keyword arguments, checked. None leaves an option at its default."""
    names = [field.name for field in fields(Options)]
    values = {chosen("option", name, names): v for name, v in given.items() if v is not None}
    for name in values.keys() & _CHOICES.keys():
        values[name] = chosen(name, values[name], get_args(_CHOICES[name]))
    for name in values.keys() & {"course", "author", "date"}:
        values[name] = str(values[name])
    if values.get("gaps") and values.setdefault("style", "handout") != "handout":
        raise ProblemError(Fault("Only a handout can have gaps.", "Use the style handout."))
    digits = values.get("digits", Options.digits)
    if not isinstance(digits, int) or digits not in DIGITS:
        remedy = f"Use a whole number from {DIGITS[0]} to {DIGITS[-1]}."
        raise ProblemError(Fault(f"Numbers cannot be shown to {digits!r} digits.", remedy))
    if "templates" in values:
        values["templates"] = folder = Path(values["templates"])
        if not folder.is_dir():
            cause, remedy = "There is no such folder of templates.", "Check its name."
            raise ProblemError(Fault(cause, remedy, Place(str(folder))))
    return Options(**values)


def format_named(name: str) -> Format:
    return cast(Format, chosen("format", _SUFFIXES.get(name.lower(), name), get_args(Format)))


def format_of(path: Path) -> Format:
    """The format that a file's extension stands for."""
    try:
        return format_named(path.suffix.removeprefix("."))
    except ProblemError:
        remedy = "End its name in .html, .pdf, .tex, .md, .txt or .json, or name the format."
        cause = "The format cannot be told from this file's name."
        raise ProblemError(Fault(cause, remedy, Place(str(path)))) from None


def chosen(what: str, value: object, choices: Sequence[str]) -> str:
    """The one of `choices` that `value` spells, in any letter case."""
    for choice in choices:
        if str(value).casefold() == choice.casefold():
            return choice
    raise ProblemError(
        Fault(f"There is no {what} {value!r}.", f"Use one of: {', '.join(choices)}.")
    )
