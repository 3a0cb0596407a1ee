"""Classify a problem, then choose between the strategies that solve it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from tutor.exact import Exact, settled
from tutor.planning.checks import add_checks
from tutor.planning.dictated import follow_plan
from tutor.planning.onward import solve_onward
from tutor.planning.progress import Progress
from tutor.planning.requests import everything, resolve
from tutor.planning.shortest import solve_shortest
from tutor.planning.steps import Analysis
from tutor.planning.warnings import warnings_for
from tutor.planning.zero_force import equal_pairs, inspect
from tutor.problem.model import Problem
from tutor.statics.build import build
from tutor.statics.classification import classify


def analyse(problem: Problem) -> Analysis:
    structure = build(problem)
    public = everything(structure)
    asked = resolve(structure, problem.find) if problem.find else public
    classification, fixed = classify(structure)
    progress = Progress(structure, problem.method, classification.fixed)
    if classification.equilibrium:
        _plan(progress, structure.unknowns_behind(name for name in asked if name in fixed))
    values = _values(progress, set(asked), set(public), fixed)
    return Analysis(
        structure,
        classification,
        problem.method,
        asked,
        not problem.find,
        tuple(progress.steps),
        values,
        tuple(name for name in asked if name not in fixed),
        tuple(warnings_for(structure, classification, fixed)),
    )


def _plan(progress: Progress, wanted: Sequence[str]) -> None:
    problem = progress.structure.problem
    follow_plan(progress, problem.plan, wanted)
    if problem.find:
        solve_shortest(progress, wanted)
    else:
        inspect(progress)
        if progress.is_truss and not problem.plan and progress.method != "sections":
            for step in list(equal_pairs(progress)):
                progress.add(step)
        solve_onward(progress, wanted)
    add_checks(progress)


def _values(
    progress: Progress, asked: set[str], public: set[str], fixed: Mapping[str, Exact]
) -> dict[str, Exact]:
    """The answers come from the steps. Solving everything at once only vouches for them."""
    structure, values = progress.structure, {}
    for name in structure.quantities:
        if name in progress.known:
            values[name] = progress.known[name].constant
        elif name in structure.derived and name in fixed and (name in asked or name in public):
            formula = structure.derived[name]
            total = formula.substituted(progress.known)
            if not total.terms and (formula.terms or name in asked):
                values[name] = settled(total.constant)
            elif name in asked:  # fixed although its terms are not, as with links side by side
                values[name] = settled(fixed[name])
    for name, value in values.items():
        if name not in fixed or value != fixed[name]:
            raise RuntimeError(f"the steps and the whole system of equations disagree on {name}")
    return values
