"""What a renderer returns."""

from __future__ import annotations

from dataclasses import dataclass, field

from tutor.problem.errors import Fault


@dataclass(frozen=True)
class Rendered:
    data: bytes  # the main file; UTF-8 unless it is a PDF
    beside: dict[str, bytes] = field(default_factory=dict)  # figure files by relative path
    warnings: tuple[Fault, ...] = ()  # characters that this format cannot set
