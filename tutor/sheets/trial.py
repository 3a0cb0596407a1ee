"""Solving an entry with one draw, and finding the mistakes that no other draw would mend."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from tutor.api import solve
from tutor.planning.steps import Analysis
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.expressions import measure, scope_of
from tutor.problem.faults import Faults, listed, refusal, required
from tutor.problem.model import Problem
from tutor.problem.reader import from_node
from tutor.problem.units import PLAIN
from tutor.sheets.model import Draw, Entry


def analysed(entry: Entry, draw: Draw) -> Analysis:
    if entry.unread:
        raise ProblemError(*entry.unread)
    problem = from_node(required(entry.root), entry.file, {**entry.fixed, **draw})
    return solve(problem, entry.method, entry.find).analysis


def analyses(entry: Entry, draws: Iterable[Draw]) -> Iterator[Analysis]:
    """Of those draws that can be read."""
    for draw in draws:
        with suppress(ProblemError):
            yield analysed(entry, draw)


def check_values(entry: Entry, problem: Problem) -> None:
    """A mistyped value must not pass for a degenerate draw, and go unused without a word."""
    faults, scope = Faults(), scope_of(problem)
    for name, texts in entry.varied.items():
        with faults.about(None, f"Parameter {name}"):
            kinds = dict.fromkeys(measure(text, scope).dimension for text in texts)
            if len(named := [str(kind) for kind in kinds if kind != PLAIN]) > 1:
                raise refusal(None, f"Its values mix {listed(named)}.", "Check their units.")
    faults.raise_any()


def check_conditions(entry: Entry, draws: Iterable[Draw]) -> None:
    """Refuse conditions that can be evaluated with none of these draws."""
    faults = Faults()
    for analysis in analyses(entry, draws):
        faults = Faults()
        for condition in entry.conditions:
            faults.attempt(condition.holds, analysis)
        if not faults.errors:
            return
    faults.raise_any()


def faults_of(error: Exception) -> tuple[Fault, ...]:
    if isinstance(error, ProblemError):
        return error.faults
    cause = f"The program failed on it ({type(error).__name__}: {error})."
    return (Fault(cause, "Please report this, with the problem's file."),)


def spelt(draw: Draw) -> str:
    return ", ".join(f"{name} = {value}" for name, value in draw.items())
