"""Read round the lines that are not YAML yet, so that the rest can still be drawn and edited."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.problem import vocabulary
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.nodes import parse
from tutor.problem.reader import draft

_MOST_LINES_SKIPPED = 3


@dataclass(frozen=True)
class Readable:
    text: str  # with the skipped lines blanked out, so that every offset holds
    skipped: tuple[str, ...] = ()
    fault: Fault | None = None  # of the first of them


def readable(text: str) -> Readable:
    """A line that starts a section is never skipped: an edit would write the section again."""
    found = Readable(text)
    while True:
        try:
            parse(found.text, prose=vocabulary.PROSE, repeats=[])
        except ProblemError as error:
            fault = found.fault or error.faults[0]
            lines, number = found.text.split("\n"), error.faults[0].place.line or 0
            line = lines[number - 1] if 0 < number <= len(lines) else ""
            if not line.startswith((" ", "\t", "-")) or len(found.skipped) == _MOST_LINES_SKIPPED:
                raise ProblemError(fault) from None
            lines[number - 1] = " " * len(line)
            found = Readable("\n".join(lines), (*found.skipped, line), fault)
        else:
            return found


def mistakes(text: str) -> list[Fault]:
    """The faults that drawing on would not mend."""
    found = draft(readable(text).text)
    return [fault for fault in found.faults if fault not in found.unfinished]
