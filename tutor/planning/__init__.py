"""From a problem to the steps that solve it."""

from tutor.planning.planner import analyse

__all__ = ["analyse"]
