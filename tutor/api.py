"""The public functions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from os import PathLike
from typing import TYPE_CHECKING, cast, get_args

from tutor.options import chosen
from tutor.planning import analyse
from tutor.problem import Problem, load
from tutor.problem.model import Method, Request
from tutor.problem.requests import asks_for_all
from tutor.resources import example_paths
from tutor.solution import Solution

if TYPE_CHECKING:
    from tutor.checking import Report

Source = Problem | str | PathLike[str] | Mapping[str, object]


def solve(
    problem: Source, method: str | None = None, find: str | Iterable[str] | None = None
) -> Solution:
    """Solve a problem, or anything that `load` takes.

    `method` and `find` replace the problem's own, and with them its `plan`.
    """
    if not isinstance(problem, Problem):
        problem = load(problem)
    if method is not None:
        method = cast(Method, chosen("method", method, get_args(Method)))
        problem = replace(problem, method=method, plan=() if method != "auto" else problem.plan)
    if find is not None:
        names = find.replace(",", " ").split() if isinstance(find, str) else map(str, find)
        problem = replace(problem, find=tuple(map(Request, names)), plan=())
        if asks_for_all(problem):
            problem = replace(problem, find=())
    return Solution(analyse(problem))


def check(
    problem: Source | Solution, answers: str | Mapping[str, object], tolerance: float = 0.01
) -> Report:
    """Mark answers: the text of an answer file, or a mapping such as {"AB": "26.7 kN C"}."""
    from tutor import checking

    solution = problem if isinstance(problem, Solution) else solve(problem)
    return checking.check(solution.analysis, answers, tolerance)


def examples() -> dict[str, str]:
    """The text of each bundled problem file, by name."""
    return {name: path.read_text(encoding="utf-8") for name, path in example_paths().items()}
