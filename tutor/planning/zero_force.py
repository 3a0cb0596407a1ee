"""Members that inspection shows to carry no force, or equal forces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.exact import Vector
from tutor.exact.vectors import cross, dot, normal, parallel
from tutor.planning.progress import Progress
from tutor.planning.stages import is_zero, solve_together, stages_for
from tutor.planning.steps import Reason, Stage, Step
from tutor.planning.sums import along
from tutor.statics.equations import Sum, axis_sums, collect, write
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force


def inspect(progress: Progress) -> None:
    """Apply the rules in rounds, until a round finds nothing new."""
    joints, round_number = list(progress.parts.values()), 1
    order = {body: index for index, body in enumerate(joints)}
    while joints and progress.is_truss:
        # A joint that only qualifies because of this round's finds waits for the next.
        ready = [body for body in joints if _zero_step(progress, body)]
        touched: set[FreeBody] = set()
        for body in ready:
            if step := _zero_step(progress, body):
                progress.add(replace(step, round=round_number))
                touched.update(other for name in step.solves for other in progress.acting[name])
        joints, round_number = sorted(touched, key=order.__getitem__), round_number + 1


def equal_pairs(progress: Progress) -> Iterator[Step]:
    """Unloaded joints whose remaining members are one pair in line, or two that cross."""
    for body in progress.parts.values():
        forces = _live(progress, body)
        if len(forces) not in (2, 4) or any(f.role != "member" for f in forces):
            continue
        pair = [force for force in forces if parallel(force.unit, forces[0].unit)]
        other = [force for force in forces if force not in pair]
        if len(pair) != 2 or (other and not parallel(other[0].unit, other[1].unit)):
            continue
        if other:
            sums = [
                _normal_sum(progress, [b[0].unit], a[0].unit)
                for a, b in ((pair, other), (other, pair))
            ]
        else:
            sums = [Sum(along(progress.structure, pair[0].unit))]
        equations = [write(progress.structure, body, summed) for summed in sums if summed]
        stages = [solve_together([equation], progress.known, ()) for equation in equations]
        step = progress.step("relation", "crossing_pairs" if other else "equal_pair", stages)
        yield replace(step, in_line=_names(pair + other))


def _zero_step(progress: Progress, body: FreeBody) -> Step | None:
    forces = _live(progress, body)
    unknown = [force for force in forces if force.unknown]
    members = [f for f in unknown if f.role == "member" and f.unknown not in progress.known]
    given = [force for force in forces if not force.unknown]
    load = tuple([collect(given, summed).constant for summed in axis_sums(body.dimension)])
    if len(members) == len(forces) <= body.dimension:
        names = _names(members)
        if names and len(progress.solvable(body)) == len(names):
            reason: Reason = "two_members" if len(names) > 1 else "lone_member"
            return progress.step("zero_force", reason, _all_zero(progress, body, members))
    for member in members:
        rest = [force for force in unknown if force is not member]
        lines = [*(force.unit for force in rest), *([load] if any(load) else [])]
        if summed := _normal_sum(progress, lines, member.unit):
            equation = write(progress.structure, body, summed)
            stage = solve_together([equation], progress.known, _names([member]), _names(rest))
            step = progress.step("zero_force", _rule(rest, lines, any(load)), [stage])
            return replace(step, in_line=_names([f for f in rest if f.role == "member"]))
    return None


def _all_zero(progress: Progress, body: FreeBody, members: list[Force]) -> Sequence[Stage]:
    """Prove the first zero by a sum normal to the others; the rest then follow one by one."""
    known = {name: progress.known[name] for name in body.unknowns if name in progress.known}
    stages: list[Stage] = []
    remaining = sorted(
        members, key=lambda f: f.direction is not None and f.direction.axis is not None
    )
    while len(remaining) > 1:
        member = remaining.pop(0)
        summed = _normal_sum(progress, [force.unit for force in remaining], member.unit)
        assert summed is not None
        equation = write(progress.structure, body, summed)
        stages.append(solve_together([equation], known, _names([member]), _names(remaining)))
        known.update(stages[-1].gives)
    return [*stages, *stages_for(progress.structure, body, known, _names(remaining))]


def _rule(rest: list[Force], lines: list[Vector], loaded: bool) -> Reason:
    if not lines:
        return "lone_member"
    if not all(parallel(lines[0], line) for line in lines):
        return "coplanar"
    if any(force.role == "reaction" for force in rest):
        return "along_reaction"
    return "along_load" if loaded else "collinear_pair"


def _normal_sum(progress: Progress, lines: list[Vector], own: Vector) -> Sum | None:
    """A sum normal to all of `lines` but not to `own`, along an axis if there is one."""
    if len(own) == 2 and not all(parallel(lines[0], line) for line in lines[1:]):
        return None
    for axis, summed in enumerate(axis_sums(len(own))):
        if own[axis] and not any(line[axis] for line in lines):
            return summed
    if len(own) == 2:
        vector = normal(lines[0])
    else:
        planes = (cross(lines[0], line) for line in lines[1:])
        vector = next((v for v in planes if any(v)), cross(lines[0], cross(own, lines[0])))
    if not dot(vector, own) or any(dot(vector, line) for line in lines):
        return None
    return Sum(along(progress.structure, vector))


def _live(progress: Progress, body: FreeBody) -> list[Force]:
    return [force for force in body.forces if not is_zero(progress.known, force.unknown)]


def _names(forces: Sequence[Force]) -> tuple[str, ...]:
    return tuple([force.unknown for force in forces if force.unknown])
