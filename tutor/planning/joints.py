"""The method of joints: always a joint with no more unknowns than equations."""

from __future__ import annotations

import heapq

from tutor.planning.progress import Progress
from tutor.planning.stages import is_zero
from tutor.statics.freebody import FreeBody


def joints_suffice(progress: Progress) -> bool:
    """Whether joint after joint would reach every unknown, the reactions too."""
    known = set(progress.known)
    pending = list(progress.parts.values())
    while pending:
        body = pending.pop()
        unknowns = [name for name in body.unknowns if name not in known]
        if 0 < len(unknowns) <= body.dimension:
            found = progress.solvable(body, unknowns)
            known.update(found)
            pending += [other for name in found for other in progress.acting[name]]
    return len(known) == len(progress.structure.unknowns)


def has_easy_joint(progress: Progress) -> bool:
    """Whether some joint can be solved now, one equation at a time."""
    return any(
        0 < len(unknowns := progress.unknowns(body)) <= body.dimension
        and _has_single_equation(body, unknowns)
        for body in progress.parts.values()
    )


def work_joints(progress: Progress) -> bool:
    """Take joints for as long as there is one. Returns whether there was."""
    order = {body: index for index, body in enumerate(progress.parts.values())}
    bodies = list(order)
    queue: list[tuple[bool, int, bool, int, int, int]] = []
    paired = {step.body for step in progress.steps if step.reason == "equal_pair"}
    first = len(progress.steps)

    def offer(body: FreeBody) -> None:
        unknowns = progress.unknowns(body)
        if 0 < len(unknowns) <= body.dimension:
            # A force that equals a known one is noted at once. Then: most found, no
            # simultaneous equations, next to the last joint, fewest forces.
            at_once = body in paired and len(unknowns) == 1
            easy = _has_single_equation(body, unknowns)
            forces = sum(not is_zero(progress.known, force.unknown) for force in body.forces)
            rank = not at_once, -len(unknowns), not easy, -len(progress.steps), forces
            heapq.heappush(queue, (*rank, order[body]))

    for body in bodies:
        offer(body)
    while queue:
        _, count, *_, index = heapq.heappop(queue)
        body = bodies[index]
        if len(progress.unknowns(body)) == -count and progress.solvable(body):
            for name in progress.work(body).solves:
                for other in progress.acting[name]:
                    offer(other)
    return len(progress.steps) > first


def work_crowded_joint(progress: Progress) -> bool:
    """Take a joint with more unknowns, all but one of which lie in a line or a plane."""
    for body in progress.parts.values():
        if progress.pending(body.unknowns) and progress.solvable(body):
            progress.work(body)
            return True
    return False


def _has_single_equation(body: FreeBody, unknowns: list[str]) -> bool:
    units = [f.direction.unit for f in body.forces if f.direction and f.unknown in unknowns]
    return any(sum(bool(unit[axis]) for unit in units) == 1 for axis in range(body.dimension))
