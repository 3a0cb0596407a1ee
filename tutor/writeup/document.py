"""A page as words, mathematics and figures, in no particular format."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from tutor.notation.tree import Math

if TYPE_CHECKING:
    from tutor.figures.scene import Scene


@dataclass(frozen=True)
class Strong:
    text: str


Inline = str | Strong | Math  # a str is plain text, often the user's: renderers escape it
Text = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Note:
    """A paragraph set off from the rest."""

    kind: Literal["warning", "remark"]
    text: Text


@dataclass(frozen=True)
class Bullets:
    items: tuple[Text, ...]
    numbered: bool = False


@dataclass(frozen=True)
class Line:
    """`math`, then `tag` such as (1), then the highlighted `outcome`: 26.7 kN (C), or ✓.

    The renderer puts ⇒ before the outcome.
    """

    math: Math
    outcome: Math | None = None
    tag: str = ""


@dataclass(frozen=True)
class Working:
    """One equation from symbols through numbers to a result, under a `label`: +↑ ΣFy = 0.

    The renderer puts a colon after the label.
    """

    label: Math | None
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Gap:
    """Room for `lines` lines of handwriting, after an optional label."""

    lines: int
    label: Math | None = None


@dataclass(frozen=True)
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    align: str  # one of l, c, r for each column


@dataclass(frozen=True)
class Figure:
    """`draw` is called only by formats that show figures. A scene knows its size and alt text."""

    name: str  # unique in the document and safe in a file name: `problem`, `step-03`
    draw: Callable[[], Scene]
    caption: Text = ()


Leaf = Paragraph | Note | Bullets | Working | Gap | Table | Figure


@dataclass(frozen=True)
class StepBlock:
    """A heading, why this comes now, then the sketches beside (or, if wide, above) the blocks."""

    number: int | None  # None for a check
    title: Text
    why: Text
    figures: tuple[Figure, ...]
    blocks: tuple[Leaf, ...]
    solves: tuple[str, ...] = ()  # result names


Block = Leaf | StepBlock


@dataclass(frozen=True)
class Section:
    role: Literal["method", "given", "find", "determinacy", "plan", "steps", "checks", "answers"]
    heading: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Document:
    """One problem."""

    title: str
    sections: tuple[Section, ...]
    points: str = ""  # shown beside the title on a sheet: "10 points"


@dataclass(frozen=True)
class Booklet:
    """What a renderer takes: one problem with no title of its own, or a sheet of several.

    Figure names are unique within each document; the renderer keeps the documents apart.
    """

    documents: tuple[Document, ...]
    title: str = ""
    subtitle: str = ""  # a student's name or a variant's number
    instructions: str = ""
