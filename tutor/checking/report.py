"""Marking a student's work, and the report that comes of it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tutor.checking.balance import Flaw, flaw_in
from tutor.checking.diagnosis import Finding
from tutor.checking.hints import Hints
from tutor.checking.marking import DEFAULT_TOLERANCE, Marker, Marking
from tutor.checking.reading.names import Target, partners
from tutor.checking.reading.values import Answer
from tutor.checking.reading.work import Question, Work, read_work
from tutor.checking.replay.model import Model
from tutor.checking.replay.slips import Cause
from tutor.notation.notation import Notation
from tutor.planning.steps import Analysis
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.render.text import inline
from tutor.statics.structure import Quantity

Verdict = Literal["correct", "wrong", "unclear"]

_BY_ROUNDING = "Outside the tolerance, but it is what careful work to three figures gives here."
_SIZE_ONLY = "Only its size is marked."


@dataclass(frozen=True)
class Mark:
    """`hint` is the first hint for a wrong answer, or the question about an unclear one."""

    typed: str
    verdict: Verdict
    cause: Cause | None = None
    also: tuple[Cause, ...] = ()  # other slips that give the same numbers
    hint: str = ""
    note: str = ""
    target: Target | None = field(default=None, repr=False)
    finding: Finding | None = field(default=None, repr=False)  # for a wrong answer
    flaw: Flaw | None = field(default=None, repr=False)  # for a wrong equation


@dataclass(frozen=True)
class Report:
    answers: Mapping[str, Mark]  # by the name of the result, in the order typed
    equations: tuple[Mark, ...]
    first_wrong: str | None
    unanswered: tuple[str, ...]  # what the problem asks for and the student has not given
    tolerance: float
    questions: tuple[Fault, ...]  # each unclear line, with its place
    warnings: tuple[Fault, ...]
    model: Model = field(repr=False)

    @property
    def marks(self) -> tuple[Mark, ...]:
        return (*self.answers.values(), *self.equations)

    @property
    def correct(self) -> bool:
        """Whether all that was given is right."""
        return all(mark.verdict == "correct" for mark in self.marks)


def check(
    analysis: Analysis,
    answers: str | Mapping[str, object],
    tolerance: float = DEFAULT_TOLERANCE,
    name: str = "",
) -> Report:
    """Mark the text of an answer file called `name`, or a mapping such as {"AB": "26.7 kN C"}."""
    if not isinstance(answers, str | Mapping):
        cause = "The answers are neither text nor a mapping."
        raise ProblemError(Fault(cause, "Give the text of an answer file, such as 'AB = 26.7 C'."))
    if not (isinstance(tolerance, int | float) and 0 <= tolerance < 1):
        cause = f"A tolerance of {tolerance!r} is not a share of the true value."
        raise ProblemError(Fault(cause, "Use a number from 0 to 1, such as 0.02 for 2%."))
    require_answerable(analysis)
    return _report(Model(analysis), read_work(analysis.structure, answers, name), tolerance, name)


def require_answerable(analysis: Analysis) -> None:
    if not analysis.classification.fixed:
        cause = "Statics gives none of this structure's forces, so there is nothing to mark."
        remedy = "Run `tutor solve` to see why."
        raise ProblemError(Fault(cause, remedy, Place(analysis.problem.source)))


def wanted(analysis: Analysis) -> list[str]:
    """What a student is to find. Of two equal and opposite forces at a pin, one is enough."""
    structure = analysis.structure
    mirrored = partners(structure).keys() & structure.derived if analysis.asks_all else ()
    fixed = analysis.classification.fixed
    return [name for name in analysis.asked if name in fixed and name not in mirrored]


def _report(model: Model, work: Work, tolerance: float, file: str) -> Report:
    fixed = {n: a for n, a in work.answers.items() if model.truth.keys() >= set(a.target.parts)}
    marker = Marker(model, fixed, tolerance)
    marking, hints = marker.marking(), Hints(Notation(model.structure))
    marks = {name: _mark(answer, marking, hints) for name, answer in fixed.items()}
    questions = work.questions + [
        _left_open(a, file) for n, a in work.answers.items() if n not in fixed
    ]
    for question in questions:
        marks[question.name] = Mark(question.typed, "unclear", hint=question.text)
    equations = []
    for equation in work.equations:
        flaw = flaw_in(model, equation, marker.given, tolerance)
        if flaw is None:
            equations.append(Mark(equation.typed, "correct"))
        else:
            hint = inline(hints.for_equation(flaw).up_to(1))
            equations.append(Mark(equation.typed, "wrong", flaw.cause, flaw.also, hint, flaw=flaw))
    given = {*marks, *(marker.partners.get(name) for name in marks)}
    return Report(
        marks,
        tuple(equations),
        marking.first,
        tuple(name for name in wanted(model.analysis) if name not in given),
        tolerance,
        tuple(Fault(f"{q.name}: {q.text}", "", q.place) for q in questions),
        tuple(work.skipped),
        model,
    )


def _mark(answer: Answer, marking: Marking, hints: Hints) -> Mark:
    target, finding = answer.target, marking.findings.get(answer.target.name)
    note = _SIZE_ONLY if target.size_only and answer.value and not answer.way else ""
    if answer.is_bare and target.sign < 0:
        note = _read_as(hints.structure.quantities[target.name], target)
    if finding is None:
        note = _BY_ROUNDING if target.name in marking.by_rounding else note
        return Mark(answer.typed, "correct", note=note, target=target)
    if answer.is_bare and not target.size_only and finding.cause == "sense":
        note = _read_as(hints.structure.quantities[target.name], target)
    hint = inline(hints.for_answer(target.name, finding).up_to(1))
    return Mark(answer.typed, "wrong", finding.cause, finding.also, hint, note, target, finding)


def _read_as(quantity: Quantity, target: Target) -> str:
    """The student may have meant a size, or have drawn the force the other way."""
    if quantity.kind == "member":
        return "With no sign, T or C, it was read as tension."
    if quantity.kind == "moment":
        return "With no sign or direction, it was read as counterclockwise."
    if quantity.axis is None:
        return ""
    way = f"{'+' if target.sign > 0 else '−'}{'xyz'[quantity.axis]}"
    return f"With no sign or direction, it was read as along {way}."


def _left_open(answer: Answer, file: str) -> Question:
    text = "Statics alone does not fix this force, so it cannot be marked. How did you find it?"
    return Question(answer.target.name, answer.typed, text, Place(file))
