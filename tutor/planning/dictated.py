"""A teacher's own order of steps."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from tutor.planning.checks import check_step
from tutor.planning.frames import work_cable_ends
from tutor.planning.progress import Progress, needed_for
from tutor.planning.sections import best_side, cut_sizes, sections_through
from tutor.planning.zero_force import inspect
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.model import PlanEntry
from tutor.statics.equations import standard_sums, write
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Part

_MOST_SUGGESTIONS = 6
_MOST_NEAR = 8  # unknowns round which a step that helps is looked for


def follow_plan(progress: Progress, plan: Sequence[PlanEntry], wanted: Sequence[str]) -> None:
    if plan:
        work_cable_ends(progress)
    for entry in plan:
        if entry.kind == "zero_force":
            inspect(progress)
            continue
        bodies = _bodies_of(progress, entry)
        if done := [body for body in bodies if not progress.unknowns(body)]:
            _check(progress, min(done, key=lambda body: len(body.forces)))
        elif body := _workable(progress, bodies) or _after_inspection(progress, bodies):
            # A later step may need anything; the last one need give only what was asked.
            rest = progress.pending(wanted)
            finishes = entry is plan[-1] and set(rest) <= set(progress.solvable(body))
            progress.work(body, rest if finishes else None, dictated=True)
        else:
            raise ProblemError(_refusal(progress, entry, bodies))


def _check(progress: Progress, body: FreeBody) -> None:
    structure = progress.structure
    equations = [write(structure, body, summed) for summed in standard_sums(structure, body)]
    if equations := [equation for equation in equations if equation.terms]:
        step = check_step(progress, equations, body in progress.visited)
        progress.add(replace(step, dictated=True))


def _workable(progress: Progress, bodies: Iterable[FreeBody]) -> FreeBody | None:
    allowed = (b for b in bodies if b.kind != "joint" or len(progress.unknowns(b)) <= b.dimension)
    return best_side(progress, allowed)


def _granted(progress: Progress) -> Progress:
    """A plan may take zero-force members for granted."""
    trial = progress.fork()
    inspect(trial)
    return trial


def _after_inspection(progress: Progress, bodies: list[FreeBody]) -> FreeBody | None:
    trial = _granted(progress)
    body = _workable(trial, bodies)
    for step in needed_for(trial.steps, body.unknowns if body else ()):
        progress.add(step)
    return body


def _bodies_of(progress: Progress, entry: PlanEntry) -> list[FreeBody]:
    if entry.kind == "reactions":
        return [progress.whole]
    if entry.kind == "section":
        return _sides(progress, entry)
    parts = [Part("joint" if entry.kind == "joint" else "body", name) for name in entry.names]
    for part in parts:
        if part not in progress.parts:
            if part.kind == "joint":
                cause = f"The pin at {part.name} is part of a body's free body, not one of its own."
            else:
                cause = f"{part.name} is a two-force member, so it needs no free body of its own."
            raise ProblemError(Fault(cause, _suggestions(progress), entry.place))
    # A pin between two of the bodies comes with them.
    neighbours = progress.graph.neighbours
    pins = [
        p for p in progress.parts if p.kind == "joint" and len(neighbours[p].keys() & parts) > 1
    ]
    return [progress.side(parts + pins)]


def _sides(progress: Progress, entry: PlanEntry) -> list[FreeBody]:
    graph, names = progress.graph, {f"F_{name}" for name in entry.names}
    cut = {edge for name in names for edge in graph.edges_of.get(name, ())}
    pieces = dict.fromkeys(graph.reachable(part, cut) for part in sorted(set().union(*cut)))
    sides = [side for side in map(progress.side, pieces) if set(side.cut) == names]
    if not sides:
        members = [name for name in sorted(names) if name in graph.edges_of]
        others = (s for n in members for s in sections_through(progress, n, cut_sizes(progress)[1]))
        nearest = min(others, key=lambda side: len(names ^ set(side.cut)), default=None)
        cause = f"Cutting {_listed(entry.names)} does not divide the structure in two."
        remedy = "List every member that the cut crosses, and no other"
        remedy += f", as in '{_as_entry(nearest)}'." if nearest else "."
        raise ProblemError(Fault(cause, remedy, entry.place))
    return sides


def _refusal(progress: Progress, entry: PlanEntry, bodies: list[FreeBody]) -> Fault:
    body = min(bodies, key=lambda body: len(progress.unknowns(body)))
    unknowns = [name.partition("@")[0] for name in progress.unknowns(body)]
    if len(unknowns) > body.equation_count:
        why = f"has {len(unknowns)} unknowns ({_listed(unknowns)})"
        why += f" and only {body.equation_count} equations"
    else:
        why = f"has the unknowns {_listed(unknowns)}, which its equations cannot separate"
    cause = f"The plan's step '{' '.join([entry.kind, *entry.names])}' {why}."
    joints = entry.names if entry.kind == "joint" else ()
    remedy = _suggestions(progress)
    if helper := next(_helpers(progress, bodies), None):
        remedy = f"Put '{_as_entry(helper)}' before it. {remedy}"
    return Fault(cause, remedy, entry.place, joints)


def _helpers(progress: Progress, bodies: list[FreeBody]) -> Iterator[FreeBody]:
    """Free bodies after which one of `bodies` could be worked."""
    start = _granted(progress)
    names = start.unknowns(min(bodies, key=lambda body: len(start.unknowns(body))))[:_MOST_NEAR]
    parts = [part for name in names for part in progress.acting[name]]
    cuts = (s for n in names for s in sections_through(progress, n, cut_sizes(progress)[1]))
    sides = sorted(cuts if progress.is_truss else (), key=lambda side: len(side.cut))
    for body in dict.fromkeys([progress.whole, *parts, *sides]):
        if _workable(start, [body]):
            trial = start.fork()
            trial.work(body)
            if _workable(trial, bodies):
                yield body


def _suggestions(progress: Progress) -> str:
    entries = list(islice(_possible(progress), _MOST_SUGGESTIONS))
    if not entries:
        return "No single free body gives more at this point: end the plan here."
    return f"Steps that would work at this point: {', '.join(entries)}."


def _possible(progress: Progress) -> Iterator[str]:
    seen = set()
    members = progress.pending(progress.graph.edges_of)[:40] if progress.is_truss else []
    sections = (s for n in members for s in sections_through(progress, n, cut_sizes(progress)[0]))
    for bodies in ([progress.whole], progress.parts.values(), sections):
        for body in bodies:
            entry = _as_entry(body)
            if body.kind != "end" and entry not in seen and _workable(progress, [body]):
                seen.add(entry)
                yield entry


def _as_entry(body: FreeBody) -> str:
    if body.kind == "whole":
        return "reactions"
    if body.kind == "section":
        return " ".join(["section", *sorted(name.removeprefix("F_") for name in body.cut)])
    return f"{body.kind} {body.parts[0].name}"


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
