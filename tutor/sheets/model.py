"""A sheet as the teacher stated it, checked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from tutor.options import Format, Options
from tutor.problem.errors import Fault, Place
from tutor.problem.nodes import Node
from tutor.sheets.conditions import Condition

Draw = Mapping[str, str]  # a value for each varied parameter, as text for the problem's reader


@dataclass(frozen=True)
class Entry:
    """One problem on the sheet. `root` is None when its file could not be read."""

    number: int
    place: Place  # in the sheet file
    source: str = ""  # as typed; empty for a problem written in the sheet
    file: str = ""
    root: Node | None = None
    unread: tuple[Fault, ...] = ()
    points: Decimal | None = None
    method: str | None = None
    find: tuple[str, ...] | None = None
    fixed: Mapping[str, str] = field(default_factory=dict)
    varied: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    conditions: tuple[Condition, ...] = ()

    @property
    def label(self) -> str:
        return f"Problem {self.number}" + (f" ({self.source})" if self.source else "")

    def own(self, fault: Fault) -> Fault:
        """The fault under this problem's name; at its entry, unless it has a line of its own."""
        place = fault.place if fault.place.line else self.place
        return replace(fault, cause=f"{self.label}: {fault.cause}", place=place)


@dataclass(frozen=True)
class Recipient:
    """A student, a numbered variant, or, with no field set, the whole class."""

    name: str = ""
    id: str = ""
    variant: int | None = None
    identity: str = ""  # decides a student's numbers, unless `variant` does

    @property
    def label(self) -> str:
        if self.name and self.id:
            return f"{self.name} ({self.id})"
        return self.name or self.id or (f"Variant {self.variant}" if self.variant else "")


@dataclass(frozen=True)
class Sheet:
    file: str
    title: str
    instructions: str
    entries: tuple[Entry, ...]
    recipients: tuple[Recipient, ...]
    seed: str
    formats: tuple[Format, ...]
    options: Options
    key_separator: str
    inputs: tuple[Path, ...]  # every file that was read
    warnings: tuple[Fault, ...]
