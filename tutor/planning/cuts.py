"""Cuts through the graph of a structure's parts. They may bend, or close around a part."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import islice

from tutor.statics.structure import Part, Structure

Edge = frozenset[Part]
Neighbours = dict[Part, dict[Part, Edge]]

# Triangles keep the search far below this; a chain of long loops would not.
_MOST_BRANCHES = 2500


_GROUND = Part("body", "")


class Graph:
    def __init__(self, structure: Structure, through_ground: bool) -> None:
        """`through_ground` allows cuts that leave several pieces, each on its own support."""
        self.neighbours: Neighbours = {part: {} for part in structure.forces}
        self.edges_of: dict[str, dict[Edge, None]] = {}
        supported: dict[Part, Edge] = {}
        for part, forces in structure.forces.items():
            for force in forces:
                if force.role == "reaction" and through_ground:
                    supported[part] = frozenset((part, _GROUND))
                elif force.source is not None and force.source != part and force.unknown:
                    edge = self.neighbours[part][force.source] = frozenset((part, force.source))
                    self.edges_of.setdefault(force.unknown, {})[edge] = None
        # Only the ground joins a tower's feet, and a cut above them must pass them all.
        self._grounded = self.neighbours | {_GROUND: supported}
        for part, edge in supported.items():
            self._grounded[part] = self.neighbours[part] | {_GROUND: edge}
        self._found: dict[tuple[Edge, int], list[frozenset[Part]]] = {}

    def sides(self, edge: Edge, most: int) -> list[frozenset[Part]]:
        """Both sides of each cut through `edge` and at most `most` edges in all."""
        if (edge, most) not in self._found:
            sides = [*_sides(self.neighbours, edge, most)]
            if self._grounded[_GROUND]:
                sides += [s for s in _sides(self._grounded, edge, most) if _GROUND not in s]
            # Leaving out one part, or keeping only one, is that part's own free body.
            proper = (side for side in sides if 1 < len(side) < len(self.neighbours) - 1)
            self._found[edge, most] = list(dict.fromkeys(proper))
        return self._found[edge, most]

    def halves(self) -> Iterator[frozenset[Part]]:
        """The pieces, of more than one part, that only a hinge joins to the rest."""
        for edges in self.neighbours.values():
            others, cut = list(edges), set(edges.values())
            if len(others) > 2 and any(
                _path(self.neighbours, others[0], o, cut) is None for o in others[1:]
            ):
                pieces = dict.fromkeys(self.reachable(other, cut) for other in others)
                yield from (piece for piece in pieces if len(piece) > 1)

    def reachable(self, start: Part, cut: Collection[Edge]) -> frozenset[Part]:
        return _reachable(self.neighbours, start, cut)


def _sides(neighbours: Neighbours, edge: Edge, most: int) -> Iterator[frozenset[Part]]:
    start, end = sorted(edge)
    for cut in _cuts(neighbours, start, end, most):
        near, far = _reachable(neighbours, start, cut), _reachable(neighbours, end, cut)
        if all(len(crossed & near) == len(crossed & far) == 1 for crossed in cut):
            yield from (near, far)


def _reachable(neighbours: Neighbours, start: Part, cut: Collection[Edge]) -> frozenset[Part]:
    seen, pending = {start}, [start]
    while pending:
        for other, edge in neighbours[pending.pop()].items():
            if other not in seen and edge not in cut:
                seen.add(other)
                pending.append(other)
    return frozenset(seen)


def _cuts(neighbours: Neighbours, start: Part, end: Part, most: int) -> Iterator[frozenset[Edge]]:
    """A cut must break every path between its two sides, so branch on the shortest one."""
    first = frozenset([frozenset((start, end))])
    branches = [(first, frozenset(neighbours.get(_GROUND, {}).values()))]
    for cut, spared in islice(branches, _MOST_BRANCHES):
        path = _path(neighbours, start, end, cut)
        if path is None:
            yield cut
        elif len(cut) < most:
            for edge in path:
                if edge not in spared:
                    branches.append((cut | {edge}, spared))
                    spared |= {edge}


def _path(
    neighbours: Neighbours, start: Part, end: Part, cut: Collection[Edge]
) -> list[Edge] | None:
    before, frontier = {start: start}, [start]
    for part in frontier:
        for other, edge in neighbours[part].items():
            if other not in before and edge not in cut:
                before[other] = part
                frontier.append(other)
        if end in before:
            path = []
            while end != start:
                path.append(neighbours[end][before[end]])
                end = before[end]
            return path
    return None
