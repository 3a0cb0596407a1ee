"""Worked solutions for trusses, frames and machines.

`__all__` is the public interface. Its names load on first use, so that `tutor --help` is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from tutor.api import check, examples, solve
    from tutor.problem import Problem, ProblemError, load, loads
    from tutor.problem.generators import truss_file
    from tutor.solution import Solution

__version__ = "0.1.0"
__all__ = [
    "Problem",
    "ProblemError",
    "Solution",
    "check",
    "examples",
    "load",
    "loads",
    "solve",
    "truss_file",
]

_HOMES = {
    "Solution": "solution",
    "truss_file": "problem.generators",
    **dict.fromkeys(("check", "examples", "solve"), "api"),
    **dict.fromkeys(("Problem", "ProblemError", "load", "loads"), "problem"),
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'tutor' has no attribute {name!r}")
    return getattr(import_module(f"tutor.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
