"""Frames and machines: the whole where that helps, then part by part."""

from __future__ import annotations

from tutor.planning.progress import Progress
from tutor.statics.freebody import FreeBody


def open_frame(progress: Progress) -> None:
    """Cables that a known load pulls on, then the whole if that is the best start."""
    work_cable_ends(progress)
    whole = progress.whole
    gives_half = 2 * len(progress.solvable(whole)) >= len(progress.unknowns(whole)) > 0
    # With a part that can be solved outright, half the reactions would be a detour.
    has_start = any(map(progress.gives_all, progress.parts.values()))
    if progress.gives_all(whole) or (gives_half and not has_start):
        progress.work(whole)


def work_cable_ends(progress: Progress) -> None:
    for body in progress.parts.values():
        if body.kind == "end" and progress.solvable(body):
            progress.work(body)


def work_part(progress: Progress) -> bool:
    """Take the part with the fewest unknowns that gives any. Returns whether there is one."""

    def rank(body: FreeBody) -> tuple[bool, int, bool, bool]:
        unknowns = progress.unknowns(body)
        loaded = any(force.unknown is None for force in body.forces)
        # Going back to a part leaves another one spare for the check.
        left_over = len(unknowns) - len(progress.solvable(body))
        return left_over > 0, len(unknowns), body not in progress.visited, not loaded

    useful = [body for body in progress.parts.values() if progress.solvable(body)]
    if useful:
        progress.work(min(useful, key=rank))
    return bool(useful)
