"""Cuts through the graph of a structure's parts. They may bend, or close around a part."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from tutor.statics.structure import Part, Structure

Edge = frozenset[Part]

# Triangles keep the search far below this; a chain of long loops would not.
_MOST_BRANCHES = 2500


class Graph:
    def __init__(self, structure: Structure) -> None:
        self.neighbours: dict[Part, dict[Part, Edge]] = {part: {} for part in structure.forces}
        self.edges_of: dict[str, dict[Edge, None]] = {}
        for part, forces in structure.forces.items():
            for force in forces:
                if force.source is not None and force.source != part and force.unknown:
                    edge = self.neighbours[part][force.source] = frozenset((part, force.source))
                    self.edges_of.setdefault(force.unknown, {})[edge] = None
        self._found: dict[tuple[Edge, int], list[frozenset[Part]]] = {}

    def sides(self, edge: Edge, most: int) -> list[frozenset[Part]]:
        """Both sides of each cut through `edge` and at most `most` edges in all."""
        if (edge, most) not in self._found:
            start, end = sorted(edge)
            sides = []
            for cut in self._cuts(start, end, most):
                near, far = self.reachable(start, cut), self.reachable(end, cut)
                if all(len(crossed & near) == len(crossed & far) == 1 for crossed in cut):
                    sides += [near, far] if min(len(near), len(far)) > 1 else []
            self._found[edge, most] = sides
        return self._found[edge, most]

    def reachable(self, start: Part, cut: Collection[Edge]) -> frozenset[Part]:
        seen, pending = {start}, [start]
        while pending:
            for other, edge in self.neighbours[pending.pop()].items():
                if other not in seen and edge not in cut:
                    seen.add(other)
                    pending.append(other)
        return frozenset(seen)

    def _cuts(self, start: Part, end: Part, most: int) -> Iterator[frozenset[Edge]]:
        """A cut must break every path between its two sides, so branch on the shortest one."""
        first = frozenset([frozenset((start, end))])
        branches: list[tuple[frozenset[Edge], frozenset[Edge]]] = [(first, frozenset())]
        for index, (cut, spared) in enumerate(branches):
            if index > _MOST_BRANCHES:
                return
            path = self._path(start, end, cut)
            if path is None:
                yield cut
            elif len(cut) < most:
                for edge in path:
                    if edge not in spared:
                        branches.append((cut | {edge}, spared))
                        spared |= {edge}

    def _path(self, start: Part, end: Part, cut: frozenset[Edge]) -> list[Edge] | None:
        before, frontier = {start: start}, [start]
        for part in frontier:
            for other, edge in self.neighbours[part].items():
                if other not in before and edge not in cut:
                    before[other] = part
                    frontier.append(other)
            if end in before:
                path = []
                while end != start:
                    path.append(self.neighbours[end][before[end]])
                    end = before[end]
                return path
        return None
