"""The hints of a page. Each is written once, and the tables refer to it by number."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from tutor.checking.diagnosis import Finding
from tutor.checking.hints import Hint, Hints, suspects
from tutor.checking.practice.pictures import PracticeKit, marker


class HintList:
    def __init__(self, hints: Hints, kit: PracticeKit) -> None:
        self.hints, self.kit = hints, kit
        self.written: list[dict[str, Any]] = []
        self._numbers: dict[tuple[Hint, str, tuple[str, ...]], int] = {}
        self._seen: dict[object, int] = {}

    def number(self, name: str, finding: Finding) -> int:
        slip = finding.slip
        arrows = tuple(suspects(slip, finding.rows)) if slip else ()
        result = slip and (slip.result or "")
        key = name, replace(finding, slip=None), arrows, result
        if key not in self._seen:
            forces = [marker(arrow.force) for arrow in arrows] or [result or name]
            self._seen[key] = self._number(name, finding, tuple(dict.fromkeys(forces)))
        return self._seen[key]

    def _number(self, name: str, finding: Finding, forces: tuple[str, ...]) -> int:
        hint = self.hints.for_answer(name, finding)
        key = hint, finding.cause, forces
        if key not in self._numbers:
            self._numbers[key] = len(self.written)
            self.written.append(
                {
                    "cause": finding.cause,
                    "isDerived": finding.cause == "carried" or bool(finding.repeats),
                    "summary": self.kit.text(hint.summary),
                    "stages": [self.kit.text(stage) for stage in hint.stages],
                    "suspects": [self.kit.tag(force) for force in forces],
                }
            )
        return self._numbers[key]
