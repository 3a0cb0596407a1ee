"""What is wrong with an input, where, and what to do about it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        if self.line is None:
            return self.file
        return f"{self.file}:{self.line}" if self.file else f"line {self.line}"


@dataclass(frozen=True)
class Fault:
    """An error or a warning. `joints` are the ones to mark on a drawing."""

    cause: str
    remedy: str = ""
    place: Place = Place()
    joints: tuple[str, ...] = ()

    def __str__(self) -> str:
        where = str(self.place)
        return f"{where}{': ' if where else ''}{self.cause} {self.remedy}".rstrip()


class ProblemError(ValueError):
    """Bad input. `faults` holds everything that was found wrong with it."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))
