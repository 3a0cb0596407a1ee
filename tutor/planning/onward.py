"""Solve onward from what is known, always by the simplest free body that gives something."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import is_symbolic
from tutor.planning.frames import open_frame, work_part
from tutor.planning.joints import has_easy_joint, joints_suffice, work_crowded_joint, work_joints
from tutor.planning.progress import Progress
from tutor.planning.sections import work_section
from tutor.planning.systems import work_carried, work_pair


def solve_onward(progress: Progress, wanted: Sequence[str]) -> None:
    everything = progress.structure.unknowns
    if not progress.is_truss:
        open_frame(progress)
    elif _reactions_first(progress):
        _work_reactions(progress)
    while progress.pending(wanted):
        advanced = (
            (progress.method == "sections" and work_section(progress, wanted))
            or (work_joints(progress) if progress.is_truss else work_part(progress))
            or _work_whole(progress)
            or work_crowded_joint(progress)
            or (not progress.is_truss and work_pair(progress))
            or work_section(progress, everything)
            or (progress.is_truss and work_pair(progress))
        )
        if not advanced:
            work_carried(progress)


def _reactions_first(progress: Progress) -> bool:
    """In space the joints' equations are harder than the whole's, so they never stand in."""
    whole = progress.whole
    if whole.dimension == 3 and len(progress.solvable(whole)) == len(whole.unknowns):
        return True
    if progress.method == "sections" or not joints_suffice(progress):
        return True
    # Two equations in symbolic slopes are far worse than the reactions.
    shares = (
        s for f in progress.structure.quantities.values() if f.direction for s in f.direction.unit
    )
    return any(map(is_symbolic, shares)) and not has_easy_joint(progress)


def _work_reactions(progress: Progress) -> None:
    """With more reactions than the whole truss gives, a hinge supplies the missing equation."""
    whole = progress.whole
    _work_whole(progress)
    if not progress.pending(whole.unknowns):
        return
    halves = sorted(map(progress.side, progress.graph.halves()), key=lambda half: len(half.forces))
    while reactions := progress.pending(whole.unknowns):
        gives = ((half, [n for n in progress.solvable(half) if n in reactions]) for half in halves)
        if found := next(((half, names) for half, names in gives if names), None):
            progress.work(*found)
        elif not work_pair(progress, [whole, *halves]):
            return
        _work_whole(progress)


def _work_whole(progress: Progress) -> bool:
    return bool(progress.solvable(progress.whole) and progress.work(progress.whole))
