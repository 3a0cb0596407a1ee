"""Draws one problem's numbers for every recipient, passing over the degenerate ones."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from tutor.planning.steps import Analysis
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.text import quoted
from tutor.sheets import limits
from tutor.sheets.combinations import Combinations
from tutor.sheets.model import Draw, Entry, Recipient
from tutor.sheets.trial import analysed, analyses, check_conditions, check_values, faults_of, spelt

_SAMPLE = 24  # draws from which the problem's usual behaviour is learnt


@dataclass(frozen=True)
class Drawn:
    """Either `faults`, or sound draws: those of variants 1, 2, … and those of students."""

    numbered: tuple[Draw, ...] = ()  # fewer than the variants, when the ranges run out
    personal: Mapping[str, Draw] = field(default_factory=dict)  # by identity
    faults: tuple[Fault, ...] = ()


class _Flaws(NamedTuple):
    """What can go wrong with a draw, the gravest first."""

    collapses: bool
    mechanisms: int
    redundants: int
    undetermined: int
    warnings: int
    is_unloaded: bool


def draw_problem(entry: Entry, recipients: Sequence[Recipient], seed: str) -> Drawn:
    try:
        judge = _Judge(entry, Combinations(entry.varied, seed))
        wanted = max(recipient.variant or 1 for recipient in recipients)
        numbered = tuple(islice(judge.sound_draws(range(judge.combinations.size)), wanted))
        if not numbered:
            raise ProblemError(*judge.complaints())
        personal = {
            student.identity: next(
                judge.sound_draws(judge.combinations.preferred_by(student.identity)), numbered[0]
            )
            for student in recipients
            if student.identity and not student.variant
        }
    except Exception as error:  # whatever befalls one problem, the others go on
        return Drawn(faults=faults_of(error))
    return Drawn(numbered, personal)


class _Judge:
    """A draw is sound when it behaves as well as the problem does at its best.

    So an exercise on a structure that is meant to be indeterminate can have variants too.
    """

    def __init__(self, entry: Entry, combinations: Combinations) -> None:
        self.entry, self.combinations = entry, combinations
        self._verdicts: dict[int, tuple[Fault, ...]] = {}  # empty for a sound draw
        self._standard = self._best()

    def sound_draws(self, positions: Iterable[int]) -> Iterator[Draw]:
        rejections = 0
        for position in positions:
            draw = self.combinations[position]
            if position not in self._verdicts:
                self._verdicts[position] = self._objections(draw)
            rejections = rejections + 1 if self._verdicts[position] else 0
            if not rejections:
                yield draw
            elif rejections == limits.REJECTIONS:
                return

    def complaints(self) -> tuple[Fault, ...]:
        """Why no draw was sound: the commonest reason, with a draw that shows it."""
        reasons, count = Counter(self._verdicts.values()).most_common(1)[0]
        tried = len(self._verdicts)
        if not self.entry.varied or (count == tried and self._standard is None):
            return reasons
        position = next(at for at, verdict in self._verdicts.items() if verdict == reasons)
        which = "its" if tried == self.combinations.size else "the first"
        cause = f"None of {which} {tried} combinations of values gives a sound problem."
        example = f"With {spelt(self.combinations[position])}: "
        return (
            Fault(cause, "Change its ranges or its conditions."),
            *(replace(reason, cause=example + reason.cause) for reason in reasons),
        )

    def _best(self) -> _Flaws | None:
        """Of the problem's own values and the first draws; None when none can be read."""
        sample = [self.combinations[at] for at in range(min(_SAMPLE, self.combinations.size))]
        found: list[_Flaws] = []
        for analysis in analyses(self.entry, [{}, *sample] if self.entry.varied else sample):
            if not found:
                check_values(self.entry, analysis.problem)
                check_conditions(self.entry, sample)
            found.append(_flaws(analysis))
            if not any(found[-1]):
                break
        return min(found, default=None)

    def _objections(self, draw: Draw) -> tuple[Fault, ...]:
        try:
            analysis = analysed(self.entry, draw)
            flaws = _flaws(analysis)
            if self._standard is not None and flaws > self._standard:
                return _explained(analysis, flaws, self._standard)
            unmet = [c for c in self.entry.conditions if not c.holds(analysis)]
        except ProblemError as error:
            return error.faults
        return tuple(Fault(f"{quoted(c.text)} does not hold.", "", c.place) for c in unmet)


def _flaws(analysis: Analysis) -> _Flaws:
    verdict = analysis.classification
    return _Flaws(
        not verdict.equilibrium,
        verdict.mechanisms,
        verdict.redundants,
        len(analysis.undetermined),
        len(analysis.warnings),
        not any(analysis.values.get(name) for name in analysis.asked),
    )


def _explained(analysis: Analysis, flaws: _Flaws, standard: _Flaws) -> tuple[Fault, ...]:
    if flaws.collapses > standard.collapses:
        return (Fault("The structure cannot carry its loads."),)
    if flaws.mechanisms > standard.mechanisms:
        return (Fault("The structure becomes a mechanism."),)
    if flaws.redundants > standard.redundants or flaws.undetermined > standard.undetermined:
        return (Fault("Statics no longer fixes all that is asked."),)
    if flaws.warnings > standard.warnings:
        return analysis.warnings
    return (Fault("Every answer is zero."),)
