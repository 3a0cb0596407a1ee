"""From the steps of a solution to its words, mathematics and figures."""

from tutor.writeup.composer import compose, step_block

__all__ = ["compose", "step_block"]
