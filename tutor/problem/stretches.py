"""Which bodies lie along the straight line from one joint to another."""

from __future__ import annotations

from collections import abc
from dataclasses import dataclass
from itertools import groupby, pairwise

from tutor.exact import Exact, settled, vectors
from tutor.problem.carriers import member_refusal
from tutor.problem.faults import listed, refusal
from tutor.problem.members import Parts
from tutor.problem.model import Body
from tutor.problem.reading import Reading


@dataclass(frozen=True)
class Stretch:
    body: str
    start: str
    end: str


class Line:
    def __init__(self, start: str, end: str, parts: Parts, reading: Reading) -> None:
        self.start, self.end, self.parts, self.reading = start, end, parts, reading
        self.along = vectors.subtract(reading.point(end), reading.point(start))
        self._reaches: dict[str, Exact | None] = {}

    def share(self, joint: str) -> Exact:
        """How far along a joint of the line is: 0 at the start and 1 at the end."""
        axis = next(i for i, step in enumerate(self.along) if step)
        step = self.reading.point(joint)[axis] - self.reading.point(self.start)[axis]
        return settled(step / self.along[axis])

    def is_on(self, body: Body) -> bool:
        """Whether the body runs straight all the way."""
        stops = self._stops(body.joints)
        return all(self._covers(body.path, a, b) for a, b in pairwise(stops))

    def across_hinges(self, load: str) -> list[Stretch]:
        """The line cut at the hinges; empty when bodies do not fill it."""
        bodies, members = self.parts.bodies.values(), self.parts.members.values()
        bars = [(m.start, m.end) for m in members] + [b for x in bodies for b in pairwise(x.path)]
        in_line = [bar for bar in bars if None not in map(self._reach, bar)]
        steps = list(pairwise(self._stops(joint for bar in in_line for joint in bar)))
        carriers = [[b.name for b in bodies if self._covers(b.path, *step)] for step in steps]
        if not any(carriers):
            return []
        stretches = []
        for names, group in groupby(zip(carriers, steps, strict=True), key=lambda pair: pair[0]):
            run = [step for _, step in group]
            start, end = run[0][0], run[-1][1]
            if len(names) > 1:
                cause = f"From {start} to {end} it could act on {listed(names, 'or')}."
                raise refusal(None, cause, "Give one load for each body, with its `body`.")
            if not names:
                for member in (m for m in members if self._covers((m.start, m.end), *run[0])):
                    raise member_refusal(None, member, load)
                return []
            stretches.append(Stretch(names[0], start, end))
        return stretches

    def _reach(self, joint: str) -> Exact | None:
        """Grows along the line; None for a joint off it."""
        if joint not in self._reaches:
            offset = vectors.subtract(self.reading.point(joint), self.reading.point(self.start))
            is_in_line = vectors.parallel(offset, self.along)
            self._reaches[joint] = vectors.dot(offset, self.along) if is_in_line else None
        return self._reaches[joint]

    def _stops(self, joints: abc.Iterable[str]) -> list[str]:
        """The ends, and in order between them those of the joints that are on the line."""
        whole = vectors.dot(self.along, self.along)
        between = {r: j for j in joints if (r := self._reach(j)) is not None and 0 < r < whole}
        return [self.start, *(between[reach] for reach in sorted(between)), self.end]

    def _covers(self, path: abc.Sequence[str], a: str, b: str) -> bool:
        """Whether one bar of the path spans the step from a to b."""
        low, high = self._reach(a), self._reach(b)
        assert low is not None and high is not None
        return any(
            p is not None and q is not None and min(p, q) <= low and high <= max(p, q)
            for p, q in pairwise(map(self._reach, path))
        )
