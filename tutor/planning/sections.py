"""The method of sections: the cuts worth considering, and the next one to make."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from tutor.planning.progress import Progress
from tutor.statics.freebody import FreeBody

# Members looked at for a better cut after the first that has one.
_LOOK_AHEAD = 6


def cut_sizes(progress: Progress) -> tuple[int, int]:
    """The members that an ordinary cut crosses, and the most that any does."""
    return (3, 5) if progress.structure.dimension == 2 else (6, 6)


def sections_through(progress: Progress, name: str, most: int) -> Iterator[FreeBody]:
    """The sides of the cuts through a member; for a support's force, those next to it."""
    graph = progress.graph
    edges = graph.edges_of.get(name) or [
        edge for body in progress.acting[name] for edge in graph.neighbours[body.parts[0]].values()
    ]
    for edge in edges:
        yield from map(progress.side, graph.sides(edge, most))


def best_side(progress: Progress, sides: Iterable[FreeBody]) -> FreeBody | None:
    """The side that keeps to the rule, gives most, and has the fewest forces."""

    def rank(body: FreeBody) -> tuple[bool, int, int, int]:
        crowded = len(progress.unknowns(body)) > body.equation_count
        return crowded, -len(progress.solvable(body)), len(body.cut), len(body.forces)

    return min((body for body in sides if progress.solvable(body)), key=rank, default=None)


def work_section(progress: Progress, wanted: Sequence[str]) -> bool:
    """Make a cut that gives one of `wanted`. Returns whether there is one."""
    members = [name for name in progress.pending(wanted) if name in progress.graph.edges_of]
    targets = set(progress.pending(wanted))
    for most in dict.fromkeys(cut_sizes(progress)):
        useful: list[FreeBody] = []
        remaining = _LOOK_AHEAD
        for name in members:
            sides = sections_through(progress, name, most)
            useful += [body for body in sides if targets.intersection(progress.solvable(body))]
            remaining -= bool(useful)
            if not remaining:
                break
        if body := best_side(progress, useful):
            progress.work(body)
            return True
    return False
