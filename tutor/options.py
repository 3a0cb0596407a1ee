"""The choices that shape a page, none of which changes an answer."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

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
