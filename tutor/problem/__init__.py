"""The problem model, and the reader that builds it."""

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.model import Problem
from tutor.problem.reader import load, loads

__all__ = ["Fault", "Place", "Problem", "ProblemError", "load", "loads"]
